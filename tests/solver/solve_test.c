#include "solver/solve.h"

#include "geometry/check.h"
#include "tests/support/brute.h"
#include "tests/support/polygons.h"
#include "tests/support/test.h"

static const char ring_and_bar[] = "###.##/#.#.##/###.##";

TEST(names_lead_back_to_their_algorithms) {
    Algorithm found;
    for (Algorithm algorithm = ALGORITHM_AUTO; algorithm <= ALGORITHM_KERNEL; algorithm++)
        CHECK(algorithm_from_name(algorithm_name(algorithm), &found) && found == algorithm);
    CHECK(!algorithm_from_name("Peel", &found));
}

TEST(auto_joins_the_answers_of_all_components) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(200); round++) {
        Polygon polygon = sample_any(&random, 10);
        Error error;
        Solution solution;
        CHECK_OK(solve_polygon(&polygon, &(SolveOptions){0}, &solution, &error), error);
        CHECK_EQUAL(solution.lower_bound, brute_minimum(&polygon));
        CHECK_EQUAL(solution.algorithm,
                    polygon_hole_count(&polygon) ? ALGORITHM_KERNEL : ALGORITHM_PEEL);
        CHECK(solution_is_optimal(&solution));
        CHECK(brute_squares_are_valid(&polygon, &solution.cover));
        CHECK(brute_witnesses_are_valid(&polygon, &solution.cover));
        cover_free(&solution.cover);
        polygon_free(&polygon);
    }
}

TEST(hole_free_algorithms_refuse_holes_and_restricted_sides) {
    Polygon holed = sample_picture(ring_and_bar), plain = sample_picture("##/##");
    for (Algorithm algorithm = ALGORITHM_PEEL; algorithm <= ALGORITHM_CHORDAL; algorithm++) {
        Error error;
        Solution solution;
        SolveOptions options = {.algorithm = algorithm};
        CHECK(!solve_polygon(&holed, &options, &solution, &error));
        CHECK_EQUAL(error.status, STATUS_BAD_INPUT);
        CHECK_CONTAINS(error.message, "only polygons without holes");
        options.max_side = 1;
        CHECK(!solve_polygon(&plain, &options, &solution, &error));
        CHECK_CONTAINS(error.message, "cannot restrict the sides");
    }
    polygon_free(&holed);
    polygon_free(&plain);
}

TEST(every_algorithm_covers_the_empty_polygon) {
    for (Algorithm algorithm = ALGORITHM_AUTO; algorithm <= ALGORITHM_KERNEL; algorithm++) {
        Error error;
        Solution solution;
        SolveOptions options = {.algorithm = algorithm};
        CHECK_OK(solve_polygon(&(Polygon){0}, &options, &solution, &error), error);
        CHECK(solution.lower_bound == 0 && solution_is_optimal(&solution));
        cover_free(&solution.cover);
    }
}

TEST(every_algorithm_has_a_valid_cover_and_bound_when_stopped) {
    const volatile sig_atomic_t interrupted = 1;
    Monitor monitor = {.interrupted = &interrupted};
    Random random = {2};
    for (size_t round = 0; round < test_rounds(140); round++) {
        SolveOptions options = {.algorithm = round % (ALGORITHM_KERNEL + 1), .monitor = &monitor};
        bool takes_any =
            options.algorithm == ALGORITHM_AUTO || options.algorithm >= ALGORITHM_LATTICE;
        options.max_side = takes_any && round % 2 ? 2 : 0;
        Polygon polygon = takes_any ? sample_any(&random, 8) : sample_hole_free(&random, 8);
        Error error;
        Solution solution;
        CHECK_OK(solve_polygon(&polygon, &options, &solution, &error), error);
        CHECK_OK(check_squares(&polygon, &solution.cover, &error), error);
        CHECK_OK(check_witnesses(&polygon, &solution.cover, &error), error);
        int64_t minimum = brute_minimum_with_sides(&polygon, options.sides, options.max_side);
        CHECK(0 < solution.lower_bound && solution.lower_bound <= minimum);
        CHECK(minimum <= cover_square_count(&solution.cover));
        cover_free(&solution.cover);
        polygon_free(&polygon);
    }
}
