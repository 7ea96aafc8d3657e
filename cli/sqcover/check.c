/* sqcover check POLYGON COVER: whether a cover is valid, and what its witnesses prove. */
#include "jobs/check.h"

#include <string.h>

#include "cli/job_options.h"
#include "cli/sqcover/commands.h"
#include "cli/sqcover/cover_output.h"

static const Option reduced_option = {"reduced", 0, NULL,
                                      "COVER answers what export --reduced wrote"};
static const Option proof_option = {"proof", 0, "FILE", "also check this proof of a lower bound"};
static const Option drat_option = {
    "drat", 0, "PREFIX", "with --proof, write PREFIX.cnf and PREFIX.drat for an outside checker"};

static Outputs outputs_of(const Call *call) {
    return (Outputs){.inputs = {call_operand(call, 0).name, call_operand(call, 1).name,
                                arguments_text(&call->arguments, &proof_option, NULL)}};
}

static FILE *open_with_suffix(Outputs *outputs, const char *prefix, const char *suffix,
                              Error *error) {
    SCRATCH char *path = memory_format("%s%s", prefix, suffix);
    return output_open(outputs, path, error);
}

/* If a proof is given, checks it, raises `bound` to what it shows, and writes what --drat wants. */
static bool check_given_proof(Call *call, const Polygon *polygon, ProvedBound *bound,
                              Error *error) {
    Source source = {.name = arguments_text(&call->arguments, &proof_option, NULL)};
    const char *prefix = arguments_text(&call->arguments, &drat_option, NULL);
    if (!source.name)
        return !prefix || error_in_option(error, "drat", "needs --proof FILE");
    SCOPED(input_free) Input proof = {0};
    if (!job_check_proof(&call->job, polygon, source, &proof, bound, error))
        return false;
    if (!prefix)
        return true;
    SCOPED(output_discard) Outputs outputs = outputs_of(call);
    FILE *drat = open_with_suffix(&outputs, prefix, ".drat", error);
    FILE *cnf = drat ? open_with_suffix(&outputs, prefix, ".cnf", error) : NULL;
    return cnf && job_export_proof(&call->job, polygon, &proof, cnf, drat, error) &&
           output_commit(&outputs, error);
}

/* A cover with a fault is only drawn. */
static bool write_files(Call *call, const Problem *problem, const GivenCover *given,
                        const Error *fault, Error *error) {
    Problem as_covered = *problem;
    as_covered.polygon = *given->polygon;
    SCOPED(output_discard) Outputs outputs = outputs_of(call);
    CoverOutput output = {0};
    if (!fault && !cover_output_open(call, &as_covered, &outputs, &output, error))
        return false;
    return call_open_pictures(call, basename(given->name), &outputs, &output.pictures, error) &&
           cover_output_write(&output, &as_covered, &given->cover, fault, error) &&
           output_commit(&outputs, error);
}

/* `cover` is NULL if it was found wrong while it was read. `fault` is NULL for a valid one. */
static void report_verdict(Report *report, const Cover *cover, ProvedBound bound,
                           const Error *fault) {
    bool is_valid = !fault;
    Count lower_bound = is_valid ? bound.squares : 0;
    report_bool(report, "valid", is_valid);
    if (cover)
        report_count(report, "squares", cover_square_count(cover));
    else
        report_null(report, "squares", "unknown");
    report_count(report, "lower_bound", lower_bound);
    report_bool(report, "optimal", is_valid && lower_bound == cover_square_count(cover));
    if (lower_bound)
        report_text(report, "proved_by", bound_methods_text(bound.methods));
    else
        report_null(report, "proved_by", "nothing");
    if (fault && report->is_json)
        report_text(report, "reason", fault->message);
}

/* So that `optimal false` beside a right answer does not read as a failure. */
static void report_in_words(Report *report, Count squares, Count bound, const AnswerClaim *claim) {
    if (bound == squares) {
        report_text(report, "shown", "the cover is valid, and no cover has fewer squares");
        report_null(report, "not_shown", "nothing");
        return;
    }
    SCRATCH char *with_bound = memory_format(
        "the cover is valid, and no cover has fewer squares than %s", count_text(bound).text);
    report_text(report, "shown", bound ? with_bound : "the cover is valid");
    report_text(
        report, "not_shown",
        claim->status == ANSWER_OPTIMAL
            ? "whether it is minimum: the solver says so, but that takes a proof; see --proof"
            : "whether it is minimum: that takes a witness for each square, or a proof; see "
              "--proof");
}

static bool run_check(Call *call, Error *error) {
    const Job *job = &call->job;
    SCOPED(problem_free) Problem problem = {0};
    if (!job_read_problem(job, call_operand(call, 0), READ_FOR_CHECKING, &problem, error))
        return false;
    ModelScope scope =
        arguments_have(&call->arguments, &reduced_option) ? SCOPE_REDUCED : SCOPE_WHOLE;
    SCOPED(given_cover_free) GivenCover given = {0};
    ProvedBound bound = {0};
    bool is_read = job_read_cover(job, &problem, call_operand(call, 1), scope, &given, error);
    bool is_valid = is_read && job_check_cover(job, &given, &bound, error) &&
                    check_given_proof(call, given.polygon, &bound, error);
    if (is_valid) {
        if (!write_files(call, &problem, &given, NULL, error))
            return false;
        report_verdict(&call->report, &given.cover, bound, NULL);
        report_in_words(&call->report, cover_square_count(&given.cover), bound.squares,
                        &given.claim);
    } else if (error->status == STATUS_CHECK_FAILED) {
        Error failure;
        if (!write_files(call, &problem, &given, error, &failure))
            error_append(error, "; no picture: %s", failure.message);
        report_verdict(&call->report, is_read ? &given.cover : NULL, bound, error);
    }
    return is_valid;
}

const Command check_command = {
    .name = "check",
    .operands = "POLYGON COVER",
    .least_operands = 2,
    .most_operands = 2,
    .summary =
        "Check a cover, and the lower bound of its witnesses or of a proof, without any solver. "
        "COVER may also be a list of squares, or another solver's answer to what export wrote.",
    .options = (const Option *const[]){&cover_output_option, &cover_format_option, PICTURE_OPTIONS,
                                       &proof_option, &drat_option, &reduced_option, &sides_option,
                                       &max_side_option, READING_OPTIONS, NULL},
    .examples = "sqcover check room.wkt room.cover\n"
                "sqcover check room.wkt room.cover --sides 2,4 --json\n"
                "sqcover check room.wkt room.cover --proof room.proof --drat room\n"
                "sqcover check room.wkt wrong.cover --svg fault.svg\n"
                "sqcover check room.wkt cbc.sol -o room.cover\n",
    .run = run_check,
};
