#include "solver/block_rows.h"

/* Each rectangle is as wide as the polygon allows, so each of its rows is a whole run. */
static void list_runs(BlockRows *rows, const Polygon *polygon) {
    SCRATCH RectList rects = polygon_to_rects(polygon);
    for (const Rect *rect = rects.items; rect < rects.items + rects.count; rect++)
        for (Coord y = rect->y0; y < rect->y1; y++)
            array_push(&rows->runs, (BlockRun){rect->x0, y, (uint32_t)(rect->x1 - rect->x0), 0});
    sort_by_key(rows->runs.items, rows->runs.count, sizeof(BlockRun), offsetof(BlockRun, x));
    stop_point();
    sort_by_key(rows->runs.items, rows->runs.count, sizeof(BlockRun), offsetof(BlockRun, y));
    for (size_t i = 0; i < rows->runs.count; i++) {
        rows->runs.items[i].first = rows->count;
        rows->count += rows->runs.items[i].length;
    }
}

/* The number of `block`, or NO_INDEX. `*run` only moves back, so blocks must be asked for in
 * descending order, and none may precede the first run. */
static uint32_t find_going_back(const BlockRun **run, Point block) {
    while ((*run)->y > block.y || ((*run)->y == block.y && (*run)->x > block.x))
        --*run;
    Coord offset = block.x - (*run)->x;
    bool is_inside = (*run)->y == block.y && offset < (*run)->length;
    return is_inside ? (*run)->first + (uint32_t)offset : NO_INDEX;
}

/* Fills `above`, and returns the side of the largest square with each block at its lower left:
 * side(x, y) = 1 + min(side(x + 1, y), side(x, y + 1), side(x + 1, y + 1)), and 0 outside. */
static uint32_t *measure_sides(BlockRows *rows) {
    uint32_t *sides = memory_alloc(rows->count, sizeof *sides);
    const BlockRun *upper = rows->runs.count ? &array_last(&rows->runs) : NULL;
    for (size_t r = rows->runs.count; r-- > 0;) {
        BlockRun run = rows->runs.items[r];
        uint32_t right = 0, diagonal = 0;
        for (uint32_t i = run.length; i-- > 0;) {
            uint32_t block = run.first + i;
            stop_point_in_loop(block);
            rows->above[block] = find_going_back(&upper, (Point){run.x + i, run.y + 1});
            uint32_t up = rows->above[block] == NO_INDEX ? 0 : sides[rows->above[block]];
            sides[block] = right = 1 + (uint32_t)coord_min(right, coord_min(up, diagonal));
            diagonal = up;
        }
    }
    return sides;
}

/* A square holds each smaller one that starts one block to the right, up, or both. */
static void list_maximal_squares(BlockRows *rows, const uint32_t *sides) {
    SCRATCH bool *is_held = memory_alloc(rows->count, sizeof *is_held);
    for (size_t r = 0; r < rows->runs.count; r++) {
        BlockRun run = rows->runs.items[r];
        for (uint32_t i = 0; i < run.length; i++) {
            uint32_t block = run.first + i, side = sides[block], above = rows->above[block];
            if (side && !is_held[block]) {
                array_push(&rows->squares, (Square){run.x + i, run.y, side});
                array_push(&rows->corners, block);
            }
            uint32_t neighbours[] = {block + 1, above, above + 1};
            for (size_t k = 0; side > 1 && k < LENGTH_OF(neighbours); k++)
                is_held[neighbours[k]] |= sides[neighbours[k]] < side;
        }
    }
}

BlockRows block_rows_create(const Polygon *polygon, const SolveOptions *options) {
    BlockRows rows = {0};
    list_runs(&rows, polygon);
    rows.above = memory_alloc(rows.count, sizeof *rows.above);
    SCRATCH uint32_t *sides = measure_sides(&rows);
    for (uint32_t block = 0; sides_are_restricted(options) && block < rows.count; block++) {
        uint32_t allowed = (uint32_t)sides_largest_within(options, sides[block]);
        rows.sides_bind |= allowed < sides[block];
        sides[block] = allowed;
    }
    list_maximal_squares(&rows, sides);
    return rows;
}

void block_rows_free(BlockRows *rows) {
    array_free(&rows->runs);
    memory_free(rows->above);
    array_free(&rows->squares);
    array_free(&rows->corners);
}
