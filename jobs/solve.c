#include "jobs/job.h"

#include "solver/solve.h"

bool job_solve(const Job *job, const Problem *problem, Solution *solution, Count *proved,
               Error *error) {
    const Polygon *polygon = &problem->polygon;
    *solution = (Solution){0};
    SCOPED(solve_options_free) SolveOptions options = {0};
    if (!job_solve_options(job, polygon, &options, error))
        return false;
    bool is_solved = job->proof
                         ? solve_with_proof(polygon, &options, solution, job->proof, proved, error)
                         : solve_polygon(polygon, &options, solution, error);
    if (!is_solved)
        return error_name_file(error, problem->name);
    monitor_note(job->monitor, NOTE_PROGRESS, "checking the cover");
    if (check_sides(allowed_sides_of(&options), &solution->cover, polygon->decimals, error) &&
        check_cover(polygon, &solution->cover, error))
        return true;
    error_append(error, "; this is a bug in the algorithm %s", algorithm_name(solution->algorithm));
    return error_name_file(error, problem->name);
}

bool solution_expect_minimum(const Solution *solution, Error *error) {
    if (solution_is_optimal(solution) && !solution->met_limit)
        return true;
    return error_set(error, STATUS_LIMIT, "%s; the minimum is at least %s and at most %s",
                     solution->met_limit ? solution->limit : "stopped early",
                     count_text(solution->lower_bound).text,
                     count_text(cover_square_count(&solution->cover)).text);
}
