#include "generate/formulas/known.h"

#include <stdlib.h>

#include "generate/formulas/seeded.h"
#include "sat/decide.h"

static Formula random_without_unused(size_t size, double density, Random *random) {
    Formula formula = seeded_random_planar(size, density, SIGNS_RANDOM, random);
    SCRATCH int *renamed = memory_alloc((size_t)formula.variable_count + 1, sizeof *renamed);
    formula.variable_count = 0;
    for (size_t i = 0; i < formula.literals.count; i++) {
        int *literal = &formula.literals.items[i], *name = &renamed[abs(*literal)];
        if (!*name)
            *name = ++formula.variable_count;
        *literal = *literal < 0 ? -*name : *name;
    }
    return formula;
}

KnownFormula known_planted(size_t size, double density, Random *random) {
    KnownFormula known = {random_without_unused(size, density, random), true, NULL};
    known.best = seeded_draw_signs(&known.formula, SIGNS_PLANTED, random);
    return known;
}

/* Satisfiable exactly when some assignment makes at most one clause false. Each clause gets a
 * variable that excuses it, and one that says that it or an earlier clause is excused. */
static Formula excuse_one_clause(const Formula *formula) {
    Formula relaxed = {.variable_count = formula->variable_count};
    for (size_t c = 0; c < formula->clauses.count; c++) {
        int earlier = relaxed.variable_count, excused = earlier + 1, so_far = earlier + 2;
        int literals[4] = {excused};
        size_t count = formula->clauses.items[c].count;
        for (size_t i = 0; i < count; i++)
            literals[1 + i] = formula_clause(formula, c)[i];
        formula_add_clause(&relaxed, literals, 1 + count, 0);
        formula_add_clause(&relaxed, (int[]){-excused, so_far}, 2, 0);
        if (c == 0)
            continue;
        formula_add_clause(&relaxed, (int[]){-earlier, so_far}, 2, 0);
        formula_add_clause(&relaxed, (int[]){-earlier, -excused}, 2, 0);
    }
    return relaxed;
}

/* Sets `*model` only if there is one. */
static SatAnswer find_model(const Formula *formula, const Monitor *monitor, bool **model) {
    size_t count = (size_t)formula->variable_count + 1;
    SCRATCH bool *values = memory_alloc(count, sizeof *values);
    SatAnswer answer = sat_solve(formula, monitor, values, NULL);
    if (answer == SAT_SATISFIABLE)
        *model = memory_copy(values, count, sizeof *values);
    return answer;
}

bool known_random(size_t size, double density, Random *random, const Monitor *monitor,
                  KnownFormula *known, Error *error) {
    *known = (KnownFormula){.formula = random_without_unused(size, density, random)};
    SatAnswer answer = find_model(&known->formula, monitor, &known->best);
    known->satisfiable = answer == SAT_SATISFIABLE;
    if (answer == SAT_UNSATISFIABLE) {
        SCOPED(formula_free) Formula relaxed = excuse_one_clause(&known->formula);
        answer = find_model(&relaxed, monitor, &known->best);
    }
    if (answer != SAT_UNKNOWN)
        return true;
    known_free(known);
    return monitor_allows(monitor, error) &&
           error_set(error, STATUS_LIMIT, "PicoSAT gave no answer");
}

void known_free(KnownFormula *known) {
    formula_free(&known->formula);
    memory_free(known->best);
    *known = (KnownFormula){0};
}
