/* bench_solve POLYGON: prints the CPU seconds that one call of the coverer takes, without starting
 * the program, reading the polygon or checking the cover. */
#include <stdio.h>
#include <time.h>

#include "geometry/formats/polygon_file.h"
#include "solver/solve.h"

int main(int argc, char **argv) {
    Error error = {STATUS_BAD_INPUT, "usage: bench_solve POLYGON"};
    Polygon polygon = {0};
    Solution solution = {0};
    bool ok = argc == 2 && polygon_read(argv[1], (PolygonReadOptions){0}, &polygon, &error);
    clock_t began = clock();
    ok = ok && solve_polygon(&polygon, &(SolveOptions){0}, &solution, &error);
    if (ok)
        printf("%f\n", (double)(clock() - began) / CLOCKS_PER_SEC);
    else
        fprintf(stderr, "%s\n", error.message);
    cover_free(&solution.cover);
    polygon_free(&polygon);
    return ok ? STATUS_OK : (int)error.status;
}
