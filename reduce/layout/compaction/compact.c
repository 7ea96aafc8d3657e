#include "reduce/layout/compaction/compact.h"

#include <assert.h>

#include "reduce/layout/compaction/compaction_model.h"
#include "reduce/layout/compaction/skyline.h"

enum { COLOUR_STEP = 2, FRAME_MARGIN = 2 };
static_assert(JOG_STEP % COLOUR_STEP == 0, "no move may change a colour");

static Coord step_of(Jogs jogs) {
    return jogs.site_spacing > 0 ? JOG_STEP : COLOUR_STEP;
}

static void keep_site_shut(CompactionModel *model, ModelPiece piece) {
    if (piece.is_site)
        spacing_add_constraint(&model->spacing, piece.body + 1, piece.body, 0);
}

/* For two pieces that face each other in some row. */
static void keep_apart(CompactionModel *model, Jogs jogs, uint32_t left_index,
                       uint32_t right_index) {
    ModelPiece left = model->pieces.items[left_index], right = model->pieces.items[right_index];
    uint32_t left_body = left.body + left.is_site;
    if (left_body == right.body)
        return;
    Coord slack = right.x0 - left.x1 - 1, stubs = left.is_site + right.is_site;
    if (left.jogs_to == right_index || right.jogs_to == left_index) {
        slack += CORRIDOR_PITCH;
    } else if (slack >= stubs) {
        slack = coord_max(slack - stubs - jogs.margin, 0);
    } else {
        keep_site_shut(model, left);
        keep_site_shut(model, right);
    }
    spacing_add_constraint(&model->spacing, left_body, right.body, slack / step_of(jogs));
}

/* A counting sort by the left side. A drawing is at most a few times as wide as it has pieces. */
static Lists pieces_by_column(const CompactionModel *model) {
    SCOPED(lists_free) Lists columns = {0};
    for (size_t at = 0; at < model->pieces.count; at++) {
        array_push(&columns.members, (uint32_t)(model->pieces.items[at].x0 - model->bounds.x0));
        lists_close(&columns);
    }
    return lists_transposed(&columns, (uint32_t)(model->bounds.x1 - model->bounds.x0 + 1));
}

static void sweep_pieces(CompactionModel *model, Jogs jogs) {
    enum { LOOKAHEAD = 12 };
    Rect frame = rect_grown(model->bounds, FRAME_MARGIN);
    model_add_piece(model, LEFT_FRAME, (Rect){frame.x0, frame.y0, frame.x0, frame.y1});
    model_add_piece(model, RIGHT_FRAME, (Rect){frame.x1, frame.y0, frame.x1, frame.y1});
    size_t count = model->pieces.count;
    SCOPED(lists_free) Lists by_column = pieces_by_column(model);
    const uint32_t *order = by_column.members.items;
    SCOPED(skyline_free)
    Skyline skyline = skyline_create((uint32_t)(frame.y1 - frame.y0 + 1), order[0]);
    SCRATCH IndexList hidden = {0};
    array_reserve(&model->spacing.constraints, model->spacing.constraints.count + 2 * count);
    for (size_t next = 1; next < count; next++) {
        if (next + LOOKAHEAD < count)
            __builtin_prefetch(&model->pieces.items[order[next + LOOKAHEAD]]);
        ModelPiece piece = model->pieces.items[order[next]];
        skyline_cover(&skyline, (uint32_t)(piece.y0 - frame.y0), (uint32_t)(piece.y1 - frame.y0),
                      order[next], &hidden);
        for (size_t at = 0; at < hidden.count; at++)
            keep_apart(model, jogs, hidden.items[at], order[next]);
    }
}

static void move_parts(Layout *layout, const CompactionModel *model, const Coord *shifts,
                       Coord step) {
    layout->points.count = 0;
    for (size_t index = 0; index < model->paths.count; index++) {
        Path points = model->paths.items[index];
        size_t first = layout->points.count, loops = layout->loops.count;
        for (size_t at = points.first; at < points.first + points.count; at++) {
            ModelPoint point = model->points.items[at];
            array_push(&layout->points, (Point){point.x + step * shifts[point.body], point.y});
        }
        if (index < loops)
            layout->loops.items[index].path = path_from_tail(&layout->points, first, true);
        else
            layout->wires.items[index - loops].path = path_from_tail(&layout->points, first, false);
    }
    for (size_t gate = 0; gate < layout->gates.count; gate++)
        layout->gates.items[gate].pose.shift.x += step * shifts[FIRST_GATE + gate];
}

void compact_draft(Draft *draft, Jogs jogs) {
    for (int axis = 0; axis < 2; axis++) {
        SCOPED(compaction_model_free)
        CompactionModel model = compaction_model_of_draft(draft, jogs.site_spacing);
        sweep_pieces(&model, jogs);
        array_free(&model.pieces);
        SCRATCH Coord *shifts = spacing_solve(&model.spacing, draft->effort.rounds);
        move_parts(&draft->layout, &model, shifts, step_of(jogs));
        draft_turn(draft);
    }
}
