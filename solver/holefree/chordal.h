/* The lattice algorithm of Aupperle, Conn, Keil and O'Rourke: a minimum clique cover of the chordal
 * graph G(P) on the blocks of a hole-free component, with as many witnesses as squares. The edges
 * of G(P) are never built. Memory is linear in the blocks; time is that, plus the pairs of maximal
 * squares that overlap, plus the area of the squares chosen. */
#ifndef SOLVER_HOLEFREE_CHORDAL_H
#define SOLVER_HOLEFREE_CHORDAL_H

#include "solver/solution.h"

/* Blocks of a component, once its edges are divided by their greatest common divisor. */
#define CHORDAL_BLOCK_LIMIT 5000000

/* Fails with STATUS_LIMIT past the limit. */
Coverer chordal_cover;

/* A root is its own parent. Squares that share no block with the rest have a tree of their own. */
typedef struct {
    uint32_t square, parent;
} TreeNode;

typedef ARRAY(TreeNode) CliqueTree;

/* A clique tree of G(P): a tree on the maximal squares in which those over any one block are
 * connected. In a chordal graph, every spanning tree of the greatest total overlap is one.
 * `squares` are ordered by y, then x. Each comes before its parent in the result. */
CliqueTree clique_tree_build(const SquareList *squares);

#endif
