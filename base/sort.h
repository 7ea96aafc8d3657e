/* Radix sort, for the arrays that are too long for qsort. */
#ifndef BASE_SORT_H
#define BASE_SORT_H

#include <stddef.h>

/* Sorts records by their int64_t member at `key_offset`. Stable, so sort by the minor key first.
 * A few linear passes, hardly more for wide keys than for narrow, and a copy of the records. */
void sort_by_key(void *records, size_t count, size_t size, size_t key_offset);

#endif
