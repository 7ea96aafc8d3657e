#include "reduce/planar/crossover.h"

#include "reduce/planar/embed.h"
#include "tests/support/formulas.h"
#include "tests/support/test.h"

static Formula crossover_formula(const Crossover *crossover) {
    Formula formula = {0};
    for (size_t c = 0; c < crossover->clause_count; c++)
        formula_add_clause(&formula, crossover->clauses[c], crossover->clauses[c][2] ? 3 : 2, 0);
    CHECK_EQUAL(formula.variable_count, CROSSOVER_TERMINALS + crossover->inner_count);
    return formula;
}

TEST(every_model_of_a_crossover_keeps_both_promises) {
    for (size_t two_way = 0; two_way < LENGTH_OF(crossovers); two_way++) {
        Formula formula = crossover_formula(&crossovers[two_way]);
        for (unsigned row = 0; row < 1U << formula.variable_count; row++) {
            bool value[1 + CROSSOVER_TERMINALS + CROSSOVER_MOST_INNER] = {0};
            for (int variable = 1; variable <= formula.variable_count; variable++)
                value[variable] = row >> (variable - 1) & 1;
            if (formula_false_clauses(&formula, value))
                continue;
            CHECK(two_way >= 1 ? value[1] == value[3] : value[1] <= value[3]);
            CHECK(two_way >= 2 ? value[2] == value[4] : value[2] <= value[4]);
        }
        formula_free(&formula);
    }
}

TEST(the_tables_of_a_crossover_give_a_model_for_any_two_signals) {
    for (size_t two_way = 0; two_way < LENGTH_OF(crossovers); two_way++) {
        const Crossover *crossover = &crossovers[two_way];
        Formula formula = crossover_formula(crossover);
        for (unsigned row = 0; row < 4; row++) {
            bool value[1 + CROSSOVER_TERMINALS + CROSSOVER_MOST_INNER] = {0};
            value[1] = value[3] = row & 1;
            value[2] = value[4] = row & 2;
            for (size_t i = 0; i < crossover->inner_count; i++)
                value[1 + CROSSOVER_TERMINALS + i] = crossover->tables[i] >> row & 1;
            CHECK_EQUAL(formula_false_clauses(&formula, value), 0);
        }
        formula_free(&formula);
    }
}

/* The wheel has just one embedding, and a connected formula that touches all of its rim can lie
 * only in the face that the rim bounds. */
static bool fits_in_wheel(const Crossover *crossover, const int rim[CROSSOVER_TERMINALS]) {
    Formula formula = crossover_formula(crossover);
    int hub = formula.variable_count + 1;
    for (size_t i = 0; i < CROSSOVER_TERMINALS; i++) {
        formula_add_clause(&formula, (int[]){rim[i], rim[(i + 1) % CROSSOVER_TERMINALS]}, 2, 0);
        formula_add_clause(&formula, (int[]){rim[i], hub}, 2, 0);
    }
    bool planar = formula_is_planar(&formula);
    formula_free(&formula);
    return planar;
}

TEST(a_crossover_is_planar_with_its_terminals_outside_and_in_order) {
    for (size_t two_way = 0; two_way < LENGTH_OF(crossovers); two_way++) {
        CHECK(fits_in_wheel(&crossovers[two_way], (int[]){1, 2, 3, 4}));
        CHECK(!fits_in_wheel(&crossovers[two_way], (int[]){1, 3, 2, 4}));
    }
}
