/* The blocks of a layout's parts. Each function appends disjoint rectangles, and different parts
 * are disjoint too. Time follows the corners, not the lengths. */
#ifndef REDUCE_PARTS_H
#define REDUCE_PARTS_H

#include "geometry/polygon.h"
#include "reduce/layout.h"

const JunctionKind *parts_kind(Parts parts, size_t gate);

/* A port where the gate's pose has put it. */
Port parts_port(Parts parts, size_t gate, int port);

/* The port where a wire ends. */
static inline Port parts_wire_port(Parts parts, size_t wire) {
    return parts_port(parts, parts.netlist->wires.items[wire].gate,
                      parts.layout->wires.items[wire].port);
}

/* The squares of a gate that the target allows, without its caps. */
int parts_gate_cost(Parts parts, size_t gate);

/* Bit p says that port p has a cap. */
unsigned parts_capped_ports(Parts parts, size_t gate);

static inline Coord parts_cap_depth(Parts parts) {
    return parts.kit->negated ? 1 : 2;
}

/* The ring with the stubs of its bends. */
void parts_loop_rects(Parts parts, size_t loop, RectList *rects);

/* The stub of a wire's tap, if it has one, which is counted with the loop. */
Rect parts_tap_stub(Parts parts, size_t wire);

/* From the side of its loop or the body of its source to the body of its gate, with the stubs of
 * its bends. */
void parts_wire_rects(Parts parts, size_t wire, RectList *rects);

void parts_gate_rects(Parts parts, size_t gate, RectList *rects);
void parts_cap_rects(Parts parts, size_t gate, RectList *rects);

/* All parts and bridges. The caller frees the list. */
RectList parts_all_rects(Parts parts);

/* Whether the layout is legal. If not, fails with STATUS_CHECK_FAILED and names the fault. If so,
 * and `assembled` is not NULL, it gets the union of all parts and bridges. */
bool parts_check(Parts parts, Polygon *assembled, Error *error);

#endif
