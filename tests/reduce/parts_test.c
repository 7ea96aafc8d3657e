#include "reduce/parts.h"

#include "tests/support/formulas.h"
#include "tests/support/reductions.h"
#include "tests/support/test.h"

static void add_loop(Layout *layout, Rect centres) {
    array_push(&layout->loops, (Loop){{layout->points.count, 4}, 0});
    array_push(&layout->points, (Point){centres.x0, centres.y0});
    array_push(&layout->points, (Point){centres.x1, centres.y0});
    array_push(&layout->points, (Point){centres.x1, centres.y1});
    array_push(&layout->points, (Point){centres.x0, centres.y1});
}

/* A loop with sides of 3, a second one at `second`, and a bridge square at `bridge`. */
static const char *fault_of_two_loops(Rect second, Point bridge) {
    static Error error;
    Layout layout = {0};
    add_loop(&layout, (Rect){2, 2, 5, 5});
    add_loop(&layout, second);
    array_push(&layout.bridges, (RecPack){bridge.x, bridge.y, 2, 1, 1});
    bool legal =
        parts_check((Parts){&(Netlist){.loop_count = 2}, &(Kit){0}, &layout}, NULL, &error);
    layout_free(&layout);
    return legal ? "legal" : error.message;
}

TEST(each_kind_of_contact_is_noticed) {
    CHECK_TEXT(fault_of_two_loops((Rect){11, 2, 14, 5}, (Point){7, 5}), "legal");
    CHECK_CONTAINS(fault_of_two_loops((Rect){11, 2, 14, 5}, (Point){7, 4}), "touch along an edge");
    CHECK_CONTAINS(fault_of_two_loops((Rect){11, 2, 14, 5}, (Point){7, 6}), "not one piece");
    CHECK_CONTAINS(fault_of_two_loops((Rect){10, 2, 13, 5}, (Point){7, 5}), "overlap");
    CHECK_CONTAINS(fault_of_two_loops((Rect){11, 2, 13, 5}, (Point){7, 5}), "too short");
    CHECK_CONTAINS(fault_of_two_loops((Rect){11, 4, 14, 7}, (Point){7, 2}), "at the corner");
}

TEST(a_wire_of_the_wrong_sign_is_noticed) {
    Reduction reduction = reduction_of_dimacs("1 -2 3 0\n", "paper");
    reduction.layout.loops.items[1].true_colour ^= 1;
    Error error;
    CHECK(!parts_check(reduction_parts(&reduction), NULL, &error));
    CHECK_CONTAINS(error.message, "wire 2 has a root of the wrong colour");
    reduction_free(&reduction);
}

TEST(many_components_become_one_polygon_that_is_not_long) {
    Random random = {5};
    for (size_t round = 0; round < test_rounds(20); round++) {
        size_t clauses = 20 + random_below(&random, 30);
        Formula formula = seeded_uniform(3 * (int)clauses, clauses, 0, 2, &random);
        Reduction reduction = reduction_of_formula(&formula, "paper");
        const Polygon *polygon = &reduction.polygon;
        CHECK(reduction.layout.bridges.count > clauses);
        CHECK_EQUAL(polygon->rings.count - polygon_hole_count(polygon), 1);
        Rect box = polygon_bounds(polygon);
        CHECK(box.x0 == 0 && box.y0 == 0 && box.x1 <= 3 * box.y1 && box.y1 <= 3 * box.x1);
        reduction_free(&reduction);
        formula_free(&formula);
    }
}
