#include "picture/reduction/scene.h"

#include <math.h>
#include <string.h>

#include "reduce/answers.h"
#include "tests/support/formulas.h"
#include "tests/support/test.h"

/* Keeps the squares that are drawn, whether as tiles or as dashes, and the blocks of signals. */
typedef struct {
    Pen pen;
    PageStyle style;
    SquareList squares;
    RectList signals;
} Recorder;

static void note_style(Pen *pen, PageStyle style) {
    ((Recorder *)pen)->style = style;
}

static void note_tile(Pen *pen, PageBox box, double corner_radius) {
    (void)corner_radius;
    Recorder *self = (Recorder *)pen;
    Square square = {lround(box.x), -lround(box.y + box.height), (Coord)ceil(box.width)};
    if (strcmp(self->style.name, "squares") == 0)
        array_push(&self->squares, square);
}

static void note_line(Pen *pen, const Frame *frame, const Point *points, size_t count,
                      bool closed) {
    PageStyle style = ((Recorder *)pen)->style;
    if (style.dash == 0)
        return;
    CHECK(count == 2 && !closed && style.dash == style.stroke_width);
    PagePoint from = frame_point(frame, points[0]), to = frame_point(frame, points[1]);
    double length = (to.x - from.x) + (from.y - to.y), period = style.dash + style.gap;
    for (int dash = 0; dash * period < length; dash++) {
        double share = (dash * period + style.dash / 2) / length;
        PageBox centre = {from.x + share * (to.x - from.x), from.y + share * (to.y - from.y), 0, 0};
        note_tile(pen, page_box_inset(centre, -style.dash / 2), 0);
    }
}

static void note_box(Pen *pen, PageBox box) {
    Recorder *self = (Recorder *)pen;
    if (strncmp(self->style.name, "signal", strlen("signal")) == 0)
        array_push(&self->signals, (Rect){lround(box.x), -lround(box.y + box.height),
                                          lround(box.x + box.width), -lround(box.y)});
}

static void skip_dot(Pen *pen, PagePoint centre, double radius) {
    (void)pen, (void)centre, (void)radius;
}

static void skip_text(Pen *pen, PagePoint baseline, const char *text, bool is_ours) {
    (void)pen, (void)baseline, (void)text, (void)is_ours;
}

static int compare_squares(const void *first, const void *second) {
    return memcmp(first, second, sizeof(Square));
}

static Recorder record(const Scene *scene, size_t tile_limit) {
    Recorder recorder = {.pen = {tile_limit, note_style, note_box, note_tile, skip_dot, note_line,
                                 NULL, skip_text, NULL}};
    render_scene(scene, &(Frame){.x_scale = 1, .y_scale = 1}, &recorder.pen);
    return recorder;
}

static void check_draws(const Scene *scene, size_t tile_limit, const SquareList *expected) {
    Recorder recorder = record(scene, tile_limit);
    array_sort(&recorder.squares, compare_squares);
    CHECK_EQUAL(recorder.squares.count, expected->count);
    for (size_t i = 0; i < expected->count; i++)
        CHECK(compare_squares(&recorder.squares.items[i], &expected->items[i]) == 0);
    array_free(&recorder.squares);
}

TEST(tiles_and_dashes_are_the_squares_of_the_cover) {
    Formula formula = seeded_grid(4, SIGNS_RANDOM, &(Random){1});
    Reduction reduction;
    Error error;
    CHECK_OK(reduction_build(&formula, (ReductionOptions){.kit = "paper"}, &reduction, &error),
             error);
    bool *all_false = memory_alloc((size_t)formula.variable_count + 1, sizeof *all_false);
    Cover cover = answers_encode(&reduction, all_false);
    SquareList squares = {0};
    for (size_t i = 0; i < cover.packs.count; i++) {
        RecPack pack = cover.packs.items[i];
        Rect rect = recpack_rect(pack);
        for (Coord x = rect.x0; x < rect.x1; x += pack.side)
            for (Coord y = rect.y0; y < rect.y1; y += pack.side)
                array_push(&squares, (Square){x, y, pack.side});
    }
    array_sort(&squares, compare_squares);

    Scene scene = scene_new(&reduction, &cover, false);
    check_draws(&scene, SIZE_MAX, &squares);
    check_draws(&scene, 0, &squares);
    scene_free(&scene);
    array_free(&squares);
    cover_free(&cover);
    memory_free(all_false);
    reduction_free(&reduction);
    formula_free(&formula);
}

TEST(signals_paint_only_blocks_of_the_polygon) {
    SCOPED(formula_free) Formula formula = seeded_uniform(6, 12, 3, 3, &(Random){1});
    ReductionOptions options = {.kit = "compact", .planar.crossover = CROSSOVER_GADGET};
    SCOPED(reduction_free) Reduction reduction = {0};
    Error error;
    CHECK_OK(reduction_build(&formula, options, &reduction, &error), error);
    SCOPED(scene_free) Scene scene = scene_new(&reduction, NULL, false);
    SCRATCH RectList rects = record(&scene, 0).signals;
    CHECK(reduction.planar.crossovers > 0 && rects.count > 20 * reduction.planar.crossovers);
    SCRATCH RectList inside = polygon_to_rects(&reduction.polygon);
    for (size_t i = 0; i < inside.count; i++)
        array_push(&rects, inside.items[i]);
    SCOPED(polygon_free) Polygon painted = polygon_from_rects(rects.items, rects.count);
    CHECK_EQUAL(polygon_area(&painted), polygon_area(&reduction.polygon));
}
