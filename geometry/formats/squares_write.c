#include <string.h>

#include "geometry/formats/cover_file.h"
#include "geometry/formats/squares_file.h"
#include "geometry/formats/text_writer.h"

/* In `square`, the capitals L, B, R, T and S stand for the left, bottom, right, top and side, and
 * I for the row of pixels below the top. They follow a '%'. */
typedef struct {
    const char *name;
    const char *before, *square, *between, *after;
    const char *if_empty; /* in place of all that; NULL for nothing special */
} Template;

static const Template templates[] = {
    [SQUARES_COVER_FILE] = {.name = "cover"},
    [SQUARES_GEOJSON] = {.name = "geojson",
                         .before = "{\"type\": \"FeatureCollection\", \"features\": [",
                         .square = "\n{\"type\":\"Feature\","
                                   "\"properties\":{\"x\":%L,\"y\":%B,\"side\":%S},"
                                   "\"geometry\":{\"type\":\"Polygon\",\"coordinates\":"
                                   "[[[%L,%B],[%R,%B],[%R,%T],[%L,%T],[%L,%B]]]}}",
                         .between = ",",
                         .after = "\n]}\n"},
    /* Not one MULTIPOLYGON, whose parts may not overlap. */
    [SQUARES_WKT] = {"wkt", "", "POLYGON ((%L %B, %R %B, %R %T, %L %T, %L %B))\n", "", "",
                     .if_empty = "POLYGON EMPTY\n"},
    [SQUARES_CSV] = {"csv", "x,y,side\n", "%L,%B,%S\n", "", "", NULL},
    [SQUARES_PIXELS] = {"pixels", "row,column,side\n", "%I,%L,%S\n", "", "", NULL},
};

bool squares_format_named(const char *name, Units units, SquaresFormat *format, Error *error) {
    size_t found = 0;
    while (found < LENGTH_OF(templates) && strcmp(templates[found].name, name) != 0)
        found++;
    if (found == LENGTH_OF(templates))
        return error_set(error, STATUS_BAD_INPUT,
                         "unknown format '%s'; choose one of " SQUARES_FORMAT_NAMES,
                         span_excerpt(span_of(name)).text);
    *format = (SquaresFormat)found;
    return *format != SQUARES_PIXELS || units.picture_height > 0 ||
           error_set(error, STATUS_BAD_INPUT,
                     "only a picture has rows and columns of pixels; choose csv for x and y");
}

static void write_square(TextWriter *text, const char *pattern, Square square, Units units) {
    static const char letters[] = "LBRTSI";
    Rect rect = square_rect(square);
    Coord measures[] = {rect.x0, rect.y0,     rect.x1,
                        rect.y1, square.side, (Coord)units.picture_height - rect.y1};
    for (const char *at = pattern; *at; at++) {
        if (*at == '%')
            text_put_coord(text, measures[strchr(letters, *++at) - letters], units.decimals);
        else
            text_put(text, (char[]){*at, '\0'});
    }
}

static void write_squares(TextWriter *text, const Template *template, const Cover *cover,
                          Units units) {
    text_put(text, template->before);
    for (size_t p = 0; p < cover->packs.count; p++) {
        RecPack pack = cover->packs.items[p];
        for (Coord i = 0; i < pack.across * pack.up; i++) {
            text_put(text, p == 0 && i == 0 ? "" : template->between);
            write_square(text, template->square, recpack_square(pack, i), units);
        }
    }
    text_put(text, template->after);
}

bool squares_write(const Cover *cover, Units units, SquaresFormat format, FILE *stream,
                   Error *error) {
    if (format == SQUARES_COVER_FILE) {
        cover_write(cover, units.decimals, stream);
        return true;
    }
    const Template *template = &templates[format];
    Count squares = cover_square_count(cover);
    if (squares > SQUARES_LIMIT)
        return error_set(error, STATUS_LIMIT,
                         "the cover has %s squares, and the limit for %s is %d; a cover file holds "
                         "any number, as rec-packs",
                         count_text(squares).text, template->name, SQUARES_LIMIT);
    TextWriter text = {.stream = stream};
    if (squares == 0 && template->if_empty)
        text_put(&text, template->if_empty);
    else
        write_squares(&text, template, cover, units);
    text_flush(&text);
    return true;
}
