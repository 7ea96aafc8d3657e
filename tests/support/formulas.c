#include "tests/support/formulas.h"

#include "reduce/planar/embed.h"

Formula seeded_grid(size_t clause_count, Signs signs, Random *random) {
    size_t columns = 1;
    while (2 * columns * columns < clause_count)
        columns++;
    Formula formula = {0};
    for (size_t face = 0; face < clause_count; face++) {
        size_t cell = face / 2;
        int low = (int)(cell / columns * (columns + 1) + cell % columns) + 1;
        int high = low + (int)columns + 1;
        formula_add_clause(&formula, (int[]){face % 2 ? high + 1 : low, low + 1, high}, 3, 0);
    }
    memory_free(seeded_draw_signs(&formula, signs, random));
    return formula;
}

Formula seeded_uniform(int variable_count, size_t clause_count, size_t shortest, size_t longest,
                       Random *random) {
    Formula formula = {.variable_count = variable_count};
    int *literals = memory_alloc(longest, sizeof *literals);
    for (size_t c = 0; c < clause_count; c++) {
        size_t count = shortest + random_below(random, longest - shortest + 1);
        for (size_t i = 0; i < count; i++) {
            int variable = (int)random_between(random, 1, variable_count);
            literals[i] = random_below(random, 2) ? variable : -variable;
        }
        formula_add_clause(&formula, literals, count, 0);
    }
    memory_free(literals);
    return formula;
}

void seeded_shuffle(Formula *formula, Random *random) {
    size_t variable_count = (size_t)formula->variable_count;
    int *renamed = memory_alloc(variable_count + 1, sizeof *renamed);
    for (int variable = 1; variable <= formula->variable_count; variable++)
        renamed[variable] = variable;
    random_shuffle(random, renamed + 1, variable_count, sizeof *renamed);
    random_shuffle(random, formula->clauses.items, formula->clauses.count, sizeof(Clause));

    Formula shuffled = {.variable_count = formula->variable_count};
    for (size_t c = 0; c < formula->clauses.count; c++) {
        Clause clause = formula->clauses.items[c];
        int *literals = formula->literals.items + clause.first;
        random_shuffle(random, literals, clause.count, sizeof *literals);
        for (size_t i = 0; i < clause.count; i++)
            literals[i] = literals[i] < 0 ? -renamed[-literals[i]] : renamed[literals[i]];
        formula_add_clause(&shuffled, literals, clause.count, clause.line);
    }
    memory_free(renamed);
    formula_free(formula);
    *formula = shuffled;
}

bool formula_is_planar(const Formula *formula) {
    SCOPED(lists_free) Embedding embedding = {0};
    return embed_formula(formula, &embedding, &(Error){0});
}
