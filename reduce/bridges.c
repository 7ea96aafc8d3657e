#include "reduce/bridges.h"

enum { AXIS_X, AXIS_Y };
enum { WIDEST_GAP = 6 };

/* The point with `axis` as its x. Applied twice, it is the point again. */
static Point along(int axis, Point point) {
    return axis == AXIS_X ? point : (Point){point.y, point.x};
}

static void extremes_add_point(Extremes *extremes, Point point) {
    for (int axis = AXIS_X; axis <= AXIS_Y; axis++) {
        Point added = along(axis, point);
        Point least = along(axis, extremes->least[axis]);
        Point greatest = along(axis, extremes->greatest[axis]);
        if (added.x < least.x || (added.x == least.x && added.y > least.y))
            extremes->least[axis] = point;
        if (added.x > greatest.x || (added.x == greatest.x && added.y > greatest.y))
            extremes->greatest[axis] = point;
    }
}

static void extremes_add_rect(Extremes *extremes, Rect rect) {
    extremes_add_point(extremes, (Point){rect.x0, rect.y1});
    extremes_add_point(extremes, (Point){rect.x1, rect.y0});
    extremes_add_point(extremes, (Point){rect.x1, rect.y1});
}

Extremes extremes_of_rects(const RectList *rects) {
    Point corner = {rects->items[0].x1, rects->items[0].y1};
    Extremes extremes = {{corner, corner}, {corner, corner}};
    for (size_t i = 0; i < rects->count; i++)
        extremes_add_rect(&extremes, rects->items[i]);
    return extremes;
}

static Rect extremes_bounds(const Extremes *extremes) {
    return (Rect){extremes->least[AXIS_X].x, extremes->least[AXIS_Y].y,
                  extremes->greatest[AXIS_X].x, extremes->greatest[AXIS_Y].y};
}

/* Pieces that follow each other along one axis, all from about 0 on the other. */
typedef struct {
    int axis;
    bool has_pieces;
    Extremes extremes;
} Chain;

static void add_bridge(Chain *chain, Point from, Point to, RecPackList *bridges) {
    Rect rect = rect_between(along(chain->axis, from), along(chain->axis, to));
    array_push(bridges, recpack_filling(rect));
    extremes_add_rect(&chain->extremes, rect);
}

/* Bridges from the chain's end to a height near `wanted`: by one square, or by a square, a bar and
 * a square. Returns the point where the next piece's extreme point belongs. */
static Point bridge_onwards(Chain *chain, Coord wanted, RecPackList *bridges) {
    Point from = along(chain->axis, chain->extremes.greatest[chain->axis]);
    Coord y = wanted + ((wanted - from.y) & 1);
    add_bridge(chain, (Point){from.x, from.y - 1}, (Point){from.x + 2, from.y + 1}, bridges);
    if (y == from.y)
        return (Point){from.x + 2, y};
    add_bridge(chain, (Point){from.x + 2, from.y}, (Point){from.x + 4, y}, bridges);
    add_bridge(chain, (Point){from.x + 4, y - 1}, (Point){from.x + WIDEST_GAP, y + 1}, bridges);
    return (Point){from.x + WIDEST_GAP, y};
}

/* Returns the shift of the piece. */
static Point chain_append(Chain *chain, const Extremes *piece, RecPackList *bridges) {
    Rect bounds = extremes_bounds(piece);
    Point shift = {-bounds.x0, -bounds.y0};
    Point anchor = piece->least[chain->axis];
    Point placed = point_moved(anchor, shift, 1);
    if (chain->has_pieces) {
        placed = along(chain->axis, bridge_onwards(chain, along(chain->axis, placed).y, bridges));
        shift = point_moved(placed, anchor, -1);
    } else {
        chain->extremes = (Extremes){{placed, placed}, {placed, placed}};
        chain->has_pieces = true;
    }
    for (int axis = AXIS_X; axis <= AXIS_Y; axis++) {
        extremes_add_point(&chain->extremes, point_moved(piece->least[axis], shift, 1));
        extremes_add_point(&chain->extremes, point_moved(piece->greatest[axis], shift, 1));
    }
    return shift;
}

typedef struct {
    Coord negated_height, width;
    size_t piece;
} Size;

static Size *sizes_tallest_first(const Extremes *pieces, size_t count, Count *area) {
    Size *sizes = memory_alloc(count, sizeof *sizes);
    for (size_t i = 0; i < count; i++) {
        Rect bounds = extremes_bounds(&pieces[i]);
        sizes[i] =
            (Size){bounds.y0 - bounds.y1 - WIDEST_GAP, bounds.x1 - bounds.x0 + WIDEST_GAP, i};
        *area -= (Count)sizes[i].negated_height * sizes[i].width;
    }
    sort_by_key(sizes, count, sizeof *sizes, offsetof(Size, negated_height));
    return sizes;
}

void bridges_join(const Extremes *pieces, size_t count, Point *shifts, RecPackList *bridges) {
    if (count == 0)
        array_push(bridges, (RecPack){0, 0, 2, 1, 1});
    Count area = 0;
    SCRATCH Size *sizes = sizes_tallest_first(pieces, count, &area);
    Chain rows = {.axis = AXIS_Y};
    for (size_t next = 0; next < count;) {
        size_t first = next;
        size_t first_bridge = bridges->count;
        Chain row = {.axis = AXIS_X};
        /* A row ends once it is as wide as a 3 by 2 page with the area of all pieces. */
        for (Count width = 0; next < count && width * width < area * 3 / 2; next++) {
            shifts[sizes[next].piece] = chain_append(&row, &pieces[sizes[next].piece], bridges);
            width += sizes[next].width;
        }
        size_t end_bridge = bridges->count;
        Point shift = chain_append(&rows, &row.extremes, bridges);
        for (size_t i = first; i < next; i++)
            shifts[sizes[i].piece] = point_moved(shifts[sizes[i].piece], shift, 1);
        for (size_t i = first_bridge; i < end_bridge; i++) {
            bridges->items[i].x += shift.x;
            bridges->items[i].y += shift.y;
        }
    }
}
