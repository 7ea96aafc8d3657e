#include "reduce/layout/field.h"

enum { ITERATION_LIMIT = 400 };

/* The corner after a dart. It wants the direction of edge `to` to exceed that of edge `from` by
 * `rest`. An edge's direction is the heading of its variable's dart. */
typedef struct {
    uint32_t from, to;
    double rest, stiffness;
} Spring;

static bool is_last_dart(const Plane *plane, uint32_t dart) {
    return plane_next(plane, dart) <= dart;
}

/* The left turns that a face lacks if all headings are 0. */
static int missing_turns(const Plane *plane, const int *twist, uint32_t face) {
    int missing = face == plane->outer_face ? -4 : 4;
    uint32_t dart = plane->face_darts.items[face];
    for (uint32_t step = 0; step < plane->face_sizes.items[face]; step++) {
        int turns = twist[plane->darts[dart].edge];
        missing -=
            (is_last_dart(plane, dart) ? -2 : 2) + (dart < plane->edge_count ? turns : -turns);
        dart = plane_next_in_face(plane, dart);
    }
    return missing;
}

/* Each face passes what it lacks to its parent in a spanning tree of the faces. */
static int *compute_twists(const Plane *plane) {
    int *twist = memory_alloc(plane->edge_count, sizeof *twist);
    for (uint32_t edge = 0; edge < plane->edge_count; edge++)
        twist[edge] = 2;
    bool *reached = memory_alloc(plane->face_darts.count, sizeof *reached);
    IndexList entries = {0};
    array_push(&entries, plane->face_darts.items[plane->outer_face]);
    reached[plane->outer_face] = true;
    for (size_t next = 0; next < entries.count; next++) {
        uint32_t dart = entries.items[next];
        do {
            uint32_t twin = plane->darts[dart].twin;
            if (!reached[plane->darts[twin].face])
                array_push(&entries, twin);
            reached[plane->darts[twin].face] = true;
            dart = plane_next_in_face(plane, dart);
        } while (dart != entries.items[next]);
    }
    while (entries.count > 1) {
        uint32_t dart = array_pop(&entries);
        int missing = missing_turns(plane, twist, plane->darts[dart].face);
        twist[plane->darts[dart].edge] += dart < plane->edge_count ? missing : -missing;
    }
    array_free(&entries);
    memory_free(reached);
    return twist;
}

/* A dart's heading less its edge's direction. */
static int dart_offset(const Plane *plane, const int *twist, uint32_t dart) {
    return dart < plane->edge_count ? 0 : -twist[plane->darts[dart].edge];
}

/* A node's full turn is shared out in proportion to the angles of regular faces. */
static double corner_share(const Plane *plane, uint32_t dart) {
    uint32_t face = plane->darts[dart].face, size = plane->face_sizes.items[face];
    if (face == plane->outer_face)
        return 2 + 4.0 / size;
    return size == 2 ? 0.5 : 2 - 4.0 / size;
}

static Spring *make_springs(const Plane *plane, const int *twist) {
    Spring *springs = memory_alloc(2 * (size_t)plane->edge_count, sizeof *springs);
    for (uint32_t node = 0; node < plane->node_count; node++) {
        double shares = 0;
        for (uint32_t dart = plane->first[node]; dart < plane->first[node + 1]; dart++)
            shares += corner_share(plane, dart);
        for (uint32_t dart = plane->first[node]; dart < plane->first[node + 1]; dart++) {
            uint32_t next = plane_next(plane, dart);
            double angle = 4 * corner_share(plane, dart) / shares;
            bool outside = plane->darts[dart].face == plane->outer_face;
            int offset = dart_offset(plane, twist, next) - dart_offset(plane, twist, dart) +
                         (is_last_dart(plane, dart) ? 4 : 0);
            springs[dart] = (Spring){plane->darts[dart].edge, plane->darts[next].edge,
                                     angle - offset, (outside ? 0.25 : 1) / angle};
        }
    }
    return springs;
}

/* Breadth first, each edge takes the mean of what its placed neighbours want. That is exact on
 * trees and flat meshes, where the iterations would take longest. */
static void guess_directions(const Plane *plane, const Spring *springs, double *direction) {
    double *weight = memory_alloc(plane->edge_count, sizeof *weight);
    bool *placed = memory_alloc(plane->edge_count, sizeof *placed);
    IndexList queue = {0};
    array_push(&queue, 0);
    weight[plane->darts[0].edge] = 1;
    for (size_t next = 0; next < queue.count; next++) {
        uint32_t dart = queue.items[next], edge = plane->darts[dart].edge;
        direction[edge] /= weight[edge];
        placed[edge] = true;
        for (int corner = 0; corner < 4; corner++) {
            uint32_t end = corner < 2 ? dart : plane->darts[dart].twin;
            bool after = corner % 2 == 0;
            uint32_t other = after ? plane_next(plane, end) : plane_previous(plane, end);
            uint32_t neighbour = plane->darts[other].edge;
            if (placed[neighbour])
                continue;
            if (weight[neighbour] == 0)
                array_push(&queue, other);
            Spring spring = springs[after ? end : other];
            direction[neighbour] +=
                spring.stiffness * (direction[edge] + (after ? spring.rest : -spring.rest));
            weight[neighbour] += spring.stiffness;
        }
    }
    array_free(&queue);
    memory_free(placed);
    memory_free(weight);
}

/* An edge's entries in the vectors of the conjugate gradient method. */
typedef struct {
    double residual, search, image, diagonal;
} Unknown;

/* Conjugate gradients, scaled by the diagonal. */
static void relax_springs(const Spring *springs, size_t count, double *direction) {
    Unknown *unknowns = memory_alloc(count, sizeof *unknowns);
    for (const Spring *spring = springs; spring < springs + 2 * count; spring++) {
        double strain = direction[spring->to] - direction[spring->from] - spring->rest;
        unknowns[spring->from].residual += spring->stiffness * strain;
        unknowns[spring->to].residual -= spring->stiffness * strain;
        unknowns[spring->from].diagonal += spring->stiffness;
        unknowns[spring->to].diagonal += spring->stiffness;
    }
    double previous_error = 1;
    for (int iteration = 0; iteration < ITERATION_LIMIT; iteration++) {
        double error = 0, curvature = 0;
        for (const Unknown *at = unknowns; at < unknowns + count; at++)
            error += at->residual * at->residual / at->diagonal;
        if (error < 1e-4)
            break;
        for (Unknown *at = unknowns; at < unknowns + count; at++) {
            at->search = at->residual / at->diagonal + error / previous_error * at->search;
            at->image = 0;
        }
        for (const Spring *spring = springs; spring < springs + 2 * count; spring++) {
            double stretch = unknowns[spring->to].search - unknowns[spring->from].search;
            unknowns[spring->to].image += spring->stiffness * stretch;
            unknowns[spring->from].image -= spring->stiffness * stretch;
            curvature += spring->stiffness * stretch * stretch;
        }
        for (size_t edge = 0; edge < count; edge++) {
            direction[edge] += error / curvature * unknowns[edge].search;
            unknowns[edge].residual -= error / curvature * unknowns[edge].image;
        }
        previous_error = error;
    }
    memory_free(unknowns);
}

/* Least squares may leave a negative angle. This opens it, and keeps the mean heading. */
static void order_headings(double *heading, uint32_t degree) {
    double total = 0, sum = 0, ordered_sum = 0, rise = 0, start = heading[0];
    for (uint32_t at = 0; at < degree; at++) {
        double angle = (at + 1 < degree ? heading[at + 1] : start + 4) - heading[at];
        sum += heading[at];
        heading[at] = total;
        total += angle > 0.01 ? angle : 0.01;
    }
    for (uint32_t at = 0; at < degree; at++)
        ordered_sum += heading[at] *= 4 / total;
    rise = (sum - ordered_sum) / degree;
    for (uint32_t at = 0; at < degree; at++)
        heading[at] += rise;
}

Field field_compute(const Plane *plane) {
    Field field = {compute_twists(plane),
                   memory_alloc(2 * (size_t)plane->edge_count, sizeof *field.heading)};
    Spring *springs = make_springs(plane, field.twist);
    double *direction = memory_alloc(plane->edge_count, sizeof *direction);
    guess_directions(plane, springs, direction);
    relax_springs(springs, plane->edge_count, direction);
    for (uint32_t dart = 0; dart < 2 * plane->edge_count; dart++)
        field.heading[dart] =
            direction[plane->darts[dart].edge] + dart_offset(plane, field.twist, dart);
    for (uint32_t node = 0; node < plane->node_count; node++)
        order_headings(field.heading + plane->first[node], plane_degree(plane, node));
    memory_free(direction);
    memory_free(springs);
    return field;
}

void field_free(Field *field) {
    memory_free(field->twist);
    memory_free(field->heading);
}
