#include "reduce/verify.h"

#include <stdlib.h>

#include "check/check.h"
#include "check/proof.h"
#include "sat/decide.h"
#include "solver/proof/prove.h"
#include "solver/solve.h"

static Truth truth_of(bool holds) {
    return holds ? TRUTH_YES : TRUTH_NO;
}

static void judge(const Reduction *reduction, Verdict *verdict) {
    Count goal = reduction->counts.target - reduction->kit.negated;
    Count squares = cover_square_count(&verdict->solution.cover);
    if (squares <= goal || verdict->solution.lower_bound > goal)
        verdict->reaches_target = truth_of(squares <= goal);
    if (!reduction->kit.negated && squares < goal) {
        verdict->reaches_target = verdict->agrees = TRUTH_NO;
        return;
    }
    if (!reduction->kit.negated && squares == goal && !solution_is_optimal(&verdict->solution))
        verdict->reaches_target = TRUTH_UNKNOWN;
    if (verdict->satisfiable != TRUTH_UNKNOWN && verdict->reaches_target != TRUTH_UNKNOWN)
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

static bool decide_formula(const Formula *formula, VerifyOptions options, Verdict *verdict,
                           Error *error) {
    monitor_note(options.monitor, NOTE_PROGRESS, "solving the formula");
    bool *model = memory_alloc((size_t)formula->variable_count + 1, sizeof *model);
    TextBuffer *log = options.with_proofs ? text_buffer_open() : NULL;
    SatAnswer answer = sat_solve(formula, options.monitor, model, log);
    if (answer != SAT_UNKNOWN)
        verdict->satisfiable = truth_of(answer == SAT_SATISFIABLE);
    bool ok = answer != SAT_SATISFIABLE || check_model(formula, model, error);
    if (answer == SAT_UNSATISFIABLE && log) {
        Input refutation = text_buffer_text(log, "the refutation");
        ok = check_refutation(formula, &refutation, options.monitor, error);
        verdict->refutation = with_users_numbers(formula, refutation);
    }
    memory_free(log);
    memory_free(model);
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

static bool cover_polygon(const Reduction *reduction, VerifyOptions options, Verdict *verdict,
                          Error *error) {
    const Polygon *polygon = &reduction->polygon;
    Solution *solution = &verdict->solution;
    Patience patience = {reduction->counts.target + 1, (size_t)options.steps_above_target};
    SolveOptions solve = {.monitor = options.monitor,
                          .patience = options.exact ? NULL : &patience,
                          .engine = options.engine};
    Count proved;
    verdict->proof = options.with_proofs ? text_buffer_open() : NULL;
    if (verdict->proof
            ? !solve_with_proof(polygon, &solve, solution, verdict->proof->stream, &proved, error)
            : !solve_polygon(polygon, &solve, solution, error))
        return false;
    monitor_note(options.monitor, NOTE_PROGRESS, "checking the cover");
    if (!check_squares(polygon, &solution->cover, error) ||
        !check_witnesses(polygon, &solution->cover, error))
        return blame("the coverer's answer", error);
    return !verdict->proof || certify(polygon, options.monitor, verdict, error);
}

bool verify_reduction(const Reduction *reduction, VerifyOptions options, Verdict *verdict,
                      Error *error) {
    *verdict = (Verdict){0};
    if (!decide_formula(&reduction->source, options, verdict, error) ||
        !cover_polygon(reduction, options, verdict, error)) {
        verdict_free(verdict);
        return false;
    }
    judge(reduction, verdict);
    return true;
}

void verdict_free(Verdict *verdict) {
    cover_free(&verdict->solution.cover);
    memory_free(verdict->proof);
    memory_free(verdict->refutation);
    *verdict = (Verdict){0};
}
