/* The lattice points that parts take up. Two parts touch exactly when they share one.
 *
 * A Patch is a rectangle of lattice points, with both of its bounds. */
#ifndef REDUCE_LAYOUT_FOOTPRINT_H
#define REDUCE_LAYOUT_FOOTPRINT_H

#include "reduce/parts.h"

/* The footprints of junctions, computed when first asked for. Owns `patches`; borrows the kit. */
typedef struct {
    const Kit *kit;
    RectList *patches; /* by kind, capped ports and symmetry */
} Footprints;

Footprints footprints_for(const Kit *kit);
void footprints_free(Footprints *footprints);

/* The body and the caps, with the notches that no corridor could enter, turned but not shifted.
 * The patches are disjoint, and those that share a row have a gap between them. */
const RectList *footprint_of_junction(Footprints *footprints, Junction junction, unsigned capped);

#endif
