/* The ways to fit a clause with a junction of the kit, so that its wires leave on different sides.
 * Where ports share a side, a wire gets a lead: one bend just beyond the body. The list owns its
 * items. Time is linear in the kit. */
#ifndef REDUCE_LAYOUT_FITTING_H
#define REDUCE_LAYOUT_FITTING_H

#include "gadgets/kit.h"

/* One wire's way out of a junction that is mirrored or not, but neither turned nor shifted. */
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
    Outlet outlets[3]; /* anticlockwise: their directions rise, by less than 4 in all */
    uint32_t outlet_count;
    Rect hull;    /* of the body, the caps and the leads */
    Coord blocks; /* of the body */
} Fitting;

typedef ARRAY(Fitting) FittingList;

/* For clauses of 1 to 3 literals. */
FittingList fittings_of_kit(const Kit *kit);

#endif
