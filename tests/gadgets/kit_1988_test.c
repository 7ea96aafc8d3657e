/* What the reduction of 1988 decides. Its junctions are cheap when their clause is false. */
#include "reduce/corridor.h"
#include "reduce/reduction.h"
#include "sat/model.h"
#include "solver/solve.h"
#include "tests/support/formulas.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

static Reduction reduced(const Formula *formula) {
    Reduction reduction;
    Error error;
    CHECK_OK(reduction_build(formula, (ReductionOptions){.kit = "1988"}, &reduction, &error),
             error);
    return reduction;
}

/* How far the minimum cover lies below V + W + 13j. */
static int saving_of(const Reduction *reduction) {
    Solution solution;
    Error error;
    CHECK_OK(solve_polygon(&reduction->polygon, &(SolveOptions){0}, &solution, &error), error);
    CHECK(solution_is_optimal(&solution));
    cover_free(&solution.cover);
    Counts counts = reduction->counts;
    return (int)(counts.V + counts.W + 13 * counts.j - solution.lower_bound);
}

TEST(satisfiable_and_unsatisfiable_formulas_get_the_same_verdict) {
    Random random = {1988};
    size_t satisfiable = 0, rounds = test_rounds(16);
    for (size_t round = 0; round < rounds; round++) {
        Formula formula = seeded_uniform(2, 4, 1, 2, &random);
        formula_add_clause(&formula, (int[]){1, 2, -3}, 3, 0); /* so it is not a tautology */
        satisfiable += sat_solve(&formula, NULL, NULL, NULL) == SAT_SATISFIABLE;
        Reduction reduction = reduced(&formula);
        CHECK_THAT(saving_of(&reduction) > 0, "round %zu", round);
        reduction_free(&reduction);
        formula_free(&formula);
    }
    CHECK(satisfiable > 0 && satisfiable < rounds);
}

/* Fills `wires` with those of the first loop, in their order round it. */
static void list_taps(Parts parts, SizeList *wires) {
    const Layout *layout = parts.layout;
    Taps taps = taps_of_loops(parts);
    CrossingList crossings = corridor_crossings(parts, &taps, 0);
    for (size_t i = 0; i < crossings.count; i++)
        for (size_t wire = 0; wire < layout->wires.count; wire++)
            if (point_equals(crossings.items[i].centre,
                             path_point(layout, layout->wires.items[wire].path, 0)))
                array_push(wires, wire);
    array_free(&crossings);
    lists_free(&taps);
}

/* The loop may take another value at each tap, and pays one square for each stretch that is true.
 * Clause c has wires 2c and 2c + 1, and saves one square if both literals are false. */
static int best_saving_by_stretches(const Reduction *reduction) {
    const int *literals = reduction->planar.formula.literals.items;
    SizeList wires = {0};
    list_taps(reduction_parts(reduction), &wires);
    int best = 0;
    for (unsigned values = 0; values < 1U << wires.count; values++) {
        int saving = 0;
        for (size_t i = 0; i < wires.count; i++)
            saving -=
                (values >> wires.items[i] & 1) > (values >> wires.items[(i + 1) % wires.count] & 1);
        for (size_t wire = 0; wire < wires.count; wire += 2)
            saving += (literals[wire] > 0) != (values >> wire & 1) &&
                      (literals[wire + 1] > 0) != (values >> (wire + 1) & 1);
        best = saving > best ? saving : best;
    }
    array_free(&wires);
    return best;
}

TEST(the_cover_of_a_tautology_depends_on_the_order_of_its_taps) {
    size_t below_target = 0, at_target = 0;
    for (unsigned clauses = 1; clauses <= 4; clauses++)
        for (unsigned flips = 0; flips < 1U << (clauses - 1); flips++) {
            Formula formula = {0};
            for (unsigned c = 0; c < clauses; c++)
                formula_add_clause(&formula, flips >> c & 1 ? (int[]){-1, 1} : (int[]){1, -1}, 2,
                                   0);
            Reduction reduction = reduced(&formula);
            int saving = saving_of(&reduction);
            CHECK_EQUAL(saving, best_saving_by_stretches(&reduction));
            CHECK(clauses > 1 || saving == 0);
            below_target += saving > 0;
            at_target += saving == 0;
            reduction_free(&reduction);
            formula_free(&formula);
        }
    CHECK(below_target > 0 && at_target > 0);
}

TEST(the_examples_show_the_flaw_and_the_tautology) {
    Run run = shell_run("cnf2poly verify \"$PROJECT/examples/flaw-1988.cnf\" --kit 1988 --json");
    CHECK_EQUAL(run.status, 1);
    CHECK(!run_bool(run, "satisfiable") && !run_bool(run, "agrees"));
    CHECK(run_integer(run, "squares") < run_integer(run, "target"));
    run = shell_ok("cnf2poly verify \"$PROJECT/examples/flaw-1988.cnf\" --json");
    CHECK(run_integer(run, "lower_bound") > run_integer(run, "target"));
    run = shell_ok("cnf2poly verify \"$PROJECT/examples/tautology-1988.cnf\" --kit 1988 --json");
    CHECK_EQUAL(run_integer(run, "minimum"), run_integer(run, "target") - 1);
}
