/* The public calls that make reductions, and tell what is in them. */
#include <limits.h>

#include "api/call.h"
#include "reduce/manifest.h"
#include "sat/dimacs.h"

static const char UNNAMED[] = "<formula>";

/* Moves the reduction into a new handle, and returns true. */
static bool make_reduction(ApiCall *call, const Reduction *built) {
    cnf2poly_reduction reduction = {*built, .view.problem.polygon = built->polygon};
    call->made = memory_copy(&reduction, 1, sizeof reduction);
    return true;
}

static bool reduce_dimacs(ApiCall *call, Error *error) {
    Reduction built;
    return job_convert_dimacs(&call->job, api_source(call->source, UNNAMED), &built, error) &&
           make_reduction(call, &built);
}

cnf2poly_reduction *cnf2poly_reduce_source(cnf2poly_source dimacs, const cnf2poly_options *options,
                                           cnf2poly_error *error) {
    return api_make(reduce_dimacs, &(ApiCall){options, .source = &dimacs}, error);
}

cnf2poly_reduction *cnf2poly_reduce(const char *dimacs, size_t size, const char *kit,
                                    cnf2poly_error *error) {
    cnf2poly_options options = {.size = sizeof options, .kit = kit};
    return cnf2poly_reduce_source((cnf2poly_source){NULL, dimacs, size}, &options, error);
}

static bool reduce_literals(ApiCall *call, Error *error) {
    const int *literals = call->items;
    SCOPED(formula_free) Formula formula = {.declared_variables = call->variables};
    size_t first = 0;
    for (size_t i = 0; i < call->count; i++) {
        size_t clauses = formula.clauses.count;
        if (literals[i] == INT_MIN)
            return error_at(error, UNNAMED, clauses + 1, "overflow: literal %d is beyond %d",
                            INT_MIN, INT_MAX);
        if (clauses == DIMACS_CLAUSE_LIMIT || i - clauses > DIMACS_LITERAL_LIMIT)
            return error_set(error, STATUS_LIMIT, "%s: past the limit of %d clauses or %d literals",
                             UNNAMED, DIMACS_CLAUSE_LIMIT, DIMACS_LITERAL_LIMIT);
        if (literals[i] == 0) {
            formula_add_clause(&formula, literals + first, i - first, clauses + 1);
            first = i + 1;
        }
    }
    if (first < call->count)
        return error_at(error, UNNAMED, formula.clauses.count + 1, "the last clause lacks its 0");
    formula_drop_unused_variables(&formula);
    Reduction built;
    return job_convert(&call->job, &formula, UNNAMED, &built, error) &&
           make_reduction(call, &built);
}

cnf2poly_reduction *cnf2poly_reduce_literals(const int *literals, size_t count, int variables,
                                             const cnf2poly_options *options,
                                             cnf2poly_error *error) {
    ApiCall call = {options, .items = literals, .count = count, .variables = variables};
    return api_make(reduce_literals, &call, error);
}

static bool load(ApiCall *call, Error *error) {
    SCOPED(input_free) Input input = {0};
    Reduction built;
    return source_read(api_source(call->source, "<manifest>"), NULL, &input, error) &&
           manifest_parse(&input, &built, error) && make_reduction(call, &built);
}

cnf2poly_reduction *cnf2poly_reduction_load(cnf2poly_source manifest, cnf2poly_error *error) {
    return api_make(load, &(ApiCall){.source = &manifest}, error);
}

static bool save(ApiCall *call, Error *error) {
    (void)error;
    manifest_write(&call->reduction->reduction, call->stream);
    return true;
}

bool cnf2poly_reduction_save(const cnf2poly_reduction *reduction, FILE *stream,
                             cnf2poly_error *error) {
    return api_call(save, &(ApiCall){.reduction = reduction, .stream = stream}, error);
}

cnf2poly_counts cnf2poly_reduction_counts(const cnf2poly_reduction *reduction) {
    Counts counts = reduction->reduction.counts;
    return (cnf2poly_counts){counts.V, counts.W, counts.j};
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

void cnf2poly_reduction_free(cnf2poly_reduction *reduction) {
    if (reduction)
        reduction_free(&reduction->reduction);
    memory_free(reduction);
}
