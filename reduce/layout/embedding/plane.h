/* A netlist's graph as a plane map: an Embedding with darts and faces. A Plane owns its
 * arrays. Linear time. */
#ifndef REDUCE_LAYOUT_EMBEDDING_PLANE_H
#define REDUCE_LAYOUT_EMBEDDING_PLANE_H

#include "reduce/netlist.h"

/* One end of an edge, seen as leaving its node. */
typedef struct {
    uint32_t node, edge, twin;
    uint32_t next, previous; /* in its ring: anticlockwise and clockwise round the node */
    uint32_t position;       /* along its face */
    uint32_t face;           /* on its left: the one between it and the next dart anticlockwise */
} PlaneDart;

/* Nodes and edges are numbered as by netlist_edges. The darts of node n are first[n] up to
 * first[n + 1], and until a splice they are one ring in that order. */
typedef struct {
    const Netlist *netlist; /* borrowed */
    uint32_t loop_count, node_count, edge_count;
    uint32_t *first;
    PlaneDart *darts;
    uint32_t *edge_darts; /* 2e: the dart of edge e at its source; 2e + 1: at its gate */
    IndexList face_darts, face_sizes; /* the dart at position 0 of each face, and its size */
    uint32_t outer_face;
} Plane;

typedef enum { DARTS_BY_NODE, DARTS_BY_EDGE } DartOrder;

/* The graph is connected and has an edge. The caller then chooses the outer face. */
Plane plane_from_embedding(const Netlist *netlist, const Embedding *embedding);

void plane_free(Plane *plane);

/* Numbers the faces as the darts, taken in this order, come to them. */
void plane_trace_faces(Plane *plane, DartOrder order);

/* Joins two rings at the corners after these darts, or splits one ring there. The faces stay as
 * they were last traced. */
void plane_splice(Plane *plane, uint32_t dart, uint32_t other);

static inline uint32_t plane_degree(const Plane *plane, uint32_t node) {
    return plane->first[node + 1] - plane->first[node];
}

/* Whether the dart's wire starts at its node. */
static inline bool plane_is_source(const Plane *plane, uint32_t dart) {
    return plane->edge_darts[2 * (size_t)plane->darts[dart].edge] == dart;
}

static inline bool plane_has_role(const Plane *plane, uint32_t node, GateRole role) {
    return node >= plane->loop_count &&
           plane->netlist->gates.items[node - plane->loop_count].role == role;
}

static inline uint32_t plane_next_in_face(const Plane *plane, uint32_t dart) {
    return plane->darts[plane->darts[dart].twin].previous;
}

static inline uint32_t plane_face_size(const Plane *plane, uint32_t dart) {
    return plane->face_sizes.items[plane->darts[dart].face];
}

#endif
