#include "reduce/layout/polish/polish.h"

#include <assert.h>

/* A sample that gets as far as the maze counts as ROUTING_EFFORT more. */
enum { JITTER = 3, ROUTING_EFFORT = 8 };

/* The longest side of a new loop. */
enum { SIDE_BASE = 5, SIDE_PER_TAP = 2 };

static Point point_near_path(Draft *draft, Path path) {
    Random *random = &draft->random;
    assert(path.count >= 2);
    size_t side = random_below(random, path.count - 1);
    Point from = path_point(&draft->layout, path, side);
    Point to = path_point(&draft->layout, path, side + 1);
    Point point = point_moved(from, corridor_step(from, to),
                              random_between(random, 0, corridor_length(from, to)));
    point.x += random_between(random, -JITTER, JITTER);
    point.y += random_between(random, -JITTER, JITTER);
    return point;
}

/* A centre line with room for a tap, and seldom much more than the taps need. */
static Rect random_box(const LayoutEditor *editor, Path old_loop) {
    Draft *draft = editor->draft;
    Random *random = &draft->random;
    size_t choice = random_below(random, 2 * editor->lifted_count);
    Point point = point_near_path(
        draft, choice < editor->lifted_count ? editor->lifted[choice].before.path : old_loop);
    Coord most = SIDE_BASE + SIDE_PER_TAP * (Coord)editor->lifted_count, sizes[2];
    size_t tapped = random_below(random, 2);
    sizes[tapped] = random_between(random, (Coord)2 * CROSSING_GAP, most);
    sizes[!tapped] = random_between(random, CROSSING_GAP + 1, most);
    point.x -= random_between(random, 0, sizes[0]);
    point.y -= random_between(random, 0, sizes[1]);
    return (Rect){point.x, point.y, point.x + sizes[0], point.y + sizes[1]};
}

void relocate_loop(LayoutEditor *editor, size_t loop) {
    Draft *draft = editor->draft;
    int samples = draft->effort.samples;
    IndexSpan wires = lists_at(&draft->taps, loop);
    if (wires.count > LIFT_LIMIT)
        return;
    Path *path = &draft->layout.loops.items[loop].path, old_path = *path;
    editor_begin(editor);
    editor_mark_path(editor, old_path, PATH_LOOP, false);
    for (uint32_t at = 0; at < wires.count; at++)
        editor_lift_wire(editor, wires.items[at], &editor->sides[0]);
    Coord cost = editor->lifted_cost + draft_path_cost(draft, old_path, true) + editor->tolerance;
    for (Checkpoint lifted = editor_checkpoint(editor); samples-- > 0;
         editor_rewind(editor, lifted)) {
        Rect box = random_box(editor, old_path);
        if (!occupancy_is_free(&editor->occupancy, rect_grown(box, HALF_WIDTH)))
            continue;
        *path = path_round_box(&draft->layout.points, box);
        editor_list_sides(editor, loop, &editor->sides[0]);
        Coord budget = cost - draft_path_cost(draft, *path, true);
        if (!editor_may_fit(editor, budget) || !editor_mark_path(editor, *path, PATH_LOOP, true))
            continue;
        if (editor_reroute(editor, budget))
            return;
        samples -= ROUTING_EFFORT;
    }
    *path = old_path;
    editor_cancel(editor);
}

/* Puts the junction where one of its links lies near that link's old wire, in the right colour, and
 * gives the lifted wires their ports. */
static void place_at_random(LayoutEditor *editor, uint32_t gate, const VariantList *variants,
                            const int *colours) {
    Draft *draft = editor->draft;
    const GateVariant *variant = &variants->items[random_below(&draft->random, variants->count)];
    Placement *junction = &draft->layout.gates.items[gate];
    *junction = (Placement){variant->kind,
                            {variant->mirrored, (int)random_below(&draft->random, 4), {0, 0}}};
    size_t anchor = random_below(&draft->random, editor->lifted_count);
    Port port = parts_port(draft_parts(draft), gate, variant->outlets[anchor].port);
    Point link = point_near_path(draft, editor->lifted[anchor].before.path);
    link.x += corridor_colour(link, port.outward) != colours[anchor];
    junction->pose.shift = point_moved(link, port.link, -1);
    for (size_t at = 0; at < editor->lifted_count; at++) {
        draft->layout.wires.items[editor->lifted[at].wire].port = variant->outlets[at].port;
        editor->lifted[at].port = parts_port(draft_parts(draft), gate, variant->outlets[at].port);
    }
}

void relocate_junction(LayoutEditor *editor, uint32_t gate) {
    Draft *draft = editor->draft;
    int samples = draft->effort.samples;
    const Plane *plane = &draft->plane;
    uint32_t node = plane->loop_count + gate, degree = plane_degree(plane, node);
    Placement *junction = &draft->layout.gates.items[gate], old_junction = *junction;
    editor_begin(editor);
    int colours[JUNCTION_PORTS];
    editor_mark_gate(editor, gate, false);
    for (uint32_t at = 0; at < degree; at++) {
        PlaneDart dart = plane->darts[plane->first[node] + at];
        editor_list_starts(editor, dart.edge, &editor->sides[at]);
        editor_lift_wire(editor, dart.edge, &editor->sides[at]);
        colours[at] = port_colour(editor->lifted[at].port);
    }
    const VariantList *variants =
        &draft->shapes->variants[GATE_JUNCTION][degree - 1][colour_pattern(colours, degree)];
    Coord cost = editor->lifted_cost + draft_gate_cost(draft, gate) + editor->tolerance;
    for (Checkpoint lifted = editor_checkpoint(editor); samples-- > 0;
         editor_rewind(editor, lifted)) {
        place_at_random(editor, gate, variants, colours);
        Coord budget = cost - draft_gate_cost(draft, gate);
        if (!editor_mark_gate(editor, gate, true) || !editor_may_fit(editor, budget))
            continue;
        if (editor_reroute(editor, budget))
            return;
        samples -= ROUTING_EFFORT;
    }
    *junction = old_junction;
    editor_cancel(editor);
}
