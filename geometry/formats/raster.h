/* The pixels of a picture, sorted by each rule that can say which are inside. Every reader of
 * pictures fills one, at three bits for a pixel. */
#ifndef GEOMETRY_FORMATS_RASTER_H
#define GEOMETRY_FORMATS_RASTER_H

#include "base/input.h"
#include "geometry/formats/bitmap.h"

typedef enum { INSIDE_AUTO, INSIDE_DARK, INSIDE_LIGHT, INSIDE_OPAQUE, INSIDE_NONZERO } Inside;

enum { CHANNEL_FULL = 65535 };

typedef struct {
    uint16_t red, green, blue, alpha;
} Colour;

/* Start with the first four members, and end with raster_free, also after a parser has failed. A
 * format that only marks pixels fills `dark` alone. */
typedef struct {
    const Input *input;
    const Monitor *monitor;
    Error *error;
    const struct TableLayout *table; /* the layout, if the input is a matrix */
    Bitmap dark, opaque, nonzero;
    Colour first;  /* of the top left pixel */
    bool is_mixed; /* some pixel has another colour */
} Raster;

/* "dark", "light", "opaque" or "nonzero". False for any other name. */
bool inside_from_name(const char *name, Inside *inside);

/* Makes room for the pixels, or fails past the limits of a bitmap. */
bool raster_start(Raster *raster, Coord width, Coord height, bool is_coloured);

/* For parsers, before each row: fails within a million pixels after the monitor has stopped. */
bool raster_may_read_row(const Raster *raster, size_t row);

/* The top left pixel comes first. A pixel is nonzero if it is opaque and not black; but if it comes
 * from a palette, if its index is not 0. */
void raster_put_colour(Raster *raster, size_t column, size_t row, Colour colour);
void raster_put_indexed(Raster *raster, size_t column, size_t row, Colour colour, size_t index);

/* The pixels that are inside, in one of the raster's own bitmaps, which this may change. Notes
 * what INSIDE_AUTO chose if that is not brightness, and warns if the choice is in doubt. */
const Bitmap *raster_select(Raster *raster, Inside inside, bool invert);

void raster_free(Raster *raster);

#endif
