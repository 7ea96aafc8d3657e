#include "sat/model.h"

#include <stdlib.h>
#include <string.h>

#include "sat/answer/answer.h"

enum { UNUSED_VARIABLE_LIMIT = 1000000, LINE_WIDTH = 66 };

SatAnswer sat_solve_within(const Formula *formula, uint64_t budget, const Monitor *monitor,
                           bool *assignment, TextBuffer *log) {
    SatEngine *engine = engine_create((EngineOptions){.kind = ENGINE_PICOSAT,
                                                      .variable_count = formula->variable_count,
                                                      .monitor = monitor,
                                                      .log = log});
    for (size_t i = 0; i < formula->clauses.count; i++)
        engine_add_clause(engine, formula_clause(formula, i), formula->clauses.items[i].count);
    SatAnswer answer = engine_solve(engine, NULL, 0, budget);
    if (answer == SAT_SATISFIABLE && assignment)
        for (int variable = 1; variable <= formula->variable_count; variable++)
            assignment[variable] = engine_is_true(engine, variable);
    if (answer == SAT_UNSATISFIABLE)
        lemma_print(log, NULL, 0);
    engine_free(engine);
    return answer;
}

bool model_parse(Input *input, const Formula *formula, const Monitor *monitor, bool *assignment,
                 Error *error) {
    input_make_text(input);
    noise_remove(input);
    const char *file = input->name;
    Question question = {.variable_count = formula_declared_variables(formula)};
    SCOPED(answer_free) Answer answer = {0};
    if (!answer_parse(input, question, &answer, error))
        return false;
    bool needs_values = formula->variable_count > 0 || answer_denies_solution(&answer.claim);
    if (needs_values && !answer_expect_solution(&answer.claim, file, "assignment", error))
        return false;
    memset(assignment + 1, false, (size_t)formula->variable_count);
    int missing = formula->variable_count;
    for (size_t i = 0; i < answer.literals.count; i++) {
        int literal = answer.literals.items[i];
        int variable = formula_variable_named(formula, abs(literal));
        if (variable) {
            assignment[variable] = literal > 0;
            missing--;
        }
    }
    if (missing)
        monitor_note(monitor, NOTE_WARNING,
                     "%s: warning: %d of the variables have no value, and are taken as false", file,
                     missing);
    if (answer.beyond_count)
        monitor_note(monitor, NOTE_WARNING, "%s: warning: ignored %zu literals beyond variable %d",
                     file, answer.beyond_count, question.variable_count);
    return true;
}

IntList model_literals(const Formula *formula, const bool *assignment) {
    IntList literals = {0};
    int declared = formula_declared_variables(formula);
    bool lists_unused = declared - formula->variable_count <= UNUSED_VARIABLE_LIMIT;
    for (int i = 0; i < (lists_unused ? declared : formula->variable_count); i++) {
        int name = lists_unused ? i + 1 : formula_name(formula, i + 1);
        int variable = formula_variable_named(formula, name);
        array_push(&literals, variable && assignment[variable] ? name : -name);
    }
    return literals;
}

void model_write(const Formula *formula, const bool *assignment, FILE *stream) {
    for (int variable = 1; formula_label(formula, variable); variable++)
        fprintf(stream, "c %d: %s = %s\n", variable, formula_label(formula, variable),
                assignment[variable] ? "true" : "false");
    SCRATCH IntList literals = model_literals(formula, assignment);
    fputs("s SATISFIABLE\nv", stream);
    int column = 0;
    for (size_t i = 0; i < literals.count; i++) {
        if (column > LINE_WIDTH) {
            fputs("\nv", stream);
            column = 0;
        }
        column += fprintf(stream, " %d", literals.items[i]);
    }
    fputs(" 0\n", stream);
}
