#include "check/check.h"
#include "check/proof.h"
#include "solver/kernel/kernel.h"
#include "solver/solve.h"
#include "tests/support/capture.h"
#include "tests/support/polygons.h"
#include "tests/support/proofs.h"
#include "tests/support/test.h"

static void check_record(const Polygon *polygon, const SolveOptions *options,
                         const Solution *found) {
    Capture capture;
    proof_record_write(&found->record, found->lower_bound, capture_open(&capture));
    Input proof = capture_close(&capture);
    AllowedSides sides = {options->sides, options->max_side};
    ProvedBound proved;
    Error error;
    CHECK_OK(check_proof(polygon, sides, &proof, NULL, &proved, &error), error);
    CHECK_EQUAL(proved.squares, found->lower_bound);
    input_free(&proof);
}

/* Each model starts from nothing, so that its own cover and bound are seen. Returns how many of
 * them were sparse. */
static size_t check_each_density(const Polygon *polygon, SolveOptions options, bool with_proof) {
    Error error;
    Solution exact;
    CHECK_OK(kernel_cover(polygon, &options, &exact, &error), error);
    options.keeps_record = with_proof;
    Coarse coarse = {{0, 0}, 1, *polygon, options};
    SCOPED(families_free) Families families = families_find(&coarse);
    size_t sparse = 0;
    bool is_done = false;
    for (uint32_t density = 1; !is_done; density *= 2, sparse += !is_done) {
        Solution found = {0};
        array_push(&found.cover.packs, (RecPack){0, 0, 1, COORD_LIMIT, 1});
        CHECK_OK(kernel_improve(&families, density, &found, &is_done, &error), error);
        CHECK_OK(check_squares(polygon, &found.cover, &error), error);
        CHECK_OK(check_witnesses(polygon, &found.cover, &error), error);
        CHECK(found.lower_bound <= exact.lower_bound);
        CHECK(!is_done || solution_is_optimal(&found));
        if (with_proof)
            check_record(polygon, &options, &found);
        solution_free(&found);
    }
    cover_free(&exact.cover);
    return sparse;
}

/* A floor with a grid of racks, all of random measures. */
static Polygon random_floor(Random *random, Coord aisles) {
    Point aisle = {random_between(random, 3, 8), random_between(random, 3, 8)};
    Point pitch = {aisle.x + random_between(random, 1, 30), aisle.y + random_between(random, 1, 9)};
    RectList rects = {0};
    for (Coord i = 0; i < aisles; i++) {
        array_push(&rects, (Rect){i * pitch.x, -1, i * pitch.x + aisle.x, aisles * pitch.y});
        array_push(&rects, (Rect){-1, i * pitch.y, aisles * pitch.x, i * pitch.y + aisle.y});
    }
    Polygon polygon = polygon_from_rects(rects.items, rects.count);
    array_free(&rects);
    return polygon;
}

TEST(sparse_models_of_floors_bound_the_minimum_from_both_sides) {
    Random random = {1};
    size_t sparse = 0;
    for (size_t round = 0; round < test_rounds(40); round++) {
        Polygon polygon = random_floor(&random, random_between(&random, 2, 4));
        sample_move(&polygon, sample_pose(&random));
        sparse += check_each_density(&polygon, (SolveOptions){0}, round % 3 == 0);
        polygon_free(&polygon);
    }
    CHECK(sparse >= 10);
}

TEST(sparse_models_of_plates_bound_the_minimum_from_both_sides) {
    Random random = {2};
    size_t sparse = 0;
    for (size_t round = 0; round < test_rounds(60); round++) {
        Polygon polygon = sample_plate(&random, 8, 12);
        sample_stretch(&polygon, &random, round % 2 ? 3 : 9);
        SolveOptions options = {.max_side = round % 2 ? random_between(&random, 3, 5) : 0};
        sparse += check_each_density(&polygon, options, round % 3 == 0);
        polygon_free(&polygon);
    }
    CHECK(sparse >= 10);
}

TEST(a_model_past_its_limit_leaves_a_cover_and_names_the_limit) {
    Polygon plate = sample_plate(&(Random){3}, 30, 3);
    RectList rects = polygon_to_rects(&plate);
    array_push(&rects, (Rect){30, 0, 30001, 9001});
    Polygon room = polygon_from_rects(rects.items, rects.count);
    array_free(&rects);
    polygon_free(&plate);
    for (Algorithm algorithm = ALGORITHM_LATTICE; algorithm <= ALGORITHM_KERNEL; algorithm++) {
        Error error;
        Solution solution;
        SolveOptions options = {.algorithm = algorithm, .max_side = 3};
        CHECK_OK(solve_polygon(&room, &options, &solution, &error), error);
        CHECK_CONTAINS(solution.limit, "000");
        CHECK_OK(check_squares(&room, &solution.cover, &error), error);
        CHECK(cover_square_count(&solution.cover) < solution.lower_bound * 101 / 100);
        cover_free(&solution.cover);
    }
    polygon_free(&room);
}
