/* Seeded formulas for benchmarks. The caller frees each one. Near-linear time. */
#ifndef GENERATE_FORMULAS_SEEDED_H
#define GENERATE_FORMULAS_SEEDED_H

#include "base/random.h"
#include "sat/formula.h"

/* Planted signs are random among those that one hidden assignment satisfies. */
typedef enum { SIGNS_RANDOM, SIGNS_PLANTED } Signs;

/* Planar 3-CNF with `density` clauses per variable, on a random triangulation. Clauses of three
 * literals take random faces. Those run out near density 2, as they do in any planar formula, and
 * the rest have two literals and take random edges. It may have several components and unused
 * variables. With random signs and a few dozen clauses, density 3.5 gives both answers often. */
Formula seeded_random_planar(size_t clause_count, double density, Signs signs, Random *random);

/* A value for each variable, at its number. */
bool *seeded_random_assignment(const Formula *formula, Random *random);

/* Draws new signs for a formula without empty clauses. Returns the hidden assignment, which the
 * caller frees; it satisfies the formula if the signs are planted. */
bool *seeded_draw_signs(Formula *formula, Signs signs, Random *random);

#endif
