#include "tests/support/grid.h"

#include <assert.h>

static size_t place_of(const Grid *grid, Coord x, Coord y) {
    assert(rect_holds_block(grid->box, (Point){x, y}));
    return (size_t)((y - grid->box.y0) * (grid->box.x1 - grid->box.x0) + (x - grid->box.x0));
}

Grid grid_empty(Rect box) {
    return (Grid){box, memory_alloc((size_t)rect_area(box), sizeof(bool))};
}

/* A block is inside when an odd number of vertical edges lie to its left. */
Grid grid_of_polygon(const Polygon *polygon) {
    Grid grid = grid_empty(polygon->points.count ? polygon_bounds(polygon) : (Rect){0});
    for (size_t index = 0; index < polygon->rings.count; index++) {
        Ring ring = polygon->rings.items[index];
        const Point *points = polygon->points.items + ring.first;
        for (size_t i = 0; i < ring.count; i++) {
            Rect edge = rect_between(points[i], points[(i + 1) % ring.count]);
            for (Coord y = edge.y0; y < edge.y1 && edge.x0 < grid.box.x1; y++)
                grid_set(&grid, edge.x0, y, !grid_has(&grid, edge.x0, y));
        }
    }
    for (Coord y = grid.box.y0; y < grid.box.y1; y++)
        for (Coord x = grid.box.x0; x < grid.box.x1; x++)
            grid_set(&grid, x, y, grid_has(&grid, x, y) != grid_has(&grid, x - 1, y));
    return grid;
}

Polygon grid_to_polygon(const Grid *grid) {
    RectList runs = {0};
    for (Coord y = grid->box.y0; y < grid->box.y1; y++)
        for (Coord x = grid->box.x0; x < grid->box.x1; x++) {
            if (!grid_has(grid, x, y))
                continue;
            if (runs.count && grid_has(grid, x - 1, y))
                array_last(&runs).x1++;
            else
                array_push(&runs, (Rect){x, y, x + 1, y + 1});
        }
    Polygon polygon = polygon_from_disjoint_rects(runs.items, runs.count);
    array_free(&runs);
    return polygon;
}

bool grid_has(const Grid *grid, Coord x, Coord y) {
    return rect_holds_block(grid->box, (Point){x, y}) && grid->flags[place_of(grid, x, y)];
}

bool grid_has_rect(const Grid *grid, Rect rect) {
    for (Coord y = rect.y0; y < rect.y1; y++)
        for (Coord x = rect.x0; x < rect.x1; x++)
            if (!grid_has(grid, x, y))
                return false;
    return true;
}

void grid_set(Grid *grid, Coord x, Coord y, bool value) {
    grid->flags[place_of(grid, x, y)] = value;
}

void grid_set_rect(Grid *grid, Rect rect, bool value) {
    for (Coord y = rect.y0; y < rect.y1; y++)
        for (Coord x = rect.x0; x < rect.x1; x++)
            grid_set(grid, x, y, value);
}

void grid_free(Grid *grid) {
    memory_free(grid->flags);
    *grid = (Grid){0};
}
