/* Seeded formulas that only tests and benchmark scripts need. The caller frees each one. */
#ifndef TESTS_SUPPORT_FORMULAS_H
#define TESTS_SUPPORT_FORMULAS_H

#include "generate/formulas/known.h"

/* A nearly square triangulated grid with a variable at each point and a clause in each face. It
 * is planar and connected, and nearly always satisfiable even with random signs. */
Formula seeded_grid(size_t clause_count, Signs signs, Random *random);

/* Clauses of `shortest` to `longest` literals, each drawn on its own. Seldom planar. */
Formula seeded_uniform(int variable_count, size_t clause_count, size_t shortest, size_t longest,
                       Random *random);

/* Renumbers the variables, and reorders the clauses and the literals of each. Drops the names. */
void seeded_shuffle(Formula *formula, Random *random);

bool formula_is_planar(const Formula *formula);

#endif
