#include "solver/holes/kernel/uncovered.h"

#include "base/sort.h"
#include "geometry/ranks.h"
#include "geometry/sweep.h"

typedef struct {
    size_t right;
    Piece piece; /* without its top */
} OpenPiece;

/* The columns between which pieces may start. */
typedef struct {
    int64_t left, right;
} Change;

typedef ARRAY(Change) ChangeList;

/* The polygon has weight -1 and each square 1, so a point is uncovered if its depth is negative. */
typedef struct {
    Sweep sweep;
    RankSet open;  /* the left columns of the pieces that the line crosses */
    OpenPiece *at; /* by left column */
    PieceList pieces;
    size_t below; /* the first piece that ends at this height and may lie under a new one */
} Cutter;

static void add_boundary(Sweep *sweep, const Polygon *polygon) {
    for (size_t r = 0; r < polygon->rings.count; r++) {
        Ring ring = polygon->rings.items[r];
        for (size_t i = 0; i < ring.count; i++) {
            Point from = polygon->points.items[ring.first + i];
            Point to = polygon->points.items[ring.first + ring_next(ring, i)];
            if (from.y == to.y)
                sweep_add_edge(sweep, from.y, coord_min(from.x, to.x), coord_max(from.x, to.x),
                               coord_order(from.x, to.x));
        }
    }
}

/* Ends the pieces that `edge` touches. Returns the columns that it and they span. */
static Change close_pieces(Cutter *cutter, SweepEdge edge) {
    Change change = {edge.left, edge.right};
    for (;;) {
        size_t left = rank_set_before(&cutter->open, edge.right + 1);
        if (left == NO_RANK || cutter->at[left].right < edge.left)
            return change;
        OpenPiece *open = &cutter->at[left];
        open->piece.rect.y1 = edge.y;
        rank_set_toggle(&cutter->open, left);
        array_push(&cutter->pieces, open->piece);
        change.left = coord_min(change.left, (Coord)left);
        change.right = coord_max(change.right, (Coord)open->right);
    }
}

/* Pieces start from left to right, and those that have just ended are in that order too. */
static Piece start_piece(Cutter *cutter, Coord x0, Coord x1, Coord y) {
    const PieceList *ended = &cutter->pieces;
    Piece piece = {{x0, y, x1, y}, x0, x1};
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
static void open_pieces(Cutter *cutter, const ChangeList *changes, Coord y) {
    const Coord *columns = cutter->sweep.columns.items;
    size_t done = 0;
    for (size_t i = 0; i < changes->count; i++) {
        size_t end = (size_t)changes->items[i].right;
        done = (size_t)coord_max((Coord)done, changes->items[i].left);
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
    add_boundary(sweep, polygon);
    for (size_t i = 0; i < squares->count; i++) {
        Rect rect = square_rect(squares->items[i]);
        sweep_add_rects(sweep, &rect, 1);
    }
    sweep_start(sweep);
    cutter.open = rank_set_new(sweep->columns.count);
    cutter.at = memory_alloc(sweep->columns.count, sizeof *cutter.at);
    ChangeList changes = {0};
    for (size_t next = 0; next < sweep->edges.count;) {
        size_t first = next;
        Coord y = sweep_next_band(sweep, &next).y0;
        changes.count = 0;
        cutter.below = cutter.pieces.count;
        for (size_t i = first; i < next; i++)
            array_push(&changes, close_pieces(&cutter, sweep->edges.items[i]));
        sort_by_key(changes.items, changes.count, sizeof(Change), offsetof(Change, left));
        sort_by_key(cutter.pieces.items + cutter.below, cutter.pieces.count - cutter.below,
                    sizeof(Piece), offsetof(Piece, rect.x0));
        open_pieces(&cutter, &changes, y);
    }
    array_free(&changes);
    memory_free(cutter.at);
    rank_set_free(&cutter.open);
    sweep_free(sweep);
    return cutter.pieces;
}
