/* Fuzz targets for DIMACS and for a SAT solver's model. */
#include "sat/dimacs.h"
#include "sat/model.h"
#include "tests/fuzz/targets.h"
#include "tests/support/capture.h"

static void require_round_trip(const Formula *formula) {
    Capture capture;
    dimacs_write(formula, capture_open(&capture));
    Input written = capture_close(&capture);
    Formula again;
    Error error;
    REQUIRE(dimacs_parse(&written, NULL, &again, &error));
    REQUIRE(again.clauses.count == formula->clauses.count);
    REQUIRE(again.literals.count == formula->literals.count);
    for (size_t i = 0; i < again.literals.count; i++)
        REQUIRE(formula_name(&again, again.literals.items[i]) ==
                formula_name(formula, formula->literals.items[i]));
    formula_free(&again);
    input_free(&written);
}

bool fuzz_dimacs(Input *input, Error *error) {
    Formula formula;
    if (!dimacs_parse(input, NULL, &formula, error))
        return false;
    require_round_trip(&formula);
    formula_free(&formula);
    return true;
}

bool fuzz_model(Input *input, Error *error) {
    Formula formula = {0};
    formula_add_clause(&formula, (int[]){1, -2, 5}, 3, 0);
    formula_drop_unused_variables(&formula);
    bool assignment[4];
    bool is_accepted = model_parse(input, &formula, NULL, assignment, error);
    formula_free(&formula);
    return is_accepted;
}
