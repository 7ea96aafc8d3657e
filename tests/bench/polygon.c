/* bench_polygon FAMILY VERTICES [SCALE]: prints a seeded hole-free polygon as WKT. */
#include <stdlib.h>

#include "geometry/formats/wkt.h"
#include "tests/support/large_polygons.h"
#include "tests/support/polygons.h"

int main(int argc, char **argv) {
    long long vertices = argc > 2 ? strtoll(argv[2], NULL, 10) : 0;
    long long scale = argc > 3 ? strtoll(argv[3], NULL, 10) : 1;
    Polygon polygon = {0};
    if (vertices >= 4 && scale >= 1)
        polygon = sample_named(argv[1], &(Random){1}, (size_t)vertices);
    if (!polygon.rings.count) {
        fputs("usage: bench_polygon comb|spiral|staircase|convex|random VERTICES [SCALE]\n",
              stderr);
        return STATUS_BAD_INPUT;
    }
    sample_scale(&polygon, scale);
    wkt_write(&polygon, stdout);
    polygon_free(&polygon);
    return STATUS_OK;
}
