#include <string.h>

#include "reduce/layout/arrange.h"
#include "reduce/layout/compass.h"
#include "reduce/parts.h"
#include "tests/support/formulas.h"
#include "tests/support/gadgets.h"
#include "tests/support/reductions.h"
#include "tests/support/test.h"

static const char *const kit_names[] = {"paper", "compact", "1988"};

typedef struct {
    Coord blocks_per_clause, width, height;
} Size;

/* Lays the formula out, checks that this is legal, and frees the formula. */
static Size legal_size(Formula formula, const Kit *kit, size_t seed) {
    Layout layout;
    Error error;
    SCOPED(netlist_free) Netlist netlist = netlist_of_formula(&formula);
    Parts parts = {&netlist, kit, &layout};
    CHECK_THAT(layout_netlist(&netlist, kit, NULL, &layout, &error) &&
                   parts_check(parts, NULL, &error),
               "kit %s, seed %zu: %s", kit->name, seed, error.message);
    RectList rects = parts_all_rects(parts);
    Rect bounds = rects.items[0];
    Count blocks = 0;
    for (size_t at = 0; at < rects.count; at++) {
        blocks += rect_area(rects.items[at]);
        bounds = rect_hull(bounds, rects.items[at]);
    }
    Size size = {(Coord)(blocks / formula.clauses.count), bounds.x1 - bounds.x0,
                 bounds.y1 - bounds.y0};
    array_free(&rects);
    layout_free(&layout);
    formula_free(&formula);
    return size;
}

static Size shuffled_size(Formula formula, const char *kit_name, size_t seed) {
    Kit kit = kit_named(kit_name);
    seeded_shuffle(&formula, &(Random){seed});
    Size size = legal_size(formula, &kit, seed);
    kit_free(&kit);
    return size;
}

static Formula grid(size_t clauses) {
    return seeded_grid(clauses, SIGNS_RANDOM, &(Random){clauses});
}

static int signed_at_random(int variable, Random *random) {
    return random_below(random, 2) ? variable : -variable;
}

/* A random planar formula in which literals are also dropped, or repeated in either sign. */
static Formula ragged_formula(size_t clauses, Random *random) {
    double density = 0.8 + (double)random_below(random, 28) / 10;
    Formula whole = seeded_random_planar(clauses, density, SIGNS_RANDOM, random);
    Formula formula = {.variable_count = whole.variable_count};
    for (size_t clause = 0; clause < clauses; clause++) {
        int literals[3];
        size_t count = whole.clauses.items[clause].count;
        memcpy(literals, formula_clause(&whole, clause), count * sizeof *literals);
        if (random_below(random, 3) == 0)
            count = random_below(random, count + 1);
        for (; count > 0 && count < 3 && random_below(random, 3) == 0; count++)
            literals[count] = signed_at_random(literals[random_below(random, count)], random);
        formula_add_clause(&formula, literals, count, 0);
    }
    formula_free(&whole);
    seeded_shuffle(&formula, random);
    return formula;
}

/* Only the shape matters to a layout: a box with up to two bumps, and ports on any sides. */
static JunctionKind random_junction(bool one_colour, Random *random) {
    for (;;) {
        JunctionKind kind = {0};
        Port *ports = kind.gadget.ports;
        Rect box = {0, 0, random_between(random, 2, 12), random_between(random, 2, 12)};
        bool usable = true;
        int colours = 0;
        for (int port = 0; port < 3; port++) {
            int side = (int)random_below(random, 4);
            Point link = {random_between(random, 1, box.x1 - 1),
                          random_between(random, 1, box.y1 - 1)};
            link = point_moved(link, compass_step(side),
                               compass_reach(box, side) - compass_advance(link, side));
            ports[port] = (Port){(char)('A' + port), link, compass_step(side)};
            colours += corridor_colour(link, ports[port].outward);
            for (int other = 0; other < port; other++)
                usable &= coord_max(coord_abs(link.x - ports[other].link.x),
                                    coord_abs(link.y - ports[other].link.y)) >= 4;
        }
        if (!usable || (colours % 3 == 0) != one_colour)
            continue;
        kind.gadget.port_count = 3;
        array_push(&kind.gadget.body, box);
        for (int side = 0; side < 2; side++) {
            Rect bump =
                side == 0 ? (Rect){box.x1, box.y1 - 2, box.x1 + 5, box.y1} : (Rect){0, -4, 2, 0};
            bool has_room = true;
            for (int port = 0; port < 3; port++)
                has_room &= side == 0 ? ports[port].link.y < box.y1 - 3 || ports[port].link.x == 0
                                      : ports[port].link.x > 3 || ports[port].link.y == box.y1;
            if (has_room)
                array_push(&kind.gadget.body, bump);
        }
        return kind;
    }
}

static Kit random_kit(Random *random) {
    Kit kit = {.name = memory_format("of random shapes"), .negated = random_below(random, 2)};
    for (size_t count = 2 + random_below(random, 3); count > 0; count--)
        array_push(&kit.junctions, random_junction(count % 2, random));
    return kit;
}

TEST(random_formulas_are_legal_with_every_built_in_kit) {
    for (size_t at = 0; at < LENGTH_OF(kit_names); at++) {
        Kit kit = kit_named(kit_names[at]);
        for (size_t seed = 0; seed < test_rounds(40); seed++) {
            Random random = {seed};
            legal_size(ragged_formula(1 + random_below(&random, 30), &random), &kit, seed);
        }
        kit_free(&kit);
    }
}

TEST(random_formulas_are_legal_with_junctions_of_any_shape) {
    for (size_t seed = 0; seed < test_rounds(100); seed++) {
        Random random = {seed};
        Kit kit = random_kit(&random);
        legal_size(ragged_formula(1 + random_below(&random, 30), &random), &kit, seed);
        kit_free(&kit);
    }
}

TEST(every_clause_on_up_to_three_variables_is_legal) {
    for (size_t at = 0; at < LENGTH_OF(kit_names); at++) {
        Kit kit = kit_named(kit_names[at]);
        for (size_t code = 0; code < 48; code++) {
            /* The code has a digit for each literal, and the literal 0 is left out. */
            int choices[] = {code % 2 ? 1 : -1, (int[]){1, -1, 2, -2}[code / 2 % 4],
                             (int[]){0, 1, -1, -2, 3, -3}[code / 8]};
            Formula formula = {0};
            formula_add_clause(&formula, choices, choices[2] == 0 ? 2 : 3, 0);
            legal_size(formula, &kit, code);
        }
        kit_free(&kit);
    }
}

TEST(grids_are_compact_at_any_size) {
    Size small = shuffled_size(grid(100), "paper", 1),
         large = shuffled_size(grid(3100), "paper", 1);
    CHECK(small.blocks_per_clause < 430);
    CHECK(10 * large.blocks_per_clause < 11 * small.blocks_per_clause);
    CHECK(large.height <= large.width && large.width < 2 * large.height);
    CHECK(3 * shuffled_size(grid(100), "compact", 1).blocks_per_clause < small.blocks_per_clause);
}

TEST(the_order_of_the_input_hardly_matters) {
    Coord least = COORD_LIMIT, most = 0;
    for (size_t seed = 0; seed < 4; seed++) {
        Formula formula = seeded_random_planar(100, 2, SIGNS_RANDOM, &(Random){1});
        Coord blocks = shuffled_size(formula, "paper", seed).blocks_per_clause;
        least = coord_min(least, blocks);
        most = coord_max(most, blocks);
    }
    CHECK_THAT(10 * most < 11 * least && most < 560, "from %d to %d", (int)least, (int)most);
}

typedef enum { STAR, TWO_HUBS, EQUAL_CLAUSES, STRIP, TREE } Family;

static Formula member_of(Family family, int clauses) {
    Formula formula = {0};
    Random random = {1};
    for (int at = 1; at <= clauses; at++) {
        int parent = (int)random_between(&random, 1, 2 * at - 1);
        int literals[][3] = {[STAR] = {1, 2 * at, -2 * at - 1},
                             [TWO_HUBS] = {1, -2, at + 2},
                             [EQUAL_CLAUSES] = {1, -2, 1},
                             [STRIP] = {at, -at - 1, at + 2},
                             [TREE] = {parent, 2 * at, -2 * at - 1}};
        formula_add_clause(&formula, literals[family], 3, 0);
    }
    return formula;
}

TEST(hubs_and_trees_have_short_wires) {
    for (Family family = STAR; family <= TREE; family++) {
        Coord blocks = shuffled_size(member_of(family, 400), "paper", 1).blocks_per_clause;
        CHECK_THAT(blocks < 650, "family %d: %d blocks per clause", (int)family, (int)blocks);
    }
}

TEST(a_long_strip_is_folded) {
    Size size = shuffled_size(member_of(STRIP, 300), "paper", 1);
    CHECK(size.width < 4 * size.height && size.width < 1500);
}

TEST(the_same_formula_gives_the_same_layout) {
    Formula formula = grid(30);
    Reduction first = reduction_of_formula(&formula, "paper");
    Reduction second = reduction_of_formula(&formula, "paper");
    PointList *points = &first.polygon.points;
    CHECK_EQUAL(second.polygon.points.count, points->count);
    CHECK(memcmp(second.polygon.points.items, points->items, points->count * sizeof(Point)) == 0);
    reduction_free(&first);
    reduction_free(&second);
    formula_free(&formula);
}

TEST(an_interrupt_stops_the_engine) {
    Kit kit = kit_named("compact");
    KitShapes shapes = kit_shapes_of(&kit);
    for (size_t clauses = 10; clauses <= 100; clauses *= 10) {
        Formula formula = grid(clauses);
        SCOPED(netlist_free) Netlist netlist = netlist_of_formula(&formula);
        Layout layout;
        Error error;
        sig_atomic_t interrupted = 1;
        CHECK(!layout_connected(&netlist, clauses, &shapes, &(Monitor){.interrupted = &interrupted},
                                &layout, &error));
        CHECK_EQUAL(error.status, STATUS_LIMIT);
        CHECK_EQUAL(layout.points.count, 0);
        formula_free(&formula);
    }
    kit_shapes_free(&shapes);
    kit_free(&kit);
}

TEST(a_component_of_a_large_formula_gets_less_effort_and_is_still_legal) {
    Kit kit = kit_named("paper");
    KitShapes shapes = kit_shapes_of(&kit);
    for (size_t all_clauses = 12; all_clauses < 200000; all_clauses *= 3) {
        Formula formula = grid(12);
        SCOPED(netlist_free) Netlist netlist = netlist_of_formula(&formula);
        Layout layout;
        Error error;
        CHECK_OK(layout_connected(&netlist, all_clauses, &shapes, NULL, &layout, &error) &&
                     parts_check((Parts){&netlist, &kit, &layout}, NULL, &error),
                 error);
        layout_free(&layout);
        formula_free(&formula);
    }
    CHECK(effort_for(12, 12).starts > 1 && effort_for(12, 100000).starts == 1);
    kit_shapes_free(&shapes);
    kit_free(&kit);
}

TEST(a_kit_whose_ports_are_too_close_for_bends_is_refused) {
    Kit kit = {.name = memory_format("narrow")};
    JunctionKind kind = {.gadget.port_count = 3};
    array_push(&kind.gadget.body, (Rect){0, 0, 8, 2});
    for (int port = 0; port < 3; port++)
        kind.gadget.ports[port] = (Port){(char)('A' + port), {1 + 3 * port, 2}, {0, 1}};
    array_push(&kit.junctions, kind);
    Formula formula = formula_of_dimacs("1 -2 3 0\n");
    Layout layout;
    Error error;
    SCOPED(netlist_free) Netlist netlist = netlist_of_formula(&formula);
    CHECK(!layout_netlist(&netlist, &kit, NULL, &layout, &error));
    CHECK_CONTAINS(error.message, "no junction of the kit narrow has room");
    formula_free(&formula);
    kit_free(&kit);
}
