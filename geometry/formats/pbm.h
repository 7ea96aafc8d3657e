/* Portable bitmaps: P1 as text, and P4 as bits. */
#ifndef GEOMETRY_FORMATS_PBM_H
#define GEOMETRY_FORMATS_PBM_H

#include <stdio.h>

#include "base/input.h"
#include "geometry/formats/bitmap.h"

/* For an input that begins, after any blanks, with P1 or P4. The caller frees `bitmap`, on failure
 * too. */
bool pbm_parse(const Input *input, Bitmap *bitmap, Error *error);

/* The bounding box as P4, a pixel for each block. Fails with STATUS_LIMIT, before it writes, if
 * that passes PIXEL_LIMIT. */
bool pbm_write(const Polygon *polygon, FILE *stream, Error *error);

#endif
