#include "solver/kernel/kernel.h"

#include "check/check.h"
#include "solver/lattice.h"
#include "tests/support/brute.h"
#include "tests/support/polygons.h"
#include "tests/support/test.h"

static const SolveOptions any_squares = {0};

/* Checks the cover, the witnesses and that it is proved minimum, and returns its size. */
static Count checked_minimum(const Polygon *polygon, const SolveOptions *options,
                             Count *witness_count) {
    Error error;
    Solution solution;
    CHECK_OK(kernel_cover(polygon, options, &solution, &error), error);
    CHECK(solution_is_optimal(&solution));
    CHECK_OK(check_squares(polygon, &solution.cover, &error), error);
    CHECK_OK(check_witnesses(polygon, &solution.cover, &error), error);
    if (witness_count)
        *witness_count = cover_witness_count(&solution.cover);
    cover_free(&solution.cover);
    return solution.lower_bound;
}

static void check_against_lattice(const Polygon *polygon, const SolveOptions *options,
                                  size_t round) {
    Error error;
    Solution reference;
    CHECK_OK(lattice_cover(polygon, options, &reference, &error), error);
    Count minimum = checked_minimum(polygon, options, NULL);
    CHECK_THAT(minimum == reference.lower_bound, "round %zu: %d squares, not %d", round,
               (int)minimum, (int)reference.lower_bound);
    cover_free(&reference.cover);
}

/* A closed corridor whose bends are crossings with stubs of `stub` blocks, so that no corner square
 * is forced. Its centre lines lie `across` and `up` apart. */
static Polygon loop_with_stubs(Coord width, Coord stub, Coord across, Coord up) {
    Rect rects[] = {{-stub, 0, across + width + stub, width},
                    {-stub, up, across + width + stub, up + width},
                    {0, -stub, width, up + width + stub},
                    {across, -stub, across + width, up + width + stub}};
    return polygon_from_rects(rects, LENGTH_OF(rects));
}

/* Streets of nearly one width that cross, and end in stubs. */
static Polygon random_streets(Random *random) {
    enum { MOST_STREETS = 3 };
    Coord width = random_between(random, 2, 5), lines[2][MOST_STREETS];
    size_t counts[2];
    for (size_t axis = 0; axis < 2; axis++) {
        counts[axis] = 2 + random_below(random, MOST_STREETS - 1);
        CHECK(2 <= counts[axis] && counts[axis] <= MOST_STREETS);
        for (size_t i = 0; i < counts[axis]; i++)
            lines[axis][i] =
                i ? lines[axis][i - 1] + random_between(random, width + 1, 6 * width) : 0;
    }
    RectList rects = {0};
    for (size_t axis = 0; axis < 2; axis++) {
        for (size_t i = 0; i < counts[axis]; i++) {
            Coord low = lines[axis][i], high = low + width + (random_below(random, 6) == 0);
            Coord from = -random_between(random, 1, 2);
            Coord to = lines[!axis][counts[!axis] - 1] + width + random_between(random, 1, 2);
            array_push(&rects, axis ? (Rect){from, low, to, high} : (Rect){low, from, high, to});
        }
    }
    Polygon polygon = polygon_from_rects(rects.items, rects.count);
    array_free(&rects);
    return polygon;
}

TEST(small_polygons_get_the_minimum_of_brute_force) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(400); round++) {
        Polygon polygon = sample_any(&random, random_between(&random, 2, 10));
        CHECK_THAT(checked_minimum(&polygon, &any_squares, NULL) == brute_minimum(&polygon), "\n%s",
                   sample_picture_text(&polygon));
        polygon_free(&polygon);
    }
}

TEST(stretched_polygons_get_the_minimum_of_the_lattice) {
    Random random = {2};
    for (size_t round = 0; round < test_rounds(200); round++) {
        Polygon polygon = round % 2 ? sample_any(&random, 10) : sample_bitmap(&random, 10, 90);
        sample_stretch(&polygon, &random, random_between(&random, 1, 8));
        check_against_lattice(&polygon, &any_squares, round);
        polygon_free(&polygon);
    }
}

TEST(crossing_streets_get_the_minimum_of_the_lattice) {
    Random random = {3};
    for (size_t round = 0; round < test_rounds(150); round++) {
        Polygon polygon = random_streets(&random);
        sample_move(&polygon, sample_pose(&random));
        check_against_lattice(&polygon, &any_squares, round);
        polygon_free(&polygon);
    }
}

TEST(scaling_changes_no_answer) {
    Random random = {4};
    for (size_t round = 0; round < test_rounds(60); round++) {
        Polygon polygon = round % 2 ? random_streets(&random) : sample_bitmap(&random, 14, 90);
        Count witnesses, scaled_witnesses;
        Count minimum = checked_minimum(&polygon, &any_squares, &witnesses);
        sample_scale(&polygon, 1000000);
        sample_move(&polygon, (Pose){.shift = {7, -11}});
        CHECK_EQUAL(checked_minimum(&polygon, &any_squares, &scaled_witnesses), minimum);
        CHECK_EQUAL(scaled_witnesses, witnesses);
        polygon_free(&polygon);
    }
}

TEST(coordinates_without_a_common_divisor_are_solved) {
    Random random = {5};
    for (size_t round = 0; round < test_rounds(40); round++) {
        Polygon polygon = sample_bitmap(&random, 16, 92);
        sample_stretch(&polygon, &random, INT64_C(1000000000000000));
        Count minimum = checked_minimum(&polygon, &any_squares, NULL);
        sample_move(&polygon, sample_pose(&random));
        CHECK_EQUAL(checked_minimum(&polygon, &any_squares, NULL), minimum);
        polygon_free(&polygon);
    }
}

TEST(each_period_of_a_corridor_on_a_cycle_costs_one_square) {
    const Coord periods = INT64_C(200000000000000);
    for (Coord width = 2; width <= 5; width++) {
        for (Coord rest = 0; rest < width * width; rest++) {
            Coord across = 4 * width + rest % width, up = 4 * width + rest / width;
            Polygon near = loop_with_stubs(width, 1, across, up);
            Polygon far = loop_with_stubs(width, 1, across + periods * width, up + periods * width);
            check_against_lattice(&near, &any_squares, (size_t)rest);
            Count near_witnesses, far_witnesses;
            CHECK_EQUAL(checked_minimum(&far, &any_squares, &far_witnesses),
                        checked_minimum(&near, &any_squares, &near_witnesses) + (Count)4 * periods);
            CHECK_EQUAL(far_witnesses, near_witnesses + (Count)4 * periods);
            polygon_free(&near);
            polygon_free(&far);
        }
    }
}

static void check_restricted(const Polygon *polygon, const SolveOptions *options) {
    int64_t minimum = brute_minimum_with_sides(polygon, options->sides, options->max_side);
    bool (*const coverers[])(const Polygon *, const SolveOptions *, Solution *,
                             Error *) = {kernel_cover, lattice_cover};
    for (size_t i = 0; i < LENGTH_OF(coverers); i++) {
        Error error;
        Solution solution;
        bool ok = coverers[i](polygon, options, &solution, &error);
        CHECK_EQUAL(ok, minimum != BRUTE_NO_COVER);
        if (!ok) {
            CHECK_CONTAINS(error.message, "no square of an allowed side covers the block at (");
            continue;
        }
        CHECK_EQUAL(solution.lower_bound, minimum);
        CHECK(solution_is_optimal(&solution));
        CHECK(brute_squares_are_valid(polygon, &solution.cover));
        CHECK(brute_witnesses_are_valid(polygon, &solution.cover));
        for (size_t k = 0; k < solution.cover.packs.count; k++) {
            Coord side = solution.cover.packs.items[k].side;
            CHECK_EQUAL(sides_largest_within(options, side), side);
        }
        cover_free(&solution.cover);
    }
}

TEST(restricted_sides_get_the_minimum_of_brute_force) {
    Random random = {6};
    for (size_t round = 0; round < test_rounds(200); round++) {
        Polygon polygon = sample_any(&random, 4);
        if (round % 3 == 0)
            sample_scale(&polygon, 2);
        else
            sample_stretch(&polygon, &random, 3);
        SolveOptions options = {.max_side = random_between(&random, 0, 4)};
        for (Coord side = 1; round % 2 && side <= 4; side++)
            if (random_below(&random, 2))
                array_push(&options.sides, side);
        check_restricted(&polygon, &options);
        array_free(&options.sides);
        polygon_free(&polygon);
    }
}

TEST(the_block_that_no_allowed_square_covers_is_named) {
    Polygon polygon = sample_picture("##./###");
    sample_scale(&polygon, 10);
    SolveOptions options = {.sides = {(Coord[]){20}, 1, 1}};
    Error error;
    Solution solution;
    CHECK(!kernel_cover(&polygon, &options, &solution, &error));
    CHECK_EQUAL(error.status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(error.message, "block at (20, 0)");
    polygon_free(&polygon);
}

TEST(a_strip_of_more_small_squares_than_any_model_takes_is_solved) {
    Polygon strip = polygon_from_rects(&(Rect){0, 0, INT64_C(1000000000000001), 3}, 1);
    CHECK_EQUAL(checked_minimum(&strip, &(SolveOptions){.max_side = 2}, NULL), 1000000000000002);
    CHECK_EQUAL(checked_minimum(&strip, &(SolveOptions){.max_side = 3}, NULL), 333333333333334);
    polygon_free(&strip);
}
