/* Polygons as GeoJSON, CG:SHOP JSON and PBM; wkt.h declares their WKT. The rings are valid as OGC
 * simple features. A writer that can fail does so before it writes. */
#ifndef GEOMETRY_FORMATS_POLYGON_WRITE_H
#define GEOMETRY_FORMATS_POLYGON_WRITE_H

#include <stdio.h>

#include "geometry/polygon.h"

/* A Polygon for one component, else a MultiPolygon. */
void geojson_write(const Polygon *polygon, FILE *stream);

/* An instance of the CG:SHOP 2023 challenge, which must have exactly one component. */
bool cgshop_write(const Polygon *polygon, const char *name, FILE *stream, Error *error);

/* The bounding box as P4, a pixel for each block, if that is within PIXEL_LIMIT. */
bool pbm_write(const Polygon *polygon, FILE *stream, Error *error);

/* The same for a box that holds the polygon. */
bool pbm_write_box(const Polygon *polygon, Rect box, FILE *stream, Error *error);

/* What stands between two things. The caller opens the first ring and closes the last. */
typedef struct {
    const char *x_and_y, *two_points;
    const char *shell_and_hole, *two_holes, *two_components;
    bool repeats_first_point;
} RingPunctuation;

/* Returns whether the last ring was a hole. Expected O(n). */
bool rings_write(const Polygon *polygon, const RingPunctuation *between, FILE *stream);

#endif
