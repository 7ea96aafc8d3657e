/* The spacing rules of reduce/layout.h, and what one block less would do. An arrangement is safe if
 * its table is that of the same parts farther apart, less the squares of the length saved. */
#include <string.h>

#include "gadgets/kit.h"
#include "reduce/corridor.h"
#include "reduce/layout/compass.h"
#include "tests/support/gadgets.h"
#include "tests/support/test.h"

enum { SIZE = 48, ORIGIN = 16, ARM = 3 };
enum { TO_EAST = 1 << EAST, TO_NORTH = 1 << NORTH, TO_WEST = 1 << WEST, TO_SOUTH = 1 << SOUTH };

typedef struct {
    char rows[SIZE + 1][SIZE + 1]; /* from the top; the last one ends the text */
    char next_port;
} Picture;

static void paint(Picture *picture, Rect rect, char mark) {
    for (Coord y = rect.y0; y < rect.y1; y++)
        memset(&picture->rows[SIZE - 1 - ORIGIN - y][ORIGIN + rect.x0], mark,
               (size_t)(rect.x1 - rect.x0));
}

static Picture blank_picture(void) {
    Picture picture = {.next_port = 'A'};
    memset(picture.rows, '.', SIZE * sizeof *picture.rows);
    for (int row = 0; row < SIZE; row++)
        picture.rows[row][SIZE] = '\n';
    return picture;
}

static void paint_port(Picture *picture, Point link, Point outward) {
    paint(picture, corridor_rect(link, outward, 0, 1), picture->next_port++);
}

/* The directions in `arms` end in ports. The others are stubs. */
static void paint_crossing(Picture *picture, Point centre, int arms, Coord length) {
    for (int direction = 0; direction < 4; direction++) {
        Point step = compass_step(direction);
        paint(picture, corridor_rect(centre, step, 0, arms >> direction & 1 ? length : 2), '#');
        if (arms >> direction & 1)
            paint_port(picture, point_moved(centre, step, length), step);
    }
}

static void paint_upright(Picture *picture, Coord x, Coord length) {
    paint(picture, (Rect){x - 1, -length, x + 1, length}, '#');
    paint_port(picture, (Point){x, length}, compass_step(NORTH));
    paint_port(picture, (Point){x, -length}, compass_step(SOUTH));
}

typedef struct {
    int costs[1 << GADGET_PORT_LIMIT];
    unsigned count;
    size_t forced;
} Costs;

static Costs costs_of_picture(Picture picture) {
    Gadget gadget = gadget_of_text((const char *)picture.rows);
    Table table = table_of(&gadget);
    Costs costs = {.count = 1U << gadget.port_count, .forced = table.forced.count};
    for (unsigned state = 0; state < costs.count; state++)
        costs.costs[state] = table_cost(&table, state);
    table_free(&table);
    gadget_free(&gadget);
    return costs;
}

static bool costs_less_by(Picture near, Picture far, int saving) {
    Costs near_costs = costs_of_picture(near), far_costs = costs_of_picture(far);
    bool all = true;
    for (unsigned state = 0; state < near_costs.count; state++)
        all &= near_costs.costs[state] + saving == far_costs.costs[state];
    return all;
}

/* Two crossings on a level corridor. */
static Picture crossings_in_a_row(int west_arms, int east_arms, Coord distance) {
    Picture picture = blank_picture();
    paint_crossing(&picture, (Point){0, 0}, west_arms, ARM);
    paint_crossing(&picture, (Point){distance, 0}, east_arms, ARM);
    paint(&picture, (Rect){0, -1, distance, 1}, '#');
    return picture;
}

TEST(crossings_may_be_3_apart_and_no_less) {
    /* A bend, a tap on this corridor, and the tap from which it starts. */
    static const int west[] = {TO_NORTH, TO_NORTH | TO_WEST, TO_NORTH | TO_SOUTH};
    static const int east[] = {TO_NORTH, TO_SOUTH, TO_NORTH | TO_EAST, TO_SOUTH | TO_EAST};
    for (size_t w = 0; w < LENGTH_OF(west); w++) {
        for (size_t e = 0; e < LENGTH_OF(east); e++) {
            /* At distance 2, arms on one side would be one corridor of width 4. */
            for (Coord distance = west[w] & east[e] ? 3 : 2; distance <= 4; distance++) {
                bool is_safe = costs_less_by(crossings_in_a_row(west[w], east[e], distance),
                                             crossings_in_a_row(west[w], east[e], distance + 4), 2);
                CHECK_THAT(is_safe == (distance >= CROSSING_GAP), "arms %d and %d, %d apart",
                           west[w], east[e], (int)distance);
            }
        }
    }
}

/* A bend at the origin with a stub to the east, and a bend or a corridor east of it. */
static Picture beside_a_stub(bool is_bend, Coord distance) {
    Picture picture = blank_picture();
    paint_crossing(&picture, (Point){0, 0}, TO_WEST | TO_NORTH, ARM);
    if (is_bend)
        paint_crossing(&picture, (Point){distance, 0}, TO_EAST | TO_SOUTH, ARM);
    else
        paint_upright(&picture, distance, ARM + 1);
    return picture;
}

TEST(a_stub_may_come_within_one_block_of_a_stub_but_not_touch_it) {
    CHECK(costs_less_by(beside_a_stub(true, 5), beside_a_stub(true, 12), 0));
    CHECK(!costs_less_by(beside_a_stub(true, 4), beside_a_stub(true, 12), 0));
}

/* Here the costs survive the contact. But the proof of the reduction needs every stub forced. */
TEST(a_stub_that_touches_a_corridor_is_not_forced) {
    for (Coord distance = 3; distance <= 4; distance++) {
        CHECK(costs_less_by(beside_a_stub(false, distance), beside_a_stub(false, 12), 0));
        CHECK_EQUAL(costs_of_picture(beside_a_stub(false, distance)).forced, distance == 4 ? 2 : 1);
    }
}

/* A corridor, and a piece of another one beside it. */
static Picture side_by_side(Coord distance) {
    Picture picture = blank_picture();
    paint_upright(&picture, 0, 5);
    paint(&picture, (Rect){distance - 1, -3, distance + 1, 3}, '#');
    return picture;
}

TEST(corridors_may_run_3_apart_and_no_less) {
    CHECK(costs_less_by(side_by_side(3), side_by_side(12), 0));
    CHECK(!costs_less_by(side_by_side(2), side_by_side(12), 0));
}

/* A junction with a bend in front of one port. */
static Picture bend_before_port(const Gadget *junction, size_t bent, int turn, Coord distance) {
    Picture picture = blank_picture();
    for (size_t at = 0; at < junction->body.count; at++)
        paint(&picture, junction->body.items[at], '#');
    for (size_t at = 0; at < junction->port_count; at++) {
        Port port = junction->ports[at];
        if (at != bent) {
            paint_port(&picture, port.link, port.outward);
            continue;
        }
        paint(&picture, port_corridor(port, distance), '#');
        paint_crossing(&picture, point_moved(port.link, port.outward, distance),
                       1 << compass_reduced(compass_of_step(port.outward) + turn), (Coord)2 * ARM);
    }
    return picture;
}

TEST(a_bend_may_be_2_from_a_link_and_no_less) {
    Kit kit;
    Error error;
    CHECK_OK(kit_load("paper", &kit, &error), error);
    for (size_t kind = 0; kind < kit.junctions.count; kind++) {
        const Gadget *junction = &kit.junctions.items[kind].gadget;
        for (size_t port = 0; port < 3; port += 2) {
            /* The outer wires turn away from the middle one. */
            int turn = port == 0 ? -1 : 1;
            CHECK(costs_less_by(bend_before_port(junction, port, turn, LINK_GAP),
                                bend_before_port(junction, port, turn, LINK_GAP + 4), 2));
        }
        CHECK(!costs_less_by(bend_before_port(junction, 0, -1, LINK_GAP - 1),
                             bend_before_port(junction, 0, -1, LINK_GAP + 3), 2));
    }
    kit_free(&kit);
}
