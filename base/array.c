#include "base/array.h"

#include <stdlib.h>

void *array_grow(void *items, size_t *capacity, size_t needed, size_t size) {
    size_t grown = *capacity + *capacity / 2 + 4;
    if (grown < needed)
        grown = needed;
    items = memory_resize(items, grown, size);
    *capacity = grown;
    return items;
}

void array_sort_items(void *items, size_t count, size_t size,
                      int (*compare)(const void *, const void *)) {
    if (count > 1)
        qsort(items, count, size, compare);
}
