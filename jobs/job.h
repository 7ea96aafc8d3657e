/* The jobs: converting, covering, checking and verifying, each put together once. The programs
 * (cli/) and the library (api/) only translate their arguments into a Job, and a result into a
 * report or a handle. A job prints nothing, and runs inside its caller's memory guard. Verifying,
 * which builds on the others, is in verify.h. */
#ifndef JOBS_JOB_H
#define JOBS_JOB_H

#include "check/check.h"
#include "geometry/formats/squares_file.h"
#include "reduce/reduction.h"
#include "sat/answer/answer.h"
#include "solver/exchange/model.h"
#include "solver/proof/refutation.h"

/* What the user asked for. It borrows its texts, and zero is the default of every field. A job
 * takes the fields that concern it. */
typedef struct {
    const Monitor *monitor;

    /* Converting a formula */
    const char *kit, *crossover;
    bool strict;
    size_t clause_limit;

    /* Reading a polygon or a cover */
    const char *inside;
    bool invert, no_snap;

    /* Covering and checking. Sides are in the units of the polygon's file, as in "0.5,2". */
    const char *sides, *max_side;
    Algorithm algorithm;
    EngineKind engine;
    Patience *patience;
    FILE *proof; /* if set, covering prints a proof of its lower bound here */
} Job;

/* Converting: from a formula to its reduction. On failure the reduction is empty. */

/* `name` is what messages call the formula. */
bool job_convert(const Job *job, const Formula *formula, const char *name, Reduction *reduction,
                 Error *error);

bool job_convert_dimacs(const Job *job, Source dimacs, Reduction *reduction, Error *error);

/* What covering and checking start from: a polygon as it was read, and the sides allowed. */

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

/* Covering: a minimum cover of a polygon, which the checker has accepted. */

/* A job that is stopped, or reaches a limit on size or memory, still succeeds with the best cover
 * that it has. If the job takes a proof, `*proved` is the bound that the proof shows. The caller
 * frees `solution`, on failure too. */
bool job_solve(const Job *job, const Problem *problem, Solution *solution, Count *proved,
               Error *error);

/* Fails with STATUS_LIMIT if the search was cut short, and says why and what is known. */
bool solution_expect_minimum(const Solution *solution, Error *error);

/* Checking somebody's cover, and a proof of its lower bound, without any solver. */

/* A cover that proves nothing until it is checked. Its owner calls given_cover_free. */
typedef struct {
    const char *name;       /* borrowed, for messages; may be NULL */
    const Polygon *polygon; /* the reading of the problem that it is meant for */
    Cover cover;
    AnswerClaim claim; /* what a solver said of it */
} GivenCover;

/* Reads a cover file, a list of squares, or a solver's answer to the model of this scope. Even on
 * failure `given` has its name and polygon. */
bool job_read_cover(const Job *job, const Problem *problem, Source source, ModelScope scope,
                    GivenCover *given, Error *error);

static inline void given_cover_free(GivenCover *given) {
    cover_free(&given->cover);
}

/* Checks the sides, the squares and the witnesses. `bound` is what the witnesses prove. */
bool job_check_cover(const Job *job, const GivenCover *given, ProvedBound *bound, Error *error);

/* Checks a proof, and raises `bound` to what it shows. The caller frees its text, on failure too.
 */
bool job_check_proof(const Job *job, const Polygon *polygon, Source source, Input *proof,
                     ProvedBound *bound, Error *error);

/* Writes a proof that was checked as a CNF and its refutation, for an outside checker. `bound` is
 * what those two show. */
bool job_export_proof(const Job *job, const Polygon *polygon, const Input *proof,
                      RefutationFiles files, Count *bound, Error *error);

#endif
