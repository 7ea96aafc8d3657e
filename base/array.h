/* Arrays: growing, sorting and searching. A zeroed ARRAY is empty; its owner calls array_free. The
 * macros evaluate the array more than once, and growing moves the items. */
#ifndef BASE_ARRAY_H
#define BASE_ARRAY_H

#include <stdint.h>

#include "base/memory.h"

#define ARRAY(Item)                                                                                \
    struct {                                                                                       \
        Item *items; /* NOLINT(bugprone-macro-parentheses): a type cannot be in parentheses */     \
        size_t count, capacity;                                                                    \
    }

typedef ARRAY(char) CharList;
typedef ARRAY(int) IntList;
typedef ARRAY(uint32_t) IndexList;
#define NO_INDEX UINT32_MAX
typedef ARRAY(size_t) SizeList;

#define LENGTH_OF(fixed_array) (sizeof(fixed_array) / sizeof *(fixed_array))

#define SWAP(a, b)                                                                                 \
    do {                                                                                           \
        __auto_type held_ = (a);                                                                   \
        (a) = (b);                                                                                 \
        (b) = held_;                                                                               \
    } while (0)

/* Returns `items` with room for at least `needed`, and updates `capacity`. */
void *array_grow(void *items, size_t *capacity, size_t needed, size_t size) NEVER_NULL;

/* qsort that accepts an empty array. */
void array_sort_items(void *items, size_t count, size_t size,
                      int (*compare)(const void *, const void *));

/* A radix sort of records by their int64_t member at `key_offset`. Stable, so sort by the minor key
 * first. A few linear passes, hardly more for wide keys than for narrow, and one copy. */
void sort_by_key(void *records, size_t count, size_t size, size_t key_offset);

/* Advances the size_t `index` to the first value below `end` for which `is_before` is false, or
 * else to `end`. `is_before` is an expression in `index` that is true up to some value only. */
#define BISECT(index, end, is_before)                                                              \
    for (size_t low_ = (index), high_ = (end); (index) = low_ + (high_ - low_) / 2, low_ < high_;) \
    (is_before) ? (low_ = (index) + 1) : (high_ = (index))

/* How many of the items, which `compare` has sorted, come before `bound`. */
static inline size_t bisect_items(const void *items, size_t count, size_t size, const void *bound,
                                  int (*compare)(const void *, const void *)) {
    size_t index = 0;
    BISECT(index, count, compare((const char *)items + index * size, bound) < 0);
    return index;
}

/* The first index from `low` on whose value is at least `bound`, or else `high`. */
static inline size_t bisect_values(const int64_t *values, size_t low, size_t high, int64_t bound) {
    BISECT(low, high, values[low] < bound);
    return low;
}

/* Inline, so that a constant `size` costs nothing. */
static inline void array_reverse_items(void *items, size_t count, size_t size) {
    char *bytes = items;
    for (size_t low = 0, high = count; low + 1 < high; low++, high--) {
        for (size_t at = 0; at < size; at++) {
            char held = bytes[low * size + at];
            bytes[low * size + at] = bytes[(high - 1) * size + at];
            bytes[(high - 1) * size + at] = held;
        }
    }
}

static inline void *array_with_room(void *items, size_t *capacity, size_t needed, size_t size) {
    return items && needed <= *capacity ? items : array_grow(items, capacity, needed, size);
}

#define array_reserve(array, needed)                                                               \
    ((array)->items =                                                                              \
         array_with_room((array)->items, &(array)->capacity, needed, sizeof *(array)->items))

/* The item must not read the array that it joins. */
#define array_push(array, ...)                                                                     \
    (array_reserve(array, (array)->count + 1),                                                     \
     (void)((array)->items[(array)->count++] = (__VA_ARGS__)))

/* Adds all items of `other`, which is another array or an IndexSpan. */
#define array_append(array, other)                                                                 \
    for (size_t at_ = 0; at_ < (other)->count; at_++)                                              \
    array_push(array, (other)->items[at_])

#define array_pop(array) ((array)->items[--(array)->count])
#define array_last(array) ((array)->items[(array)->count - 1])
#define array_sort(array, compare)                                                                 \
    array_sort_items((array)->items, (array)->count, sizeof *(array)->items, compare)
#define array_free(array)                                                                          \
    (memory_free((array)->items), (array)->items = NULL,                                           \
     (void)((array)->count = (array)->capacity = 0))

#endif
