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

/* Of a layout with only loops and bridges, which it takes. */
static const char *fault_of(Layout *layout) {
    static Error error;
    Netlist netlist = {.loop_count = (uint32_t)layout->loops.count};
    bool legal = parts_check((Parts){&netlist, &(Kit){0}, layout}, NULL, &error);
    layout_free(layout);
    return legal ? "legal" : error.message;
}

/* A loop with sides of 3, a second one at `second`, and these bridges. */
static const char *fault_of_bridges(Rect second, const RecPack *bridges, size_t count) {
    Layout layout = {0};
    add_loop(&layout, (Rect){2, 2, 5, 5});
    add_loop(&layout, second);
    for (size_t i = 0; i < count; i++)
        array_push(&layout.bridges, bridges[i]);
    return fault_of(&layout);
}

static const char *fault_of_two_loops(Rect second, Point bridge) {
    return fault_of_bridges(second, &(RecPack){bridge.x, bridge.y, 2, 1, 1}, 1);
}

TEST(each_kind_of_contact_is_noticed) {
    CHECK_TEXT(fault_of_two_loops((Rect){11, 2, 14, 5}, (Point){7, 5}), "legal");
    CHECK_CONTAINS(fault_of_two_loops((Rect){11, 2, 14, 5}, (Point){7, 4}), "touch along an edge");
    CHECK_CONTAINS(fault_of_two_loops((Rect){11, 2, 14, 5}, (Point){7, 6}), "not one piece");
    CHECK_CONTAINS(fault_of_two_loops((Rect){10, 2, 13, 5}, (Point){7, 5}), "overlap");
    CHECK_CONTAINS(fault_of_two_loops((Rect){11, 2, 13, 5}, (Point){7, 5}), "too short");
    CHECK_CONTAINS(fault_of_two_loops((Rect){11, 4, 14, 7}, (Point){7, 2}), "at the corner");
}

/* A 3 by 3 square would fit across it. */
TEST(a_bridge_in_the_notch_between_two_stubs_is_refused) {
    CHECK_CONTAINS(fault_of_two_loops((Rect){10, 8, 13, 11}, (Point){6, 6}), "touch along an edge");
}

TEST(a_bridge_that_is_4_wide_is_refused_however_it_is_cut) {
    Rect second = {13, 9, 16, 12};
    CHECK_TEXT(fault_of_bridges((Rect){13, 7, 16, 10}, &(RecPack){7, 5, 2, 2, 1}, 1), "legal");
    CHECK_CONTAINS(fault_of_bridges(second, &(RecPack){7, 5, 2, 2, 2}, 1), "is not 2 wide");
    CHECK_CONTAINS(fault_of_bridges(second, &(RecPack){7, 5, 4, 1, 1}, 1), "is not 2 wide");
    CHECK_CONTAINS(fault_of_bridges(second, (RecPack[]){{7, 5, 2, 2, 1}, {7, 7, 2, 2, 1}}, 2),
                   "touch along an edge");
}

/* A loop like a dumbbell, whose two long sides are `waist` apart. */
static const char *fault_of_waist(Coord waist) {
    Coord low = 6, high = low + waist, top = high + 4;
    const Point corners[] = {{2, 2},    {8, 2},    {8, low},   {19, low}, {19, 2},  {25, 2},
                             {25, top}, {19, top}, {19, high}, {8, high}, {8, top}, {2, top}};
    Layout layout = {0};
    array_push(&layout.loops, (Loop){{0, LENGTH_OF(corners)}, 0});
    for (size_t i = 0; i < LENGTH_OF(corners); i++)
        array_push(&layout.points, corners[i]);
    return fault_of(&layout);
}

TEST(a_loop_that_touches_itself_is_refused) {
    CHECK_TEXT(fault_of_waist(5), "legal");
    CHECK_CONTAINS(fault_of_waist(4), "touch along an edge");
    CHECK_CONTAINS(fault_of_waist(2), "overlap");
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
