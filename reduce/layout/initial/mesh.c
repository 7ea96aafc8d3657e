#include "reduce/layout/initial/mesh.h"

#include <assert.h>

#include "base/lists.h"
#include "reduce/layout/compaction/spacing.h"
#include "reduce/layout/compass.h"

/* An edge from its tail, with its face on the left. Along a face, directions are not reduced. */
typedef struct {
    uint32_t tail;
    int direction;
} Step;

typedef ARRAY(Step) StepList;

/* If all rays went forwards, each tooth of a comb would have to be taller than the one before. So
 * every other run of corners is left to a second sweep, over the mirror image. */
typedef enum { SWEEP_EVERY_OTHER_RUN, SWEEP_ALL } Sweep;

enum { RUN_LENGTH = 4 };

uint32_t mesh_add_vertex(Mesh *mesh, Coord x_radius, Coord y_radius) {
    array_push(&mesh->vertices, (MeshVertex){.neighbour = {NO_INDEX, NO_INDEX, NO_INDEX, NO_INDEX},
                                             .radius = {(int32_t)x_radius, (int32_t)y_radius}});
    return (uint32_t)mesh->vertices.count - 1;
}

static uint32_t *neighbour(const Mesh *mesh, uint32_t vertex, int direction) {
    return &mesh->vertices.items[vertex].neighbour[compass_reduced(direction)];
}

static void join(Mesh *mesh, uint32_t from, uint32_t to, int direction) {
    *neighbour(mesh, from, direction) = to;
    *neighbour(mesh, to, direction + 2) = from;
}

void mesh_add_edge(Mesh *mesh, uint32_t from, uint32_t to, int direction) {
    assert(*neighbour(mesh, from, direction) == NO_INDEX);
    join(mesh, from, to, direction);
    array_push(&mesh->edges, (MeshEdge){from, to, compass_reduced(direction)});
}

/* Lists the steps of a face, and returns its left turns: 4, or -4 for the outer face. */
static int trace_face(const Mesh *mesh, Step start, StepList *face) {
    face->count = 0;
    Step step = start;
    do {
        array_push(face, step);
        step = (Step){*neighbour(mesh, step.tail, step.direction), step.direction + 1};
        while (*neighbour(mesh, step.tail, step.direction) == NO_INDEX)
            step.direction--;
    } while (step.tail != start.tail || compass_reduced(step.direction - start.direction) != 0);
    assert(step.direction == start.direction + 4 || step.direction == start.direction - 4);
    return step.direction - start.direction;
}

/* One step of each face, from the vertices that exist now. */
static StepList list_faces(const Mesh *mesh) {
    StepList starts = {0};
    SCRATCH StepList face = {0};
    SCRATCH uint8_t *traced = memory_alloc(mesh->vertices.count, sizeof *traced);
    for (uint32_t vertex = 0; vertex < mesh->vertices.count; vertex++) {
        for (int direction = 0; direction < 4; direction++) {
            if (*neighbour(mesh, vertex, direction) == NO_INDEX || traced[vertex] >> direction & 1)
                continue;
            array_push(&starts, (Step){vertex, direction});
            trace_face(mesh, array_last(&starts), &face);
            for (const Step *step = face.items; step < face.items + face.count; step++)
                traced[step->tail] |= (uint8_t)(1 << compass_reduced(step->direction));
        }
    }
    return starts;
}

/* Makes the outer face an inner one, by a frame at the end of a ray that meets nothing. */
static void add_frame(Mesh *mesh, const StepList *outer) {
    Step extreme = outer->items[0];
    for (size_t at = 0; at < outer->count; at++)
        if (outer->items[at].direction >= extreme.direction)
            extreme = outer->items[at];
    uint32_t foot = mesh_add_vertex(mesh, 0, 0), corner = foot;
    join(mesh, *neighbour(mesh, extreme.tail, extreme.direction), foot, extreme.direction);
    for (int side = 1; side <= 5; side++) {
        uint32_t next = side == 5 ? foot : mesh_add_vertex(mesh, 0, 0);
        join(mesh, corner, next, extreme.direction + side);
        corner = next;
    }
}

/* Extends the edge before a reflex corner to the first later edge that faces it. The walk ends
 * on the edge that has turned farthest left, so that every ray ends within one lap. */
static void cut_into_rectangles(Mesh *mesh, const StepList *face, Sweep sweep, StepList *rays) {
    size_t last = 0;
    for (size_t at = 0; at < face->count; at++)
        if (face->items[at].direction > face->items[last].direction)
            last = at;
    int arriving = face->items[last].direction;
    for (size_t at = last + 1; at <= last + face->count; at++) {
        Step step = face->items[at % face->count];
        step.direction += at < face->count ? 0 : 4;
        for (; arriving > step.direction; arriving--)
            if (sweep == SWEEP_ALL || (at - last) / RUN_LENGTH % 2 == 0)
                array_push(rays, (Step){step.tail, arriving});
        arriving = step.direction;
        while (rays->count > 0 && array_last(rays).direction + 1 == step.direction) {
            Step ray = array_pop(rays);
            uint32_t hit = mesh_add_vertex(mesh, 0, 0);
            join(mesh, hit, *neighbour(mesh, step.tail, step.direction), step.direction);
            join(mesh, step.tail, hit, step.direction);
            join(mesh, ray.tail, hit, ray.direction);
            step.tail = hit;
        }
    }
    assert(rays->count == 0);
}

static void cut_faces(Mesh *mesh, Sweep sweep) {
    SCRATCH StepList starts = list_faces(mesh);
    SCRATCH StepList face = {0};
    SCRATCH StepList rays = {0};
    for (size_t at = 0; at < starts.count; at++) {
        if (trace_face(mesh, starts.items[at], &face) < 0) {
            if (sweep == SWEEP_ALL)
                continue; /* the outside of the frame */
            add_frame(mesh, &face);
            trace_face(mesh, starts.items[at], &face);
        }
        cut_into_rectangles(mesh, &face, sweep, &rays);
    }
}

static void mirror(Mesh *mesh) {
    for (uint32_t vertex = 0; vertex < mesh->vertices.count; vertex++)
        SWAP(*neighbour(mesh, vertex, EAST), *neighbour(mesh, vertex, WEST));
}

/* The segments across one axis. */
typedef struct {
    int axis; /* EAST or NORTH */
    uint32_t *of_vertex;
    CoordList radius;
    Spacing spacing;
} Segments;

/* Also moves each point off its segment, as far as it takes to bring the lanes in line. */
static void find_segments(const Mesh *mesh, Segments *segments, Point *points) {
    for (uint32_t start = 0; start < mesh->vertices.count; start++) {
        if (*neighbour(mesh, start, segments->axis - 1) != NO_INDEX)
            continue;
        uint32_t segment = spacing_add_body(&segments->spacing);
        Coord radius = 0, drift = 0;
        for (uint32_t at = start; at != NO_INDEX; at = *neighbour(mesh, at, segments->axis + 1)) {
            segments->of_vertex[at] = segment;
            const MeshVertex *vertex = &mesh->vertices.items[at];
            drift -= vertex->lane[compass_reduced(segments->axis - 1)];
            points[at] = point_moved(points[at], compass_step(segments->axis), drift);
            radius = coord_max(radius, vertex->radius[segments->axis] + coord_abs(drift));
            drift += vertex->lane[segments->axis + 1];
        }
        array_push(&segments->radius, radius);
    }
}

/* Until the segments have positions, a constraint's slack is minus its length. */
static void keep_apart(Segments *segments, uint32_t low_vertex, uint32_t high_vertex) {
    uint32_t low = segments->of_vertex[low_vertex], high = segments->of_vertex[high_vertex];
    assert(low < segments->radius.count && high < segments->radius.count);
    Coord length = segments->radius.items[low] + segments->radius.items[high] + 1;
    spacing_add_constraint(&segments->spacing, low, high, -length);
}

static void add_constraints(const Mesh *mesh, Segments *segments) {
    int axis = segments->axis;
    for (uint32_t corner = 0; corner < mesh->vertices.count; corner++) {
        uint32_t across = *neighbour(mesh, corner, axis);
        if (across == NO_INDEX || *neighbour(mesh, corner, axis + 1) == NO_INDEX)
            continue;
        while (*neighbour(mesh, across, axis + 1) == NO_INDEX)
            across = *neighbour(mesh, across, axis);
        keep_apart(segments, corner, across);
    }
    for (const MeshEdge *edge = mesh->edges.items; edge < mesh->edges.items + mesh->edges.count;
         edge++) {
        if (edge->direction % 2 != axis)
            continue;
        uint32_t low = edge->direction == axis ? edge->from : edge->to;
        uint32_t high = edge->direction == axis ? edge->to : edge->from;
        keep_apart(segments, low, high);
        spacing_pull(&segments->spacing, segments->of_vertex[low], segments->of_vertex[high], 1);
    }
}

/* Puts each segment as low as its constraints allow, in topological order. */
static Coord *lowest_positions(const Spacing *spacing) {
    size_t count = spacing->forces.count;
    Coord *position = memory_alloc(count, sizeof *position);
    SCRATCH uint32_t *waiting = memory_alloc(count, sizeof *waiting);
    SCOPED(lists_free) Lists lows = {0};
    for (size_t at = 0; at < spacing->constraints.count; at++) {
        waiting[spacing->constraints.items[at].high]++;
        lists_add(&lows, (IndexSpan){&spacing->constraints.items[at].low, 1});
    }
    SCOPED(lists_free) Lists above = lists_transposed(&lows, (uint32_t)count);
    SCRATCH IndexList ready = {0};
    for (uint32_t segment = 0; segment < count; segment++)
        if (waiting[segment] == 0)
            array_push(&ready, segment);
    while (ready.count > 0) {
        IndexSpan next = lists_at(&above, array_pop(&ready));
        for (uint32_t at = 0; at < next.count; at++) {
            Constraint constraint = spacing->constraints.items[next.items[at]];
            position[constraint.high] =
                coord_max(position[constraint.high], position[constraint.low] - constraint.slack);
            if (--waiting[constraint.high] == 0)
                array_push(&ready, constraint.high);
        }
    }
    return position;
}

static void place_along(const Mesh *mesh, int axis, int rounds, Point *points) {
    SCRATCH uint32_t *of_vertex = memory_alloc(mesh->vertices.count, sizeof *of_vertex);
    Segments segments = {.axis = axis, .of_vertex = of_vertex};
    find_segments(mesh, &segments, points);
    add_constraints(mesh, &segments);
    SCRATCH Coord *position = lowest_positions(&segments.spacing);
    for (size_t at = 0; at < segments.spacing.constraints.count; at++) {
        Constraint *constraint = &segments.spacing.constraints.items[at];
        constraint->slack += (int32_t)(position[constraint->high] - position[constraint->low]);
    }
    SCRATCH Coord *shift = spacing_solve(&segments.spacing, rounds);
    for (size_t vertex = 0; vertex < mesh->vertices.count; vertex++) {
        uint32_t segment = of_vertex[vertex];
        points[vertex] =
            point_moved(points[vertex], compass_step(axis), position[segment] + shift[segment]);
    }
    array_free(&segments.radius);
    spacing_free(&segments.spacing);
}

Point *mesh_place(Mesh *mesh, int rounds) {
    cut_faces(mesh, SWEEP_EVERY_OTHER_RUN);
    mirror(mesh);
    cut_faces(mesh, SWEEP_ALL);
    mirror(mesh);
    Point *points = memory_alloc(mesh->vertices.count, sizeof *points);
    place_along(mesh, EAST, rounds, points);
    place_along(mesh, NORTH, rounds, points);
    return points;
}

void mesh_free(Mesh *mesh) {
    array_free(&mesh->vertices);
    array_free(&mesh->edges);
}
