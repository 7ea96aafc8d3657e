#include "reduce/layout/polish/layout_editor.h"

#include <assert.h>

#include "reduce/layout/compass.h"

static bool mark_wire(LayoutEditor *editor, size_t wire, bool taken) {
    PathKind kind = wire_has_tap(editor->draft->netlist, wire) ? PATH_FROM_TAP : PATH_FROM_PORT;
    return editor_mark_path(editor, editor->draft->layout.wires.items[wire].path, kind, taken);
}

LayoutEditor editor_create(Draft *draft, ClosedRect bounds) {
    LayoutEditor editor = {
        .draft = draft, .occupancy = occupancy_create(bounds), .maze = maze_create()};
    const Layout *layout = &draft->layout;
    bool is_legal = true;
    for (size_t at = 0; at < layout->loops.count; at++, editor_begin(&editor))
        is_legal &= editor_mark_path(&editor, layout->loops.items[at].path, PATH_LOOP, true);
    for (size_t at = 0; at < layout->wires.count; at++, editor_begin(&editor))
        is_legal &= mark_wire(&editor, at, true);
    for (size_t at = 0; at < layout->gates.count; at++, editor_begin(&editor))
        is_legal &= editor_mark_gate(&editor, at, true);
    assert(is_legal);
    (void)is_legal;
    return editor;
}

void editor_free(LayoutEditor *editor) {
    occupancy_free(&editor->occupancy);
    maze_free(&editor->maze);
    for (int at = 0; at < JUNCTION_PORTS; at++)
        array_free(&editor->sides[at]);
}

Checkpoint editor_checkpoint(const LayoutEditor *editor) {
    return (Checkpoint){editor->occupancy.log.count, editor->draft->layout.points.count};
}

void editor_rewind(LayoutEditor *editor, Checkpoint checkpoint) {
    occupancy_undo(&editor->occupancy, checkpoint.log_length);
    editor->draft->layout.points.count = checkpoint.point_count;
}

void editor_begin(LayoutEditor *editor) {
    editor->occupancy.log.count = editor->lifted_count = 0;
    editor->lifted_cost = 0;
    editor->start = editor_checkpoint(editor);
}

void editor_cancel(LayoutEditor *editor) {
    for (const LiftedWire *at = editor->lifted; at < editor->lifted + editor->lifted_count; at++)
        editor->draft->layout.wires.items[at->wire] = at->before;
    editor_rewind(editor, editor->start);
}

/* A side has the stub behind its start, and its own length moved on by STUB_REACH. */
bool editor_mark_path(LayoutEditor *editor, Path path, PathKind kind, bool taken) {
    static const Coord overhangs[] = {[PATH_LOOP] = STUB_REACH,
                                      [PATH_FROM_TAP] = -1,
                                      [PATH_FROM_PORT] = -1,
                                      [PATH_BETWEEN_TAPS] = -STUB_REACH};
    const Point *points = editor->draft->layout.points.items + path.first;
    size_t sides = path.count - (kind != PATH_LOOP);
    for (size_t side = 0; side < sides; side++) {
        Point from = points[side], to = points[side + 1 < path.count ? side + 1 : 0];
        Point step = corridor_step(from, to);
        Coord end = corridor_length(from, to) + (side + 1 == sides ? overhangs[kind] : STUB_REACH);
        Coord start = side == 0 && kind == PATH_FROM_PORT ? 1 : STUB_REACH;
        if (end >= start &&
            !occupancy_mark(&editor->occupancy, corridor_rect(from, step, start, end), taken))
            return false;
        bool has_stub = side > 0 || kind == PATH_LOOP || kind == PATH_FROM_TAP;
        if (has_stub && !occupancy_mark(&editor->occupancy,
                                        corridor_rect(from, step, -STUB_REACH, -STUB_REACH), taken))
            return false;
    }
    return true;
}

bool editor_mark_gate(LayoutEditor *editor, size_t gate, bool taken) {
    const ClosedRectList *rects = draft_footprint(editor->draft, gate);
    Point shift = editor->draft->layout.gates.items[gate].pose.shift;
    for (size_t at = 0; at < rects->count; at++)
        if (!occupancy_mark(&editor->occupancy, rect_shifted(rects->items[at], shift), taken))
            return false;
    return true;
}

void editor_list_sides(const LayoutEditor *editor, size_t loop, GoalList *goals) {
    const Layout *layout = &editor->draft->layout;
    Path path = layout->loops.items[loop].path;
    const Point *points = layout->points.items + path.first;
    goals->count = 0;
    for (size_t side = 0; side < path.count; side++) {
        Point from = points[side], to = points[side + 1 < path.count ? side + 1 : 0];
        Point step = corridor_step(from, to);
        if (corridor_length(from, to) >= (Coord)2 * CROSSING_GAP)
            array_push(goals, (Goal){rect_between(point_moved(from, step, CROSSING_GAP),
                                                  point_moved(to, step, -CROSSING_GAP)),
                                     compass_reduced(compass_of_step(step) + 1)});
    }
}

/* The maze ends at crossings, which lie one step behind the edge of their corridor. So the goal for
 * a port is one step behind its link. */
void editor_list_starts(const LayoutEditor *editor, size_t wire, GoalList *goals) {
    const Draft *draft = editor->draft;
    if (wire_has_tap(draft->netlist, wire)) {
        editor_list_sides(editor, wire_loop(draft->netlist, wire), goals);
        return;
    }
    Port port = parts_port(draft_parts(draft), wire_source(draft->netlist, wire),
                           draft->layout.wires.items[wire].source_port);
    goals->count = 0;
    array_push(goals, (Goal){rect_round(point_moved(port.link, port.outward, -1), 0),
                             compass_of_step(corridor_back(port.outward))});
}

void editor_lift_wire(LayoutEditor *editor, size_t wire, const GoalList *goals) {
    assert(editor->lifted_count < LIFT_LIMIT);
    Wire before = editor->draft->layout.wires.items[wire];
    editor->lifted[editor->lifted_count++] =
        (LiftedWire){wire, before, parts_wire_port(draft_parts(editor->draft), wire), goals, 0};
    editor->lifted_cost += draft_path_cost(editor->draft, before.path, false);
    mark_wire(editor, wire, false);
}

bool editor_may_fit(LayoutEditor *editor, Coord budget) {
    for (LiftedWire *at = editor->lifted; at < editor->lifted + editor->lifted_count && budget > 0;
         at++) {
        at->estimate = maze_estimate(at->goals, at->port.link, compass_of_step(at->port.outward));
        budget -= at->estimate;
    }
    return budget > 0;
}

/* What the wire costs beyond its estimate comes off `spare`, which must stay positive. */
static bool lay_wire(LayoutEditor *editor, const LiftedWire *lifted, Coord *spare) {
    Layout *layout = &editor->draft->layout;
    Port port = lifted->port;
    bool has_tap = wire_has_tap(editor->draft->netlist, lifted->wire);
    RouteRequest request = {port.link, compass_of_step(port.outward), LINK_GAP,
                            has_tap ? port_colour(port) : NO_TAP, lifted->estimate + *spare};
    size_t first = layout->points.count;
    if (!maze_route(&editor->maze, &editor->occupancy, lifted->goals, request, &layout->points))
        return false;
    Path path = {first, layout->points.count - first};
    if (!has_tap)
        layout->points.items[first] =
            point_moved(layout->points.items[first], path_step(layout, path, 0), 1);
    layout->wires.items[lifted->wire].path = path;
    *spare -= draft_path_cost(editor->draft, path, false) - lifted->estimate;
    return mark_wire(editor, lifted->wire, true);
}

bool editor_reroute(LayoutEditor *editor, Coord budget) {
    const LiftedWire *order[LIFT_LIMIT];
    for (size_t next = 0; next < editor->lifted_count; next++) {
        size_t at = next;
        for (; at > 0 && order[at - 1]->estimate > editor->lifted[next].estimate; at--)
            order[at] = order[at - 1];
        order[at] = &editor->lifted[next];
        budget -= editor->lifted[next].estimate;
    }
    for (size_t at = 0; at < editor->lifted_count; at++)
        if (!lay_wire(editor, order[at], &budget))
            return false;
    return true;
}
