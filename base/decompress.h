/* gzip, bzip2 and xz. Their libraries are called directly: they then allocate under the memory
 * guard, and check their checksums. Linear time. */
#ifndef BASE_DECOMPRESS_H
#define BASE_DECOMPRESS_H

#include "base/array.h"

/* Replaces compressed bytes by the plain ones, and leaves any others alone. Streams may follow each
 * other, as `cat` joins them. Stops as soon as there are more than `limit` bytes. */
bool decompress(CharList *bytes, size_t limit, const char *name, Error *error);

#endif
