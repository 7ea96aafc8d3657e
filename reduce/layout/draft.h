/* A legal layout while it is being improved. Every wire leaves its loop to the right. */
#ifndef REDUCE_LAYOUT_DRAFT_H
#define REDUCE_LAYOUT_DRAFT_H

#include "base/random.h"
#include "reduce/corridor.h"
#include "reduce/encode.h"
#include "reduce/layout/shape/orthogonal_shape.h"

/* It borrows all but its layout. */
typedef struct {
    LayoutInput input;
    const Taps *taps;
    Random *random;
    Layout layout;
} Draft;

static inline Parts draft_parts(const Draft *draft) {
    return (Parts){draft->input.formula, draft->input.kit, &draft->layout};
}

static inline const ClosedRectList *draft_footprint(const Draft *draft, size_t clause) {
    return footprint_of_junction(draft->input.shapes, draft->layout.junctions.items[clause],
                                 parts_capped_ports(draft_parts(draft), clause));
}

/* The smallest rectangle round all parts. */
ClosedRect draft_bounds(const Draft *draft);

/* The link of a wire, and the way out of it. */
Port draft_port_of_wire(const Draft *draft, size_t wire);

/* A quarter turn anticlockwise about the origin. */
void draft_turn(Draft *draft);

/* Costs are in lengths of corridor, so that 1 stands for two blocks. A bend costs BEND_COST. */
Coord draft_path_cost(const Draft *draft, Path path, bool is_closed);
Coord draft_junction_cost(const Draft *draft, size_t clause);
Coord draft_corridor_cost(const Draft *draft);

/* The cost of all parts, and something for the page that they need. */
Coord draft_cost(const Draft *draft);

#endif
