#include "solver/holefree/peel.h"

#include "check/check.h"
#include "solver/holefree/peel_axis.h"
#include "tests/support/brute.h"
#include "tests/support/large_polygons.h"
#include "tests/support/polygons.h"
#include "tests/support/test.h"

/* Equal numbers of checked squares and witnesses prove the minimum, which is returned. */
static Count proved_minimum(const Polygon *polygon) {
    Solution solution;
    Error error;
    CHECK_OK(peel_cover(polygon, &(SolveOptions){0}, &solution, &error), error);
    CHECK_OK(check_squares(polygon, &solution.cover, &error), error);
    CHECK_OK(check_witnesses(polygon, &solution.cover, &error), error);
    Count squares = cover_square_count(&solution.cover);
    CHECK_EQUAL(cover_witness_count(&solution.cover), squares);
    CHECK_EQUAL(solution.lower_bound, squares);
    CHECK(solution.cover.packs.count <= polygon->points.count - 2); /* observed, not proved */
    cover_free(&solution.cover);
    return squares;
}

static void check_minimum(Polygon polygon, Count minimum) {
    CHECK_EQUAL(proved_minimum(&polygon), minimum);
    polygon_free(&polygon);
}

TEST(a_long_strip_is_one_rec_pack_and_one_square) {
    Polygon strip = polygon_from_rects(&(Rect){0, 0, 1000000000000000, 3}, 1);
    Solution solution;
    Error error;
    CHECK_OK(peel_cover(&strip, &(SolveOptions){0}, &solution, &error), error);
    CHECK_EQUAL(solution.cover.packs.count, 2);
    CHECK_EQUAL(solution.cover.witnesses.count, 2);
    cover_free(&solution.cover);
    check_minimum(strip, 333333333333334);
}

TEST(a_corridor_that_narrows_by_steps_takes_two_rec_packs_for_each) {
    Rect steps[] = {{0, 0, 9, 4}, {9, 0, 16, 3}, {16, 0, 21, 2}};
    Polygon taper = polygon_from_rects(steps, LENGTH_OF(steps));
    Solution solution;
    Error error;
    CHECK_OK(peel_cover(&taper, &(SolveOptions){0}, &solution, &error), error);
    CHECK_EQUAL(solution.cover.packs.count, taper.points.count - 2);
    cover_free(&solution.cover);
    check_minimum(taper, 9);
}

TEST(coordinates_may_span_the_whole_range) {
    const Coord far = COORD_LIMIT;
    Rect cross[] = {{-far, 0, far, 1}, {0, -far, 1, far}};
    check_minimum(polygon_from_rects(cross, 2), (Count)4 * far - 1);
    Rect rooms[] = {{-far, -far, far - 1, far - 1}, {1 - far, 1 - far, far, far}};
    check_minimum(polygon_from_rects(rooms, 2), 2);
}

TEST(a_component_may_touch_itself_at_a_corner) {
    check_minimum(sample_picture("##./#.#/###"), 7);
}

TEST(necks_that_no_maximal_square_passes_are_crossed) {
    check_minimum(sample_picture(".##/###/##."), 2);
    check_minimum(sample_picture("..##/####/##.."), 2);
    check_minimum(sample_picture("..###/#####/#####/###.."), 2);
}

TEST(small_polygons_get_the_minimum_of_brute_force) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(400); round++) {
        Polygon polygon = sample_hole_free(&random, random_between(&random, 1, 9));
        check_minimum(polygon, brute_minimum(&polygon));
    }
}

TEST(moving_and_scaling_keep_the_proved_minimum) {
    Random random = {2};
    for (size_t round = 0; round < test_rounds(500); round++) {
        Polygon polygon = sample_hole_free(&random, random_between(&random, 4, 24));
        sample_stretch(&polygon, &random, round % 5 == 4 ? 1000000 : 1 + (Coord)round % 5);
        Count minimum = proved_minimum(&polygon);
        sample_move(&polygon, sample_pose(&random));
        sample_scale(&polygon, round % 2 ? 1000000000 : 1);
        check_minimum(polygon, minimum);
    }
}

TEST(large_polygons_get_a_proved_minimum) {
    const char *names[] = {"comb", "spiral", "staircase", "convex", "random"};
    Random random = {3};
    for (size_t round = 0; round < test_rounds(20); round++) {
        Polygon polygon = sample_named(names[round % LENGTH_OF(names)], &random, 1500);
        sample_move(&polygon, sample_pose(&random));
        CHECK(proved_minimum(&polygon) > 0);
        polygon_free(&polygon);
    }
}

/* Each new square overlaps an old one, so that many reach into each other from all sides. */
static Polygon heap_of_squares(Random *random, size_t count, Coord largest) {
    RectList squares = {0};
    Rect old = {0, 0, largest, largest};
    for (size_t i = 0; i < count; i++) {
        array_push(&squares, old);
        old = squares.items[random_below(random, squares.count)];
        Coord side = random_between(random, 1, random_between(random, 1, largest));
        old = square_rect((Square){random_between(random, old.x0 - side + 1, old.x1 - 1),
                                   random_between(random, old.y0 - side + 1, old.y1 - 1), side});
    }
    Polygon polygon = polygon_from_rects(squares.items, squares.count);
    array_free(&squares);
    polygon.rings.count = 1;
    polygon.points.count = polygon.rings.items[0].count;
    return polygon;
}

TEST(heaps_of_overlapping_squares_get_a_proved_minimum) {
    Random random = {4};
    for (size_t round = 0; round < test_rounds(1000); round++) {
        Polygon polygon = heap_of_squares(&random, 2 + round % 60, random_between(&random, 2, 30));
        CHECK(proved_minimum(&polygon) > 0);
        polygon_free(&polygon);
    }
}

/* In a tree, a set of nodes is connected exactly when it has one edge fewer than nodes. */
static Coord pieces_over_block(const PeelAxis *axis, Point block) {
    Coord pieces = 0;
    for (size_t i = 0; i < axis->families.count; i++)
        pieces += rect_holds_block(axis->families.items[i], block);
    for (size_t i = 0; i < axis->links.count; i++) {
        AxisLink link = axis->links.items[i];
        Rect a = family_member(axis->families.items[link.family[0]], link.offset[0]);
        Rect b = family_member(axis->families.items[link.family[1]], link.offset[1]);
        pieces -= rect_holds_block(rect_intersection(a, b), block);
    }
    return pieces;
}

TEST(the_squares_over_each_block_are_connected_in_the_axis) {
    Random random = {5};
    for (size_t round = 0; round < test_rounds(300); round++) {
        Polygon polygon =
            round % 2 ? sample_hole_free(&random, 14) : heap_of_squares(&random, 30, 8);
        PeelAxis axis = axis_of_component(&polygon);
        CHECK_EQUAL(axis.links.count + 1, axis.families.count);
        Grid grid = grid_of_polygon(&polygon);
        for (Coord y = grid.box.y0; y < grid.box.y1; y++)
            for (Coord x = grid.box.x0; x < grid.box.x1; x++)
                CHECK_EQUAL(pieces_over_block(&axis, (Point){x, y}), grid_has(&grid, x, y));
        grid_free(&grid);
        axis_free(&axis);
        polygon_free(&polygon);
    }
}

static bool peel_and_drop(void *polygon, Error *error) {
    SCOPED(solution_free) Solution solution = {0};
    return peel_cover(polygon, &(SolveOptions){0}, &solution, error);
}

TEST(an_interrupt_stops_it) {
    Polygon polygon = sample_picture("##/#.");
    volatile sig_atomic_t interrupted = 1;
    Monitor monitor = {.interrupted = &interrupted};
    Error error;
    CHECK(!memory_guard_until_stopped(&monitor, peel_and_drop, &polygon, &error));
    CHECK_EQUAL(error.status, STATUS_LIMIT);
    polygon_free(&polygon);
}
