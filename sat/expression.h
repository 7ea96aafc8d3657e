/* Reads a CNF as people type it: (rain | snow) & !cold. Quadratic in the number of names. */
#ifndef SAT_EXPRESSION_H
#define SAT_EXPRESSION_H

#include "sat/formula.h"

/* If every name is a number or an x with a number, those are the variables' numbers. Otherwise the
 * names become labels, and are numbered in the order in which they first occur. The caller frees
 * `formula`, on failure too. An error begins with `name`, and points at the place in the text. */
bool expression_parse(const char *name, const char *text, Formula *formula, Error *error);

#endif
