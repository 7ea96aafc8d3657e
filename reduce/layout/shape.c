#include "reduce/layout/shape.h"

#include <math.h>
#include <stdlib.h>

/* Estimates in blocks. */
#define BEND_COST 10.0
#define STRAY_COST 20.0 /* for the square of a dart's angle to the field */

enum { SWEEPS = 3 };

typedef struct {
    Brief brief;
    double phase;
    Shape *shape;
} Chooser;

int shape_wire_colour(Brief brief, const Shape *shape, uint32_t dart) {
    int literal = brief.formula->literals.items[brief.plane->darts[dart].edge];
    bool on_when_true = (literal > 0) != brief.kit->negated;
    return shape->true_colour[abs(literal) - 1] ^ !on_when_true;
}

/* The direction in which a dart would need no bend. */
static int straight_direction(Brief brief, const Shape *shape, uint32_t dart) {
    Dart end = brief.plane->darts[dart];
    int twist = brief.field->twist[end.edge];
    return shape->direction[end.twin] + (dart < brief.plane->edge_count ? twist : -twist);
}

int shape_wire_turns(Brief brief, const Shape *shape, uint32_t dart) {
    int excess = shape->direction[dart] - straight_direction(brief, shape, dart);
    return dart < brief.plane->edge_count ? -excess : excess;
}

static double heading_of(const Chooser *chooser, uint32_t dart) {
    return chooser->brief.field->heading[dart] + chooser->phase;
}

static double dart_cost(const Chooser *chooser, uint32_t dart, int direction) {
    double stray = direction - heading_of(chooser, dart);
    int bends = abs(direction - straight_direction(chooser->brief, chooser->shape, dart));
    return BEND_COST * bends + STRAY_COST * stray * stray;
}

static int seat_direction(Seat seat, uint32_t index) {
    uint32_t outlet = index + seat.offset, count = seat.fitting->outlet_count;
    return seat.fitting->outlets[outlet % count].direction + seat.turns + (outlet < count ? 0 : 4);
}

static bool seat_matches_colours(const Chooser *chooser, Seat seat, uint32_t first) {
    uint32_t count = seat.fitting->outlet_count;
    int mismatches = 0;
    for (uint32_t index = 0; index < count; index++)
        mismatches += seat.fitting->outlets[(index + seat.offset) % count].colour ^
                      shape_wire_colour(chooser->brief, chooser->shape, first + index);
    return mismatches == 0 || mismatches == (int)count;
}

static double seat_cost(const Chooser *chooser, Seat seat, uint32_t first) {
    double cost = (double)seat.fitting->blocks;
    for (uint32_t index = 0; index < seat.fitting->outlet_count; index++)
        cost += dart_cost(chooser, first + index, seat_direction(seat, index)) +
                BEND_COST * abs(seat.fitting->outlets[index].lead);
    return cost;
}

/* The turns that bring a seat just short of the field. */
static int turns_below_field(const Chooser *chooser, Seat seat, uint32_t first) {
    double lag = 0;
    for (uint32_t index = 0; index < seat.fitting->outlet_count; index++)
        lag += heading_of(chooser, first + index) - seat_direction(seat, index);
    return (int)floor(lag / seat.fitting->outlet_count);
}

static bool seat_clause(Chooser *chooser, uint32_t node) {
    const Plane *plane = chooser->brief.plane;
    const FittingList *fittings = chooser->brief.fittings;
    uint32_t first = plane->first[node], degree = plane_degree(plane, node);
    Seat best = {0};
    double best_cost = INFINITY;
    for (size_t at = 0; at < fittings->count; at++) {
        for (uint32_t offset = 0; offset < degree; offset++) {
            Seat seat = {&fittings->items[at], offset, 0};
            if (seat.fitting->outlet_count != degree || !seat_matches_colours(chooser, seat, first))
                continue;
            seat.turns = turns_below_field(chooser, seat, first);
            for (int tried = 0; tried < 2; tried++, seat.turns++) {
                double cost = seat_cost(chooser, seat, first);
                if (cost < best_cost) {
                    best = seat;
                    best_cost = cost;
                }
            }
        }
    }
    if (!best.fitting)
        return false;
    chooser->shape->seats[node - plane->variable_count] = best;
    for (uint32_t index = 0; index < degree; index++)
        chooser->shape->direction[first + index] = seat_direction(best, index);
    return true;
}

/* Moves a tap round a corner of its loop if that is cheaper and passes no other tap. */
static void settle_tap(Chooser *chooser, uint32_t dart) {
    const Plane *plane = chooser->brief.plane;
    int *direction = chooser->shape->direction;
    uint32_t previous = plane_previous(plane, dart), next = plane_next(plane, dart);
    int lowest = direction[previous] - (previous >= dart ? 4 : 0);
    int highest = direction[next] + (next <= dart ? 4 : 0);
    for (int change = -1; change <= 1; change += 2) {
        int moved = direction[dart] + change;
        if (lowest <= moved && moved <= highest &&
            dart_cost(chooser, dart, moved) < dart_cost(chooser, dart, direction[dart]))
            direction[dart] = moved;
    }
}

bool shape_choose(Brief brief, double phase, Shape *shape, Error *error) {
    const Plane *plane = brief.plane;
    *shape = (Shape){memory_alloc(2 * (size_t)plane->edge_count, sizeof *shape->direction),
                     memory_alloc(plane->variable_count, sizeof *shape->true_colour),
                     memory_alloc(brief.formula->clauses.count, sizeof *shape->seats)};
    Chooser chooser = {brief, phase, shape};
    for (uint32_t dart = 0; dart < plane->edge_count; dart++)
        shape->direction[dart] = (int)floor(heading_of(&chooser, dart) + 0.5);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
        for (uint32_t node = plane->variable_count; node < plane->node_count; node++) {
            if (seat_clause(&chooser, node))
                continue;
            shape_free(shape);
            return error_set(error, STATUS_BAD_INPUT,
                             "no junction of the kit %s has room for the wires of a clause: ports "
                             "on one side must be at least 4 apart, and corridors that leave "
                             "straight must not meet",
                             brief.kit->name);
        }
        for (uint32_t dart = 0; dart < plane->edge_count; dart++)
            settle_tap(&chooser, dart);
    }
    return true;
}

void shape_free(Shape *shape) {
    memory_free(shape->direction);
    memory_free(shape->true_colour);
    memory_free(shape->seats);
}
