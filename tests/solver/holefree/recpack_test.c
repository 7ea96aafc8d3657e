/* The lemmas behind Extend-Partial-Solution against their definitions, and where they fail. */
#include "solver/holefree/recpack.h"

#include "check/check.h"
#include "geometry/sweep.h"
#include "solver/holefree/corner_square.h"
#include "solver/solve.h"
#include "tests/support/brute.h"
#include "tests/support/large_polygons.h"
#include "tests/support/polygons.h"
#include "tests/support/test.h"

static bool rect_equals(Rect a, Rect b) {
    return rect_holds_rect(a, b) && rect_holds_rect(b, a);
}

static Solution solved(const Polygon *polygon) {
    Solution solution;
    Error error;
    CHECK_OK(recpack_cover(polygon, &(SolveOptions){0}, &solution, &error), error);
    CHECK_OK(check_squares(polygon, &solution.cover, &error), error);
    return solution;
}

static int64_t squares_for(const char *picture) {
    Polygon polygon = sample_picture(picture);
    Solution solution = solved(&polygon);
    int64_t count = (int64_t)cover_square_count(&solution.cover);
    CHECK_EQUAL(count, brute_minimum(&polygon));
    cover_free(&solution.cover);
    polygon_free(&polygon);
    return count;
}

TEST(a_convex_vertex_has_one_maximal_square) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(60); round++) {
        Polygon polygon = sample_hole_free(&random, 10);
        SquareList maximal = brute_maximal_squares(&polygon);
        for (size_t vertex = 0; vertex < polygon.points.count; vertex++) {
            if (!polygon_is_convex_at(&polygon, polygon.rings.items[0], vertex))
                continue;
            Rect found = square_rect(corner_square_of_vertex(&polygon, vertex));
            Point at = polygon.points.items[vertex];
            Point block = {at.x - (at.x == found.x1), at.y - (at.y == found.y1)};
            size_t holders = 0;
            for (size_t i = 0; i < maximal.count; i++) {
                bool holds = rect_holds_block(square_rect(maximal.items[i]), block);
                CHECK(holds == rect_equals(square_rect(maximal.items[i]), found));
                holders += holds;
            }
            CHECK_EQUAL(holders, 1);
        }
        array_free(&maximal);
        polygon_free(&polygon);
    }
}

static bool reaches_outside(const Grid *uncovered, Rect rect, Rect inner) {
    for (Coord y = rect.y0; y < rect.y1; y++)
        for (Coord x = rect.x0; x < rect.x1; x++)
            if (grid_has(uncovered, x, y) && !rect_holds_block(inner, (Point){x, y}))
                return true;
    return false;
}

/* Whether some uncovered block of the square has no uncovered neighbour outside it. */
static bool is_unambiguous_by_definition(const Grid *uncovered, SquareList maximal, Square square) {
    Rect rect = square_rect(square);
    Grid simplicial = grid_empty(rect);
    for (Coord y = rect.y0; y < rect.y1; y++)
        for (Coord x = rect.x0; x < rect.x1; x++)
            grid_set(&simplicial, x, y, grid_has(uncovered, x, y));
    for (size_t i = 0; i < maximal.count; i++) {
        Rect other = square_rect(maximal.items[i]);
        if (reaches_outside(uncovered, other, rect))
            grid_set_rect(&simplicial, rect_intersection(other, rect), false);
    }
    bool any = reaches_outside(&simplicial, rect, (Rect){0});
    grid_free(&simplicial);
    return any;
}

/* Checks both lemmas on the current R, and returns any unambiguous square. */
static Square check_lemmas(const PartialSolution *partial, const Grid *uncovered,
                           SquareList maximal, Random *random) {
    SquareList unambiguous = {0};
    for (size_t i = 0; i < maximal.count; i++) {
        bool expected = is_unambiguous_by_definition(uncovered, maximal, maximal.items[i]);
        CHECK_EQUAL(partial_is_unambiguous(partial, maximal.items[i]), expected);
        if (expected)
            array_push(&unambiguous, maximal.items[i]);
    }
    bool any = false;
    for (size_t i = 0; i < partial->candidates.squares.count && !any; i++)
        any =
            is_unambiguous_by_definition(uncovered, maximal, partial->candidates.squares.items[i]);
    CHECK(any && unambiguous.count > 0);
    Square chosen = unambiguous.items[random_below(random, unambiguous.count)];
    array_free(&unambiguous);
    return chosen;
}

static Count add_pack(PartialSolution *partial, Grid *uncovered, Rect rect) {
    partial_add(partial, rect);
    grid_set_rect(uncovered, rect, false);
    return (Count)recpack_filling(rect).across * recpack_filling(rect).up;
}

/* Squares are taken in any order, and rec-packs generated or not, so R is not only one that the
 * algorithm would reach. */
TEST(the_sets_c_and_d_find_unambiguous_squares_for_any_partial_solution) {
    Random random = {2};
    for (size_t round = 0; round < test_rounds(40); round++) {
        Polygon polygon = sample_hole_free(&random, 7);
        sample_stretch(&polygon, &random, random_between(&random, 1, 9));
        SquareList maximal = brute_maximal_squares(&polygon);
        Grid uncovered = grid_of_polygon(&polygon);
        PartialSolution partial = partial_create(&polygon);
        Count squares = 0;
        while (!partial_covers_polygon(&partial)) {
            Square seed = check_lemmas(&partial, &uncovered, maximal, &random);
            squares += add_pack(&partial, &uncovered, square_rect(seed));
            for (int turns = 0; turns < 4; turns++) {
                Rect pack = partial_generate_recpack(&partial, seed, turns);
                if (!rect_is_empty(pack) && random_below(&random, 2))
                    squares += add_pack(&partial, &uncovered, pack);
            }
        }
        CHECK_EQUAL(squares, brute_minimum(&polygon));
        partial_free(&partial);
        grid_free(&uncovered);
        array_free(&maximal);
        polygon_free(&polygon);
    }
}

static void stop_at_corner(Point corner, Rect seed, Coord *end) {
    if (seed.y0 <= corner.y && corner.y <= seed.y1 && corner.x > seed.x1)
        *end = coord_min(*end, corner.x);
}

/* Generate-Rec-pack as printed, for a seed whose edges e1 and e2 exist. */
static Rect generate_as_printed(const PartialSolution *partial, Square square) {
    Rect seed = square_rect(square);
    Coord end = COORD_LIMIT;
    for (size_t i = 0; i < partial->polygon->points.count; i++)
        stop_at_corner(partial->polygon->points.items[i], seed, &end);
    for (size_t i = 0; i < partial->packs.count; i++) {
        Rect pack = partial->packs.items[i];
        stop_at_corner((Point){pack.x0, pack.y0}, seed, &end);
        stop_at_corner((Point){pack.x1, pack.y1}, seed, &end);
    }
    Coord strength = end - seed.x1 <= square.side ? 0 : (end - seed.x1) / square.side;
    return (Rect){seed.x1, seed.y0, seed.x1 + strength * square.side, seed.y1};
}

TEST(the_printed_generation_covers_a_7_by_2_rectangle_with_5_squares) {
    const char *picture = "#######/#######";
    Polygon polygon = sample_picture(picture);
    PartialSolution partial = partial_create(&polygon);
    Square first = {5, 0, 2}, last = {0, 0, 2};
    partial_add(&partial, square_rect(first));
    Rect leftwards = partial_generate_recpack(&partial, first, 2);
    CHECK(rect_equals(leftwards, (Rect){1, 0, 5, 2}));
    partial_add(&partial, leftwards);
    CHECK(partial_is_unambiguous(&partial, last));
    partial_add(&partial, square_rect(last));
    CHECK(partial_covers_polygon(&partial));
    CHECK(rect_equals(generate_as_printed(&partial, last), (Rect){2, 0, 4, 2}));
    CHECK(rect_is_empty(partial_generate_recpack(&partial, last, 0)));
    CHECK_EQUAL(squares_for(picture), 4);
    partial_free(&partial);
    polygon_free(&polygon);
}

TEST(the_printed_generation_leaves_the_polygon_at_a_dead_end) {
    const char *picture = "##..#/#...#/#####";
    Polygon polygon = sample_picture(picture);
    PartialSolution partial = partial_create(&polygon);
    Square seed = {1, 2, 1};
    CHECK(partial_is_unambiguous(&partial, seed));
    partial_add(&partial, square_rect(seed));
    CHECK(rect_equals(generate_as_printed(&partial, seed), (Rect){2, 2, 4, 3}));
    CHECK(rect_is_empty(partial_generate_recpack(&partial, seed, 0)));
    CHECK_EQUAL(squares_for(picture), 10);
    partial_free(&partial);
    polygon_free(&polygon);
}

TEST(a_recpack_may_end_exactly_where_its_strip_ends) {
    Polygon polygon = sample_picture("####/####");
    PartialSolution partial = partial_create(&polygon);
    Square seed = {0, 0, 2};
    partial_add(&partial, square_rect(seed));
    CHECK(rect_is_empty(generate_as_printed(&partial, seed)));
    CHECK(rect_equals(partial_generate_recpack(&partial, seed, 0), (Rect){2, 0, 4, 2}));
    partial_free(&partial);
    polygon_free(&polygon);
}

/* No edge crosses the square's sides, and the hole that it hides is as large as the block that it
 * misses, so the verifier in the proof of membership in NP would accept it. */
TEST(equal_areas_and_uncrossed_sides_do_not_make_a_cover) {
    Polygon polygon = sample_picture("###./#.##/###.");
    Cover cover = {0};
    cover_add_square(&cover, (Square){0, 0, 3});
    CHECK_EQUAL(rects_union_area(&(Rect){0, 0, 3, 3}, 1), polygon_area(&polygon));
    Error error;
    CHECK(!check_squares(&polygon, &cover, &error));
    CHECK_EQUAL(brute_minimum(&polygon), 9);
    cover_free(&cover);
    polygon_free(&polygon);
}

TEST(the_longest_strip_takes_three_recpacks) {
    Polygon strip = polygon_from_rects(&(Rect){-COORD_LIMIT, 0, COORD_LIMIT, 3}, 1);
    Solution solution = solved(&strip);
    CHECK_EQUAL(cover_square_count(&solution.cover), 2 * COORD_LIMIT / 3 + 1);
    CHECK_EQUAL(solution.cover.packs.count, 3);
    cover_free(&solution.cover);
    polygon_free(&strip);
}

TEST(recpack_refuses_too_many_vertices) {
    Polygon polygon = sample_comb(&(Random){1}, RECPACK_VERTEX_LIMIT + 4);
    Solution solution;
    Error error;
    CHECK(!recpack_cover(&polygon, &(SolveOptions){0}, &solution, &error));
    CHECK_EQUAL(error.status, STATUS_LIMIT);
    CHECK_CONTAINS(error.message, "at most 5000 vertices");
    polygon_free(&polygon);
}

TEST(the_three_algorithms_leave_a_valid_cover_when_stopped) {
    const Algorithm algorithms[] = {ALGORITHM_RECPACK, ALGORITHM_KNOBS, ALGORITHM_CHORDAL};
    Polygon polygon = sample_convex(&(Random){1}, 40);
    sig_atomic_t interrupted = 1;
    Monitor monitor = {.interrupted = &interrupted};
    for (size_t i = 0; i < LENGTH_OF(algorithms); i++) {
        SolveOptions options = {.algorithm = algorithms[i], .monitor = &monitor};
        Solution solution;
        Error error;
        CHECK_OK(solve_polygon(&polygon, &options, &solution, &error), error);
        CHECK_OK(check_squares(&polygon, &solution.cover, &error), error);
        CHECK_OK(check_witnesses(&polygon, &solution.cover, &error), error);
        CHECK(solution.lower_bound > 0);
        CHECK_EQUAL(solution.lower_bound, cover_witness_count(&solution.cover));
        cover_free(&solution.cover);
    }
    polygon_free(&polygon);
}
