#include "geometry/polygon.h"

#include <string.h>

#include "base/random.h"
#include "check/check.h"
#include "geometry/ranks.h"
#include "geometry/sweep.h"
#include "tests/support/test.h"

enum { SIZE = 14 };

/* For each block, the number of rectangles over it. */
typedef struct {
    int at[SIZE][SIZE];
} Grid;

static Grid grid_of(RectList rects) {
    Grid grid = {0};
    for (size_t i = 0; i < rects.count; i++)
        for (Coord x = rects.items[i].x0; x < rects.items[i].x1; x++)
            for (Coord y = rects.items[i].y0; y < rects.items[i].y1; y++)
                grid.at[x][y]++;
    return grid;
}

static RectList random_rects(Random *random) {
    RectList rects = {0};
    Coord longest = random_between(random, 1, 8);
    for (size_t n = random_below(random, (size_t)(400 / longest / longest)); n > 0; n--) {
        Coord x = random_between(random, 0, SIZE - 1), y = random_between(random, 0, SIZE - 1);
        array_push(&rects, (Rect){x, y, coord_min(SIZE, x + random_between(random, 1, longest)),
                                  coord_min(SIZE, y + random_between(random, 1, longest))});
    }
    return rects;
}

static RectList blocks_of(const Grid *grid) {
    RectList blocks = {0};
    for (Coord x = 0; x < SIZE; x++)
        for (Coord y = 0; y < SIZE; y++)
            if (grid->at[x][y])
                array_push(&blocks, (Rect){x, y, x + 1, y + 1});
    return blocks;
}

static int erase_component(Grid *grid, Coord x, Coord y) {
    if (x < 0 || y < 0 || x >= SIZE || y >= SIZE || !grid->at[x][y])
        return 0;
    grid->at[x][y] = 0;
    return 1 + erase_component(grid, x - 1, y) + erase_component(grid, x + 1, y) +
           erase_component(grid, x, y - 1) + erase_component(grid, x, y + 1);
}

/* Each component must be exactly one side-connected set of the grid's blocks. */
static void check_components(const Polygon *polygon, Grid grid) {
    for (size_t ring = 0; ring < polygon->rings.count;) {
        CHECK(!polygon->rings.items[ring].is_hole);
        Polygon component = polygon_component(polygon, &ring);
        RectList rects = polygon_to_rects(&component);
        Grid rest = grid_of(rects), before = grid;
        CHECK_EQUAL(erase_component(&grid, rects.items[0].x0, rects.items[0].y0),
                    polygon_area(&component));
        for (size_t x = 0; x < SIZE; x++)
            for (size_t y = 0; y < SIZE; y++)
                CHECK_EQUAL(rest.at[x][y], before.at[x][y] && !grid.at[x][y]);
        array_free(&rects);
        polygon_free(&component);
    }
    CHECK(memcmp(&grid, &(Grid){0}, sizeof grid) == 0);
}

TEST(unions_agree_with_a_grid) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(400); round++) {
        RectList rects = random_rects(&random);
        Grid grid = grid_of(rects);
        RectList blocks = blocks_of(&grid);
        Polygon polygon = polygon_from_rects(rects.items, rects.count);
        Polygon same = polygon_from_disjoint_rects(blocks.items, blocks.count);
        CHECK_EQUAL(rects_union_area(rects.items, rects.count), blocks.count);
        CHECK_EQUAL(polygon_area(&polygon), blocks.count);
        CHECK_EQUAL(polygon.points.count, same.points.count);
        for (size_t i = 0; i < same.points.count; i++)
            CHECK(point_equals(polygon.points.items[i], same.points.items[i]));
        check_components(&polygon, grid);
        polygon_free(&polygon);
        polygon_free(&same);
        array_free(&rects);
        array_free(&blocks);
    }
}

TEST(a_cover_is_valid_exactly_when_its_blocks_are_the_polygons) {
    Random random = {2};
    for (size_t round = 0; round < test_rounds(400); round++) {
        RectList rects = random_rects(&random);
        Grid grid = grid_of(rects);
        Polygon polygon = polygon_from_rects(rects.items, rects.count);
        RectList squares = blocks_of(&grid);
        if (squares.count > 0 && random_below(&random, 2)) {
            size_t dropped = random_below(&random, squares.count);
            squares.items[dropped] = array_last(&squares);
            squares.count--;
        }
        if (random_below(&random, 2)) {
            Coord x = random_between(&random, 0, SIZE - 2), y = random_between(&random, 0, 9);
            array_push(&squares, (Rect){x, y, x + 2, y + 4});
        }
        Cover cover = {0};
        for (size_t i = 0; i < squares.count; i++)
            array_push(&cover.packs, recpack_filling(squares.items[i]));
        Grid covered = grid_of(squares);
        bool same = true;
        for (size_t x = 0; x < SIZE; x++)
            for (size_t y = 0; y < SIZE; y++)
                same = same && !covered.at[x][y] == !grid.at[x][y];
        Error error;
        CHECK_EQUAL(check_squares(&polygon, &cover, &error), same);
        cover_free(&cover);
        polygon_free(&polygon);
        array_free(&rects);
        array_free(&squares);
    }
}

TEST(a_failed_check_names_the_block_in_the_users_units) {
    Polygon polygon = polygon_from_rects(&(Rect){0, 0, 25, 10}, 1);
    polygon.decimals = 1;
    Cover cover = {0};
    Error error;
    array_push(&cover.packs, (RecPack){0, 0, 10, 2, 1});
    CHECK(!check_squares(&polygon, &cover, &error));
    CHECK_TEXT(error.message, "the block at (2, 0) is uncovered (50 in all)");
    cover.packs.items[0].across = 3;
    CHECK(!check_squares(&polygon, &cover, &error));
    CHECK_CONTAINS(error.message, "side 1 at (2, 0) holds the block at (2.5, 0), which is outside");
    cover.packs.items[0].across = INT64_MAX;
    CHECK(!check_squares(&polygon, &cover, &error));
    CHECK_EQUAL(error.status, STATUS_CHECK_FAILED);
    cover_free(&cover);
    polygon_free(&polygon);
}

TEST(the_largest_polygon_is_measured_exactly) {
    Rect arms[] = {{-COORD_LIMIT, -COORD_LIMIT, COORD_LIMIT, 0}, {0, 0, COORD_LIMIT, COORD_LIMIT}};
    Polygon polygon = polygon_from_disjoint_rects(arms, 2);
    CHECK_EQUAL(polygon_area(&polygon), (Count)3 * COORD_LIMIT * COORD_LIMIT);
    CHECK_EQUAL(rects_union_area(arms, 2), polygon_area(&polygon));
    CHECK_EQUAL(polygon_knob_count(&polygon), 4);
    CHECK_EQUAL(polygon_bounds(&polygon).y1, COORD_LIMIT);
    polygon_free(&polygon);
}

TEST(a_rank_set_finds_the_nearest_members) {
    enum { BOUND = 4096 };
    Random random = {3};
    RankSet set = rank_set_new(BOUND);
    bool members[BOUND + 1] = {0};
    for (size_t round = 0; round < test_rounds(2000); round++) {
        size_t toggled = random_below(&random, 24) * 178;
        rank_set_toggle(&set, toggled);
        members[toggled] = !members[toggled];
        size_t rank = random_below(&random, BOUND + 1), before = rank - 1, after = rank + 1;
        while (before != NO_RANK && !members[before])
            before--;
        while (after < BOUND && !members[after])
            after++;
        CHECK_EQUAL(rank_set_before(&set, rank), before);
        CHECK_EQUAL(rank_set_after(&set, rank), after < BOUND ? after : NO_RANK);
    }
    rank_set_free(&set);
}
