#include "reduce/layout/shape/orthogonal_shape.h"

#include <math.h>

/* Estimates in blocks. */
#define TURN_COST 3.0
#define STRAY_COST 20.0 /* for the square of a dart's angle to the field */

#define UNFIT_COST 1e15

enum { SWEEPS = 2, COLOUR_ROUNDS = 2 };

/* The best variant of a gate for one pattern of colours. */
typedef struct {
    TurnedVariant turned;
    double cost;
} Candidate;

typedef struct {
    const Draft *draft;
    const Plane *plane; /* the draft's */
    double phase;
    Shape *shape;
    Candidate (*candidates)[COLOUR_PATTERNS]; /* by gate */
    Lists feeds; /* by loop: the darts that carry its value into a junction */
} Chooser;

int shape_wire_colour(const Draft *draft, const Shape *shape, uint32_t dart) {
    PlaneDart end = draft->plane.darts[dart];
    bool on_when_true = encode_wire_is_on(draft_parts(draft), end.edge, true);
    bool leaves_gate = end.node >= draft->plane.loop_count && plane_is_source(&draft->plane, dart);
    return shape->true_colour[wire_loop(draft->netlist, end.edge)] ^ !on_when_true ^ leaves_gate;
}

/* The direction in which a dart would need no bend. */
static int straight_direction(const Draft *draft, const Shape *shape, uint32_t dart) {
    PlaneDart end = draft->plane.darts[dart];
    int twist = draft->field.twist[end.edge];
    return shape->direction[end.twin] + (plane_is_source(&draft->plane, dart) ? twist : -twist);
}

int shape_wire_turns(const Draft *draft, const Shape *shape, uint32_t dart) {
    int excess = shape->direction[dart] - straight_direction(draft, shape, dart);
    return plane_is_source(&draft->plane, dart) ? -excess : excess;
}

static double heading_of(const Chooser *chooser, uint32_t dart) {
    return chooser->draft->field.heading[dart] + chooser->phase;
}

static double dart_cost(const Chooser *chooser, uint32_t dart, int direction) {
    double stray = direction - heading_of(chooser, dart);
    int bends = abs(direction - straight_direction(chooser->draft, chooser->shape, dart));
    return TURN_COST * bends + STRAY_COST * stray * stray;
}

static double variant_cost(const Chooser *chooser, TurnedVariant turned, uint32_t first) {
    double cost = (double)chooser->draft->shapes->blocks[turned.variant->kind];
    for (uint32_t index = 0; index < turned.variant->outlet_count; index++) {
        const Outlet *outlet = &turned.variant->outlets[index];
        cost += dart_cost(chooser, first + index, outlet->direction + turned.turns) +
                TURN_COST * abs(outlet->lead);
    }
    return cost;
}

/* The turns that bring a variant just short of the field. */
static int turns_below_field(const Chooser *chooser, const GateVariant *variant, uint32_t first) {
    double lag = 0;
    for (uint32_t index = 0; index < variant->outlet_count; index++)
        lag += heading_of(chooser, first + index) - variant->outlets[index].direction;
    return (int)floor(lag / variant->outlet_count);
}

static Candidate best_candidate(const Chooser *chooser, uint32_t node,
                                const VariantList *variants) {
    uint32_t first = chooser->plane->first[node];
    Candidate best = {.cost = UNFIT_COST};
    for (size_t at = 0; at < variants->count; at++) {
        TurnedVariant turned = {&variants->items[at],
                                turns_below_field(chooser, &variants->items[at], first)};
        for (int tried = 0; tried < 2; tried++, turned.turns++) {
            double cost = variant_cost(chooser, turned, first);
            if (cost < best.cost)
                best = (Candidate){turned, cost};
        }
    }
    return best;
}

static void price_patterns(Chooser *chooser, uint32_t node) {
    const Plane *plane = chooser->plane;
    GateRole role = plane->netlist->gates.items[node - plane->loop_count].role;
    const VariantList *lists =
        chooser->draft->shapes->variants[role][plane_degree(plane, node) - 1];
    for (int pattern = 0; pattern < COLOUR_PATTERNS; pattern++)
        chooser->candidates[node - plane->loop_count][pattern] =
            best_candidate(chooser, node, &lists[pattern]);
}

static Candidate candidate_for_colours(const Chooser *chooser, uint32_t node) {
    const Plane *plane = chooser->plane;
    uint32_t degree = plane_degree(plane, node);
    int colours[GADGET_PORT_LIMIT];
    for (uint32_t index = 0; index < degree; index++)
        colours[index] =
            shape_wire_colour(chooser->draft, chooser->shape, plane->first[node] + index);
    return chooser->candidates[node - plane->loop_count][colour_pattern(colours, degree)];
}

static uint32_t far_node(const Plane *plane, uint32_t dart) {
    return plane->darts[plane->darts[dart].twin].node;
}

static Lists feeds_of_loops(const Plane *plane) {
    SCOPED(lists_free) Lists loop_of_dart = {0};
    for (uint32_t dart = 0; dart < 2 * plane->edge_count; dart++) {
        if (plane_has_role(plane, far_node(plane, dart), GATE_JUNCTION))
            array_push(&loop_of_dart.members, wire_loop(plane->netlist, plane->darts[dart].edge));
        lists_close(&loop_of_dart);
    }
    return lists_transposed(&loop_of_dart, plane->loop_count);
}

static double cost_of_clauses(const Chooser *chooser, uint32_t variable) {
    IndexSpan darts = lists_at(&chooser->feeds, variable);
    double cost = 0;
    for (uint32_t at = 0; at < darts.count; at++)
        cost += candidate_for_colours(chooser, far_node(chooser->plane, darts.items[at])).cost;
    return cost;
}

/* A loop's true colour is free, and decides which literal of each of its clauses is the odd one. */
static void settle_colour(Chooser *chooser, uint32_t variable) {
    double cost = cost_of_clauses(chooser, variable);
    chooser->shape->true_colour[variable] ^= 1;
    if (cost_of_clauses(chooser, variable) >= cost)
        chooser->shape->true_colour[variable] ^= 1;
}

static bool choose_gate(Chooser *chooser, uint32_t node) {
    const Plane *plane = chooser->plane;
    /* Forks and crossovers adjoin each other, so each is priced after its neighbours have turned.
     */
    if (!plane_has_role(plane, node, GATE_JUNCTION))
        price_patterns(chooser, node);
    TurnedVariant turned = candidate_for_colours(chooser, node).turned;
    if (!turned.variant)
        return false;
    chooser->shape->gates[node - plane->loop_count] = turned;
    for (uint32_t index = 0; index < turned.variant->outlet_count; index++)
        chooser->shape->direction[plane->first[node] + index] =
            turned.variant->outlets[index].direction + turned.turns;
    return true;
}

/* Moves a tap round a corner of its loop if that is cheaper and passes no other tap. */
static void settle_tap(Chooser *chooser, uint32_t dart) {
    const Plane *plane = chooser->plane;
    int *direction = chooser->shape->direction;
    uint32_t previous = plane->darts[dart].previous, next = plane->darts[dart].next;
    int lowest = direction[previous] - (previous >= dart ? 4 : 0);
    int highest = direction[next] + (next <= dart ? 4 : 0);
    for (int change = -1; change <= 1; change += 2) {
        int moved = direction[dart] + change;
        if (lowest <= moved && moved <= highest &&
            dart_cost(chooser, dart, moved) < dart_cost(chooser, dart, direction[dart]))
            direction[dart] = moved;
    }
}

static bool sweep_once(Chooser *chooser) {
    const Plane *plane = chooser->plane;
    for (uint32_t node = plane->loop_count; node < plane->node_count; node++)
        if (plane_has_role(plane, node, GATE_JUNCTION))
            price_patterns(chooser, node);
    for (int round = 0; round < COLOUR_ROUNDS; round++)
        for (uint32_t variable = 0; variable < plane->loop_count; variable++)
            settle_colour(chooser, variable);
    for (uint32_t node = plane->loop_count; node < plane->node_count; node++)
        if (!choose_gate(chooser, node))
            return false;
    for (uint32_t dart = 0; dart < plane->first[plane->loop_count]; dart++)
        settle_tap(chooser, dart);
    return true;
}

bool shape_choose(const Draft *draft, double phase, Shape *shape, Error *error) {
    const Plane *plane = &draft->plane;
    size_t gates = draft->netlist->gates.count;
    *shape = (Shape){memory_alloc(2 * (size_t)plane->edge_count, sizeof *shape->direction),
                     memory_alloc(plane->loop_count, sizeof *shape->true_colour),
                     memory_alloc(gates, sizeof *shape->gates)};
    SCRATCH Candidate(*candidates)[COLOUR_PATTERNS] = memory_alloc(gates, sizeof *candidates);
    SCOPED(lists_free) Lists feeds = feeds_of_loops(plane);
    Chooser chooser = {draft, plane, phase, shape, candidates, feeds};
    for (uint32_t dart = 0; dart < 2 * plane->edge_count; dart++)
        shape->direction[dart] = (int)floor(heading_of(&chooser, dart) + 0.5);
    for (int sweep = 0; sweep < SWEEPS; sweep++)
        if (!sweep_once(&chooser))
            return error_set(
                error, STATUS_BAD_INPUT,
                "no junction of the kit %s has room for the wires of a clause: ports on one "
                "side must be at least 4 apart, and straight corridors must not meet",
                draft->shapes->kit->name);
    return true;
}

void shape_free(Shape *shape) {
    memory_free(shape->direction);
    memory_free(shape->true_colour);
    memory_free(shape->gates);
}
