#include "reduce/planar/route.h"

/* A visit looks at this many corners of its ring, and then goes to the back of the queue. */
enum { STRETCH = 64 };

static bool mark_ring(Router *router, const Dart *dart, RingKind kind) {
    uint32_t *mark = &router->marks.items[dart->on[kind].ring];
    bool is_new = *mark != router->search;
    *mark = router->search;
    return is_new;
}

static RingKind kind_at_depth(uint32_t depth) {
    return depth % 2 ? RING_PIECE : RING_FACE;
}

static void visit_ring(Router *router, const Dart *darts, uint32_t corner, uint32_t parent,
                       uint32_t depth) {
    RingPlace place = darts[corner].on[kind_at_depth(depth)];
    if (place.next != corner)
        array_push(&router->visits, (Visit){corner, parent, place.next, place.previous, depth});
}

static void start_search(Router *router, Drawing *drawing, uint32_t source, Random *random) {
    const Dart *darts = drawing->darts.items;
    while (router->marks.count < drawing->ring_limit)
        array_push(&router->marks, 0);
    router->search++;
    router->visits.count = router->starts.count = 0;
    drawing_list_pieces(drawing, source, &router->pieces);
    for (size_t i = 0; i < router->pieces.count; i++) {
        uint32_t corner = router->pieces.items[i];
        mark_ring(router, &darts[corner], RING_PIECE);
        do {
            array_push(&router->starts, corner);
            corner = dart_next(drawing, corner);
        } while (corner != router->pieces.items[i]);
    }
    drawing->work += 2 * router->starts.count;
    while (router->starts.count) {
        uint32_t *drawn = &router->starts.items[random_below(random, router->starts.count)];
        if (mark_ring(router, &darts[*drawn], RING_FACE))
            visit_ring(router, darts, *drawn, NO_INDEX, 0);
        *drawn = array_pop(&router->starts);
    }
}

static void trace_route(Router *router, uint32_t last_visit, uint32_t end) {
    size_t count = router->visits.items[last_visit].depth + 2;
    array_reserve(&router->corners, count);
    router->corners.count = count;
    router->corners.items[--count] = end;
    for (uint32_t visit = last_visit; visit != NO_INDEX; visit = router->visits.items[visit].parent)
        router->corners.items[--count] = router->visits.items[visit].entry;
}

/* Looks at one stretch of a ring, both ways from its entry. True if that ends the route. */
static bool explore_stretch(Router *router, Drawing *drawing, uint32_t index, uint32_t target_net) {
    const Dart *darts = drawing->darts.items;
    Visit visit = router->visits.items[index];
    RingKind kind = kind_at_depth(visit.depth), next_kind = kind_at_depth(visit.depth + 1);
    for (uint32_t step = 0; step < STRETCH; step++) {
        bool last = visit.ahead == visit.back, forwards = (step + router->search) % 2;
        uint32_t corner = forwards ? visit.ahead : visit.back;
        if (forwards)
            visit.ahead = darts[corner].on[kind].next;
        else
            visit.back = darts[corner].on[kind].previous;
        drawing->work++;
        if (darts[corner].net != NO_INDEX && mark_ring(router, &darts[corner], next_kind)) {
            if (darts[corner].net == target_net) {
                trace_route(router, index, corner);
                return true;
            }
            visit_ring(router, darts, corner, index, visit.depth + 1);
        }
        if (last)
            return false;
    }
    array_push(&router->visits, visit);
    return false;
}

RouteResult router_search(Router *router, Drawing *drawing, uint32_t source, uint32_t target_net,
                          size_t most_crossings, Random *random) {
    start_search(router, drawing, source, random);
    RouteResult failure = ROUTE_UNCONNECTED;
    for (uint32_t index = 0; index < router->visits.count; index++) {
        if ((router->visits.items[index].depth + 1) / 2 > most_crossings)
            failure = ROUTE_TOO_LONG;
        else if (explore_stretch(router, drawing, index, target_net))
            return ROUTE_FOUND;
    }
    return failure;
}

void router_free(Router *router) {
    array_free(&router->corners);
    array_free(&router->visits);
    array_free(&router->starts);
    array_free(&router->pieces);
    array_free(&router->marks);
}
