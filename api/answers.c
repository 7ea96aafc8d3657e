/* The public calls that relate a formula's answers to its polygon's: decode, encode and verify. */
#include "reduce/answers.h"

#include <limits.h>
#include <stdlib.h>

#include "api/call.h"
#include "check/check.h"
#include "jobs/verify.h"

static bool decode(ApiCall *call, Error *error) {
    const Reduction *reduction = &call->reduction->reduction;
    bool *values = call->answer;
    SCRATCH bool *assignment = assignment_create(&reduction->source);
    if (!api_reading_for(&call->reduction->view, call->cover, error) ||
        !answers_decode(reduction, &call->cover->solution.cover, assignment, error))
        return false;
    for (int i = 0; i < formula_declared_variables(&reduction->source); i++) {
        int variable = formula_variable_named(&reduction->source, i + 1);
        values[i] = variable && assignment[variable];
    }
    return true;
}

bool cnf2poly_reduction_decode(const cnf2poly_reduction *reduction, const cnf2poly_cover *cover,
                               bool *values, cnf2poly_error *error) {
    return api_call(decode, &(ApiCall){.reduction = reduction, .cover = cover, .answer = values},
                    error);
}

static bool assign(const Formula *formula, const int *literals, size_t count, bool *assignment,
                   Error *error) {
    SCRATCH bool *is_given = assignment_create(formula);
    for (size_t i = 0; i < count; i++) {
        int literal = literals[i];
        if (literal == 0 || literal == INT_MIN)
            return error_at(error, "<model>", 0, "%d is not a literal", literal);
        int variable = formula_variable_named(formula, abs(literal));
        if (!variable)
            continue;
        if (is_given[variable] && assignment[variable] != (literal > 0))
            return error_at(error, "<model>", 0, "variable %d is both true and false",
                            abs(literal));
        is_given[variable] = true;
        assignment[variable] = literal > 0;
    }
    return true;
}

/* The handle gives out a lower bound, so the witnesses are checked. */
static bool encode(ApiCall *call, Error *error) {
    const Reduction *reduction = &call->reduction->reduction;
    SCRATCH bool *assignment = assignment_create(&reduction->source);
    if (!assign(&reduction->source, call->items, call->count, assignment, error))
        return false;
    SCOPED(solution_free)
    Solution solution = {.cover = answers_encode(reduction, assignment)};
    if (!answers_check_encoded(reduction, assignment, &solution.cover, error) ||
        !check_cover(&reduction->polygon, &solution.cover, error))
        return false;
    solution.lower_bound = cover_witness_count(&solution.cover);
    call->made = api_cover_of(&solution, (Units){0});
    return true;
}

cnf2poly_cover *cnf2poly_reduction_encode(const cnf2poly_reduction *reduction, const int *literals,
                                          size_t count, cnf2poly_error *error) {
    ApiCall call = {.reduction = reduction, .items = literals, .count = count};
    return api_make(encode, &call, error);
}

static bool verify(ApiCall *call, Error *error) {
    const Job *job = &call->job;
    VerifyOptions options = {.reports_above_target = VERIFY_USUAL_REPORTS,
                             .with_proofs = job->proof != NULL,
                             .shows_cover = true};
    SCOPED(verdict_free) Verdict verdict = {0};
    if (!job_verify(job, &call->reduction->reduction, options, &verdict, error) ||
        !verdict_expect_settled(&verdict, job->monitor, error))
        return false;
    if (job->proof) {
        Input proof = text_buffer_text(verdict.proof, "<proof>");
        fwrite(proof.bytes, 1, proof.size, job->proof);
        if (!api_flush(job->proof, error))
            return false;
    }
    cnf2poly_verdict *answer = call->answer;
    *answer = (cnf2poly_verdict){.satisfiable = verdict.satisfiable == TRUTH_YES,
                                 .reaches_target = verdict.reaches_target == TRUTH_YES,
                                 .agrees = verdict.agrees == TRUTH_YES};
    call->made = api_cover_of(&verdict.solution, (Units){0});
    return true;
}

cnf2poly_cover *cnf2poly_reduction_verify(const cnf2poly_reduction *reduction,
                                          const cnf2poly_options *options,
                                          cnf2poly_verdict *verdict, cnf2poly_error *error) {
    return api_make(verify, &(ApiCall){options, .reduction = reduction, .answer = verdict}, error);
}
