/* Growable arrays. A zeroed array is empty; its owner calls array_free. The macros evaluate the
 * array more than once, and growing moves the items. */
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

/* Returns `items` with room for at least `needed`, and updates `capacity`. */
void *array_grow(void *items, size_t *capacity, size_t needed, size_t size) NEVER_NULL;

/* qsort that accepts an empty array. */
void array_sort_items(void *items, size_t count, size_t size,
                      int (*compare)(const void *, const void *));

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

#define array_pop(array) ((array)->items[--(array)->count])
#define array_last(array) ((array)->items[(array)->count - 1])
#define array_sort(array, compare)                                                                 \
    array_sort_items((array)->items, (array)->count, sizeof *(array)->items, compare)
#define array_free(array)                                                                          \
    (memory_free((array)->items), (array)->items = NULL,                                           \
     (void)((array)->count = (array)->capacity = 0))

#endif
