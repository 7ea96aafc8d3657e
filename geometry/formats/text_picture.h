/* Pictures typed as text: '#' is dark, '.' is light, and ';' starts a comment line. */
#ifndef GEOMETRY_FORMATS_TEXT_PICTURE_H
#define GEOMETRY_FORMATS_TEXT_PICTURE_H

#include "base/input.h"
#include "base/monitor.h"
#include "geometry/formats/bitmap.h"

/* Short rows end in light pixels. The caller frees `bitmap`, on failure too. */
bool text_picture_parse(const Input *input, const Monitor *monitor, Bitmap *bitmap, Error *error);

#endif
