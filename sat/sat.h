/* PicoSAT, on our allocator and under a monitor. Use <picosat/picosat.h> for the rest. */
#ifndef SAT_SAT_H
#define SAT_SAT_H

#include <picosat/picosat.h>

#include "base/monitor.h"
#include "sat/formula.h"

typedef enum { SAT_UNKNOWN, SAT_SATISFIABLE, SAT_UNSATISFIABLE } SatAnswer;

/* A solver that gives up once `monitor` stops. Release it with picosat_reset. */
PicoSAT *sat_create(const Monitor *monitor);

/* Solves under the current assumptions. `decision_limit` is negative for none. */
SatAnswer sat_run(PicoSAT *solver, int decision_limit);

/* Solves a whole formula. If it is satisfiable, fills `assignment` unless that is NULL. */
SatAnswer sat_solve(const Formula *formula, const Monitor *monitor, bool *assignment);

#endif
