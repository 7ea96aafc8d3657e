/* What the engine needs to know of a kit's gates: the ways to place one, so that
 * its wires leave on different sides, and the lattice points that it takes up. Where ports share a
 * side, a wire gets a lead: one bend just beyond the body. Time is linear in the kit. */
#ifndef REDUCE_LAYOUT_SHAPE_KIT_SHAPES_H
#define REDUCE_LAYOUT_SHAPE_KIT_SHAPES_H

#include "reduce/layout/occupancy.h"
#include "reduce/parts.h"

/* One wire's way out of a gate that is mirrored or not, but neither turned nor shifted. */
typedef struct {
    int port, colour;
    Point link;
    Point corner;  /* the bend of its lead; the link if it has none */
    int lead;      /* 1 for a left turn on the way out, -1 for a right turn, else 0 */
    int direction; /* after the lead */
} Outlet;

typedef struct {
    size_t kind;
    bool mirrored;
    Outlet outlets[GADGET_PORT_LIMIT]; /* anticlockwise: directions rise, by less than 4 in all */
    uint32_t outlet_count;
    Rect hull; /* of the body, the caps and the leads */
} GateVariant;

typedef ARRAY(GateVariant) VariantList;

enum { COLOUR_PATTERNS = 4 };

/* It borrows the kit, and owns the rest. All components of a formula share one. */
typedef struct {
    const Kit *kit;
    /* By role, by the number of outlets less 1, and by the pattern of their colours. A variant is
     * listed once with each of its outlets first. */
    VariantList variants[GATE_ROLES][GADGET_PORT_LIMIT][COLOUR_PATTERNS];
    Coord *blocks;              /* by kind: of the body */
    ClosedRectList *footprints; /* by kind, capped ports and symmetry; empty until asked for */
} KitShapes;

KitShapes kit_shapes_of(const Kit *kit);
void kit_shapes_free(KitShapes *shapes);

/* The body and the caps, with the notches that no corridor could enter, turned but not shifted.
 * The rectangles are disjoint, and those that share a row have a gap between them. Two parts touch
 * exactly when their footprints share a point. */
const ClosedRectList *footprint_of_gate(KitShapes *shapes, Parts parts, size_t gate);

/* Bit i says that colour i + 1 differs from the first. A pose changes all colours or none. The
 * fourth colour of a crossover follows from the second. */
static inline unsigned colour_pattern(const int *colours, uint32_t count) {
    unsigned pattern = 0;
    for (uint32_t at = 1; at < count; at++)
        pattern |= (unsigned)(colours[at] != colours[0]) << (at - 1);
    return pattern % COLOUR_PATTERNS;
}

#endif
