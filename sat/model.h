/* Assignments of a formula to and from text, under the user's numbers. O(n log n). */
#ifndef SAT_MODEL_H
#define SAT_MODEL_H

#include <stdio.h>

#include "base/input.h"
#include "base/monitor.h"
#include "sat/formula.h"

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
