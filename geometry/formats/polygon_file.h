/* Polygons from files of any supported format, which is recognised by content. */
#ifndef GEOMETRY_FORMATS_POLYGON_FILE_H
#define GEOMETRY_FORMATS_POLYGON_FILE_H

#include "geometry/formats/raster.h"

/* Zeroed options are the defaults. */
typedef struct {
    bool invert; /* in a picture, light is inside; with `inside`, the pixels that it leaves out */
    const Monitor *monitor;
    Inside inside;
    LevelRange range; /* for INSIDE_RANGE */
    bool no_snap;     /* long decimals are exact, even if they look like float noise */
    /* Unless it is NULL, gets the height of a picture, whose pixel in row r from the top and column
     * c is the block (c, height - 1 - r). */
    size_t *picture_height;
    /* Unless it is NULL, gets the exact reading of a file that was snapped, for covers that were
     * made from that. It stays empty for any other file, and if that reading is refused. */
    Polygon *unsnapped;
} PolygonReadOptions;

/* Validates in O(n log n). On failure `polygon` is empty. Fails with STATUS_LIMIT if the monitor
 * stops, which it does not notice during a sort of the vertices. Whatever the deadline, reading has
 * a quarter of a second, so that a small file is always read. */
bool polygon_parse(Input *input, PolygonReadOptions options, Polygon *polygon, Error *error);
bool polygon_read(Source source, PolygonReadOptions options, Polygon *polygon, Error *error);

#endif
