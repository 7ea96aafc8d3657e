/* The levels of a picture or a matrix: its grey levels, the indices of its palette, or its
 * integers. Allocates nothing. */
#ifndef GEOMETRY_FORMATS_LEVELS_H
#define GEOMETRY_FORMATS_LEVELS_H

#include "base/scan.h"
#include "geometry/formats/bitmap.h"

/* So few levels each have a meaning, such as free, unknown and occupied. More are shades. */
enum { FEW_LEVELS = 8 };

/* Both ends belong to it. */
typedef struct {
    int64_t low, high;
} LevelRange;

typedef struct {
    int64_t level;
    size_t column, row; /* of one pixel that has it */
} Level;

/* The first levels met, in rising order. Start zeroed. */
typedef struct {
    Level items[FEW_LEVELS + 1];
    size_t count; /* above FEW_LEVELS, there may be others */
    int64_t last;
} Levels;

/* Reads "250-255", "-5--1" or "7". */
bool level_range_parse(const char *text, LevelRange *range);

void levels_insert(Levels *levels, Level level);

/* For every pixel. Most are like the one before, and cost one comparison. */
static inline void levels_add(Levels *levels, int64_t level, size_t column, size_t row) {
    if (levels->count == 0 || (level != levels->last && levels->count <= FEW_LEVELS))
        levels_insert(levels, (Level){level, column, row});
}

/* Those whose pixel is dark in `pixels`. */
Levels levels_within(const Levels *levels, const Bitmap *pixels);

typedef struct {
    char text[256];
} LevelsText;

/* "0, 205 and 254", for use within one expression. */
LevelsText levels_text(const Levels *levels);

#endif
