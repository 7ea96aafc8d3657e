#include "jobs/verify.h"

#include <stdlib.h>

#include "check/proof.h"
#include "reduce/answers.h"
#include "sat/model.h"
#include "solver/solve.h"

static Truth truth_of(bool holds) {
    return holds ? TRUTH_YES : TRUTH_NO;
}

/* With OR junctions, whether the minimum equals the target. With the AND junctions of 1988, whether
 * it is below the target, as that proof has it. */
static Truth reaches_target(const Reduction *reduction, const Solution *solution) {
    Count target = reduction->counts.target, squares = cover_square_count(&solution->cover);
    if (reduction->kit.negated)
        return squares < target                  ? TRUTH_YES
               : solution->lower_bound >= target ? TRUTH_NO
                                                 : TRUTH_UNKNOWN;
    if (squares < target || solution->lower_bound > target)
        return TRUTH_NO;
    return solution_is_optimal(solution) ? TRUTH_YES : TRUTH_UNKNOWN;
}

static void judge(const Reduction *reduction, Verdict *verdict) {
    verdict->reaches_target = reaches_target(reduction, &verdict->solution);
    bool is_below = cover_square_count(&verdict->solution.cover) < reduction->counts.target;
    if (is_below && !reduction->kit.negated)
        verdict->agrees = TRUTH_NO; /* the target is a lower bound, whatever the formula */
    else if (verdict->satisfiable != TRUTH_UNKNOWN && verdict->reaches_target != TRUTH_UNKNOWN)
        verdict->agrees = truth_of(verdict->satisfiable == verdict->reaches_target);
}

static bool blame(const char *what, Error *error) {
    bool is_wrong = error->status != STATUS_LIMIT;
    return error_set(error, is_wrong ? STATUS_CHECK_FAILED : STATUS_LIMIT, "%s %s: %s", what,
                     is_wrong ? "is wrong" : "was not checked", error->message);
}

static TextBuffer *with_users_numbers(const Formula *formula, Input refutation) {
    TextBuffer *renamed = text_buffer_open();
    for (char *at = refutation.bytes, *end;; at = end) {
        int literal = (int)strtol(at, &end, 10);
        if (end == at)
            return renamed;
        fprintf(renamed->stream, literal ? "%d " : "%d\n",
                literal ? formula_name(formula, literal) : 0);
    }
}

static bool decide_formula(const Formula *formula, bool with_proof, const Monitor *monitor,
                           Verdict *verdict, Error *error) {
    monitor_note(monitor, NOTE_PROGRESS, "solving the formula");
    SCRATCH bool *model = assignment_create(formula);
    SCRATCH TextBuffer *log = with_proof ? text_buffer_open() : NULL;
    SatAnswer answer = sat_solve(formula, monitor, model, log);
    if (answer != SAT_UNKNOWN)
        verdict->satisfiable = truth_of(answer == SAT_SATISFIABLE);
    bool ok = answer != SAT_SATISFIABLE || check_model(formula, model, error);
    if (answer == SAT_UNSATISFIABLE && log) {
        Input refutation = text_buffer_text(log, "the refutation");
        ok = check_refutation(formula, &refutation, monitor, error);
        verdict->refutation = with_users_numbers(formula, refutation);
    }
    return ok || blame("PicoSAT's answer", error);
}

/* A run that was stopped keeps its proof, but does not wait for the checker. */
static bool certify(const Polygon *polygon, const Monitor *monitor, Verdict *verdict,
                    Error *error) {
    Input proof = text_buffer_text(verdict->proof, "the proof");
    ProvedBound bound;
    monitor_note(monitor, NOTE_PROGRESS, "checking the proof");
    if (monitor_stopped(monitor))
        return true;
    if (!check_proof(polygon, (AllowedSides){0}, &proof, monitor, &bound, error))
        return (error->status == STATUS_LIMIT && monitor_stopped(monitor)) ||
               blame("the coverer's proof", error);
    verdict->is_certified =
        verdict->satisfiable != TRUTH_UNKNOWN && bound.squares == verdict->solution.lower_bound;
    return proof_is_whole(&verdict->solution, bound.squares, error);
}

static bool cover_polygon(const Job *job, const Reduction *reduction, VerifyOptions options,
                          Verdict *verdict, Error *error) {
    Patience patience = {reduction->counts.target + 1, options.reports_above_target};
    Job covering = {.monitor = job->monitor,
                    .engine = job->engine,
                    .patience = options.exact ? NULL : &patience};
    Problem problem = {.polygon = reduction->polygon};
    if (options.with_proofs) {
        verdict->proof = text_buffer_open();
        covering.proof = verdict->proof->stream;
    }
    Count proved;
    if (!job_solve(&covering, &problem, &verdict->solution, &proved, error))
        return false;
    return !options.with_proofs || certify(&reduction->polygon, job->monitor, verdict, error);
}

bool job_verify(const Job *job, const Reduction *reduction, VerifyOptions options, Verdict *verdict,
                Error *error) {
    *verdict = (Verdict){0};
    if (!decide_formula(&reduction->source, options.with_proofs, job->monitor, verdict, error) ||
        !cover_polygon(job, reduction, options, verdict, error))
        return false;
    judge(reduction, verdict);
    if (verdict->solution.met_limit && verdict->agrees != TRUTH_UNKNOWN)
        monitor_note(job->monitor, NOTE_WARNING, "warning: the coverer ended early: %s",
                     verdict->solution.limit);
    if (options.shows_cover)
        answers_move_excess_to_junctions(reduction, &verdict->solution.cover);
    return true;
}

bool verdict_expect_settled(const Verdict *verdict, const Monitor *monitor, Error *error) {
    bool lacks_certificate = verdict->proof && !verdict->is_certified;
    if (verdict->agrees == TRUTH_NO || (verdict->agrees == TRUTH_YES && !lacks_certificate))
        return true;
    const char *reason =
        verdict->solution.met_limit ? verdict->solution.limit : "the search gave up";
    if (!monitor_allows(monitor, error))
        reason = error->message;
    return error_set(error, STATUS_LIMIT, "not verified: %s", reason);
}

void verdict_free(Verdict *verdict) {
    solution_free(&verdict->solution);
    memory_free(verdict->proof);
    memory_free(verdict->refutation);
    *verdict = (Verdict){0};
}
