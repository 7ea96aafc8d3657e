#include "geometry/formats/snap.h"

#include <stdio.h>
#include <string.h>

#include "geometry/formats/polygon_file.h"
#include "tests/support/capture.h"
#include "tests/support/polygons.h"
#include "tests/support/reading.h"
#include "tests/support/test.h"

typedef struct {
    double x, y, pixel;
    bool is_single;
} Transform;

typedef enum { SHORTEST, QGIS, SAVETXT, GDAL, STYLES } Style;

static void print_number(FILE *stream, double value, Style style) {
    if (style == QGIS)
        fprintf(stream, " %.17f", value);
    else if (style == SAVETXT)
        fprintf(stream, " %.18e", value);
    else
        fprintf(stream, " %.*g", style == GDAL ? 15 : 17, value);
}

static double transformed(Transform transform, double origin, Coord pixels) {
    double value = origin + transform.pixel * (double)pixels;
    return transform.is_single ? (double)(float)value : value;
}

static Input noisy_wkt(const Polygon *pixels, Transform transform, Style style) {
    Capture capture;
    FILE *stream = capture_open(&capture);
    for (size_t r = 0; r < pixels->rings.count; r++) {
        Ring ring = pixels->rings.items[r];
        fputs(r == 0 ? "MULTIPOLYGON (((" : ring.is_hole ? "), (" : ")), ((", stream);
        for (size_t i = 0; i < ring.count; i++) {
            Point point = pixels->points.items[ring.first + i];
            fputs(i ? "," : "", stream);
            print_number(stream, transformed(transform, transform.x, point.x), style);
            print_number(stream, transformed(transform, transform.y, point.y), style);
        }
    }
    fputs(")))", stream);
    return capture_close(&capture);
}

/* Moves the polygon to the origin, and shrinks it as far as integers allow. */
static void normalise(Polygon *polygon) {
    Rect box = polygon_bounds(polygon);
    sample_move(polygon, (Pose){.shift = {-box.x0, -box.y0}});
    Coord step = 0;
    for (size_t i = 0; i < 2 * polygon->points.count; i++) {
        Point point = polygon->points.items[i / 2];
        for (Coord rest = i % 2 ? point.y : point.x; rest > 0;) {
            Coord remainder = step % rest;
            step = rest;
            rest = remainder;
        }
    }
    for (size_t i = 0; step > 0 && i < polygon->points.count; i++) {
        polygon->points.items[i].x /= step;
        polygon->points.items[i].y /= step;
    }
    polygon->decimals = 0;
}

TEST(outlines_that_went_through_floats_have_the_shape_of_their_pixels) {
    static const Transform transforms[] = {
        {0, 0, 0.1, false},
        {-0.7, -0.35, 0.05, false},
        {-51.224998, -51.224998, 0.05, false},
        {500000.3, 4000000.7, 0.05, false},
        {500000.123456, 9000000.6543219876, 0.3, false},
        {-122.41941550000001, 37.774929512345678, 1.0 / 3600, false},
        {0, 0, 1.0 / 3, false},
        {1.4142135623730951, 2.7182818284590451, 0.3048, false},
        {0, 0, 7e-9, false},
        {0, -1, 0.1, true},
    };
    Random random = {1};
    size_t snapped = 0, rounds = test_rounds(800);
    for (size_t round = 0; round < rounds; round++) {
        Polygon pixels = sample_any(&random, random_between(&random, 2, 12));
        sample_stretch(&pixels, &random, random_between(&random, 1, 9));
        Input input =
            noisy_wkt(&pixels, transforms[round / STYLES % LENGTH_OF(transforms)], round % STYLES);
        Polygon polygon;
        Notes notes;
        Monitor monitor = notes_monitor(&notes);
        Error error;
        CHECK_THAT(
            polygon_parse(&input, (PolygonReadOptions){.monitor = &monitor}, &polygon, &error),
            "round %zu: %s", round, error.message);
        normalise(&pixels);
        normalise(&polygon);
        CHECK_THAT(polygons_are_equal(&pixels, &polygon), "round %zu: %s", round, input.bytes);
        snapped += strstr(notes.text, "snapped to it") != NULL;
        polygon_free(&pixels);
        polygon_free(&polygon);
        input_free(&input);
    }
    CHECK(snapped > rounds / 2);
}

static void check_box(const char *width, const char *height, const char *read_width,
                      const char *note) {
    char *text = memory_format("0 0\n%s 0\n%s %s\n0 %s\n", width, width, height, height);
    char *wkt = memory_format("POLYGON ((0 0, %s 0, %s %s, 0 %s, 0 0))", read_width, read_width,
                              height, height);
    check_reads_as(text, wkt);
    check_noted(text, note);
    memory_free(text);
    memory_free(wkt);
}

TEST(only_noise_moves) {
    check_box("0.30000000000000004", "0.1", "0.3", "a grid of step 0.1, and are snapped");
    check_box("99.9999999999986", "2", "100", "a grid of step 1, and are snapped");
    check_box("0.3000001", "0.1", "0.3000001", NULL);
    check_box("0.00001", "10000000000", "0.00001", NULL);
    check_box("0.0001220703125", "0.25", "0.0001220703125", NULL);
    check_box("0.3000000000004", "0.1", "0.3000000000004", "fit no grid");
    check_box("1.4142135623730951", "1", "1.4142135623730951", "fit no grid");
}

TEST(noise_makes_no_slanted_edge_and_no_gap) {
    check_reads_as("POLYGON ((5.551115123125783e-17 0, 0.30000000000000004 0, 0.3 0.1, 0 0.1))\n"
                   "POLYGON ((0.29999999999999993 0, 0.5 0, 0.5 0.1, 0.29999999999999993 0.1))",
                   "POLYGON ((0 0, 0.5 0, 0.5 0.1, 0 0.1, 0 0))");
}

TEST(a_sliver_of_noise_is_read_exactly_with_a_warning) {
    const char *sliver =
        "POLYGON ((0.3 0, 0.30000000000000004 0, 0.30000000000000004 1, 0.3 1, 0.3 0))";
    check_reads_as(sliver, sliver);
    check_noted(sliver, "are read exactly, since snapping them fails");
}
