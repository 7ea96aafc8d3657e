/* cnf2poly encode MANIFEST MODEL */
#include <string.h>

#include "base/output.h"
#include "cli/cnf2poly/commands.h"
#include "geometry/formats/cover_file.h"
#include "reduce/answers.h"
#include "reduce/manifest.h"
#include "sat/model.h"

static const Option output_option = {"output", 'o', "COVER", "write the cover to this file"};

static bool write_cover(Call *call, const Cover *cover, Error *error) {
    const char *path = arguments_text(&call->arguments, &output_option, NULL);
    if (!path)
        return true;
    call->report.is_muted = strcmp(path, "-") == 0;
    Outputs outputs = {
        .inputs = {call->arguments.operands.items[0], call->arguments.operands.items[1]}};
    FILE *stream = output_open(&outputs, path, error);
    if (!stream)
        return false;
    cover_write(cover, 0, stream);
    return output_commit(&outputs, error);
}

static bool encode_model(Call *call, const Reduction *reduction, const bool *assignment,
                         Error *error) {
    Cover cover = answers_encode(reduction, assignment);
    bool ok = write_cover(call, &cover, error);
    if (ok) {
        report_count(&call->report, "squares", cover_square_count(&cover));
        report_count(&call->report, "target", reduction->counts.target);
        report_count(&call->report, "false_clauses",
                     formula_false_clauses(&reduction->source, assignment));
    }
    cover_free(&cover);
    return ok;
}

static bool run_encode(Call *call, Error *error) {
    Reduction reduction;
    if (!manifest_read(call->arguments.operands.items[0], &reduction, error))
        return false;
    bool *assignment = memory_alloc((size_t)reduction.source.variable_count + 1, sizeof(bool));
    Input model;
    bool ok = input_read(call->arguments.operands.items[1], &model, error) &&
              model_parse(&model, &reduction.source, &call->monitor, assignment, error) &&
              encode_model(call, &reduction, assignment, error);
    input_free(&model);
    memory_free(assignment);
    reduction_free(&reduction);
    return ok;
}

const Command encode_command = {
    .name = "encode",
    .operands = "MANIFEST MODEL",
    .least_operands = 2,
    .most_operands = 2,
    .summary = "Turns an assignment, given as a SAT solver's v lines, into a cover of the target "
               "plus one square for each false clause.",
    .options = (const Option *const[]){&output_option, NULL},
    .examples = "picosat formula.cnf | cnf2poly encode formula.json - -o formula.cover\n"
                "echo 'v 1 -2 3 0' | cnf2poly encode formula.json -\n",
    .run = run_encode,
};
