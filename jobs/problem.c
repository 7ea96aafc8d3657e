#include "jobs/job.h"

#include "geometry/decimal.h"
#include "geometry/formats/polygon_file.h"

bool job_read_problem(const Job *job, Source source, ReadingPurpose purpose, Problem *problem,
                      Error *error) {
    *problem = (Problem){.name = input_name(source.name)};
    PolygonReadOptions reading = {.invert = job->invert,
                                  .no_snap = job->no_snap,
                                  .monitor = job->monitor,
                                  .picture_height = &problem->picture_height,
                                  .unsnapped =
                                      purpose == READ_FOR_CHECKING ? &problem->unsnapped : NULL};
    if (job->inside && !inside_from_name(job->inside, &reading.inside, &reading.range))
        return error_in_option(
            error, "inside",
            "needs dark, light, opaque or nonzero, or a range such as 250-255, not '%s'",
            span_excerpt(span_of(job->inside)).text);
    return polygon_read(source, reading, &problem->polygon, error);
}

const Polygon *problem_reading_for(const Problem *problem, const Cover *cover, int decimals) {
    const Polygon *unsnapped = &problem->unsnapped;
    Error not_its_cover;
    if (unsnapped->points.count && decimals == unsnapped->decimals &&
        check_squares(unsnapped, cover, &not_its_cover))
        return unsnapped;
    return decimals == problem->polygon.decimals ? &problem->polygon : NULL;
}

void problem_free(Problem *problem) {
    polygon_free(&problem->polygon);
    polygon_free(&problem->unsnapped);
}

static bool parse_side(const char *option, Span text, int decimals, Coord *side, Error *error) {
    Decimal value;
    if (decimal_scan(span_trimmed(text), '.', &value) == DECIMAL_OK && value.digits > 0 &&
        decimal_to_coord(value, decimals, side))
        return true;
    return error_in_option(error, option,
                           "needs a positive multiple of %s, the polygon's block size, of at most "
                           "10^18 blocks, not '%s'",
                           coord_text(1, decimals).text, span_excerpt(text).text);
}

bool job_solve_options(const Job *job, const Polygon *polygon, SolveOptions *options,
                       Error *error) {
    *options = (SolveOptions){.algorithm = job->algorithm,
                              .monitor = job->monitor,
                              .patience = job->patience,
                              .engine = job->engine};
    int decimals = polygon->decimals;
    if (job->max_side &&
        !parse_side("max-side", span_of(job->max_side), decimals, &options->max_side, error))
        return false;
    Span rest = job->sides ? span_of(job->sides) : (Span){0};
    for (Span word; scan_item(&rest, ',', &word);) {
        Coord side;
        if (!parse_side("sides", word, decimals, &side, error))
            return false;
        array_push(&options->sides, side);
    }
    return true;
}
