/* cnf2poly encode MANIFEST MODEL */
#include <string.h>

#include "cli/cnf2poly/commands.h"
#include "cli/pictures.h"
#include "cli/watchdog.h"
#include "geometry/formats/cover_file.h"
#include "picture/reduction/picture.h"
#include "reduce/answers.h"
#include "reduce/manifest.h"
#include "sat/model.h"

static const Option output_option = {"output", 'o', "COVER", "write the cover to this file"};

static bool write_files(Call *call, const Reduction *reduction, const Cover *cover, Error *error) {
    const char *const *paths = call->arguments.operands.items;
    SCOPED(output_discard) Outputs outputs = {.inputs = {paths[0], paths[1]}};
    FILE *stream;
    PictureFiles pictures;
    if (!call_open_option(call, &output_option, &outputs, &stream, error) ||
        !call_open_pictures(call, basename(input_name(paths[0])), &outputs, &pictures, error))
        return false;
    for (size_t i = 0; i < pictures.count; i++) {
        PictureFile file = pictures.items[i];
        if (!picture_write(reduction, cover, file.options, file.stream, error))
            return false;
    }
    if (stream)
        cover_write(cover, 0, stream);
    return output_commit(&outputs, error);
}

static bool run_encode(Call *call, Error *error) {
    SCOPED(reduction_free) Reduction reduction = {0};
    if (!manifest_read(call_operand(call, 0).name, &reduction, error))
        return false;
    const Formula *formula = &reduction.source;
    SCRATCH bool *assignment = assignment_create(formula);
    SCOPED(input_free) Input model = {0};
    if (!source_read(call_operand(call, 1), &call->monitor, &model, error) ||
        !model_parse(&model, formula, &call->monitor, assignment, error))
        return false;
    SCOPED(cover_free) Cover cover = answers_encode(&reduction, assignment);
    watchdog_dismiss();
    if (!answers_check_encoded(&reduction, assignment, &cover, error) ||
        !write_files(call, &reduction, &cover, error))
        return false;
    report_count(&call->report, "squares", cover_square_count(&cover));
    report_count(&call->report, "target", reduction.counts.target);
    report_count(&call->report, "false_clauses", formula_false_clauses(formula, assignment));
    return true;
}

const Command encode_command = {
    .name = "encode",
    .operands = "MANIFEST MODEL",
    .operand_count = 2,
    .summary = "Turns an assignment, given as a SAT solver's v lines, into a cover of the target "
               "plus one square for each false clause.",
    .options = (const Option *const[]){&output_option, PICTURE_OPTIONS, NULL},
    .examples = "picosat formula.cnf | cnf2poly encode formula.json - -o formula.cover\n"
                "echo 'v 1 -2 3 0' | cnf2poly encode formula.json - --svg state.svg\n",
    .run = run_encode,
};
