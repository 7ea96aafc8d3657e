#include "tests/support/polyominoes.h"

#include "tests/support/grid.h"

typedef struct {
    Grid chosen, offered;
    PointList frontier; /* the offered blocks, in order */
    void (*visit)(const Polygon *polygon, void *context);
    void *context;
} Growth;

/* The first block of the lowest row is at (0, 0). */
static void offer(Growth *growth, Coord x, Coord y) {
    if (y < 0 || (y == 0 && x < 0) || grid_has(&growth->offered, x, y))
        return;
    grid_set(&growth->offered, x, y, true);
    array_push(&growth->frontier, (Point){x, y});
}

/* Adds each block of the frontier from `first` on in turn, and never returns to an earlier one. */
static void grow(Growth *growth, size_t first, int blocks_left) {
    size_t end = growth->frontier.count;
    for (size_t i = first; i < end && blocks_left > 0; i++) {
        Point block = growth->frontier.items[i];
        grid_set(&growth->chosen, block.x, block.y, true);
        Polygon polygon = grid_to_polygon(&growth->chosen);
        growth->visit(&polygon, growth->context);
        polygon_free(&polygon);
        offer(growth, block.x + 1, block.y);
        offer(growth, block.x, block.y + 1);
        offer(growth, block.x - 1, block.y);
        offer(growth, block.x, block.y - 1);
        grow(growth, i + 1, blocks_left - 1);
        while (growth->frontier.count > end) {
            Point withdrawn = array_pop(&growth->frontier);
            grid_set(&growth->offered, withdrawn.x, withdrawn.y, false);
        }
        grid_set(&growth->chosen, block.x, block.y, false);
    }
}

void polyominoes_visit(int most_blocks, void (*visit)(const Polygon *polygon, void *context),
                       void *context) {
    Rect box = {-most_blocks, 0, most_blocks + 1, most_blocks + 1};
    Growth growth = {grid_empty(box), grid_empty(box), {0}, visit, context};
    offer(&growth, 0, 0);
    grow(&growth, 0, most_blocks);
    grid_free(&growth.chosen);
    grid_free(&growth.offered);
    array_free(&growth.frontier);
}
