#include "gadgets/kit.h"
#include "gadgets/shape.h"
#include "tests/support/test.h"

static Kit loaded(const char *name) {
    Kit kit;
    Error error;
    CHECK_OK(kit_load(name, &kit, &error), error);
    return kit;
}

TEST(the_papers_junctions_cost_28_or_29) {
    Kit kit = loaded("paper");
    CHECK_EQUAL(kit.junction_cost, 28);
    CHECK(!kit.negated);
    CHECK_EQUAL(kit.junctions.count, 2);
    for (size_t i = 0; i < kit.junctions.count; i++) {
        const JunctionKind *junction = &kit.junctions.items[i];
        for (unsigned state = 0; state < 8; state++)
            CHECK_EQUAL(table_cost(&junction->table, state), state ? 28 : 29);
        CHECK_EQUAL(junction->table.forced.count, 20);
        CHECK_EQUAL(junction->witnesses.count, 28);
    }
    kit_free(&kit);
}
