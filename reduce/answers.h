/* Maps answers both ways, between assignments of the source formula and covers of the polygon. */
#ifndef REDUCE_ANSWERS_H
#define REDUCE_ANSWERS_H

#include "reduce/reduction.h"

/* With an OR kit, a cover of the target plus one square for each false clause. It comes with the
 * witnesses that prove the target a lower bound. The caller frees it. Linear time. */
Cover answers_encode(const Reduction *reduction, const bool *assignment);

/* Whether that cover has that size. It may not if the formula in a manifest was edited. */
bool answers_check_encoded(const Reduction *reduction, const bool *assignment, const Cover *cover,
                           Error *error);

/* Fills `assignment` so that it satisfies the source. Fails with STATUS_CHECK_FAILED, and says why,
 * if the cover is not valid or not of target size. Near-linear time. */
bool answers_decode(const Reduction *reduction, const Cover *cover, bool *assignment, Error *error);

/* A cover above the target may spend its spare squares anywhere along a loop or a wire. If an
 * assignment close to its loops gives a cover of the same size, this swaps in the squares of that
 * one, which has them in the junctions of the false clauses. The checker must accept them, so a
 * certified cover stays so. Near-linear time. */
void answers_move_excess_to_junctions(const Reduction *reduction, Cover *cover);

#endif
