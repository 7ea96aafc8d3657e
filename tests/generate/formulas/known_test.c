#include "generate/formulas/known.h"

#include <stdlib.h>

#include "reduce/planar/embed.h"
#include "sat/model.h"
#include "tests/support/brute_formula.h"
#include "tests/support/formulas.h"
#include "tests/support/test.h"

static void check_form(const KnownFormula *known) {
    const Formula *formula = &known->formula;
    CHECK(formula_is_planar(formula));
    for (size_t c = 0; c < formula->clauses.count; c++) {
        const int *literals = formula_clause(formula, c);
        size_t count = formula->clauses.items[c].count;
        CHECK(count == 2 || count == 3);
        for (size_t i = 0; i < count; i++)
            CHECK(abs(literals[i]) != abs(literals[(i + 1) % count]));
    }
    bool *occurs = memory_alloc((size_t)formula->variable_count + 1, sizeof *occurs);
    for (size_t i = 0; i < formula->literals.count; i++)
        occurs[abs(formula->literals.items[i])] = true;
    for (int variable = 1; variable <= formula->variable_count; variable++)
        CHECK(occurs[variable]);
    memory_free(occurs);
    if (known->best)
        CHECK_EQUAL(formula_false_clauses(formula, known->best), !known->satisfiable);
}

/* Takes `known`. */
static void check_answer(KnownFormula known, bool satisfiable) {
    check_form(&known);
    CHECK(known.best && known.satisfiable == satisfiable);
    CHECK_EQUAL(sat_solve(&known.formula, NULL, NULL, NULL),
                satisfiable ? SAT_SATISFIABLE : SAT_UNSATISFIABLE);
    known_free(&known);
}

TEST(constructed_families_have_their_answers) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(60); round++) {
        size_t size = 1 + round % 60 * 5;
        check_answer(known_planted(size, 0.5 + (double)(round % 5), &random), true);
        check_answer(known_tseitin(size, true, &random), true);
        check_answer(known_tseitin(size, false, &random), false);
        check_answer(known_chessboard(size, BOARD_NARROW, &random), false);
        check_answer(known_chessboard(size, BOARD_SQUARE, &random), false);
    }
}

TEST(the_hidden_assignment_solves_equations_that_have_each_unknown_three_times) {
    Random random = {4};
    for (size_t round = 0; round < test_rounds(40); round++) {
        size_t unknowns = 3 + round % 40;
        KnownFormula known = known_hidden(round ? 12 * unknowns : 1, &random);
        CHECK_EQUAL(known.formula.clauses.count, 12 * unknowns);
        CHECK(known.satisfiable);
        CHECK_EQUAL(formula_false_clauses(&known.formula, known.best), 0);
        /* A parity has each of its literals in three clauses. */
        for (int variable = 1; variable <= (int)unknowns; variable++) {
            size_t uses = 0;
            for (size_t i = 0; i < known.formula.literals.count; i++)
                uses += abs(known.formula.literals.items[i]) == variable;
            CHECK_EQUAL(uses, 3 * 3);
        }
        known_free(&known);
    }
}

TEST(size_is_roughly_the_number_of_clauses) {
    Random random = {2};
    for (size_t size = 100; size < 5000; size += size / 2) {
        KnownFormula all[] = {known_planted(size, 2, &random), known_tseitin(size, false, &random),
                              known_chessboard(size, BOARD_NARROW, &random),
                              known_chessboard(size, BOARD_SQUARE, &random)};
        for (size_t i = 0; i < LENGTH_OF(all); i++) {
            size_t clauses = all[i].formula.clauses.count;
            CHECK_THAT(4 * clauses >= 3 * size && 4 * clauses <= 5 * size + 20,
                       "family %zu has %zu clauses for size %zu", i, clauses, size);
            check_form(&all[i]);
            known_free(&all[i]);
        }
    }
}

TEST(random_formulas_are_labelled_as_brute_force_labels_them) {
    Random random = {3};
    size_t seen[3] = {0}; /* by the fewest false clauses: none, one, or more */
    for (size_t round = 0; round < test_rounds(90); round++) {
        size_t density = 3 + round % 3 * 2;
        KnownFormula known;
        Error error;
        CHECK_OK(known_random(7 * density, (double)density, &random, NULL, &known, &error), error);
        check_form(&known);
        size_t fewest = brute_fewest_false_clauses(&known.formula);
        CHECK_EQUAL(known.satisfiable, fewest == 0);
        CHECK_EQUAL(known.best != NULL, fewest <= 1);
        seen[fewest < 2 ? fewest : 2]++;
        known_free(&known);
    }
    CHECK(seen[0] && seen[1] && seen[2]);
}
