#include "reduce/layout/initial/initial_layout.h"

#include <assert.h>
#include <stdlib.h>

#include "base/union_find.h"
#include "reduce/corridor.h"
#include "reduce/layout/compass.h"
#include "reduce/layout/initial/mesh.h"

/* Room round a junction for a move by 1, and for a crossing in line with a port. */
enum { JUNCTION_MARGIN = 2 };

/* The mesh vertices of a wire: its tap, then its bends in a row. */
typedef struct {
    uint32_t tap, first_bend, bend_count;
    bool jogs; /* it would be straight, but no straight wire has the right length */
} Route;

/* Mesh vertex c is clause c, and the four corners of each loop follow. The corner with index s
 * starts side s, anticlockwise. */
typedef struct {
    Draft *draft;
    const Plane *plane; /* the draft's */
    const Shape *shape;
    Route *routes; /* by variable dart */
    /* By junction, its x modulo 2; by corner, the same for the line of its side. */
    int *parity;
    Mesh mesh;
    Point *points;
} InitialLayout;

static uint32_t corner_vertex(const InitialLayout *initial, uint32_t variable, int side) {
    return (uint32_t)initial->draft->formula->clauses.count + 4 * variable +
           (uint32_t)compass_reduced(side);
}

static uint32_t clause_of(const InitialLayout *initial, uint32_t clause_dart) {
    return initial->plane->darts[clause_dart].node - initial->plane->variable_count;
}

/* The outlet of a clause's dart, turned but not shifted. */
static Outlet outlet_of(const InitialLayout *initial, uint32_t clause_dart) {
    const Plane *plane = initial->plane;
    TurnedVariant turned = initial->shape->junctions[clause_of(initial, clause_dart)];
    uint32_t index = clause_dart - plane->first[plane->darts[clause_dart].node];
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

/* What x + y of a junction's shift must be, modulo 2, for its ports to have their colours. */
static int shift_colour(const InitialLayout *initial, uint32_t clause_dart) {
    return outlet_of(initial, clause_dart).colour ^
           shape_wire_colour(initial->draft, initial->shape, clause_dart);
}

/* Union-find, in which parity[v] is relative to parent[v]. Returns the root, and makes it the
 * parent. */
static uint32_t find_root(uint32_t *parent, int *parity, uint32_t vertex) {
    uint32_t root = vertex;
    int total = 0;
    for (; parent[root] != root; root = parent[root])
        total ^= parity[root];
    while (vertex != root) {
        uint32_t next = parent[vertex];
        int own = parity[vertex];
        parent[vertex] = root;
        parity[vertex] = total;
        total ^= own;
        vertex = next;
    }
    return root;
}

/* A straight wire has an odd length, which ties its junction to a side of its loop. A wire that
 * closes a cycle of such ties with the wrong parity gets a jog. */
static void choose_parities(InitialLayout *initial) {
    const Plane *plane = initial->plane;
    uint32_t count = corner_vertex(initial, plane->variable_count, 0);
    SCRATCH uint32_t *parent = union_find_singletons(count);
    int *parity = initial->parity = memory_alloc(count, sizeof *parity);
    for (uint32_t dart = 0; dart < plane->edge_count; dart++) {
        uint32_t twin = plane->darts[dart].twin;
        Outlet outlet = outlet_of(initial, twin);
        if (outlet.lead != 0 || shape_wire_turns(initial->draft, initial->shape, dart) != 0)
            continue;
        int side = initial->shape->direction[dart];
        uint32_t junction = clause_of(initial, twin);
        uint32_t line = corner_vertex(initial, plane->darts[dart].node, side);
        int difference = (int)((compass_advance(outlet.link, side) + 1) & 1) ^
                         (compass_is_vertical(side) ? shift_colour(initial, twin) : 0);
        uint32_t junction_root = find_root(parent, parity, junction);
        uint32_t line_root = find_root(parent, parity, line);
        difference ^= parity[junction] ^ parity[line];
        if (junction_root == line_root) {
            initial->routes[dart].jogs = difference != 0;
        } else {
            parent[junction_root] = line_root;
            parity[junction_root] = difference;
        }
    }
    for (uint32_t vertex = 0; vertex < count; vertex++)
        find_root(parent, parity, vertex);
}

static uint32_t add_crossing(InitialLayout *initial) {
    return mesh_add_vertex(&initial->mesh, CROSSING_RADIUS, CROSSING_RADIUS);
}

static void mesh_loop(InitialLayout *initial, uint32_t variable) {
    const Plane *plane = initial->plane;
    const int *direction = initial->shape->direction;
    uint32_t first = plane->first[variable], start = add_crossing(initial), previous = start;
    int side = direction[first];
    initial->routes[first].tap = start;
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
            initial->routes[dart].tap = tap;
    }
}

static void mesh_wire(InitialLayout *initial, uint32_t dart) {
    Route *route = &initial->routes[dart];
    int turns = shape_wire_turns(initial->draft, initial->shape, dart);
    int direction = initial->shape->direction[dart];
    route->first_bend = (uint32_t)initial->mesh.vertices.count;
    route->bend_count = route->jogs ? 2 : (uint32_t)abs(turns);
    uint32_t previous = route->tap;
    for (uint32_t index = 0; index < route->bend_count; index++) {
        uint32_t bend = add_crossing(initial);
        mesh_add_edge(&initial->mesh, previous, bend, direction);
        bool turns_left = route->jogs ? index == 0 : turns > 0;
        direction += turns_left ? 1 : -1;
        previous = bend;
    }
    uint32_t junction = clause_of(initial, initial->plane->darts[dart].twin);
    mesh_add_edge(&initial->mesh, previous, junction, direction);
}

static void build_mesh(InitialLayout *initial) {
    const Plane *plane = initial->plane;
    for (size_t clause = 0; clause < initial->draft->formula->clauses.count; clause++) {
        Rect hull = turned_hull(initial->shape->junctions[clause]);
        mesh_add_vertex(&initial->mesh, (hull.x1 - hull.x0 + 1) / 2 + JUNCTION_MARGIN,
                        (hull.y1 - hull.y0 + 1) / 2 + JUNCTION_MARGIN);
    }
    for (uint32_t corner = 0; corner < 4 * plane->variable_count; corner++)
        add_crossing(initial);
    for (uint32_t variable = 0; variable < plane->variable_count; variable++)
        mesh_loop(initial, variable);
    for (uint32_t dart = 0; dart < plane->edge_count; dart++)
        mesh_wire(initial, dart);
}

static Coord with_parity(Coord value, int parity) {
    return value + ((value ^ parity) & 1);
}

static void draw_junction(InitialLayout *initial, uint32_t clause) {
    const Plane *plane = initial->plane;
    TurnedVariant turned = initial->shape->junctions[clause];
    Rect hull = turned_hull(turned);
    Point centre = initial->points[clause];
    int parity = initial->parity[clause];
    int colour = shift_colour(initial, plane->first[plane->variable_count + clause]);
    Pose pose = {.mirrored = turned.variant->mirrored, .turns = compass_reduced(turned.turns)};
    pose.shift = (Point){with_parity(centre.x - (hull.x0 + hull.x1) / 2, parity),
                         with_parity(centre.y - (hull.y0 + hull.y1) / 2, parity ^ colour)};
    array_push(&initial->draft->layout.junctions, (Junction){turned.variant->kind, pose});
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

static void draw_wire(InitialLayout *initial, uint32_t dart) {
    Layout *layout = &initial->draft->layout;
    PlaneDart end = initial->plane->darts[dart];
    Route route = initial->routes[dart];
    Outlet outlet = outlet_of(initial, end.twin);
    Point shift = layout->junctions.items[clause_of(initial, end.twin)].pose.shift;
    size_t first = layout->points.count;
    array_push(&layout->points, initial->points[route.tap]);
    for (uint32_t index = 0; index < route.bend_count; index++)
        array_push(&layout->points, initial->points[route.first_bend + index]);
    Point corner = point_moved(outlet.corner, shift, 1), *before = &array_last(&layout->points);
    if (compass_is_vertical(outlet.direction))
        before->x = corner.x;
    else
        before->y = corner.y;
    array_push(&layout->points, corner);
    if (outlet.lead != 0)
        array_push(&layout->points, point_moved(outlet.link, shift, 1));
    layout->wires.items[end.edge] = (Wire){{first, layout->points.count - first}, outlet.port};

    int side = initial->shape->direction[dart];
    Point *points = layout->points.items + first, step = compass_step(side);
    *(compass_is_vertical(side) ? &points[0].y : &points[0].x) = side_line(initial, end.node, side);
    int colour = shape_wire_colour(initial->draft, initial->shape, dart);
    if (corridor_colour(point_moved(points[0], step, 1), step) != colour) {
        /* choose_parities saw to straight wires. */
        assert(route.bend_count > 0 || outlet.lead != 0);
        for (int index = 0; index < 2; index++)
            points[index] = point_moved(points[index], compass_step(side + 1), 1);
    }
}

void initial_layout_of_shape(Draft *draft, const Shape *shape) {
    layout_free(&draft->layout);
    const Plane *plane = &draft->plane;
    InitialLayout initial = {.draft = draft, .plane = plane, .shape = shape};
    initial.routes = memory_alloc(plane->edge_count, sizeof *initial.routes);
    choose_parities(&initial);
    build_mesh(&initial);
    initial.points = mesh_place(&initial.mesh, draft->effort.rounds / 2);
    mesh_free(&initial.mesh);
    for (uint32_t clause = 0; clause < draft->formula->clauses.count; clause++)
        draw_junction(&initial, clause);
    for (uint32_t variable = 0; variable < plane->variable_count; variable++)
        draw_loop(&initial, variable);
    array_reserve(&draft->layout.wires, plane->edge_count);
    draft->layout.wires.count = plane->edge_count;
    for (uint32_t dart = 0; dart < plane->edge_count; dart++)
        draw_wire(&initial, dart);
    memory_free(initial.routes);
    memory_free(initial.parity);
    memory_free(initial.points);
}
