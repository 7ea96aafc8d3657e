/* Black-and-white pictures. A pixel is a block, and the lower left one is the block (0, 0). */
#ifndef GEOMETRY_FORMATS_BITMAP_H
#define GEOMETRY_FORMATS_BITMAP_H

#include "geometry/polygon.h"

#define PIXEL_LIMIT (INT64_C(1) << 28)
#define PIXEL_SIDE_LIMIT (INT64_C(1) << 20)

/* A bit for each pixel, set where it is dark. Rows run from the top, as in files. It can be
 * SCRATCH. */
typedef struct {
    uint64_t *words;
    size_t width, height;
    size_t row_words; /* with room for one more column, which stays light */
} Bitmap;

/* Fails with STATUS_LIMIT past the limits above. `file` may be NULL. */
bool bitmap_check_size(const char *file, Coord width, Coord height, Error *error);

/* All light. */
Bitmap bitmap_new(size_t width, size_t height);

static inline void bitmap_darken(Bitmap *bitmap, size_t column, size_t row) {
    bitmap->words[row * bitmap->row_words + column / 64] |= UINT64_C(1) << column % 64;
}

static inline bool bitmap_is_dark(const Bitmap *bitmap, size_t column, size_t row) {
    return bitmap->words[row * bitmap->row_words + column / 64] >> column % 64 & 1;
}

void bitmap_invert(Bitmap *bitmap);

/* Both cost one step for 64 pixels, and one for each vertex. Dark is inside. The second fails past
 * VERTEX_LIMIT. */
size_t bitmap_vertex_count(const Bitmap *bitmap);
bool bitmap_to_polygon(const Bitmap *bitmap, const char *file, Polygon *polygon, Error *error);

#endif
