/* Formulas of up to 20 variables, solved by trying every assignment. */
#ifndef TESTS_SUPPORT_BRUTE_FORMULA_H
#define TESTS_SUPPORT_BRUTE_FORMULA_H

#include "sat/formula.h"

/* 0 if the formula is satisfiable. */
size_t brute_fewest_false_clauses(const Formula *formula);

#endif
