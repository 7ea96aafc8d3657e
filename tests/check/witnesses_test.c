#include "check/check.h"

#include <string.h>

#include "geometry/decimal.h"
#include "solver/solve.h"
#include "tests/support/brute.h"
#include "tests/support/polygons.h"
#include "tests/support/test.h"

static const Coord LONG = 1000000000000000;

static Polygon rectangle(Coord width, Coord height) {
    return polygon_from_rects(&(Rect){0, 0, width, height}, 1);
}

/* The message, which is empty if the runs are valid. */
static Error verdict(const Polygon *polygon, WitnessRun *runs, size_t count) {
    Error error = {0};
    bool valid = check_witnesses(polygon, &(Cover){.witnesses = {runs, count, count}}, &error);
    CHECK_EQUAL(error.status, valid ? STATUS_OK : STATUS_CHECK_FAILED);
    CHECK_EQUAL(error.place_count > 0, !valid);
    for (size_t i = 0; i < error.place_count; i++) {
        Point corner = {error.places[i].x, error.places[i].y};
        CHECK(strstr(error.message, point_text(corner, polygon->decimals).text) != NULL);
    }
    return error;
}

static void check_verdict(const Polygon *polygon, WitnessRun *runs, size_t count,
                          const char *message) {
    Error error = verdict(polygon, runs, count);
    CHECK_TEXT(error.message, message);
}

/* Scaling the polygon and the runs together keeps each pair dependent or independent. */
static bool scaled_copy_is_valid(const Polygon *polygon, const WitnessList *witnesses) {
    Polygon scaled = *polygon;
    scaled.points.items = memory_copy(polygon->points.items, polygon->points.count, sizeof(Point));
    sample_scale(&scaled, LONG);
    WitnessRun *runs = memory_copy(witnesses->items, witnesses->count, sizeof *runs);
    for (WitnessRun *run = runs; run < runs + witnesses->count; run++)
        *run = (WitnessRun){run->x * LONG, run->y * LONG, run->step * LONG, run->across, run->up};
    Error error = verdict(&scaled, runs, witnesses->count);
    memory_free(runs);
    array_free(&scaled.points);
    return error.status == STATUS_OK;
}

static bool is_valid_by_all(const Polygon *polygon, const Cover *cover, size_t round) {
    bool valid = brute_witnesses_are_valid(polygon, cover);
    Error error = verdict(polygon, cover->witnesses.items, cover->witnesses.count);
    CHECK_THAT(valid == (error.status == STATUS_OK), "round %zu: %s", round, error.message);
    CHECK_THAT(valid == scaled_copy_is_valid(polygon, &cover->witnesses), "round %zu", round);
    return valid;
}

/* A corridor from x = 0 to `length` with niches, islands and crossings. */
static Polygon rough_corridor(Random *random, Coord length, Coord height) {
    Grid grid = grid_empty((Rect){0, -6, length, 10});
    grid_set_rect(&grid, (Rect){0, 0, length, height}, true);
    for (size_t i = random_below(random, 7); i > 0; i--) {
        Coord x = random_between(random, 0, length - 4), y = random_between(random, -4, height);
        Rect rect = {x, y, x + random_between(random, 1, 4), y + random_between(random, 1, 6)};
        grid_set_rect(&grid, rect, true);
        if (random_below(random, 4) == 0)
            grid_set(&grid, x, random_between(random, 0, height - 1), false);
    }
    Polygon polygon = grid_to_polygon(&grid);
    grid_free(&grid);
    return polygon;
}

static Polygon random_polygon(Random *random, size_t round) {
    Polygon polygon = round % 2 ? sample_any(random, 10) : sample_bitmap(random, 14, 88);
    if (round % 3 == 0)
        sample_stretch(&polygon, random, 3);
    sample_move(&polygon, sample_pose(random));
    return polygon;
}

static WitnessRun random_run(Random *random, Rect box) {
    WitnessRun run = {random_between(random, box.x0, box.x1 - 1),
                      random_between(random, box.y0, box.y1 - 1), random_between(random, 1, 8), 1,
                      1};
    *(random_below(random, 2) ? &run.across : &run.up) = random_between(random, 1, 6);
    return run;
}

/* Grows a valid set, so that each invalid one that is tried has few faults to be found by. */
TEST(runs_are_accepted_exactly_when_the_definition_accepts_them) {
    Random random = {1};
    size_t accepted = 0, rounds = test_rounds(100);
    for (size_t round = 0; round < rounds; round++) {
        Polygon polygon = random_polygon(&random, round);
        Cover cover = {0};
        for (int attempt = 0; attempt < 60; attempt++) {
            array_push(&cover.witnesses, random_run(&random, polygon_bounds(&polygon)));
            cover.witnesses.count -= !is_valid_by_all(&polygon, &cover, round);
        }
        accepted += cover.witnesses.count;
        cover_free(&cover);
        polygon_free(&polygon);
    }
    CHECK(accepted > 3 * rounds);
}

/* A run along the corridor, which may be the whole of it, or a block beside it. */
static WitnessRun run_in_corridor(Random *random, Coord length, Coord height, Pose pose) {
    Coord step = random_between(random, 1, 3 * height), x = random_between(random, 0, 2 * step);
    Coord y = random_between(random, 0, height - 1), count = (length - 1 - x) / step + 1;
    if (random_below(random, 2)) {
        x = random_between(random, 0, length - 1);
        y = random_between(random, -1, height);
        count = random_below(random, 3) ? 1 : random_between(random, 1, 7);
    }
    Rect span = pose_rect(pose, (Rect){x, y, x + (count - 1) * step + 1, y + 1});
    return (WitnessRun){span.x0, span.y0, step, (span.x1 - span.x0 - 1) / step + 1,
                        (span.y1 - span.y0 - 1) / step + 1};
}

TEST(blocks_in_the_middle_of_long_runs_are_judged_too) {
    enum { LENGTH = 48 };
    Random random = {2};
    size_t accepted = 0, rounds = test_rounds(300);
    for (size_t round = 0; round < rounds; round++) {
        Coord height = random_between(&random, 1, 3);
        Polygon polygon = rough_corridor(&random, LENGTH, height);
        Pose pose = sample_pose(&random);
        sample_move(&polygon, pose);
        Cover cover = {0};
        for (int attempt = 0; attempt < 20; attempt++) {
            WitnessRun run = run_in_corridor(&random, LENGTH, height, pose);
            array_push(&cover.witnesses, run);
            bool valid = is_valid_by_all(&polygon, &cover, round);
            cover.witnesses.count -= !valid;
            accepted += valid && run.across * run.up > 4;
        }
        cover_free(&cover);
        polygon_free(&polygon);
    }
    CHECK(accepted > rounds / 2);
}

static void mutate(Random *random, WitnessList *witnesses, size_t index) {
    WitnessRun *run = &witnesses->items[index], copy = *run;
    switch (random_below(random, 4)) {
    case 0:
        run->x += random_between(random, -2, 2);
        run->y += random_between(random, -2, 2);
        break;
    case 1:
        run->step = random_between(random, coord_max(run->step - 2, 1), run->step + 2);
        break;
    case 2:
        ++*(run->up > 1 ? &run->up : &run->across);
        break;
    default:
        copy.x += copy.step * random_between(random, 0, copy.across - 1);
        copy.y += copy.step * random_between(random, 0, copy.up - 1);
        array_push(witnesses, (WitnessRun){copy.x, copy.y, 1, 1, 1});
    }
}

TEST(a_solvers_witnesses_are_judged_rightly_when_moved_respaced_extended_or_doubled) {
    Random random = {3};
    size_t refused = 0, rounds = test_rounds(100);
    for (size_t round = 0; round < rounds; round++) {
        Polygon polygon = round % 4 ? rough_corridor(&random, 60, random_between(&random, 1, 3))
                                    : sample_any(&random, 10);
        sample_move(&polygon, sample_pose(&random));
        Solution solution = {0};
        Error error;
        CHECK_OK(solve_polygon(&polygon, &(SolveOptions){0}, &solution, &error), error);
        CHECK(is_valid_by_all(&polygon, &solution.cover, round));
        for (int attempt = 0; attempt < 20; attempt++) {
            Cover mutant = {0};
            cover_append(&mutant, &solution.cover);
            mutate(&random, &mutant.witnesses, random_below(&random, mutant.witnesses.count));
            refused += !is_valid_by_all(&polygon, &mutant, round);
            cover_free(&mutant);
        }
        cover_free(&solution.cover);
        polygon_free(&polygon);
    }
    CHECK(refused > 10 * rounds && refused < 19 * rounds);
}

TEST(long_runs_are_never_expanded) {
    Polygon strip = rectangle(3 * LONG, 3);
    check_verdict(&strip, (WitnessRun[]){{0, 0, 3, LONG, 1}}, 1, "");
    check_verdict(&strip, (WitnessRun[]){{0, 0, 6, LONG / 2, 1}, {6000003, 1, 1, 1, 1}}, 2, "");
    check_verdict(&strip, (WitnessRun[]){{0, 0, 3, LONG + 1, 1}}, 1,
                  "the witness at (3000000000000000, 0) is outside the polygon");
    check_verdict(&strip, (WitnessRun[]){{1, 0, 3, 2 * LONG, 1}}, 1,
                  "the witness at (3000000000000001, 0) is outside the polygon");
    check_verdict(&strip, (WitnessRun[]){{0, 0, 6, LONG / 2, 1}, {6000002, 1, 1, 1, 1}}, 2,
                  "the witnesses at (6000000, 0) and (6000002, 1) are not independent: the square "
                  "of side 3 at (6000000, 0) holds both");
    polygon_free(&strip);
}

TEST(a_long_run_costs_little_for_each_niche_that_it_passes) {
    enum { NICHES = 2000 };
    Coord pitch = 3 * LONG / NICHES;
    Rect rects[NICHES + 1] = {{0, 0, 3 * LONG, 3}};
    for (Coord i = 0; i < NICHES; i++)
        rects[i + 1] = (Rect){i * pitch, -1, i * pitch + 3, 0};
    Polygon corridor = polygon_from_rects(rects, LENGTH_OF(rects));
    check_verdict(&corridor, &(WitnessRun){0, 2, 3, LONG, 1}, 1, "");
    polygon_free(&corridor);
    rects[NICHES / 2 + 1].x1++;
    corridor = polygon_from_rects(rects, LENGTH_OF(rects));
    check_verdict(&corridor, &(WitnessRun){0, 2, 3, LONG, 1}, 1,
                  "the witnesses at (1500000000000000, 2) and (1500000000000003, 2) are not "
                  "independent: the square of side 4 at (1500000000000000, -1) holds both");
    polygon_free(&corridor);
}

/* The blocks beside each end of the hall are independent, and those within it are not. */
TEST(a_run_fails_in_a_hall_that_is_one_block_higher_than_its_step) {
    Polygon polygon = polygon_from_rects((Rect[]){{0, 0, 60, 2}, {21, 0, 41, 3}}, 2);
    Error error = verdict(&polygon, &(WitnessRun){0, 0, 2, 30, 1}, 1);
    CHECK_CONTAINS(error.message, "not independent: the square of side 3");
    polygon_free(&polygon);
}

TEST(faults_name_their_blocks) {
    Polygon tower = rectangle(3, 9);
    check_verdict(&tower, (WitnessRun[]){{0, 8, 2, 2, 1}}, 1,
                  "the witnesses at (0, 8) and (2, 8) are not independent: the square of side 3 "
                  "at (0, 6) holds both");
    check_verdict(&tower, (WitnessRun[]){{1, 0, 2, 1, 4}}, 1,
                  "the witnesses at (1, 0) and (1, 2) are not independent: the square of side 3 "
                  "at (0, 0) holds both");
    check_verdict(&tower, (WitnessRun[]){{1, 1, 3, 1, 3}, {1, 1, 3, 1, 3}}, 2,
                  "the witness at (1, 1) is listed twice");
    check_verdict(&(Polygon){0}, (WitnessRun[]){{1, 1, 1, 1, 1}}, 1,
                  "the witness at (1, 1) is outside the polygon");
    polygon_free(&tower);
}

TEST(malformed_runs_are_refused_without_overflow) {
    Polygon room = rectangle(5, 5);
    WitnessRun runs[] = {{0, 0, 0, 2, 1},         {0, 0, -1, 2, 1},
                         {0, 0, 1, 2, 2},         {0, 0, 1, 0, 1},
                         {INT64_MAX, 0, 1, 1, 1}, {0, INT64_MIN, 1, 1, 1},
                         {0, 0, 1, INT64_MIN, 1}, {0, 0, INT64_MAX, 1, INT64_MAX}};
    for (size_t i = 0; i < LENGTH_OF(runs); i++) {
        Error error = verdict(&room, &runs[i], 1);
        CHECK_CONTAINS(error.message, "not a row or column within range");
    }
    check_verdict(&room, (WitnessRun[]){{0, 0, INT64_MAX, 1, 1}}, 1, "");
    check_verdict(&room, (WitnessRun[]){{-COORD_LIMIT, 0, 2 * COORD_LIMIT - 1, 2, 1}}, 1,
                  "the witness at (-1000000000000000000, 0) is outside the polygon");
    polygon_free(&room);
}

TEST(runs_may_jump_from_tooth_to_tooth) {
    enum { TEETH = 40 };
    Rect rects[TEETH + 2] = {{0, -2, TEETH, -1}, {-3, -2, -1, 1000}};
    WitnessRun runs[TEETH + 1] = {{-2, -2, 2, TEETH / 2, 1}};
    for (Coord i = 0; i < TEETH; i++) {
        rects[i + 2] = (Rect){0, 2 * i, TEETH, 2 * i + 1};
        runs[i + 1] = (WitnessRun){i, 0, 2, 1, TEETH};
    }
    Polygon teeth = polygon_from_rects(rects, LENGTH_OF(rects));
    check_verdict(&teeth, runs, LENGTH_OF(runs), "");
    runs[TEETH].up++;
    check_verdict(&teeth, runs, LENGTH_OF(runs), "the witness at (39, 80) is outside the polygon");
    polygon_free(&teeth);
}

TEST(long_interleaved_runs_reach_the_limit_and_no_verdict) {
    Polygon strip = rectangle(LONG, 1);
    WitnessRun runs[] = {{0, 0, 2, 1000, 1}, {1, 0, 2, 1000, 1}};
    check_verdict(&strip, runs, 2, "");
    runs[0].across = runs[1].across = LONG / 2;
    Error error;
    CHECK(!check_witnesses(&strip, &(Cover){.witnesses = {runs, 2, 2}}, &error));
    CHECK_EQUAL(error.status, STATUS_LIMIT);
    polygon_free(&strip);
}
