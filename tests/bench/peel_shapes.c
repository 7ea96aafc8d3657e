/* Prints a polygon that strains peel as WKT, of about VERTICES vertices and scaled by SCALE:
 *
 *     bench_peel_shapes band|hall|corridor|taper|specks VERTICES SCALE */
#include <stdlib.h>
#include <string.h>

#include "geometry/formats/wkt.h"
#include "tests/support/polygons.h"

/* A diagonal band half as wide as long: each maximal square overlaps most of the others. */
static void add_band(RectList *rects, Random *random, size_t vertices) {
    Rect column = {0, 0, 0, (Coord)vertices};
    for (size_t i = 0; i < vertices / 4; i++) {
        column.x0 = column.x1;
        column.x1 += random_between(random, 1, 9);
        column.y0 += random_between(random, 1, 9);
        column.y1 += random_between(random, 1, 9);
        array_push(rects, column);
    }
}

/* A hall lined with alcoves, whose squares all reach into the few huge ones that cover it. */
static void add_hall(RectList *rects, Random *random, size_t vertices) {
    Coord length = 20 * (Coord)(vertices / 8), height = length * 2 / 5;
    array_push(rects, (Rect){0, 0, length, height});
    for (Coord x = 0; x < length; x += 20) {
        Coord floor = x + random_between(random, 1, 9), ceiling = x + random_between(random, 1, 9);
        array_push(rects, (Rect){floor, -random_between(random, 1, 8), floor + 9, 0});
        array_push(rects,
                   (Rect){ceiling, height, ceiling + 9, height + random_between(random, 1, 8)});
    }
}

/* A straight corridor whose width changes all the time. */
static void add_corridor(RectList *rects, Random *random, size_t vertices) {
    Coord x = 0;
    for (size_t i = 0; i < vertices / 4; i++) {
        Coord length = random_between(random, 1, 300);
        array_push(rects, (Rect){x, -random_between(random, 1, 50), x + length,
                                 random_between(random, 1, 50)});
        x += length;
    }
}

/* A corridor that narrows by steps, none a whole number of squares long: two rec-packs each. */
static void add_taper(RectList *rects, Random *random, size_t vertices) {
    Coord x = 0;
    for (Coord height = (Coord)vertices / 2; height > 1; height--) {
        Coord length = height + random_between(random, 1, coord_min(height - 1, 9));
        array_push(rects, (Rect){x, 0, x + length, height});
        x += length;
    }
}

/* Small L-shaped components. */
static void add_specks(RectList *rects, Random *random, size_t vertices) {
    for (Coord i = 0; i < (Coord)vertices / 6; i++) {
        Coord x = i % 500 * 6, y = i / 500 * 6;
        array_push(rects, (Rect){x, y, x + random_between(random, 3, 5), y + 2});
        array_push(rects, (Rect){x, y + 2, x + random_between(random, 1, 2), y + 5});
    }
}

static Polygon polygon_named(const char *name, Random *random, size_t vertices) {
    static const struct {
        const char *name;
        void (*add)(RectList *, Random *, size_t);
    } families[] = {{"band", add_band},
                    {"hall", add_hall},
                    {"corridor", add_corridor},
                    {"taper", add_taper},
                    {"specks", add_specks}};
    for (size_t i = 0; i < LENGTH_OF(families); i++) {
        if (strcmp(name, families[i].name) == 0) {
            RectList rects = {0};
            families[i].add(&rects, random, vertices);
            Polygon polygon = polygon_from_disjoint_rects(rects.items, rects.count);
            array_free(&rects);
            return polygon;
        }
    }
    return (Polygon){0};
}

int main(int count, char **words) {
    if (count != 4)
        return STATUS_BAD_INPUT;
    Polygon polygon = polygon_named(words[1], &(Random){1}, strtoul(words[2], NULL, 10));
    bool is_known = polygon.points.count > 0;
    sample_scale(&polygon, strtoll(words[3], NULL, 10));
    wkt_write(&polygon, stdout);
    polygon_free(&polygon);
    return is_known && fflush(stdout) == 0 ? STATUS_OK : STATUS_BAD_INPUT;
}
