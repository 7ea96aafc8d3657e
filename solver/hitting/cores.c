/* The core-guided search (OLL). It assumes that the cover is no larger than the bound. Each set of
 * assumptions that the engine refutes raises the bound by one, and gives way to a counter that lets
 * one of them fail. The witnesses are the first cores. Square s is variable s + 1. */
#include "solver/hitting/search.h"

enum { SHRINK_SIZE_LIMIT = 400, SHRINK_BUDGET = 1000 };

/* A unary counter in the engine that grows only as far as it is read. Reading a counter of n inputs
 * up to k adds O(nk) clauses. */
typedef struct {
    uint32_t left, right; /* the counters of its two halves, unless it has one input */
    uint32_t input_count;
    IntList at_least; /* item k follows from k + 1 true inputs */
} Totalizer;

/* A literal that costs one square if true: a square, or that a counter reaches `count`. */
typedef struct {
    int literal;
    uint32_t counter, count;
} Cost;

typedef ARRAY(Cost) CostList;

typedef struct {
    ComponentSearch *search;
    SatEngine *engine;
    TextBuffer *log;   /* for the lines of a 'u' section of docs/proofs.md, or NULL */
    size_t useful_log; /* its size when the bound of the search last rose */
    ARRAY(Totalizer) counters;
    CostList assumed; /* to be false */
    /* Held back until no core is left among the others, which keeps cores small. */
    CostList waiting;
    IntList literals;
    size_t bound;
} Cores;

/* Adds a counter of one or more variables, and returns its index. The inputs are halved at each
 * level, so no recursion goes more than 32 deep. */
static uint32_t totalizer_add(Cores *cores, const int *variables, size_t count) {
    Totalizer counter = {.input_count = (uint32_t)count};
    if (count == 1) {
        array_push(&counter.at_least, variables[0]);
    } else {
        counter.left = totalizer_add(cores, variables, count / 2);
        counter.right = totalizer_add(cores, variables + count / 2, count - count / 2);
    }
    if (cores->log && count == 1)
        fprintf(cores->log->stream, "l %d\n", variables[0]);
    else if (cores->log)
        fprintf(cores->log->stream, "n %u %u\n", counter.left + 1, counter.right + 1);
    array_push(&cores->counters, counter);
    return (uint32_t)cores->counters.count - 1;
}

/* A variable that is true whenever `count` or more inputs are, or 0 if there are fewer inputs. */
static int totalizer_at_least(Cores *cores, uint32_t index, uint32_t count);

static void add_output(Cores *cores, uint32_t index) {
    Totalizer *counter = &cores->counters.items[index];
    uint32_t sum = (uint32_t)counter->at_least.count + 1;
    totalizer_at_least(cores, counter->left, sum);
    totalizer_at_least(cores, counter->right, sum);
    int output = engine_add_variable(cores->engine);
    array_push(&counter->at_least, output);
    if (cores->log)
        fprintf(cores->log->stream, "o %u\n", index + 1);
    const IntList *left = &cores->counters.items[counter->left].at_least;
    const IntList *right = &cores->counters.items[counter->right].at_least;
    for (uint32_t on_left = 0; on_left <= sum && on_left <= left->count; on_left++) {
        if (sum - on_left > right->count)
            continue;
        if (on_left)
            engine_add_literal(cores->engine, -left->items[on_left - 1]);
        if (on_left < sum)
            engine_add_literal(cores->engine, -right->items[sum - on_left - 1]);
        engine_add_literal(cores->engine, output);
        engine_add_literal(cores->engine, 0);
    }
}

static int totalizer_at_least(Cores *cores, uint32_t index, uint32_t count) {
    Totalizer *counter = &cores->counters.items[index];
    if (count > counter->input_count)
        return 0;
    while (counter->at_least.count < count)
        add_output(cores, index);
    return counter->at_least.items[count - 1];
}

static void charge_from(Cores *cores, uint32_t counter, uint32_t count) {
    int literal = totalizer_at_least(cores, counter, count);
    if (literal)
        array_push(&cores->waiting, (Cost){literal, counter, count});
}

/* One of `literals` is known to be true. From now on only a second one costs. */
static void pay_for_literals(Cores *cores) {
    uint32_t counter = totalizer_add(cores, cores->literals.items, cores->literals.count);
    int first = totalizer_at_least(cores, counter, 1);
    if (cores->log)
        fprintf(cores->log->stream, "a %d\n", first);
    charge_from(cores, counter, 2);
    cores->bound++;
}

static void assume_waiting_costs(Cores *cores) {
    array_append(&cores->assumed, &cores->waiting);
    cores->waiting.count = 0;
}

static void list_squares_over(Cores *cores, uint32_t block) {
    IndexSpan squares = set_system_squares_over(cores->search->system, block);
    cores->literals.count = 0;
    for (uint32_t i = 0; i < squares.count; i++)
        array_push(&cores->literals, (int)squares.items[i] + 1);
}

static void load_system(Cores *cores) {
    const SetSystem *system = cores->search->system;
    const IndexList *witnesses = &cores->search->answer->witnesses;
    for (uint32_t block = 0; block < set_system_block_count(system); block++) {
        list_squares_over(cores, block);
        engine_add_clause(cores->engine, cores->literals.items, cores->literals.count);
    }
    SCRATCH bool *is_paid = memory_alloc(system->square_count, sizeof *is_paid);
    for (size_t i = 0; i < witnesses->count; i++) {
        list_squares_over(cores, witnesses->items[i]);
        for (size_t k = 0; k < cores->literals.count; k++)
            is_paid[cores->literals.items[k] - 1] = true;
        pay_for_literals(cores);
    }
    assume_waiting_costs(cores);
    for (uint32_t square = 0; square < system->square_count; square++)
        if (!is_paid[square])
            array_push(&cores->assumed, (Cost){.literal = (int)square + 1});
}

/* Fills `literals` with those of the costs, times `sign`. */
static void list_costs(Cores *cores, const CostList *costs, int sign) {
    cores->literals.count = 0;
    for (size_t i = 0; i < costs->count; i++)
        array_push(&cores->literals, sign * costs->items[i].literal);
}

static SatAnswer solve_without(Cores *cores, const CostList *costs, uint64_t budget) {
    list_costs(cores, costs, -1);
    return search_run_solver(cores->search, cores->engine, &cores->literals, budget);
}

/* Moves the costs that the last refutation needed, or else the others, from `costs` to `moved`. */
static void move_costs(Cores *cores, CostList *costs, bool needed, CostList *moved) {
    size_t kept = 0;
    for (size_t i = 0; i < costs->count; i++) {
        Cost cost = costs->items[i];
        if (engine_has_failed(cores->engine, -cost.literal) == needed)
            array_push(moved, cost);
        else
            costs->items[kept++] = cost;
    }
    costs->count = kept;
}

/* Right after its refutation, a core follows by unit propagation. */
static void log_core(Cores *cores, const CostList *core) {
    list_costs(cores, core, 1);
    lemma_print(cores->log, cores->literals.items, cores->literals.count);
}

/* Tries briefly to do without each cost in turn. Those that can go are assumed again. */
static void shrink_core(Cores *cores, CostList *core) {
    if (core->count > SHRINK_SIZE_LIMIT)
        return;
    for (size_t untried = core->count; untried > 0 && core->count > 1;) {
        Cost cost = core->items[--untried];
        core->items[untried] = array_last(core);
        core->count--;
        if (solve_without(cores, core, SHRINK_BUDGET + 8 * core->count) != SAT_UNSATISFIABLE) {
            array_push(core, cost);
            continue;
        }
        array_push(&cores->assumed, cost);
        move_costs(cores, core, false, &cores->assumed);
        log_core(cores, core);
        untried = untried < core->count ? untried : core->count;
    }
}

static void pay_for_core(Cores *cores) {
    SCRATCH CostList core = {0};
    move_costs(cores, &cores->assumed, true, &core);
    log_core(cores, &core);
    shrink_core(cores, &core);
    for (size_t i = 0; i < core.count; i++)
        if (core.items[i].count)
            charge_from(cores, core.items[i].counter, core.items[i].count + 1);
    list_costs(cores, &core, 1);
    pay_for_literals(cores);
    if (cores->bound > cores->search->answer->lower_bound)
        cores->useful_log = search_log_size(cores->log);
    search_raise_bound(cores->search, cores->bound, METHOD_CORES);
}

static void offer_model(Cores *cores) {
    IndexList cover = {0};
    for (uint32_t square = 0; square < cores->search->system->square_count; square++)
        if (engine_is_true(cores->engine, (int)square + 1))
            array_push(&cover, square);
    search_offer_cover(cores->search, cover);
}

void cores_close_gap(ComponentSearch *search) {
    TextBuffer *log = search_open_log(search, "u\n");
    EngineOptions options = {
        .variable_count = (int)search->system->square_count, .log = log, .prefers_false = true};
    SatEngine *engine = search_create_engine(search, options);
    Cores cores = {.search = search, .engine = engine, .log = log};
    load_system(&cores);
    while (search_is_open(search)) {
        SatAnswer answer = solve_without(&cores, &cores.assumed, NO_BUDGET);
        if (answer == SAT_UNSATISFIABLE) {
            pay_for_core(&cores);
        } else if (answer == SAT_SATISFIABLE) {
            offer_model(&cores);
            assume_waiting_costs(&cores);
        }
    }
    engine_free(engine);
    search_close_log(search, log, cores.useful_log);
    for (size_t i = 0; i < cores.counters.count; i++)
        array_free(&cores.counters.items[i].at_least);
    array_free(&cores.counters);
    array_free(&cores.assumed);
    array_free(&cores.waiting);
    array_free(&cores.literals);
}
