/* Polygons from files of any supported format, which is recognised by content. */
#ifndef GEOMETRY_FORMATS_POLYGON_FILE_H
#define GEOMETRY_FORMATS_POLYGON_FILE_H

#include "base/input.h"
#include "base/monitor.h"
#include "geometry/formats/raster.h"
#include "geometry/polygon.h"

/* What a file was, beyond its polygon. */
typedef struct {
    /* The pixel in row r from the top and column c is the block (c, height - 1 - r). */
    bool is_picture;
    size_t width, height; /* of a picture, in pixels */
    bool is_snapped;      /* float noise was taken off some coordinates */
} PolygonSource;

/* Zeroed options are the defaults. */
typedef struct {
    bool invert; /* in a picture, light is inside; with `inside`, the pixels that it leaves out */
    const Monitor *monitor;
    Inside inside;
    LevelRange range;      /* for INSIDE_RANGE */
    bool no_snap;          /* long decimals are exact, even if they look like float noise */
    PolygonSource *source; /* filled on success, unless it is NULL */
    /* Unless it is NULL, gets the exact reading of a file that was snapped, for covers that were
     * made from that. It stays empty for any other file, and if that reading is refused. */
    Polygon *unsnapped;
} PolygonReadOptions;

/* The monitor that reading obeys: it has a quarter of a second whatever the deadline, so that a
 * small file is always read. `monitor` may be NULL. */
Monitor polygon_reading_monitor(const Monitor *monitor);

/* Validates in O(n log n). On failure `polygon` is empty. Fails with STATUS_LIMIT if the monitor
 * stops, which it does not notice during a sort of the vertices. */
bool polygon_parse(Input *input, PolygonReadOptions options, Polygon *polygon, Error *error);
bool polygon_read(const char *path, PolygonReadOptions options, Polygon *polygon, Error *error);

#endif
