#include "solver/hitting/choices.h"

#include "base/random.h"
#include "tests/support/test.h"

enum { WITNESSES = 4, SQUARES = WITNESSES * CHOICE_WAYS, COMBINATIONS = 1 << 2 * WITNESSES };

/* The witnesses come first. Each other block has two or three squares of one or two of them. */
static SetSystem random_crossings(Random *random) {
    SetSystem system = {.square_count = SQUARES};
    for (uint32_t square = 0; square < SQUARES; square++) {
        array_push(&system.blocks.members, square);
        if ((square + 1) % CHOICE_WAYS == 0)
            lists_close(&system.blocks);
    }
    for (int64_t left = random_between(random, 4, 14); left > 0; left--) {
        size_t first = random_below(random, WITNESSES), count = 1 + random_below(random, 2);
        for (size_t witness = first; witness < first + count; witness++) {
            uint32_t ways[] = {0, 1, 2, 3};
            random_shuffle(random, ways, CHOICE_WAYS, sizeof *ways);
            for (size_t i = random_below(random, 5) ? 2 : 3; i-- > 0;)
                array_push(&system.blocks.members,
                           (uint32_t)(witness % WITNESSES) * CHOICE_WAYS + ways[i]);
        }
        lists_close(&system.blocks);
    }
    return system;
}

static bool all_hold(const Lists *clauses, const char *is_left_out, const bool *is_taken) {
    for (uint32_t i = 0; i < lists_count(clauses); i++)
        if (!(is_left_out && is_left_out[i]) && !any_is_set(is_taken, lists_at(clauses, i)))
            return false;
    return true;
}

TEST(resolving_choices_loses_no_cover_and_makes_none_up) {
    size_t removed = 0, answers[2] = {0};
    for (size_t seed = 0; seed < test_rounds(300); seed++) {
        SCOPED(set_system_free) SetSystem system = random_crossings(&(Random){seed});
        Lists clauses = {0};
        for (uint32_t block = 0; block < set_system_block_count(&system); block++)
            lists_add(&clauses, set_system_squares_over(&system, block));
        IndexList witnesses = {(uint32_t[]){0, 1, 2, 3}, WITNESSES, WITNESSES};
        SCOPED(choices_free) Choices choices = choices_resolve(clauses, &system, &witnesses, NULL);
        removed += lists_count(&choices.squares);
        bool has_cover = false;
        for (unsigned code = 0; code < COMBINATIONS; code++) {
            bool is_taken[SQUARES] = {false};
            for (unsigned witness = 0; witness < WITNESSES; witness++)
                is_taken[witness * CHOICE_WAYS + (code >> 2 * witness) % CHOICE_WAYS] = true;
            bool is_cover = all_hold(&system.blocks, NULL, is_taken);
            has_cover |= is_cover;
            for (size_t i = 0; i < choices.squares.members.count; i++)
                is_taken[choices.squares.members.items[i]] = false;
            bool is_model = all_hold(&choices.clauses, choices.is_resolved.items, is_taken);
            CHECK_THAT(is_model || !is_cover, "seed %zu", seed);
            choices_complete(&choices, is_taken);
            CHECK_THAT(all_hold(&system.blocks, NULL, is_taken) == is_model, "seed %zu", seed);
        }
        answers[has_cover]++;
    }
    CHECK(removed > 300 && answers[false] > 30 && answers[true] > 30);
}
