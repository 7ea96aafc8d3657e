#include "tests/support/large_polygons.h"

#include <string.h>

#include "tests/support/grid.h"
#include "tests/support/polygons.h"

enum { LONGEST_STEP = 9, ROOM_SIDE = 4, ROOM_PITCH = 6, VERTICES_PER_ROOM = 10 };

static Coord random_step(Random *random) {
    return random_between(random, 1, LONGEST_STEP);
}

static Polygon polygon_taking_rects(RectList *rects) {
    Polygon polygon = polygon_from_disjoint_rects(rects->items, rects->count);
    array_free(rects);
    return polygon;
}

Polygon sample_comb(Random *random, size_t vertices) {
    RectList rects = {0};
    Coord end = 0;
    for (size_t tooth = 0; tooth < vertices / 4; tooth++) {
        Coord start = tooth ? end + random_step(random) : 0;
        end = start + random_step(random);
        array_push(&rects, (Rect){start, 0, end, random_between(random, 1, 60)});
    }
    array_push(&rects, (Rect){0, -5, end, 0});
    return polygon_taking_rects(&rects);
}

/* Each leg is drawn heading east, in a frame that turns with it. */
/* One corridor that winds outwards, each leg of a random width. Its area is quadratic. */
static Polygon sample_spiral(Random *random, size_t vertices) {
    RectList rects = {0};
    Coord reach = LONGEST_STEP + 1;
    for (size_t leg = 0; leg + 1 < vertices / 2; leg++) {
        Coord next_reach = reach + LONGEST_STEP / 4 + 1;
        Rect eastward = {0, -reach - random_step(random), next_reach, -reach};
        Pose into_frame = {.turns = (int)((4 - leg % 4) % 4)};
        if (rects.count)
            eastward.x0 = pose_rect(into_frame, array_last(&rects)).x0;
        array_push(&rects, pose_rect((Pose){.turns = (int)(leg % 4)}, eastward));
        reach = next_reach;
    }
    return polygon_taking_rects(&rects);
}

/* Random steps that rise from a floor to a wall. Its area is quadratic. */
static Polygon sample_staircase(Random *random, size_t vertices) {
    RectList rects = {0};
    Rect column = {0};
    for (size_t step = 0; step + 1 < vertices / 2; step++) {
        column.x0 = column.x1;
        column.x1 += random_step(random);
        column.y1 += random_step(random);
        array_push(&rects, column);
    }
    return polygon_taking_rects(&rects);
}

/* Columns that shrink at the top or at the bottom, on both sides of the tallest. */
Polygon sample_convex(Random *random, size_t vertices) {
    RectList rects = {0};
    size_t steps = (vertices - 4) / 4;
    Rect tallest = {0, 0, random_step(random), (Coord)steps * (LONGEST_STEP + 1) / 2 + 1};
    array_push(&rects, tallest);
    for (int side = 0; side < 2; side++) {
        Rect column = tallest;
        for (size_t step = 0; step < steps; step++) {
            Coord spare = column.y1 - column.y0 - (Coord)(steps - step);
            Coord drop = coord_min(random_step(random), spare), width = random_step(random);
            bool at_top = random_below(random, 2);
            column.y1 -= at_top ? drop : 0;
            column.y0 += at_top ? 0 : drop;
            column.x0 = side ? column.x0 - width : column.x1;
            column.x1 = column.x0 + width;
            array_push(&rects, column);
        }
    }
    return polygon_taking_rects(&rects);
}

/* Each room opens to the west or to the south, which makes a tree. */
static Grid tree_of_rooms(Random *random, Coord rooms) {
    Grid grid = grid_empty((Rect){0, 0, rooms * ROOM_PITCH, rooms * ROOM_PITCH});
    for (Coord y = 1; y < grid.box.y1; y += ROOM_PITCH)
        for (Coord x = 1; x < grid.box.x1; x += ROOM_PITCH) {
            Rect room = square_rect((Square){x, y, ROOM_SIDE});
            if (x > 1 && (y == 1 || random_below(random, 2)))
                room.x0 -= ROOM_PITCH - ROOM_SIDE;
            else if (y > 1)
                room.y0 -= ROOM_PITCH - ROOM_SIDE;
            grid_set_rect(&grid, room, true);
        }
    return grid;
}

/* Flipping a block keeps the topology when its eight neighbours form one run inside and one
 * outside, and each run reaches one of its sides. */
static bool can_flip(const Grid *grid, Coord x, Coord y) {
    static const Point around[] = {{1, 0},  {1, 1},   {0, 1},  {-1, 1},
                                   {-1, 0}, {-1, -1}, {0, -1}, {1, -1}};
    int changes = 0, sides = 0;
    bool previous = grid_has(grid, x + 1, y - 1);
    for (size_t i = 0; i < LENGTH_OF(around); i++) {
        bool inside = grid_has(grid, x + around[i].x, y + around[i].y);
        changes += inside != previous;
        sides += inside && i % 2 == 0;
        previous = inside;
    }
    return changes == 2 && sides > 0 && sides < 4;
}

/* The vertices at the lattice points of `points`, if there is no corner contact. */
static size_t vertices_within(const Grid *grid, Rect points) {
    size_t count = 0;
    for (Coord y = points.y0; y <= points.y1; y++)
        for (Coord x = points.x0; x <= points.x1; x++)
            count += grid_has(grid, x, y) ^ grid_has(grid, x - 1, y) ^ grid_has(grid, x, y - 1) ^
                     grid_has(grid, x - 1, y - 1);
    return count;
}

/* A random tree of rooms with rough walls. */
static Polygon sample_maze(Random *random, size_t vertices) {
    Coord rooms = 1;
    while ((size_t)(rooms * rooms) * VERTICES_PER_ROOM < vertices)
        rooms++;
    Grid grid = tree_of_rooms(random, rooms);
    size_t count = vertices_within(&grid, grid.box);
    for (Count tries = 100 * rect_area(grid.box); tries > 0 && count < vertices; tries--) {
        Coord x = random_between(random, 0, grid.box.x1 - 1);
        Coord y = random_between(random, 0, grid.box.y1 - 1);
        if (!can_flip(&grid, x, y))
            continue;
        count += 4 - 2 * vertices_within(&grid, (Rect){x, y, x + 1, y + 1});
        grid_set(&grid, x, y, !grid_has(&grid, x, y));
    }
    Polygon polygon = grid_to_polygon(&grid);
    grid_free(&grid);
    sample_stretch(&polygon, random, LONGEST_STEP);
    return polygon;
}

Polygon sample_named(const char *name, Random *random, size_t vertices) {
    static const struct {
        const char *name;
        Polygon (*make)(Random *, size_t);
    } families[] = {{"comb", sample_comb},
                    {"spiral", sample_spiral},
                    {"staircase", sample_staircase},
                    {"convex", sample_convex},
                    {"random", sample_maze}};
    for (size_t i = 0; i < LENGTH_OF(families); i++)
        if (strcmp(name, families[i].name) == 0)
            return families[i].make(random, vertices);
    return (Polygon){0};
}
