/* sqcover check POLYGON COVER: whether a cover is valid, and what its witnesses prove. */
#include "check/check.h"

#include "cli/sqcover/check_files.h"
#include "cli/sqcover/check_proof.h"
#include "cli/sqcover/commands.h"
#include "cli/sqcover/cover_output.h"
#include "cli/sqcover/problem.h"
#include "solver/exchange/import.h"

static const Option reduced_option = {"reduced", 0, NULL,
                                      "COVER answers what export --reduced wrote"};

/* Importing reads squares too, but knows neither a picture's height nor --no-snap. */
static bool read_cover(const Problem *problem, ModelScope scope, Input *input, Cover *cover,
                       AnswerClaim *claim, Error *error) {
    input_make_text(input);
    if (squares_begin(input))
        return squares_parse(input, problem_units(problem), problem->options.monitor, cover, error);
    return import_parse_with_claim(input, &problem->polygon, &problem->options, scope, cover, claim,
                                   error) &&
           answer_expect_solution(claim, input->name, "cover", error);
}

static bool check_answer(const Problem *problem, const Cover *cover, Error *error) {
    const Monitor *monitor = problem->options.monitor;
    return check_sides(problem_sides(problem), cover, problem->polygon.decimals, error) &&
           monitor_allows(monitor, error) && check_squares(&problem->polygon, cover, error) &&
           monitor_allows(monitor, error) &&
           (!cover->witnesses.count || check_witnesses(&problem->polygon, cover, error));
}

/* `cover` is NULL if it was found wrong while it was read. */
static void report_verdict(Report *report, const Cover *cover, bool is_valid, ProvedBound bound,
                           const Error *error) {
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
    if (!is_valid && report_json(report))
        report_text(report, "reason", error->message);
}

/* So that `optimal false` beside a right answer does not read as a failure. */
static void report_in_words(Report *report, Count squares, Count bound, const AnswerClaim *claim) {
    char *shown = memory_format("the cover is valid%s%s",
                                bound == squares ? ", and no cover has fewer squares"
                                : bound          ? ", and no cover has fewer squares than "
                                                 : "",
                                bound && bound < squares ? count_text(bound).text : "");
    report_text(report, "shown", shown);
    memory_free(shown);
    if (bound == squares)
        report_null(report, "not_shown", "nothing");
    else if (claim->status == ANSWER_OPTIMAL)
        report_text(
            report, "not_shown",
            "whether it is minimum: the solver says so, but that takes a proof; see --proof");
    else
        report_text(
            report, "not_shown",
            "whether it is minimum: that takes a witness for each square, or a proof; see --proof");
}

static bool check_file(Call *call, const Problem *problem, Input *input, Error *error) {
    Cover cover;
    AnswerClaim claim = {0};
    ModelScope scope =
        arguments_have(&call->arguments, &reduced_option) ? SCOPE_REDUCED : SCOPE_WHOLE;
    bool is_read = read_cover(problem, scope, input, &cover, &claim, error);
    bool is_valid = is_read && check_answer(problem, &cover, error);
    if (is_read && !is_valid)
        error_name_file(error, input->name);
    ProvedBound bound = {is_valid ? cover_witness_count(&cover) : 0, 0};
    is_valid = is_valid && check_given_proof(call, problem, &bound, error);
    bool ok = check_write_files(call, problem, is_read ? &cover : NULL, is_valid, error);
    if (ok || error->status == STATUS_CHECK_FAILED)
        report_verdict(&call->report, is_read ? &cover : NULL, is_valid, bound, error);
    if (ok)
        report_in_words(&call->report, cover_square_count(&cover), bound.squares, &claim);
    cover_free(&cover);
    return ok;
}

static bool run_check(Call *call, Error *error) {
    Problem problem;
    Input cover;
    bool ok = problem_read_with_cover(call, &problem, &cover, error) &&
              check_file(call, &problem, &cover, error);
    input_free(&cover);
    problem_free(&problem);
    return ok;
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
                                       &check_proof_option, &check_drat_option, &reduced_option,
                                       &sides_option, &max_side_option, READING_OPTIONS, NULL},
    .examples = "sqcover check room.wkt room.cover\n"
                "sqcover check room.wkt room.cover --sides 2,4 --json\n"
                "sqcover check room.wkt room.cover --proof room.proof --drat room\n"
                "sqcover check room.wkt wrong.cover --svg fault.svg\n"
                "sqcover check room.wkt cbc.sol -o room.cover\n",
    .run = run_check,
};
