/* The states of gadgets as a still picture, a panel for each. */
#include <math.h>

#include "gadgets/body.h"
#include "picture/figure.h"
#include "picture/gadget_picture.h"

/* In pixels. */
enum {
    HEADING = 20,
    CAPTION = 15,
    LINE = 22,
    LARGEST_BLOCK = 24,
    SMALLEST_BLOCK = 14,
    LARGEST_GADGET = 360, /* unless its blocks would be smaller than the smallest */
    PAGE_WIDTH = 1440,    /* which holds as many panels in a row as fit */
};

typedef enum { MARK_FORCED, MARK_CHOSEN, MARK_LINK, MARK_WITNESS, MARK_AT_PORT, MARKS } Mark;

typedef struct {
    const char *label;
    PageStyle style;
    double dot_radius; /* in blocks; 0 for a square */
} MarkLook;

static MarkLook look_of(Mark mark) {
    const MarkLook looks[MARKS] = {
        {"forced square", style_area("forced", COLOUR_INK, 0.13, COLOUR_INK, 0.5), 0},
        {"chosen square", style_area("chosen", COLOUR_BLUE, 0.3, COLOUR_BLUE, 1.4), 0},
        {"link", style_area("links", COLOUR_YELLOW, 0.7, COLOUR_INK, 2), 0},
        {"witness", style_area("witnesses", COLOUR_INK, OPAQUE, NULL, 0), 0.16},
        {"witness that a link would cover",
         style_area("port-witnesses", COLOUR_VERMILION, OPAQUE, COLOUR_PAPER, 1), 0.34}};
    return looks[mark];
}

/* How the panels of one gadget are set. */
typedef struct {
    double block, width, height; /* of a panel */
    size_t across;
    double heading, total_height;
} Grid;

/* The caller frees it. */
static char *cost_text(const Audit *audit, unsigned state) {
    int squares = table_cost(&audit->table, state), links = __builtin_popcount(state);
    return memory_format(links > 0 ? "%d square%s + %d link%s" : "%d square%s", squares,
                         squares == 1 ? "" : "s", links, links == 1 ? "" : "s");
}

/* A panel has a block to spare on each side, for the letters of the ports. */
static Grid grid_of(const GadgetPanels *panels, bool has_labels) {
    const Gadget *gadget = panels->audit->gadget;
    double fitting = floor(LARGEST_GADGET / (double)coord_max(gadget->width, gadget->height));
    Grid grid = {.block = fmax(SMALLEST_BLOCK, fmin(LARGEST_BLOCK, fitting)), .across = 4};
    grid.width = (double)(gadget->width + 3) * grid.block;
    for (size_t i = 0; has_labels && i < panels->count; i++) {
        SCRATCH char *cost = cost_text(panels->audit, panels->states[i]);
        double caption =
            fmax(page_text_width(cost, true), page_text_width(state_text(gadget, 0).text, false));
        grid.width = fmax(grid.width, ceil((caption + 0.5) * CAPTION));
    }
    grid.height = (double)(gadget->height + 2) * grid.block + (has_labels ? 2.5 * LINE : 0);
    if (panels->count < grid.across)
        grid.across = panels->count > 0 ? panels->count : 1;
    while (grid.across > 1 && (double)grid.across * grid.width > PAGE_WIDTH)
        grid.across--;
    /* Four or eight states fill rows of two, but not rows of three. */
    if (grid.across == 3 && panels->count % 3 != 0)
        grid.across = 2;
    size_t rows = (panels->count + grid.across - 1) / grid.across;
    grid.heading = has_labels ? 1.25 * LINE : 0;
    grid.total_height = grid.heading + (double)rows * grid.height;
    return grid;
}

/* In a junction without a link, these witnesses are what makes it cost a square more. */
static Mark mark_of_witness(const Gadget *gadget, unsigned state, Point block) {
    bool is_at_port = state_link_over(gadget, table_all_on(gadget->port_count), block) != NO_INDEX;
    return role_is_junction(gadget->role) && state == 0 && is_at_port ? MARK_AT_PORT : MARK_WITNESS;
}

/* The paper proves the cost of all seven true states with one set of witnesses. */
static const PointList *witnesses_of(const Audit *audit, unsigned state) {
    unsigned all_on = table_all_on(audit->gadget->port_count);
    bool shares = audit->gadget->role == ROLE_PAPER_JUNCTION && state != 0 &&
                  table_cost(&audit->table, state) == table_cost(&audit->table, all_on);
    return &audit->witnesses[shares ? all_on : state];
}

/* The squares or blocks that have one mark. The caller frees them. */
static RectList places_of(const Audit *audit, unsigned state, Mark mark) {
    const Gadget *gadget = audit->gadget;
    const RecPackList *squares = &audit->table.covers[state].packs;
    RectList places = {0};
    for (size_t i = 0; i < squares->count; i++)
        if (mark == (i < audit->table.forced.count ? MARK_FORCED : MARK_CHOSEN))
            array_push(&places, recpack_rect(squares->items[i]));
    for (size_t p = 0; p < gadget->port_count; p++)
        if (mark == MARK_LINK && (state >> p & 1))
            array_push(&places, port_link(gadget->ports[p]));
    for (size_t i = 0; i < witnesses_of(audit, state)->count; i++) {
        Point block = witnesses_of(audit, state)->items[i];
        if (mark == mark_of_witness(gadget, state, block))
            array_push(&places, square_rect((Square){block.x, block.y, 1}));
    }
    return places;
}

/* Each run of lattice edges in one direction that has the body on both sides. */
static void draw_lattice(Pen *pen, const Frame *frame, const Gadget *gadget, Point along) {
    Point across = {along.y, along.x};
    Coord size = coord_max(gadget->width, gadget->height);
    for (Coord line = 1; line < size; line++) {
        Point start = point_moved((Point){0, 0}, across, line);
        for (Coord step = 0; step < size; step++) {
            Point ends[] = {point_moved(start, along, step), point_moved(start, along, step)};
            for (; gadget_mark(gadget, ends[1]) == '#' &&
                   gadget_mark(gadget, point_moved(ends[1], across, -1)) == '#';
                 step++)
                ends[1] = point_moved(ends[1], along, 1);
            if (!point_equals(ends[0], ends[1]))
                pen->line(pen, frame, ends, 2, false);
        }
    }
}

static void draw_body(Pen *pen, const Frame *frame, const Gadget *gadget) {
    pen->style(pen, (PageStyle){.name = "body", .fill = COLOUR_PALE});
    pen_rects(pen, frame, &gadget->body);
    pen->style(pen, style_line("lattice", COLOUR_PAPER, 1));
    draw_lattice(pen, frame, gadget, (Point){1, 0});
    draw_lattice(pen, frame, gadget, (Point){0, 1});
    SCOPED(polygon_free) Polygon body = body_polygon(gadget);
    pen->style(pen, style_line("outline", COLOUR_INK, 1.2));
    pen_outline(pen, frame, &body);
    pen->style(
        pen, (PageStyle){
                 .name = "ports", .stroke = COLOUR_INK, .stroke_width = 0.8, .dash = 3, .gap = 3});
    for (size_t p = 0; p < gadget->port_count; p++)
        pen->box(pen, frame_box(frame, port_corridor(gadget->ports[p], 1)));
}

static void draw_marks(Pen *pen, const Frame *frame, const Audit *audit, unsigned state) {
    double block = frame->x_scale;
    for (Mark mark = 0; mark < MARKS; mark++) {
        SCRATCH RectList places = places_of(audit, state, mark);
        MarkLook look = look_of(mark);
        double inset = (mark == MARK_FORCED ? 0.1 : 0.16) * block;
        pen->style(pen, look.style);
        for (size_t i = 0; i < places.count; i++) {
            PageBox box = frame_box(frame, places.items[i]);
            if (look.dot_radius > 0)
                pen->dot(pen, page_box_centre(box), look.dot_radius * block);
            else
                pen->tile(pen, page_box_inset(box, inset), 0.16 * block);
        }
    }
}

/* The witnesses outside the forced squares get the names that the proof of Lemma 67 gives them:
 * q1, q2 and so on if no port is on, and else p1, p2 and so on. */
static void name_witnesses(Pen *pen, const Frame *frame, const Audit *audit, unsigned state) {
    const PointList *witnesses = witnesses_of(audit, state);
    double block = frame->x_scale;
    for (size_t i = audit->table.forced.count; i < witnesses->count; i++) {
        PagePoint at = frame_block_centre(frame, witnesses->items[i]);
        bool is_at_port =
            mark_of_witness(audit->gadget, state, witnesses->items[i]) == MARK_AT_PORT;
        pen->style(pen, (PageStyle){.fill = is_at_port ? COLOUR_VERMILION_INK : COLOUR_INK});
        pen->dot(pen, at, 0.66 * block);
        SCRATCH char *name =
            memory_format("%c%zu", state ? 'p' : 'q', i - audit->table.forced.count + 1);
        double size = 1.15 * block / page_text_width(name, true);
        pen->style(pen, style_text("witness-names", COLOUR_PAPER, size, TEXT_BOLD | TEXT_CENTRED));
        pen->text(pen, (PagePoint){at.x, at.y + 0.27 * size}, name, true);
    }
}

/* Two lines above the frame, and the letters of the ports. */
static void label_panel(Pen *pen, const Frame *frame, const Audit *audit, unsigned state) {
    const Gadget *gadget = audit->gadget;
    PagePoint corner = frame->corner;
    SCRATCH char *cost = cost_text(audit, state);
    pen->style(pen, style_text("state", COLOUR_INK, CAPTION, TEXT_PLAIN));
    pen->text(pen, (PagePoint){corner.x, corner.y - 1.25 * LINE}, state_text(gadget, state).text,
              false);
    pen->style(pen, style_text("cost", COLOUR_INK, CAPTION, TEXT_BOLD));
    pen->text(pen, (PagePoint){corner.x, corner.y - 0.25 * LINE}, cost, false);
    pen->style(pen, style_text("letters", COLOUR_INK, CAPTION, TEXT_CENTRED));
    for (size_t p = 0; p < gadget->port_count; p++) {
        Port port = gadget->ports[p];
        PagePoint at = page_box_centre(frame_box(frame, port_corridor(port, 3)));
        pen->text(pen, (PagePoint){at.x, at.y + 0.35 * CAPTION}, (char[]){port.letter, '\0'},
                  false);
    }
    if (gadget->role == ROLE_PAPER_JUNCTION)
        name_witnesses(pen, frame, audit, state);
}

/* Returns the top of the next section. */
static double draw_section(Pen *pen, PagePoint corner, const GadgetPanels *panels,
                           bool has_labels) {
    const Gadget *gadget = panels->audit->gadget;
    Grid grid = grid_of(panels, has_labels);
    if (has_labels) {
        pen->style(pen, style_text("heading", COLOUR_INK, HEADING, TEXT_BOLD));
        pen->text(pen, (PagePoint){corner.x, corner.y + HEADING}, gadget->name, false);
    }
    double top = corner.y + grid.heading + (has_labels ? 2.25 * LINE : 0);
    for (size_t i = 0; i < panels->count; i++) {
        size_t column = i % grid.across, row = i / grid.across;
        PagePoint at = {corner.x + (double)column * grid.width, top + (double)row * grid.height};
        Frame frame = {{-1, -1, gadget->width + 1, gadget->height + 1}, at, grid.block, grid.block};
        draw_body(pen, &frame, gadget);
        draw_marks(pen, &frame, panels->audit, panels->states[i]);
        if (has_labels)
            label_panel(pen, &frame, panels->audit, panels->states[i]);
    }
    return corner.y + grid.total_height;
}

/* Notes which marks occur, and returns how many shapes they and the bodies make at most. */
static size_t survey(const GadgetPanels *panels, bool is_used[MARKS]) {
    size_t shapes = 3 * panels->audit->gadget->body.count * panels->count;
    for (size_t i = 0; i < panels->count; i++)
        for (Mark mark = 0; mark < MARKS; mark++) {
            SCRATCH RectList places = places_of(panels->audit, panels->states[i], mark);
            is_used[mark] |= places.count > 0;
            shapes += places.count;
        }
    return shapes;
}

bool gadget_picture_write(const GadgetPanels *gadgets, size_t count, PictureOptions options,
                          FILE *stream, Error *error) {
    bool has_labels = !options.hides_labels, is_used[MARKS] = {false};
    double width = 0, height = 0;
    size_t shapes = 0;
    for (size_t i = 0; i < count; i++) {
        Grid grid = grid_of(&gadgets[i], has_labels);
        width = fmax(width, (double)grid.across * grid.width);
        if (has_labels)
            width = fmax(width, page_text_width(gadgets[i].audit->gadget->name, true) * HEADING);
        height += grid.total_height;
        shapes += survey(&gadgets[i], is_used);
    }
    if (options.format == PICTURE_TIKZ && shapes > TIKZ_SHAPE_LIMIT)
        return error_set(error, STATUS_LIMIT,
                         "the TikZ picture would have %zu shapes, and the limit is %d; draw one "
                         "gadget, or fewer states",
                         shapes, TIKZ_SHAPE_LIMIT);
    Figure figure = {options, .font_size = CAPTION, .is_legend_below = true};
    for (Mark mark = 0; mark < MARKS; mark++)
        if (is_used[mark]) {
            Key *key = figure_add_key(&figure, "%s", look_of(mark).label);
            key->swatch = look_of(mark).style;
            key->dot_radius = look_of(mark).dot_radius * LINE / CAPTION;
        }
    figure_lay_out(&figure, width, height);
    Pen *pen = figure_begin(&figure, stream);
    PagePoint corner = figure.corner;
    for (size_t i = 0; i < count; i++)
        corner.y = draw_section(pen, corner, &gadgets[i], has_labels);
    figure_end(&figure, pen);
    return true;
}
