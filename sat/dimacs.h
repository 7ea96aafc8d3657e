/* DIMACS CNF, as people have it. Linear time; memory follows the body, never the header. */
#ifndef SAT_DIMACS_H
#define SAT_DIMACS_H

#include <stdio.h>

#include "base/input.h"
#include "base/monitor.h"
#include "sat/formula.h"

enum { DIMACS_CLAUSE_LIMIT = 5000000, DIMACS_LITERAL_LIMIT = 20000000 };

/* Oddities that leave one sensible reading become warnings. On failure `formula` is empty. */
bool dimacs_parse(Input *input, const Monitor *monitor, Formula *formula, Error *error);

/* Writes the header and the clauses, under the user's numbers if the formula has them. */
void dimacs_write(const Formula *formula, FILE *stream);

#endif
