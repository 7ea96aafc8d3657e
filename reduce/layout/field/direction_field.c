#include "reduce/layout/field/direction_field.h"

#include <assert.h>
#include <math.h>
#include <string.h>

#include "reduce/layout/field/springs.h"

/* The outer face has room for any angle. */
#define OUTER_STIFFNESS 0.125

/* A hub with d edges adds d * d / HUB_SCALE to the share of its outer corner. */
#define HUB_SCALE 16
/* The corner between two parallel edges gets this share, where a regular face would give it 0. */
#define DIGON_SHARE 0.5

/* Above any error of rounding, so that the taps of a loop keep their order. */
#define LEAST_ANGLE 1e-6
#define WIDEST_FAN (4 - 2 * LEAST_ANGLE)

static bool is_last_dart(const Plane *plane, uint32_t dart) {
    return plane->darts[dart].next <= dart;
}

/* The left turns that a face lacks if all headings are 0. */
static int missing_turns(const Plane *plane, const int *twist, uint32_t face) {
    int missing = face == plane->outer_face ? -4 : 4;
    uint32_t dart = plane->face_darts.items[face];
    for (uint32_t step = 0; step < plane->face_sizes.items[face]; step++) {
        int turns = twist[plane->darts[dart].edge];
        missing -=
            (is_last_dart(plane, dart) ? -2 : 2) + (plane_is_source(plane, dart) ? turns : -turns);
        dart = plane_next_in_face(plane, dart);
    }
    return missing;
}

/* Each face passes what it lacks to its parent in a spanning tree of the faces. */
static int *compute_twists(const Plane *plane) {
    int *twist = memory_alloc(plane->edge_count, sizeof *twist);
    for (uint32_t edge = 0; edge < plane->edge_count; edge++)
        twist[edge] = 2;
    SCRATCH bool *reached = memory_alloc(plane->face_darts.count, sizeof *reached);
    SCRATCH IndexList entries = {0};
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
        twist[plane->darts[dart].edge] += plane_is_source(plane, dart) ? missing : -missing;
    }
    assert(missing_turns(plane, twist, plane->outer_face) == 0);
    return twist;
}

/* A dart's heading less its edge's direction. */
static int dart_offset(const Plane *plane, const int *twist, uint32_t dart) {
    return plane_is_source(plane, dart) ? 0 : -twist[plane->darts[dart].edge];
}

/* How much hangs on a dart. Beyond a bridge that is the length of the walk round it. The fourth
 * root keeps a heavy branch nearly straight, and yet leaves the twigs some room. */
static double bulk_beyond(const Plane *plane, uint32_t dart) {
    PlaneDart out = plane->darts[dart], back = plane->darts[out.twin];
    uint32_t size = plane->face_sizes.items[out.face];
    return sqrt(sqrt(out.face == back.face ? (back.position + size - out.position) % size
                                           : 2 * plane->edge_count));
}

/* A node's full turn is shared out in proportion to the angles of regular faces, and to the bulk
 * on both sides. A hub gives most of its turn to the outer face, since a straight side serves its
 * taps best. The angles of a crossover or a fork are fixed. */
static double corner_share(const Plane *plane, uint32_t dart) {
    uint32_t node = plane->darts[dart].node;
    if (plane_has_role(plane, node, GATE_CROSSOVER))
        return 1;
    if (plane_has_role(plane, node, GATE_FORK))
        return plane_is_source(plane, dart) && plane_is_source(plane, plane->darts[dart].next) ? 2
                                                                                               : 1;
    uint32_t face = plane->darts[dart].face, size = plane->face_sizes.items[face];
    double degree = plane_degree(plane, node);
    double bulk = bulk_beyond(plane, dart) + bulk_beyond(plane, plane->darts[dart].next);
    if (face == plane->outer_face)
        return bulk * (2 + 4.0 / size + degree * degree / HUB_SCALE);
    return bulk * (size == 2 ? DIGON_SHARE : 2 - 4.0 / size);
}

/* One for each corner, between its two edges. An edge's place is its heading at its source. */
static SpringList make_springs(const Plane *plane, const int *twist) {
    SpringList springs = {0};
    array_reserve(&springs, 2 * (size_t)plane->edge_count);
    for (uint32_t node = 0; node < plane->node_count; node++) {
        double shares = 0;
        for (uint32_t dart = plane->first[node]; dart < plane->first[node + 1]; dart++)
            shares += corner_share(plane, dart);
        for (uint32_t dart = plane->first[node]; dart < plane->first[node + 1]; dart++) {
            uint32_t next = plane->darts[dart].next;
            int offset = dart_offset(plane, twist, next) - dart_offset(plane, twist, dart) +
                         (is_last_dart(plane, dart) ? 4 : 0);
            bool is_outside = plane->darts[dart].face == plane->outer_face;
            array_push(&springs, (Spring){plane->darts[dart].edge, plane->darts[next].edge,
                                          4 * corner_share(plane, dart) / shares - offset,
                                          is_outside ? OUTER_STIFFNESS : 1});
        }
    }
    return springs;
}

/* Neighbouring headings that share their mean. */
typedef struct {
    double sum;
    uint32_t count;
} Pool;

typedef ARRAY(Pool) PoolList;

static double pool_mean(Pool pool) {
    return pool.sum / pool.count;
}

/* Least squares may leave negative angles. Isotonic regression removes them: going round from the
 * widest angle, headings that are out of order are pooled, and all take their pool's mean. */
static void order_headings(double *heading, uint32_t degree, PoolList *pools) {
    uint32_t start = 0;
    double widest = heading[0] + 4 - heading[degree - 1];
    for (uint32_t at = 1; at < degree; at++) {
        if (heading[at] - heading[at - 1] > widest) {
            widest = heading[at] - heading[at - 1];
            start = at;
        }
    }
    pools->count = 0;
    for (uint32_t at = start; at < start + degree; at++) {
        Pool pool = {heading[at % degree] + (at < degree ? 0 : 4), 1};
        while (pools->count > 0 && pool_mean(array_last(pools)) > pool_mean(pool)) {
            Pool before = array_pop(pools);
            pool = (Pool){pool.sum + before.sum, pool.count + before.count};
        }
        array_push(pools, pool);
    }
    assert(pools->count > 0);
    double highest = pool_mean(pools->items[0]) + WIDEST_FAN;
    uint32_t at = start;
    for (const Pool *pool = pools->items; pool < pools->items + pools->count; pool++)
        for (uint32_t end = at + pool->count; at < end; at++)
            heading[at % degree] =
                fmin(pool_mean(*pool), highest) + (at < degree ? 0 : -4 + LEAST_ANGLE);
}

DirectionField field_compute(const Plane *plane) {
    DirectionField field = {compute_twists(plane),
                            memory_alloc(2 * (size_t)plane->edge_count, sizeof *field.heading)};
    SCRATCH SpringList springs = make_springs(plane, field.twist);
    SCRATCH double *direction = springs_relax(&springs, plane->edge_count);
    for (uint32_t dart = 0; dart < 2 * plane->edge_count; dart++)
        field.heading[dart] =
            direction[plane->darts[dart].edge] + dart_offset(plane, field.twist, dart);
    SCRATCH PoolList pools = {0};
    for (uint32_t node = 0; node < plane->node_count; node++)
        order_headings(field.heading + plane->first[node], plane_degree(plane, node), &pools);
    return field;
}

double field_best_phase(const Plane *plane, const DirectionField *field) {
    enum { PHASES = 16 };
    double strays[PHASES] = {0};
    for (uint32_t dart = 0; dart < 2 * plane->edge_count; dart++) {
        if (!plane_is_source(plane, dart))
            continue;
        double fraction = field->heading[dart] - floor(field->heading[dart]);
        for (int phase = 0; phase < PHASES; phase++) {
            double turned = fraction + (double)phase / PHASES;
            double stray = turned - (int)(turned + 0.5);
            strays[phase] += stray * stray;
        }
    }
    int best = 0;
    for (int phase = 0; phase < PHASES; phase++)
        if (strays[phase] < strays[best])
            best = phase;
    return (double)best / PHASES;
}

void field_free(DirectionField *field) {
    memory_free(field->twist);
    memory_free(field->heading);
}

/* Gives each node its distance from `start`, counted from 1. Returns a farthest node. */
static uint32_t measure_levels(const GraphEdgeList *edges, const Embedding *embedding,
                               uint32_t start, uint32_t *level) {
    memset(level, 0, lists_count(embedding) * sizeof *level);
    SCRATCH IndexList order = graph_search(edges, embedding, start, SIZE_MAX, level);
    return array_last(&order);
}

/* Every other row runs backwards, and the last `pitch` levels of a row turn it into the next. */
static double snake_heading(uint32_t level, uint32_t row_length, uint32_t pitch) {
    uint32_t left_in_row = row_length - level % row_length;
    double turned = left_in_row > pitch ? 0 : 2 - 2.0 * left_in_row / (pitch + 1);
    return level / row_length % 2 == 0 ? turned : 2 - turned;
}

double *field_fold(const Netlist *netlist, const Embedding *embedding) {
    uint32_t nodes = netlist_node_count(netlist);
    SCRATCH GraphEdgeList edges = netlist_edges(netlist);
    SCRATCH uint32_t *level = memory_alloc(nodes, sizeof *level);
    uint32_t end = measure_levels(&edges, embedding, 0, level);
    uint32_t length = level[measure_levels(&edges, embedding, end, level)];
    /* A row is about as many levels high as a level has nodes. The page is to be twice as wide as
     * high: length / rows >= 2 * pitch * rows. */
    uint32_t pitch = 1 + (nodes + length - 1) / length, rows = 1;
    while (2 * pitch * (rows + 1) * (rows + 1) <= length)
        rows++;
    if (rows == 1)
        return NULL;
    double *turns = memory_alloc(nodes, sizeof *turns);
    for (uint32_t node = 0; node < nodes; node++)
        turns[node] = snake_heading(level[node], (length + pitch) / rows + 1, pitch);
    return turns;
}
