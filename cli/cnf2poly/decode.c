/* cnf2poly decode MANIFEST COVER */
#include "cli/cnf2poly/commands.h"
#include "reduce/answers.h"
#include "reduce/manifest.h"
#include "sat/model.h"

static void report_assignment(Report *report, const Formula *formula, const bool *assignment) {
    JsonWriter *json = report_json(report);
    if (!json) {
        model_write(formula, assignment, report->text->stream);
        return;
    }
    SCRATCH IntList literals = model_literals(formula, assignment);
    json_open(json, "assignment", '[');
    for (size_t i = 0; i < literals.count; i++)
        json_put_count(json, NULL, literals.items[i]);
    json_close(json, ']');
    if (formula->labels.count == 0)
        return;
    json_open(json, "names", '{');
    for (int variable = 1; formula_label(formula, variable); variable++)
        json_put_bool(json, formula_label(formula, variable), assignment[variable]);
    json_close(json, '}');
}

static bool run_decode(Call *call, Error *error) {
    SCOPED(reduction_free) Reduction reduction = {0};
    if (!manifest_read(call_operand(call, 0).name, &reduction, error))
        return false;
    Problem problem = {.polygon = reduction.polygon};
    SCOPED(given_cover_free) GivenCover given = {0};
    if (!job_read_cover(&call->job, &problem, call_operand(call, 1), SCOPE_WHOLE, &given, error))
        return false;
    SCRATCH bool *assignment = assignment_create(&reduction.source);
    if (!answers_decode(&reduction, &given.cover, assignment, error)) {
        if (call->report.is_json)
            report_null(&call->report, "assignment", "none");
        return error_name_file(error, given.name);
    }
    report_assignment(&call->report, &reduction.source, assignment);
    return true;
}

const Command decode_command = {
    .name = "decode",
    .operands = "MANIFEST COVER",
    .operand_count = 2,
    .summary = "Turns any cover of target size into a satisfying assignment, as s and v lines. "
               "COVER may also be another solver's answer to what sqcover export wrote.",
    .options = (const Option *const[]){NULL},
    .examples = "sqcover formula.wkt -o formula.cover\n"
                "cnf2poly decode formula.json formula.cover\n",
    .run = run_decode,
};
