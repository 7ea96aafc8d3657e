#include "reduce/layout/field/springs.h"

#include "base/lists.h"

/* Stop when about this much energy is left to gain. */
#define TOLERANCE 0.01

/* A group that moves as one is stiffer than its nodes really are, so its move is multiplied by
 * this. The preconditioner stays positive definite for any factor below 2. */
#define STRETCH 1.8

/* Each level has at most half of the nodes of the one before. */
enum { LEVEL_LIMIT = 33, ITERATION_LIMIT = 60 };

typedef struct {
    uint32_t node;
    float stiffness;
} Link;

typedef struct {
    uint32_t count;
    uint32_t *first; /* by node, in `links`; and one more */
    Link *links;
    uint32_t *group; /* by node: its node in the next level */
    double *diagonal, *force, *move;
} Level;

/* Leaves one link for each pair of neighbours. */
static void merge_links(Level *level) {
    SCRATCH uint32_t *place = memory_alloc(level->count, sizeof *place); /* counted from 1 */
    uint32_t kept = 0;
    for (uint32_t node = 0, at = 0; node < level->count; node++) {
        level->first[node] = kept;
        for (; at < level->first[node + 1]; at++) {
            Link link = level->links[at];
            level->diagonal[node] += link.stiffness;
            if (place[link.node] > level->first[node]) {
                level->links[place[link.node] - 1].stiffness += link.stiffness;
            } else {
                level->links[kept++] = link;
                place[link.node] = kept;
            }
        }
    }
    level->first[level->count] = kept;
}

static Level level_of(const SpringList *springs, uint32_t count) {
    Level level = {.count = count,
                   .first = memory_alloc(count + 1, sizeof *level.first),
                   .links = memory_alloc(2 * springs->count, sizeof *level.links),
                   .group = indices_unset(count),
                   .diagonal = memory_alloc(3 * (size_t)count, sizeof(double))};
    level.force = level.diagonal + count;
    level.move = level.force + count;
    const Spring *end = springs->items + springs->count;
    for (const Spring *spring = springs->items; spring < end; spring++) {
        level.first[spring->from] += spring->from != spring->to;
        level.first[spring->to] += spring->from != spring->to;
    }
    for (uint32_t node = 0; node < count; node++)
        level.first[node + 1] += level.first[node];
    for (const Spring *spring = springs->items; spring < end; spring++) {
        if (spring->from == spring->to)
            continue;
        level.links[--level.first[spring->from]] = (Link){spring->to, (float)spring->stiffness};
        level.links[--level.first[spring->to]] = (Link){spring->from, (float)spring->stiffness};
    }
    merge_links(&level);
    return level;
}

/* Each node without a group starts one with its free neighbours, or else joins a neighbour's. */
static uint32_t group_nodes(Level *level) {
    uint32_t groups = 0;
    for (uint32_t node = 0; node < level->count; node++) {
        if (level->group[node] != NO_INDEX)
            continue;
        const Link *first = level->links + level->first[node], *stiffest = first;
        for (const Link *link = first; link < level->links + level->first[node + 1]; link++) {
            stiffest = link->stiffness > stiffest->stiffness ? link : stiffest;
            if (level->group[link->node] == NO_INDEX)
                level->group[node] = level->group[link->node] = groups;
        }
        if (level->group[node] == NO_INDEX)
            level->group[node] = level->group[stiffest->node];
        else
            groups++;
    }
    return groups;
}

static Level coarser_level(Level *level) {
    uint32_t groups = group_nodes(level);
    SCRATCH SpringList springs = {0};
    array_reserve(&springs, level->count);
    for (uint32_t node = 0; node < level->count; node++) {
        for (uint32_t at = level->first[node]; at < level->first[node + 1]; at++) {
            uint32_t from = level->group[node], to = level->group[level->links[at].node];
            if (from < to)
                array_push(&springs, (Spring){from, to, 0, level->links[at].stiffness});
        }
    }
    return level_of(&springs, groups);
}

/* The force with which the springs resist a move, at one node. */
static inline double resistance(const Level *level, const double *move, uint32_t node) {
    double force = level->diagonal[node] * move[node];
    for (uint32_t at = level->first[node]; at < level->first[node + 1]; at++)
        force -= level->links[at].stiffness * move[level->links[at].node];
    return force;
}

static inline void settle_node(Level *level, uint32_t node) {
    level->move[node] +=
        (level->force[node] - resistance(level, level->move, node)) / level->diagonal[node];
}

/* A W-cycle, which brings `move` nearer to balancing `force`. At most LEVEL_LIMIT calls deep. */
static void improve_move(Level *level) {
    if (level->count == 1)
        return;
    Level *coarser = level + 1;
    for (uint32_t node = 0; node < level->count; node++)
        settle_node(level, node);
    for (uint32_t group = 0; group < coarser->count; group++)
        coarser->force[group] = coarser->move[group] = 0;
    for (uint32_t node = 0; node < level->count; node++)
        coarser->force[level->group[node]] +=
            level->force[node] - resistance(level, level->move, node);
    improve_move(coarser);
    improve_move(coarser);
    for (uint32_t node = 0; node < level->count; node++)
        level->move[node] += STRETCH * coarser->move[level->group[node]];
    for (uint32_t node = level->count; node-- > 0;)
        settle_node(level, node);
}

static double dot_product(const double *a, const double *b, uint32_t count) {
    double sum = 0;
    for (uint32_t at = 0; at < count; at++)
        sum += a[at] * b[at];
    return sum;
}

/* Conjugate gradients. The finest level's `force` is what `places` leave unbalanced. */
static void balance_forces(Level *finest, double *places) {
    uint32_t count = finest->count;
    SCRATCH double *search = memory_alloc(2 * (size_t)count, sizeof *search);
    double *image = search + count;
    double previous_energy = 1;
    for (int iteration = 0; iteration < ITERATION_LIMIT; iteration++) {
        for (uint32_t node = 0; node < count; node++)
            finest->move[node] = 0;
        improve_move(finest);
        double energy = dot_product(finest->force, finest->move, count);
        if (energy < TOLERANCE)
            break;
        for (uint32_t node = 0; node < count; node++)
            search[node] = finest->move[node] + energy / previous_energy * search[node];
        for (uint32_t node = 0; node < count; node++)
            image[node] = resistance(finest, search, node);
        double step = energy / dot_product(search, image, count);
        for (uint32_t node = 0; node < count; node++) {
            places[node] += step * search[node];
            finest->force[node] -= step * image[node];
        }
        previous_energy = energy;
    }
}

double *springs_relax(const SpringList *springs, uint32_t node_count) {
    Level finest = level_of(springs, node_count);
    for (size_t at = 0; at < springs->count; at++) {
        Spring spring = springs->items[at];
        finest.force[spring.from] -= spring.stiffness * spring.rest;
        finest.force[spring.to] += spring.stiffness * spring.rest;
    }
    Level levels[LEVEL_LIMIT] = {finest};
    int count = 1;
    for (; levels[count - 1].count > 1; count++)
        levels[count] = coarser_level(&levels[count - 1]);
    double *places = memory_alloc(node_count, sizeof *places);
    balance_forces(levels, places);
    for (Level *level = levels; level < levels + count; level++) {
        memory_free(level->first);
        memory_free(level->links);
        memory_free(level->group);
        memory_free(level->diagonal);
    }
    return places;
}
