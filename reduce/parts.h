/* The blocks of a layout's parts. Each function appends disjoint rectangles, and different parts
 * are disjoint too. Time follows the corners, not the lengths. */
#ifndef REDUCE_PARTS_H
#define REDUCE_PARTS_H

#include "geometry/polygon.h"
#include "reduce/layout.h"

/* A laid-out formula. It borrows all three. */
typedef struct {
    const Formula *formula;
    const Kit *kit;
    const Layout *layout;
} Parts;

/* The ring with the stubs of its bends. */
void parts_loop_rects(Parts parts, size_t loop, RectList *rects);

/* The stub of the wire's tap, which is counted with the loop. */
Rect parts_tap_stub(Parts parts, size_t wire);

/* From the side of the loop to the junction's body, with the stubs of its bends. */
void parts_wire_rects(Parts parts, size_t wire, RectList *rects);

void parts_junction_rects(Parts parts, size_t junction, RectList *rects);
void parts_cap_rects(Parts parts, size_t junction, RectList *rects);

/* The union of all parts and bridges. */
Polygon parts_assemble(Parts parts);

/* Whether the layout is legal. If not, fails with STATUS_CHECK_FAILED and says where. */
bool parts_check(Parts parts, Error *error);

#endif
