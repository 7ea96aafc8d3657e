/* Small random set systems, and their optima by trying every subset. */
#ifndef TESTS_SUPPORT_SET_SYSTEMS_H
#define TESTS_SUPPORT_SET_SYSTEMS_H

#include "base/random.h"
#include "solver/hitting/set_system.h"

/* Each block has `fewest` to `most` squares, or all if there are fewer. The caller frees it. */
SetSystem sample_system(Random *random, uint32_t squares, uint32_t blocks, uint32_t fewest,
                        uint32_t most);

/* These take at most 16 squares. The caller frees the result. */
IndexList brute_system_cover(const SetSystem *system);
IndexList brute_system_witnesses(const SetSystem *system);

/* Whether the squares are distinct and cover, and the witnesses are pairwise independent. */
bool answer_is_valid(const SetSystem *system, const HittingSet *answer);

#endif
