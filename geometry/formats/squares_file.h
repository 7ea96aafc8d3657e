/* A cover square by square, for other tools and from them, in the units of the polygon's file.
 * Time and size are linear in the squares. Only a cover file holds witnesses. */
#ifndef GEOMETRY_FORMATS_SQUARES_FILE_H
#define GEOMETRY_FORMATS_SQUARES_FILE_H

#include <stdio.h>

#include "base/input.h"
#include "geometry/cover.h"

/* For every format but the cover file. Their corners are as many as the limit on vertices. */
enum { SQUARES_LIMIT = 10000000 };

#define SQUARES_FORMAT_NAMES "cover|geojson|wkt|csv|pixels"

typedef enum {
    SQUARES_COVER_FILE,
    SQUARES_GEOJSON,
    SQUARES_WKT,
    SQUARES_CSV,
    SQUARES_PIXELS /* the row and column of each square's top left pixel */
} SquaresFormat;

/* How blocks map to the numbers of the polygon's file. */
typedef struct {
    int decimals;
    size_t picture_height; /* 0 if it was no picture */
    bool no_snap;          /* long decimals are exact, even if they look like float noise */
} Units;

/* Fails for an unknown name, and for pixels without a picture. */
bool squares_format_named(const char *name, Units units, SquaresFormat *format, Error *error);

/* Past SQUARES_LIMIT it fails before it writes. */
bool squares_write(const Cover *cover, Units units, SquaresFormat format, FILE *stream,
                   Error *error);

/* Whether plain text is a list of squares: neither a cover file, nor anything else. */
bool squares_begin(const Input *input);

/* Reads any of the formats, recognised by content, or lines of `x y side`. On failure `cover` is
 * empty. Its rec-packs come out well formed. */
bool squares_parse(Input *input, Units units, const Monitor *monitor, Cover *cover, Error *error);

#endif
