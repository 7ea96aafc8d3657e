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

#endif
