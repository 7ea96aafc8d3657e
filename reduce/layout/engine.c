/* The stages of the layout engine, in order. docs/reduction.md explains them. */
#include "reduce/layout/arrange.h"
#include "reduce/layout/compaction/compact.h"
#include "reduce/layout/embedding/unfold.h"
#include "reduce/layout/polish/polish.h"
#include "reduce/layout/shape/orthogonal_shape.h"

enum {
    LEAST_SITE_SPACING = 12,
    MARGIN_PER_PASS = 4,
    WORTHWHILE_SHARE = 8, /* an extra pass follows only one that saved 1/8 of the cost */
    TOLERANCE = 3         /* the loss that an early polish accepts, to get out of a rut */
};

static void compact_with_jogs(Draft *draft, Coord margin) {
    Coord sites = (Coord)draft->layout.gates.count * draft->effort.sites / GATES_PER_SITES + 1;
    Coord upright_length = draft_corridor_cost(draft) / 2;
    Coord spacing = coord_max(upright_length / sites, LEAST_SITE_SPACING);
    compact_draft(draft, (Jogs){spacing, margin});
}

/* Rounds the field in `count` ways, at evenly spread phases. A shape whose compacted layout costs
 * less than `least_cost` replaces `best`. */
static bool try_starts(Draft *draft, double phase, int count, Shape *best, Coord *least_cost,
                       Error *error) {
    for (int start = 0; start < count; start++) {
        SCOPED(shape_free) Shape shape = {0};
        if (!monitor_allows(draft->monitor, error) ||
            !shape_choose(draft, phase + (double)start / count, &shape, error))
            return false;
        initial_layout_of_shape(draft, &shape);
        compact_draft(draft, NO_JOGS);
        Coord cost = draft_cost(draft);
        if (cost < *least_cost) {
            *least_cost = cost;
            SWAP(*best, shape);
        }
    }
    return true;
}

/* With a `fold`, half of the starts use the folded field. */
static bool choose_shape(Draft *draft, const double *fold, Shape *best, Error *error) {
    double phase = field_best_phase(&draft->plane, &draft->field);
    int starts = draft->effort.starts;
    Coord cost = COORD_LIMIT;
    if (!fold && starts == 1)
        return shape_choose(draft, phase, best, error);
    if (!fold)
        return try_starts(draft, phase, starts, best, &cost, error);
    if (!try_starts(draft, phase, (starts + 1) / 2, best, &cost, error))
        return false;
    for (uint32_t dart = 0; dart < 2 * draft->plane.edge_count; dart++)
        draft->field.heading[dart] += fold[draft->plane.darts[dart].node];
    return try_starts(draft, phase, (starts + 1) / 2, best, &cost, error);
}

/* From the netlist to a first layout. */
static bool start_draft(Draft *draft, Error *error) {
    SCOPED(lists_free) Embedding embedding = netlist_embed(draft->netlist);
    unfold_embedding(draft->netlist, &embedding);
    draft->plane = plane_from_embedding(draft->netlist, &embedding);
    draft->plane.outer_face =
        outer_face_choose(&draft->plane, draft->effort.outer_trials, &draft->random);
    draft->taps = taps_of_loops(draft_parts(draft));
    draft->field = field_compute(&draft->plane);
    SCRATCH double *fold = field_fold(draft->netlist, &embedding);
    SCOPED(shape_free) Shape shape = {0};
    if (!choose_shape(draft, fold, &shape, error))
        return false;
    initial_layout_of_shape(draft, &shape);
    return true;
}

/* The last pass is repeated while it saves much, as it does on very irregular formulas. */
static void shrink_gradually(Draft *draft) {
    Effort effort = draft->effort;
    Coord cost = draft_corridor_cost(draft), saving = 0;
    for (int left = effort.loose_passes - 1; left >= -effort.extra_passes; left--) {
        if (monitor_stopped(draft->monitor) ||
            (left < 0 && WORTHWHILE_SHARE * saving < cost + saving))
            break;
        compact_with_jogs(draft, MARGIN_PER_PASS * coord_max(left, 0));
        saving = cost - draft_corridor_cost(draft);
        cost -= saving;
    }
}

static bool improve_draft(Draft *draft, Error *error) {
    Effort effort = draft->effort;
    if (effort.loose_passes == 0)
        compact_draft(draft, NO_JOGS);
    else
        shrink_gradually(draft);
    for (int left = effort.polishes; left-- > 0 && !monitor_stopped(draft->monitor);) {
        polish_draft(draft, left > 0 ? TOLERANCE : 0);
        if (left > 1 && left + 1 == effort.polishes)
            compact_with_jogs(draft, 0);
        else if (left > 0)
            compact_draft(draft, NO_JOGS);
    }
    if (!monitor_allows(draft->monitor, error))
        return false;
    compact_draft(draft, NO_JOGS);
    Rect bounds = draft_bounds(draft);
    if (bounds.y1 - bounds.y0 > bounds.x1 - bounds.x0)
        draft_turn(draft);
    return true;
}

/* A variable without occurrences, or an empty clause. */
static Layout lone_part(const Netlist *netlist) {
    Layout layout = {0};
    Rect smallest_loop = {0, 0, CROSSING_GAP, CROSSING_GAP};
    if (netlist->gates.count > 0)
        array_push(&layout.gates, (Placement){0});
    else
        array_push(&layout.loops, (Loop){path_round_box(&layout.points, smallest_loop), 0});
    return layout;
}

bool layout_connected(const Netlist *netlist, size_t all_gates, KitShapes *shapes,
                      const Monitor *monitor, Layout *layout, Error *error) {
    if (netlist->wires.count == 0) {
        *layout = lone_part(netlist);
        return true;
    }
    *layout = (Layout){0};
    SCOPED(draft_free)
    Draft draft = {.netlist = netlist,
                   .shapes = shapes,
                   .monitor = monitor,
                   .effort = effort_for(netlist->gates.count, all_gates)};
    if (!start_draft(&draft, error) || !improve_draft(&draft, error))
        return false;
    SWAP(*layout, draft.layout);
    return true;
}
