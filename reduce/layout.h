/* Where each loop, wire, gate and bridge lies.
 *
 * A corridor is given by its centre line, a path of lattice points: the corridor is the 2x2
 * squares centred on that line. Each corner of a path is a bend, and a wire that leaves a loop
 * starts at a tap. Both are crossings, whose unused arms are stubs one block long.
 *
 * A layout is legal when
 * - crossings on one corridor are at least 3 apart, and a link is at least 2 from the last one;
 * - parts touch neither each other nor themselves, even at a corner, except where a wire meets its
 *   loop or a port;
 * - a wire's root and link have the loop's true colour if the port is on for a true variable, and
 *   the other colour if not; the link where a wire leaves a gate has the opposite colour to that;
 * - each signal goes on at just the ports where its gate puts it out, and comes from a tap;
 * - bridges and components form a tree, in which neighbours share one edge of length 1. */
#ifndef REDUCE_LAYOUT_H
#define REDUCE_LAYOUT_H

#include "base/monitor.h"
#include "gadgets/kit.h"
#include "geometry/pose.h"
#include "reduce/netlist.h"

typedef struct {
    size_t first, count; /* in Layout.points; each point between the ends is a corner */
} Path;

/* Closed, in either direction; the first corner is not repeated. Taps are not listed. */
typedef struct {
    Path path;
    int true_colour; /* the corridor_colour of the squares that cover it when it is true */
} Loop;

/* To the link of a port: from a tap on its variable's loop, on either side of that, or from the
 * link of another port. */
typedef struct {
    Path path;
    int port;
    int source_port; /* if it starts at a gate */
} Wire;

/* The shape of a gate, and where it lies. A port of a junction without a wire has a cap. */
typedef struct {
    size_t kind; /* for kit_kind */
    Pose pose;
} Placement;

/* A zeroed layout is empty. Its loops, wires and gates are those of a netlist. */
typedef struct {
    PointList points;
    ARRAY(Loop) loops;
    ARRAY(Wire) wires;
    ARRAY(Placement) gates;
    RecPackList bridges; /* of side 2 */
} Layout;

/* A laid-out netlist. It borrows all three. */
typedef struct {
    const Netlist *netlist;
    const Kit *kit;
    const Layout *layout;
} Parts;

/* The kinds of gate are the kit's junctions, and then its fork and its crossover. */
static inline size_t kit_kind_of_role(const Kit *kit, GateRole role) {
    return kit->junctions.count + (role == GATE_CROSSOVER);
}

/* The last two count only after kit_prepare_crossing. */
static inline size_t kit_kind_count(const Kit *kit) {
    return kit->junctions.count + (kit->fork.gadget.port_count > 0 ? 2 : 0);
}

static inline const JunctionKind *kit_kind(const Kit *kit, size_t kind) {
    if (kind < kit->junctions.count)
        return &kit->junctions.items[kind];
    return kind == kit_kind_of_role(kit, GATE_FORK) ? &kit->fork : &kit->crossover;
}

/* The ports where the signal goes on that enters a gate at `port`, with a bit for each. */
static inline unsigned gate_outputs(GateRole role, int port) {
    if (role == GATE_FORK)
        return table_all_on(3) & ~(1U << port);
    return role == GATE_CROSSOVER ? 1U << (port + 2) % 4 : 0;
}

static inline void layout_free(Layout *layout) {
    array_free(&layout->points);
    array_free(&layout->loops);
    array_free(&layout->wires);
    array_free(&layout->gates);
    array_free(&layout->bridges);
}

#endif
