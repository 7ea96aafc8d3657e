/* Min-fill: the next variable is one whose neighbours lack the fewest edges. How ties fall changes
 * the width by several, so they are drawn anew for each attempt. */
#include "solver/hitting/narrow/narrow.h"

#include "base/random.h"

/* Further orders are tried while they have cost less than the tables of the best one would. */
enum { ORDER_LIMIT = 32, ENTRIES_PER_STEP = 8, STEPS_PER_POLL = 1024 };

typedef struct {
    IndexList neighbours;
    int64_t fill;  /* the pairs of its neighbours that are not joined */
    uint64_t mark; /* equal to the graph's if it is a neighbour of the variable in hand */
    uint32_t tie;  /* the lower goes first */
    bool is_left;  /* it has a clause, and is not eliminated */
    bool is_unranked;
} Vertex;

typedef struct {
    Vertex *vertices;
    uint32_t count;
    uint32_t *winners; /* a tournament tree: the next vertex is at 1, and vertex v at count + v */
    IndexList unranked;
    uint64_t mark, steps;
} Graph;

static bool goes_before(const Vertex *a, const Vertex *b) {
    if (a->is_left != b->is_left)
        return a->is_left;
    return a->fill == b->fill ? a->tie < b->tie : a->fill < b->fill;
}

static void play_match(Graph *graph, size_t place) {
    uint32_t left = graph->winners[2 * place], right = graph->winners[2 * place + 1];
    graph->winners[place] =
        goes_before(&graph->vertices[right], &graph->vertices[left]) ? right : left;
}

static void change_fill(Graph *graph, uint32_t variable, int64_t change) {
    Vertex *vertex = &graph->vertices[variable];
    vertex->fill += change;
    if (!vertex->is_unranked)
        array_push(&graph->unranked, variable);
    vertex->is_unranked = true;
}

static uint32_t next_variable(Graph *graph) {
    while (graph->unranked.count) {
        uint32_t variable = array_pop(&graph->unranked);
        graph->vertices[variable].is_unranked = false;
        for (size_t place = ((size_t)graph->count + variable) / 2; place;
             place /= 2, graph->steps++)
            play_match(graph, place);
    }
    return graph->count && graph->vertices[graph->winners[1]].is_left ? graph->winners[1]
                                                                      : NO_INDEX;
}

/* The neighbours of `a` are marked. */
static void add_edge(Graph *graph, uint32_t a, uint32_t b) {
    IndexList *of_a = &graph->vertices[a].neighbours, *of_b = &graph->vertices[b].neighbours;
    int64_t shared = 0;
    for (size_t i = 0; i < of_b->count; i++)
        if (graph->vertices[of_b->items[i]].mark == graph->mark) {
            change_fill(graph, of_b->items[i], -1);
            shared++;
        }
    change_fill(graph, a, (int64_t)of_a->count - shared);
    change_fill(graph, b, (int64_t)of_b->count - shared);
    array_push(of_a, b);
    array_push(of_b, a);
    graph->vertices[b].mark = graph->mark;
    graph->steps += of_b->count;
}

static void join_all(Graph *graph, const IndexList *variables) {
    for (size_t i = 1; i < variables->count; i++) {
        const IndexList *neighbours = &graph->vertices[variables->items[i]].neighbours;
        graph->mark++;
        graph->steps += neighbours->count;
        for (size_t k = 0; k < neighbours->count; k++)
            graph->vertices[neighbours->items[k]].mark = graph->mark;
        for (size_t k = 0; k < i; k++)
            if (graph->vertices[variables->items[k]].mark != graph->mark)
                add_edge(graph, variables->items[i], variables->items[k]);
    }
}

static void eliminate(Graph *graph, uint32_t variable) {
    Vertex *vertex = &graph->vertices[variable];
    join_all(graph, &vertex->neighbours);
    for (size_t i = 0; i < vertex->neighbours.count; i++) {
        IndexList *list = &graph->vertices[vertex->neighbours.items[i]].neighbours;
        change_fill(graph, vertex->neighbours.items[i],
                    (int64_t)vertex->neighbours.count - (int64_t)list->count);
        size_t place = 0;
        while (list->items[place] != variable)
            place++;
        list->items[place] = array_last(list);
        list->count--;
    }
    vertex->is_left = false;
    change_fill(graph, variable, 0);
}

/* False at a clause that is too wide, or if stopped. */
static bool add_clauses(Graph *graph, const Cnf *cnf, uint32_t width_limit,
                        const Monitor *monitor) {
    SCRATCH IndexList variables = {0};
    for (uint32_t c = 0; c < lists_count(&cnf->clauses); c++) {
        IndexSpan clause = lists_at(&cnf->clauses, c);
        if (clause.count > (uint64_t)width_limit + 1)
            return false;
        if (c % STEPS_PER_POLL == 0 && monitor_stopped(monitor))
            return false;
        variables.count = 0;
        for (uint32_t i = 0; i < clause.count; i++) {
            array_push(&variables, literal_variable(clause.items[i]));
            graph->vertices[array_last(&variables)].is_left = true;
        }
        join_all(graph, &variables);
    }
    for (size_t place = graph->count; place-- > 1;)
        play_match(graph, place);
    return true;
}

static void add_bag(Elimination *order, uint32_t variable, const IndexList *neighbours) {
    uint32_t width = (uint32_t)neighbours->count;
    array_push(&order->bags.members, variable);
    lists_add(&order->bags, (IndexSpan){neighbours->items, width});
    order->width = width > order->width ? width : order->width;
    if (width >= 63 ||
        __builtin_add_overflow(order->entries, UINT64_C(2) << width, &order->entries))
        order->entries = UINT64_MAX;
}

static Elimination try_order(const Cnf *cnf, uint32_t attempt, uint32_t width_limit,
                             const Monitor *monitor, uint64_t *steps) {
    SCRATCH Vertex *vertices = memory_alloc(cnf->variable_count, sizeof *vertices);
    SCRATCH uint32_t *winners = memory_alloc(cnf->variable_count, 2 * sizeof *winners);
    Graph graph = {.vertices = vertices, .count = cnf->variable_count, .winners = winners};
    Random random = {attempt};
    for (uint32_t variable = 0; variable < graph.count; variable++) {
        graph.vertices[variable].tie = (uint32_t)random_next(&random);
        graph.winners[graph.count + variable] = variable;
    }
    Elimination order = {0};
    bool is_on = add_clauses(&graph, cnf, width_limit, monitor);
    for (uint32_t variable; is_on && (variable = next_variable(&graph)) != NO_INDEX;) {
        add_bag(&order, variable, &graph.vertices[variable].neighbours);
        uint32_t count = lists_count(&order.bags);
        is_on = order.width <= width_limit && (count % STEPS_PER_POLL || !monitor_stopped(monitor));
        eliminate(&graph, variable);
    }
    if (!is_on) {
        lists_free(&order.bags);
        order = (Elimination){.width = NO_INDEX, .entries = UINT64_MAX};
    }
    for (uint32_t variable = 0; variable < graph.count; variable++)
        array_free(&graph.vertices[variable].neighbours);
    array_free(&graph.unranked);
    *steps += graph.steps;
    return order;
}

Elimination elimination_find(const Cnf *cnf, uint32_t width_limit, const Monitor *monitor) {
    uint64_t steps = 0;
    Elimination best = try_order(cnf, 0, width_limit, monitor, &steps);
    for (uint32_t attempt = 1;
         attempt < ORDER_LIMIT && best.width != NO_INDEX && steps < best.entries / ENTRIES_PER_STEP;
         attempt++) {
        Elimination order = try_order(cnf, attempt, best.width, monitor, &steps);
        if (order.entries < best.entries ||
            (order.entries == best.entries && order.width < best.width))
            SWAP(best, order);
        lists_free(&order.bags);
    }
    return best;
}
