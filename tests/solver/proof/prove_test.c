#include "solver/solve.h"

#include <string.h>

#include "geometry/formats/wkt.h"
#include "tests/support/brute.h"
#include "tests/support/capture.h"
#include "tests/support/polygons.h"
#include "tests/support/proofs.h"
#include "tests/support/reductions.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

TEST(small_polygons_are_proved_to_need_what_brute_force_needs) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(200); round++) {
        Polygon polygon = round % 2 ? sample_any(&random, 8) : sample_plate(&random, 8, 8);
        Coord sides[] = {1, random_between(&random, 2, 4)};
        SolveOptions options = {.algorithm = round % 5 ? ALGORITHM_AUTO : ALGORITHM_LATTICE,
                                .sides = {sides, round % 7 ? 0 : 2, 0},
                                .max_side = random_between(&random, 0, 3),
                                .engine = round % 3 == 0 && engine_is_built(ENGINE_CADICAL)
                                              ? ENGINE_CADICAL
                                              : ENGINE_AUTO};
        Proved proved = prove_polygon(polygon, &options);
        CHECK_EQUAL(proved.solution.lower_bound,
                    brute_minimum_with_sides(&polygon, options.sides, options.max_side));
        proved_free(&proved);
    }
}

TEST(both_engines_prove_the_same_minima) {
    Random random = {5};
    for (size_t round = 0; round < test_rounds(6) && engine_is_built(ENGINE_CADICAL); round++) {
        Proved first = prove_plate_with_gap(&random, 26, 1 + round % 2);
        Proved second = prove_polygon(
            first.polygon, &(SolveOptions){.max_side = first.max_side, .engine = ENGINE_CADICAL});
        first.polygon = (Polygon){0};
        CHECK(solution_is_optimal(&second.solution));
        CHECK_EQUAL(second.solution.lower_bound, first.solution.lower_bound);
        proved_free(&first);
        proved_free(&second);
    }
}

TEST(stretched_and_scaled_plates_keep_their_minimum_with_a_proof) {
    Random random = {2};
    for (size_t round = 0; round < test_rounds(40); round++) {
        Polygon polygon = sample_plate(&random, 14, 12);
        if (round % 2)
            sample_stretch(&polygon, &random, 4);
        sample_scale(&polygon, round % 4 ? 1 : 30);
        sample_move(&polygon, sample_pose(&random));
        Solution plain;
        Error error;
        CHECK_OK(solve_polygon(&polygon, &(SolveOptions){0}, &plain, &error), error);
        Proved proved = prove_polygon(polygon, &(SolveOptions){0});
        CHECK_EQUAL(proved.solution.lower_bound, plain.lower_bound);
        cover_free(&plain.cover);
        proved_free(&proved);
    }
}

static int64_t minimum_by_cbc(const Proved *proved) {
    FILE *stream = fopen("p.wkt", "w");
    CHECK(stream);
    wkt_write(&proved->polygon, stream);
    fclose(stream);
    return run_integer(shell_ok("sqcover export p.wkt --max-side %1$d --to lp -o p.lp -q >log && "
                                "cbc p.lp solve solution p.sol >log && grep -q ^Optimal p.sol && "
                                "sqcover check p.wkt p.sol --max-side %1$d --json",
                                proved->max_side ? (int)proved->max_side : 1000),
                       "squares");
}

TEST(minima_that_need_search_are_those_of_cbc) {
    Random random = {3};
    for (size_t round = 0; round < test_rounds(10); round++) {
        Proved proved = round < SMALL_GAP_COUNT ? prove_small_gap(round)
                                                : prove_plate_with_gap(&random, 26, 1 + round % 2);
        Solution plain;
        Error error;
        CHECK_OK(solve_polygon(&proved.polygon, &(SolveOptions){.max_side = proved.max_side},
                               &plain, &error),
                 error);
        int64_t minimum = minimum_by_cbc(&proved);
        CHECK(solution_is_optimal(&proved.solution) && solution_is_optimal(&plain));
        CHECK_EQUAL(proved.solution.lower_bound, minimum);
        CHECK_EQUAL(plain.lower_bound, minimum);
        cover_free(&plain.cover);
        proved_free(&proved);
    }
}

TEST(three_contradictions_are_proved_to_cost_three_squares) {
    Reduction reduction =
        reduction_of_dimacs("1 0 -1 0 2 0 -2 0 3 0 -3 0 1 2 3 0 -1 -2 -3 0", "paper");
    Proved proved = prove_polygon(reduction.polygon, &(SolveOptions){0});
    reduction.polygon = (Polygon){0};
    CHECK_EQUAL(proved.solution.lower_bound, reduction.counts.target + 3);
    proved_free(&proved);
    reduction_free(&reduction);
}

TEST(a_run_that_is_stopped_proves_the_bound_that_it_reports) {
    const volatile sig_atomic_t interrupted = 1;
    for (int calls = 0; calls < 4; calls++) {
        Patience patience = {.reports_left = (size_t)(calls ? calls - 1 : 0)};
        SolveOptions options = {.max_side = 3,
                                .monitor = calls ? NULL : &(Monitor){.interrupted = &interrupted},
                                .patience = &patience};
        Proved proved = prove_polygon(sample_plate(&(Random){4}, 70, 2), &options);
        CHECK(proved.solution.lower_bound > 0 && !solution_is_optimal(&proved.solution));
        proved_free(&proved);
    }
}

TEST(witnesses_prove_a_minimum_at_any_size_and_for_any_algorithm) {
    for (Algorithm algorithm = ALGORITHM_AUTO; algorithm <= ALGORITHM_KNOBS; algorithm++) {
        Polygon strip = polygon_from_rects(&(Rect){0, 0, 3000000000000001, 3}, 1);
        Proved proved = prove_polygon(strip, &(SolveOptions){.algorithm = algorithm});
        CHECK_EQUAL(proved.solution.lower_bound, 1000000000000001);
        proved_free(&proved);
    }
}

TEST(past_the_limit_on_the_area_the_proof_says_that_it_shows_less) {
    Reduction reduction = reduction_of_dimacs("1 2 0 -1 2 0 1 -2 0 -1 -2 0", "paper");
    sample_scale(&reduction.polygon, 1000);
    Capture capture;
    Solution solution;
    Count shown;
    Error error;
    CHECK_OK(solve_with_proof(&reduction.polygon, &(SolveOptions){0}, &solution,
                              capture_open(&capture), &shown, &error),
             error);
    Input proof = capture_close(&capture);
    CHECK_EQUAL(shown, reduction.counts.target);
    CHECK(!proof_is_whole(&solution, shown, &error) && error.status == STATUS_LIMIT);
    input_free(&proof);
    cover_free(&solution.cover);
    reduction_free(&reduction);
}
