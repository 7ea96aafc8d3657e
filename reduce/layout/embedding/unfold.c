#include "reduce/layout/embedding/unfold.h"

/* A face that passes a node twice shows that the darts in between belong to other blocks. */
static void split_into_blocks(Plane *plane) {
    SCRATCH uint32_t *corner = indices_unset(plane->face_darts.count);
    for (uint32_t dart = 0; dart < 2 * plane->edge_count; dart++) {
        if (plane_has_role(plane, plane->darts[dart].node, GATE_CROSSOVER))
            continue;
        uint32_t *earlier = &corner[plane->darts[dart].face];
        if (*earlier != NO_INDEX && plane->darts[*earlier].node == plane->darts[dart].node)
            plane_splice(plane, *earlier, dart);
        else
            *earlier = dart;
    }
}

/* A ring is read once for each of its faces, so the search passes over larger ones. */
enum { ROUND_LIMIT = 60, RING_LIMIT = 40 };

/* A ring where the face in hand meets another one: the dart of each there. */
typedef struct {
    uint32_t own, other;
    uint32_t visit; /* the face in hand, counted from 1 */
} Meeting;

typedef struct {
    uint32_t first, last; /* the piece's darts in one ring, anticlockwise */
} Fan;

enum { FACE_UNUSED, FACE_GROWS, FACE_SHRINKS };

/* The flips of one round share no ring, and a face that shrinks is in one flip only. So none
 * disturbs another. */
typedef struct {
    Plane *plane;
    Meeting *meetings; /* by face: the last one */
    uint8_t *use;      /* by face */
    bool *is_locked;   /* by dart: its ring is too large, is a crossover, or is in a flip */
    ARRAY(Fan) fans;
} Round;

static uint32_t steps_along_face(const Plane *plane, uint32_t from, uint32_t to) {
    uint32_t size = plane_face_size(plane, from);
    return (plane->darts[to].position + size - plane->darts[from].position) % size;
}

static void lock_ring(Round *round, uint32_t dart) {
    for (; !round->is_locked[dart]; dart = round->plane->darts[dart].next)
        round->is_locked[dart] = true;
}

/* The piece lies right of the face in hand, between two meetings with another face. */
static bool try_flip(Round *round, Meeting from, Meeting to) {
    const Plane *plane = round->plane;
    const PlaneDart *darts = plane->darts;
    if (from.own == to.own ||
        steps_along_face(plane, from.own, to.own) <= steps_along_face(plane, to.other, from.other))
        return false;
    array_push(&round->fans, (Fan){darts[from.other].next, from.own});
    array_push(&round->fans, (Fan){darts[to.own].next, to.other});
    lock_ring(round, from.own);
    lock_ring(round, to.own);
    round->use[darts[to.own].face] = FACE_SHRINKS;
    round->use[darts[to.other].face] = FACE_GROWS;
    return true;
}

/* Goes round a face twice, to meet each larger face at two rings in a row. */
static void seek_flip(Round *round, uint32_t face) {
    const Plane *plane = round->plane;
    uint32_t size = plane->face_sizes.items[face], own = plane->face_darts.items[face];
    for (uint32_t step = 0; step < 2 * size; step++, own = plane_next_in_face(plane, own)) {
        if (round->is_locked[own])
            continue;
        for (uint32_t other = plane->darts[own].next; other != own;
             other = plane->darts[other].next) {
            uint32_t neighbour = plane->darts[other].face;
            if (plane->face_sizes.items[neighbour] < size || round->use[neighbour] == FACE_SHRINKS)
                continue;
            Meeting last = round->meetings[neighbour], now = {own, other, face + 1};
            if (last.visit == now.visit && try_flip(round, last, now))
                return;
            round->meetings[neighbour] = now;
        }
    }
}

/* Reverses the fan within its ring, and twists its edges. */
static void reverse_fan(Plane *plane, Fan fan, bool *is_twisted) {
    PlaneDart *darts = plane->darts;
    uint32_t before = darts[fan.first].previous, after = darts[fan.last].next;
    for (uint32_t dart = fan.first; dart != after; dart = darts[dart].previous) {
        SWAP(darts[dart].next, darts[dart].previous);
        is_twisted[plane->darts[dart].edge] ^= true;
    }
    darts[before].next = fan.last;
    darts[fan.last].previous = before;
    darts[after].previous = fan.first;
    darts[fan.first].next = after;
}

/* Reverses the rings that lie behind an odd number of twisted edges. */
static void untwist(Plane *plane, const bool *is_twisted) {
    typedef struct {
        uint32_t dart;
        bool is_reversed;
    } Step;
    SCRATCH bool *seen = memory_alloc(2 * (size_t)plane->edge_count, sizeof *seen);
    SCRATCH ARRAY(Step) stack = {0};
    for (uint32_t start = 0; start < 2 * plane->edge_count; start++) {
        array_push(&stack, (Step){plane->edge_darts[start], false});
        while (stack.count > 0) {
            Step visit = array_pop(&stack);
            for (uint32_t dart = visit.dart, next = 0; !seen[dart]; dart = next) {
                seen[dart] = true;
                next = plane->darts[dart].next;
                if (visit.is_reversed)
                    SWAP(plane->darts[dart].next, plane->darts[dart].previous);
                array_push(&stack,
                           (Step){plane->darts[dart].twin,
                                  visit.is_reversed != is_twisted[plane->darts[dart].edge]});
            }
        }
    }
}

static void lock_fixed_rings(Round *round) {
    const PlaneDart *darts = round->plane->darts;
    for (uint32_t start = 0; start < 2 * round->plane->edge_count; start++) {
        uint32_t size = 1;
        for (uint32_t dart = darts[start].next; dart > start && size <= RING_LIMIT;
             dart = darts[dart].next)
            size++;
        if (size > RING_LIMIT || plane_has_role(round->plane, darts[start].node, GATE_CROSSOVER))
            lock_ring(round, start);
    }
}

static bool flip_some_pieces(Plane *plane) {
    size_t faces = plane->face_darts.count;
    SCRATCH Meeting *meetings = memory_alloc(faces, sizeof *meetings);
    SCRATCH uint8_t *use = memory_alloc(faces, sizeof *use);
    SCRATCH bool *is_locked = memory_alloc(2 * (size_t)plane->edge_count, sizeof *is_locked);
    Round round = {plane, meetings, use, is_locked, {0}};
    lock_fixed_rings(&round);
    for (uint32_t face = 0; face < faces; face++)
        if (round.use[face] == FACE_UNUSED)
            seek_flip(&round, face);
    if (round.fans.count == 0)
        return false;
    SCRATCH bool *is_twisted = memory_alloc(plane->edge_count, sizeof *is_twisted);
    for (size_t at = 0; at < round.fans.count; at++)
        reverse_fan(plane, round.fans.items[at], is_twisted);
    array_free(&round.fans);
    untwist(plane, is_twisted);
    plane_trace_faces(plane, DARTS_BY_EDGE);
    return true;
}

/* Turns over pieces that hang between two nodes, so that their longer side lies on the larger face.
 * That makes large faces larger, and so undoes nesting. The graph must be split into its blocks. */
static void widen_faces(Plane *plane) {
    plane_trace_faces(plane, DARTS_BY_EDGE);
    for (int round = 0; round < ROUND_LIMIT; round++)
        if (!flip_some_pieces(plane))
            return;
}

/* The corner of a ring on the face `preferred`, or else on its largest face. */
static uint32_t best_corner(const Plane *plane, uint32_t start, uint32_t preferred) {
    uint32_t best = start, dart = start;
    do {
        if (plane->darts[dart].face == preferred)
            return dart;
        if (plane_face_size(plane, dart) > plane_face_size(plane, best))
            best = dart;
        dart = plane->darts[dart].next;
    } while (dart != start);
    return best;
}

/* A ring that the search has reached, and the outer face of its block. */
typedef struct {
    uint32_t dart, outer_face;
} Visit;

typedef ARRAY(Visit) VisitList;

static void reach_ring(const Plane *plane, Visit ring, bool *reached, VisitList *queue) {
    for (uint32_t dart = ring.dart; !reached[dart]; dart = plane->darts[dart].next) {
        reached[dart] = true;
        array_push(queue, (Visit){plane->darts[dart].twin, ring.outer_face});
    }
}

/* Searches from the largest face. The first ring reached at a node takes in all others there. */
static void join_blocks(Plane *plane) {
    uint32_t largest = 0;
    for (uint32_t face = 0; face < plane->face_sizes.count; face++)
        if (plane->face_sizes.items[face] > plane->face_sizes.items[largest])
            largest = face;
    SCRATCH bool *reached = memory_alloc(2 * (size_t)plane->edge_count, sizeof *reached);
    SCRATCH VisitList queue = {0};
    array_push(&queue, (Visit){plane->face_darts.items[largest], largest});
    for (size_t next = 0; next < queue.count; next++) {
        Visit host = queue.items[next];
        if (reached[host.dart])
            continue;
        reach_ring(plane, host, reached, &queue);
        uint32_t corner = best_corner(plane, host.dart, host.outer_face);
        uint32_t node = plane->darts[host.dart].node;
        for (uint32_t dart = plane->first[node]; dart < plane->first[node + 1]; dart++) {
            if (reached[dart])
                continue;
            uint32_t guest = best_corner(plane, dart, NO_INDEX);
            reach_ring(plane, (Visit){guest, plane->darts[guest].face}, reached, &queue);
            plane_splice(plane, corner, guest);
        }
    }
}

void unfold_embedding(const Netlist *netlist, Embedding *embedding) {
    SCOPED(plane_free) Plane plane = plane_from_embedding(netlist, embedding);
    split_into_blocks(&plane);
    widen_faces(&plane);
    join_blocks(&plane);
    for (uint32_t node = 0; node < plane.node_count; node++) {
        uint32_t dart = plane.first[node];
        for (uint32_t at = dart; at < plane.first[node + 1]; at++, dart = plane.darts[dart].next)
            embedding->members.items[at] = plane.darts[dart].edge;
    }
}
