#include "reduce/layout/polish/polish.h"

#include "reduce/layout/compass.h"

enum {
    CROSSING_LIMIT = 300,    /* of a loop that is edited */
    AREA_PER_GATE = 1 << 16, /* the most for which an occupancy grid is made */
    BORDER = 16              /* free room round the draft */
};

static bool is_small_loop(const Draft *draft, size_t loop) {
    size_t bends = draft->layout.loops.items[loop].path.count;
    return bends + lists_at(&draft->taps, loop).count <= CROSSING_LIMIT;
}

static bool is_movable_junction(const Draft *draft, size_t index) {
    Gate gate = draft->netlist->gates.items[index];
    for (size_t wire = gate.first; wire < gate.first + gate.count; wire++)
        if (wire_has_tap(draft->netlist, wire) &&
            !is_small_loop(draft, wire_loop(draft->netlist, wire)))
            return false;
    return gate.role == GATE_JUNCTION;
}

static void shorten_wire(LayoutEditor *editor, size_t wire, const GoalList *sides) {
    Port port = parts_wire_port(draft_parts(editor->draft), wire);
    Coord cost =
        draft_path_cost(editor->draft, editor->draft->layout.wires.items[wire].path, false);
    if (maze_estimate(sides, port.link, compass_of_step(port.outward)) >= cost)
        return;
    editor_begin(editor);
    editor_lift_wire(editor, wire, sides);
    if (!editor_may_fit(editor, cost) || !editor_reroute(editor, cost))
        editor_cancel(editor);
}

static void polish_loop(LayoutEditor *editor, size_t loop) {
    int samples = editor->draft->effort.samples;
    IndexSpan wires = lists_at(&editor->draft->taps, loop);
    editor_list_sides(editor, loop, &editor->sides[0]);
    /* A needless bend in a wire catches the eye, so these few searches get more of the effort. */
    editor->maze.states_per_unit = USUAL_STATES_PER_UNIT + samples / 2;
    for (size_t at = 0; at < wires.count; at++)
        shorten_wire(editor, wires.items[at], &editor->sides[0]);
    editor->maze.states_per_unit = USUAL_STATES_PER_UNIT;
    reshape_loop(editor, loop);
    if (samples > 0)
        relocate_loop(editor, loop);
}

void polish_draft(Draft *draft, Coord tolerance) {
    ClosedRect bounds = rect_grown(draft_bounds(draft), BORDER);
    if (rect_area(bounds) > (Count)AREA_PER_GATE * draft->layout.gates.count)
        return;
    SCOPED(editor_free) LayoutEditor editor = editor_create(draft, bounds);
    editor.tolerance = tolerance;
    for (uint32_t gate = 0; draft->effort.samples > 0 && gate < draft->layout.gates.count; gate++)
        if (is_movable_junction(draft, gate))
            relocate_junction(&editor, gate);
    for (size_t loop = 0; loop < draft->layout.loops.count; loop++)
        if (is_small_loop(draft, loop))
            polish_loop(&editor, loop);
    for (size_t wire = 0; wire < draft->layout.wires.count; wire++) {
        if (wire_has_tap(draft->netlist, wire))
            continue;
        editor_list_starts(&editor, wire, &editor.sides[0]);
        shorten_wire(&editor, wire, &editor.sides[0]);
    }
}
