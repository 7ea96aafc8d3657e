/* The program cnf2poly, and the command that it runs when none is named. */
#include "cli/cnf2poly/commands.h"
#include "cli/cnf2poly/conversion.h"
#include "cli/watchdog.h"

static bool run_convert(Call *call, Error *error) {
    SCOPED(reduction_free) Reduction reduction = {0};
    if (!conversion_build(call, true, &reduction, error))
        return false;
    watchdog_dismiss();
    if (!conversion_write(call, true, &reduction, NULL, error))
        return false;
    conversion_report(&call->report, &reduction);
    return true;
}

static const Command convert_command = {
    .operands = "FORMULA",
    .operand_count = 1,
    .in_place_of_operand = &conversion_expression_option,
    .summary = "Turns a DIMACS formula into an orthogonal polygon that V + W + 28j squares cover "
               "exactly when the formula is satisfiable. Without -o, the files are named after the "
               "formula, in the current folder.",
    .options = (const Option *const[]){CONVERSION_OPTIONS, NULL},
    .examples = "cnf2poly formula.cnf              # formula.wkt, formula.svg, formula.json\n"
                "cnf2poly -e '(rain | snow) & !cold' --svg weather.svg\n"
                "cnf2poly formula.cnf --kit compact --no-svg -o small\n"
                "cnf2poly formula.cnf -o - | sqcover -\n"
                "cnf2poly verify formula.cnf\n",
    .run = run_convert,
};

static const Command *const commands[] = {
    &convert_command,  &verify_command,  &encode_command,
    &decode_command,   &gadgets_command, &search_command,
    &generate_command, &score_command,   NULL,
};

const Program cnf2poly_program = {"cnf2poly", commands,
                                  "turn a CNF formula into a polygon to cover with squares"};
