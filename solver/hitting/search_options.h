/* How the caller of a search follows it, and ends it. Zeroed options let it run to the minimum. */
#ifndef SOLVER_HITTING_SEARCH_OPTIONS_H
#define SOLVER_HITTING_SEARCH_OPTIONS_H

#include "base/count.h"
#include "base/monitor.h"
#include "sat/engine.h"
#include "solver/hitting/derivation.h"

/* The last two leave out the SAT engine and one side of the gap, and so take bounded work. */
typedef enum { GOAL_MINIMUM, GOAL_BOUND, GOAL_COVER } SearchGoal;

/* A limit on the work of a search that has shown enough. The search reports its proved bound after
 * steps of counted work, so unlike a time limit this gives the same outcome on every machine.
 * Zeroed, it ends the search at its first report. */
typedef struct {
    Count wanted_bound;  /* a report of a lower bound than this uses up no patience */
    size_t reports_left; /* counted down by the search */
} Patience;

/* Takes a report of `bound`, and says whether to end the search. NULL is endless patience. */
static inline bool patience_is_spent(Patience *patience, Count bound) {
    if (!patience || bound < patience->wanted_bound)
        return false;
    if (patience->reports_left == 0)
        return true;
    patience->reports_left--;
    return false;
}

typedef struct {
    const Monitor *monitor;
    Patience *patience;
    Derivation *derivation; /* if set, it is filled, and no bound is claimed that it lacks */
    EngineKind engine;
    SearchGoal goal;
    uint32_t longest_round; /* in steps of the relaxation; 0 for the default */
    bool may_give_up;       /* a system of millions of entries, if stopped before its first cover */
} SearchOptions;

#endif
