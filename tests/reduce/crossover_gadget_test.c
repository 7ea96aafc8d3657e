/* The reduction with wires that branch and cross. */
#include "check/check.h"
#include "jobs/verify.h"
#include "reduce/answers.h"
#include "reduce/layout/arrange.h"
#include "tests/support/formulas.h"
#include "tests/support/gadgets.h"
#include "tests/support/reductions.h"
#include "tests/support/test.h"

enum { MOST_VARIABLES = 10 };

static const char *const kits[] = {"paper", "compact"};

/* Mostly a 3-CNF about as dense as gives both answers; at times with short and long clauses. */
static Formula tangled_formula(Random *random) {
    for (;;) {
        int variables = (int)random_between(random, 4, MOST_VARIABLES - 2);
        bool is_ragged = random_below(random, 3) == 0;
        size_t clauses = (size_t)(variables * random_between(random, 3, is_ragged ? 5 : 7));
        Formula formula =
            seeded_uniform(variables, clauses, is_ragged ? 2 : 3, is_ragged ? 5 : 3, random);
        if (!formula_is_planar(&formula))
            return formula;
        formula_free(&formula);
    }
}

static size_t gates_with_role(const Netlist *netlist, GateRole role) {
    size_t count = 0;
    for (size_t i = 0; i < netlist->gates.count; i++)
        count += netlist->gates.items[i].role == role;
    return count;
}

/* job_verify asks PicoSAT about the formula, and has the checker confirm both answers. */
TEST(the_theorem_holds_on_formulas_that_are_not_planar) {
    size_t answers[2] = {0}, forks = 0;
    for (size_t seed = 0, crossed = 0; crossed < test_rounds(30); seed++) {
        SCOPED(formula_free) Formula formula = tangled_formula(&(Random){seed});
        SCOPED(reduction_free)
        Reduction reduction = reduction_with_gadgets(&formula, kits[seed % 2]);
        if (reduction.planar.crossovers == 0)
            continue;
        SCOPED(verdict_free) Verdict verdict = {0};
        Error error;
        CHECK_OK(job_verify(&(Job){0}, &reduction, (VerifyOptions){.with_proofs = true}, &verdict,
                            &error),
                 error);
        CHECK_THAT(verdict.agrees == TRUTH_YES && verdict.is_certified, "seed %zu", seed);
        bool satisfiable = verdict.satisfiable == TRUTH_YES, model[MOST_VARIABLES];
        CHECK_EQUAL(verdict.solution.lower_bound > reduction.counts.target, !satisfiable);
        CHECK_EQUAL(answers_decode(&reduction, &verdict.solution.cover, model, &error),
                    satisfiable);
        answers[satisfiable]++;
        forks += gates_with_role(&reduction.planar.netlist, GATE_FORK);
        crossed++;
    }
    CHECK_THAT(answers[false] >= test_rounds(5) && answers[true] >= test_rounds(5),
               "%zu unsatisfiable", answers[false]);
    CHECK(forks > 0);
}

TEST(any_assignment_costs_the_target_plus_its_false_clauses) {
    for (size_t seed = 0; seed < test_rounds(10); seed++) {
        Random random = {1000000 + seed};
        SCOPED(formula_free) Formula formula = tangled_formula(&random);
        SCOPED(reduction_free)
        Reduction reduction = reduction_with_gadgets(&formula, kits[seed % 2]);
        Counts counts = reduction.counts;
        CHECK_EQUAL(counts.target, counts.V + counts.W + counts.j * reduction.kit.junction_cost);
        for (int trial = 0; trial < 4; trial++) {
            SCRATCH bool *assignment = seeded_random_assignment(&formula, &random);
            SCOPED(cover_free) Cover cover = answers_encode(&reduction, assignment);
            Error error;
            CHECK_OK(check_cover(&reduction.polygon, &cover, &error), error);
            CHECK_EQUAL(cover_square_count(&cover),
                        counts.target + (Count)formula_false_clauses(&formula, assignment));
            CHECK_EQUAL(cover_witness_count(&cover), counts.target);
        }
    }
}

TEST(a_variable_is_one_loop_and_a_clause_is_only_split) {
    SCOPED(formula_free)
    Formula formula = formula_of_dimacs("1 2 3 0\n-1 2 3 0\n1 -2 -3 0\n1 -2 3 4 -5 0\n");
    SCOPED(reduction_free) Reduction reduction = reduction_with_gadgets(&formula, "paper");
    CHECK_EQUAL(reduction.counts.j, 3 + 3);
    CHECK_EQUAL(reduction.layout.loops.count, 5 + 2);
    CHECK(reduction.planar.crossovers > 0);
    CHECK_EQUAL(gates_with_role(&reduction.planar.netlist, GATE_CROSSOVER),
                reduction.planar.crossovers);
}

/* In a few of these, loops wall a route in. */
TEST(the_netlist_is_planar) {
    for (size_t seed = 0; seed < test_rounds(100); seed++) {
        SCOPED(formula_free) Formula formula = seeded_uniform(8, 26, 3, 3, &(Random){seed});
        SCOPED(planar_free) PlanarFormula planar = {0};
        Error error;
        CHECK_OK(planar_from_formula(&formula, (PlanarOptions){.crossover = CROSSOVER_GADGET},
                                     &planar, &error),
                 error);
        SCRATCH GraphEdgeList edges = netlist_edges(&planar.netlist);
        SCOPED(lists_free) Embedding embedding = {0};
        CHECK_THAT(embed_graph(netlist_node_count(&planar.netlist), &edges, &embedding), "seed %zu",
                   seed);
    }
}

/* The clause (x1), whose wire crosses itself. If `is_ring`, it passes a ring of wire instead. */
static Netlist wire_through_one_crossover(bool is_ring) {
    Netlist netlist = {.loop_count = 1};
    netlist_add_gate(&netlist, GATE_JUNCTION, (int[]){1}, 1);
    uint32_t first = netlist_add_gate(&netlist, GATE_CROSSOVER, (int[]){1, 1}, 2);
    netlist.wires.items[0].feeder = first;
    netlist.wires.items[is_ring ? first + 1 : first].feeder = first + 1;
    return netlist;
}

TEST(a_wire_may_cross_itself_but_must_come_from_a_loop) {
    SCOPED(kit_free) Kit kit = kit_named("compact");
    SCOPED(netlist_free) Netlist netlist = wire_through_one_crossover(false);
    SCOPED(layout_free) Layout layout = {0};
    Error error;
    CHECK_OK(kit_prepare_crossing(&kit, &error) &&
                 layout_netlist(&netlist, &kit, NULL, &layout, &error) &&
                 parts_check((Parts){&netlist, &kit, &layout}, NULL, &error),
             error);
    SCOPED(netlist_free) Netlist ring = wire_through_one_crossover(true);
    layout.wires.items[2].source_port = (layout.wires.items[2].port + 2) % 4;
    CHECK(!parts_check((Parts){&ring, &kit, &layout}, NULL, &error));
    CHECK_TEXT(error.message, "wire 3 comes from no loop");
}

TEST(a_wire_that_turns_in_a_crossover_is_noticed) {
    SCOPED(formula_free) Formula formula = formula_of_dimacs("1 2 3 0\n-1 2 3 0\n1 -2 -3 0\n");
    SCOPED(reduction_free) Reduction reduction = reduction_with_gadgets(&formula, "compact");
    size_t wire = 0;
    while (wire_has_tap(&reduction.planar.netlist, wire))
        wire++;
    reduction.layout.wires.items[wire].source_port ^= 1;
    Error error;
    CHECK(!parts_check(reduction_parts(&reduction), NULL, &error));
    CHECK_CONTAINS(error.message, "does not continue its feeder");
}
