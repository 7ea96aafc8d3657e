/* The public calls that find covers, and check them. */
#include "jobs/solve.h"

#include "api/call.h"
#include "jobs/check.h"
#include "solver/proof/prove.h"

/* A caller without a time limit or a callback counts on a minimum, and would hear no warning. */
static bool takes_less(const Monitor *monitor) {
    return monitor->deadline > 0 || monitor->listen || monitor->poll;
}

static void *solve(const void *arguments, const Job *job, Error *error) {
    const Problem *problem = arguments;
    SCOPED(solution_free) Solution solution = {0};
    Count proved;
    if (!job_solve(job, problem, &solution, &proved, error))
        return NULL;
    if (*solution.limit && !solution_expect_minimum(&solution, error)) {
        if (!takes_less(job->monitor))
            return NULL;
        monitor_note(job->monitor, NOTE_WARNING, "warning: %s", error->message);
    }
    if (job->proof && !proof_is_whole(&solution, proved, error))
        monitor_note(job->monitor, NOTE_WARNING, "warning: %s", error->message);
    if (job->proof && !api_flush(job->proof, error))
        return NULL;
    return api_cover_of(&solution, problem_units(problem));
}

cnf2poly_cover *cnf2poly_solve_with(const cnf2poly_polygon *polygon,
                                    const cnf2poly_options *options, cnf2poly_error *error) {
    return api_make(solve, &polygon->problem, options, error);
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
    cnf2poly_bound *bound;
} CheckCall;

/* What it makes is the bound, in the place that the caller gave. */
static void *check(const void *arguments, const Job *job, Error *error) {
    const CheckCall *call = arguments;
    GivenCover given = {.polygon = api_reading_for(call->polygon, call->cover, error),
                        .cover = call->cover->solution.cover};
    ProvedBound bound;
    if (!given.polygon || !job_check_cover(job, &given, &bound, error))
        return NULL;
    SCOPED(input_free) Input proof = {0};
    if (call->proof && !job_check_proof(job, given.polygon, api_source(*call->proof, "<proof>"),
                                        &proof, &bound, error))
        return NULL;
    *call->bound = (cnf2poly_bound){api_bound(bound.squares),
                                    bound.squares == cover_square_count(&given.cover)};
    return call->bound;
}

bool cnf2poly_check_with(const cnf2poly_polygon *polygon, const cnf2poly_cover *cover,
                         const cnf2poly_source *proof, const cnf2poly_options *options,
                         cnf2poly_bound *bound, cnf2poly_error *error) {
    cnf2poly_bound unwanted;
    CheckCall call = {polygon, cover, proof, bound ? bound : &unwanted};
    return api_make(check, &call, options, error) != NULL;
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
