/* A first legal layout of a shape, in which every loop is a rectangle. */
#include "reduce/layout/shape/orthogonal_shape.h"

#include <stdlib.h>

#include "base/union_find.h"
#include "reduce/layout/compass.h"
#include "reduce/layout/initial/mesh.h"

/* Room round a gate for a move by 1, and for a crossing in line with a port. */
enum { GATE_MARGIN = 2 };

/* The mesh vertices of a wire: its tap or the gate where it starts, then its bends in a row. */
typedef struct {
    uint32_t start, first_bend, bend_count;
    bool jogs; /* it would be straight, but no straight wire has the right length */
} Route;

/* Mesh vertex g is gate g, and the four corners of each loop follow. The corner with index s
 * starts side s, anticlockwise. */
typedef struct {
    Draft *draft;
    const Plane *plane; /* the draft's */
    const Shape *shape;
    Route *routes; /* by the dart where it starts */
    /* By gate, its x modulo 2; by corner, the same for the line of its side. */
    int *parity;
    Mesh mesh;
    Point *points;
} InitialLayout;

static uint32_t corner_vertex(const InitialLayout *initial, uint32_t variable, int side) {
    return (uint32_t)initial->draft->netlist->gates.count + 4 * variable +
           (uint32_t)compass_reduced(side);
}

static uint32_t gate_of(const InitialLayout *initial, uint32_t gate_dart) {
    return initial->plane->darts[gate_dart].node - initial->plane->loop_count;
}

/* The outlet of a gate's dart, turned but not shifted. */
static Outlet outlet_of(const InitialLayout *initial, uint32_t gate_dart) {
    const Plane *plane = initial->plane;
    TurnedVariant turned = initial->shape->gates[gate_of(initial, gate_dart)];
    uint32_t index = gate_dart - plane->first[plane->darts[gate_dart].node];
    Outlet outlet = turned.variant->outlets[index];
    Pose turn = {.turns = compass_reduced(turned.turns)};
    outlet.link = pose_point(turn, outlet.link);
    outlet.corner = pose_point(turn, outlet.corner);
    outlet.direction += turn.turns;
    outlet.colour ^= turn.turns % 2;
    return outlet;
}

static Rect turned_hull(TurnedVariant turned) {
    return pose_rect((Pose){.turns = compass_reduced(turned.turns)}, turned.variant->hull);
}

/* What x + y of a gate's shift must be, modulo 2, for its ports to have their colours. */
static int shift_colour(const InitialLayout *initial, uint32_t gate_dart) {
    return outlet_of(initial, gate_dart).colour ^
           shape_wire_colour(initial->draft, initial->shape, gate_dart);
}

/* The coordinate of a point across a direction. */
static Coord across(Point point, int direction) {
    return compass_is_vertical(direction) ? point.x : point.y;
}

/* The line on which a wire leaves a gate, modulo 2, if the x of the gate's shift is even. */
static int line_parity(const InitialLayout *initial, uint32_t gate_dart) {
    Outlet outlet = outlet_of(initial, gate_dart);
    int shift = compass_is_vertical(outlet.direction) ? 0 : shift_colour(initial, gate_dart);
    return (int)(across(outlet.corner, outlet.direction) & 1) ^ shift;
}

/* Two vertices, and whether their parities must differ. */
typedef struct {
    uint32_t gate, source;
    int difference;
} Tie;

/* A straight wire from a tap has an odd length, which ties its gate to a side of the loop. One from
 * a gate ties the two, since its ends lie on one line. */
static Tie tie_of_wire(const InitialLayout *initial, uint32_t dart) {
    PlaneDart start = initial->plane->darts[dart];
    uint32_t gate = gate_of(initial, start.twin);
    if (!wire_has_tap(initial->draft->netlist, start.edge))
        return (Tie){gate, gate_of(initial, dart),
                     line_parity(initial, dart) ^ line_parity(initial, start.twin)};
    int side = initial->shape->direction[dart];
    int difference = (int)((compass_advance(outlet_of(initial, start.twin).link, side) + 1) & 1) ^
                     (compass_is_vertical(side) ? shift_colour(initial, start.twin) : 0);
    return (Tie){gate, corner_vertex(initial, start.node, side), difference};
}

/* In the sets, member 2v + p stands for "vertex v has parity p", and a tie joins the claims that
 * go together. A wire that closes a cycle of ties with the wrong parity gets a jog. */
static void choose_parities(InitialLayout *initial) {
    const Plane *plane = initial->plane;
    uint32_t count = corner_vertex(initial, plane->loop_count, 0);
    SCRATCH uint32_t *parents = union_find_singletons(2 * (size_t)count);
    for (uint32_t dart = 0; dart < 2 * plane->edge_count; dart++) {
        if (!plane_is_source(plane, dart) ||
            shape_wire_turns(initial->draft, initial->shape, dart) != 0)
            continue;
        /* A tap can move along its side to suit a lead. */
        if (dart < plane->first[plane->loop_count] &&
            outlet_of(initial, plane->darts[dart].twin).lead != 0)
            continue;
        Tie tie = tie_of_wire(initial, dart);
        uint32_t gate = union_find_leader(parents, 2 * tie.gate);
        uint32_t source = union_find_leader(parents, 2 * tie.source + (uint32_t)tie.difference);
        initial->routes[dart].jogs = gate == (source ^ 1);
        if (!initial->routes[dart].jogs) {
            parents[gate] = source;
            parents[gate ^ 1] = source ^ 1;
        }
    }
    initial->parity = memory_alloc(count, sizeof *initial->parity);
    for (uint32_t vertex = 0; vertex < count; vertex++)
        initial->parity[vertex] = (int)(union_find_leader(parents, 2 * vertex) % 2);
}

static uint32_t add_crossing(InitialLayout *initial) {
    return mesh_add_vertex(&initial->mesh, CROSSING_RADIUS, CROSSING_RADIUS);
}

static void mesh_loop(InitialLayout *initial, uint32_t variable) {
    const Plane *plane = initial->plane;
    const int *direction = initial->shape->direction;
    uint32_t first = plane->first[variable], start = add_crossing(initial), previous = start;
    int side = direction[first];
    initial->routes[first].start = start;
    for (uint32_t dart = first + 1; dart <= plane->first[variable + 1]; dart++) {
        bool closes = dart == plane->first[variable + 1];
        for (; side < (closes ? direction[first] + 4 : direction[dart]); side++) {
            uint32_t corner = corner_vertex(initial, variable, side + 1);
            mesh_add_edge(&initial->mesh, previous, corner, side + 1);
            previous = corner;
        }
        uint32_t tap = closes ? start : add_crossing(initial);
        mesh_add_edge(&initial->mesh, previous, tap, side + 1);
        previous = tap;
        if (!closes)
            initial->routes[dart].start = tap;
    }
}

/* The mesh vertex of a gate is the middle of its hull. */
static Point hull_middle(TurnedVariant turned) {
    Rect hull = turned_hull(turned);
    return (Point){(hull.x0 + hull.x1) / 2, (hull.y0 + hull.y1) / 2};
}

static void set_lane(InitialLayout *initial, uint32_t gate_dart) {
    uint32_t gate = gate_of(initial, gate_dart);
    Outlet outlet = outlet_of(initial, gate_dart);
    Point offset = point_moved(outlet.corner, hull_middle(initial->shape->gates[gate]), -1);
    initial->mesh.vertices.items[gate].lane[compass_reduced(outlet.direction)] =
        (int8_t)across(offset, outlet.direction);
}

static void mesh_wire(InitialLayout *initial, uint32_t dart) {
    Route *route = &initial->routes[dart];
    int turns = shape_wire_turns(initial->draft, initial->shape, dart);
    int direction = initial->shape->direction[dart];
    route->first_bend = (uint32_t)initial->mesh.vertices.count;
    route->bend_count = route->jogs ? 2 : (uint32_t)abs(turns);
    if (dart >= initial->plane->first[initial->plane->loop_count]) {
        route->start = gate_of(initial, dart);
        if (route->bend_count == 0) {
            set_lane(initial, dart);
            set_lane(initial, initial->plane->darts[dart].twin);
        }
    }
    uint32_t previous = route->start;
    for (uint32_t index = 0; index < route->bend_count; index++) {
        uint32_t bend = add_crossing(initial);
        mesh_add_edge(&initial->mesh, previous, bend, direction);
        bool turns_left = route->jogs ? index == 0 : turns > 0;
        direction += turns_left ? 1 : -1;
        previous = bend;
    }
    uint32_t gate = gate_of(initial, initial->plane->darts[dart].twin);
    mesh_add_edge(&initial->mesh, previous, gate, direction);
}

static void build_mesh(InitialLayout *initial) {
    const Plane *plane = initial->plane;
    for (size_t gate = 0; gate < initial->draft->netlist->gates.count; gate++) {
        Rect hull = turned_hull(initial->shape->gates[gate]);
        mesh_add_vertex(&initial->mesh, (hull.x1 - hull.x0 + 1) / 2 + GATE_MARGIN,
                        (hull.y1 - hull.y0 + 1) / 2 + GATE_MARGIN);
    }
    for (uint32_t corner = 0; corner < 4 * plane->loop_count; corner++)
        add_crossing(initial);
    for (uint32_t variable = 0; variable < plane->loop_count; variable++)
        mesh_loop(initial, variable);
    for (uint32_t dart = 0; dart < 2 * plane->edge_count; dart++)
        if (plane_is_source(plane, dart))
            mesh_wire(initial, dart);
}

static Coord with_parity(Coord value, int parity) {
    return value + ((value ^ parity) & 1);
}

static void draw_gate(InitialLayout *initial, uint32_t gate) {
    const Plane *plane = initial->plane;
    TurnedVariant turned = initial->shape->gates[gate];
    Point shift = point_moved(initial->points[gate], hull_middle(turned), -1);
    int parity = initial->parity[gate];
    int colour = shift_colour(initial, plane->first[plane->loop_count + gate]);
    Pose pose = {.mirrored = turned.variant->mirrored, .turns = compass_reduced(turned.turns)};
    pose.shift = (Point){with_parity(shift.x, parity), with_parity(shift.y, parity ^ colour)};
    array_push(&initial->draft->layout.gates, (Placement){turned.variant->kind, pose});
}

/* The x of a loop's east or west side, or the y of its north or south side. */
static Coord side_line(const InitialLayout *initial, uint32_t variable, int side) {
    uint32_t corner = corner_vertex(initial, variable, side);
    Point point = initial->points[corner];
    return with_parity(compass_is_vertical(side) ? point.y : point.x, initial->parity[corner]);
}

static void draw_loop(InitialLayout *initial, uint32_t variable) {
    Layout *layout = &initial->draft->layout;
    Rect box = {side_line(initial, variable, WEST), side_line(initial, variable, SOUTH),
                side_line(initial, variable, EAST), side_line(initial, variable, NORTH)};
    array_push(&layout->loops,
               (Loop){path_round_box(&layout->points, box), initial->shape->true_colour[variable]});
}

static void move_onto_line(Point *point, Point on_line, int direction) {
    if (compass_is_vertical(direction))
        point->x = on_line.x;
    else
        point->y = on_line.y;
}

/* Puts a wire's first point on the side of its loop, where its root has the right colour. */
static void start_at_tap(const InitialLayout *initial, uint32_t dart, Point *points) {
    int side = initial->shape->direction[dart];
    Coord line = side_line(initial, initial->plane->darts[dart].node, side);
    move_onto_line(&points[0], (Point){line, line}, side + 1);
    Point step = compass_step(side);
    /* choose_parities saw to straight wires, so only one with a bend moves. */
    if (corridor_colour(point_moved(points[0], step, 1), step) !=
        shape_wire_colour(initial->draft, initial->shape, dart))
        for (int index = 0; index < 2; index++)
            points[index] = point_moved(points[index], compass_step(side + 1), 1);
}

static void draw_wire(InitialLayout *initial, uint32_t dart) {
    Layout *layout = &initial->draft->layout;
    PlaneDart start = initial->plane->darts[dart];
    Route route = initial->routes[dart];
    Outlet outlet = outlet_of(initial, start.twin);
    Point shift = layout->gates.items[gate_of(initial, start.twin)].pose.shift;
    size_t first = layout->points.count;
    array_push(&layout->points, initial->points[route.start]);
    for (uint32_t index = 0; index < route.bend_count; index++)
        array_push(&layout->points, initial->points[route.first_bend + index]);
    Point corner = point_moved(outlet.corner, shift, 1);
    move_onto_line(&array_last(&layout->points), corner, outlet.direction);
    array_push(&layout->points, corner);
    if (outlet.lead != 0)
        array_push(&layout->points, point_moved(outlet.link, shift, 1));
    Wire *wire = &layout->wires.items[start.edge];
    *wire = (Wire){.path = {first, layout->points.count - first}, .port = outlet.port};

    Point *points = layout->points.items + first;
    if (wire_has_tap(initial->draft->netlist, start.edge)) {
        start_at_tap(initial, dart, points);
    } else {
        Outlet source = outlet_of(initial, dart);
        wire->source_port = source.port;
        points[0] = point_moved(source.link, layout->gates.items[route.start].pose.shift, 1);
        move_onto_line(&points[1], points[0], source.direction);
    }
}

void initial_layout_of_shape(Draft *draft, const Shape *shape) {
    layout_free(&draft->layout);
    const Plane *plane = &draft->plane;
    SCRATCH Route *routes = memory_alloc(2 * (size_t)plane->edge_count, sizeof *routes);
    InitialLayout initial = {.draft = draft, .plane = plane, .shape = shape, .routes = routes};
    choose_parities(&initial);
    build_mesh(&initial);
    initial.points = mesh_place(&initial.mesh, draft->effort.rounds / 2);
    mesh_free(&initial.mesh);
    for (uint32_t gate = 0; gate < draft->netlist->gates.count; gate++)
        draw_gate(&initial, gate);
    for (uint32_t variable = 0; variable < plane->loop_count; variable++)
        draw_loop(&initial, variable);
    array_reserve(&draft->layout.wires, plane->edge_count);
    draft->layout.wires.count = plane->edge_count;
    for (uint32_t dart = 0; dart < 2 * plane->edge_count; dart++)
        if (plane_is_source(plane, dart))
            draw_wire(&initial, dart);
    memory_free(initial.parity);
    memory_free(initial.points);
}
