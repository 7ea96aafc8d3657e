/* What covering and checking start from: a polygon as it was read, and the sides allowed. */
#ifndef JOBS_PROBLEM_H
#define JOBS_PROBLEM_H

#include "check/check.h"
#include "geometry/formats/squares_file.h"
#include "jobs/job.h"

/* Its owner calls problem_free. */
typedef struct {
    const char *name; /* borrowed, for messages; may be NULL */
    Polygon polygon;
    size_t picture_height; /* 0 if the file was no picture */
    /* If float noise was snapped off the file's numbers: the polygon with the numbers as they are
     * written, which a cover made with no_snap belongs to. Otherwise it is empty. */
    Polygon unsnapped;
} Problem;

/* Only checking a cover needs `unsnapped`, which costs a second reading. */
typedef enum { READ_FOR_COVERING, READ_FOR_CHECKING } ReadingPurpose;

/* The caller frees `problem`, on failure too. */
bool job_read_problem(const Job *job, Source source, ReadingPurpose purpose, Problem *problem,
                      Error *error);

/* The reading of the problem that `cover`, with coordinates of so many decimals, is meant for: the
 * unsnapped one if it covers that, and else the usual one. NULL if their units differ. */
const Polygon *problem_reading_for(const Problem *problem, const Cover *cover, int decimals);

static inline Units problem_units(const Problem *problem) {
    return (Units){problem->polygon.decimals, .picture_height = problem->picture_height};
}

void problem_free(Problem *problem);

/* The job as the coverers take it, with the sides in blocks of `polygon`. The caller calls
 * solve_options_free, on failure too. */
bool job_solve_options(const Job *job, const Polygon *polygon, SolveOptions *options, Error *error);

static inline AllowedSides allowed_sides_of(const SolveOptions *options) {
    return (AllowedSides){options->sides, options->max_side};
}

static inline void solve_options_free(SolveOptions *options) {
    array_free(&options->sides);
}

#endif
