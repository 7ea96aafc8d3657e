/* The public calls that find covers, and check them. */
#include "jobs/solve.h"

#include "api/call.h"
#include "jobs/check.h"
#include "solver/proof/prove.h"

typedef struct {
    const cnf2poly_polygon *polygon;
    cnf2poly_cover *result;
} SolveCall;

/* A cover that falls short is a result. A caller that stopped the job needs no warning of it. */
static bool solve(void *context, const Job *job, Error *error) {
    SolveCall *call = context;
    const Problem *problem = &call->polygon->problem;
    SCOPED(solution_free) Solution solution = {0};
    Count proved;
    if (!job_solve(job, problem, &solution, &proved, error))
        return false;
    if (*solution.limit && !solution_expect_minimum(&solution, error))
        monitor_note(job->monitor, NOTE_WARNING, "warning: %s", error->message);
    if (job->proof && !proof_is_whole(&solution, proved, error))
        monitor_note(job->monitor, NOTE_WARNING, "warning: %s", error->message);
    if (job->proof && !api_flush(job->proof, error))
        return false;
    call->result = api_cover_of(&solution, problem_units(problem));
    return true;
}

cnf2poly_cover *cnf2poly_solve_with(const cnf2poly_polygon *polygon,
                                    const cnf2poly_options *options, cnf2poly_error *error) {
    SolveCall call = {.polygon = polygon};
    return api_run(solve, &call, options, error) ? call.result : NULL;
}

cnf2poly_cover *cnf2poly_solve(const cnf2poly_polygon *polygon, double seconds,
                               cnf2poly_error *error) {
    cnf2poly_options options = {.size = sizeof options, .seconds = seconds};
    return cnf2poly_solve_with(polygon, &options, error);
}

typedef struct {
    const cnf2poly_polygon *polygon;
    const cnf2poly_cover *cover;
    const cnf2poly_source *proof;
    ProvedBound bound;
} CheckCall;

static bool check(void *context, const Job *job, Error *error) {
    CheckCall *call = context;
    GivenCover given = {.polygon = api_reading_for(call->polygon, call->cover, error),
                        .cover = call->cover->solution.cover};
    if (!given.polygon || !job_check_cover(job, &given, &call->bound, error))
        return false;
    SCOPED(input_free) Input proof = {0};
    return !call->proof || job_check_proof(job, given.polygon, api_source(*call->proof, "<proof>"),
                                           &proof, &call->bound, error);
}

bool cnf2poly_check_with(const cnf2poly_polygon *polygon, const cnf2poly_cover *cover,
                         const cnf2poly_source *proof, const cnf2poly_options *options,
                         cnf2poly_bound *bound, cnf2poly_error *error) {
    CheckCall call = {polygon, cover, .proof = proof};
    if (!api_run(check, &call, options, error))
        return false;
    if (bound)
        *bound = (cnf2poly_bound){api_bound(call.bound.squares),
                                  call.bound.squares == cover_square_count(&cover->solution.cover)};
    return true;
}

bool cnf2poly_check(const cnf2poly_polygon *polygon, const cnf2poly_cover *cover,
                    bool *proved_minimum, cnf2poly_error *error) {
    cnf2poly_bound bound;
    if (!cnf2poly_check_with(polygon, cover, NULL, NULL, &bound, error))
        return false;
    if (proved_minimum)
        *proved_minimum = bound.is_optimal;
    return true;
}
