/* Graphs as lists of edges, and the planarity of a loopless one, such as a formula's incidence
 * graph. This is the one place that knows libplanarity. Linear time. */
#ifndef REDUCE_PLANAR_EMBED_H
#define REDUCE_PLANAR_EMBED_H

#include "base/lists.h"
#include "sat/formula.h"

/* List n has the edges round node n, anticlockwise. To walk the faces, make a Plane of it. */
typedef Lists Embedding;

typedef struct {
    uint32_t ends[2];
} GraphEdge;

typedef ARRAY(GraphEdge) GraphEdgeList;

/* Whether the graph is planar. If so, `embedding` has the order of the edges round each node. If
 * not, it has only the edges of a Kuratowski subgraph. The caller frees it either way. */
bool embed_graph(size_t node_count, const GraphEdgeList *edges, Embedding *embedding);

/* The incidence graph. Node v - 1 is variable v, and node variable_count + c is clause c. Edge e is
 * formula.literals.items[e], with its variable first; a repeated variable gives parallel edges. */
GraphEdgeList graph_of_formula(const Formula *formula);

/* The edges at each node, in the order of their numbers. The caller frees the result. */
Lists graph_incidences(size_t node_count, const GraphEdgeList *edges);

/* At most `limit` nodes in breadth-first order from `start`, which the caller frees. The search
 * enters only nodes of depth 0, `start` included, and gives them their depth, counted from 1. */
IndexList graph_search(const GraphEdgeList *edges, const Lists *incidences, uint32_t start,
                       size_t limit, uint32_t *depths);

static inline uint32_t edge_other_end(GraphEdge edge, uint32_t node) {
    return edge.ends[0] == node ? edge.ends[1] : edge.ends[0];
}

/* If the formula is not planar, `embedding` is empty, and the error names a Kuratowski subgraph. */
bool embed_formula(const Formula *formula, Embedding *embedding, Error *error);

#endif
