#include "sat/decide.h"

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
