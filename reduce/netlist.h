/* What is to be laid out, without geometry: loops, gates, and the wires between them.
 *
 * A gate is a part with ports. A wire carries one literal, one way, and ends in a gate. It starts
 * at a tap on its variable's loop, or at a fork or a crossover. */
#ifndef REDUCE_NETLIST_H
#define REDUCE_NETLIST_H

#include <stdlib.h>

#include "reduce/planar/embed.h"

typedef enum {
    GATE_JUNCTION,  /* a clause: up to three wires end in it */
    GATE_FORK,      /* one wire ends in it, and two go on */
    GATE_CROSSOVER, /* two wires end in it, and each goes on from the opposite port */
    GATE_ROLES
} GateRole;

typedef struct {
    GateRole role;
    uint32_t first, count; /* the wires that end in it */
} Gate;

typedef struct {
    int literal;
    uint32_t gate;   /* where it ends */
    uint32_t feeder; /* the wire that it continues, or NO_INDEX if it starts at a tap */
} Signal;

/* Owns its arrays. Loop v - 1 is variable v. As a graph, it has a node for each loop and then one
 * for each gate, and an edge for each wire. */
typedef struct {
    uint32_t loop_count;
    ARRAY(Gate) gates;
    ARRAY(Signal) wires;
} Netlist;

/* Gate c is clause c, and wire e is formula.literals.items[e], straight from its loop. */
Netlist netlist_of_formula(const Formula *formula);

/* Adds a gate with a wire for each literal, which starts at a tap. Returns the first of them. */
uint32_t netlist_add_gate(Netlist *netlist, GateRole role, const int *literals, size_t count);

/* Each edge has its source first. */
GraphEdgeList netlist_edges(const Netlist *netlist);

/* An embedding in which the two signals of each crossover cross. There must be one. Linear time. */
Embedding netlist_embed(const Netlist *netlist);

void netlist_free(Netlist *netlist);

static inline uint32_t netlist_node_count(const Netlist *netlist) {
    return netlist->loop_count + (uint32_t)netlist->gates.count;
}

/* The loop whose value a wire carries. */
static inline uint32_t wire_loop(const Netlist *netlist, size_t wire) {
    return (uint32_t)abs(netlist->wires.items[wire].literal) - 1;
}

/* The gate where a wire starts, or NO_INDEX if it starts at a tap. */
static inline uint32_t wire_source(const Netlist *netlist, size_t wire) {
    uint32_t feeder = netlist->wires.items[wire].feeder;
    return feeder == NO_INDEX ? NO_INDEX : netlist->wires.items[feeder].gate;
}

static inline bool wire_has_tap(const Netlist *netlist, size_t wire) {
    return netlist->wires.items[wire].feeder == NO_INDEX;
}

#endif
