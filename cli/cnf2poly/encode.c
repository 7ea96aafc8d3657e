/* cnf2poly encode MANIFEST MODEL */
#include "cli/cnf2poly/commands.h"
#include "cli/files.h"
#include "reduce/answers.h"
#include "reduce/manifest.h"
#include "sat/model.h"

static const Option output_option = {"output", 'o', "COVER", "write the cover to this file"};

static bool encode_model(Call *call, const Reduction *reduction, const bool *assignment,
                         Error *error) {
    Cover cover = answers_encode(reduction, assignment);
    bool ok = call_save_cover(call, &output_option, &cover, 0, error);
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
