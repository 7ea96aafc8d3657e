/* Methods for a CNF of small tree width: an order of elimination gives a tree decomposition, along
 * which tables find the best assignment, and resolution a refutation. */
#ifndef SOLVER_HITTING_NARROW_NARROW_H
#define SOLVER_HITTING_NARROW_NARROW_H

#include "base/monitor.h"
#include "solver/hitting/cnf.h"

/* An order in which to eliminate the variables. Two variables are neighbours if they share a
 * clause, and eliminating one joins its neighbours. Its owner calls lists_free on `bags`. */
typedef struct {
    Lists bags;       /* in order: a variable, and then its neighbours at that time */
    uint32_t width;   /* the most neighbours, which bounds the tree width; NO_INDEX if it gave up */
    uint64_t entries; /* the assignments of all bags, or UINT64_MAX for that many or more */
} Elimination;

/* The order with the fewest entries among a few. It gives up beyond `width_limit`, and when the
 * monitor stops before there is an order. Variables without a clause are left out. An order costs
 * the edges that it adds, times the degrees. */
Elimination elimination_find(const Cnf *cnf, uint32_t width_limit, const Monitor *monitor);

enum { DECOMPOSITION_WIDTH_LIMIT = 30 };

/* It is false exactly when the variables of `mask` have these values. */
typedef struct {
    uint32_t mask, values;
} BagClause;

typedef ARRAY(BagClause) BagClauseList;

/* Each variable has a bag. Within a bag, a set of variables or an assignment is a word whose bit i
 * stands for the bag's variable i. */
typedef struct {
    IndexList variables;   /* in the order of their bags, so the first is its own */
    BagClauseList clauses; /* those whose first variable that is */
    uint32_t parent;       /* the bag of the second variable; NO_INDEX if there is none */
    uint32_t shared;       /* all variables but the first, as a set of the parent */
} Bag;

/* Children come before parents. Its owner calls decomposition_free. */
typedef ARRAY(Bag) Decomposition;

/* The order must be within the limit. Empty clauses are left out. Near-linear. */
Decomposition decomposition_create(const Cnf *cnf, const Elimination *order);
void decomposition_free(Decomposition *bags);

/* The bytes that the tables take at their peak. */
uint64_t tables_memory(const Decomposition *bags);

/* Finds values with the fewest false clauses by dynamic programming, and counts those. False if
 * stopped. A bag of k variables takes time 2^k for each child, and keeps 2^k bits to the end.
 *
 * A table tells apart only counts within 255 of its least. That loses nothing if fewer than 255
 * clauses are false. Otherwise `*false_count` may be too low, though never too high. */
bool tables_minimise(const Decomposition *bags, const Monitor *monitor, bool *values,
                     size_t *false_count);

/* Prints lemmas that end in the empty one. Each bag resolves on its own variable, and hands the
 * resolvents, fewer than 2^k for k variables, to its parent. False if the clauses have a model,
 * past `lemma_limit` resolvents, or if stopped; it then prints nothing. */
bool resolution_refute(const Decomposition *bags, size_t lemma_limit, const Monitor *monitor,
                       TextBuffer *log);

#endif
