#include "jobs/job.h"

#include "geometry/formats/cover_file.h"
#include "solver/exchange/import.h"

/* Takes the input if it is a cover file of the polygon as it was before snapping. */
static bool read_unsnapped_cover(const Problem *problem, Input *input, GivenCover *given) {
    const Polygon *unsnapped = &problem->unsnapped;
    Error not_such_a_file;
    if (!unsnapped->points.count ||
        !cover_parse(input, unsnapped->decimals, &given->cover, &not_such_a_file))
        return false;
    if (problem_reading_for(problem, &given->cover, unsnapped->decimals) != unsnapped) {
        cover_free(&given->cover);
        return false;
    }
    given->polygon = unsnapped;
    return true;
}

bool job_read_cover(const Job *job, const Problem *problem, Source source, ModelScope scope,
                    GivenCover *given, Error *error) {
    *given = (GivenCover){.name = input_name(source.name), .polygon = &problem->polygon};
    SCOPED(input_free) Input input = {0};
    if (!source_read(source, job->monitor, &input, error))
        return false;
    if (read_unsnapped_cover(problem, &input, given)) {
        monitor_note(job->monitor, NOTE_INFO,
                     "%s: this covers the numbers as they are written, so it is checked against "
                     "those, as with --no-snap",
                     input.name);
        return true;
    }
    input_make_text(&input);
    if (squares_begin(&input)) {
        Units units = problem_units(problem);
        units.no_snap = job->no_snap;
        return import_squares(&input, units, job->monitor, &given->cover, error);
    }
    SCOPED(solve_options_free) SolveOptions options = {0};
    return job_solve_options(job, given->polygon, &options, error) &&
           import_parse_with_claim(&input, given->polygon, &options, scope, &given->cover,
                                   &given->claim, error) &&
           answer_expect_solution(&given->claim, input.name, "cover", error);
}

bool job_check_cover(const Job *job, const GivenCover *given, ProvedBound *bound, Error *error) {
    const Polygon *polygon = given->polygon;
    const Cover *cover = &given->cover;
    SCOPED(solve_options_free) SolveOptions options = {0};
    if (!job_solve_options(job, polygon, &options, error))
        return false;
    bool is_valid = check_sides(allowed_sides_of(&options), cover, polygon->decimals, error) &&
                    monitor_allows(job->monitor, error) && check_cover(polygon, cover, error);
    if (!is_valid)
        return error_name_file(error, given->name);
    *bound = (ProvedBound){.squares = cover_witness_count(cover)};
    return true;
}

bool job_check_proof(const Job *job, const Polygon *polygon, Source source, Input *proof,
                     ProvedBound *bound, Error *error) {
    SCOPED(solve_options_free) SolveOptions options = {0};
    if (!source_read(source, job->monitor, proof, error) ||
        !job_solve_options(job, polygon, &options, error))
        return false;
    input_make_text(proof);
    ProvedBound proved;
    if (!check_proof(polygon, allowed_sides_of(&options), proof, job->monitor, &proved, error))
        return false;
    if (proved.squares > bound->squares)
        *bound = proved;
    return true;
}

bool job_export_proof(const Job *job, const Polygon *polygon, const Input *proof,
                      RefutationFiles files, Count *bound, Error *error) {
    SCOPED(solve_options_free) SolveOptions options = {0};
    return job_solve_options(job, polygon, &options, error) &&
           refutation_export(polygon, allowed_sides_of(&options), proof, files, bound, error);
}
