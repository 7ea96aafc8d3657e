#include "reduce/layout/path.h"

#include <string.h>

static bool are_in_line(Point a, Point b, Point c) {
    return (a.x == b.x && b.x == c.x) || (a.y == b.y && b.y == c.y);
}

Path path_from_tail(PointList *points, size_t first, bool is_closed) {
    Point *path = points->items + first;
    size_t count = 0, start = 0;
    for (size_t at = 0; at < points->count - first; at++) {
        while (count >= 2 && are_in_line(path[count - 2], path[count - 1], path[at]))
            count--;
        path[count++] = path[at];
    }
    while (is_closed && count - start >= 3) {
        if (are_in_line(path[count - 2], path[count - 1], path[start]))
            count--;
        else if (are_in_line(path[count - 1], path[start], path[start + 1]))
            start++;
        else
            break;
    }
    memmove(path, path + start, (count - start) * sizeof *path);
    points->count = first + count - start;
    return (Path){first, count - start};
}

Path path_round_box(PointList *points, Rect box) {
    array_push(points, (Point){box.x0, box.y0});
    array_push(points, (Point){box.x1, box.y0});
    array_push(points, (Point){box.x1, box.y1});
    array_push(points, (Point){box.x0, box.y1});
    return (Path){points->count - 4, 4};
}
