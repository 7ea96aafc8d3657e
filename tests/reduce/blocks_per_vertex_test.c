/* The paper says that a reduced instance with n vertices has N = Theta(n) blocks. */
#include <stdio.h>

#include "tests/support/shell.h"
#include "tests/support/test.h"

/* Triangles of variables, each joined to the next at all corners, with a clause for each edge.
 * However it is drawn, half of the triangles lie inside one another. */
static int64_t blocks_per_vertex(int triangles) {
    FILE *stream = fopen("nested.cnf", "w");
    CHECK(stream != NULL);
    fprintf(stream, "p cnf %d %d\n", 3 * triangles, 6 * triangles - 3);
    for (int i = 0; i < 3 * triangles; i++) {
        fprintf(stream, "%d %d 0\n", i + 1, i - i % 3 + (i + 1) % 3 + 1);
        if (i >= 3)
            fprintf(stream, "%d %d 0\n", i + 1, i - 2);
    }
    CHECK(fclose(stream) == 0);
    Run run = shell_ok("cnf2poly nested.cnf --strict --no-svg --json");
    return run_integer(run, "blocks") / run_integer(run, "vertices");
}

TEST(nested_triangles_have_ever_more_blocks_for_each_vertex) {
    CHECK(blocks_per_vertex(128) > 3 * blocks_per_vertex(8));
}
