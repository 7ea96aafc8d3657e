#include "solver/holes/kernel/uncovered.h"

#include "base/sort.h"
#include "geometry/ranks.h"
#include "geometry/sweep.h"

typedef struct {
    size_t right;
    Coord bottom;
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
    RectList pieces;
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
    const Coord *columns = cutter->sweep.columns.items;
    Change change = {edge.left, edge.right};
    for (;;) {
        size_t left = rank_set_before(&cutter->open, edge.right + 1);
        if (left == NO_RANK || cutter->at[left].right < edge.left)
            return change;
        OpenPiece piece = cutter->at[left];
        rank_set_toggle(&cutter->open, left);
        array_push(&cutter->pieces,
                   (Rect){columns[left], piece.bottom, columns[piece.right], edge.y});
        change.left = coord_min(change.left, (Coord)left);
        change.right = coord_max(change.right, (Coord)piece.right);
    }
}

/* Starts the pieces that begin within the changes, which are in order. */
static void open_pieces(Cutter *cutter, const ChangeList *changes, Coord y) {
    size_t done = 0;
    for (size_t i = 0; i < changes->count; i++) {
        size_t end = (size_t)changes->items[i].right;
        done = (size_t)coord_max((Coord)done, changes->items[i].left);
        while (done < end && (done = sweep_find_below(&cutter->sweep, done, 0)) < end) {
            size_t right = sweep_find_above(&cutter->sweep, done, -1);
            cutter->at[done] = (OpenPiece){right, y};
            rank_set_toggle(&cutter->open, done);
            done = right;
        }
    }
}

RectList uncovered_pieces(const Polygon *polygon, const SquareList *squares) {
    Cutter cutter = {0};
    Sweep *sweep = &cutter.sweep;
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
        for (size_t i = first; i < next; i++)
            array_push(&changes, close_pieces(&cutter, sweep->edges.items[i]));
        sort_by_key(changes.items, changes.count, sizeof(Change), offsetof(Change, left));
        open_pieces(&cutter, &changes, y);
    }
    array_free(&changes);
    memory_free(cutter.at);
    rank_set_free(&cutter.open);
    sweep_free(sweep);
    return cutter.pieces;
}
