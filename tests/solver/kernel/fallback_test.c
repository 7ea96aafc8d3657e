#include "check/check.h"
#include "solver/kernel/kernel.h"
#include "solver/solve.h"
#include "tests/support/brute.h"
#include "tests/support/polygons.h"
#include "tests/support/proofs.h"
#include "tests/support/test.h"

TEST(a_rough_cover_and_its_bound_enclose_the_minimum_of_brute_force) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(400); round++) {
        Polygon polygon = sample_any(&random, round % 2 ? 4 : 10);
        SolveOptions options = {0};
        Coord sides[] = {random_between(&random, 1, 2), 3};
        if (round % 2) {
            sample_stretch(&polygon, &random, 3);
            options.max_side = random_between(&random, 0, 4);
            options.sides = (CoordList){sides, round % 3 ? 0 : 2, 0};
        }
        int64_t minimum = brute_minimum_with_sides(&polygon, options.sides, options.max_side);
        Error error;
        Solution solution;
        bool ok = kernel_cover_roughly(&polygon, &options, &solution, &error);
        CHECK_EQUAL(ok, minimum != BRUTE_NO_COVER);
        if (ok) {
            CHECK(brute_squares_are_valid(&polygon, &solution.cover));
            CHECK(brute_witnesses_are_valid(&polygon, &solution.cover));
            CHECK(0 < solution.lower_bound && solution.lower_bound <= minimum);
            CHECK(cover_square_count(&solution.cover) <= 2 * (Count)minimum);
        }
        for (size_t i = 0; i < solution.cover.packs.count; i++) {
            Coord side = solution.cover.packs.items[i].side;
            CHECK_EQUAL(sides_largest_within(&options, side), side);
        }
        cover_free(&solution.cover);
        polygon_free(&polygon);
    }
}

TEST(a_rough_cover_takes_lengths_of_any_size) {
    Random random = {2};
    for (size_t round = 0; round < test_rounds(60); round++) {
        Polygon polygon = sample_plate(&random, 12, 10);
        sample_stretch(&polygon, &random, round % 2 ? 20 : INT64_C(1000000000000000));
        Error error;
        Solution solution;
        CHECK_OK(kernel_cover_roughly(&polygon, &(SolveOptions){0}, &solution, &error), error);
        CHECK_OK(check_squares(&polygon, &solution.cover, &error), error);
        CHECK_OK(check_witnesses(&polygon, &solution.cover, &error), error);
        CHECK_EQUAL(cover_witness_count(&solution.cover), solution.lower_bound);
        cover_free(&solution.cover);
        polygon_free(&polygon);
    }
}

TEST(a_floor_of_racks_is_covered_within_a_twentieth_without_a_model) {
    enum { ACROSS = 36, UP = 64, PITCH_X = 1301, PITCH_Y = 437, AISLE_X = 201, AISLE_Y = 187 };
    RectList aisles = {0};
    for (Coord x = 0; x <= ACROSS * (Coord)PITCH_X; x += PITCH_X)
        array_push(&aisles, (Rect){x, 0, x + AISLE_X, UP * PITCH_Y + AISLE_Y});
    for (Coord y = 0; y <= UP * (Coord)PITCH_Y; y += PITCH_Y)
        array_push(&aisles, (Rect){0, y, ACROSS * PITCH_X + AISLE_X, y + AISLE_Y});
    Polygon floor = polygon_from_rects(aisles.items, aisles.count);
    Error error;
    Solution solution;
    CHECK_OK(kernel_cover_roughly(&floor, &(SolveOptions){0}, &solution, &error), error);
    CHECK_OK(check_squares(&floor, &solution.cover, &error), error);
    CHECK_OK(check_witnesses(&floor, &solution.cover, &error), error);
    CHECK(20 * cover_square_count(&solution.cover) <= 21 * solution.lower_bound);
    cover_free(&solution.cover);
    polygon_free(&floor);
    array_free(&aisles);
}

TEST(a_cover_of_too_many_rows_is_refused) {
    Polygon room = polygon_from_rects(&(Rect){0, 0, 3000001, 3000001}, 1);
    Error error;
    Solution solution;
    CHECK(!solve_polygon(&room, &(SolveOptions){.max_side = 2}, &solution, &error));
    CHECK_EQUAL(error.status, STATUS_LIMIT);
    CHECK_CONTAINS(error.message, "allow larger sides");
    polygon_free(&room);
}

static Polygon disc(Coord radius) {
    RectList rows = {0};
    for (Coord y = -radius; y <= radius; y++) {
        Coord half = radius;
        while (half * half + y * y > radius * radius)
            half--;
        array_push(&rows, (Rect){-half, y, half + 1, y + 1});
    }
    return polygon_from_freed_rects(&rows);
}

TEST(small_squares_in_a_round_room_leave_few_slivers) {
    Polygon room = disc(100);
    Error error;
    Solution solution;
    CHECK_OK(kernel_cover_roughly(&room, &(SolveOptions){.max_side = 8}, &solution, &error), error);
    CHECK_OK(check_squares(&room, &solution.cover, &error), error);
    CHECK(4 * cover_square_count(&solution.cover) <= 5 * solution.lower_bound);
    cover_free(&solution.cover);
    polygon_free(&room);
}

/* Interrupts the job when it asks for the so-manyth time, and counts how often it asks again. */
typedef struct {
    int64_t polls_left;
    volatile sig_atomic_t interrupted;
} Countdown;

static void count_down(void *context) {
    Countdown *countdown = context;
    countdown->interrupted = --countdown->polls_left < 0;
}

static void run_out_of_memory(void *polls_left) {
    if ((*(int *)polls_left)-- == 0)
        memory_exhausted();
}

TEST(a_run_without_memory_at_any_poll_has_a_cover_and_proves_its_bound) {
    Count rough_bound = 0, late_bound = 0;
    bool is_whole = false;
    for (int poll = 0; !is_whole; poll += 2) {
        int polls_left = poll;
        Error error;
        SolveOptions options = {.max_side = 3,
                                .monitor =
                                    &(Monitor){.context = &polls_left, .poll = run_out_of_memory},
                                .patience = &(Patience){.reports_left = 2}};
        Proved proved = prove_polygon(disc(24), &options);
        CHECK_OK(check_squares(&proved.polygon, &proved.solution.cover, &error), error);
        CHECK_TEXT(proved.solution.limit, polls_left < 0 ? "out of memory" : "");
        is_whole = !proved.solution.met_limit;
        late_bound = is_whole ? late_bound : proved.solution.lower_bound;
        rough_bound = poll ? rough_bound : proved.solution.lower_bound;
        proved_free(&proved);
    }
    CHECK(rough_bound < late_bound); /* a late lack keeps what earlier stages found */
}

TEST(a_run_that_is_stopped_at_any_poll_has_a_cover_and_proves_its_bound) {
    enum { LAST_POLL = 100, MOST_LATER_POLLS = 12 };
    bool has_weights = false;
    for (int64_t poll = 0; poll < LAST_POLL && !has_weights; poll++) {
        Countdown countdown = {poll, 0};
        Monitor monitor = {
            .context = &countdown, .interrupted = &countdown.interrupted, .poll = count_down};
        SolveOptions options = {.algorithm = poll % 4 ? ALGORITHM_AUTO : ALGORITHM_LATTICE,
                                .max_side = 3,
                                .monitor = &monitor};
        Proved proved = prove_polygon(disc(24), &options);
        Error error;
        CHECK_OK(check_squares(&proved.polygon, &proved.solution.cover, &error), error);
        CHECK(2 * cover_square_count(&proved.solution.cover) < 3 * proved.solution.lower_bound);
        CHECK(countdown.polls_left >= -MOST_LATER_POLLS);
        has_weights |= proved.solution.methods & METHOD_WEIGHTS;
        proved_free(&proved);
    }
    CHECK(has_weights);
}
