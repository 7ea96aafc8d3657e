/* Reductions for tests. Each function fails the test instead of returning an error. */
#ifndef TESTS_SUPPORT_REDUCTIONS_H
#define TESTS_SUPPORT_REDUCTIONS_H

#include "reduce/reduction.h"

Formula formula_of_dimacs(const char *text);

/* Also checks that the layout is legal. The caller frees the reduction. */
Reduction reduction_of_formula(const Formula *formula, const char *kit);
Reduction reduction_with_gadgets(const Formula *formula, const char *kit);
Reduction reduction_of_dimacs(const char *text, const char *kit);

#endif
