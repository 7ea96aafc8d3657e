/* The two answers about a formula. */
#include "check/proof.h"

#include "check/proof/clauses.h"

bool check_model(const Formula *formula, const bool *assignment, Error *error) {
    for (size_t clause = 0; clause < formula->clauses.count; clause++) {
        bool is_true = false;
        for (size_t i = 0; i < formula->clauses.items[clause].count; i++)
            is_true |= literal_is_true(formula_clause(formula, clause)[i], assignment);
        if (!is_true)
            return error_set(error, STATUS_CHECK_FAILED, "the model leaves clause %zu false",
                             clause + 1);
    }
    return true;
}

bool check_refutation(const Formula *formula, const Input *refutation, const Monitor *monitor,
                      Error *error) {
    SCOPED(proof_reader_free) ProofReader reader = proof_reader(refutation, monitor, error);
    SCOPED(clauses_free) Clauses clauses = {0};
    while (clauses.variable_count < formula->variable_count)
        clauses_add_variable(&clauses);
    for (size_t i = 0; i < formula->clauses.count; i++)
        clauses_add(&clauses, formula_clause(formula, i), formula->clauses.items[i].count);
    proof_advance(&reader);
    clauses_read_refutation(&clauses, &reader);
    return reader.kind == LINE_END || proof_is_malformed(&reader, "this line is out of place");
}
