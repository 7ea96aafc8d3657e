#include "reduce/layout/compaction/spacing.h"

#include <assert.h>

/* A lead that never binds, and a limit that is not yet known. All places lie well within both. */
#define FAR (INT32_MAX / 2)
#define UNREACHED (FAR / 2)

/* The most bodies that the search settles at once. */
enum { BATCH = UINT8_MAX };

/* A constraint as one of its two bodies sees it. In each round all bodies move one way, and the
 * other body may get at most `lead` ahead of this one. That is the slack if the other is behind. If
 * it is in front, a constraint that carries a load holds it back, and any other constraint has the
 * lead FAR. */
typedef struct {
    uint32_t other;
    int32_t lead[2]; /* for the rounds upwards and downwards */
} End;

/* What only the passing of forces needs to know about an End. */
typedef struct {
    uint32_t twin;
    int32_t load; /* at the end of the high body; the other end has minus that */
} EndLoad;

typedef struct {
    int32_t place;  /* its shift so far, in the direction of this round */
    int32_t limit;  /* the place where it would come to rest */
    uint32_t by;    /* the End through which the search came, or NO_INDEX */
    uint32_t first; /* of its Ends */
} Body;

/* A limit for the other body of an End. */
typedef struct {
    uint32_t by;
    int32_t limit;
} Offer;

typedef struct {
    uint32_t count;
    Body *bodies;
    int32_t *forces; /* by body, in this round's direction: what the constraints do not carry yet */
    End *ends;
    EndLoad *loads;
    uint32_t way;             /* of this round: an index of End.lead */
    IndexList order;          /* the bodies whose limit is final */
    ARRAY(IndexList) buckets; /* by distance to go */
    ARRAY(Offer) offers;
    uint8_t *steps; /* for collect_offers: how many bodies end before each End; else zeros */
} Solver;

uint32_t spacing_add_body(Spacing *spacing) {
    array_push(&spacing->forces, 0);
    return (uint32_t)spacing->forces.count - 1;
}

void spacing_pull(Spacing *spacing, uint32_t low, uint32_t high, int weight) {
    spacing->forces.items[low] += weight;
    spacing->forces.items[high] -= weight;
}

/* Groups the constraints by their high body, and keeps only the tightest between two bodies. */
static Constraint *distinct_constraints(const Spacing *spacing, uint32_t *count) {
    size_t bodies = spacing->forces.count;
    SCRATCH uint32_t *place = memory_alloc(bodies + 1, sizeof *place);
    Constraint *constraints = memory_alloc(spacing->constraints.count, sizeof *constraints);
    for (size_t at = 0; at < spacing->constraints.count; at++)
        place[spacing->constraints.items[at].high + 1]++;
    for (size_t body = 0; body < bodies; body++)
        place[body + 1] += place[body];
    for (size_t at = 0; at < spacing->constraints.count; at++)
        constraints[place[spacing->constraints.items[at].high]++] = spacing->constraints.items[at];
    *count = 0;
    for (size_t at = 0; at < spacing->constraints.count; at++) {
        Constraint constraint = constraints[at];
        assert(constraint.slack >= 0);
        uint32_t last = place[constraint.low];
        if (last < *count && constraints[last].low == constraint.low &&
            constraints[last].high == constraint.high) {
            constraints[last].slack = (int32_t)coord_min(constraints[last].slack, constraint.slack);
        } else {
            place[constraint.low] = *count;
            constraints[(*count)++] = constraint;
        }
    }
    return constraints;
}

static Solver solver_for(const Spacing *spacing) {
    uint32_t constraint_count = 0, total = 0;
    SCRATCH Constraint *constraints = distinct_constraints(spacing, &constraint_count);
    Solver solver = {.count = (uint32_t)spacing->forces.count};
    Body *bodies = solver.bodies = memory_alloc(solver.count + 1, sizeof *bodies);
    solver.forces = memory_copy(spacing->forces.items, solver.count, sizeof *solver.forces);
    solver.ends = memory_resize(NULL, 2 * (size_t)constraint_count, sizeof *solver.ends);
    solver.loads = memory_resize(NULL, 2 * (size_t)constraint_count, sizeof *solver.loads);
    for (uint32_t at = 0; at < constraint_count; at++) {
        bodies[constraints[at].high].first++;
        bodies[constraints[at].low].first++;
    }
    for (uint32_t body = 0; body <= solver.count; body++)
        bodies[body].first = total += bodies[body].first;
    for (const Constraint *constraint = constraints; constraint < constraints + constraint_count;
         constraint++) {
        uint32_t high = --bodies[constraint->high].first, low = --bodies[constraint->low].first;
        solver.ends[high] = (End){constraint->low, {constraint->slack, FAR}};
        solver.ends[low] = (End){constraint->high, {FAR, constraint->slack}};
        solver.loads[high] = (EndLoad){low, 0};
        solver.loads[low] = (EndLoad){high, 0};
    }
    array_reserve(&solver.order, solver.count + 1);
    solver.steps = memory_alloc(total + 1, sizeof *solver.steps);
    return solver;
}

static inline void enqueue(Solver *solver, uint32_t body, size_t distance) {
    while (solver->buckets.count <= distance)
        array_push(&solver->buckets, (IndexList){0});
    array_push(&solver->buckets.items[distance], body);
}

/* Lists the lower limits that some settled bodies offer to their neighbours. A processor can guess
 * neither a body's degree nor which of its Ends bind, and wrong guesses would take half of the
 * time. So a single loop, without a branch, runs through the Ends of all these bodies. */
static void collect_offers(Solver *solver, const uint32_t *settled, size_t count) {
    const Body *bodies = solver->bodies;
    const End *ends = solver->ends;
    uint8_t *steps = solver->steps;
    uint32_t offsets[BATCH], total = 0;
    int32_t limits[BATCH];
    for (size_t at = 0; at < count; at++) {
        const Body *body = &bodies[settled[at]];
        __builtin_prefetch(&ends[body->first]);
        __builtin_prefetch(&ends[body[1].first]);
        offsets[at] = body->first - total;
        limits[at] = body->limit;
        total += body[1].first - body->first;
        steps[total]++;
    }
    Offer *offers = array_reserve(&solver->offers, total);
    size_t kept = 0;
    for (uint32_t at = 0, from = 0, way = solver->way; at < total; at++) {
        from += steps[at];
        steps[at] = 0;
        uint32_t by = at + offsets[from];
        int32_t limit = limits[from] + ends[by].lead[way];
        offers[kept] = (Offer){by, limit};
        kept += limit < bodies[ends[by].other].limit;
    }
    steps[total] = 0;
    solver->offers.count = kept;
}

static void take_offers(Solver *solver) {
    for (size_t at = 0; at < solver->offers.count; at++) {
        Offer offer = solver->offers.items[at];
        uint32_t other = solver->ends[offer.by].other;
        Body *body = &solver->bodies[other];
        if (offer.limit >= body->limit)
            continue;
        body->limit = offer.limit;
        body->by = offer.by;
        enqueue(solver, other, (size_t)(offer.limit - body->place));
    }
}

/* Settles a batch of the bodies in a bucket, from `*next` on, but none that has come nearer since
 * it was put there. Returns how many of them are pulled in this round's direction. */
static size_t settle_batch(Solver *solver, int32_t distance, size_t *next) {
    IndexList bucket = solver->buckets.items[distance];
    uint32_t *settled = solver->order.items + solver->order.count;
    size_t count = 0, pulled = 0;
    for (size_t end = *next + BATCH; *next < end && *next < bucket.count; ++*next) {
        const Body *body = &solver->bodies[bucket.items[*next]];
        settled[count] = bucket.items[*next];
        count += body->limit - body->place == distance;
    }
    for (size_t at = 0; at < count; at++)
        pulled += solver->forces[settled[at]] > 0;
    solver->order.count += count;
    collect_offers(solver, settled, count);
    take_offers(solver);
    return pulled;
}

/* Dijkstra's search from the bodies that are pulled against this round's direction. Returns the
 * farthest that any body has to go, or -1 if all forces are carried already. */
static int32_t find_limits(Solver *solver) {
    size_t waiting = 0;
    solver->order.count = 0;
    for (size_t at = 0; at < solver->buckets.count; at++)
        solver->buckets.items[at].count = 0;
    for (uint32_t at = 0; at < solver->count; at++) {
        Body *body = &solver->bodies[at];
        body->by = NO_INDEX;
        body->limit = solver->forces[at] < 0 ? body->place : UNREACHED;
        waiting += solver->forces[at] > 0;
        if (solver->forces[at] < 0)
            enqueue(solver, at, 0);
    }
    int32_t distance = waiting > 0 ? 0 : -1;
    for (size_t next = 0; waiting > 0;) {
        if (next < solver->buckets.items[distance].count) {
            waiting -= settle_batch(solver, distance, &next);
        } else {
            /* Of the bodies that wait at one distance, the one that was reached last goes first. */
            IndexList *bucket = &solver->buckets.items[++distance];
            array_reverse_items(bucket->items, bucket->count, sizeof *bucket->items);
            next = 0;
        }
    }
    return distance;
}

/* Passes each force along the path of the search, as far as the constraints can take it. */
static void pass_forces(Solver *solver) {
    End *ends = solver->ends;
    uint32_t way = solver->way;
    for (size_t next = solver->order.count; next-- > 0;) {
        uint32_t at = solver->order.items[next];
        const Body *body = &solver->bodies[at];
        if (solver->forces[at] <= 0 || body->by == NO_INDEX)
            continue;
        EndLoad *far = &solver->loads[body->by], *near = &solver->loads[far->twin];
        int32_t load = way == 0 ? far->load : -far->load; /* negative if it pulls this body */
        bool pushes = load >= 0;
        int32_t amount = pushes || solver->forces[at] < -load ? solver->forces[at] : -load;
        far->load += way == 0 ? amount : -amount;
        near->load = -far->load;
        int32_t lead = far->load != 0 ? -ends[pushes ? body->by : far->twin].lead[way] : FAR;
        ends[pushes ? far->twin : body->by].lead[way] = lead;
        ends[pushes ? body->by : far->twin].lead[!way] = lead;
        solver->forces[at] -= amount;
        solver->forces[ends[far->twin].other] += amount;
    }
}

/* Moves the bodies, and turns round for the next round. */
static void finish_round(Solver *solver, int32_t farthest) {
    for (uint32_t at = 0; at < solver->count; at++) {
        Body *body = &solver->bodies[at];
        body->place = -(int32_t)coord_min(body->limit, body->place + farthest);
        solver->forces[at] = -solver->forces[at];
    }
    solver->way = !solver->way;
}

Coord *spacing_solve(const Spacing *spacing, int rounds) {
    Solver solver = solver_for(spacing);
    for (int32_t farthest; rounds-- > 0 && (farthest = find_limits(&solver)) >= 0;) {
        pass_forces(&solver);
        finish_round(&solver, farthest);
    }
    Coord *shifts = memory_alloc(solver.count, sizeof *shifts);
    for (uint32_t body = 0; body < solver.count; body++)
        shifts[body] = (Coord)(solver.way == 0 ? 1 : -1) *
                       (solver.bodies[body].place - solver.bodies[0].place);
    for (const Constraint *kept = spacing->constraints.items;
         kept < spacing->constraints.items + spacing->constraints.count; kept++)
        assert(shifts[kept->low] - shifts[kept->high] <= kept->slack);
    memory_free(solver.bodies);
    memory_free(solver.forces);
    memory_free(solver.ends);
    memory_free(solver.loads);
    array_free(&solver.order);
    for (size_t at = 0; at < solver.buckets.count; at++)
        array_free(&solver.buckets.items[at]);
    array_free(&solver.buckets);
    array_free(&solver.offers);
    memory_free(solver.steps);
    return shifts;
}

void spacing_free(Spacing *spacing) {
    array_free(&spacing->forces);
    array_free(&spacing->constraints);
}
