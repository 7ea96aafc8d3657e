/* Tests the theorem on one reduction: PicoSAT sees the source formula, and the exact coverer sees
 * the polygon alone. The coverer's cover and witnesses are checked apart from it. */
#ifndef REDUCE_VERIFY_H
#define REDUCE_VERIFY_H

#include "reduce/reduction.h"
#include "solver/solution.h"

/* Unknown only if the monitor stopped the search. */
typedef enum { TRUTH_UNKNOWN, TRUTH_NO, TRUTH_YES } Truth;

typedef struct {
    Truth satisfiable;
    /* Whether the minimum is the target or, as the 1988 proof has it for AND junctions, below. */
    Truth reaches_target;
    Truth agrees;
    Solution solution; /* the caller frees its cover */
} Verdict;

enum { VERIFY_USUAL_STEPS = 20 };

typedef struct {
    bool exact; /* find the minimum even when it is above the target and costly */
    /* Otherwise, how long to look for it once the bound is above the target. The coverer reports
     * after steps of bounded work, and counting those gives the same outcome on every machine. */
    int steps_above_target;
    const Monitor *monitor;
} VerifyOptions;

/* Fails only if the coverer does, or its answer does not pass the checker. */
bool verify_reduction(const Reduction *reduction, VerifyOptions options, Verdict *verdict,
                      Error *error);

#endif
