/* Decides a whole formula with PicoSAT. */
#ifndef SAT_DECIDE_H
#define SAT_DECIDE_H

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

#endif
