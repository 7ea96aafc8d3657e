#include "reduce/planar.h"

#include <stdio.h>
#include <string.h>

#include "reduce/planar/embed.h"
#include "sat/engine.h"
#include "tests/support/formulas.h"
#include "tests/support/test.h"

static PlanarFormula planarised(const Formula *source, const Monitor *monitor) {
    PlanarFormula planar;
    Error error;
    CHECK_OK(planar_from_formula(source, (PlanarOptions){.monitor = monitor}, &planar, &error),
             error);
    CHECK(formula_is_planar(&planar.formula));
    for (size_t c = 0; c < planar.formula.clauses.count; c++)
        CHECK(planar.formula.clauses.items[c].count <= 3);
    CHECK_EQUAL(planar.source_variables, source->variable_count);
    CHECK_EQUAL(planar.formula.variable_count - source->variable_count, planar.definitions.count);
    return planar;
}

static size_t crossovers_of(const Formula *source) {
    PlanarFormula planar = planarised(source, NULL);
    size_t crossovers = planar.crossovers;
    planar_free(&planar);
    return crossovers;
}

static Error refusal(const Formula *source, PlanarOptions options) {
    PlanarFormula planar;
    Error error;
    CHECK(!planar_from_formula(source, options, &planar, &error));
    CHECK(!planar.formula.clauses.items);
    return error;
}

static Formula k33(void) {
    Formula formula = {0};
    for (size_t line = 2; line <= 4; line++)
        formula_add_clause(&formula, (int[]){1, 2, 3}, 3, line);
    return formula;
}

/* For every assignment of the source: the definitions make equally many clauses false, and if some
 * are, no other values of the added variables give a model. */
static void check_against_truth_table(const Formula *source, const PlanarFormula *planar) {
    SatEngine *solver =
        engine_create((EngineOptions){.variable_count = planar->formula.variable_count});
    for (size_t c = 0; c < planar->formula.clauses.count; c++)
        engine_add_clause(solver, formula_clause(&planar->formula, c),
                          planar->formula.clauses.items[c].count);
    bool *assignment = memory_alloc((size_t)planar->formula.variable_count + 1, sizeof(bool));
    for (unsigned row = 0; row < 1U << source->variable_count; row++) {
        IntList assumed = {0};
        for (int variable = 1; variable <= source->variable_count; variable++) {
            assignment[variable] = row >> (variable - 1) & 1;
            array_push(&assumed, assignment[variable] ? variable : -variable);
        }
        planar_extend(planar, assignment);
        size_t false_clauses = formula_false_clauses(source, assignment);
        CHECK_EQUAL(formula_false_clauses(&planar->formula, assignment), false_clauses);
        CHECK_EQUAL(engine_solve(solver, assumed.items, assumed.count, NO_BUDGET),
                    false_clauses ? SAT_UNSATISFIABLE : SAT_SATISFIABLE);
        array_free(&assumed);
    }
    memory_free(assignment);
    engine_free(solver);
}

TEST(any_formula_keeps_its_truth_table) {
    Random random = {1};
    size_t crossovers = 0, split_clauses = 0;
    for (size_t round = 0; round < test_rounds(150); round++) {
        Formula source = seeded_uniform(3 + (int)(round % 6), 3 + round % 17, round % 10 ? 2 : 0,
                                        3 + round % 7 / 2 * 2, &random);
        PlanarFormula planar = planarised(&source, NULL);
        check_against_truth_table(&source, &planar);
        crossovers += planar.crossovers;
        split_clauses += planar.split_clauses;
        planar_free(&planar);
        formula_free(&source);
    }
    CHECK(crossovers > 100 && split_clauses > 50);
}

/* Long clauses that share many variables are crossed themselves. */
TEST(crossed_long_clauses_keep_their_truth_table) {
    Random random = {2};
    for (size_t round = 0; round < test_rounds(10); round++) {
        Formula source = {0};
        for (size_t c = 0; c < 4 + round % 3; c++) {
            int literals[7];
            for (int i = 0; i < 7; i++)
                literals[i] = random_below(&random, 2) ? i + 1 : -i - 1;
            formula_add_clause(&source, literals, LENGTH_OF(literals), 0);
        }
        PlanarFormula planar = planarised(&source, NULL);
        check_against_truth_table(&source, &planar);
        planar_free(&planar);
        formula_free(&source);
    }
}

static void remember_note(void *context, NoteKind kind, const char *text) {
    if (kind == NOTE_INFO)
        snprintf(context, 256, "%s", text);
}

TEST(a_planar_3cnf_is_copied_unchanged_and_in_silence) {
    Formula source = {0};
    formula_add_clause(&source, (int[]){2, -2, 2}, 3, 7);
    formula_add_clause(&source, (int[]){-1, 2}, 2, 9);
    char note[256] = "";
    PlanarFormula planar =
        planarised(&source, &(Monitor){.listen = remember_note, .context = note});
    CHECK_TEXT(note, "");
    CHECK_EQUAL(planar.formula.literals.count, 5);
    CHECK(memcmp(planar.formula.literals.items, source.literals.items, 5 * sizeof(int)) == 0);
    CHECK_EQUAL(planar.formula.clauses.items[1].line, 9);
    planar_free(&planar);
    formula_free(&source);
}

TEST(a_note_says_what_was_added) {
    Formula source = k33();
    formula_add_clause(&source, (int[]){4, 5, 6, 7, 8}, 5, 5);
    char note[256] = "";
    PlanarFormula planar =
        planarised(&source, &(Monitor){.listen = remember_note, .context = note});
    CHECK_CONTAINS(note, "split 1 long clause and added 1 crossover ");
    CHECK_CONTAINS(note, "clauses: 4 to 14");
    planar_free(&planar);
    formula_free(&source);
}

TEST(splitting_follows_the_embedding_and_adds_no_crossing) {
    Random random = {3};
    Formula source = {0};
    int ring[40];
    for (int i = 0; i < 40; i++) {
        ring[i] = i + 1;
        formula_add_clause(&source, (int[]){-i - 1, (i + 1) % 40 + 1}, 2, 0);
    }
    formula_add_clause(&source, ring, 40, 0);
    formula_add_clause(&source, ring, 40, 0);
    seeded_shuffle(&source, &random);
    PlanarFormula planar = planarised(&source, NULL);
    CHECK_EQUAL(planar.crossovers, 0);
    CHECK_EQUAL(planar.formula.clauses.count, 40 + 2 * 38);
    planar_free(&planar);
    formula_free(&source);
}

TEST(strict_names_the_long_clause_or_the_kuratowski_subgraph) {
    PlanarOptions strict = {.file = "f.cnf", .strict = true};
    Formula source = k33();
    Error error = refusal(&source, strict);
    CHECK_EQUAL(error.status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(error.message, "f.cnf: the formula is not planar");
    formula_add_clause(&source, (int[]){1, 2, 3, 4}, 4, 17);
    error = refusal(&source, strict);
    CHECK_EQUAL(error.status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(error.message, "f.cnf:17: clause 4 has 4 literals");
    formula_free(&source);
}

TEST(the_clause_limit_is_exact_for_a_finished_formula) {
    Formula source = k33();
    Error error = refusal(&source, (PlanarOptions){.clause_limit = 10});
    CHECK_EQUAL(error.status, STATUS_LIMIT);
    CHECK_CONTAINS(error.message, "has 11 clauses, over the limit of 10");
    PlanarFormula planar;
    CHECK_OK(planar_from_formula(&source, (PlanarOptions){.clause_limit = 11}, &planar, &error),
             error);
    planar_free(&planar);
    formula_free(&source);
}

TEST(a_tangled_formula_is_refused_on_an_estimate) {
    Formula source = seeded_uniform(800, 3400, 3, 3, &(Random){4});
    Error error = refusal(&source, (PlanarOptions){.clause_limit = 50000});
    CHECK_EQUAL(error.status, STATUS_LIMIT);
    CHECK_CONTAINS(error.message, "estimated");
    CHECK_CONTAINS(error.advice, "--max-clauses");
    formula_free(&source);
}

TEST(an_interrupt_stops_the_work) {
    Formula source = k33();
    volatile sig_atomic_t interrupted = 1;
    Monitor monitor = {.interrupted = &interrupted};
    CHECK_EQUAL(refusal(&source, (PlanarOptions){.monitor = &monitor}).status, STATUS_LIMIT);
    formula_free(&source);
}

/* A grid of 15 by 15 cells has 16 variables in a row. The clause can go straight up a column. */
TEST(one_far_clause_in_a_grid_costs_no_more_than_its_length_in_any_order) {
    Random random = {5};
    Formula source = seeded_grid(450, SIGNS_RANDOM, &random);
    formula_add_clause(&source, (int[]){5 * 16 + 8, 10 * 16 + 8}, 2, 0);
    for (size_t round = 0; round < test_rounds(5); round++) {
        seeded_shuffle(&source, &random);
        size_t crossovers = crossovers_of(&source);
        CHECK_THAT(crossovers >= 1 && crossovers <= 4, "%zu crossovers", crossovers);
    }
    formula_free(&source);
}

TEST(a_variable_all_over_a_grid_does_not_hide_the_grid) {
    Random random = {6};
    Formula source = seeded_grid(450, SIGNS_RANDOM, &random);
    for (int variable = 1; variable <= 256; variable += 4)
        formula_add_clause(&source, (int[]){variable, 257}, 2, 0);
    seeded_shuffle(&source, &random);
    size_t crossovers = crossovers_of(&source);
    CHECK_THAT(crossovers <= 64, "%zu crossovers", crossovers);
    formula_free(&source);
}

/* Three equal clauses form a K3,3, which one crossing undoes. */
TEST(local_obstacles_in_a_grid_cost_about_one_crossing_each) {
    Random random = {7};
    Formula source = seeded_grid(1800, SIGNS_RANDOM, &random);
    for (size_t obstacle = 0; obstacle < 12; obstacle++) {
        int literals[3];
        memcpy(literals, formula_clause(&source, 70 + 146 * obstacle), sizeof literals);
        formula_add_clause(&source, literals, 3, 0);
        formula_add_clause(&source, literals, 3, 0);
    }
    seeded_shuffle(&source, &random);
    size_t crossovers = crossovers_of(&source);
    CHECK_THAT(crossovers >= 12 && crossovers <= 18, "%zu crossovers", crossovers);
    formula_free(&source);
}
