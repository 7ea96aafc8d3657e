/* What the exact coverer makes of a reduction, from its polygon alone. */
#include "check/check.h"
#include "sat/model.h"
#include "solver/solve.h"
#include "tests/support/formulas.h"
#include "tests/support/reductions.h"
#include "tests/support/test.h"

/* Returns by how much the minimum is above the target. */
static Count checked_excess(const Formula *formula, const char *kit) {
    Reduction reduction = reduction_of_formula(formula, kit);
    Error error;
    Solution solution;
    CHECK_OK(solve_polygon(&reduction.polygon, &(SolveOptions){0}, &solution, &error), error);
    CHECK(solution_is_optimal(&solution));
    CHECK_OK(check_squares(&reduction.polygon, &solution.cover, &error), error);
    CHECK_OK(check_witnesses(&reduction.polygon, &solution.cover, &error), error);
    CHECK(cover_witness_count(&solution.cover) >= reduction.counts.target);
    Count excess = solution.lower_bound - reduction.counts.target;
    cover_free(&solution.cover);
    reduction_free(&reduction);
    return excess;
}

TEST(the_witnesses_reach_the_target_with_either_kit) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(12); round++) {
        Formula formula = round % 3 ? seeded_random_planar(60, 3.5, SIGNS_PLANTED, &random)
                                    : seeded_uniform(6, 14, 3, 3, &random);
        bool satisfiable = sat_solve(&formula, NULL, NULL, NULL) == SAT_SATISFIABLE;
        CHECK_EQUAL(checked_excess(&formula, round % 2 ? "paper" : "compact") == 0, satisfiable);
        formula_free(&formula);
    }
}

TEST(a_hard_formula_that_misses_one_clause_takes_one_square_more) {
    enum { HOLES = 6 };
    Formula formula = {.variable_count = HOLES * (HOLES + 1)};
    for (int pigeon = 0; pigeon <= HOLES; pigeon++) {
        int somewhere[HOLES];
        for (int hole = 0; hole < HOLES; hole++) {
            somewhere[hole] = 1 + HOLES * pigeon + hole;
            for (int other = 0; other < pigeon; other++)
                formula_add_clause(&formula, (int[]){-somewhere[hole], -1 - HOLES * other - hole},
                                   2, 0);
        }
        formula_add_clause(&formula, somewhere, HOLES, 0);
    }
    CHECK_EQUAL(checked_excess(&formula, "compact"), 1);
    formula_free(&formula);
}
