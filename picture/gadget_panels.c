/* The states of gadgets as a still picture, a panel for each. */
#include <math.h>

#include "gadgets/body.h"
#include "picture/gadget_picture.h"

/* In pixels. */
enum {
    MARGIN = 20,
    HEADING = 20,
    CAPTION = 15,
    LINE = 22,
    LARGEST_BLOCK = 24,
    SMALLEST_BLOCK = 14,
    LARGEST_GADGET = 360, /* unless its blocks would be smaller than the smallest */
    PAGE_WIDTH = 1440,    /* which holds as many panels in a row as fit */
};

typedef enum { MARK_FORCED, MARK_CHOSEN, MARK_LINK, MARK_WITNESS, MARK_AT_PORT, MARKS } Mark;

static const struct {
    const char *label;
    PageStyle style;
    double inset; /* in blocks, from the edge of the square or block */
} marks[MARKS] = {
    [MARK_FORCED] = {"forced square",
                     {.name = "forced",
                      .fill = COLOUR_INK,
                      .fill_opacity = 0.13,
                      .stroke = COLOUR_INK,
                      .stroke_width = 0.5},
                     0.1},
    [MARK_CHOSEN] = {"chosen square",
                     {.name = "chosen",
                      .fill = COLOUR_BLUE,
                      .fill_opacity = 0.3,
                      .stroke = COLOUR_BLUE,
                      .stroke_width = 1.4},
                     0.16},
    [MARK_LINK] = {"link",
                   {.name = "links",
                    .fill = COLOUR_YELLOW,
                    .fill_opacity = 0.7,
                    .stroke = COLOUR_INK,
                    .stroke_width = 2},
                   0.16},
    [MARK_WITNESS] = {"witness", {.name = "witnesses", .fill = COLOUR_INK}, 0.34},
    [MARK_AT_PORT] = {"witness that a link would cover",
                      {.name = "port-witnesses",
                       .fill = COLOUR_VERMILION,
                       .stroke = COLOUR_PAPER,
                       .stroke_width = 1},
                      0.16},
};

typedef struct {
    Pen *pen;
    bool has_labels;
    bool uses[MARKS];
} Page;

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

static void draw_text(const Page *page, PageStyle style, PagePoint at, const char *text) {
    if (!page->has_labels)
        return;
    style.fill = COLOUR_INK;
    page->pen->style(page->pen, style);
    page->pen->text(page->pen, at, text, false);
}

static void draw_mark(Pen *pen, Mark mark, PageBox box, double block) {
    box = page_box_inset(box, marks[mark].inset * block);
    if (mark >= MARK_WITNESS)
        pen->dot(pen, page_box_centre(box), box.width / 2);
    else
        pen->tile(pen, box, 0.16 * block);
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

static void draw_body(const Page *page, const Frame *frame, const Gadget *gadget) {
    Pen *pen = page->pen;
    pen->style(pen, (PageStyle){.name = "body", .fill = COLOUR_PALE});
    for (size_t i = 0; i < gadget->body.count; i++)
        pen->box(pen, frame_box(frame, gadget->body.items[i]));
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
    for (size_t p = 0; p < gadget->port_count; p++) {
        Port port = gadget->ports[p];
        PagePoint at = page_box_centre(frame_box(frame, port_corridor(port, 3)));
        draw_text(page, (PageStyle){.name = "letters", .font_size = CAPTION, .centred = true},
                  (PagePoint){at.x, at.y + 0.35 * CAPTION}, (char[]){port.letter, '\0'});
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

static void draw_caption(const Page *page, PagePoint corner, const Audit *audit, unsigned state) {
    SCRATCH char *cost = cost_text(audit, state);
    draw_text(page, (PageStyle){.name = "state", .font_size = CAPTION},
              (PagePoint){corner.x, corner.y + LINE}, state_text(audit->gadget, state).text);
    draw_text(page, (PageStyle){.name = "cost", .font_size = CAPTION, .bold = true},
              (PagePoint){corner.x, corner.y + 2 * LINE}, cost);
}

static void draw_panel(const Page *page, PagePoint corner, double block, const Audit *audit,
                       unsigned state) {
    const Gadget *gadget = audit->gadget;
    Frame frame = {{-1, -1, gadget->width + 1, gadget->height + 1},
                   {corner.x, corner.y + (page->has_labels ? 2.25 * LINE : 0)},
                   block,
                   block};
    draw_caption(page, corner, audit, state);
    draw_body(page, &frame, gadget);
    for (Mark mark = 0; mark < MARKS; mark++) {
        SCRATCH RectList places = places_of(audit, state, mark);
        if (places.count > 0)
            page->pen->style(page->pen, marks[mark].style);
        for (size_t i = 0; i < places.count; i++)
            draw_mark(page->pen, mark, frame_box(&frame, places.items[i]), block);
    }
    if (page->has_labels && gadget->role == ROLE_PAPER_JUNCTION)
        name_witnesses(page->pen, &frame, audit, state);
}

/* Returns the top of the next section. */
static double draw_section(const Page *page, double top, const GadgetPanels *panels) {
    Grid grid = grid_of(panels, page->has_labels);
    draw_text(page, (PageStyle){.name = "heading", .font_size = HEADING, .bold = true},
              (PagePoint){MARGIN, top + HEADING}, panels->audit->gadget->name);
    for (size_t i = 0; i < panels->count; i++) {
        size_t column = i % grid.across, row = i / grid.across;
        PagePoint corner = {MARGIN + (double)column * grid.width,
                            top + grid.heading + (double)row * grid.height};
        draw_panel(page, corner, grid.block, panels->audit, panels->states[i]);
    }
    return top + grid.total_height;
}

static double key_width(Mark mark) {
    return 2 * LINE + page_text_width(marks[mark].label, false) * CAPTION;
}

static void draw_legend(const Page *page, double top) {
    double left = MARGIN;
    for (Mark mark = 0; mark < MARKS; mark++) {
        if (!page->uses[mark])
            continue;
        page->pen->style(page->pen, marks[mark].style);
        draw_mark(page->pen, mark, (PageBox){left, top, LINE, LINE}, LINE);
        draw_text(page, (PageStyle){.name = "legend", .font_size = CAPTION},
                  (PagePoint){left + 1.2 * LINE, top + 0.5 * LINE + 0.35 * CAPTION},
                  marks[mark].label);
        left += key_width(mark);
    }
}

/* Notes which marks occur, and returns how many shapes they and the bodies make at most. */
static size_t survey(Page *page, const GadgetPanels *panels) {
    size_t shapes = 0;
    for (size_t i = 0; i < panels->count; i++) {
        shapes += 3 * panels->audit->gadget->body.count;
        for (Mark mark = 0; mark < MARKS; mark++) {
            SCRATCH RectList places = places_of(panels->audit, panels->states[i], mark);
            page->uses[mark] |= places.count > 0;
            shapes += places.count;
        }
    }
    return shapes;
}

bool gadget_picture_write(const GadgetPanels *gadgets, size_t count, PictureOptions options,
                          FILE *stream, Error *error) {
    Page page = {.has_labels = !options.hides_labels};
    double width = 0, height = page.has_labels ? LINE : 0, legend_width = 0;
    size_t shapes = 0;
    for (size_t i = 0; i < count; i++) {
        Grid grid = grid_of(&gadgets[i], page.has_labels);
        width = fmax(width, (double)grid.across * grid.width);
        if (page.has_labels)
            width = fmax(width, page_text_width(gadgets[i].audit->gadget->name, true) * HEADING);
        height += grid.total_height;
        shapes += survey(&page, &gadgets[i]);
    }
    if (options.format == PICTURE_TIKZ && shapes > TIKZ_SHAPE_LIMIT)
        return error_set(error, STATUS_LIMIT,
                         "the TikZ picture would have %zu shapes, and the limit is %d; draw one "
                         "gadget, or fewer states",
                         shapes, TIKZ_SHAPE_LIMIT);
    for (Mark mark = 0; mark < MARKS; mark++)
        legend_width += page.has_labels && page.uses[mark] ? key_width(mark) : 0;
    PageSize size = {fmax(width, legend_width) + 2 * MARGIN, height + 2 * MARGIN, 1};
    page.pen = pen_begin(options, size, stream);
    double top = MARGIN;
    for (size_t i = 0; i < count; i++)
        top = draw_section(&page, top, &gadgets[i]);
    if (page.has_labels)
        draw_legend(&page, top);
    page.pen->end(page.pen);
    return true;
}
