/* Inputs for formats.py.
 *
 *     bench_formats wkt|geojson|csv|cover SHAPE VERTICES   a polygon, or a valid cover of it
 *     bench_formats union RECTANGLES                       their union, as WKT
 */
#include <stdlib.h>
#include <string.h>

#include "geometry/formats/cover_file.h"
#include "geometry/formats/polygon_write.h"
#include "geometry/formats/wkt.h"
#include "solver/solve.h"
#include "tests/support/large_polygons.h"

enum { COMB_TEETH = 2000 };

/* Combs on one spine, in no order: a single ring with 2.4 vertices for each rectangle. */
static Polygon union_of_rects(size_t count) {
    Random random = {1};
    RectList rects = {0};
    array_reserve(&rects, count + 4 * (size_t)COMB_TEETH);
    for (Coord y = 0; rects.count < count; y += 10) {
        array_push(&rects, (Rect){-2, y, 0, y + 10});
        for (Coord x = 0; x < 6 * (Coord)COMB_TEETH; x += 6) {
            array_push(&rects, (Rect){x, y, x + 6, y + 2});
            array_push(&rects, (Rect){x + 2, y + 2, x + 4, y + random_between(&random, 3, 6)});
            if (x % 12 == 0)
                array_push(&rects, (Rect){x + 2, y - 1, x + 4, y});
        }
    }
    random_shuffle(&random, rects.items, rects.count, sizeof(Rect));
    Polygon polygon = polygon_from_disjoint_rects(rects.items, rects.count);
    array_free(&rects);
    return polygon;
}

static bool print_squares(const Polygon *polygon) {
    Solution solution;
    Error error;
    if (!solve_polygon(polygon, &(SolveOptions){0}, &solution, &error))
        return false;
    array_free(&solution.cover.witnesses);
    cover_write(&solution.cover, 0, stdout);
    cover_free(&solution.cover);
    return true;
}

int main(int argc, char **argv) {
    if (argc < 3)
        return EXIT_FAILURE;
    Random random = {1};
    size_t size = strtoul(argv[argc - 1], NULL, 10);
    const char *kind = argv[1];
    Polygon polygon =
        strcmp(kind, "union") == 0 ? union_of_rects(size) : sample_named(argv[2], &random, size);
    bool ok = true;
    if (strcmp(kind, "cover") == 0)
        ok = print_squares(&polygon);
    else if (strcmp(kind, "geojson") == 0)
        geojson_write(&polygon, stdout);
    else if (strcmp(kind, "csv") == 0)
        rings_write(&polygon, &(RingPunctuation){",", "\n", "\n\n", "\n\n", "\n\n", true}, stdout);
    else
        wkt_write(&polygon, stdout);
    polygon_free(&polygon);
    return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
