/* Maps answers both ways, between assignments of the source formula and covers of the polygon. */
#ifndef REDUCE_ANSWERS_H
#define REDUCE_ANSWERS_H

#include "reduce/reduction.h"

/* With an OR kit, a cover of the target plus one square for each false clause. It comes with the
 * witnesses that prove the target a lower bound. The caller frees it. Linear time. */
Cover answers_encode(const Reduction *reduction, const bool *assignment);

/* Fills `assignment` so that it satisfies the source. Fails with STATUS_CHECK_FAILED, and says why,
 * if the cover is not valid or not of target size. Near-linear time. */
bool answers_decode(const Reduction *reduction, const Cover *cover, bool *assignment, Error *error);

#endif
