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

/* Up to here, each component gets the effort that it would get alone. */
enum { FEW_CLAUSES = 100 };

/* Small formulas are shown on slides, so they get several starts in place of the passes with jogs,
 * which add bends. The larger a formula is, the less effort each of its clauses gets. */
/* clang-format off */
static const Effort efforts[] = {
    {.clause_limit = 2, .outer_trials = 2, .starts = 2, .rounds = 30,
     .sites = 16, .polishes = 1, .samples = 30},
    {.clause_limit = 6, .outer_trials = 8, .starts = 5, .rounds = 30,
     .sites = 16, .polishes = 2, .samples = 40},
    {.clause_limit = 10, .outer_trials = 24, .starts = 10, .rounds = 30,
     .sites = 16, .polishes = 3, .samples = 50},
    {.clause_limit = 16, .outer_trials = 24, .starts = 24, .rounds = 30,
     .sites = 16, .polishes = 5, .samples = 80},
    {.clause_limit = 60, .outer_trials = 24, .starts = 4, .rounds = 30,
     .loose_passes = 4, .sites = 12, .polishes = 3, .samples = 30},
    {.clause_limit = 3000, .outer_trials = 32, .starts = 1, .rounds = 40,
     .loose_passes = 4, .extra_passes = 4, .sites = 12, .polishes = 3, .samples = 15},
    {.clause_limit = 12000, .outer_trials = 24, .starts = 1, .rounds = 40,
     .loose_passes = 4, .extra_passes = 2, .sites = 6, .polishes = 1},
    {.clause_limit = 40000, .outer_trials = 16, .starts = 1, .rounds = 30,
     .loose_passes = 3, .extra_passes = 1, .sites = 3},
    {.clause_limit = 70000, .outer_trials = 12, .starts = 1, .rounds = 30,
     .loose_passes = 2, .extra_passes = 1, .sites = 2},
    {.clause_limit = SIZE_MAX, .outer_trials = 6, .starts = 1, .rounds = 24,
     .loose_passes = 1, .sites = 1},
};
/* clang-format on */

static Effort effort_of_size(size_t clauses) {
    const Effort *effort = efforts;
    while (clauses > effort->clause_limit)
        effort++;
    return *effort;
}

Effort effort_for(size_t clauses, size_t all_clauses) {
    Effort alone = effort_of_size(clauses), shared = effort_of_size(all_clauses);
    if (all_clauses <= FEW_CLAUSES)
        return alone;
    /* A small component has nothing to gain from the passes that large ones need. */
    if (alone.loose_passes < shared.loose_passes)
        shared.loose_passes = alone.loose_passes;
    if (alone.polishes < shared.polishes)
        shared.polishes = alone.polishes;
    return shared;
}

/* Owns all but what its draft borrows from the caller. */
typedef struct {
    Effort effort;
    const Monitor *monitor;
    Random random;
    Taps taps;
    Plane plane;
    DirectionField field;
    Draft draft;
} Engine;

static void compact(Engine *engine) {
    compact_draft(&engine->draft, (CompactionOptions){.rounds = engine->effort.rounds});
}

static void compact_with_jogs(Engine *engine, Coord margin) {
    Coord sites =
        (Coord)engine->draft.layout.junctions.count * engine->effort.sites / CLAUSES_PER_SITES + 1;
    Coord upright_length = draft_corridor_cost(&engine->draft) / 2;
    Coord spacing = coord_max(upright_length / sites, LEAST_SITE_SPACING);
    compact_draft(&engine->draft, (CompactionOptions){engine->effort.rounds, spacing, margin});
}

static void start_draft(Engine *engine, const Shape *shape) {
    layout_free(&engine->draft.layout);
    engine->draft.layout =
        initial_layout_of_shape(engine->draft.input, shape, engine->effort.rounds / 2);
}

/* The best start so far. */
typedef struct {
    Shape shape;
    Coord cost;
} BestShape;

static bool try_start(Engine *engine, double phase, BestShape *best, Error *error) {
    Shape shape;
    if (!monitor_allows(engine->monitor, error) ||
        !shape_choose(engine->draft.input, phase, &shape, error))
        return false;
    start_draft(engine, &shape);
    compact(engine);
    Coord cost = draft_cost(&engine->draft);
    shape_free(cost < best->cost ? &best->shape : &shape);
    if (cost < best->cost)
        *best = (BestShape){shape, cost};
    return true;
}

/* Rounds the field at `count` evenly spread phases. */
static bool try_starts(Engine *engine, double phase, int count, BestShape *best, Error *error) {
    for (int start = 0; start < count; start++)
        if (!try_start(engine, phase + (double)start / count, best, error))
            return false;
    return true;
}

/* If the field can be folded, half of the starts use the folded one. */
static bool choose_shape(Engine *engine, BestShape *best, Error *error) {
    double phase = field_best_phase(&engine->plane, &engine->field);
    int starts = engine->effort.starts;
    SCOPED(fold_free) Fold fold = fold_plan(&engine->plane);
    if (fold.rows == 1 && starts == 1)
        return shape_choose(engine->draft.input, phase, &best->shape, error);
    if (fold.rows == 1)
        return try_starts(engine, phase, starts, best, error);
    if (!try_starts(engine, phase, (starts + 1) / 2, best, error))
        return false;
    fold_field(&fold, &engine->plane, &engine->field);
    return try_starts(engine, phase, (starts + 1) / 2, best, error);
}

/* The last pass is repeated while it saves much, as it does on very irregular formulas. */
static bool shrink_gradually(Engine *engine, Error *error) {
    Effort effort = engine->effort;
    Coord cost = draft_corridor_cost(&engine->draft), saving = 0;
    for (int left = effort.loose_passes - 1; left >= -effort.extra_passes; left--) {
        if (left < 0 && WORTHWHILE_SHARE * saving < cost + saving)
            break;
        if (!monitor_allows(engine->monitor, error))
            return false;
        compact_with_jogs(engine, MARGIN_PER_PASS * coord_max(left, 0));
        saving = cost - draft_corridor_cost(&engine->draft);
        cost -= saving;
    }
    return true;
}

static bool improve_draft(Engine *engine, Error *error) {
    Effort effort = engine->effort;
    if (effort.loose_passes == 0)
        compact(engine);
    else if (!shrink_gradually(engine, error))
        return false;
    for (int left = effort.polishes; left-- > 0;) {
        if (!monitor_allows(engine->monitor, error))
            return false;
        polish_draft(&engine->draft, effort.samples, left > 0 ? TOLERANCE : 0);
        if (left > 1 && left + 1 == effort.polishes)
            compact_with_jogs(engine, 0);
        else if (left > 0)
            compact(engine);
    }
    if (!monitor_allows(engine->monitor, error))
        return false;
    compact(engine);
    Rect bounds = draft_bounds(&engine->draft);
    if (bounds.y1 - bounds.y0 > bounds.x1 - bounds.x0)
        draft_turn(&engine->draft);
    return true;
}

static bool embed_in_plane(Engine *engine, const Formula *formula, Error *error) {
    SCOPED(lists_free) Embedding embedding = {0};
    if (!embed_formula(formula, &embedding, error))
        return false;
    unfold_embedding(formula, &embedding);
    engine->plane = plane_from_embedding(formula, &embedding);
    engine->plane.outer_face =
        outer_face_choose(&engine->plane, engine->effort.outer_trials, &engine->random);
    return true;
}

static void engine_free(Engine *engine) {
    layout_free(&engine->draft.layout);
    field_free(&engine->field);
    lists_free(&engine->taps);
    plane_free(&engine->plane);
}

/* A variable without occurrences, or an empty clause. */
static Layout lone_part(const Formula *formula) {
    Layout layout = {0};
    Rect smallest_loop = {0, 0, CROSSING_GAP, CROSSING_GAP};
    if (formula->clauses.count > 0)
        array_push(&layout.junctions, (Junction){0});
    else
        array_push(&layout.loops, (Loop){path_round_box(&layout.points, smallest_loop), 0});
    return layout;
}

bool layout_connected(const Formula *formula, size_t all_clauses, KitShapes *shapes,
                      const Monitor *monitor, Layout *layout, Error *error) {
    if (formula->literals.count == 0) {
        *layout = lone_part(formula);
        return true;
    }
    *layout = (Layout){0};
    SCOPED(engine_free)
    Engine engine = {.effort = effort_for(formula->clauses.count, all_clauses), .monitor = monitor};
    if (!embed_in_plane(&engine, formula, error))
        return false;
    engine.taps = taps_of_loops((Parts){.formula = formula});
    engine.field = field_compute(&engine.plane);
    engine.draft = (Draft){.input = {formula, shapes->kit, shapes, &engine.plane, &engine.field},
                           .taps = &engine.taps,
                           .random = &engine.random};
    BestShape best = {.cost = COORD_LIMIT};
    bool has_shape = choose_shape(&engine, &best, error);
    if (has_shape)
        start_draft(&engine, &best.shape);
    shape_free(&best.shape);
    if (!has_shape || !improve_draft(&engine, error))
        return false;
    *layout = engine.draft.layout;
    engine.draft.layout = (Layout){0};
    return true;
}
