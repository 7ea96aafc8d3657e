#include "check/walls.h"

Walls walls_of_polygon(const Polygon *polygon, size_t extra_corners) {
    Walls walls = {.polygon_corners = polygon->points.count / 2};
    if (walls.polygon_corners + extra_corners >= INT32_MAX)
        memory_exhausted();
    array_reserve(&walls.keys[ALONG_X], walls.polygon_corners + extra_corners);
    array_reserve(&walls.keys[ALONG_Y], walls.polygon_corners + extra_corners);
    for (size_t i = 0; i < polygon->rings.count; i++) {
        Ring ring = polygon->rings.items[i];
        walls_add_ring(&walls, polygon->points.items + ring.first, ring.count);
    }
    return walls;
}

/* A corner begins a vertical edge and ends a horizontal one, which the mirror reverses. */
void walls_add_ring(Walls *walls, const Point *points, size_t count) {
    uint32_t first = (uint32_t)walls->keys[ALONG_X].count, last = first + (uint32_t)count / 2 - 1;
    const Point *point = points[0].x == points[1].x ? points : points + 1;
    for (uint32_t corner = first; corner <= last; corner++) {
        Point at = point[2 * (size_t)(corner - first)];
        uint32_t next = corner < last ? corner + 1 : first;
        uint32_t previous = corner > first ? corner - 1 : last;
        array_push(&walls->keys[ALONG_X], (WallKey){at.x, corner, next});
        array_push(&walls->keys[ALONG_Y], (WallKey){at.y, corner, previous});
    }
}

/* Sorts the keys and lists their `lines`. Returns each corner's line. */
static uint32_t *rank_corners(WallKey *keys, size_t count, CoordList *lines) {
    sort_by_key(keys, count, sizeof *keys, offsetof(WallKey, value));
    uint32_t *ranks = memory_resize(NULL, count, sizeof *ranks);
    array_reserve(lines, count + 2);
    array_push(lines, -COORD_LIMIT - 1);
    for (size_t i = 0; i < count; i++) {
        if (keys[i].value != array_last(lines))
            array_push(lines, keys[i].value);
        ranks[keys[i].corner] = (uint32_t)lines->count - 1;
    }
    array_push(lines, COORD_LIMIT + 1);
    return ranks;
}

void walls_sort(Walls *walls) {
    size_t count = walls->count = walls->keys[ALONG_X].count;
    uint32_t *ranks[] = {rank_corners(walls->keys[ALONG_X].items, count, &walls->lines[ALONG_X]),
                         rank_corners(walls->keys[ALONG_Y].items, count, &walls->lines[ALONG_Y])};
    for (Heading heading = ALONG_X; heading <= ALONG_Y; heading++) {
        const uint32_t *rows = ranks[!heading];
        Wall *sorted = walls->sorted[heading] = memory_resize(NULL, count, sizeof *sorted);
        for (uint32_t i = 0, column = 0; i < count; i++) {
            WallKey key = walls->keys[heading].items[i];
            column += key.value != walls->lines[heading].items[column];
            sorted[i] = (Wall){column, rows[key.corner], rows[key.neighbour],
                               key.corner < walls->polygon_corners};
        }
        array_free(&walls->keys[heading]);
    }
    memory_free(ranks[ALONG_X]);
    memory_free(ranks[ALONG_Y]);
}

void walls_free(Walls *walls) {
    for (Heading heading = ALONG_X; heading <= ALONG_Y; heading++) {
        array_free(&walls->lines[heading]);
        memory_free(walls->sorted[heading]);
    }
}
