/* The entries to the layout engine. docs/reduction.md has its stages and their cost. */
#ifndef REDUCE_LAYOUT_ARRANGE_H
#define REDUCE_LAYOUT_ARRANGE_H

#include "reduce/layout/shape/kit_shapes.h"

enum { CLAUSES_PER_SITES = 4 };

/* How hard the engine tries. It depends on the number of clauses alone, never on the clock. */
typedef struct {
    size_t clause_limit; /* the largest formula that gets this effort */
    size_t outer_trials; /* faces weighed for the outside */
    int starts;          /* initial layouts, of which the best goes on */
    int rounds;          /* of each spacing */
    int loose_passes;    /* compactions with jogs and a shrinking margin */
    int extra_passes;    /* the most that may follow those, while they still gain much */
    int sites;           /* for jogs, in each pass: so many for CLAUSES_PER_SITES clauses */
    int polishes;
    int samples; /* in each polish, for each loop and junction */
} Effort;

/* For a component of a formula with `all_clauses` clauses. */
Effort effort_for(size_t clauses, size_t all_clauses);

/* Lays out a planar 3-CNF with a connected incidence graph, without bridges. That may be a lone
 * variable or a lone empty clause. It is a component of a formula with `all_clauses` clauses, which
 * limits the effort. */
bool layout_connected(const Formula *formula, size_t all_clauses, KitShapes *shapes,
                      const Monitor *monitor, Layout *layout, Error *error);

/* Lays out any planar 3-CNF in one piece: its components, joined by bridges. */
bool layout_formula(const Formula *formula, const Kit *kit, const Monitor *monitor, Layout *layout,
                    Error *error);

#endif
