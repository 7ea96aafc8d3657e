/* Checks proofs without search. docs/proofs.md has their format, and why each step is sound.
 * A malformed proof is bad input, and a wrong one fails with STATUS_CHECK_FAILED. */
#ifndef CHECK_PROOF_H
#define CHECK_PROOF_H

#include <stdio.h>

#include "base/bound_method.h"
#include "base/input.h"
#include "base/monitor.h"
#include "check/check.h"
#include "geometry/polygon.h"
#include "sat/formula.h"

typedef struct {
    Count squares; /* no cover has fewer */
    unsigned methods;
} ProvedBound;

/* `proof` is plain text. Witnesses cost what check_witnesses does. Any other proof costs the
 * polygon's area and the sides of its maximal squares, and for each line at most a pass over the
 * pairs of the model or the clauses of a part. */
bool check_proof(const Polygon *polygon, AllowedSides sides, const Input *proof,
                 const Monitor *monitor, ProvedBound *bound, Error *error);

/* A CNF that is satisfiable if `squares` squares can cover the polygon. */
typedef struct {
    IntList literals; /* 0 ends each clause; its owner frees them, as SCRATCH does */
    size_t variable_count, clause_count, squares;
} TightQuestion;

/* Fills the zeroed `question` for as many squares as the proof has witnesses, and prints it. Fails
 * with STATUS_BAD_INPUT if those are not independent in the polygon. */
bool check_write_tight_cnf(const Polygon *polygon, AllowedSides sides, const Input *proof,
                           FILE *stream, TightQuestion *question, Error *error);

/* Whether `assignment` makes every clause true. */
bool check_model(const Formula *formula, const bool *assignment, Error *error);

/* Whether the lemmas of `refutation` follow from the formula, and contradict it. */
bool check_refutation(const Formula *formula, const Input *refutation, const Monitor *monitor,
                      Error *error);

#endif
