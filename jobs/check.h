/* Reads somebody's cover, and checks it and a proof of its lower bound without any solver. */
#ifndef JOBS_CHECK_H
#define JOBS_CHECK_H

#include "check/proof.h"
#include "jobs/problem.h"
#include "sat/answer/answer.h"
#include "solver/exchange/model.h"
#include "solver/proof/refutation.h"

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
