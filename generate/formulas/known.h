/* 3-CNF with known answers, planar but for known_hidden. `size` is roughly the number of clauses.
 * Every variable occurs, and every clause has two or three literals, so unit propagation derives
 * nothing. docs/generate.md proves the answers. Linear time, apart from PicoSAT's in known_random.
 */
#ifndef GENERATE_FORMULAS_KNOWN_H
#define GENERATE_FORMULAS_KNOWN_H

#include "base/monitor.h"
#include "base/random.h"
#include "sat/formula.h"

/* Owns its parts. */
typedef struct {
    Formula formula;
    bool satisfiable;
    /* A model, or else an assignment that makes just one clause false; NULL if there is neither. */
    bool *best;
} KnownFormula;

/* These two are seeded_random_planar without unused variables. */
KnownFormula known_planted(size_t size, double density, Random *random);

/* Labelled by PicoSAT. Fails, and leaves `known` empty, only if the monitor stops. */
bool known_random(size_t size, double density, Random *random, const Monitor *monitor,
                  KnownFormula *known, Error *error);

/* A parity constraint at each point of a nearly square grid, on the edges there. */
KnownFormula known_tseitin(size_t size, bool satisfiable, Random *random);

/* Matches each black cell of a board with a white neighbour. That is impossible, since there is one
 * more black cell than white ones. */
typedef enum { BOARD_NARROW, BOARD_SQUARE } BoardShape;
KnownFormula known_chessboard(size_t size, BoardShape shape, Random *random);

/* As many random parity equations as unknowns, each unknown in three. A hidden assignment solves
 * them. */
KnownFormula known_hidden(size_t size, Random *random);

void known_free(KnownFormula *known);

/* The rest is what the random families are made from. Tests and benchmarks use it too. */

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
