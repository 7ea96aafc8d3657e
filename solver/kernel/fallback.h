/* The answer without a model: one sweep places squares greedily, and another witnesses. Their work
 * is bounded, so that a run that has been stopped can afford them. */
#ifndef SOLVER_KERNEL_FALLBACK_H
#define SOLVER_KERNEL_FALLBACK_H

#include "solver/kernel/families.h"

enum {
    FALLBACK_ROW_LIMIT = 1000000,   /* rec-packs that families may add by sliding both ways */
    FALLBACK_VERTEX_LIMIT = 300000, /* past it there are no sweeps, unless the sides bind */
};

/* Fills the empty `solution`. Fails with STATUS_LIMIT past FALLBACK_ROW_LIMIT, and as
 * coarse_refuse_block does. */
bool fallback_cover(const Families *families, Solution *solution, Error *error);

#endif
