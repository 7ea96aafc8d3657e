#include "tests/support/reductions.h"

#include "sat/dimacs.h"
#include "tests/support/test.h"

Formula formula_of_dimacs(const char *text) {
    Input input = input_from_string("test.cnf", text);
    Formula formula;
    Error error;
    CHECK_OK(dimacs_parse(&input, NULL, &formula, &error), error);
    input_free(&input);
    return formula;
}

static Reduction legal_reduction(const Formula *formula, const char *kit, CrossoverKind crossover) {
    Reduction reduction;
    Error error;
    ReductionOptions options = {kit, {.file = "test.cnf", .crossover = crossover}};
    CHECK_OK(reduction_build(formula, options, &reduction, &error), error);
    CHECK_OK(parts_check(reduction_parts(&reduction), NULL, &error), error);
    return reduction;
}

Reduction reduction_of_formula(const Formula *formula, const char *kit) {
    return legal_reduction(formula, kit, CROSSOVER_CLAUSES);
}

Reduction reduction_with_gadgets(const Formula *formula, const char *kit) {
    return legal_reduction(formula, kit, CROSSOVER_GADGET);
}

Reduction reduction_of_dimacs(const char *text, const char *kit) {
    Formula formula = formula_of_dimacs(text);
    Reduction reduction = reduction_of_formula(&formula, kit);
    formula_free(&formula);
    return reduction;
}
