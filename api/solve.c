/* The public calls that find covers, and check them. */
#include "solver/solve.h"
#include "api/call.h"

/* A caller without a time limit or a callback counts on a minimum, and would hear no warning. */
static bool takes_less(const Monitor *monitor) {
    return monitor->deadline > 0 || monitor->listen || monitor->poll;
}

static bool solve(ApiCall *call, Error *error) {
    const Job *job = &call->job;
    const Problem *problem = &call->polygon->problem;
    SCOPED(solution_free) Solution solution = {0};
    Count proved;
    if (!job_solve(job, problem, &solution, &proved, error))
        return false;
    if (solution.met_limit && !solution_expect_minimum(&solution, error)) {
        if (!takes_less(job->monitor))
            return false;
        monitor_note(job->monitor, NOTE_WARNING, "warning: %s", error->message);
    }
    if (job->proof && !proof_is_whole(&solution, proved, error))
        monitor_note(job->monitor, NOTE_WARNING, "warning: %s", error->message);
    if (job->proof && !api_flush(job->proof, error))
        return false;
    call->made = api_cover_of(&solution, problem_units(problem));
    return true;
}

cnf2poly_cover *cnf2poly_solve_with(const cnf2poly_polygon *polygon,
                                    const cnf2poly_options *options, cnf2poly_error *error) {
    return api_make(solve, &(ApiCall){options, .polygon = polygon}, error);
}

cnf2poly_cover *cnf2poly_solve(const cnf2poly_polygon *polygon, double seconds,
                               cnf2poly_error *error) {
    cnf2poly_options options = {.size = sizeof options, .seconds = seconds};
    return cnf2poly_solve_with(polygon, &options, error);
}

static bool check(ApiCall *call, Error *error) {
    const Job *job = &call->job;
    GivenCover given = {.polygon = api_reading_for(call->polygon, call->cover, error),
                        .cover = call->cover->solution.cover};
    ProvedBound bound;
    if (!given.polygon || !job_check_cover(job, &given, &bound, error))
        return false;
    SCOPED(input_free) Input proof = {0};
    if (call->source && !job_check_proof(job, given.polygon, api_source(call->source, "<proof>"),
                                         &proof, &bound, error))
        return false;
    cnf2poly_bound *answer = call->answer;
    if (answer)
        *answer = (cnf2poly_bound){api_bound(bound.squares),
                                   bound.squares == cover_square_count(&given.cover)};
    return true;
}

bool cnf2poly_check_with(const cnf2poly_polygon *polygon, const cnf2poly_cover *cover,
                         const cnf2poly_source *proof, const cnf2poly_options *options,
                         cnf2poly_bound *bound, cnf2poly_error *error) {
    ApiCall call = {options, .polygon = polygon, .cover = cover, .source = proof, .answer = bound};
    return api_call(check, &call, error);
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
