#include "solver/hitting/hitting.h"

#include "tests/support/set_systems.h"
#include "tests/support/test.h"

TEST(set_systems_get_the_minimum_of_brute_force) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(300); round++) {
        uint32_t squares = (uint32_t)random_between(&random, 4, 13);
        uint32_t fewest = (uint32_t)random_between(&random, 2, 4);
        SetSystem system = sample_system(&random, squares, (uint32_t)random_between(&random, 5, 50),
                                         fewest, fewest + (uint32_t)(round % 3));
        HittingSet answer = hitting_solve(&system, &(SearchOptions){0}, 0);
        IndexList cover = brute_system_cover(&system), witnesses = brute_system_witnesses(&system);
        CHECK_THAT(answer_is_valid(&system, &answer), "round %zu", round);
        CHECK_EQUAL(answer.squares.count, cover.count);
        CHECK_EQUAL(answer.lower_bound, cover.count);
        if (witnesses.count == cover.count)
            CHECK_EQUAL(answer.witnesses.count, cover.count);
        array_free(&cover);
        array_free(&witnesses);
        hitting_set_free(&answer);
        set_system_free(&system);
    }
}

TEST(a_hard_search_ends_when_the_caller_has_had_enough) {
    SetSystem system = sample_system(&(Random){2}, 300, 2000, 3, 3);
    Patience patience = {.wanted_bound = 1001, .reports_left = 1}; /* only with what is settled */
    HittingSet answer = hitting_solve(&system, &(SearchOptions){.patience = &patience}, 1000);
    CHECK_EQUAL(patience.reports_left, 0);
    CHECK(answer_is_valid(&system, &answer));
    CHECK(answer.witnesses.count < answer.lower_bound && !hitting_set_is_optimal(&answer));
    hitting_set_free(&answer);
    set_system_free(&system);
}

TEST(an_interrupted_search_has_a_cover_and_a_bound) {
    SetSystem system = sample_system(&(Random){3}, 300, 2000, 3, 3);
    const volatile sig_atomic_t interrupted = 1;
    Monitor monitor = {.interrupted = &interrupted};
    HittingSet answer = hitting_solve(&system, &(SearchOptions){.monitor = &monitor}, 0);
    CHECK(answer_is_valid(&system, &answer));
    CHECK_EQUAL(answer.lower_bound, answer.witnesses.count);
    CHECK(answer.lower_bound > 0 && !hitting_set_is_optimal(&answer));
    hitting_set_free(&answer);
    set_system_free(&system);
}

TEST(interrupted_rules_leave_many_components_with_an_exact_answer) {
    enum { PAIRS = 10000 };
    SetSystem system = {.square_count = 2 * PAIRS};
    for (uint32_t pair = 0; pair < PAIRS; pair++) {
        array_push(&system.blocks.members, 2 * pair);
        array_push(&system.blocks.members, 2 * pair + 1);
        lists_close(&system.blocks);
    }
    const volatile sig_atomic_t interrupted = 1;
    Monitor monitor = {.interrupted = &interrupted};
    HittingSet answer = hitting_solve(&system, &(SearchOptions){.monitor = &monitor}, 0);
    CHECK(answer_is_valid(&system, &answer));
    CHECK_EQUAL(answer.squares.count, PAIRS);
    CHECK_EQUAL(answer.lower_bound, PAIRS);
    hitting_set_free(&answer);
    set_system_free(&system);
}
