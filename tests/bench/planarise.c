/* Makes a formula planar, after shuffling it if a seed is given, and prints the sizes as JSON. */
#include <stdlib.h>

#include "reduce/reduction.h"
#include "sat/dimacs.h"
#include "tests/support/formulas.h"

int main(int argc, char **argv) {
    if (argc < 2 || argc > 3) {
        fputs("usage: bench_planarise FORMULA [SEED]\n", stderr);
        return STATUS_BAD_INPUT;
    }
    SCOPED(input_free) Input input = {0};
    Formula source = {0};
    PlanarFormula planar;
    Error error;
    bool ok = input_read(argv[1], &input, &error) && dimacs_parse(&input, NULL, &source, &error);
    if (ok && argc == 3)
        seeded_shuffle(&source, &(Random){strtoull(argv[2], NULL, 10)});
    PlanarOptions options = {.clause_limit = REDUCTION_CLAUSE_LIMIT};
    ok = ok && planar_from_formula(&source, options, &planar, &error);
    formula_free(&source);
    if (!ok) {
        fprintf(stderr, "%s\n", error.message);
        return error.status;
    }
    printf("{\"crossovers\": %zu, \"j\": %zu}\n", planar.crossovers, planar.formula.clauses.count);
    planar_free(&planar);
    return STATUS_OK;
}
