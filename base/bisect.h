/* Binary search in sorted arrays. Inline, so that the comparison is too. O(log n). */
#ifndef BASE_BISECT_H
#define BASE_BISECT_H

#include <stddef.h>
#include <stdint.h>

/* How many of the items, which `compare` has sorted, come before `bound`. */
static inline size_t bisect_items(const void *items, size_t count, size_t size, const void *bound,
                                  int (*compare)(const void *, const void *)) {
    size_t low = 0, high = count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (compare((const char *)items + middle * size, bound) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The first index from `low` on whose value is at least `bound`, or else `high`. */
static inline size_t bisect_values(const int64_t *values, size_t low, size_t high, int64_t bound) {
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (values[middle] < bound)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

#endif
