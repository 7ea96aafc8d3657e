/* The lemmas behind Separating-Square-Recursion against brute force, and where they fail. */
#include "solver/holefree/knobs.h"

#include "check/check.h"
#include "solver/holefree/chordal.h"
#include "solver/holefree/corner_square.h"
#include "tests/support/brute.h"
#include "tests/support/large_polygons.h"
#include "tests/support/polygons.h"
#include "tests/support/test.h"

static bool is_corner_of(Square square, Point point) {
    Rect rect = square_rect(square);
    return (point.x == rect.x0 || point.x == rect.x1) && (point.y == rect.y0 || point.y == rect.y1);
}

static void check_is_canonical(const Polygon *polygon) {
    Grid grid = grid_of_polygon(polygon);
    Polygon traced = grid_to_polygon(&grid);
    CHECK_EQUAL(traced.rings.count, 1);
    CHECK_EQUAL(traced.points.count, polygon->points.count);
    polygon_free(&traced);
    grid_free(&grid);
}

static void check_split(const KnobsPiece *whole, size_t vertex, int64_t minimum) {
    KnobsPieceList pieces = {0};
    Square square = piece_split(whole, vertex, &pieces);
    CHECK(2 <= pieces.count && pieces.count <= 12);
    Count squares = 1, area = rect_area(square_rect(square));
    for (size_t i = 0; i < pieces.count; i++) {
        const Polygon *polygon = &pieces.items[i].polygon;
        check_is_canonical(polygon);
        CHECK(polygon->points.count <= whole->polygon.points.count);
        CHECK(polygon_knob_count(polygon) <= polygon_knob_count(&whole->polygon));
        for (size_t j = 0; j < polygon->points.count; j++)
            if (piece_is_non_knob_convex(&pieces.items[i], j))
                CHECK(!rect_holds_rect(square_rect(corner_square_of_vertex(polygon, j)),
                                       square_rect(square)));
        squares += brute_minimum(polygon) - 1;
        area += polygon_area(polygon) - rect_area(square_rect(square));
        piece_free(&pieces.items[i]);
    }
    CHECK_EQUAL(squares, minimum);
    CHECK_EQUAL(area, polygon_area(&whole->polygon));
    array_free(&pieces);
}

TEST(a_separating_square_keeps_the_count_and_adds_no_knob_or_vertex) {
    Random random = {1};
    size_t splits = 0;
    for (size_t round = 0; round < test_rounds(100); round++) {
        Polygon polygon = sample_hole_free(&random, 9);
        sample_stretch(&polygon, &random, random_between(&random, 1, 3));
        int64_t minimum = brute_minimum(&polygon);
        KnobsPiece whole = piece_create(&polygon);
        size_t splits_before = splits;
        for (size_t vertex = 0; vertex < polygon.points.count; vertex++) {
            if (piece_is_non_knob_convex(&whole, vertex)) {
                check_split(&whole, vertex, minimum);
                splits++;
            }
        }
        if (splits == splits_before)
            CHECK(polygon.points.count <= 4 * polygon_knob_count(&polygon) - 4);
        piece_free(&whole);
        polygon_free(&polygon);
    }
    CHECK(splits > 100);
}

static size_t vertex_at(const Polygon *polygon, Point point) {
    size_t vertex = 0;
    while (vertex < polygon->points.count && !point_equals(polygon->points.items[vertex], point))
        vertex++;
    return vertex;
}

/* The paper puts every corner of S that is a vertex of S + Q in a knob. */
TEST(a_corner_of_the_separating_square_can_be_a_concave_vertex) {
    Polygon polygon = sample_picture("##./.##/..#");
    KnobsPiece whole = piece_create(&polygon);
    KnobsPieceList pieces = {0};
    size_t vertex = vertex_at(&polygon, (Point){1, 1});
    CHECK(piece_is_non_knob_convex(&whole, vertex));
    Square square = piece_split(&whole, vertex, &pieces);
    CHECK_EQUAL(pieces.count, 2);
    const Polygon *upper = &pieces.items[1].polygon;
    Point corner = {1, 2};
    CHECK(is_corner_of(square, corner) && vertex_at(upper, corner) < upper->points.count);
    CHECK(!polygon_is_convex_at(upper, upper->rings.items[0], vertex_at(upper, corner)));
    for (size_t i = 0; i < pieces.count; i++)
        piece_free(&pieces.items[i]);
    array_free(&pieces);
    piece_free(&whole);
    polygon_free(&polygon);
}

TEST(orthogonally_convex_polygons_have_four_knobs_and_the_minimum_of_chordal) {
    Random random = {2};
    for (size_t round = 0; round < test_rounds(5); round++) {
        Polygon polygon = sample_convex(&random, 4 + random_below(&random, 300));
        CHECK_EQUAL(polygon_knob_count(&polygon), 4);
        Solution knobs, chordal;
        Error error;
        CHECK_OK(knobs_cover(&polygon, &(SolveOptions){0}, &knobs, &error), error);
        CHECK_OK(check_squares(&polygon, &knobs.cover, &error), error);
        CHECK_OK(chordal_cover(&polygon, &(SolveOptions){0}, &chordal, &error), error);
        CHECK_EQUAL(cover_square_count(&knobs.cover), chordal.lower_bound);
        cover_free(&knobs.cover);
        cover_free(&chordal.cover);
        polygon_free(&polygon);
    }
}

TEST(the_separating_square_may_be_nearly_as_large_as_the_plane) {
    Polygon polygon = sample_picture("#../##./###");
    for (size_t i = 0; i < polygon.points.count; i++) {
        const Coord stretched[] = {-COORD_LIMIT, 1 - COORD_LIMIT, COORD_LIMIT - 1, COORD_LIMIT};
        Point *point = &polygon.points.items[i];
        *point = (Point){stretched[point->x], stretched[point->y]};
    }
    Solution solution;
    Error error;
    CHECK_OK(knobs_cover(&polygon, &(SolveOptions){0}, &solution, &error), error);
    CHECK_OK(check_squares(&polygon, &solution.cover, &error), error);
    CHECK_EQUAL(cover_square_count(&solution.cover), 3);
    cover_free(&solution.cover);
    polygon_free(&polygon);
}
