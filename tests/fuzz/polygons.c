/* Fuzz targets for polygon files. Most call their parser directly, so that it also gets what would
 * be recognised as another format. */
#include <string.h>

#include "geometry/formats/polygon_file.h"
#include "geometry/formats/readers.h"
#include "geometry/formats/wkt.h"
#include "geometry/sweep.h"
#include "tests/fuzz/targets.h"
#include "tests/support/capture.h"
#include "tests/support/reading.h"

/* A canonical polygon comes back the same from its rectangles, and from its WKT. Frees it. */
static void require_canonical(Polygon *polygon) {
    RectList rects = polygon_to_rects(polygon);
    REQUIRE(rects_union_area(rects.items, rects.count) == polygon_area(polygon));
    Polygon again = polygon_from_disjoint_rects(rects.items, rects.count);
    again.decimals = polygon->decimals;
    REQUIRE(polygons_are_equal(polygon, &again));
    polygon_free(&again);
    array_free(&rects);

    Capture capture;
    wkt_write(polygon, capture_open(&capture));
    Input written = capture_close(&capture);
    Error error;
    REQUIRE(polygon_parse(&written, (PolygonReadOptions){.no_snap = true}, &again, &error));
    REQUIRE(polygons_are_equal(polygon, &again));
    polygon_free(&again);
    input_free(&written);
    polygon_free(polygon);
}

static bool fuzz_outline(Input *input, OutlineParser *parse, Error *error) {
    input_make_text(input);
    TableLayout table;
    vertex_list_find(input, &table);
    Outline outline = {.input = input, .error = error, .table = &table};
    Polygon polygon;
    bool is_accepted = parse(&outline) && outline_to_polygon(&outline, &polygon);
    outline_free(&outline);
    if (is_accepted)
        require_canonical(&polygon);
    return is_accepted;
}

bool fuzz_wkt(Input *input, Error *error) {
    return fuzz_outline(input, wkt_parse, error);
}

bool fuzz_vertex_list(Input *input, Error *error) {
    return fuzz_outline(input, vertex_list_parse, error);
}

bool fuzz_json(Input *input, Error *error) {
    return fuzz_outline(input, polygon_json_parse, error);
}

/* Recognition, snapping, and the formats that have no target of their own. */
bool fuzz_any_polygon(Input *input, Error *error) {
    Polygon polygon;
    PolygonReadOptions options = {.invert = input->size % 2,
                                  .inside = (Inside)(input->size / 2 % (INSIDE_NONZERO + 1)),
                                  .range = {1, 200}};
    /* PNG, PGM, PPM and matrices have levels. */
    if (input->size > 1 && input->size % 3 == 0 && char_is_among(input->bytes[1], "P2356,"))
        options.inside = INSIDE_RANGE;
    if (!polygon_parse(input, options, &polygon, error))
        return false;
    require_canonical(&polygon);
    return true;
}

bool fuzz_pbm(Input *input, Error *error) {
    if (input->size < sizeof "P1")
        return error_at(error, input->name, 0, "too short");
    if (input->bytes[0] != 'P' || !strchr("123456", input->bytes[1]))
        memcpy(input->bytes, "P1 ", strlen("P1 "));
    return fuzz_any_polygon(input, error);
}
