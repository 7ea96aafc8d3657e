#include "solver/hitting/rules.h"

#include "tests/support/set_systems.h"
#include "tests/support/test.h"

static HittingSet brute_answer(const SetSystem *system) {
    HittingSet answer = {brute_system_cover(system), .witnesses = brute_system_witnesses(system)};
    answer.lower_bound = answer.squares.count;
    return answer;
}

/* Optima of the kernel must lift to optima of the system, and `rule` must have had a part in it. */
static void check_rules(unsigned rules, Rule rule) {
    Random random = {rules};
    size_t uses = 0, rounds = test_rounds(400);
    for (size_t round = 0; round < rounds; round++) {
        uint32_t squares = (uint32_t)random_between(&random, 2, 10);
        uint32_t blocks = (uint32_t)random_between(&random, 1, squares + 4);
        SetSystem system = sample_system(&random, squares, blocks, round % 3 ? 2 : 1,
                                         (uint32_t)random_between(&random, 2, 4));
        Reduced reduced = rules_apply(&system, rules, NULL, NULL);
        HittingSet expected = brute_answer(&system), small = brute_answer(&reduced.kernel.system);
        HittingSet lifted = reduced_lift(&reduced, &small);
        CHECK_THAT(answer_is_valid(&system, &lifted), "round %zu", round);
        CHECK_EQUAL(lifted.squares.count, expected.squares.count);
        CHECK_EQUAL(lifted.lower_bound, expected.squares.count);
        CHECK_EQUAL(lifted.witnesses.count, expected.witnesses.count);
        uses += reduced.uses[rule];
        hitting_set_free(&expected);
        hitting_set_free(&small);
        hitting_set_free(&lifted);
        reduced_free(&reduced);
        set_system_free(&system);
    }
    CHECK(uses > rounds / 10);
}

TEST(taking_forced_squares_keeps_both_optima) {
    check_rules(1U << RULE_FORCED, RULE_FORCED);
}

TEST(dropping_dominated_squares_keeps_both_optima) {
    check_rules(1U << RULE_DOMINATED_SQUARE, RULE_DOMINATED_SQUARE);
}

TEST(dropping_dominated_blocks_keeps_both_optima) {
    check_rules(1U << RULE_DOMINATED_BLOCK, RULE_DOMINATED_BLOCK);
}

TEST(folding_keeps_both_optima) {
    check_rules(1U << RULE_FOLD, RULE_FOLD);
}

TEST(all_rules_together_keep_both_optima) {
    check_rules(ALL_RULES, RULE_FORCED);
}

TEST(an_even_cycle_folds_away_and_an_odd_one_leaves_a_triangle) {
    for (uint32_t length = 1000; length <= 1001; length++) {
        SetSystem cycle = {.square_count = length};
        for (uint32_t square = 0; square < length; square++)
            lists_add(&cycle.blocks, (IndexSpan){(uint32_t[]){square, (square + 1) % length}, 2});
        Reduced reduced = rules_apply(&cycle, ALL_RULES, NULL, NULL);
        CHECK_EQUAL(reduced.kernel.system.square_count, length % 2 ? 3 : 0);
        CHECK_EQUAL(reduced.steps.count, length % 2 ? 499 : 500);
        reduced_free(&reduced);
        set_system_free(&cycle);
    }
}
