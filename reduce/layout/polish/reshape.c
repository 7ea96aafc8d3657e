#include "reduce/layout/polish/polish.h"

#include "reduce/layout/compass.h"

typedef struct {
    LayoutEditor *editor;
    size_t loop;
    CrossingList ring;
} Reshaper;

typedef struct {
    size_t from, to; /* taps in the ring; the same one for all of the loop */
    size_t wire;     /* of the tap between them; or NO_INDEX */
    Coord straight;  /* the least length of the new stretch at one of its ends */
} Stretch;

/* The nearest tap, in steps of `step` round the ring. */
static size_t next_tap(const CrossingList *ring, size_t at, size_t step) {
    do
        at = (at + step) % ring->count;
    while (!crossing_is_tap(ring->items[at]));
    return at;
}

static void append_corners(PointList *points, const CrossingList *ring, size_t from, size_t to) {
    for (size_t at = (from + 1) % ring->count; at != to; at = (at + 1) % ring->count)
        if (!crossing_is_tap(ring->items[at]))
            array_push(points, ring->items[at].centre);
}

static Path append_stretch(PointList *points, const CrossingList *ring, Stretch stretch) {
    size_t first = points->count;
    array_push(points, ring->items[stretch.from].centre);
    append_corners(points, ring, stretch.from, stretch.to);
    array_push(points, ring->items[stretch.to].centre);
    return (Path){first, points->count - first};
}

/* The search for a new stretch, from either end. */
typedef struct {
    RouteRequest request;
    Goal goal;
    bool is_forwards;
} Detour;

static Detour plan_detour(Draft *draft, Path old, Coord straight) {
    const Point *points = draft->layout.points.items + old.first;
    bool is_forwards = random_below(&draft->random, 2);
    Point ends[2][2] = {{points[old.count - 1], points[old.count - 2]}, {points[0], points[1]}};
    const Point *start = ends[is_forwards], *end = ends[!is_forwards];
    return (Detour){{start[0], compass_between(start[0], start[1]), straight, NO_TAP,
                     draft_path_cost(draft, old, false)},
                    {rect_between(end[0], end[0]), compass_between(end[1], end[0])},
                    is_forwards};
}

/* Lays the lifted stretch anew, and gives the loop its new path. Returns the saving; 0 if none. */
static Coord lay_detour(Reshaper *reshaper, Stretch stretch, Detour detour) {
    LayoutEditor *editor = reshaper->editor;
    Layout *layout = &editor->draft->layout;
    size_t first = layout->points.count;
    if (!maze_route(&editor->maze, &editor->occupancy, &(GoalList){&detour.goal, 1, 1},
                    detour.request, &layout->points))
        return 0;
    Path path = {first, layout->points.count - first};
    if (!editor_mark_path(editor, path, PATH_BETWEEN_TAPS, true))
        return 0;
    Coord saving = detour.request.bound - draft_path_cost(editor->draft, path, false);
    if (detour.is_forwards)
        array_reverse_items(layout->points.items + first, path.count, sizeof(Point));
    if (stretch.from != stretch.to)
        append_corners(&layout->points, &reshaper->ring, stretch.to, stretch.from);
    layout->loops.items[reshaper->loop].path = path_from_tail(&layout->points, first, true);
    return saving;
}

static bool shorten_stretch(Reshaper *reshaper, Stretch stretch) {
    LayoutEditor *editor = reshaper->editor;
    Layout *layout = &editor->draft->layout;
    editor_begin(editor);
    Path old_loop = layout->loops.items[reshaper->loop].path;
    Path old = append_stretch(&layout->points, &reshaper->ring, stretch);
    Detour detour = plan_detour(editor->draft, old, stretch.straight);
    if (maze_estimate(&(GoalList){&detour.goal, 1, 1}, detour.request.start,
                      detour.request.direction) >= detour.request.bound) {
        editor_cancel(editor);
        return false;
    }
    editor_mark_path(editor, old, PATH_BETWEEN_TAPS, false);
    if (stretch.wire != NO_INDEX)
        editor_lift_wire(editor, stretch.wire, &editor->sides[0]);
    Coord saving = lay_detour(reshaper, stretch, detour),
          budget = saving + editor->lifted_cost + editor->tolerance;
    if (saving > 0) {
        editor_list_sides(editor, reshaper->loop, &editor->sides[0]);
        if (editor_may_fit(editor, budget) && editor_reroute(editor, budget))
            return true;
    }
    layout->loops.items[reshaper->loop].path = old_loop;
    editor_cancel(editor);
    return false;
}

/* Tries the stretch after a wire's tap, then the one round it, then that with room for a tap. */
static bool shorten_near_tap(Reshaper *reshaper, size_t wire) {
    Draft *draft = reshaper->editor->draft;
    const CrossingList *ring = &reshaper->ring;
    size_t tap = 0;
    while (ring->items[tap].wire != wire)
        tap++;
    size_t before = next_tap(ring, tap, ring->count - 1), after = next_tap(ring, tap, 1);
    Coord room = random_between(&draft->random, 0, 1) + (Coord)2 * CROSSING_GAP;
    if (shorten_stretch(reshaper, (Stretch){tap, after, NO_INDEX, CROSSING_GAP}))
        return true;
    if (after == tap)
        return false;
    return shorten_stretch(reshaper, (Stretch){before, after, wire, CROSSING_GAP}) ||
           shorten_stretch(reshaper, (Stretch){before, after, wire, room});
}

void reshape_loop(LayoutEditor *editor, size_t loop) {
    const Taps *taps = &editor->draft->taps;
    IndexSpan wires = lists_at(taps, loop);
    Reshaper reshaper = {editor, loop, {0}};
    for (size_t at = 0; at < wires.count; at++) {
        if (reshaper.ring.count == 0)
            reshaper.ring = corridor_crossings(draft_parts(editor->draft), taps, loop);
        if (shorten_near_tap(&reshaper, wires.items[at]))
            array_free(&reshaper.ring);
    }
    array_free(&reshaper.ring);
}
