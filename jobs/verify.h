/* Tests the theorem on one reduction: PicoSAT sees the source formula, and the exact coverer sees
 * the polygon alone. The coverer's cover and witnesses are checked apart from it. */
#ifndef JOBS_VERIFY_H
#define JOBS_VERIFY_H

#include "base/text_buffer.h"
#include "jobs/job.h"

/* Unknown only if a search was stopped, or reached a limit. */
typedef enum { TRUTH_UNKNOWN, TRUTH_NO, TRUTH_YES } Truth;

/* Its owner calls verdict_free. */
typedef struct {
    Truth satisfiable;
    /* Whether the minimum is the target or, as the 1988 proof has it for AND junctions, below. */
    Truth reaches_target;
    Truth agrees;
    Solution solution;
    /* If proofs were asked for: that of the lower bound, and that of an unsatisfiable formula as
     * DRAT under the user's numbers. They are certified once the checker has accepted both. */
    TextBuffer *proof, *refutation;
    bool is_certified;
} Verdict;

enum { VERIFY_USUAL_REPORTS = 20 };

typedef struct {
    bool exact; /* find the minimum even when it is above the target and costly */
    /* Otherwise, how many more reports the coverer makes once its bound is above the target. See
     * Patience. */
    size_t reports_above_target;
    bool with_proofs;
    bool shows_cover; /* so that spare squares are moved to the junctions of false clauses */
} VerifyOptions;

/* Fails only if the coverer does, or an answer does not pass the checker. The caller frees
 * `verdict`, on failure too. */
bool job_verify(const Job *job, const Reduction *reduction, VerifyOptions options, Verdict *verdict,
                Error *error);

/* Fails with STATUS_LIMIT, and says why, if the verdict is open or was to be certified and is not.
 */
bool verdict_expect_settled(const Verdict *verdict, const Monitor *monitor, Error *error);

void verdict_free(Verdict *verdict);

#endif
