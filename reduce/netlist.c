#include "reduce/netlist.h"

#include <assert.h>

enum { RIM = 4 };

uint32_t netlist_add_gate(Netlist *netlist, GateRole role, const int *literals, size_t count) {
    uint32_t first = (uint32_t)netlist->wires.count;
    for (size_t at = 0; at < count; at++)
        array_push(&netlist->wires,
                   (Signal){literals[at], (uint32_t)netlist->gates.count, NO_INDEX});
    array_push(&netlist->gates, (Gate){role, first, (uint32_t)count});
    return first;
}

Netlist netlist_of_formula(const Formula *formula) {
    Netlist netlist = {.loop_count = (uint32_t)formula->variable_count};
    for (size_t c = 0; c < formula->clauses.count; c++)
        netlist_add_gate(&netlist, GATE_JUNCTION, formula_clause(formula, c),
                         formula->clauses.items[c].count);
    return netlist;
}

GraphEdgeList netlist_edges(const Netlist *netlist) {
    GraphEdgeList edges = {0};
    array_reserve(&edges, netlist->wires.count);
    for (size_t wire = 0; wire < netlist->wires.count; wire++) {
        uint32_t loops = netlist->loop_count;
        uint32_t source = wire_has_tap(netlist, wire) ? wire_loop(netlist, wire)
                                                      : loops + wire_source(netlist, wire);
        array_push(&edges, (GraphEdge){{source, loops + netlist->wires.items[wire].gate}});
    }
    return edges;
}

/* A planarity test may put the edges of a node in any order. So each crossover becomes the hub of a
 * wheel, which embeds in one way only. Its inputs move to rim nodes 0 and 1, and the wires that
 * continue them to 2 and 3. */
Embedding netlist_embed(const Netlist *netlist) {
    SCRATCH GraphEdgeList edges = netlist_edges(netlist);
    uint32_t wires = (uint32_t)edges.count, nodes = netlist_node_count(netlist), next_node = nodes;
    SCRATCH uint32_t *onward = memory_alloc(wires, sizeof *onward);
    for (uint32_t wire = 0; wire < wires; wire++)
        if (!wire_has_tap(netlist, wire))
            onward[netlist->wires.items[wire].feeder] = wire;
    SCRATCH IndexList spoke_wires = {0}; /* the wire at the rim end of each spoke */
    for (uint32_t index = 0; index < netlist->gates.count; index++) {
        Gate gate = netlist->gates.items[index];
        if (gate.role != GATE_CROSSOVER)
            continue;
        for (uint32_t at = 0; at < RIM; at++) {
            bool is_input = at < 2;
            uint32_t wire = is_input ? gate.first + at : onward[gate.first + at - 2];
            edges.items[wire].ends[is_input] = next_node + at;
            array_push(&spoke_wires, wire);
            array_push(&edges, (GraphEdge){{netlist->loop_count + index, next_node + at}});
            array_push(&edges, (GraphEdge){{next_node + at, next_node + (at + 1) % RIM}});
        }
        next_node += RIM;
    }
    Embedding embedding;
    bool is_planar = embed_graph(next_node, &edges, &embedding);
    assert(is_planar);
    (void)is_planar;
    embedding.ends.count = nodes;
    embedding.members.count = 2 * (size_t)wires;
    for (size_t at = 0; spoke_wires.count > 0 && at < embedding.members.count; at++)
        if (embedding.members.items[at] >= wires)
            embedding.members.items[at] =
                spoke_wires.items[(embedding.members.items[at] - wires) / 2];
    return embedding;
}

void netlist_free(Netlist *netlist) {
    array_free(&netlist->gates);
    array_free(&netlist->wires);
}
