/* Satisfiable exactly when the minimum is V + W + 28j. */
#include "jobs/verify.h"

#include "generate/formulas/known.h"
#include "solver/maximal.h"
#include "tests/support/brute_formula.h"
#include "tests/support/reductions.h"
#include "tests/support/test.h"

static Verdict verdict_on(const Reduction *reduction) {
    Verdict verdict;
    Error error;
    CHECK_OK(job_verify(&(Job){0}, reduction, (VerifyOptions){.exact = true}, &verdict, &error),
             error);
    CHECK(solution_is_optimal(&verdict.solution));
    cover_free(&verdict.solution.cover);
    return verdict;
}

static void check_sides_are_2_and_4(const Polygon *polygon) {
    RectList families = maximal_families(polygon);
    for (size_t i = 0; i < families.count; i++) {
        Rect family = families.items[i];
        Coord side = coord_min(family.x1 - family.x0, family.y1 - family.y0);
        CHECK(side == 2 || side == 4);
    }
    array_free(&families);
}

/* Returns by how much the minimum is above the target. */
static Count excess_of(const Formula *formula) {
    Reduction reduction = reduction_of_formula(formula, "paper");
    Counts counts = reduction.counts;
    CHECK_EQUAL(counts.j, formula->clauses.count);
    CHECK_EQUAL(counts.target, counts.V + counts.W + 28 * counts.j);
    check_sides_are_2_and_4(&reduction.polygon);
    Verdict verdict = verdict_on(&reduction);
    CHECK_EQUAL(verdict.agrees, TRUTH_YES);
    reduction_free(&reduction);
    return verdict.solution.lower_bound - counts.target;
}

static Count excess_of_dimacs(const char *text) {
    Formula formula = formula_of_dimacs(text);
    Count excess = excess_of(&formula);
    formula_free(&formula);
    return excess;
}

TEST(the_theorem_holds_on_random_planar_formulas) {
    Random random = {2};
    size_t answers[2] = {0};
    for (size_t round = 0; round < test_rounds(300); round++) {
        size_t clauses = 2 + random_below(&random, 11);
        double density = 1.0 + (double)random_below(&random, 8) / 2;
        Formula formula = seeded_random_planar(clauses, density, SIGNS_RANDOM, &random);
        int unit = (int)random_between(&random, 1, formula.variable_count);
        if (round % 2)
            formula_add_clause(&formula, &unit, 1, 0);
        bool satisfiable = brute_fewest_false_clauses(&formula) == 0;
        Count excess = excess_of(&formula);
        CHECK_THAT(satisfiable ? excess == 0 : excess > 0, "round %zu", round);
        answers[satisfiable]++;
        formula_free(&formula);
    }
    CHECK_THAT(answers[false] >= 40 && answers[true] >= 40, "%zu unsatisfiable", answers[false]);
}

TEST(each_sign_pattern_fails_under_just_one_assignment) {
    for (int signs = 0; signs < 8; signs++) {
        for (int values = 0; values < 8; values++) {
            Formula formula = {0};
            int clause[3];
            for (int i = 0; i < 3; i++) {
                int unit = values >> i & 1 ? i + 1 : -i - 1;
                clause[i] = signs >> i & 1 ? -i - 1 : i + 1;
                formula_add_clause(&formula, &unit, 1, 0);
            }
            formula_add_clause(&formula, clause, 3, 0);
            CHECK_EQUAL(excess_of(&formula), signs == values);
            formula_free(&formula);
        }
    }
}

TEST(degenerate_formulas_reduce) {
    static const struct {
        const char *text;
        int excess;
    } cases[] = {
        {"p cnf 0 0\n", 0},
        {"p cnf 7 0\n", 0},
        {"p cnf 0 1\n0\n", 1},
        {"p cnf 1 4\n0\n1 0\n0\n0\n", 3},
        {"p cnf 9 1\n-5 0\n", 0},
        {"1 1 1 0\n", 0},
        {"1 1 1 0\n-1 -1 0\n", 1},
        {"1 -1 0\n", 0},
        {"1 -1 1 0\n-1 2 1 0\n-2 0\n", 0},
        {"1 -2 3 0\n1 -2 3 0\n", 0},
        {"1 2 0\n1 2 0\n1 2 0\n1 2 0\n-1 0\n-2 0\n", 1},
        {"1 0\n-1 0\n2 0\n-2 0\n3 4 5 0\n6 0\n", 2},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++)
        CHECK_THAT(excess_of_dimacs(cases[i].text) == cases[i].excess, "%s", cases[i].text);
}

TEST(a_variable_may_occur_hundreds_of_times) {
    Formula formula = {0};
    for (int other = 2; other <= 250; other++)
        formula_add_clause(&formula, (int[]){other % 3 ? 1 : -1, other % 2 ? other : -other}, 2, 0);
    CHECK_EQUAL(excess_of(&formula), 0);
    formula_free(&formula);
}

/* The junction gains one block, behind the back of the counts. */
TEST(a_sabotaged_junction_makes_verification_fail) {
    Reduction reduction = reduction_of_dimacs("1 2 3 0\n", "paper");
    CHECK_EQUAL(verdict_on(&reduction).agrees, TRUTH_YES);
    size_t kind = reduction.layout.gates.items[0].kind;
    RectList *body = &reduction.kit.junctions.items[kind].gadget.body;
    Rect rightmost = body->items[0];
    for (size_t i = 1; i < body->count; i++)
        if (body->items[i].x1 > rightmost.x1)
            rightmost = body->items[i];
    array_push(body, square_rect((Square){rightmost.x1, rightmost.y0, 1}));
    polygon_free(&reduction.polygon);
    RectList rects = parts_all_rects(reduction_parts(&reduction));
    reduction.polygon = polygon_from_freed_rects(&rects);
    Verdict verdict = verdict_on(&reduction);
    CHECK_EQUAL(verdict.satisfiable, TRUTH_YES);
    CHECK_EQUAL(verdict.reaches_target, TRUTH_NO);
    CHECK_EQUAL(verdict.agrees, TRUTH_NO);
    reduction_free(&reduction);
}

static Formula pigeons_in_three_holes(int pigeons) {
    Formula formula = {0};
    for (int first = 1; first < 3 * pigeons; first += 3)
        formula_add_clause(&formula, (int[]){first, first + 1, first + 2}, 3, 0);
    for (int a = 1; a <= 3 * pigeons; a++)
        for (int b = a + 3; b <= 3 * pigeons; b += 3)
            formula_add_clause(&formula, (int[]){-a, -b}, 2, 0);
    return formula;
}

TEST(a_bound_above_the_target_settles_the_claim_without_the_minimum) {
    Formula formula = pigeons_in_three_holes(9);
    Reduction reduction = reduction_of_formula(&formula, "compact");
    Verdict hasty;
    Error error;
    CHECK_OK(job_verify(&(Job){0}, &reduction, (VerifyOptions){0}, &hasty, &error), error);
    CHECK(hasty.reaches_target == TRUTH_NO && hasty.agrees == TRUTH_YES);
    CHECK(hasty.solution.lower_bound > reduction.counts.target);
    CHECK(!solution_is_optimal(&hasty.solution));
    cover_free(&hasty.solution.cover);
    reduction_free(&reduction);
    formula_free(&formula);
}

TEST(a_minimum_below_the_target_makes_verification_fail) {
    Reduction reduction = reduction_of_dimacs("1 0\n-1 0\n", "paper");
    reduction.counts.target += 2;
    CHECK_EQUAL(verdict_on(&reduction).agrees, TRUTH_NO);
    reduction.counts.target -= 1;
    CHECK_EQUAL(verdict_on(&reduction).agrees, TRUTH_NO);
    reduction_free(&reduction);
}
