#include "tests/support/brute.h"

static bool is_valid(const Grid *grid, Square square) {
    return grid_has_rect(grid, square_rect(square));
}

static bool can_grow(const Grid *grid, Square square) {
    for (int corner = 0; corner < 4; corner++)
        if (is_valid(grid, (Square){square.x - corner % 2, square.y - corner / 2, square.side + 1}))
            return true;
    return false;
}

SquareList brute_maximal_squares(const Polygon *polygon) {
    Grid grid = grid_of_polygon(polygon);
    SquareList squares = {0};
    for (Coord y = grid.box.y0; y < grid.box.y1; y++)
        for (Coord x = grid.box.x0; x < grid.box.x1; x++)
            for (Square square = {x, y, 1}; is_valid(&grid, square); square.side++)
                if (!can_grow(&grid, square))
                    array_push(&squares, square);
    grid_free(&grid);
    return squares;
}

static bool is_allowed(Coord side, CoordList sides, Coord max_side) {
    bool listed = sides.count == 0;
    for (size_t i = 0; i < sides.count; i++)
        listed |= sides.items[i] == side;
    return listed && (max_side == 0 || side <= max_side);
}

/* The largest allowed square at each lower left corner. */
static RectList allowed_squares(const Grid *grid, CoordList sides, Coord max_side) {
    RectList squares = {0};
    for (Coord y = grid->box.y0; y < grid->box.y1; y++)
        for (Coord x = grid->box.x0; x < grid->box.x1; x++) {
            Square largest = {0};
            for (Square square = {x, y, 1}; is_valid(grid, square); square.side++)
                if (is_allowed(square.side, sides, max_side))
                    largest = square;
            if (largest.side)
                array_push(&squares, square_rect(largest));
        }
    return squares;
}

static PointList blocks_of(const Grid *grid) {
    PointList blocks = {0};
    for (Coord y = grid->box.y0; y < grid->box.y1; y++)
        for (Coord x = grid->box.x0; x < grid->box.x1; x++)
            if (grid_has(grid, x, y))
                array_push(&blocks, (Point){x, y});
    return blocks;
}

/* Shrinks each square to the box around its `blocks`, and drops those that lie in another. */
static RectList useful_parts(RectList squares, PointList blocks) {
    RectList parts = {0}, useful = {0};
    for (size_t i = 0; i < squares.count; i++) {
        Rect part = {0};
        for (size_t j = 0; j < blocks.count; j++) {
            Point block = blocks.items[j];
            Rect unit = {block.x, block.y, block.x + 1, block.y + 1};
            if (rect_holds_block(squares.items[i], block))
                part = rect_is_empty(part) ? unit : rect_hull(part, unit);
        }
        if (!rect_is_empty(part))
            array_push(&parts, part);
    }
    for (size_t i = 0; i < parts.count; i++) {
        bool dominated = false;
        for (size_t j = 0; j < parts.count && !dominated; j++)
            dominated = rect_holds_rect(parts.items[j], parts.items[i]) &&
                        (j < i || !rect_holds_rect(parts.items[i], parts.items[j]));
        if (!dominated)
            array_push(&useful, parts.items[i]);
    }
    array_free(&parts);
    return useful;
}

static Point block_with_fewest_squares(RectList squares, PointList blocks) {
    Point best = {0};
    size_t fewest = SIZE_MAX;
    for (size_t j = 0; j < blocks.count && fewest > 1; j++) {
        size_t count = 0;
        for (size_t i = 0; i < squares.count; i++)
            count += rect_holds_block(squares.items[i], blocks.items[j]);
        if (count < fewest) {
            fewest = count;
            best = blocks.items[j];
        }
    }
    return best;
}

/* The size of a greedy set of blocks of which no square holds two. */
static int64_t independent_block_count(RectList squares, PointList blocks) {
    bool *used = memory_alloc(squares.count, sizeof *used);
    int64_t count = 0;
    for (size_t j = 0; j < blocks.count; j++) {
        bool is_free = true;
        for (size_t i = 0; i < squares.count && is_free; i++)
            is_free = !used[i] || !rect_holds_block(squares.items[i], blocks.items[j]);
        for (size_t i = 0; i < squares.count && is_free; i++)
            used[i] |= rect_holds_block(squares.items[i], blocks.items[j]);
        count += is_free;
    }
    memory_free(used);
    return count;
}

/* The fewest `squares` that cover `blocks`, or `limit` if that is less. */
/* NOLINTNEXTLINE(misc-no-recursion): as deep as the cover of a small polygon is large */
static int64_t fewest_squares(RectList squares, PointList blocks, int64_t limit) {
    if (blocks.count == 0)
        return coord_min(0, limit);
    RectList useful = useful_parts(squares, blocks);
    Point pivot = block_with_fewest_squares(useful, blocks);
    int64_t bound = independent_block_count(useful, blocks);
    for (size_t i = 0; i < useful.count && bound < limit; i++) {
        if (!rect_holds_block(useful.items[i], pivot))
            continue;
        PointList rest = {0};
        for (size_t j = 0; j < blocks.count; j++)
            if (!rect_holds_block(useful.items[i], blocks.items[j]))
                array_push(&rest, blocks.items[j]);
        limit = 1 + fewest_squares(useful, rest, limit - 1);
        array_free(&rest);
    }
    array_free(&useful);
    return limit;
}

int64_t brute_minimum_with_sides(const Polygon *polygon, CoordList sides, Coord max_side) {
    Grid grid = grid_of_polygon(polygon);
    RectList squares = allowed_squares(&grid, sides, max_side);
    PointList blocks = blocks_of(&grid);
    int64_t too_many = (int64_t)blocks.count + 1;
    for (size_t i = 0; i < squares.count; i++)
        grid_set_rect(&grid, squares.items[i], false);
    PointList out_of_reach = blocks_of(&grid);
    int64_t minimum =
        out_of_reach.count ? BRUTE_NO_COVER : fewest_squares(squares, blocks, too_many);
    array_free(&out_of_reach);
    array_free(&blocks);
    array_free(&squares);
    grid_free(&grid);
    return minimum;
}

int64_t brute_minimum(const Polygon *polygon) {
    return brute_minimum_with_sides(polygon, (CoordList){0}, 0);
}

/* A valid square over both blocks holds one whose side is the long side of their box. */
/* Whether no valid square holds both blocks. */
static bool brute_independent(const Grid *grid, Point a, Point b) {
    Rect span = rect_between(a, b);
    Coord side = coord_max(span.x1 - span.x0, span.y1 - span.y0) + 1;
    for (Coord y = span.y1 + 1 - side; y <= span.y0; y++)
        for (Coord x = span.x1 + 1 - side; x <= span.x0; x++)
            if (is_valid(grid, (Square){x, y, side}))
                return false;
    return true;
}

bool brute_squares_are_valid(const Polygon *polygon, const Cover *cover) {
    Grid grid = grid_of_polygon(polygon);
    bool valid = true;
    for (size_t i = 0; i < cover->packs.count; i++)
        valid &= grid_has_rect(&grid, recpack_rect(cover->packs.items[i]));
    for (size_t i = 0; valid && i < cover->packs.count; i++)
        grid_set_rect(&grid, recpack_rect(cover->packs.items[i]), false);
    PointList uncovered = blocks_of(&grid);
    valid &= uncovered.count == 0;
    array_free(&uncovered);
    grid_free(&grid);
    return valid;
}

bool brute_witnesses_are_valid(const Polygon *polygon, const Cover *cover) {
    PointList blocks = {0};
    for (size_t i = 0; i < cover->witnesses.count; i++) {
        WitnessRun run = cover->witnesses.items[i];
        for (Coord up = 0; up < run.up; up++)
            for (Coord across = 0; across < run.across; across++)
                array_push(&blocks, (Point){run.x + across * run.step, run.y + up * run.step});
    }
    Grid grid = grid_of_polygon(polygon);
    bool valid = true;
    for (size_t i = 0; valid && i < blocks.count; i++) {
        valid = grid_has(&grid, blocks.items[i].x, blocks.items[i].y);
        for (size_t j = 0; valid && j < i; j++)
            valid = brute_independent(&grid, blocks.items[i], blocks.items[j]);
    }
    grid_free(&grid);
    array_free(&blocks);
    return valid;
}
