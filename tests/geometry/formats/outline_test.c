#include "geometry/formats/outline.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "base/random.h"
#include "tests/support/grid.h"
#include "tests/support/reading.h"
#include "tests/support/test.h"

#define SHELL "(0 0, 9 0, 9 9, 0 9)"

TEST(faults_are_named_by_line_and_coordinates) {
    static const char *const cases[][2] = {
        {"POLYGON ((0 0, 4 0,\n4.5 2, 0 2))", "in:2: the edge from (4, 0) to (4.5, 2) is slanted"},
        {"POLYGON ((0 0, 4 0, 4 2))", "the closing edge from (4, 2) to (0, 0) is slanted"},
        {"POLYGON ((1 1, 4 1))", "the ring at (1, 1) encloses no area"},
        {"POLYGON ((0 0, 6 0, 4 0, 4 2, 0 2))", "the ring doubles back on itself at (6, 0)"},
        {"POLYGON ((6 0, 4 0, 4 2, 0 2, 0 0))", "the ring doubles back on itself at (6, 0)"},
        {"POLYGON ((0 0, 0.2 0, 0.2 4, 4 4,\n4 2, 0 2))",
         "in:2: the ring crosses itself at (0.2, 2)"},
        {"POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0, 2 0, 2 2, 0 2))", "overlaps itself at (0, 0)"},
        {"POLYGON (" SHELL ",\n(11 1, 12 1, 12 2, 11 2))",
         "in:2: a hole lies outside its shell, or overlaps another hole, at (11, 1)"},
        {"POLYGON (" SHELL ", (8 1, 12 1, 12 2, 8 2))",
         "crosses its shell or another hole at (9, 1)"},
        {"POLYGON (" SHELL ", (1 1, 8 1, 8 8, 1 8), (2 2, 3 2, 3 3, 2 3))",
         "another hole, at (2, 2)"},
        {"POLYGON ((3 3, 4 3, 4 4, 3 4), " SHELL ")", "outside its shell"},
        {"MULTIPOLYGON ((" SHELL "), ((20 0, 21 0, 21 1, 20 1), (1 1, 2 1, 2 2, 1 2)))",
         "outside its shell"},
        {"POLYGON (" SHELL ")\nPOLYGON ((1 1, 2 1, 2 2, 1 2))",
         "in:2: two polygons overlap at (1, 1)"},
        {"POLYGON (" SHELL ")\nPOLYGON ((8 8, 12 8, 12 12, 8 12))", "two polygons cross at (9, 8)"},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++)
        check_refused(cases[i][0], STATUS_BAD_INPUT, cases[i][1]);
}

TEST(rings_may_touch) {
    const char *framed = "POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (6 3, 3 3, 3 6, 6 6, 6 3))";
    check_reads_as("POLYGON ((0 0, 9 0, 9 9, 0 9, 0 3, 3 3, 3 6, 6 6, 6 3, 0 3))", framed);
    check_reads_as("POLYGON (" SHELL ", (3 3, 4 3, 4 6, 3 6), (4 3, 6 3, 6 6, 4 6))", framed);
    check_reads_as("POLYGON ((0 0, 1 0, 1 1, 2 1, 2 2, 1 2, 1 1, 0 1))",
                   "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 1, 0 0)), ((1 1, 2 1, 2 2, 1 2, 1 1)))");
}

enum { SIZE = 6, MOST_RINGS = 4, MOST_POINTS = 10 };

typedef struct {
    Point points[MOST_POINTS];
    size_t count;
    bool is_hole;
} RandomRing;

/* Each step changes x or y in turn, so the ring never doubles back. */
static RandomRing random_ring(Random *random, bool is_hole) {
    RandomRing ring = {.count = random_below(random, 3) ? 4 : 6 + 2 * random_below(random, 3)};
    ring.is_hole = is_hole;
    for (bool has_empty_edge = true; has_empty_edge;) {
        for (size_t i = 0; i < ring.count; i += 2)
            ring.points[i] =
                (Point){random_between(random, 0, SIZE), random_between(random, 0, SIZE)};
        has_empty_edge = false;
        for (size_t i = 0; i < ring.count; i += 2) {
            Point from = ring.points[i], to = ring.points[(i + 2) % ring.count];
            ring.points[i + 1] = (Point){to.x, from.y};
            has_empty_edge = has_empty_edge || from.x == to.x || from.y == to.y;
        }
    }
    return ring;
}

static int winding_round_block(const RandomRing *ring, Coord x, Coord y) {
    int winding = 0;
    for (size_t i = 0; i < ring->count; i += 2) {
        Point from = ring->points[i], to = ring->points[i + 1];
        winding += from.y > y ? 0 : (from.x <= x) - (to.x <= x);
    }
    return winding;
}

/* Block by block: whether the rings are valid, and if so which blocks they enclose. */
static bool enclose_blocks(const RandomRing *rings, size_t count, Grid *grid) {
    int signs[MOST_RINGS] = {0};
    for (Coord block = 0; block < (Coord)SIZE * SIZE; block++) {
        int total = 0;
        int part = 0;
        for (size_t r = 0; r < count; r++) {
            int winding = winding_round_block(&rings[r], block % SIZE, block / SIZE);
            if (winding * winding > 1 || winding * signs[r] < 0)
                return false;
            signs[r] = winding ? winding : signs[r];
            part = rings[r].is_hole ? part - winding * winding : winding * winding;
            total += rings[r].is_hole ? -winding * winding : winding * winding;
            if (part < 0)
                return false;
        }
        if (total > 1)
            return false;
        grid_set(grid, block % SIZE, block / SIZE, total == 1);
    }
    return true;
}

static void write_rings(const RandomRing *rings, size_t count, char *text) {
    text = stpcpy(text, "MULTIPOLYGON (((");
    for (size_t r = 0; r < count; r++) {
        text = stpcpy(text, r == 0 ? "" : rings[r].is_hole ? "), (" : ")), ((");
        for (size_t i = 0; i < rings[r].count; i++)
            text += sprintf(text, "%s%" PRId64 " %" PRId64, i ? ", " : "", rings[r].points[i].x,
                            rings[r].points[i].y);
    }
    memcpy(text, ")))", sizeof ")))");
}

TEST(random_rings_are_judged_as_their_blocks_say) {
    Random random = {1};
    size_t accepted = 0;
    size_t rounds = test_rounds(6000);
    for (size_t round = 0; round < rounds; round++) {
        RandomRing rings[MOST_RINGS];
        size_t count = 1 + random_below(&random, MOST_RINGS);
        for (size_t r = 0; r < count; r++)
            rings[r] = random_ring(&random, r > 0 && random_below(&random, 2));
        char text[512];
        write_rings(rings, count, text);
        Grid grid = grid_empty((Rect){0, 0, SIZE, SIZE});
        if (enclose_blocks(rings, count, &grid)) {
            Polygon expected = grid_to_polygon(&grid);
            char *wkt = polygon_wkt(&expected);
            check_reads_as(text, wkt);
            memory_free(wkt);
            polygon_free(&expected);
            accepted++;
        } else {
            check_refused(text, STATUS_BAD_INPUT, " at (");
        }
        grid_free(&grid);
    }
    CHECK(accepted > rounds / 10 && accepted < rounds / 2);
}
