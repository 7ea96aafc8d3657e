#include "reduce/planar/embed.h"

#include <assert.h>
#include <limits.h>
#include <planarity/graph.h>
#include <stdlib.h>

/* libplanarity takes no parallel edges, so it gets the first edge of each bundle. */
typedef struct {
    IndexList leaders; /* in the order in which libplanarity gets them */
    uint32_t *next;    /* for each edge, the next one of its bundle, or NO_INDEX */
} Bundles;

GraphEdgeList graph_of_formula(const Formula *formula) {
    GraphEdgeList edges = {0};
    array_reserve(&edges, formula->literals.count);
    for (uint32_t c = 0; c < formula->clauses.count; c++)
        for (size_t i = 0; i < formula->clauses.items[c].count; i++)
            array_push(&edges, (GraphEdge){{(uint32_t)abs(formula_clause(formula, c)[i]) - 1,
                                            (uint32_t)formula->variable_count + c}});
    return edges;
}

Lists graph_incidences(size_t node_count, const GraphEdgeList *edges) {
    SCOPED(lists_free) Lists ends = {0};
    for (size_t e = 0; e < edges->count; e++)
        lists_add(&ends, (IndexSpan){edges->items[e].ends, 2});
    return lists_transposed(&ends, (uint32_t)node_count);
}

IndexList graph_search(const GraphEdgeList *edges, const Lists *incidences, uint32_t start,
                       size_t limit, uint32_t *depths) {
    IndexList order = {0};
    if (depths[start] == 0) {
        depths[start] = 1;
        array_push(&order, start);
    }
    for (size_t next = 0; next < order.count; next++) {
        uint32_t node = order.items[next];
        IndexSpan incident = lists_at(incidences, node);
        for (uint32_t at = 0; at < incident.count && order.count < limit; at++) {
            uint32_t other = edge_other_end(edges->items[incident.items[at]], node);
            if (depths[other] == 0) {
                depths[other] = depths[node] + 1;
                array_push(&order, other);
            }
        }
    }
    return order;
}

static Bundles bundle_parallel_edges(size_t node_count, const GraphEdgeList *edges) {
    Bundles bundles = {.next = indices_unset(edges->count)};
    array_reserve(&bundles.leaders, edges->count);
    SCOPED(lists_free) Lists incidences = graph_incidences(node_count, edges);
    SCRATCH uint32_t *latest_edge = indices_unset(node_count); /* from each node to a later one */
    for (uint32_t node = 1; node < node_count; node++) {
        IndexSpan incident = lists_at(&incidences, node);
        for (size_t i = 0; i < incident.count; i++) {
            uint32_t edge = incident.items[i];
            uint32_t other = edge_other_end(edges->items[edge], node);
            assert(other != node);
            if (other > node)
                continue;
            uint32_t latest = latest_edge[other];
            if (latest != NO_INDEX && edge_other_end(edges->items[latest], other) == node)
                bundles.next[latest] = edge;
            else
                array_push(&bundles.leaders, edge);
            latest_edge[other] = edge;
        }
    }
    return bundles;
}

static void release_graph(void *block) {
    gp_Free(block);
}

/* On a valid graph libplanarity fails only for want of memory. */
static void require_ok(int result) {
    if (result != OK)
        memory_exhausted();
}

static graphP *load_graph(size_t node_count, const GraphEdgeList *edges, const IndexList *leaders) {
    /* libplanarity counts in int, and its stack has up to six items for each node or edge. */
    if (node_count > INT_MAX / 8 || leaders->count > INT_MAX / 8)
        memory_exhausted();
    graphP *held = memory_alloc_finalized(sizeof *held, release_graph);
    *held = gp_New();
    if (!*held)
        memory_exhausted();
    require_ok(gp_EnsureArcCapacity(*held, 2 * (int)leaders->count + 2));
    if (gp_InitGraph(*held, node_count ? (int)node_count : 1) != OK) {
        (*held)->VI = NULL; /* libplanarity 3.0.2 has freed it, but left the pointer */
        memory_exhausted();
    }
    for (size_t i = 0; i < leaders->count; i++) {
        GraphEdge edge = edges->items[leaders->items[i]];
        require_ok(gp_AddEdge(*held, (int)edge.ends[0] + 1, 0, (int)edge.ends[1] + 1, 0));
    }
    return held;
}

/* Parallel edges lie side by side, so their order at one end is the reverse of that at the other.
 */
static void append_bundle(const Bundles *bundles, uint32_t leader, bool reversed, IndexList *list) {
    size_t first = list->count;
    for (uint32_t edge = leader; edge != NO_INDEX; edge = bundles->next[edge])
        array_push(list, edge);
    if (reversed)
        array_reverse_items(list->items + first, list->count - first, sizeof *list->items);
}

bool embed_graph(size_t node_count, const GraphEdgeList *edges, Embedding *embedding) {
    Bundles bundles = bundle_parallel_edges(node_count, edges);
    SCRATCH graphP *held = load_graph(node_count, edges, &bundles.leaders);
    graphP graph = *held;
    int result = gp_Embed(graph, EMBEDFLAGS_PLANAR);
    if (result != NONEMBEDDABLE)
        require_ok(result);
    if (graph->internalFlags & FLAGS_SORTEDBYDFI)
        require_ok(gp_SortVertices(graph));

    *embedding = (Embedding){0};
    array_reserve(&embedding->ends, node_count);
    array_reserve(&embedding->members, 2 * edges->count);
    for (int vertex = 1; vertex <= (int)node_count; vertex++) {
        for (int arc = gp_GetFirstArc(graph, vertex); arc; arc = gp_GetNextArc(graph, arc)) {
            uint32_t leader = bundles.leaders.items[(arc - gp_GetFirstEdge(graph)) / 2];
            if (result == OK)
                append_bundle(&bundles, leader, gp_GetNeighbor(graph, arc) < vertex,
                              &embedding->members);
            else
                array_push(&embedding->members, leader);
        }
        lists_close(embedding);
    }
    array_free(&bundles.leaders);
    memory_free(bundles.next);
    return result == OK;
}

/* A Kuratowski subgraph may have any size, and a message may not. */
enum { MOST_NODES_LISTED = 50 };

static void append_node(const Formula *formula, size_t node, Error *error) {
    if (node < (size_t)formula->variable_count) {
        int variable = (int)node + 1;
        if (formula_label(formula, variable))
            error_append(error, "%s", formula_label(formula, variable));
        else
            error_append(error, "x%d", formula_name(formula, variable));
        return;
    }
    size_t clause = node - (size_t)formula->variable_count;
    error_append(error, "clause %zu", clause + 1);
    if (formula->clauses.items[clause].line)
        error_append(error, " (line %zu)", formula->clauses.items[clause].line);
}

/* Lists the nodes from `first` up to `end` that have at least this degree in the subgraph. */
static void append_nodes(const Formula *formula, const char *title, const Embedding *subgraph,
                         size_t first, size_t end, size_t degree, Error *error) {
    error_append(error, "\n  %s: ", title);
    size_t count = 0;
    for (size_t node = first; node < end; node++) {
        if (lists_at(subgraph, node).count < degree || ++count > MOST_NODES_LISTED)
            continue;
        error_append(error, "%s", count > 1 ? ", " : "");
        append_node(formula, node, error);
    }
    if (count > MOST_NODES_LISTED)
        error_append(error, " and %zu more", count - MOST_NODES_LISTED);
}

static void describe_kuratowski(const Formula *formula, const Embedding *subgraph, Error *error) {
    size_t variables = (size_t)formula->variable_count, nodes = variables + formula->clauses.count;
    bool is_k5 = false;
    for (size_t node = 0; node < nodes; node++)
        is_k5 |= lists_at(subgraph, node).count == 4;
    error_write(error, STATUS_BAD_INPUT, NULL, 0,
                "the formula is not planar: its variables and clauses form a subdivision of %s",
                is_k5 ? "K5" : "K3,3");
    append_nodes(formula, "branching at", subgraph, 0, nodes, 3, error);
    append_nodes(formula, "variables", subgraph, 0, variables, 1, error);
    append_nodes(formula, "clauses", subgraph, variables, nodes, 1, error);
}

bool embed_formula(const Formula *formula, Embedding *embedding, Error *error) {
    SCRATCH GraphEdgeList edges = graph_of_formula(formula);
    if (embed_graph((size_t)formula->variable_count + formula->clauses.count, &edges, embedding))
        return true;
    describe_kuratowski(formula, embedding, error);
    lists_free(embedding);
    return false;
}
