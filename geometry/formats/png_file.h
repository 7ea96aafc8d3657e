/* PNG pictures of any colour type, through libpng, a row at a time. */
#ifndef GEOMETRY_FORMATS_PNG_FILE_H
#define GEOMETRY_FORMATS_PNG_FILE_H

#include "base/input.h"
#include "geometry/formats/bitmap.h"

/* A pixel is dark if, laid over white, it has less than half of white's brightness. The caller
 * frees `bitmap`, on failure too. */
bool png_file_parse(const Input *input, Bitmap *bitmap, Error *error);

#endif
