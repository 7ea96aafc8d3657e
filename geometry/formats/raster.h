/* The pixels of a picture, sorted by each rule that can say which are inside. Every reader of
 * pictures fills one, at three bits for a pixel. */
#ifndef GEOMETRY_FORMATS_RASTER_H
#define GEOMETRY_FORMATS_RASTER_H

#include "base/scan.h"
#include "geometry/formats/bitmap.h"

typedef enum {
    INSIDE_AUTO,
    INSIDE_DARK,
    INSIDE_LIGHT,
    INSIDE_OPAQUE,
    INSIDE_NONZERO,
    INSIDE_RANGE
} Inside;

enum { CHANNEL_FULL = 65535 };

typedef struct {
    uint16_t red, green, blue, alpha;
} Colour;

/* The levels of a picture are its greys, the indices of its palette, or the integers of a matrix.
 * So few each have a meaning, such as free, unknown and occupied. More are shades. */
enum { FEW_LEVELS = 8 };

/* Both ends belong to it. */
typedef struct {
    int64_t low, high;
} LevelRange;

/* The first levels met, in rising order, each with one pixel that has it. */
typedef struct {
    struct Level {
        int64_t level;
        size_t column, row;
    } items[FEW_LEVELS + 1];
    size_t count; /* above FEW_LEVELS, there may be others */
    int64_t last;
} Levels;

/* Start with the members up to `range`, and end with raster_free, also after a parser has failed. A
 * format that only marks pixels fills `dark` alone. */
typedef struct {
    const Input *input;
    const Monitor *monitor; /* only for notes */
    Error *error;
    const struct TableLayout *table; /* the layout, if the input is a matrix */
    Inside inside;
    LevelRange range; /* with INSIDE_RANGE, `dark` has the pixels of these levels instead */
    Bitmap dark, opaque, nonzero;
    int64_t white;
    Levels levels; /* of the opaque pixels */
} Raster;

/* "dark", "light", "opaque", "nonzero" or a range such as "250-255". False for any other text. */
bool inside_from_name(const char *name, Inside *inside, LevelRange *range);

/* Makes room for the pixels, or fails past the limits of a bitmap. `white` is the highest grey
 * level, or 0 if the format only marks pixels, and so has no levels for a range to choose. */
bool raster_start(Raster *raster, Coord width, Coord height, int64_t white);

/* A pixel is nonzero if it is opaque and not black; but if it comes from a palette, if its index is
 * not 0. Its level is its brightness; but in a palette that has colours, its index. */
void raster_put_colour(Raster *raster, size_t column, size_t row, Colour colour);
void raster_put_indexed(Raster *raster, size_t column, size_t row, Colour colour, size_t index,
                        bool is_palette_grey);

/* For a cell of a matrix, which is marked unless it is 0. */
void raster_put_level(Raster *raster, size_t column, size_t row, int64_t level);

/* The pixels that are inside, in one of the raster's own bitmaps, which this may change. Notes
 * what INSIDE_AUTO chose if that is not brightness, and warns if the choice is in doubt. */
const Bitmap *raster_select(Raster *raster, bool invert);

/* "0, 205 and 254", for use within one expression. */
Excerpt levels_text(const Levels *levels);

void raster_free(Raster *raster);

#endif
