/* The lattice points that parts take up. Two parts touch exactly when they share one.
 *
 * A Patch is a rectangle of lattice points, with both of its bounds. */
#ifndef REDUCE_LAYOUT_FOOTPRINT_H
#define REDUCE_LAYOUT_FOOTPRINT_H

#include "reduce/parts.h"

static inline Rect patch_grown(Rect patch, Coord margin) {
    return (Rect){patch.x0 - margin, patch.y0 - margin, patch.x1 + margin, patch.y1 + margin};
}

static inline Rect patch_shifted(Rect patch, Point shift) {
    return (Rect){patch.x0 + shift.x, patch.y0 + shift.y, patch.x1 + shift.x, patch.y1 + shift.y};
}

static inline bool patches_meet(Rect a, Rect b) {
    return a.x0 <= b.x1 && b.x0 <= a.x1 && a.y0 <= b.y1 && b.y0 <= a.y1;
}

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
