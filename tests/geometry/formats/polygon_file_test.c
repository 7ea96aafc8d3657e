/* What the writers give, the readers take back. */
#include "geometry/formats/polygon_file.h"

#include <string.h>

#include "geometry/formats/polygon_write.h"
#include "geometry/formats/wkt.h"
#include "geometry/polygon.h"
#include "tests/support/capture.h"
#include "tests/support/polygons.h"
#include "tests/support/reading.h"
#include "tests/support/test.h"

typedef enum { WKT, GEOJSON, CGSHOP, PBM } Format;

static void check_round_trip(const Polygon *polygon, Format format) {
    Capture capture;
    Error error;
    FILE *stream = capture_open(&capture);
    if (format == WKT)
        wkt_write(polygon, stream);
    else if (format == GEOJSON)
        geojson_write(polygon, stream);
    else if (format == CGSHOP)
        CHECK_OK(cgshop_write(polygon, "a \"name\"", stream, &error), error);
    else
        CHECK_OK(pbm_write(polygon, stream, &error), error);
    Input input = capture_close(&capture);
    Polygon again;
    CHECK_OK(polygon_parse(&input, (PolygonReadOptions){0}, &again, &error), error);
    CHECK_THAT(polygons_are_equal(polygon, &again), "format %d: %s", format, input.bytes);
    polygon_free(&again);
    input_free(&input);
}

static void check_is_simple(void *context, const Point *points, size_t count, bool is_hole) {
    Coord area = 0;
    bool repeats = false;
    for (size_t i = 0; i < count; i++) {
        area += points[i].x * (points[(i + 1) % count].y - points[i].y);
        for (size_t k = 0; k < i; k++)
            repeats = repeats || point_equals(points[i], points[k]);
    }
    CHECK(!repeats);
    CHECK_EQUAL(area < 0, is_hole);
    *(size_t *)context += !is_hole;
}

TEST(random_polygons_survive_every_format) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(300); round++) {
        Polygon polygon = sample_any(&random, random_between(&random, 2, 18));
        Rect box = polygon_bounds(&polygon);
        sample_move(&polygon, (Pose){.shift = {-box.x0, -box.y0}});
        check_round_trip(&polygon, PBM);
        size_t shells = 0;
        polygon_visit_simple_rings(&polygon, check_is_simple, &shells);
        CHECK_EQUAL(shells, polygon_component_count(&polygon));

        sample_scale(&polygon, random_between(&random, 1, 1000000000000));
        sample_move(&polygon, (Pose){.shift = {-7, -3}});
        polygon.decimals = (int)random_between(&random, 0, DECIMALS_LIMIT);
        check_round_trip(&polygon, WKT);
        check_round_trip(&polygon, GEOJSON);
        if (shells == 1)
            check_round_trip(&polygon, CGSHOP);
        polygon_free(&polygon);
    }
}

TEST(the_empty_polygon_survives) {
    check_round_trip(&(Polygon){0}, WKT);
    check_round_trip(&(Polygon){0}, GEOJSON);
    check_round_trip(&(Polygon){0}, PBM);
}

TEST(writers_refuse_what_their_format_cannot_hold) {
    Polygon polygon = sample_picture("#.#/");
    Error error;
    CHECK(!cgshop_write(&polygon, "two", stdout, &error));
    CHECK_CONTAINS(error.message, "has 2 components");
    sample_scale(&polygon, 1000000000000);
    CHECK(!pbm_write(&polygon, stdout, &error));
    CHECK_EQUAL(error.status, STATUS_LIMIT);
    polygon_free(&polygon);
}

TEST(a_picture_tells_its_height) {
    Input input = input_from_string("in", "...\n#..\n");
    Polygon polygon;
    size_t height;
    Error error;
    CHECK_OK(
        polygon_parse(&input, (PolygonReadOptions){.picture_height = &height}, &polygon, &error),
        error);
    CHECK_EQUAL(height, 2);
    polygon_free(&polygon);
    input_free(&input);
}

/* Each text ends in a fault, which a reader that ignored the monitor would report instead. */
TEST(every_reader_of_a_long_input_stops_when_interrupted) {
    static const struct {
        const char *start, *piece;
        size_t pieces;
    } texts[] = {
        {"POLYGON ((", "0 0,", 9000},
        {"POLYGON ((0.30000000000000004 0,", "0 0,", 9000},
        {"id,wkt\n1,POLYGON EMPTY\n", "2,\n", 9000},
        {"", "5 5\n", 9000},
        {"[", "(5, 5), ", 9000},
        {"", "{\"type\":\"Point\"}", 9000},
        {"", "#.\n", 40000},
        {"", "1 0 1\n", 300000},
        {"P2 1 999999 1 ", "1 ", 600000},
        {"type octile height 999999 width 1 map ", ". ", 600000},
    };
    static const volatile sig_atomic_t interrupted = 1;
    Monitor monitor = {.interrupted = &interrupted};
    for (size_t i = 0; i < LENGTH_OF(texts); i++) {
        Capture capture;
        FILE *stream = capture_open(&capture);
        fputs(texts[i].start, stream);
        for (size_t k = 0; k < texts[i].pieces; k++)
            fputs(texts[i].piece, stream);
        fputs("?", stream);
        Input input = capture_close(&capture);
        Polygon polygon;
        Error error;
        CHECK(!polygon_parse(&input, (PolygonReadOptions){.monitor = &monitor}, &polygon, &error));
        CHECK_THAT(strcmp(error.message, "interrupted") == 0, "text %zu: %s", i, error.message);
        input_free(&input);
    }
}
