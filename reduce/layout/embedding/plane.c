#include "reduce/layout/embedding/plane.h"

#include <assert.h>

/* A wire from a crossover back to itself ends opposite the wire that it feeds. */
static bool wire_ends_at(const Plane *plane, uint32_t node, IndexSpan edges, uint32_t at) {
    const Netlist *netlist = plane->netlist;
    uint32_t wire = edges.items[at], gate = netlist->wires.items[wire].gate;
    if (wire_source(netlist, wire) == gate)
        return netlist->wires.items[edges.items[(at + 2) % edges.count]].feeder == wire;
    return node == plane->loop_count + gate;
}

static void add_ring(Plane *plane, uint32_t node, IndexSpan edges) {
    uint32_t first = plane->first[node];
    plane->first[node + 1] = first + edges.count;
    for (uint32_t at = 0; at < edges.count; at++) {
        plane->darts[first + at] =
            (PlaneDart){.node = node,
                        .edge = edges.items[at],
                        .next = first + (at + 1) % edges.count,
                        .previous = first + (at + edges.count - 1) % edges.count};
        plane->edge_darts[2 * edges.items[at] + wire_ends_at(plane, node, edges, at)] = first + at;
    }
}

void plane_trace_faces(Plane *plane, DartOrder order) {
    plane->face_darts.count = plane->face_sizes.count = 0;
    for (uint32_t dart = 0; dart < 2 * plane->edge_count; dart++)
        plane->darts[dart].face = NO_INDEX;
    for (uint32_t at = 0; at < 2 * plane->edge_count; at++) {
        uint32_t start = order == DARTS_BY_EDGE ? plane->edge_darts[at] : at;
        uint32_t face = (uint32_t)plane->face_darts.count, size = 0;
        for (uint32_t dart = start; plane->darts[dart].face == NO_INDEX; size++) {
            plane->darts[dart].face = face;
            plane->darts[dart].position = size;
            dart = plane_next_in_face(plane, dart);
        }
        if (size == 0)
            continue;
        array_push(&plane->face_darts, start);
        array_push(&plane->face_sizes, size);
    }
}

Plane plane_from_embedding(const Netlist *netlist, const Embedding *embedding) {
    Plane plane = {.netlist = netlist,
                   .loop_count = netlist->loop_count,
                   .node_count = netlist_node_count(netlist),
                   .edge_count = (uint32_t)netlist->wires.count};
    plane.first = memory_alloc(plane.node_count + 1, sizeof *plane.first);
    plane.darts = memory_alloc(2 * (size_t)plane.edge_count, sizeof *plane.darts);
    plane.edge_darts = memory_alloc(2 * (size_t)plane.edge_count, sizeof *plane.edge_darts);
    for (uint32_t node = 0; node < plane.node_count; node++)
        add_ring(&plane, node, lists_at(embedding, node));
    for (uint32_t at = 0; at < 2 * plane.edge_count; at++)
        plane.darts[plane.edge_darts[at]].twin = plane.edge_darts[at ^ 1];
    plane_trace_faces(&plane, DARTS_BY_NODE);
    assert(plane.node_count + plane.face_darts.count == plane.edge_count + 2); /* Euler */
    return plane;
}

void plane_splice(Plane *plane, uint32_t dart, uint32_t other) {
    PlaneDart *darts = plane->darts;
    SWAP(darts[darts[dart].next].previous, darts[darts[other].next].previous);
    SWAP(darts[dart].next, darts[other].next);
}

void plane_free(Plane *plane) {
    memory_free(plane->first);
    memory_free(plane->darts);
    memory_free(plane->edge_darts);
    array_free(&plane->face_darts);
    array_free(&plane->face_sizes);
}
