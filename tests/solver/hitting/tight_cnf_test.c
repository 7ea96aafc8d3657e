#include "solver/hitting/tight_cnf.h"

#include "tests/support/test.h"

static void add_block(SetSystem *system, uint32_t a, uint32_t b) {
    lists_add(&system->blocks, (IndexSpan){(uint32_t[]){a, b}, 2});
}

/* Each of `count` variables is a cycle of four squares, and one block joins them all. */
TEST(the_cycles_of_a_clause_count_as_one_variable_each) {
    for (uint32_t count = 3; count < 40; count += 9) {
        SetSystem system = {.square_count = 4 * count};
        for (uint32_t square = 0; square < system.square_count; square++)
            add_block(&system, square, square / 4 * 4 + (square + 1) % 4);
        for (uint32_t variable = 0; variable < count; variable++)
            array_push(&system.blocks.members, 4 * variable);
        lists_close(&system.blocks);
        CHECK_EQUAL(kernel_tree_width(&system, NULL), count - 1);
        set_system_free(&system);
    }
    CHECK_EQUAL(kernel_tree_width(&(SetSystem){0}, NULL), 0);
}
