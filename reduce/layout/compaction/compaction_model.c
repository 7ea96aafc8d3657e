#include "reduce/layout/compaction/compaction_model.h"

/* A new jog pulls twice as hard as other corridor, so that it opens only for a gain. */
enum { LENGTH_WEIGHT = 1, SITE_WEIGHT = 2 };

/* A site is a crossing once its jog opens. The pieces above and below start just beyond it. */
enum { SITE_GAP = FACING_STUBS_PITCH, BEYOND_SITE = STUB_REACH + 1 };

/* Of a gate; only to reserve memory. */
enum { USUAL_RECTS = 20 };

typedef struct {
    Draft *draft;
    Coord site_spacing;
    CompactionModel model;
    uint32_t *tap_body; /* by wire, if its tap is on an upright */
    CoordList cuts;     /* the rows where the bodies of the upright in hand end */
} ModelBuilder;

uint32_t model_add_piece(CompactionModel *model, uint32_t body, ClosedRect rect) {
    model->bounds = model->pieces.count > 0 ? rect_hull(model->bounds, rect) : rect;
    array_push(&model->pieces, (ModelPiece){(int32_t)rect.x0, (int32_t)rect.y0, (int32_t)rect.x1,
                                            (int32_t)rect.y1, body, NO_INDEX, false});
    return (uint32_t)model->pieces.count - 1;
}

static void add_point(CompactionModel *model, Point point, uint32_t body, uint32_t piece) {
    array_push(&model->points, (ModelPoint){(int32_t)point.x, (int32_t)point.y, body, piece});
}

/* A site has a body for its left side and one for its right side. The uprights `before` and `after`
 * must lie between the two, so a pull on the sides is a pull on the jog, whichever way it opens. */
static void add_site(CompactionModel *model, Point centre, uint32_t before, uint32_t after) {
    Spacing *spacing = &model->spacing;
    uint32_t left = spacing_add_body(spacing), right = spacing_add_body(spacing);
    model_add_piece(model, left, corridor_rect(centre, (Point){0, 1}, -STUB_REACH, STUB_REACH));
    array_last(&model->pieces).is_site = true;
    spacing_add_constraint(spacing, left, before, 0);
    spacing_add_constraint(spacing, left, after, 0);
    spacing_add_constraint(spacing, before, right, 0);
    spacing_add_constraint(spacing, after, right, 0);
    spacing_pull(spacing, left, right, SITE_WEIGHT);
}

/* Spreads sites between the crossings in rows `from` and `to`. */
static void choose_sites(ModelBuilder *builder, Coord from, Coord to) {
    Random *random = &builder->draft->random;
    Coord room = coord_abs(to - from) - SITE_GAP, up = coord_order(to, from);
    if (builder->site_spacing == 0 || room < SITE_GAP)
        return;
    Coord count =
        (room + random_between(random, 0, builder->site_spacing - 1)) / builder->site_spacing;
    count = coord_min(count, room / SITE_GAP);
    for (Coord at = 0; at < count; at++) {
        Coord share = room / count;
        array_push(&builder->cuts,
                   from + up * (at * share + random_between(random, SITE_GAP, share)));
    }
}

/* An upright stretch of a loop or a wire, with the taps on it in order. */
typedef struct {
    Point from, to;
    const Crossing *taps;
    size_t tap_count;
    uint32_t from_gate, to_gate; /* the body whose link is at that end; NO_INDEX at a crossing */
} Upright;

static void choose_cuts(ModelBuilder *builder, Upright upright) {
    Point from = upright.from, to = upright.to;
    /* A link has no stub, so a site may come nearer. */
    Coord stub = (Coord)STUB_REACH * coord_order(to.y, from.y);
    Coord previous = upright.from_gate != NO_INDEX ? from.y - stub : from.y;
    builder->cuts.count = 0;
    for (size_t tap = 0; tap < upright.tap_count; tap++) {
        choose_sites(builder, previous, upright.taps[tap].centre.y);
        previous = upright.taps[tap].centre.y;
    }
    choose_sites(builder, previous, upright.to_gate != NO_INDEX ? to.y + stub : to.y);
    array_push(&builder->cuts, to.y);
}

/* A stretch of an upright moves with the gate at either end of it. It ties two gates together. */
static uint32_t body_between(Spacing *spacing, uint32_t from_gate, uint32_t to_gate) {
    if (from_gate == NO_INDEX)
        return to_gate == NO_INDEX ? spacing_add_body(spacing) : to_gate;
    if (to_gate != NO_INDEX) {
        spacing_add_constraint(spacing, from_gate, to_gate, 0);
        spacing_add_constraint(spacing, to_gate, from_gate, 0);
    }
    return from_gate;
}

static void add_upright(ModelBuilder *builder, Upright upright) {
    CompactionModel *model = &builder->model;
    Point from = upright.from;
    Coord up = coord_order(upright.to.y, from.y);
    size_t tap = 0;
    choose_cuts(builder, upright);
    for (size_t cut = 0; cut < builder->cuts.count; cut++) {
        Point end = {from.x, builder->cuts.items[cut]};
        bool at_site = cut + 1 < builder->cuts.count;
        uint32_t from_gate = cut == 0 ? upright.from_gate : NO_INDEX;
        uint32_t to_gate = at_site ? NO_INDEX : upright.to_gate;
        uint32_t body = body_between(&model->spacing, from_gate, to_gate), piece = NO_INDEX;
        /* A link itself is its gate's. */
        Coord lead_in = cut > 0 ? BEYOND_SITE : from_gate != NO_INDEX ? 1 : -STUB_REACH;
        Coord overhang = at_site ? -BEYOND_SITE : to_gate != NO_INDEX ? -1 : STUB_REACH;
        Point first = {from.x - HALF_WIDTH, from.y + up * lead_in};
        Point last = {from.x + HALF_WIDTH, end.y + up * overhang};
        if ((last.y - first.y) * up >= 0)
            piece = model_add_piece(model, body, rect_between(first, last));
        if (cut > 0)
            add_site(model, from, array_last(&model->points).body, body);
        add_point(model, from, body, piece);
        add_point(model, end, body, piece);
        for (; tap < upright.tap_count && (end.y - upright.taps[tap].centre.y) * up > 0; tap++)
            builder->tap_body[upright.taps[tap].wire] = body;
        from = end;
    }
}

static void add_stub(CompactionModel *model, ModelPoint point, Coord side) {
    Coord x = point.x + STUB_REACH * side;
    model_add_piece(model, point.body, (Rect){x, point.y - HALF_WIDTH, x, point.y + HALF_WIDTH});
}

/* Whether the level stretch after point `at` joins two uprights that could fall in line. */
static bool is_closable_jog(const ModelPoint *points, size_t count, size_t at) {
    ModelPoint from = points[at], to = points[(at + 1) % count];
    return from.piece != NO_INDEX && to.piece != NO_INDEX && (to.x - from.x) % JOG_STEP == 0 &&
           (points[(at + count - 1) % count].y < from.y) == (to.y < points[(at + 2) % count].y);
}

/* Adds the level stretches between the points from `first` on, which make one path. */
static Path finish_path(ModelBuilder *builder, size_t first, bool is_closed, bool starts_at_link) {
    CompactionModel *model = &builder->model;
    const ModelPoint *points = model->points.items + first;
    size_t count = model->points.count - first;
    for (size_t at = 0; at + !is_closed < count; at++) {
        ModelPoint from = points[at], to = points[at + 1 < count ? at + 1 : 0];
        int right = coord_order(to.x, from.x);
        if (right == 0)
            continue;
        if (at > 0 || !starts_at_link)
            add_stub(model, from, -right);
        if (is_closed || at + 2 < count)
            add_stub(model, to, right);
        if (builder->site_spacing > 0 && is_closable_jog(points, count, at))
            model->pieces.items[from.piece].jogs_to = to.piece;
        spacing_pull(&model->spacing, from.body, to.body, right * LENGTH_WEIGHT);
    }
    return (Path){first, count};
}

static Path add_loop(ModelBuilder *builder, size_t loop) {
    Draft *draft = builder->draft;
    SCRATCH CrossingList ring = corridor_crossings(draft_parts(draft), &draft->taps, loop);
    size_t first = builder->model.points.count;
    for (size_t bend = 0, next = 1; bend < ring.count; bend = next++) {
        while (next < ring.count && crossing_is_tap(ring.items[next]))
            next++;
        Point from = ring.items[bend].centre, to = ring.items[next % ring.count].centre;
        if (from.x == to.x)
            add_upright(builder, (Upright){from, to, ring.items + bend + 1, next - bend - 1,
                                           NO_INDEX, NO_INDEX});
    }
    return finish_path(builder, first, true, false);
}

static Path add_wire(ModelBuilder *builder, size_t wire, uint32_t gate) {
    Path path = builder->draft->layout.wires.items[wire].path;
    const Point *points = builder->draft->layout.points.items + path.first;
    size_t first = builder->model.points.count, link = path.count - 1;
    uint32_t source = wire_source(builder->draft->netlist, wire);
    if (source != NO_INDEX)
        source += FIRST_GATE;
    if (points[0].y == points[1].y)
        add_point(&builder->model, points[0], source != NO_INDEX ? source : builder->tap_body[wire],
                  NO_INDEX);
    for (size_t at = 0; at < link; at++)
        if (points[at].x == points[at + 1].x)
            add_upright(builder, (Upright){points[at], points[at + 1],
                                           .from_gate = at == 0 ? source : NO_INDEX,
                                           .to_gate = at + 1 == link ? gate : NO_INDEX});
    if (points[link - 1].y == points[link].y)
        add_point(&builder->model, points[link], gate, NO_INDEX);
    return finish_path(builder, first, false, source != NO_INDEX);
}

static void add_gate(ModelBuilder *builder, uint32_t gate) {
    const Layout *layout = &builder->draft->layout;
    const ClosedRectList *rects = draft_footprint(builder->draft, gate);
    Point shift = layout->gates.items[gate].pose.shift;
    for (size_t at = 0; at < rects->count; at++)
        model_add_piece(&builder->model, FIRST_GATE + gate, rect_shifted(rects->items[at], shift));
    Gate inputs = builder->draft->netlist->gates.items[gate];
    for (size_t wire = inputs.first; wire < inputs.first + inputs.count; wire++)
        builder->model.paths.items[layout->loops.count + wire] =
            add_wire(builder, wire, FIRST_GATE + gate);
}

CompactionModel compaction_model_of_draft(Draft *draft, Coord site_spacing) {
    const Layout *layout = &draft->layout;
    SCRATCH uint32_t *tap_body = memory_alloc(layout->wires.count, sizeof *tap_body);
    ModelBuilder builder = {.draft = draft, .site_spacing = site_spacing, .tap_body = tap_body};
    CompactionModel *model = &builder.model;
    array_reserve(&model->paths, layout->loops.count + layout->wires.count);
    model->paths.count = layout->loops.count + layout->wires.count;
    array_reserve(&model->points, layout->points.count);
    array_reserve(&model->pieces, 2 * layout->points.count + USUAL_RECTS * layout->gates.count);
    while (model->spacing.forces.count < FIRST_GATE + layout->gates.count)
        spacing_add_body(&model->spacing);
    spacing_pull(&model->spacing, LEFT_FRAME, RIGHT_FRAME, LENGTH_WEIGHT);
    for (size_t loop = 0; loop < layout->loops.count; loop++)
        model->paths.items[loop] = add_loop(&builder, loop);
    for (uint32_t gate = 0; gate < layout->gates.count; gate++)
        add_gate(&builder, gate);
    array_free(&builder.cuts);
    return builder.model;
}

void compaction_model_free(CompactionModel *model) {
    array_free(&model->pieces);
    array_free(&model->points);
    array_free(&model->paths);
    spacing_free(&model->spacing);
}
