#include "reduce/layout/spacing.h"

#include <assert.h>

#define NONE UINT32_MAX
#define UNREACHED INT64_MAX

/* A strut as one of its ends sees it. */
typedef struct {
    uint32_t other, strut;
} End;

typedef struct {
    Coord distance;
    uint32_t body;
} Entry;

typedef struct {
    Coord shift, distance;
    int force;           /* what the struts do not carry yet */
    uint32_t parent, by; /* the neighbour from which the search came, and that one's End */
    /* Its ends are ends[first[0]..first[1]) as the high body, then up to the next body's first as
     * the low one. */
    uint32_t first[2];
} Body;

typedef struct {
    uint32_t count;
    Body *bodies;
    End *ends;
    Coord *slack; /* by strut, before any shift */
    int *load;    /* by strut: the force that it carries; only a strut without slack has any */
    IndexList order;
    ARRAY(Entry) heap;
} Solver;

uint32_t spacing_add_body(Spacing *spacing) {
    array_push(&spacing->forces, 0);
    return (uint32_t)spacing->forces.count - 1;
}

void spacing_pull(Spacing *spacing, uint32_t low, uint32_t high, int weight) {
    spacing->forces.items[low] += weight;
    spacing->forces.items[high] -= weight;
}

/* Groups the struts by their high body, and keeps only the tightest between two bodies. */
static Strut *distinct_struts(const Spacing *spacing, uint32_t *count) {
    size_t bodies = spacing->forces.count;
    uint32_t *place = memory_alloc(bodies + 1, sizeof *place);
    Strut *struts = memory_alloc(spacing->struts.count, sizeof *struts);
    for (size_t at = 0; at < spacing->struts.count; at++)
        place[spacing->struts.items[at].high + 1]++;
    for (size_t body = 0; body < bodies; body++)
        place[body + 1] += place[body];
    for (size_t at = 0; at < spacing->struts.count; at++)
        struts[place[spacing->struts.items[at].high]++] = spacing->struts.items[at];
    *count = 0;
    for (size_t at = 0; at < spacing->struts.count; at++) {
        Strut strut = struts[at];
        assert(strut.slack >= 0);
        uint32_t last = place[strut.low];
        if (last < *count && struts[last].low == strut.low && struts[last].high == strut.high) {
            struts[last].slack = coord_min(struts[last].slack, strut.slack);
        } else {
            place[strut.low] = *count;
            struts[(*count)++] = strut;
        }
    }
    memory_free(place);
    return struts;
}

static Solver solver_for(const Spacing *spacing) {
    uint32_t strut_count = 0, total = 0;
    Strut *struts = distinct_struts(spacing, &strut_count);
    Solver solver = {.count = (uint32_t)spacing->forces.count};
    Body *bodies = solver.bodies = memory_alloc(solver.count + 1, sizeof *bodies);
    solver.ends = memory_alloc(2 * (size_t)strut_count, sizeof *solver.ends);
    solver.slack = memory_alloc(strut_count, sizeof *solver.slack);
    solver.load = memory_alloc(strut_count, sizeof *solver.load);
    for (uint32_t at = 0; at < strut_count; at++) {
        bodies[struts[at].high].first[0]++;
        bodies[struts[at].low].first[1]++;
    }
    for (uint32_t body = 0; body <= solver.count; body++)
        for (int role = 0; role < 2; role++)
            bodies[body].first[role] = total += bodies[body].first[role];
    for (uint32_t at = 0; at < strut_count; at++) {
        solver.ends[--bodies[struts[at].high].first[0]] = (End){struts[at].low, at};
        solver.ends[--bodies[struts[at].low].first[1]] = (End){struts[at].high, at};
        solver.slack[at] = struts[at].slack;
    }
    for (uint32_t body = 0; body < solver.count; body++)
        bodies[body].force = spacing->forces.items[body];
    array_reserve(&solver.order, solver.count);
    memory_free(struts);
    return solver;
}

static void heap_push(Solver *solver, Entry entry) {
    array_push(&solver->heap, entry);
    Entry *heap = solver->heap.items;
    size_t at = solver->heap.count - 1;
    for (; at > 0 && heap[(at - 1) / 2].distance > entry.distance; at = (at - 1) / 2)
        heap[at] = heap[(at - 1) / 2];
    heap[at] = entry;
}

static Entry heap_pop(Solver *solver) {
    Entry *heap = solver->heap.items, top = heap[0], last = array_pop(&solver->heap);
    size_t at = 0;
    for (size_t child = 1; child < solver->heap.count; at = child, child = 2 * at + 1) {
        child += child + 1 < solver->heap.count && heap[child + 1].distance < heap[child].distance;
        if (heap[child].distance >= last.distance)
            break;
        heap[at] = heap[child];
    }
    heap[at] = last;
    return top;
}

/* Whether the other body of this end runs into `body` when it moves in the direction `sign`. */
static bool end_is_blocked(const Body *body, uint32_t end, int sign) {
    return (end < body->first[1]) == (sign > 0);
}

static void reach_neighbours(Solver *solver, uint32_t from, int sign) {
    const Body *body = &solver->bodies[from];
    for (uint32_t at = body->first[0]; at < body[1].first[0]; at++) {
        End end = solver->ends[at];
        Body *other = &solver->bodies[end.other];
        if (other->distance <= body->distance)
            continue;
        Coord gap = 0;
        if (end_is_blocked(body, at, sign))
            gap = solver->slack[end.strut] + sign * (body->shift - other->shift);
        else if (solver->load[end.strut] == 0)
            continue;
        if (body->distance + gap >= other->distance)
            continue;
        other->distance = body->distance + gap;
        other->parent = from;
        other->by = at;
        if (gap == 0)
            solver->order.items[solver->order.count++] = end.other;
        else
            heap_push(solver, (Entry){other->distance, end.other});
    }
}

/* Moves every body in the direction `sign` until it rests, through struts, on one that is pulled
 * the other way. Returns false if all forces are carried already. */
static bool slide_bodies(Solver *solver, int sign) {
    size_t waiting = 0;
    solver->order.count = solver->heap.count = 0;
    for (uint32_t at = 0; at < solver->count; at++) {
        Body *body = &solver->bodies[at];
        body->parent = NONE;
        body->distance = sign * body->force < 0 ? 0 : UNREACHED;
        waiting += sign * body->force > 0;
        if (body->distance == 0)
            solver->order.items[solver->order.count++] = at;
    }
    if (waiting == 0)
        return false;
    Coord farthest = 0;
    for (size_t next = 0; waiting > 0; next++) {
        while (next == solver->order.count) {
            Entry entry = heap_pop(solver);
            if (entry.distance == solver->bodies[entry.body].distance)
                solver->order.items[solver->order.count++] = entry.body;
        }
        uint32_t at = solver->order.items[next];
        farthest = solver->bodies[at].distance;
        waiting -= sign * solver->bodies[at].force > 0;
        reach_neighbours(solver, at, sign);
    }
    for (Body *body = solver->bodies; body < solver->bodies + solver->count; body++)
        body->shift += sign * coord_min(body->distance, farthest);
    return true;
}

/* Passes each force along the path of the search, as far as the struts can take it. */
static void pass_forces(Solver *solver, int sign) {
    for (size_t next = solver->order.count; next-- > 0;) {
        Body *body = &solver->bodies[solver->order.items[next]];
        int amount = sign * body->force;
        if (amount <= 0 || body->parent == NONE)
            continue;
        Body *parent = &solver->bodies[body->parent];
        int *load = &solver->load[solver->ends[body->by].strut];
        if (end_is_blocked(parent, body->by, sign)) {
            *load += amount;
        } else {
            amount = amount < *load ? amount : *load;
            *load -= amount;
        }
        body->force -= sign * amount;
        parent->force += sign * amount;
    }
}

Coord *spacing_solve(const Spacing *spacing, int rounds) {
    Solver solver = solver_for(spacing);
    for (int round = 0, sign = 1; round < rounds && slide_bodies(&solver, sign); round++) {
        pass_forces(&solver, sign);
        sign = -sign;
    }
    Coord *shifts = memory_alloc(solver.count, sizeof *shifts);
    for (uint32_t body = 0; body < solver.count; body++)
        shifts[body] = solver.bodies[body].shift - solver.bodies[0].shift;
    memory_free(solver.bodies);
    memory_free(solver.ends);
    memory_free(solver.slack);
    memory_free(solver.load);
    array_free(&solver.order);
    array_free(&solver.heap);
    return shifts;
}

void spacing_free(Spacing *spacing) {
    array_free(&spacing->forces);
    array_free(&spacing->struts);
}
