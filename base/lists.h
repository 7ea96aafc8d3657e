/* Lists of indices, stored end to end. A zeroed Lists is empty, and its owner calls lists_free. */
#ifndef BASE_LISTS_H
#define BASE_LISTS_H

#include "base/array.h"

/* A borrowed list. */
typedef struct {
    const uint32_t *items;
    uint32_t count;
} IndexSpan;

typedef struct {
    IndexList ends;
    IndexList members;
} Lists;

static inline uint32_t lists_count(const Lists *lists) {
    return (uint32_t)lists->ends.count;
}

static inline IndexSpan lists_at(const Lists *lists, size_t index) {
    uint32_t start = index ? lists->ends.items[index - 1] : 0;
    return (IndexSpan){lists->members.items + start, lists->ends.items[index] - start};
}

/* Makes a list of the members that were pushed since the last one. */
static inline void lists_close(Lists *lists) {
    array_reserve(&lists->members, 1);
    array_push(&lists->ends, (uint32_t)lists->members.count);
}

void lists_add(Lists *lists, IndexSpan span);

/* For each member below `member_count`, the lists that hold it, in ascending order. Linear. */
Lists lists_transposed(const Lists *lists, uint32_t member_count);

void lists_free(Lists *lists);

/* `count` indices, each of them NO_INDEX. */
uint32_t *indices_unset(size_t count);

/* The indices from 0 to `count` - 1. */
uint32_t *indices_in_order(size_t count);

/* `count` flags, set at these indices. */
bool *indices_as_flags(const IndexList *indices, size_t count);

static inline bool span_has_index(IndexSpan span, uint32_t index) {
    for (uint32_t i = 0; i < span.count; i++)
        if (span.items[i] == index)
            return true;
    return false;
}

static inline bool any_is_set(const bool *flags, IndexSpan span) {
    for (uint32_t i = 0; i < span.count; i++)
        if (flags[span.items[i]])
            return true;
    return false;
}

#endif
