#include "picture/cover_picture.h"

#include <math.h>
#include <string.h>

#include "base/lists.h"
#include "picture/figure.h"

/* In pixels. */
enum {
    DRAWING_WIDTH = 1200,
    DRAWING_HEIGHT = 900,
    THINNEST_DRAWING = 6, /* a polygon that would be thinner is stretched to STRETCHED_DRAWING */
    STRETCHED_DRAWING = 48,
    FONT_SIZE = 17,
    SMALLEST_SQUARE = 3,
    FAULT_RING = 16, /* its least radius */
};

/* Rec-packs take these in turn, so that overlapping neighbours mostly differ. */
static const char *const pack_colours[] = {COLOUR_BLUE, COLOUR_ORANGE, COLOUR_GREEN, COLOUR_PURPLE,
                                           COLOUR_VERMILION};

typedef struct {
    const Polygon *polygon;
    const Cover *cover;
    const Error *fault; /* or NULL */
    Frame frame;
    double line_width, dot_diameter;
    bool has_separate_squares; /* else squares share paths, and do not darken where they overlap */
    ARRAY(PagePoint) dots;     /* from the corner of the frame */
    Pen *pen;
} Drawing;

static Rect place_rect(ErrorPlace place) {
    return square_rect((Square){place.x, place.y, place.side});
}

/* What a wrong cover has outside the polygon is shown too. */
static Rect bounds_of(const Drawing *self) {
    Rect bounds = polygon_bounds(self->polygon);
    for (size_t i = 0; self->fault && i < self->cover->packs.count; i++)
        bounds = rect_hull(bounds, recpack_rect(self->cover->packs.items[i]));
    for (size_t i = 0; self->fault && i < self->fault->place_count; i++)
        bounds = rect_hull(bounds, place_rect(self->fault->places[i]));
    return bounds;
}

/* Its corner is left at the origin of the page. */
static Frame fit_frame(Rect bounds) {
    double width = fmax(1, (double)(bounds.x1 - bounds.x0));
    double height = fmax(1, (double)(bounds.y1 - bounds.y0));
    double scale = fmin(80, fmin(DRAWING_WIDTH / width, DRAWING_HEIGHT / height));
    return (Frame){bounds,
                   {0, 0},
                   width * scale < THINNEST_DRAWING ? STRETCHED_DRAWING / width : scale,
                   height * scale < THINNEST_DRAWING ? STRETCHED_DRAWING / height : scale};
}

static double shown_length(const Frame *frame, Coord length) {
    return (double)length * fmin(frame->x_scale, frame->y_scale);
}

/* Lines and dots must not hide the colours. So they get thinner as the picture gets more crowded,
 * and stay a fraction of the smallest square, since no corridor is narrower than that. */
static void choose_widths(Drawing *self) {
    const RecPackList *packs = &self->cover->packs;
    PageBox box = frame_box(&self->frame, self->frame.bounds);
    double narrowest = DRAWING_WIDTH;
    for (size_t i = 0; i < packs->count; i++)
        narrowest = fmin(narrowest, shown_length(&self->frame, packs->items[i].side));
    double shapes = (double)(self->polygon->points.count + packs->count + 1);
    double uncrowded = fmin(1.5, sqrt(box.width * box.height / shapes) / 16);
    self->line_width = fmin(uncrowded, fmax(0.3, narrowest / 8));
    double in_block = fmin(10, fmax(3 * uncrowded, 0.35 * shown_length(&self->frame, 1)));
    self->dot_diameter = fmin(in_block, fmax(1.5, 0.42 * narrowest));
}

static bool shows_members(const Frame *frame, RecPack pack) {
    return shown_length(frame, pack.side) >= SMALLEST_SQUARE;
}

static Count visible_square_count(const Drawing *self) {
    Count shapes = 0;
    for (size_t i = 0; i < self->cover->packs.count; i++) {
        RecPack pack = self->cover->packs.items[i];
        shapes += shows_members(&self->frame, pack) ? (Count)pack.across * pack.up : 1;
    }
    return shapes;
}

/* A grid over the drawing, with a border of one cell. Dots are a cell's side apart or more. */
typedef struct {
    uint32_t *dot_in_cell; /* or NO_INDEX */
    PageBox area;
    double cell;
    size_t columns;
} DotGrid;

static void add_dot_if_clear(Drawing *self, DotGrid *grid, PagePoint dot) {
    if (dot.x < 0 || dot.x > grid->area.width || dot.y < 0 || dot.y > grid->area.height)
        return;
    /* The first of the 3 by 3 cells around the dot. */
    uint32_t *around = grid->dot_in_cell + (size_t)(dot.y / grid->cell) * grid->columns +
                       (size_t)(dot.x / grid->cell);
    for (size_t near = 0; near < 9; near++) {
        uint32_t other = around[near / 3 * grid->columns + near % 3];
        if (other < self->dots.count && fabs(self->dots.items[other].x - dot.x) < grid->cell &&
            fabs(self->dots.items[other].y - dot.y) < grid->cell)
            return;
    }
    around[grid->columns + 1] = (uint32_t)self->dots.count;
    array_push(&self->dots, dot);
}

/* Leaves out the witnesses whose dots would run together, or would be far more than `limit`. */
static void choose_dots(Drawing *self, size_t limit) {
    const Frame *frame = &self->frame;
    SCRATCH DotGrid grid = {.area = frame_box(frame, frame->bounds),
                            .cell = 1.9 * self->dot_diameter};
    if (cover_witness_count(self->cover) > (Count)limit)
        grid.cell = fmax(grid.cell, sqrt(grid.area.width * grid.area.height / (double)limit));
    grid.cell = fmax(grid.cell, 1);
    grid.columns = (size_t)(grid.area.width / grid.cell) + 3;
    grid.dot_in_cell = indices_unset(grid.columns * ((size_t)(grid.area.height / grid.cell) + 3));
    for (size_t i = 0; i < self->cover->witnesses.count; i++) {
        WitnessRun run = self->cover->witnesses.items[i];
        PagePoint first = frame_block_centre(frame, (Point){run.x, run.y});
        double step = (double)run.step * (run.up > 1 ? frame->y_scale : frame->x_scale);
        double stride = step * ceil(grid.cell / step);
        double length = fmin(DRAWING_WIDTH, step * ((double)(run.across * run.up) - 0.5));
        for (int dot = 0; dot * stride < length; dot++)
            add_dot_if_clear(self, &grid,
                             run.up > 1 ? (PagePoint){first.x, first.y - dot * stride}
                                        : (PagePoint){first.x + dot * stride, first.y});
    }
}

/* Each colour has its own inset, so that edges on one lattice line lie side by side. */
static void draw_square(const Drawing *self, Rect rect, size_t colour) {
    PageBox box = frame_box(&self->frame, rect);
    double widest_step = fmax(0.4, fmin(1.2, shown_length(&self->frame, 1) / 24));
    double step = fmin(widest_step, fmin(box.width, box.height) / 40);
    self->pen->tile(self->pen, page_box_inset(box, step * (double)(colour + 2)), 3 * step);
}

static void draw_pack(const Drawing *self, RecPack pack, size_t colour) {
    if (!self->has_separate_squares)
        self->pen->box(self->pen, frame_box(&self->frame, recpack_rect(pack)));
    else if (!shows_members(&self->frame, pack))
        draw_square(self, recpack_rect(pack), colour);
    else
        for (Coord i = 0; i < pack.across * pack.up; i++)
            draw_square(self, square_rect(recpack_square(pack, i)), colour);
}

/* A wrong cover is all blue, so that its fault stands out. */
static void draw_squares(const Drawing *self) {
    const RecPackList *packs = &self->cover->packs;
    for (size_t colour = 0; colour < LENGTH_OF(pack_colours); colour++) {
        const char *paint = self->fault ? COLOUR_BLUE : pack_colours[colour];
        self->pen->style(self->pen, style_area("squares", paint, 0.15, paint, self->line_width));
        for (size_t i = colour; i < packs->count; i += LENGTH_OF(pack_colours))
            draw_pack(self, packs->items[i], colour);
    }
}

/* Says how many squares a rec-pack has that is drawn in one piece, where there is room. */
static void draw_pack_counts(const Drawing *self) {
    Pen *pen = self->pen;
    pen->style(pen, style_text("counts", COLOUR_INK, FONT_SIZE, TEXT_CENTRED));
    for (size_t i = 0; i < self->cover->packs.count; i++) {
        RecPack pack = self->cover->packs.items[i];
        PageBox box = frame_box(&self->frame, recpack_rect(pack));
        if (shows_members(&self->frame, pack) || box.height < 1.4 * FONT_SIZE)
            continue;
        SCRATCH char *text = memory_format("× %s", count_text((Count)pack.across * pack.up).text);
        PagePoint centre = page_box_centre(box);
        if (page_text_width(text, false) * FONT_SIZE <= box.width)
            pen->text(pen, (PagePoint){centre.x, centre.y - 0.4 * FONT_SIZE}, text, true);
    }
}

/* A place too small to find gets a ring. */
static void draw_fault(const Drawing *self) {
    Pen *pen = self->pen;
    for (size_t i = 0; self->fault && i < self->fault->place_count; i++) {
        Rect place = place_rect(self->fault->places[i]);
        PageBox box = frame_box(&self->frame, place);
        pen->style(pen, style_area("fault", COLOUR_VERMILION, rect_area(place) == 1 ? 0.85 : 0.2,
                                   COLOUR_VERMILION, 2));
        pen->box(pen, box);
        if (fmax(box.width, box.height) > FAULT_RING)
            continue;
        pen->style(pen, style_line("fault-ring", COLOUR_VERMILION, 3));
        pen->dot(pen, page_box_centre(box), FAULT_RING);
    }
}

static void draw_cover(const Drawing *self) {
    Pen *pen = self->pen;
    SCRATCH RectList inside = polygon_to_rects(self->polygon);
    pen->style(pen, (PageStyle){.name = "polygon", .fill = COLOUR_PALE});
    pen_rects(pen, &self->frame, &inside);
    draw_squares(self);
    pen->style(pen, style_line("outline", COLOUR_INK, self->line_width));
    pen_outline(pen, &self->frame, self->polygon);
    draw_fault(self);
    pen->style(pen, (PageStyle){.name = "witnesses", .fill = COLOUR_INK});
    for (size_t i = 0; i < self->dots.count; i++) {
        PagePoint dot = self->dots.items[i], corner = self->frame.corner;
        pen->dot(pen, (PagePoint){corner.x + dot.x, corner.y + dot.y}, self->dot_diameter / 2);
    }
}

/* In lines that are broken at spaces. The heading names the cover's file, so the legend names only
 * another one, such as a proof. */
static void add_fault_keys(Figure *figure, const Error *fault) {
    enum { COLUMNS = 80 };
    bool is_in_cover = strcmp(basename(fault->file), figure->heading) == 0;
    SCRATCH char *text =
        memory_format("Check failed: %s.", is_in_cover ? error_cause(fault) : fault->message);
    for (const char *rest = text; *rest; rest += strspn(rest, " ")) {
        size_t length = strnlen(rest, COLUMNS);
        const char *space = rest[length] ? memrchr(rest, ' ', length) : NULL;
        length = space ? (size_t)(space - rest) : length;
        Key *key = figure_add_key(figure, "%.*s", (int)length, rest);
        key->ink = COLOUR_VERMILION_INK;
        key->starts_group = true;
        rest += length;
    }
}

static void add_keys(Figure *figure, const Drawing *self) {
    const Cover *cover = self->cover;
    const Frame *frame = &self->frame;
    Count squares = cover_square_count(cover), witnesses = cover_witness_count(cover);
    if (self->fault)
        add_fault_keys(figure, self->fault);
    else
        figure_add_key(figure, "Squares: %s. Rec-packs: %zu, each in one colour.",
                       count_text(squares).text, cover->packs.count);
    if (witnesses > 0)
        figure_add_key(figure, "Witnesses (dots): %s.%s", count_text(witnesses).text,
                       self->fault ? "" : " No square inside the polygon holds two of them.");
    if ((Count)self->dots.count < witnesses)
        figure_add_key(figure, "Where dots would run together, only some are drawn.");
    Count drawn =
        self->has_separate_squares ? visible_square_count(self) : (Count)cover->packs.count;
    if (drawn < squares)
        figure_add_key(figure, "A rec-pack of squares too small to see is drawn in one piece.");
    if (frame->x_scale != frame->y_scale)
        figure_add_key(figure, "Not to scale: the %s is stretched.",
                       frame->x_scale > frame->y_scale ? "width" : "height");
}

bool cover_picture_write(const Polygon *polygon, const Cover *cover, const Error *fault,
                         PictureOptions options, FILE *stream, Error *error) {
    size_t shapes = polygon->points.count + cover->packs.count + cover->witnesses.count;
    bool is_tikz = options.format == PICTURE_TIKZ;
    size_t limit = is_tikz ? TIKZ_SHAPE_LIMIT : COVER_SVG_SHAPE_LIMIT;
    if (shapes > limit)
        return error_set(error, STATUS_LIMIT,
                         "the %s picture would have %zu vertices, rec-packs and witness runs; the "
                         "limit is %zu",
                         is_tikz ? "TikZ" : "SVG", shapes, limit);
    Drawing self = {.polygon = polygon, .cover = cover, .fault = fault};
    self.frame = fit_frame(bounds_of(&self));
    size_t tile_limit = picture_tile_limit(options.format);
    self.has_separate_squares = visible_square_count(&self) <= (Count)tile_limit;
    choose_widths(&self);
    choose_dots(&self, tile_limit);

    Figure figure = {options, options.title, FONT_SIZE, .is_legend_below = true};
    PageBox drawing = frame_box(&self.frame, self.frame.bounds);
    add_keys(&figure, &self);
    figure_lay_out(&figure, drawing.width, drawing.height);
    self.frame.corner = figure.corner;
    self.pen = figure_begin(&figure, stream);
    draw_cover(&self);
    if (!options.hides_labels)
        draw_pack_counts(&self);
    figure_end(&figure, self.pen);
    array_free(&self.dots);
    return true;
}
