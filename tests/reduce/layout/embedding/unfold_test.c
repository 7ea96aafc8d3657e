#include "reduce/layout/embedding/unfold.h"

#include "tests/support/formulas.h"
#include "tests/support/test.h"

/* Shuffles, embeds and unfolds a connected formula, and frees it. The plane borrows `netlist`. */
static Plane unfolded(Formula formula, Netlist *netlist, Random *random) {
    seeded_shuffle(&formula, random);
    *netlist = netlist_of_formula(&formula);
    Embedding embedding = netlist_embed(netlist);
    unfold_embedding(netlist, &embedding);
    Plane plane = plane_from_embedding(netlist, &embedding);
    CHECK_EQUAL(plane.node_count + plane.face_darts.count, plane.edge_count + 2);
    plane.outer_face = outer_face_choose(&plane, 8, random);
    lists_free(&embedding);
    formula_free(&formula);
    return plane;
}

static bool is_outside(const Plane *plane, uint32_t node) {
    bool found = false;
    for (uint32_t dart = plane->first[node]; dart < plane->first[node + 1]; dart++)
        found |= plane->darts[dart].face == plane->outer_face;
    return found;
}

/* Triangles glued along free sides, or at corners, so that all variables can lie outside. */
static Formula glued_triangles(int count, Random *random) {
    typedef struct {
        int from, to;
    } Side;
    ARRAY(Side) free_sides = {0};
    array_push(&free_sides, (Side){1, 2});
    Formula formula = {.variable_count = 2};
    while (count-- > 0) {
        Side *side = &free_sides.items[random_below(random, free_sides.count)], taken = *side;
        int apex = formula.variable_count + 1;
        if (formula.clauses.count > 0 && random_below(random, 8) == 0) {
            taken.to = apex + 1;
            array_push(&free_sides, (Side){taken.from, apex});
        } else {
            side->to = apex;
        }
        array_push(&free_sides, (Side){apex, taken.to});
        formula_add_clause(&formula, (int[]){taken.from, taken.to, apex}, 3, 0);
    }
    array_free(&free_sides);
    return formula;
}

TEST(nothing_is_nested_that_need_not_be) {
    for (size_t seed = 0; seed < test_rounds(100); seed++) {
        Random random = {seed};
        SCOPED(netlist_free) Netlist netlist = {0};
        Plane plane = unfolded(glued_triangles(60, &random), &netlist, &random);
        for (uint32_t variable = 0; variable < plane.loop_count; variable++)
            CHECK_THAT(is_outside(&plane, variable), "seed %zu", seed);
        plane_free(&plane);
    }
}

TEST(a_tube_is_opened_in_its_middle) {
    enum { RINGS = 41 };
    Formula formula = {0};
    for (int at = 0; at < 3 * (RINGS - 1); at++) {
        int next = at - at % 3 + (at + 1) % 3;
        formula_add_clause(&formula, (int[]){at + 1, next + 1, at + 4}, 3, 0);
        formula_add_clause(&formula, (int[]){next + 1, at + 4, next + 4}, 3, 0);
    }
    SCOPED(netlist_free) Netlist netlist = netlist_of_formula(&formula);
    Embedding embedding = netlist_embed(&netlist);
    Plane plane = plane_from_embedding(&netlist, &embedding);
    uint32_t dart = plane.face_darts.items[outer_face_choose(&plane, 2, &(Random){0})];
    uint32_t ring = plane.darts[dart < plane.edge_count ? dart : plane.darts[dart].twin].node / 3;
    CHECK_THAT(RINGS / 2 - 2 <= ring && ring <= RINGS / 2 + 2, "ring %u", ring);
    plane_free(&plane);
    lists_free(&embedding);
    formula_free(&formula);
}
