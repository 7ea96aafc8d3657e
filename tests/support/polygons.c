#include "tests/support/polygons.h"

#include "tests/support/grid.h"

static bool ends_row(char character) {
    return character == '\n' || character == '/';
}

Polygon sample_picture(const char *picture) {
    Point block = {0, 0};
    for (const char *at = picture; *at; at++)
        block.y += ends_row(*at) && at[1];
    RectList blocks = {0};
    for (const char *at = picture; *at; at++) {
        if (*at == '#')
            array_push(&blocks, square_rect((Square){block.x, block.y, 1}));
        block = ends_row(*at) ? (Point){0, block.y - 1} : (Point){block.x + 1, block.y};
    }
    Polygon polygon = polygon_from_disjoint_rects(blocks.items, blocks.count);
    array_free(&blocks);
    return polygon;
}

char *sample_picture_text(const Polygon *polygon) {
    Grid grid = grid_of_polygon(polygon);
    CharList text = {0};
    for (Coord y = grid.box.y1 - 1; y >= grid.box.y0; y--) {
        for (Coord x = grid.box.x0; x < grid.box.x1; x++)
            array_push(&text, grid_has(&grid, x, y) ? '#' : '.');
        array_push(&text, '\n');
    }
    array_push(&text, '\0');
    grid_free(&grid);
    return text.items;
}

static Polygon polygon_taking_grid(Grid *grid) {
    Polygon polygon = grid_to_polygon(grid);
    grid_free(grid);
    return polygon;
}

static Point random_block(Random *random, Coord size) {
    Coord x = random_between(random, 0, size - 1);
    return (Point){x, random_between(random, 0, size - 1)};
}

Polygon sample_bitmap(Random *random, Coord size, size_t percent) {
    Grid grid = grid_empty((Rect){0, 0, size, size});
    for (Coord y = 0; y < size; y++)
        for (Coord x = 0; x < size; x++)
            grid_set(&grid, x, y, random_below(random, 100) < percent);
    Point sure = random_block(random, size);
    grid_set(&grid, sure.x, sure.y, true);
    return polygon_taking_grid(&grid);
}

/* One component, grown by small squares. */
static Polygon sample_grown(Random *random, Coord size) {
    Grid grid = grid_empty((Rect){0, 0, size, size});
    Coord largest_side = random_between(random, 1, 4);
    Point at = random_block(random, size);
    grid_set(&grid, at.x, at.y, true);
    for (Coord tries = random_between(random, 3, 12) * size * size; tries > 0; tries--) {
        at = random_block(random, size);
        int neighbours = grid_has(&grid, at.x - 1, at.y) + grid_has(&grid, at.x + 1, at.y) +
                         grid_has(&grid, at.x, at.y - 1) + grid_has(&grid, at.x, at.y + 1);
        if (neighbours != 1 || random_below(random, (size_t)largest_side) != 0)
            continue;
        Square square = {.side = random_between(random, 1, largest_side)};
        square.x = at.x - random_between(random, 0, square.side - 1);
        square.y = at.y - random_between(random, 0, square.side - 1);
        grid_set_rect(&grid, rect_intersection(square_rect(square), grid.box), true);
    }
    return polygon_taking_grid(&grid);
}

static Polygon sample_rect_union(Random *random, Coord size, size_t rect_count) {
    Grid grid = grid_empty((Rect){0, 0, size, size});
    for (size_t i = 0; i < rect_count; i++) {
        Point extent = random_block(random, (size + 1) / 2);
        Coord x = random_between(random, 0, size - 1 - extent.x);
        Coord y = random_between(random, 0, size - 1 - extent.y);
        grid_set_rect(&grid, (Rect){x, y, x + extent.x + 1, y + extent.y + 1}, true);
    }
    return polygon_taking_grid(&grid);
}

Polygon sample_any(Random *random, Coord size) {
    switch (random_below(random, 3)) {
    case 0:
        return sample_bitmap(random, size, 55 + random_below(random, 43));
    case 1:
        return sample_grown(random, size);
    default:
        return sample_rect_union(random, size, 2 + random_below(random, 2 * (size_t)size));
    }
}

/* The shell with the most vertices. */
Polygon sample_hole_free(Random *random, Coord size) {
    Polygon any = sample_any(random, size);
    Ring shell = {0};
    for (size_t i = 0; i < any.rings.count; i++)
        if (!any.rings.items[i].is_hole && any.rings.items[i].count > shell.count)
            shell = any.rings.items[i];
    Polygon polygon = {0};
    for (size_t i = 0; i < shell.count; i++)
        array_push(&polygon.points, any.points.items[shell.first + i]);
    array_push(&polygon.rings, (Ring){0, shell.count, false});
    polygon_free(&any);
    return polygon;
}

typedef struct {
    Coord value;
    Coord *home;
} Coordinate;

static void stretch_axis(PointList points, bool vertical, Random *random, Coord longest) {
    Coordinate *sorted = memory_alloc(points.count, sizeof *sorted);
    for (size_t i = 0; i < points.count; i++) {
        Coord *home = vertical ? &points.items[i].y : &points.items[i].x;
        sorted[i] = (Coordinate){*home, home};
    }
    sort_by_key(sorted, points.count, sizeof *sorted, offsetof(Coordinate, value));
    Coord stretched = 0;
    for (size_t i = 0; i < points.count; i++) {
        if (i > 0 && sorted[i].value != sorted[i - 1].value)
            stretched += random_between(random, 1, longest);
        *sorted[i].home = stretched;
    }
    memory_free(sorted);
}

void sample_stretch(Polygon *polygon, Random *random, Coord longest) {
    stretch_axis(polygon->points, false, random, longest);
    stretch_axis(polygon->points, true, random, longest);
}

void sample_scale(Polygon *polygon, Coord factor) {
    for (size_t i = 0; i < polygon->points.count; i++)
        polygon->points.items[i] = point_moved((Point){0, 0}, polygon->points.items[i], factor);
}

void sample_move(Polygon *polygon, Pose pose) {
    for (size_t i = 0; i < polygon->points.count; i++)
        polygon->points.items[i] = pose_point(pose, polygon->points.items[i]);
    for (size_t index = 0; pose.mirrored && index < polygon->rings.count; index++) {
        Ring ring = polygon->rings.items[index];
        Point *points = polygon->points.items + ring.first;
        for (size_t low = 0, high = ring.count - 1; low < high; low++, high--) {
            Point swapped = points[low];
            points[low] = points[high];
            points[high] = swapped;
        }
    }
}

Pose sample_pose(Random *random) {
    size_t symmetry = random_below(random, 8);
    Point shift = point_moved(random_block(random, 21), (Point){-1, -1}, 10);
    return (Pose){symmetry >= 4, (int)(symmetry % 4), shift};
}
