/* What can be said of a gadget without covering it. Time follows the area of its picture. */
#ifndef GADGETS_BODY_H
#define GADGETS_BODY_H

#include "gadgets/gadget.h"
#include "solver/lattice.h"

/* The checks fail with STATUS_CHECK_FAILED. They name the place, but not the gadget. */

/* Whether each port lies against the body, and a straight corridor can leave it without touching
 * the body or another corridor. Then the links are the only squares that straddle the boundary. */
bool body_check_ports(const Gadget *gadget, Error *error);

/* Whether the ports are sound, and the body is one piece without corner contacts. */
bool body_check(const Gadget *gadget, Error *error);

/* Whether straight corridors from two ports would meet, even at a corner. */
bool ports_corridors_touch(Port first, Port second);

static inline bool ports_are_opposite(Port first, Port second) {
    return first.outward.x == -second.outward.x && first.outward.y == -second.outward.y;
}

/* Whether two ports face the same way with centre lines less than `spacing` apart. */
bool ports_crowd(Port first, Port second, Coord spacing);

/* The caller frees the result of each function below. */

Polygon body_polygon(const Gadget *gadget);

/* The body with the blocks of its ports. */
Polygon body_with_ports(const Gadget *gadget);

/* The blocks and the maximal squares of that region, which include the links. */
bool body_model(const Gadget *gadget, LatticeModel *model, Error *error);

/* The maximal squares at the convex vertices of the region, links aside. */
SquareList body_forced_squares(const Gadget *gadget);

#endif
