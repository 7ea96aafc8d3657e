#include "solver/holefree/chordal.h"

#include <string.h>

#include "base/sort.h"
#include "solver/holefree/chordal_blocks.h"
#include "solver/holefree/chordal_tree.h"

enum { SQUARES_PER_POLL = 256 };

/* The component is the small one, scaled by `unit` and moved to `origin`. That keeps a cover a
 * cover, and blocks independent if each becomes the lower left block of its image. */
typedef struct {
    Point origin;
    Coord unit;
} Scale;

static Scale scale_of(const Polygon *component) {
    Rect bounds = polygon_bounds(component);
    Scale scale = {{bounds.x0, bounds.y0}, bounds.x1 - bounds.x0};
    for (size_t i = 0; i < component->points.count; i++) {
        Point point = component->points.items[i];
        scale.unit = coord_gcd(point.x - bounds.x0, scale.unit);
        scale.unit = coord_gcd(point.y - bounds.y0, scale.unit);
    }
    return scale;
}

static Polygon scaled_down(const Polygon *component, Scale scale) {
    Polygon small = polygon_component(component, &(size_t){0});
    for (size_t i = 0; i < small.points.count; i++) {
        Point point = point_moved(small.points.items[i], scale.origin, -1);
        small.points.items[i] = (Point){point.x / scale.unit, point.y / scale.unit};
    }
    return small;
}

static Square scaled_up(Square square, Scale scale) {
    Point corner = point_moved(scale.origin, (Point){square.x, square.y}, scale.unit);
    return (Square){corner.x, corner.y, square.side * scale.unit};
}

/* Lengthens `pack` if `other` goes on from either of its ends. */
static bool join_packs(RecPack *pack, RecPack other) {
    Rect a = recpack_rect(*pack), b = recpack_rect(other), both = rect_hull(a, b);
    bool is_row = pack->side == other.side && recpack_filling(both).side == other.side &&
                  rect_area(both) == rect_area(a) + rect_area(b) && !rects_overlap(a, b);
    if (is_row)
        *pack = recpack_filling(both);
    return is_row;
}

static void push_square(RecPackList *packs, Square square) {
    RecPack pack = {square.x, square.y, square.side, 1, 1};
    if (!packs->count || !join_packs(&array_last(packs), pack))
        array_push(packs, pack);
}

/* Unit squares overlap nothing, so they come row by row, and only sorting finds their columns. */
static void join_columns(RecPackList *packs) {
    sort_by_key(packs->items, packs->count, sizeof(RecPack), offsetof(RecPack, y));
    sort_by_key(packs->items, packs->count, sizeof(RecPack), offsetof(RecPack, x));
    size_t kept = 0;
    for (size_t i = 0; i < packs->count; i++)
        if (!kept || !join_packs(&packs->items[kept - 1], packs->items[i]))
            packs->items[kept++] = packs->items[i];
    packs->count = kept;
}

typedef struct {
    BlockRows rows;
    bool *is_covered;
} Blocks;

static bool find_uncovered_in_row(const Blocks *blocks, Coord y, Coord x0, Coord x1, Point *block) {
    if (x0 >= x1)
        return false;
    const bool *row = blocks->is_covered + block_rows_find(&blocks->rows, (Point){x0, y});
    const bool *found = memchr(row, false, (size_t)(x1 - x0));
    if (found)
        *block = (Point){x0 + (found - row), y};
    return found != NULL;
}

static bool find_uncovered_outside(const Blocks *blocks, Rect rect, Rect parent, Point *block) {
    for (Coord y = rect.y0; y < rect.y1; y++) {
        bool is_shared = parent.y0 <= y && y < parent.y1;
        if (find_uncovered_in_row(blocks, y, rect.x0, is_shared ? parent.x0 : rect.x1, block) ||
            (is_shared && find_uncovered_in_row(blocks, y, parent.x1, rect.x1, block)))
            return true;
    }
    return false;
}

static void mark_covered(Blocks *blocks, Square square) {
    for (Coord y = square.y; y < square.y + square.side; y++)
        memset(blocks->is_covered + block_rows_find(&blocks->rows, (Point){square.x, y}), true,
               (size_t)square.side);
}

/* Gavril's greedy cover. A block of a leaf that its parent lacks is simplicial among the blocks
 * that are left, so if it is uncovered the leaf is taken and the block is a witness. A run of
 * witnesses is gathered as the rec-pack that has one at the corner of each square. */
static void cover_leaves_first(Blocks *blocks, const SquareList *squares, const CliqueTree *tree,
                               Scale scale, const Monitor *monitor, Cover *cover) {
    RecPackList runs = {0};
    for (size_t i = 0; i < tree->count; i++) {
        if (i % SQUARES_PER_POLL == 0 && monitor_stopped(monitor))
            break;
        TreeNode node = tree->items[i];
        Square leaf = squares->items[node.square];
        Square parent = node.parent == node.square ? (Square){0} : squares->items[node.parent];
        Point block;
        if (!find_uncovered_outside(blocks, square_rect(leaf), square_rect(parent), &block))
            continue;
        mark_covered(blocks, leaf);
        push_square(&cover->packs, scaled_up(leaf, scale));
        push_square(&runs, scaled_up((Square){block.x, block.y, leaf.side}, scale));
    }
    join_columns(&cover->packs);
    join_columns(&runs);
    for (size_t i = 0; i < runs.count; i++) {
        RecPack run = runs.items[i];
        array_push(&cover->witnesses, (WitnessRun){run.x, run.y, run.side, run.across, run.up});
    }
    array_free(&runs);
}

static void cover_blocks(const Polygon *small, Scale scale, const Monitor *monitor, Cover *cover) {
    Blocks blocks = {.rows = block_rows_create(small)};
    blocks.is_covered = memory_alloc(blocks.rows.count, sizeof *blocks.is_covered);
    SquareList squares = block_rows_maximal_squares(&blocks.rows);
    CliqueTree tree = clique_tree_build(&squares, monitor);
    cover_leaves_first(&blocks, &squares, &tree, scale, monitor, cover);
    array_free(&tree);
    array_free(&squares);
    memory_free(blocks.is_covered);
    block_rows_free(&blocks.rows);
}

bool chordal_cover(const Polygon *component, const Monitor *monitor, Solution *solution,
                   Error *error) {
    *solution = (Solution){.algorithm = ALGORITHM_CHORDAL};
    Scale scale = scale_of(component);
    Count block_count = polygon_area(component) / scale.unit / scale.unit;
    if (block_count > CHORDAL_BLOCK_LIMIT)
        return error_set(error, STATUS_LIMIT,
                         "chordal takes at most %d blocks, and this needs %s; use --algorithm peel",
                         CHORDAL_BLOCK_LIMIT, count_text(block_count).text);
    Polygon small = scaled_down(component, scale);
    cover_blocks(&small, scale, monitor, &solution->cover);
    polygon_free(&small);
    bool ok = monitor_allows(monitor, error);
    if (!ok)
        cover_free(&solution->cover);
    solution->lower_bound = cover_witness_count(&solution->cover);
    return ok;
}
