/* Disjoint sets of the numbers below a count, as an array of parents that the caller frees. The
 * leader of a set is its least member. O(log n) amortised for each call. */
#ifndef BASE_UNION_FIND_H
#define BASE_UNION_FIND_H

#include "base/lists.h"

static inline uint32_t *union_find_singletons(size_t count) {
    return indices_in_order(count);
}

static inline uint32_t union_find_leader(uint32_t *parents, uint32_t member) {
    for (; parents[member] != member; member = parents[member])
        parents[member] = parents[parents[member]];
    return member;
}

/* False if the two were in one set already. */
static inline bool union_find_join(uint32_t *parents, uint32_t one, uint32_t other) {
    uint32_t a = union_find_leader(parents, one), b = union_find_leader(parents, other);
    parents[a > b ? a : b] = a > b ? b : a;
    return a != b;
}

#endif
