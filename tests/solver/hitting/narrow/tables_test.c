#include "solver/hitting/narrow/narrow.h"

#include <stdlib.h>

#include "base/random.h"
#include "check/proof.h"
#include "tests/support/brute_formula.h"
#include "tests/support/test.h"

static Cnf cnf_of(const Formula *formula) {
    Cnf cnf = {.variable_count = (uint32_t)formula->variable_count};
    for (size_t c = 0; c < formula->clauses.count; c++) {
        const int *clause = formula_clause(formula, c);
        for (size_t i = 0; i < formula->clauses.items[c].count; i++)
            array_push(&cnf.clauses.members,
                       literal_of((uint32_t)abs(clause[i]) - 1, clause[i] < 0));
        lists_close(&cnf.clauses);
    }
    return cnf;
}

/* Clauses of `shortest` to 4 different variables. */
static Formula sample_formula(Random *random, size_t shortest) {
    int variables[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10}, clause[4];
    Formula formula = {.variable_count = (int)random_between(random, 4, LENGTH_OF(variables))};
    for (size_t left = random_below(random, 9 * (size_t)formula.variable_count); left > 0; left--) {
        random_shuffle(random, variables, (size_t)formula.variable_count, sizeof *variables);
        for (size_t i = 0; i < LENGTH_OF(clause); i++)
            clause[i] = random_below(random, 2) ? variables[i] : -variables[i];
        formula_add_clause(&formula, clause, shortest + random_below(random, 5 - shortest), 0);
    }
    return formula;
}

static Decomposition decompose(const Cnf *cnf) {
    Elimination order = elimination_find(cnf, DECOMPOSITION_WIDTH_LIMIT, NULL);
    CHECK(order.width < cnf->variable_count);
    Decomposition bags = decomposition_create(cnf, &order);
    lists_free(&order.bags);
    return bags;
}

TEST(tables_find_the_fewest_false_clauses_of_brute_force) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(400); round++) {
        Formula formula = sample_formula(&random, 1 + round % 3);
        Cnf cnf = cnf_of(&formula);
        Decomposition bags = decompose(&cnf);
        bool *assignment = memory_alloc(cnf.variable_count + 1, sizeof *assignment);
        size_t false_count;
        CHECK(tables_minimise(&bags, NULL, assignment + 1, &false_count));
        CHECK_EQUAL(false_count, brute_fewest_false_clauses(&formula));
        CHECK_EQUAL(formula_false_clauses(&formula, assignment), false_count);
        memory_free(assignment);
        decomposition_free(&bags);
        lists_free(&cnf.clauses);
        formula_free(&formula);
    }
}

TEST(merging_and_resolution_refute_just_the_unsatisfiable_and_the_checker_agrees) {
    Random random = {2};
    size_t refuted = 0, merged = 0, rounds = test_rounds(600);
    for (size_t round = 0; round < rounds; round++) {
        Formula formula = sample_formula(&random, 1 + round % 3);
        Cnf cnf = cnf_of(&formula);
        TextBuffer *log = text_buffer_open();
        memory_free(cnf_merge_equivalent_literals(&cnf, log));
        merged += text_buffer_text(log, NULL).size > 0;
        Decomposition bags = decompose(&cnf);
        bool is_refuted = resolution_refute(&bags, 100000, NULL, log);
        CHECK_EQUAL(is_refuted, brute_fewest_false_clauses(&formula) > 0);
        Input text = text_buffer_text(log, "log");
        Error error;
        CHECK_EQUAL(check_refutation(&formula, &text, NULL, &error), is_refuted);
        refuted += is_refuted;
        memory_free(log);
        decomposition_free(&bags);
        lists_free(&cnf.clauses);
        formula_free(&formula);
    }
    CHECK(refuted > rounds / 5 && refuted < rounds - rounds / 5 && merged > rounds / 50);
}

TEST(counts_beyond_a_byte_do_not_wrap_round) {
    Formula formula = {0};
    for (int i = 0; i < 256; i++)
        formula_add_clause(&formula, (int[]){1}, 1, 0);
    formula_add_clause(&formula, (int[]){-1}, 1, 0);
    Cnf cnf = cnf_of(&formula);
    Decomposition bags = decompose(&cnf);
    bool value = false;
    size_t false_count;
    CHECK(tables_minimise(&bags, NULL, &value, &false_count) && value && false_count == 1);
    decomposition_free(&bags);
    lists_free(&cnf.clauses);
    formula_free(&formula);
}

TEST(limits_and_the_monitor_end_each_stage_without_an_answer) {
    enum { VARIABLES = 6 };
    Cnf cnf = {.variable_count = VARIABLES};
    for (uint32_t signs = 0; signs < 1U << VARIABLES; signs++) {
        for (uint32_t i = 0; i < VARIABLES; i++)
            array_push(&cnf.clauses.members, literal_of(i, signs >> i & 1));
        lists_close(&cnf.clauses);
    }
    const volatile sig_atomic_t interrupted = 1;
    const Monitor stopped = {.interrupted = &interrupted};
    CHECK_EQUAL(elimination_find(&cnf, VARIABLES - 2, NULL).width, NO_INDEX);
    CHECK_EQUAL(elimination_find(&cnf, VARIABLES, &stopped).width, NO_INDEX);
    Decomposition bags = decompose(&cnf);
    CHECK_EQUAL(tables_memory(&bags), 64 + 32 + 5);
    TextBuffer *log = text_buffer_open();
    CHECK(!tables_minimise(&bags, &stopped, (bool[VARIABLES]){false}, &(size_t){0}));
    CHECK(!resolution_refute(&bags, 1000, &stopped, log) &&
          !resolution_refute(&bags, 40, NULL, log));
    CHECK_EQUAL(text_buffer_text(log, NULL).size, 0);
    CHECK(resolution_refute(&bags, 63, NULL, log));
    memory_free(log);
    decomposition_free(&bags);
    lists_free(&cnf.clauses);
}
