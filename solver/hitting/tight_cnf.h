/* The question whether one square per witness can cover a set system, as clauses without any
 * counting. The polygon of a formula gives back that formula. Linear in the clauses. */
#ifndef SOLVER_HITTING_TIGHT_CNF_H
#define SOLVER_HITTING_TIGHT_CNF_H

#include "base/monitor.h"
#include "solver/hitting/choices.h"
#include "solver/hitting/cnf.h"
#include "solver/hitting/set_system.h"

/* Variable v starts as square v, and helpers follow. Its owner calls tight_cnf_free. */
typedef struct {
    Cnf cnf;
    uint32_t *literals; /* of each square; NO_INDEX if it holds no witness that the CNF keeps */
    uint32_t extra;     /* a square that is taken besides, or NO_INDEX */
    Choices choices;    /* the witnesses that the CNF does without */
} TightCnf;

/* With a log there are no helpers, and it gets the lemmas that lead from the checker's clauses to
 * these. That needs `extra` to be NO_INDEX. */
TightCnf tight_cnf_create(const SetSystem *system, const IndexList *witnesses, uint32_t extra,
                          TextBuffer *log);

/* Whether the clauses of a proof, which has no helpers, would be too many. */
bool tight_cnf_is_too_large_to_log(const SetSystem *system, const IndexList *witnesses);

/* The squares that these values of the variables take, and one for each block that is left. The
 * caller frees the list. */
IndexList tight_cnf_cover(const TightCnf *tight, const SetSystem *system, const bool *values);

void tight_cnf_free(TightCnf *tight);

enum { KERNEL_WIDTH_LIMIT = 500 };

/* An upper bound on the tree width of this question, for witnesses of its own finding.
 * NO_INDEX if it finds none within the limit, or is stopped. */
uint32_t kernel_tree_width(const SetSystem *kernel, const Monitor *monitor);

#endif
