/* sqcover check POLYGON COVER: whether a cover is valid, and what its witnesses prove. */
#include <string.h>
#include <sys/stat.h>

#include "cli/sqcover/commands.h"
#include "cli/watchdog.h"

static const Option reduced_option = {"reduced", 0, NULL,
                                      "COVER answers what export --reduced wrote"};
static const Option proof_option = {"proof", 0, "FILE", "also check this proof of a lower bound"};
static const Option lrat_option = {
    "lrat", 0, "PREFIX", "with --proof, write PREFIX.cnf and PREFIX.lrat for an outside checker"};
static const Option drat_option = {"drat", 0, "PREFIX",
                                   "the same with PREFIX.drat, which has no hints"};

/* What the checks have found so far. */
typedef struct {
    bool is_read, cover_is_valid;
    ProvedBound bound;
    Count exported_bound; /* 0 if nothing was exported */
} Findings;

static Outputs outputs_of(const Call *call) {
    return (Outputs){.inputs = {call_operand(call, 0).name, call_operand(call, 1).name,
                                arguments_text(&call->arguments, &proof_option, NULL)}};
}

/* Whether a file with content is there, whose first line is not that of check_write_tight_cnf. */
static bool is_other_file(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) || status.st_size == 0)
        return false;
    FILE *stream = fopen(path, "r");
    char last;
    bool is_export =
        stream && fscanf(stream, "c Can %*[0-9] squares cover the polygon%c", &last) == 1;
    if (stream)
        fclose(stream);
    return !is_export;
}

/* Writes what `format`, which is --lrat or --drat, asks for. `proof` is NULL if there is none. */
static bool export_proof(Call *call, const Option *format, const Polygon *polygon,
                         const Input *proof, Findings *found, Error *error) {
    const char *prefix = arguments_text(&call->arguments, format, NULL);
    if (!prefix)
        return true;
    if (!proof)
        return error_in_option(error, format->name, "needs --proof FILE");
    /* With the prefix of the polygon, this is likely to be the user's formula. Scripts may count on
     * --drat to replace it. */
    SCRATCH char *cnf_path = memory_format("%s.cnf", prefix);
    bool replaces_other_file = is_other_file(cnf_path);
    if (replaces_other_file && format == &lrat_option)
        return error_at(
            error, cnf_path, 0,
            "this is no earlier export, so it is not replaced; give --lrat another prefix");
    if (replaces_other_file)
        monitor_note(call->job.monitor, NOTE_WARNING,
                     "warning: replacing %s, which is no earlier export", cnf_path);
    SCRATCH char *refutation_path = memory_format("%s.%s", prefix, format->name);
    SCOPED(output_discard) Outputs outputs = outputs_of(call);
    RefutationFiles files = {.has_hints = format == &lrat_option};
    files.refutation = output_open(&outputs, refutation_path, error);
    files.cnf = files.refutation ? output_open(&outputs, cnf_path, error) : NULL;
    return files.cnf &&
           job_export_proof(&call->job, polygon, proof, files, &found->exported_bound, error) &&
           output_commit(&outputs, error);
}

static bool check_given_proof(Call *call, const Polygon *polygon, Findings *found, Error *error) {
    Source source = {.name = arguments_text(&call->arguments, &proof_option, NULL)};
    SCOPED(input_free) Input text = {0};
    if (source.name && !job_check_proof(&call->job, polygon, source, &text, &found->bound, error))
        return false;
    const Input *proof = source.name ? &text : NULL;
    return export_proof(call, &lrat_option, polygon, proof, found, error) &&
           export_proof(call, &drat_option, polygon, proof, found, error);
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

/* `fault` is NULL if all is valid. */
static void report_verdict(Call *call, const Cover *cover, Findings found, const Error *fault) {
    Report *report = &call->report;
    bool is_valid = !fault;
    Count lower_bound = is_valid ? found.bound.squares : 0;
    report_bool(report, "valid", is_valid);
    if (arguments_have(&call->arguments, &proof_option)) {
        report_bool(report, "cover_valid", found.cover_is_valid);
        if (found.cover_is_valid)
            report_bool(report, "proof_valid", is_valid);
        else
            report_null(report, "proof_valid", "not checked");
    }
    if (found.is_read)
        report_count(report, "squares", cover_square_count(cover));
    else
        report_null(report, "squares", "unknown");
    report_count(report, "lower_bound", lower_bound);
    report_bool(report, "optimal", is_valid && lower_bound == cover_square_count(cover));
    if (lower_bound)
        report_text(report, "proved_by", bound_methods_text(found.bound.methods));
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

static void report_export(Report *report, Findings found) {
    report_count(report, "exported_bound", found.exported_bound);
    if (found.exported_bound >= found.bound.squares) {
        report_null(report, "not_exported", "nothing");
        return;
    }
    SCRATCH char *words =
        memory_format("the two files show only that %s squares are needed; the bound of %s rests "
                      "on our own checker",
                      count_text(found.exported_bound).text, count_text(found.bound.squares).text);
    report_text(report, "not_exported", words);
}

static bool run_check(Call *call, Error *error) {
    const Job *job = &call->job;
    SCOPED(problem_free) Problem problem = {0};
    if (!job_read_problem(job, call_operand(call, 0), READ_FOR_CHECKING, &problem, error))
        return false;
    ModelScope scope =
        arguments_have(&call->arguments, &reduced_option) ? SCOPE_REDUCED : SCOPE_WHOLE;
    SCOPED(given_cover_free) GivenCover given = {0};
    Findings found = {0};
    found.is_read = job_read_cover(job, &problem, call_operand(call, 1), scope, &given, error);
    found.cover_is_valid = found.is_read && job_check_cover(job, &given, &found.bound, error);
    bool is_valid = found.cover_is_valid && check_given_proof(call, given.polygon, &found, error);
    watchdog_dismiss();
    if (is_valid) {
        if (!write_files(call, &problem, &given, NULL, error))
            return false;
        report_verdict(call, &given.cover, found, NULL);
        report_in_words(&call->report, cover_square_count(&given.cover), found.bound.squares,
                        &given.claim);
        if (found.exported_bound)
            report_export(&call->report, found);
    } else if (error->status == STATUS_CHECK_FAILED) {
        Error failure;
        if (!write_files(call, &problem, &given, error, &failure))
            error_append(error, "; no picture: %s", failure.message);
        report_verdict(call, &given.cover, found, error);
    }
    return is_valid;
}

const Command check_command = {
    .name = "check",
    .operands = "POLYGON COVER",
    .operand_count = 2,
    .summary =
        "Check a cover, and the lower bound of its witnesses or of a proof, without any solver. "
        "COVER may also be a list of squares, or another solver's answer to what export wrote.",
    .options = (const Option *const[]){&cover_output_option, &cover_format_option, PICTURE_OPTIONS,
                                       &proof_option, &lrat_option, &drat_option, &reduced_option,
                                       &sides_option, &max_side_option, READING_OPTIONS, NULL},
    .examples = "sqcover check room.wkt room.cover\n"
                "sqcover check room.wkt room.cover --sides 2,4 --json\n"
                "sqcover check room.wkt room.cover --proof room.proof --lrat room\n"
                "sqcover check room.wkt wrong.cover --svg fault.svg\n"
                "sqcover check room.wkt cbc.sol -o room.cover\n",
    .run = run_check,
};
