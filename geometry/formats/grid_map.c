/* The .map files of the Moving AI pathfinding benchmarks. */
#include "geometry/formats/readers.h"

/* Ground and swamp; and out of bounds, trees and water, which no path enters from the ground. */
static const char PASSABLE[] = ".GS", BLOCKED[] = "@OTW";

bool grid_map_begins(const Input *input) {
    Span rest = scan_lines(input).rest;
    Span key, type, next_key;
    return scan_word(&rest, &key) && span_is(key, "type") && scan_word(&rest, &type) &&
           scan_word(&rest, &next_key) &&
           (span_is(next_key, "height") || span_is(next_key, "width"));
}

/* Leaves `rest` after the word "map". */
static bool parse_header(Raster *raster, Span *rest) {
    Point size = {-1, -1};
    Span key, value;
    while (scan_word(rest, &key) && !span_is(key, "map")) {
        scan_word(rest, &value);
        if (span_is(key, "type"))
            continue;
        Coord *side = span_is(key, "width") ? &size.x : span_is(key, "height") ? &size.y : NULL;
        if (!side || span_integer(value, side) != INTEGER_OK || *side < 0)
            return parse_fail_expecting(raster, key.begin, "'height N', 'width N' or 'map'");
    }
    if (size.x < 0 || size.y < 0)
        return parse_fail_expecting(raster, key.begin, "the height and the width of the map");
    return raster_start(raster, size.x, size.y, 0);
}

static bool parse_row(Raster *raster, Span cells, size_t row) {
    Bitmap *passable = &raster->dark;
    if (span_length(cells) != passable->width)
        return parse_fail(raster, cells.begin,
                          "this row has %zu cells, but the width of the map is %zu",
                          span_length(cells), passable->width);
    for (size_t column = 0; column < passable->width; column++) {
        const char *cell = cells.begin + column;
        if (char_is_among(*cell, PASSABLE))
            bitmap_darken(passable, column, row);
        else if (!char_is_among(*cell, BLOCKED))
            return parse_fail(raster, cell,
                              "column %zu has '%s', but a map has one of '%s' for a passable "
                              "cell, and one of '%s' for any other",
                              column + 1, span_excerpt((Span){cell, cell + 1}).text, PASSABLE,
                              BLOCKED);
    }
    return true;
}

bool grid_map_parse(Raster *raster) {
    Span rest = scan_lines(raster->input).rest, cells;
    if (!parse_header(raster, &rest))
        return false;
    const Bitmap *passable = &raster->dark;
    for (size_t row = 0; row < passable->height; row++) {
        if (!scan_word(&rest, &cells))
            return parse_fail(raster, rest.end, "the map ends after %zu of its %zu rows", row,
                              passable->height);
        stop_point();
        if (!parse_row(raster, cells, row))
            return false;
    }
    return !scan_word(&rest, &cells) ||
           parse_fail(raster, cells.begin, "more than the %zu rows of the header",
                      passable->height);
}
