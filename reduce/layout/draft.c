#include "reduce/layout/draft.h"

#include "reduce/layout/polish/maze.h"

/* For a dozen clauses, a page that is 5% narrower is worth 1% more blocks. */
enum { PAGE_WEIGHT = 3 };

/* Up to here, each component gets the effort that it would get alone. */
enum { FEW_GATES = 100 };

/* Small formulas are shown on slides, so they get several starts in place of the passes with jogs,
 * which add bends. The larger a formula is, the less effort each of its clauses gets. */
/* clang-format off */
static const Effort efforts[] = {
    {.gate_limit = 2, .outer_trials = 2, .starts = 2, .rounds = 30,
     .sites = 16, .polishes = 1, .samples = 30},
    {.gate_limit = 6, .outer_trials = 8, .starts = 5, .rounds = 30,
     .sites = 16, .polishes = 2, .samples = 40},
    {.gate_limit = 10, .outer_trials = 24, .starts = 10, .rounds = 30,
     .sites = 16, .polishes = 3, .samples = 50},
    {.gate_limit = 16, .outer_trials = 24, .starts = 24, .rounds = 30,
     .sites = 16, .polishes = 5, .samples = 80},
    {.gate_limit = 60, .outer_trials = 24, .starts = 4, .rounds = 30,
     .loose_passes = 4, .sites = 12, .polishes = 3, .samples = 30},
    {.gate_limit = 3000, .outer_trials = 32, .starts = 1, .rounds = 40,
     .loose_passes = 4, .extra_passes = 4, .sites = 12, .polishes = 3, .samples = 15},
    {.gate_limit = 12000, .outer_trials = 24, .starts = 1, .rounds = 40,
     .loose_passes = 4, .extra_passes = 2, .sites = 6, .polishes = 1},
    {.gate_limit = 40000, .outer_trials = 16, .starts = 1, .rounds = 30,
     .loose_passes = 3, .extra_passes = 1, .sites = 3},
    {.gate_limit = 70000, .outer_trials = 12, .starts = 1, .rounds = 30,
     .loose_passes = 2, .extra_passes = 1, .sites = 2},
    {.gate_limit = SIZE_MAX, .outer_trials = 6, .starts = 1, .rounds = 24,
     .loose_passes = 1, .sites = 1},
};
/* clang-format on */

static Effort effort_of_size(size_t gates) {
    const Effort *effort = efforts;
    while (gates > effort->gate_limit)
        effort++;
    return *effort;
}

Effort effort_for(size_t gates, size_t all_gates) {
    Effort alone = effort_of_size(gates), shared = effort_of_size(all_gates);
    if (all_gates <= FEW_GATES)
        return alone;
    /* A small component has nothing to gain from the passes that large ones need. */
    shared.loose_passes = (int)coord_min(shared.loose_passes, alone.loose_passes);
    shared.polishes = (int)coord_min(shared.polishes, alone.polishes);
    return shared;
}

void draft_free(Draft *draft) {
    lists_free(&draft->taps);
    plane_free(&draft->plane);
    field_free(&draft->field);
    layout_free(&draft->layout);
}

static Rect hull_with_path(Rect hull, const Layout *layout, Path path) {
    for (size_t at = path.first; at < path.first + path.count; at++)
        hull = rect_hull(hull, rect_round(layout->points.items[at], STUB_REACH));
    return hull;
}

ClosedRect draft_bounds(const Draft *draft) {
    const Layout *layout = &draft->layout;
    Point start = path_point(layout, layout->loops.items[0].path, 0);
    Rect hull = rect_between(start, start);
    for (size_t loop = 0; loop < layout->loops.count; loop++)
        hull = hull_with_path(hull, layout, layout->loops.items[loop].path);
    for (size_t wire = 0; wire < layout->wires.count; wire++)
        hull = hull_with_path(hull, layout, layout->wires.items[wire].path);
    for (size_t gate = 0; gate < layout->gates.count; gate++) {
        const ClosedRectList *rects = draft_footprint(draft, gate);
        Point shift = layout->gates.items[gate].pose.shift;
        for (size_t at = 0; at < rects->count; at++)
            hull = rect_hull(hull, rect_shifted(rects->items[at], shift));
    }
    return hull;
}

Coord draft_path_cost(const Draft *draft, Path path, bool is_closed) {
    return path_length(&draft->layout, path, is_closed) + BEND_COST * path_bends(path, is_closed);
}

Coord draft_gate_cost(const Draft *draft, size_t gate) {
    return draft->shapes->blocks[draft->layout.gates.items[gate].kind] / 2;
}

Coord draft_corridor_cost(const Draft *draft) {
    const Layout *layout = &draft->layout;
    Coord cost = 0;
    for (size_t loop = 0; loop < layout->loops.count; loop++)
        cost += draft_path_cost(draft, layout->loops.items[loop].path, true);
    for (size_t wire = 0; wire < layout->wires.count; wire++)
        cost += draft_path_cost(draft, layout->wires.items[wire].path, false);
    return cost;
}

Coord draft_cost(const Draft *draft) {
    ClosedRect bounds = draft_bounds(draft);
    Coord width = bounds.x1 - bounds.x0, height = bounds.y1 - bounds.y0;
    /* The width of the smallest page that holds it either way up, at 3 to 2. */
    Coord page = coord_max(coord_max(width, height), 3 * coord_min(width, height) / 2);
    Coord cost = draft_corridor_cost(draft) + PAGE_WEIGHT * page;
    for (size_t gate = 0; gate < draft->layout.gates.count; gate++)
        cost += draft_gate_cost(draft, gate);
    return cost;
}

void draft_turn(Draft *draft) {
    Layout *layout = &draft->layout;
    for (size_t at = 0; at < layout->points.count; at++)
        layout->points.items[at] = corridor_left(layout->points.items[at]);
    for (size_t gate = 0; gate < layout->gates.count; gate++) {
        Pose *pose = &layout->gates.items[gate].pose;
        *pose = (Pose){pose->mirrored, (pose->turns + 1) % 4, corridor_left(pose->shift)};
    }
    /* Level corridors become upright, which changes every colour. */
    for (size_t loop = 0; loop < layout->loops.count; loop++)
        layout->loops.items[loop].true_colour ^= 1;
}
