#include "check/check.h"

#include <stdio.h>
#include <string.h>

#include "solver/solve.h"
#include "tests/support/brute.h"
#include "tests/support/polygons.h"
#include "tests/support/test.h"

static const Coord SCALE = 1000000000000000;

static void mutate(Random *random, RecPackList *packs) {
    RecPack *pack = &packs->items[random_below(random, packs->count)];
    switch (random_below(random, 3)) {
    case 0:
        pack->x += random_between(random, -1, 1);
        pack->y += random_between(random, -1, 1);
        break;
    case 1:
        pack->side = random_between(random, 1, pack->side + 1);
        break;
    default:
        *pack = array_pop(packs);
    }
}

static bool is_covered(const Cover *cover, Point block) {
    for (size_t i = 0; i < cover->packs.count; i++)
        if (rect_holds_block(recpack_rect(cover->packs.items[i]), block))
            return true;
    return false;
}

/* The lowest and then leftmost uncovered block, and their number, in the words of the check. */
static void check_names_the_uncovered(const Polygon *polygon, const Cover *cover,
                                      const char *message) {
    Grid grid = grid_of_polygon(polygon);
    Point first = {0};
    int count = 0;
    for (Coord y = grid.box.y0; y < grid.box.y1; y++)
        for (Coord x = grid.box.x0; x < grid.box.x1; x++)
            if (grid_has(&grid, x, y) && !is_covered(cover, (Point){x, y}) && count++ == 0)
                first = (Point){x, y};
    char expected[80];
    snprintf(expected, sizeof expected, "the block at (%d, %d) is uncovered (%d in all)",
             (int)first.x, (int)first.y, count);
    grid_free(&grid);
    CHECK_TEXT(message, expected);
}

TEST(a_solvers_squares_are_judged_rightly_when_moved_resized_or_dropped) {
    Random random = {1};
    size_t accepted = 0, outside = 0, rounds = test_rounds(600);
    for (size_t round = 0; round < rounds; round++) {
        Polygon polygon = round % 2 ? sample_any(&random, 10) : sample_bitmap(&random, 9, 85);
        sample_move(&polygon, sample_pose(&random));
        Solution solution = {0};
        Error error;
        CHECK_OK(solve_polygon(&polygon, &(SolveOptions){0}, &solution, &error), error);
        RecPackList *packs = &solution.cover.packs;
        mutate(&random, packs);
        bool valid = brute_squares_are_valid(&polygon, &solution.cover);
        CHECK_THAT(check_squares(&polygon, &solution.cover, &error) == valid, "round %zu", round);
        if (valid)
            accepted++;
        else if (strstr(error.message, "outside"))
            outside++;
        else
            check_names_the_uncovered(&polygon, &solution.cover, error.message);
        sample_scale(&polygon, SCALE);
        for (RecPack *pack = packs->items; pack < packs->items + packs->count; pack++)
            *pack = (RecPack){pack->x * SCALE, pack->y * SCALE, pack->side * SCALE, pack->across,
                              pack->up};
        CHECK_THAT(check_squares(&polygon, &solution.cover, &error) == valid, "round %zu", round);
        cover_free(&solution.cover);
        polygon_free(&polygon);
    }
    CHECK(accepted > rounds / 20 && outside > rounds / 20 && accepted + outside < rounds * 3 / 4);
}

TEST(only_the_empty_polygon_has_the_empty_cover) {
    Polygon block = sample_picture("#/");
    Error error;
    CHECK_OK(check_squares(&(Polygon){0}, &(Cover){0}, &error), error);
    CHECK(!check_squares(&block, &(Cover){0}, &error));
    CHECK_EQUAL(error.place_count, 1);
    CHECK(error.places[0].x == 0 && error.places[0].y == 0 && error.places[0].side == 1);
    polygon_free(&block);
}
