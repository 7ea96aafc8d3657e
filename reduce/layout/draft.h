/* What the stages of the engine work on: one connected netlist, and its layout so far. From the
 * first one on, that layout is legal, and every wire leaves its loop to the right. */
#ifndef REDUCE_LAYOUT_DRAFT_H
#define REDUCE_LAYOUT_DRAFT_H

#include "base/random.h"
#include "reduce/encode.h"
#include "reduce/layout/field/direction_field.h"
#include "reduce/layout/shape/kit_shapes.h"

enum { GATES_PER_SITES = 4 };

/* How hard the engine tries. It depends on the number of gates alone, never on the clock. */
typedef struct {
    size_t gate_limit;   /* the largest netlist that gets this effort */
    size_t outer_trials; /* faces weighed for the outside */
    int starts;          /* initial layouts, of which the best goes on */
    int rounds;          /* of each spacing */
    int loose_passes;    /* compactions with jogs and a shrinking margin */
    int extra_passes;    /* the most that may follow those, while they still gain much */
    int sites;           /* for jogs, in each pass: so many for GATES_PER_SITES gates */
    int polishes;
    int samples; /* in each polish, for each loop and junction */
} Effort;

/* For a component of a netlist with `all_gates` gates. */
Effort effort_for(size_t gates, size_t all_gates);

/* It borrows what it points to, and owns the rest. */
typedef struct {
    const Netlist *netlist;
    KitShapes *shapes;
    const Monitor *monitor;
    Effort effort;
    Random random;
    Taps taps;
    Plane plane;
    DirectionField field;
    Layout layout;
} Draft;

void draft_free(Draft *draft);

static inline Parts draft_parts(const Draft *draft) {
    return (Parts){draft->netlist, draft->shapes->kit, &draft->layout};
}

static inline const ClosedRectList *draft_footprint(const Draft *draft, size_t gate) {
    return footprint_of_gate(draft->shapes, draft_parts(draft), gate);
}

/* The smallest rectangle round all parts. */
ClosedRect draft_bounds(const Draft *draft);

/* A quarter turn anticlockwise about the origin. */
void draft_turn(Draft *draft);

/* Costs are in lengths of corridor, so that 1 stands for two blocks. A bend costs BEND_COST. */
Coord draft_path_cost(const Draft *draft, Path path, bool is_closed);
Coord draft_gate_cost(const Draft *draft, size_t gate);
Coord draft_corridor_cost(const Draft *draft);

/* The cost of all parts, and something for the page that they need. */
Coord draft_cost(const Draft *draft);

#endif
