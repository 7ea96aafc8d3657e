#include "base/union_find.h"

#include "base/random.h"
#include "tests/support/test.h"

enum { MEMBERS = 40 };

static void relabel(uint32_t *least, uint32_t from, uint32_t to) {
    for (uint32_t member = 0; member < MEMBERS; member++)
        if (least[member] == from)
            least[member] = to;
}

TEST(the_leader_of_a_set_is_its_least_member) {
    Random random = {1};
    uint32_t *parents = union_find_singletons(MEMBERS), *least = union_find_singletons(MEMBERS);
    for (int round = 0; round < 2 * MEMBERS; round++) {
        uint32_t one = (uint32_t)random_below(&random, MEMBERS);
        uint32_t other = (uint32_t)random_below(&random, MEMBERS);
        uint32_t a = least[one], b = least[other];
        CHECK_EQUAL(union_find_join(parents, one, other), a != b);
        relabel(least, a > b ? a : b, a > b ? b : a);
        for (uint32_t member = 0; member < MEMBERS; member++)
            CHECK_EQUAL(union_find_leader(parents, member), least[member]);
    }
    memory_free(parents);
    memory_free(least);
}
