#include "geometry/formats/bitmap.h"

#include <inttypes.h>

#include "base/bits.h"
#include "geometry/corners.h"
#include "geometry/formats/outline.h"

/* The pixels round 64 lattice points of one row. */
typedef struct {
    uint64_t north_east, north_west, south_east, south_west;
} Quadrants;

bool bitmap_check_size(const char *file, Coord width, Coord height, Error *error) {
    if (coord_max(width, height) <= PIXEL_SIDE_LIMIT && width * height <= PIXEL_LIMIT)
        return true;
    return error_past_limit(error, file, 0,
                            "a picture of %" PRId64 " x %" PRId64 " passes the limit of %" PRId64
                            " pixels, or of %" PRId64 " on a side",
                            width, height, PIXEL_LIMIT, PIXEL_SIDE_LIMIT);
}

Bitmap bitmap_new(size_t width, size_t height) {
    size_t row_words = width / 64 + 1;
    return (Bitmap){memory_alloc(row_words * height, sizeof(uint64_t)), width, height, row_words};
}

void bitmap_invert(Bitmap *bitmap) {
    uint64_t last_word = (UINT64_C(1) << bitmap->width % 64) - 1;
    for (size_t row = 0; row < bitmap->height; row++)
        for (size_t i = 0; i < bitmap->row_words; i++)
            bitmap->words[row * bitmap->row_words + i] ^=
                i + 1 < bitmap->row_words ? UINT64_MAX : last_word;
}

/* Light beyond the picture, also where `y` or `word` has wrapped below 0. */
static uint64_t word_at(const Bitmap *bitmap, size_t word, size_t y) {
    bool is_inside = y < bitmap->height && word < bitmap->row_words;
    return is_inside ? bitmap->words[(bitmap->height - 1 - y) * bitmap->row_words + word] : 0;
}

static Quadrants quadrants_at(const Bitmap *bitmap, size_t word, size_t y) {
    uint64_t north = word_at(bitmap, word, y);
    uint64_t south = word_at(bitmap, word, y - 1);
    return (Quadrants){north, north << 1 | word_at(bitmap, word - 1, y) >> 63, south,
                       south << 1 | word_at(bitmap, word - 1, y - 1) >> 63};
}

static uint64_t single_vertices(Quadrants around) {
    return around.north_east ^ around.north_west ^ around.south_east ^ around.south_west;
}

static uint64_t double_vertices(Quadrants around) {
    return (around.north_east ^ around.north_west) & (around.south_east ^ around.south_west) &
           (around.north_east ^ around.south_east);
}

static int weight_at(Quadrants around, int bit) {
    return (int)((around.north_east >> bit & 1) + (around.south_west >> bit & 1)) -
           (int)((around.north_west >> bit & 1) + (around.south_east >> bit & 1));
}

size_t bitmap_vertex_count(const Bitmap *bitmap) {
    size_t count = 0;
    for (size_t y = 0; y <= bitmap->height; y++) {
        for (size_t word = 0; word < bitmap->row_words; word++) {
            Quadrants around = quadrants_at(bitmap, word, y);
            count += (size_t)(__builtin_popcountll(single_vertices(around)) +
                              2 * __builtin_popcountll(double_vertices(around)));
        }
    }
    return count;
}

bool bitmap_to_polygon(const Bitmap *bitmap, const char *file, Polygon *polygon, Error *error) {
    if (bitmap_vertex_count(bitmap) > VERTEX_LIMIT)
        return refuse_vertex_count(file, 0, error);
    Corners corners = {0};
    for (size_t y = 0; y <= bitmap->height; y++) {
        for (size_t word = 0; word < bitmap->row_words; word++) {
            Quadrants around = quadrants_at(bitmap, word, y);
            uint64_t vertices = single_vertices(around) | double_vertices(around);
            for (; vertices; vertices &= vertices - 1) {
                int bit = (int)bits_lowest(vertices);
                corners_add(&corners, (Point){(Coord)word * 64 + bit, (Coord)y},
                            weight_at(around, bit));
            }
        }
    }
    *polygon = polygon_from_corners(&corners);
    return true;
}
