/* "At most K squares" as clauses that a SAT solver can refute.
 *
 * A counter over all the squares would leave the solver a pigeonhole problem. So the squares over
 * each of w independent blocks form a group, and only the excess is counted: each chosen square
 * that is in no group, or not the first of its group. The last clause says that some group is
 * empty or the excess is at most K - w. It follows from the bound alone, because the groups are
 * disjoint, and with the blocks' clauses it implies the bound. O(n log^2 (K - w)) clauses. */
#ifndef SOLVER_EXCHANGE_AT_MOST_H
#define SOLVER_EXCHANGE_AT_MOST_H

#include <stdio.h>

#include "solver/hitting/set_system.h"

#define AT_MOST_VARIABLE_LIMIT 100000000

typedef struct {
    size_t variables; /* the squares, from 1, and then the new ones */
    size_t clauses;
} AtMostSize;

/* Writes DIMACS clauses, or only counts them if `stream` is NULL. `witnesses` are blocks; one that
 * shares a square with an earlier one is not used. */
AtMostSize at_most_write(const SetSystem *system, const IndexList *witnesses, size_t most,
                         FILE *stream);

#endif
