/* The entries to the layout engine. docs/reduction.md has its stages and their cost. */
#ifndef REDUCE_LAYOUT_ARRANGE_H
#define REDUCE_LAYOUT_ARRANGE_H

#include "reduce/layout/draft.h"

/* Lays out a planar 3-CNF with a connected incidence graph, without bridges. That may be a lone
 * variable or a lone empty clause. It is a component of a formula with `all_clauses` clauses, which
 * limits the effort. */
bool layout_connected(const Formula *formula, size_t all_clauses, KitShapes *shapes,
                      const Monitor *monitor, Layout *layout, Error *error);

/* Lays out any planar 3-CNF in one piece: its components, joined by bridges. */
bool layout_formula(const Formula *formula, const Kit *kit, const Monitor *monitor, Layout *layout,
                    Error *error);

#endif
