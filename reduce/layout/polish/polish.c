#include "reduce/layout/polish/polish.h"

#include <stdlib.h>

#include "reduce/layout/compass.h"

enum {
    CROSSING_LIMIT = 300,      /* of a loop that is edited */
    AREA_PER_CLAUSE = 1 << 16, /* the most for which an occupancy grid is made */
    BORDER = 16                /* free room round the draft */
};

static bool is_small_loop(const Draft *draft, size_t loop) {
    size_t bends = draft->layout.loops.items[loop].path.count;
    return bends + lists_at(&draft->taps, loop).count <= CROSSING_LIMIT;
}

static bool has_small_loops(const Draft *draft, size_t clause) {
    const Formula *formula = draft->formula;
    for (size_t at = 0; at < formula->clauses.items[clause].count; at++)
        if (!is_small_loop(draft, (size_t)abs(formula_clause(formula, clause)[at]) - 1))
            return false;
    return true;
}

static void shorten_wire(LayoutEditor *editor, size_t wire, const GoalList *sides) {
    Port port = draft_port_of_wire(editor->draft, wire);
    Coord cost =
        draft_path_cost(editor->draft, editor->draft->layout.wires.items[wire].path, false);
    if (maze_estimate(sides, port.link, compass_of_step(port.outward)) >= cost)
        return;
    Checkpoint before = editor_checkpoint(editor);
    RipUp rip_up = {0};
    rip_up_wire(&rip_up, editor, wire, sides);
    if (!rip_up_may_fit(&rip_up, cost) || !rip_up_reroute(&rip_up, editor, cost))
        rip_up_restore(&rip_up, editor, before);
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
    if (rect_area(bounds) > (Count)AREA_PER_CLAUSE * draft->layout.junctions.count)
        return;
    SCOPED(editor_free) LayoutEditor editor = editor_create(draft, bounds);
    editor.tolerance = tolerance;
    for (uint32_t clause = 0; draft->effort.samples > 0 && clause < draft->layout.junctions.count;
         clause++) {
        if (has_small_loops(draft, clause))
            relocate_junction(&editor, clause);
        editor_keep(&editor);
    }
    for (size_t loop = 0; loop < draft->layout.loops.count; loop++) {
        if (is_small_loop(draft, loop))
            polish_loop(&editor, loop);
        editor_keep(&editor);
    }
}
