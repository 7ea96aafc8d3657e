/* Models of a formula: found by PicoSAT, or read and written as text under the user's numbers.
 * Reading and writing take O(n log n). */
#ifndef SAT_MODEL_H
#define SAT_MODEL_H

#include "sat/engine.h"
#include "sat/formula.h"

/* If it is satisfiable, fills `assignment`, and if not, prints a refutation to `log` as DRAT.
 * Either may be NULL. The answer is unknown after `budget` propagations. */
SatAnswer sat_solve_within(const Formula *formula, uint64_t budget, const Monitor *monitor,
                           bool *assignment, TextBuffer *log);

static inline SatAnswer sat_solve(const Formula *formula, const Monitor *monitor, bool *assignment,
                                  TextBuffer *log) {
    return sat_solve_within(formula, NO_BUDGET, monitor, assignment, log);
}

/* Reads a solver's answer (sat/answer/answer.h) into `assignment`. A variable that is left out is
 * false, and one beyond the formula is ignored, each with a warning. */
bool model_parse(Input *input, const Formula *formula, const Monitor *monitor, bool *assignment,
                 Error *error);

/* A literal for each variable; the caller frees the list. Variables that occur in no clause are
 * false, or left out if there are more than a million of them. */
IntList model_literals(const Formula *formula, const bool *assignment);

/* As `s` and `v` lines, with a comment line for each variable that has a label. */
void model_write(const Formula *formula, const bool *assignment, FILE *stream);

#endif
