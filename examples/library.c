/* Reduces a formula, covers its polygon, checks the cover, and reads the assignment off it.
 *
 *     cc library.c $(pkg-config --cflags --libs cnf2poly) -o library && ./library */
#include <cnf2poly.h>

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { VARIABLES = 3 };

static const char formula[] = "p cnf 3 4\n"
                              "1 2 3 0\n"
                              "-1 2 0\n"
                              "-2 -3 0\n"
                              "1 0\n";

static bool explain(const cnf2poly_reduction *reduction, const cnf2poly_cover *cover,
                    cnf2poly_error *error) {
    bool proved_minimum;
    if (!cnf2poly_check(cnf2poly_reduction_polygon(reduction), cover, &proved_minimum, error))
        return false;
    printf("%" PRId64 " squares, %s; the target is %" PRId64 "\n", cnf2poly_cover_squares(cover),
           proved_minimum ? "proved minimum by witnesses" : "valid",
           cnf2poly_reduction_target(reduction));
    bool values[VARIABLES];
    if (!cnf2poly_reduction_decode(reduction, cover, values, error))
        return false;
    for (int i = 0; i < VARIABLES; i++)
        printf("x%d is %s\n", i + 1, values[i] ? "true" : "false");
    return true;
}

int main(void) {
    cnf2poly_error error;
    cnf2poly_reduction *reduction = cnf2poly_reduce(formula, strlen(formula), NULL, &error);
    cnf2poly_cover *cover =
        reduction ? cnf2poly_solve(cnf2poly_reduction_polygon(reduction), 0, &error) : NULL;
    bool ok = cover && explain(reduction, cover, &error);
    if (!ok)
        fprintf(stderr, "%s\n", error.message);
    cnf2poly_cover_free(cover);
    cnf2poly_reduction_free(reduction);
    return ok ? EXIT_SUCCESS : error.status;
}
