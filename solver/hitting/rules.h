/* Reduction rules. Each lowers the minimum cover and the largest set of witnesses by the same known
 * amount, so both can be found in the kernel that remains. Near-linear when degrees are bounded. */
#ifndef SOLVER_HITTING_RULES_H
#define SOLVER_HITTING_RULES_H

#include "base/monitor.h"
#include "solver/hitting/derivation.h"
#include "solver/hitting/set_system.h"

typedef enum {
    RULE_FORCED,           /* a block lies under one square: take it */
    RULE_DOMINATED_SQUARE, /* another square holds all of its blocks: drop it */
    RULE_DOMINATED_BLOCK,  /* every square over another block holds it too: drop it */
    RULE_FOLD,             /* a square holds two blocks, and one of them has two squares */
    RULE_COUNT
} Rule;

#define ALL_RULES ((1U << RULE_COUNT) - 1)

/* One square of the cover, and one witness, that a rule set aside. A forced square is a step with
 * no `partner`. In a fold, `square` holds `block` and `far_block`, `partner` is the only other
 * square over `block`, and the other squares over `far_block` inherit the blocks of `partner`. */
typedef struct {
    uint32_t square, block, partner, far_block;
} Step;

/* Its owner calls reduced_free. */
typedef struct {
    Subsystem kernel;
    size_t uses[RULE_COUNT];
    ARRAY(Step) steps;
    Lists heirs, inherited; /* of each fold */
    uint32_t square_count, block_count;
} Reduced;

/* Applies the rules whose bits are set in `rules`, until they are spent or the monitor stops.
 * Adds the steps that a proof needs to `derivation`, unless that is NULL. */
Reduced rules_apply(const SetSystem *system, unsigned rules, const Monitor *monitor,
                    Derivation *derivation);

/* The answer to the whole system from an answer to its kernel. Its cover, witnesses and bound each
 * grow by the number of steps. Linear time. */
HittingSet reduced_lift(const Reduced *reduced, const HittingSet *kernel_answer);

void reduced_free(Reduced *reduced);

#endif
