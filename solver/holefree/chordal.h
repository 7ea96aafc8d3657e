/* The lattice algorithm of Aupperle, Conn, Keil and O'Rourke: a minimum clique cover of the chordal
 * graph G(P) on the blocks of a hole-free component, with as many witnesses as squares. The edges
 * of G(P) are never built. Memory is linear in the blocks; time is that, plus the pairs of maximal
 * squares that overlap, plus the area of the squares chosen. */
#ifndef SOLVER_HOLEFREE_CHORDAL_H
#define SOLVER_HOLEFREE_CHORDAL_H

#include "solver/solution.h"

/* Blocks of a component, once its edges are divided by their greatest common divisor. */
#define CHORDAL_BLOCK_LIMIT 5000000

/* Fails with STATUS_LIMIT past the limit or once the monitor stops, and leaves `solution` empty. */
bool chordal_cover(const Polygon *component, const Monitor *monitor, Solution *solution,
                   Error *error);

#endif
