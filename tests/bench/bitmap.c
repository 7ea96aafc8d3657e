/* bench_bitmap SIZE PERCENT [LONGEST]: prints as WKT a seeded square bitmap with that share of its
 * pixels knocked out. Each row and column is stretched to a random length up to LONGEST. */
#include <stdlib.h>

#include "geometry/formats/wkt.h"
#include "tests/support/polygons.h"

int main(int argc, char **argv) {
    long long size = argc > 2 ? strtoll(argv[1], NULL, 10) : 0;
    long long percent = argc > 2 ? strtoll(argv[2], NULL, 10) : 0;
    long long longest = argc > 3 ? strtoll(argv[3], NULL, 10) : 1;
    if (size < 1 || percent < 0 || percent > 99 || longest < 1) {
        fputs("usage: bench_bitmap SIZE PERCENT [LONGEST]\n", stderr);
        return STATUS_BAD_INPUT;
    }
    Random random = {1};
    Polygon polygon = sample_bitmap(&random, size, (size_t)(100 - percent));
    if (longest > 1)
        sample_stretch(&polygon, &random, longest);
    wkt_write(&polygon, stdout);
    polygon_free(&polygon);
    return STATUS_OK;
}
