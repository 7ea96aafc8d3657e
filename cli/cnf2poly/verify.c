/* cnf2poly verify FORMULA */
#include "cli/cnf2poly/commands.h"
#include "cli/cnf2poly/conversion.h"
#include "cli/watchdog.h"

static const Option exact_option = {"exact", 0, NULL,
                                    "find the minimum even when it is above the target and costly"};

static const Option proof_option = {
    "proof", 0, NULL, "certify both answers with the checker; with -o, also write PREFIX.proof"};

static void report_truth(Report *report, const char *key, Truth truth) {
    if (truth == TRUTH_UNKNOWN)
        report_null(report, key, "unknown");
    else
        report_bool(report, key, truth == TRUTH_YES);
}

static void report_verdict(Report *report, const Reduction *reduction, const Verdict *verdict,
                           bool with_proofs) {
    const Solution *solution = &verdict->solution;
    conversion_report(report, reduction);
    bool has_cover = solution->cover.packs.count > 0;
    report_truth(report, "satisfiable", verdict->satisfiable);
    if (has_cover && solution_is_optimal(solution))
        report_count(report, "minimum", solution->lower_bound);
    else
        report_null(report, "minimum",
                    solution->lower_bound > reduction->counts.target ? "above the target"
                                                                     : "unknown");
    report_count(report, "lower_bound", solution->lower_bound);
    report_text(report, "proved_by", bound_methods_text(solution->methods));
    if (has_cover)
        report_count(report, "squares", cover_square_count(&solution->cover));
    else
        report_null(report, "squares", "unknown");
    report_truth(report, "reaches_target", verdict->reaches_target);
    report_truth(report, "agrees", verdict->agrees);
    if (with_proofs)
        report_bool(report, "certified", verdict->is_certified && verdict->agrees != TRUTH_UNKNOWN);
}

static bool conclude(Call *call, const Reduction *reduction, const Verdict *verdict, Error *error) {
    const char *file = conversion_input_name(call);
    if (!verdict_expect_settled(verdict, &call->monitor, error))
        return error_name_file(error, file);
    const char *answer = verdict->satisfiable == TRUTH_YES  ? "satisfiable"
                         : verdict->satisfiable == TRUTH_NO ? "unsatisfiable"
                                                            : "undecided";
    Count target = reduction->counts.target;
    const char *relation = cover_square_count(&verdict->solution.cover) < target ? "less than "
                           : verdict->solution.lower_bound > target              ? "more than "
                                                                                 : "";
    char finding[160];
    snprintf(finding, sizeof finding, "the formula is %s, and the minimum cover is %sV + W + %dj",
             answer, relation, reduction->kit.junction_cost);
    bool holds = verdict->agrees == TRUTH_YES;
    if (holds)
        report_print(&call->report, "\nVerified: %s.\n", finding);
    if (verdict->is_certified)
        report_print(
            &call->report,
            "%sBoth halves were certified: the checker confirmed the formula's %s, and the "
            "polygon's cover and lower bound.\n",
            holds ? "" : "\n", verdict->satisfiable == TRUTH_YES ? "model" : "refutation");
    if (!holds)
        error_write(error, STATUS_CHECK_FAILED, file, 0, "the claim fails: %s", finding);
    return holds;
}

/* On a huge polygon, a stopped coverer and the check of its cover take seconds. Where nobody asked
 * for that cover, the watchdog does not wait for it, and reports that nothing is decided. */
static void prepare_for_a_stop(const Call *call, const Reduction *reduction,
                               VerifyOptions options) {
    if (options.shows_cover || options.exact) {
        watchdog_dismiss();
        return;
    }
    SCRATCH TextBuffer *text = text_buffer_open();
    Report undecided = {.is_json = call->report.is_json, .text = text};
    report_verdict(&undecided, reduction, &(Verdict){0}, options.with_proofs);
    watchdog_set_last_report(report_finish(&undecided));
}

static bool run_verify(Call *call, Error *error) {
    bool has_prefix = arguments_have(&call->arguments, &conversion_output_option);
    VerifyOptions options = {
        .exact = arguments_have(&call->arguments, &exact_option),
        .reports_above_target = VERIFY_USUAL_REPORTS,
        .with_proofs = arguments_have(&call->arguments, &proof_option),
        .shows_cover = has_prefix || arguments_have(&call->arguments, &conversion_svg_option)};
    SCOPED(reduction_free) Reduction reduction = {0};
    if (!conversion_build(call, has_prefix, &reduction, error))
        return false;
    prepare_for_a_stop(call, &reduction, options);
    SCOPED(verdict_free) Verdict verdict = {0};
    if (!job_verify(&call->job, &reduction, options, &verdict, error))
        return false;
    watchdog_dismiss();
    if (!conversion_write(call, has_prefix, &reduction, &verdict, error))
        return false;
    report_verdict(&call->report, &reduction, &verdict, options.with_proofs);
    return conclude(call, &reduction, &verdict, error);
}

const Command verify_command = {
    .name = "verify",
    .operands = "FORMULA",
    .operand_count = 1,
    .in_place_of_operand = &conversion_expression_option,
    .summary =
        "Checks the theorem on a formula: PicoSAT solves the formula, and an exact coverer "
        "the polygon alone. Writes files only with --svg or -o, and with -o also PREFIX.cover.",
    .options = (const Option *const[]){CONVERSION_OPTIONS, &exact_option, &proof_option,
                                       &engine_option, NULL},
    .examples = "cnf2poly verify formula.cnf\n"
                "cnf2poly verify -e '(a | b) & !a & !b'\n"
                "cnf2poly verify formula.cnf -o out      # the picture shows the cover\n"
                "cnf2poly verify formula.cnf -o out --proof\n"
                "cnf2poly verify formula.cnf --json --time-limit 60\n",
    .survives_interrupt = true,
    .run = run_verify,
};
