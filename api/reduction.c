/* The public calls that make reductions, and tell what is in them. */
#include <limits.h>

#include "api/call.h"
#include "jobs/convert.h"
#include "reduce/manifest.h"
#include "sat/dimacs.h"

static const char UNNAMED[] = "<formula>";

static cnf2poly_reduction *handle_of(const Reduction *built) {
    cnf2poly_reduction reduction = {*built, .view.problem.polygon = built->polygon};
    return memory_copy(&reduction, 1, sizeof reduction);
}

static void *reduce_dimacs(const void *arguments, const Job *job, Error *error) {
    Source dimacs = api_source(*(const cnf2poly_source *)arguments, UNNAMED);
    Reduction built;
    return job_convert_dimacs(job, dimacs, &built, error) ? handle_of(&built) : NULL;
}

cnf2poly_reduction *cnf2poly_reduce_source(cnf2poly_source dimacs, const cnf2poly_options *options,
                                           cnf2poly_error *error) {
    return api_make(reduce_dimacs, &dimacs, options, error);
}

cnf2poly_reduction *cnf2poly_reduce(const char *dimacs, size_t size, const char *kit,
                                    cnf2poly_error *error) {
    cnf2poly_options options = {.size = sizeof options, .kit = kit};
    return cnf2poly_reduce_source((cnf2poly_source){NULL, dimacs, size}, &options, error);
}

typedef struct {
    const int *literals;
    size_t count;
    int variables;
} ReduceCall;

static bool gather_clauses(const ReduceCall *call, Formula *formula, Error *error) {
    size_t first = 0;
    for (size_t i = 0; i < call->count; i++) {
        size_t clauses = formula->clauses.count;
        if (call->literals[i] == INT_MIN)
            return error_at(error, UNNAMED, clauses + 1, "overflow: literal %d is beyond %d",
                            INT_MIN, INT_MAX);
        if (clauses == DIMACS_CLAUSE_LIMIT || i - clauses > DIMACS_LITERAL_LIMIT)
            return error_set(error, STATUS_LIMIT, "%s: past the limit of %d clauses or %d literals",
                             UNNAMED, DIMACS_CLAUSE_LIMIT, DIMACS_LITERAL_LIMIT);
        if (call->literals[i] == 0) {
            formula_add_clause(formula, call->literals + first, i - first, clauses + 1);
            first = i + 1;
        }
    }
    if (first < call->count)
        return error_at(error, UNNAMED, formula->clauses.count + 1, "the last clause lacks its 0");
    formula->declared_variables = call->variables;
    formula_drop_unused_variables(formula);
    return true;
}

static void *reduce_literals(const void *arguments, const Job *job, Error *error) {
    const ReduceCall *call = arguments;
    SCOPED(formula_free) Formula formula = {0};
    Reduction built;
    if (!gather_clauses(call, &formula, error) ||
        !job_convert(job, &formula, UNNAMED, &built, error))
        return NULL;
    return handle_of(&built);
}

cnf2poly_reduction *cnf2poly_reduce_literals(const int *literals, size_t count, int variables,
                                             const cnf2poly_options *options,
                                             cnf2poly_error *error) {
    return api_make(reduce_literals, &(ReduceCall){literals, count, variables}, options, error);
}

static void *load(const void *arguments, const Job *job, Error *error) {
    Source manifest = api_source(*(const cnf2poly_source *)arguments, "<manifest>");
    SCOPED(input_free) Input input = {0};
    Reduction built;
    if (!source_read(manifest, job->monitor, &input, error) ||
        !manifest_parse(&input, &built, error))
        return NULL;
    return handle_of(&built);
}

cnf2poly_reduction *cnf2poly_reduction_load(cnf2poly_source manifest, cnf2poly_error *error) {
    return api_make(load, &manifest, NULL, error);
}

typedef struct {
    const Reduction *reduction;
    FILE *stream;
} SaveCall;

static bool save(void *context, Error *error) {
    const SaveCall *call = context;
    manifest_write(call->reduction, call->stream);
    return api_flush(call->stream, error);
}

bool cnf2poly_reduction_save(const cnf2poly_reduction *reduction, FILE *stream,
                             cnf2poly_error *error) {
    return api_call(save, &(SaveCall){&reduction->reduction, stream}, error);
}

cnf2poly_counts cnf2poly_reduction_counts(const cnf2poly_reduction *reduction) {
    Counts counts = reduction->reduction.counts;
    return (cnf2poly_counts){counts.V, counts.W, counts.j};
}

int64_t cnf2poly_reduction_target(const cnf2poly_reduction *reduction) {
    return reduction->reduction.counts.target;
}

int64_t cnf2poly_reduction_crossovers(const cnf2poly_reduction *reduction) {
    return (int64_t)reduction->reduction.planar.crossovers;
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
