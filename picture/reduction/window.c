/* The bitmaps of what lies near a part. */
#include "picture/reduction/part_index.h"

static WindowRow columns_of(const Window *window, Rect inside) {
    WindowRow as_many_ones = ~(WindowRow)0 >> (WINDOW_SIDE - (inside.x1 - inside.x0));
    return as_many_ones << (inside.x0 - window->area.x0);
}

static void paint(const Window *window, WindowRow *rows, Rect rect) {
    Rect inside = rect_intersection(rect, window->area);
    if (rect_is_empty(inside))
        return;
    WindowRow columns = columns_of(window, inside);
    for (Coord y = inside.y0; y < inside.y1; y++)
        rows[y - window->area.y0] |= columns;
}

void window_fill(Window *window, PartIndex *index, Part part, Point centre) {
    Square area = {centre.x - WINDOW_SIDE / 2, centre.y - WINDOW_SIDE / 2, WINDOW_SIDE};
    *window = (Window){.area = square_rect(area)};
    const PartPieceList *found = part_index_find(index, window->area);
    for (size_t i = 0; i < found->count; i++) {
        PartPiece piece = found->items[i];
        if (piece.is_label && part.kind != PART_WIRE && part_equals(piece.part, part))
            continue;
        WindowRow *rows = part_equals(piece.part, part)  ? window->own
                          : piece.part.kind == part.kind ? window->alike
                                                         : window->others;
        if (piece.is_label || piece.part.kind != PART_JUNCTION) {
            paint(window, piece.is_label ? window->labels : rows, piece.rect);
            continue;
        }
        part_rects(index, piece.part, &index->scratch);
        for (size_t r = 0; r < index->scratch.count; r++)
            paint(window, rows, index->scratch.items[r]);
    }
}

bool window_holds(const Window *window, Rect rect, Contents contents) {
    if (!rect_holds_rect(window->area, rect))
        return true;
    WindowRow columns = columns_of(window, rect);
    for (Coord row = rect.y0 - window->area.y0; row < rect.y1 - window->area.y0; row++) {
        WindowRow taken =
            (contents & HOLDS_OWN_PART ? window->own[row] : 0) |
            (contents & HOLDS_OTHER_PART ? window->others[row] : 0) |
            (contents & (HOLDS_OTHER_PART | HOLDS_LIKE_PART) ? window->alike[row] : 0) |
            (contents & HOLDS_LABEL ? window->labels[row] : 0);
        if (taken & columns)
            return true;
    }
    return false;
}
