/* The stages of the layout engine, in order. docs/reduction.md explains them. */
#include "reduce/corridor.h"
#include "reduce/layout/arrange.h"
#include "reduce/layout/compaction/compact.h"
#include "reduce/layout/embedding/unfold.h"
#include "reduce/layout/initial/initial_layout.h"
#include "reduce/layout/polish/polish.h"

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

/* The best start so far. */
typedef struct {
    Shape shape;
    Coord cost;
} BestShape;

static bool try_start(Draft *draft, double phase, BestShape *best, Error *error) {
    Shape shape;
    if (!monitor_allows(draft->monitor, error) || !shape_choose(draft, phase, &shape, error))
        return false;
    initial_layout_of_shape(draft, &shape);
    compact_draft(draft, NO_JOGS);
    Coord cost = draft_cost(draft);
    shape_free(cost < best->cost ? &best->shape : &shape);
    if (cost < best->cost)
        *best = (BestShape){shape, cost};
    return true;
}

/* Rounds the field at `count` evenly spread phases. */
static bool try_starts(Draft *draft, double phase, int count, BestShape *best, Error *error) {
    for (int start = 0; start < count; start++)
        if (!try_start(draft, phase + (double)start / count, best, error))
            return false;
    return true;
}

/* If the field can be folded, half of the starts use the folded one. */
static bool choose_shape(Draft *draft, BestShape *best, Error *error) {
    double phase = field_best_phase(&draft->plane, &draft->field);
    int starts = draft->effort.starts;
    SCOPED(fold_free) Fold fold = fold_plan(&draft->plane);
    if (fold.rows == 1 && starts == 1)
        return shape_choose(draft, phase, &best->shape, error);
    if (fold.rows == 1)
        return try_starts(draft, phase, starts, best, error);
    if (!try_starts(draft, phase, (starts + 1) / 2, best, error))
        return false;
    fold_field(&fold, &draft->plane, &draft->field);
    return try_starts(draft, phase, (starts + 1) / 2, best, error);
}

/* The last pass is repeated while it saves much, as it does on very irregular formulas. */
static bool shrink_gradually(Draft *draft, Error *error) {
    Effort effort = draft->effort;
    Coord cost = draft_corridor_cost(draft), saving = 0;
    for (int left = effort.loose_passes - 1; left >= -effort.extra_passes; left--) {
        if (left < 0 && WORTHWHILE_SHARE * saving < cost + saving)
            break;
        if (!monitor_allows(draft->monitor, error))
            return false;
        compact_with_jogs(draft, MARGIN_PER_PASS * coord_max(left, 0));
        saving = cost - draft_corridor_cost(draft);
        cost -= saving;
    }
    return true;
}

static bool improve_draft(Draft *draft, Error *error) {
    Effort effort = draft->effort;
    if (effort.loose_passes == 0)
        compact_draft(draft, NO_JOGS);
    else if (!shrink_gradually(draft, error))
        return false;
    for (int left = effort.polishes; left-- > 0;) {
        if (!monitor_allows(draft->monitor, error))
            return false;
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

static void embed_in_plane(Draft *draft) {
    SCOPED(lists_free) Embedding embedding = netlist_embed(draft->netlist);
    unfold_embedding(draft->netlist, &embedding);
    draft->plane = plane_from_embedding(draft->netlist, &embedding);
    draft->plane.outer_face =
        outer_face_choose(&draft->plane, draft->effort.outer_trials, &draft->random);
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
    embed_in_plane(&draft);
    draft.taps = taps_of_loops(draft_parts(&draft));
    draft.field = field_compute(&draft.plane);
    BestShape best = {.cost = COORD_LIMIT};
    bool has_shape = choose_shape(&draft, &best, error);
    if (has_shape)
        initial_layout_of_shape(&draft, &best.shape);
    shape_free(&best.shape);
    if (!has_shape || !improve_draft(&draft, error))
        return false;
    *layout = draft.layout;
    draft.layout = (Layout){0};
    return true;
}
