/* Covers from models that grow only as needed. A small model is solved as it is. A large one is
 * approached by sparse ones, each twice as dense as the last, that give a bound and a cover. */
#ifndef SOLVER_KERNEL_GROWTH_H
#define SOLVER_KERNEL_GROWTH_H

#include "solver/kernel/cell_model.h"

/* Solves the whole model of these cells. False if that is large, or if stopped before it has an
 * answer. Fills the empty `solution` and the options' record only if true. */
bool growth_solve_small(const CellModel *cells, const SolveOptions *options, Solution *solution);

/* Improves `best` and the options' record by the model of this density, and says whether a denser
 * one is of any use. Fails with STATUS_LIMIT if the model is too large for the limits or the
 * memory, and then leaves both no worse than they were. */
bool growth_improve(const CellModel *cells, const SolveOptions *options, uint32_t density,
                    Solution *best, bool *is_done, Error *error);

#endif
