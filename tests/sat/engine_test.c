#include "sat/engine.h"

#include <string.h>

#include "base/random.h"
#include "check/proof.h"
#include "tests/support/brute_formula.h"
#include "tests/support/formulas.h"
#include "tests/support/test.h"

static void add_clauses(SatEngine *engine, const Formula *formula, size_t first) {
    for (size_t i = first; i < formula->clauses.count; i++)
        engine_add_clause(engine, formula_clause(formula, i), formula->clauses.items[i].count);
}

/* A model must fit the formula and the assumptions, and the failed assumptions must be enough. */
static void check_answer(SatEngine *engine, const Formula *formula, const int assumed[3]) {
    SatAnswer answer = engine_solve(engine, assumed, 3, NO_BUDGET);
    Formula asked = formula_copy(formula);
    for (size_t i = 0; i < 3; i++)
        if (answer == SAT_SATISFIABLE || engine_has_failed(engine, assumed[i]))
            formula_add_clause(&asked, &assumed[i], 1, 0);
    CHECK_EQUAL(answer, brute_fewest_false_clauses(&asked) ? SAT_UNSATISFIABLE : SAT_SATISFIABLE);
    for (size_t c = 0; answer == SAT_SATISFIABLE && c < asked.clauses.count; c++) {
        bool is_true = false;
        for (size_t i = 0; i < asked.clauses.items[c].count; i++)
            is_true |= engine_is_true(engine, formula_clause(&asked, c)[i]);
        CHECK(is_true);
    }
    formula_free(&asked);
}

TEST(each_engine_answers_growing_formulas_as_brute_force_does) {
    enum { VARIABLES = 8 };
    Random random = {1};
    for (size_t round = 0; round < test_rounds(100); round++) {
        EngineKind kind =
            round % 2 && engine_is_built(ENGINE_CADICAL) ? ENGINE_CADICAL : ENGINE_PICOSAT;
        SatEngine *engine =
            engine_create((EngineOptions){.kind = kind, .variable_count = VARIABLES});
        Formula formula = {.variable_count = VARIABLES};
        while (formula.clauses.count < (size_t)4 * VARIABLES) {
            int literals[6];
            for (size_t i = 0; i < LENGTH_OF(literals); i++)
                literals[i] = (int)random_between(&random, 1, VARIABLES) *
                              (random_below(&random, 2) ? 1 : -1);
            formula_add_clause(&formula, literals, 3, 0);
            add_clauses(engine, &formula, formula.clauses.count - 1);
            check_answer(engine, &formula, literals + 3);
        }
        formula_free(&formula);
        engine_free(engine);
    }
}

/* Thousands of conflicts, so that CaDiCaL eliminates variables, in slices as the coverer has them.
 */
TEST(each_engine_logs_a_refutation_that_the_checker_accepts_and_repeats_it) {
    Formula formula = seeded_uniform(170, 765, 3, 3, &(Random){1});
    for (EngineKind kind = ENGINE_PICOSAT; kind <= ENGINE_CADICAL && engine_is_built(kind);
         kind++) {
        TextBuffer *logs[2];
        for (size_t run = 0; run < 2; run++) {
            logs[run] = text_buffer_open();
            SatEngine *engine =
                engine_create((EngineOptions){.kind = kind,
                                              .variable_count = formula.variable_count,
                                              .log = logs[run],
                                              .is_one_shot = true});
            add_clauses(engine, &formula, 0);
            SatAnswer answer = engine_solve(engine, NULL, 0, 1000);
            CHECK(answer == SAT_UNKNOWN && engine_work(engine) < 3000);
            while (answer == SAT_UNKNOWN)
                answer = engine_solve(engine, NULL, 0, 100000);
            CHECK_EQUAL(answer, SAT_UNSATISFIABLE);
            lemma_print(logs[run], NULL, 0);
            engine_free(engine);
        }
        Input text = text_buffer_text(logs[0], "log");
        Error error;
        CHECK_OK(check_refutation(&formula, &text, NULL, &error), error);
        CHECK(strcmp(text.bytes, text_buffer_text(logs[1], "log").bytes) == 0);
        memory_free(logs[0]);
        memory_free(logs[1]);
    }
    formula_free(&formula);
}

/* The later clauses name variables that the first search could have eliminated. */
TEST(each_engine_logs_a_refutation_of_clauses_that_come_after_a_search) {
    for (uint64_t round = 0; round < test_rounds(10); round++) {
        SCOPED(formula_free) Formula formula = seeded_uniform(100, 600, 3, 3, &(Random){round});
        EngineKind kind =
            round && engine_is_built(ENGINE_CADICAL) ? ENGINE_CADICAL : ENGINE_PICOSAT;
        SCRATCH TextBuffer *log = text_buffer_open();
        SatEngine *engine = engine_create(
            (EngineOptions){.kind = kind, .variable_count = formula.variable_count, .log = log});
        Formula start = formula;
        start.clauses.count = 150;
        add_clauses(engine, &start, 0);
        CHECK_EQUAL(engine_solve(engine, NULL, 0, NO_BUDGET), SAT_SATISFIABLE);
        add_clauses(engine, &formula, start.clauses.count);
        CHECK_EQUAL(engine_solve(engine, NULL, 0, NO_BUDGET), SAT_UNSATISFIABLE);
        engine_free(engine);
        Input text = text_buffer_text(log, "log");
        Error error;
        CHECK_OK(check_refutation(&formula, &text, NULL, &error), error);
    }
}

TEST(each_engine_gives_up_when_the_monitor_stops) {
    Formula formula = seeded_uniform(1000, 4500, 3, 3, &(Random){2});
    const volatile sig_atomic_t interrupted = 1;
    for (EngineKind kind = ENGINE_PICOSAT; kind <= ENGINE_CADICAL && engine_is_built(kind);
         kind++) {
        SatEngine *engine =
            engine_create((EngineOptions){.kind = kind,
                                          .variable_count = formula.variable_count,
                                          .monitor = &(Monitor){.interrupted = &interrupted}});
        add_clauses(engine, &formula, 0);
        CHECK_EQUAL(engine_solve(engine, NULL, 0, NO_BUDGET), SAT_UNKNOWN);
        engine_free(engine);
    }
    formula_free(&formula);
}
