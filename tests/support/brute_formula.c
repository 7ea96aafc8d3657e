#include "tests/support/brute_formula.h"

#include "tests/support/test.h"

size_t brute_fewest_false_clauses(const Formula *formula) {
    size_t fewest = SIZE_MAX;
    bool assignment[21] = {0};
    CHECK(formula->variable_count < (int)LENGTH_OF(assignment));
    for (unsigned row = 0; fewest > 0 && row < 1U << formula->variable_count; row++) {
        for (int variable = 1; variable <= formula->variable_count; variable++)
            assignment[variable] = row >> (variable - 1) & 1;
        size_t count = formula_false_clauses(formula, assignment);
        fewest = count < fewest ? count : fewest;
    }
    return fewest;
}
