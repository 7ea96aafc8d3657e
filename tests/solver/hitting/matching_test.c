#include "solver/hitting/packing.h"

#include "tests/support/set_systems.h"
#include "tests/support/test.h"

static bool share_a_block(const SetSystem *system, uint32_t square, uint32_t mate) {
    for (uint32_t block = 0; block < set_system_block_count(system); block++) {
        const uint32_t *pair = set_system_squares_over(system, block).items;
        if ((pair[0] == square && pair[1] == mate) || (pair[1] == square && pair[0] == mate))
            return true;
    }
    return false;
}

TEST(matchings_are_as_large_as_those_of_brute_force) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(600); round++) {
        uint32_t squares = (uint32_t)random_between(&random, 2, 13);
        uint32_t blocks = (uint32_t)random_between(&random, 1, (int64_t)2 * squares);
        SetSystem graph = sample_system(&random, squares, blocks, 2, 2);
        Lists contents = lists_transposed(&graph.blocks, squares);
        uint32_t *mates = matching_find(&graph, &contents, NULL);
        size_t matched = 0;
        for (uint32_t square = 0; square < squares; square++) {
            if (mates[square] == NO_INDEX)
                continue;
            CHECK(mates[mates[square]] == square && share_a_block(&graph, square, mates[square]));
            matched++;
        }
        IndexList best = brute_system_witnesses(&graph);
        CHECK_THAT(matched == 2 * best.count, "round %zu", round);
        array_free(&best);
        memory_free(mates);
        lists_free(&contents);
        set_system_free(&graph);
    }
}
