/* Ways through a drawing that cross few nets: a breadth-first search from face to piece to face.
 * Passing through a piece, from any corner to any other, splits it and costs one crossing.
 *
 * Rings are explored a stretch at a time, so a short route is cheap beside a huge face or piece. */
#include "reduce/planar/edit.h"

/* A visit looks at this many corners of its ring, and then goes to the back of the queue. */
enum { STRETCH = 64 };

/* Darts are fetched this many visits early, since a large drawing does not fit the cache. */
enum { LOOKAHEAD = 8 };

static bool mark_ring(Editor *editor, const Dart *dart, RingKind kind) {
    uint32_t *mark = &editor->marks.items[dart->on[kind].ring];
    bool is_new = *mark != editor->search;
    *mark = editor->search;
    return is_new;
}

static RingKind kind_at_depth(uint32_t depth) {
    return depth % 2 ? RING_PIECE : RING_FACE;
}

static void visit_ring(Editor *editor, const Dart *darts, uint32_t corner, uint32_t parent,
                       uint32_t depth) {
    RingPlace place = darts[corner].on[kind_at_depth(depth)];
    if (place.next != corner)
        array_push(&editor->visits, (Visit){corner, parent, place.next, place.previous, depth});
}

static void start_search(Editor *editor, uint32_t source) {
    Drawing *drawing = editor->drawing;
    const Dart *darts = drawing->darts.items;
    while (editor->marks.count < drawing->ring_limit)
        array_push(&editor->marks, 0);
    editor->search++;
    editor->visits.count = editor->starts.count = 0;
    drawing_list_pieces(drawing, source, &editor->pieces);
    for (size_t i = 0; i < editor->pieces.count; i++) {
        uint32_t corner = editor->pieces.items[i];
        mark_ring(editor, &darts[corner], RING_PIECE);
        do {
            array_push(&editor->starts, corner);
            corner = dart_next(drawing, corner);
        } while (corner != editor->pieces.items[i]);
    }
    drawing->work += 2 * editor->starts.count;
    while (editor->starts.count) {
        uint32_t *drawn = &editor->starts.items[random_below(editor->random, editor->starts.count)];
        if (mark_ring(editor, &darts[*drawn], RING_FACE))
            visit_ring(editor, darts, *drawn, NO_INDEX, 0);
        *drawn = array_pop(&editor->starts);
    }
}

static void trace_route(Editor *editor, uint32_t last_visit, uint32_t end) {
    size_t count = editor->visits.items[last_visit].depth + 2;
    array_reserve(&editor->route, count);
    editor->route.count = count;
    editor->route.items[--count] = end;
    for (uint32_t visit = last_visit; visit != NO_INDEX; visit = editor->visits.items[visit].parent)
        editor->route.items[--count] = editor->visits.items[visit].entry;
}

/* Looks at one stretch of a ring, both ways from its entry. True if that ends the route. */
static bool explore_stretch(Editor *editor, uint32_t index, uint32_t target) {
    Drawing *drawing = editor->drawing;
    const Dart *darts = drawing->darts.items;
    uint32_t target_net = darts[target].net;
    Visit visit = editor->visits.items[index];
    RingKind kind = kind_at_depth(visit.depth), next_kind = kind_at_depth(visit.depth + 1);
    bool minds_signs =
        kind == RING_PIECE && visit.ahead != visit.back && dart_sign(drawing, visit.entry) != 0;
    for (uint32_t step = 0; step < STRETCH; step++) {
        bool last = visit.ahead == visit.back, forwards = (step + editor->search) % 2;
        if (minds_signs) {
            /* A loop is never crossed, so the darts that a route passes must have one sign. */
            bool ahead_is_open = dart_sign(drawing, visit.ahead) ==
                                 dart_sign(drawing, dart_next(drawing, visit.entry));
            bool back_is_open = dart_sign(drawing, dart_next(drawing, visit.back)) ==
                                dart_sign(drawing, visit.entry);
            if (!ahead_is_open && !back_is_open)
                return false;
            if (ahead_is_open != back_is_open)
                forwards = ahead_is_open;
        }
        uint32_t corner = forwards ? visit.ahead : visit.back;
        if (forwards)
            visit.ahead = darts[corner].on[kind].next;
        else
            visit.back = darts[corner].on[kind].previous;
        drawing->work++;
        if (darts[corner].net != NO_INDEX && mark_ring(editor, &darts[corner], next_kind)) {
            if (darts[corner].net == target_net &&
                piece_has_sign(drawing, corner, dart_sign(drawing, target))) {
                trace_route(editor, index, corner);
                return true;
            }
            visit_ring(editor, darts, corner, index, visit.depth + 1);
        }
        if (last)
            return false;
    }
    array_push(&editor->visits, visit);
    return false;
}

RouteResult route_search(Editor *editor, uint32_t source, uint32_t target, size_t most_crossings) {
    start_search(editor, source);
    RouteResult failure = ROUTE_UNCONNECTED;
    for (uint32_t index = 0; index < editor->visits.count; index++) {
        if (index + LOOKAHEAD < editor->visits.count) {
            const Visit *soon = &editor->visits.items[index + LOOKAHEAD];
            __builtin_prefetch(&editor->drawing->darts.items[soon->ahead]);
            __builtin_prefetch(&editor->drawing->darts.items[soon->back]);
        }
        if ((editor->visits.items[index].depth + 1) / 2 > most_crossings)
            failure = ROUTE_TOO_LONG;
        else if (explore_stretch(editor, index, target))
            return ROUTE_FOUND;
    }
    return failure;
}
