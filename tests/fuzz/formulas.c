/* Fuzz targets for DIMACS and for a SAT solver's model. */
#include <stdlib.h>

#include "sat/answer/answer.h"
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

static void require_sound_answer(const Input *input, int variable_count) {
    Answer answer;
    Error error;
    if (!answer_parse(input, (Question){.variable_count = variable_count}, &answer, &error))
        return;
    REQUIRE(answer.claim.has_solution ? answer.claim.status != ANSWER_UNSATISFIABLE &&
                                            answer.claim.status != ANSWER_INFEASIBLE
                                      : answer.literals.count == 0);
    int before = 0;
    for (size_t i = 0; i < answer.literals.count; i++) {
        int variable = abs(answer.literals.items[i]);
        REQUIRE(before < variable && variable <= variable_count);
        before = variable;
    }
    answer_free(&answer);
}

bool fuzz_model(Input *input, Error *error) {
    Formula formula = {0};
    formula_add_clause(&formula, (int[]){1, -2, 5}, 3, 0);
    formula_drop_unused_variables(&formula);
    bool assignment[4];
    bool is_accepted = model_parse(input, &formula, NULL, assignment, error);
    require_sound_answer(input, formula_declared_variables(&formula));
    formula_free(&formula);
    return is_accepted;
}
