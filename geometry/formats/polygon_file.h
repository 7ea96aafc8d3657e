/* Polygons from files of any supported format, which is recognised by content. */
#ifndef GEOMETRY_FORMATS_POLYGON_FILE_H
#define GEOMETRY_FORMATS_POLYGON_FILE_H

#include "base/input.h"
#include "base/monitor.h"
#include "geometry/polygon.h"

typedef struct {
    bool invert; /* in a picture, light is inside */
    const Monitor *monitor;
} PolygonReadOptions;

/* Validates in O(n log n). On failure `polygon` is empty. */
bool polygon_parse(Input *input, PolygonReadOptions options, Polygon *polygon, Error *error);
bool polygon_read(const char *path, PolygonReadOptions options, Polygon *polygon, Error *error);

#endif
