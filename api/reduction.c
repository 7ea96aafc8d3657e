/* The public calls on reductions. */
#include "api/handles.h"

#include "reduce/answers.h"
#include "sat/dimacs.h"

typedef struct {
    const char *dimacs;
    size_t size;
    const char *kit;
    cnf2poly_reduction *result;
} ReduceCall;

static bool reduce(void *context, Error *error) {
    ReduceCall *call = context;
    Input input = input_from_bytes("<formula>", call->dimacs, call->size);
    ReductionOptions options = {call->kit ? call->kit : "paper",
                                {.file = input.name, .clause_limit = REDUCTION_CLAUSE_LIMIT}};
    Formula formula;
    Reduction built;
    bool ok = dimacs_parse(&input, NULL, &formula, error) &&
              reduction_build(&formula, options, &built, error);
    formula_free(&formula);
    input_free(&input);
    if (ok)
        call->result =
            memory_copy(&(cnf2poly_reduction){built, {built.polygon}}, 1, sizeof *call->result);
    return ok;
}

cnf2poly_reduction *cnf2poly_reduce(const char *dimacs, size_t size, const char *kit,
                                    cnf2poly_error *error) {
    ReduceCall call = {dimacs, size, kit, NULL};
    return api_call(reduce, &call, error) ? call.result : NULL;
}

int64_t cnf2poly_reduction_target(const cnf2poly_reduction *reduction) {
    return reduction->reduction.counts.target;
}

int cnf2poly_reduction_variables(const cnf2poly_reduction *reduction) {
    return formula_declared_variables(&reduction->reduction.source);
}

const cnf2poly_polygon *cnf2poly_reduction_polygon(const cnf2poly_reduction *reduction) {
    return &reduction->view;
}

typedef struct {
    const Reduction *reduction;
    const cnf2poly_cover *cover;
    bool *values;
} DecodeCall;

static bool decode(void *context, Error *error) {
    const DecodeCall *call = context;
    const Formula *source = &call->reduction->source;
    if (call->cover->decimals != 0)
        return error_set(error, STATUS_CHECK_FAILED, "the cover belongs to another polygon");
    bool *assignment = memory_alloc((size_t)source->variable_count + 1, sizeof *assignment);
    bool ok = answers_decode(call->reduction, &call->cover->solution.cover, assignment, error);
    for (int i = 0; ok && i < formula_declared_variables(source); i++) {
        int variable = formula_variable_named(source, i + 1);
        call->values[i] = variable && assignment[variable];
    }
    memory_free(assignment);
    return ok;
}

bool cnf2poly_reduction_decode(const cnf2poly_reduction *reduction, const cnf2poly_cover *cover,
                               bool *values, cnf2poly_error *error) {
    return api_call(decode, &(DecodeCall){&reduction->reduction, cover, values}, error);
}

void cnf2poly_reduction_free(cnf2poly_reduction *reduction) {
    if (reduction)
        reduction_free(&reduction->reduction);
    memory_free(reduction);
}
