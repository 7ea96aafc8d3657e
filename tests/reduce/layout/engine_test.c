#include <string.h>

#include "reduce/layout/compass.h"
#include "reduce/parts.h"
#include "sat/families.h"
#include "tests/support/test.h"

static const char *const kit_names[] = {"paper", "compact", "1988"};

static Kit loaded(const char *name) {
    Kit kit;
    Error error;
    CHECK_OK(kit_load(name, &kit, &error), error);
    return kit;
}

/* Lays the formula out, checks that this is legal, and frees the formula. Returns the blocks. */
static Count blocks_of(Formula formula, const Kit *kit, size_t seed) {
    Layout layout;
    Error error;
    Parts parts = {&formula, kit, &layout};
    CHECK_THAT(layout_formula(&formula, kit, NULL, &layout, &error) && parts_check(parts, &error),
               "kit %s, seed %zu: %s", kit->name, seed, error.message);
    RectList rects = parts_all_rects(parts);
    Count blocks = 0;
    for (size_t at = 0; at < rects.count; at++)
        blocks += rect_area(rects.items[at]);
    array_free(&rects);
    layout_free(&layout);
    formula_free(&formula);
    return blocks;
}

static int signed_at_random(int variable, Random *random) {
    return random_below(random, 2) ? variable : -variable;
}

/* A random planar formula in which literals are also dropped, or repeated in either sign. */
static Formula ragged_formula(size_t clauses, Random *random) {
    double density = 0.8 + (double)random_below(random, 28) / 10;
    Formula whole = family_random_planar(clauses, density, SIGNS_RANDOM, random);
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
    family_shuffle(&formula, random);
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
        Kit kit = loaded(kit_names[at]);
        for (size_t seed = 0; seed < test_rounds(40); seed++) {
            Random random = {seed};
            blocks_of(ragged_formula(1 + random_below(&random, 30), &random), &kit, seed);
        }
        kit_free(&kit);
    }
}

TEST(random_formulas_are_legal_with_junctions_of_any_shape) {
    for (size_t seed = 0; seed < test_rounds(100); seed++) {
        Random random = {seed};
        Kit kit = random_kit(&random);
        blocks_of(ragged_formula(1 + random_below(&random, 30), &random), &kit, seed);
        kit_free(&kit);
    }
}
