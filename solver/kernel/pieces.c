#include "solver/kernel/pieces.h"

#include "base/bits.h"
#include "geometry/ranks.h"
#include "geometry/sweep.h"

typedef struct {
    size_t right;
    UncoveredPiece piece; /* without its top */
} OpenPiece;

/* The columns between which pieces may start. */
typedef struct {
    int64_t left; /* a key for sorting */
    size_t right;
} Change;

/* The polygon has weight -1 and each square 1, so a point is uncovered if its depth is negative. */
typedef struct {
    Sweep sweep;
    RankSet open;  /* the left columns of the pieces that the line crosses */
    OpenPiece *at; /* by left column */
    ARRAY(Change) changes;
    PieceList pieces;
    size_t below; /* the first piece that ends at this height and may lie under a new one */
} Cutter;

/* Ends the pieces that touch `change`, from left to right, and widens it to span them. */
static void close_pieces(Cutter *cutter, Change *change, Coord y) {
    size_t first = (size_t)change->left, last = change->right;
    size_t left = rank_set_before(&cutter->open, first + 1);
    if (left == NO_RANK || cutter->at[left].right < first)
        left = rank_set_after(&cutter->open, first);
    for (; left <= last; left = rank_set_after(&cutter->open, left)) {
        OpenPiece *open = &cutter->at[left];
        open->piece.rect.y1 = y;
        rank_set_toggle(&cutter->open, left);
        array_push(&cutter->pieces, open->piece);
        change->left = coord_min(change->left, (int64_t)left);
        change->right = open->right > change->right ? open->right : change->right;
    }
}

/* Each edge at this height is a change. They are taken from left to right. */
static void close_pieces_at(Cutter *cutter, const SweepEdge *edges, size_t count, Coord y) {
    cutter->changes.count = 0;
    cutter->below = cutter->pieces.count;
    for (size_t i = 0; i < count; i++)
        array_push(&cutter->changes, (Change){edges[i].left, edges[i].right});
    sort_by_key(cutter->changes.items, count, sizeof(Change), offsetof(Change, left));
    for (size_t i = 0; i < count; i++)
        close_pieces(cutter, &cutter->changes.items[i], y);
}

/* Pieces start from left to right, and those that have just ended are in that order too. */
static UncoveredPiece start_piece(Cutter *cutter, Coord x0, Coord x1, Coord y) {
    const PieceList *ended = &cutter->pieces;
    UncoveredPiece piece = {{x0, y, x1, y}, x0, x1};
    for (; cutter->below < ended->count; cutter->below++) {
        Rect rect = ended->items[cutter->below].rect;
        if (rect.x0 <= x0 && x0 < rect.x1)
            piece.floor_x0 = rect.x1;
        if (rect.x1 >= x1) {
            piece.floor_x1 = coord_min(x1, rect.x0);
            break;
        }
    }
    return piece;
}

/* Starts the pieces that begin within the changes, which are in order. */
static void open_pieces(Cutter *cutter, Coord y) {
    const Coord *columns = cutter->sweep.columns.items;
    size_t done = 0;
    for (size_t i = 0; i < cutter->changes.count; i++) {
        size_t start = (size_t)cutter->changes.items[i].left, end = cutter->changes.items[i].right;
        done = done < start ? start : done;
        while (done < end && (done = sweep_find_below(&cutter->sweep, done, 0)) < end) {
            size_t right = sweep_find_above(&cutter->sweep, done, -1);
            cutter->at[done] =
                (OpenPiece){right, start_piece(cutter, columns[done], columns[right], y)};
            rank_set_toggle(&cutter->open, done);
            done = right;
        }
    }
}

PieceList uncovered_pieces(const Polygon *polygon, const SquareList *squares) {
    Cutter cutter = {0};
    Sweep *sweep = &cutter.sweep;
    size_t edge_count = polygon->points.count / 2 + 2 * squares->count;
    array_reserve(&sweep->edges, edge_count);
    array_reserve(&sweep->columns, 2 * edge_count);
    array_reserve(&cutter.pieces, edge_count / 2);
    for (size_t i = 0; i < polygon->rings.count; i++) {
        Ring ring = polygon->rings.items[i];
        sweep_add_ring(sweep, polygon->points.items + ring.first, ring.count, -1);
    }
    for (size_t i = 0; i < squares->count; i++) {
        Rect rect = square_rect(squares->items[i]);
        sweep_add_rects(sweep, &rect, 1);
    }
    sweep_start(sweep);
    cutter.open = rank_set_new(sweep->columns.count);
    cutter.at = memory_alloc(sweep->columns.count, sizeof *cutter.at);
    for (size_t next = 0; next < sweep->edges.count;) {
        size_t first = next;
        Coord y = sweep_next_band(sweep, &next).y0;
        close_pieces_at(&cutter, sweep->edges.items + first, next - first, y);
        open_pieces(&cutter, y);
    }
    array_free(&cutter.changes);
    memory_free(cutter.at);
    rank_set_free(&cutter.open);
    sweep_free(sweep);
    return cutter.pieces;
}

enum { FAN_OUT = 8, DEPTH_LIMIT = 12 };

/* Reorders a level that is ordered by the tops, so that each run of FAN_OUT nodes lies close
 * together. */
static void sort_into_tiles(PieceNode *nodes, size_t count) {
    size_t slice = FAN_OUT;
    while (slice * slice < count * FAN_OUT)
        slice += FAN_OUT;
    for (size_t first = 0; first < count; first += slice)
        sort_by_key(nodes + first, count - first < slice ? count - first : slice, sizeof *nodes,
                    offsetof(PieceNode, bounds.x0));
}

static void add_parents(PieceTree *tree, size_t first, size_t end) {
    while (first < end) {
        PieceNode parent = {tree->items[first].bounds, (uint32_t)first, 0};
        for (; first < end && parent.count < FAN_OUT; first++, parent.count++)
            parent.bounds = rect_hull(parent.bounds, tree->items[first].bounds);
        array_push(tree, parent);
    }
}

PieceTree piece_tree_build(const void *pieces, size_t count, size_t size) {
    PieceTree tree = {0};
    array_reserve(&tree, count + count / (FAN_OUT - 1) + DEPTH_LIMIT);
    for (uint32_t i = 0; i < count; i++)
        array_push(&tree, (PieceNode){*(const Rect *)((const char *)pieces + i * size), i, 0});
    for (size_t first = 0; tree.count == 1 || tree.count - first > 1;) {
        size_t end = tree.count;
        sort_into_tiles(tree.items + first, end - first);
        add_parents(&tree, first, end);
        first = end;
        sort_by_key(tree.items + first, tree.count - first, sizeof(PieceNode),
                    offsetof(PieceNode, bounds.y1));
    }
    return tree;
}

void piece_tree_find(const PieceTree *tree, Rect rect, IndexList *found) {
    const PieceNode *pending[FAN_OUT * DEPTH_LIMIT];
    size_t count = 0;
    if (tree->count)
        pending[count++] = &array_last(tree);
    while (count) {
        const PieceNode *parent = pending[--count];
        const PieceNode *children = &tree->items[parent->first];
        uint64_t hits = 0; /* gathered without branches, which would be hard to predict */
        for (uint32_t i = 0; i < parent->count; i++)
            hits |= (uint64_t)rects_overlap(children[i].bounds, rect) << i;
        for (; hits; hits &= hits - 1) {
            const PieceNode *child = &children[bits_lowest(hits)];
            if (child->count)
                pending[count++] = child;
            else
                array_push(found, child->first);
        }
    }
}
