/* Draws the parts, squares and labels of a scene with any pen. */
#include "picture/reduction/scene.h"

enum { ORIENTATIONS = 8 };

/* What is drawn in the pose of a gate: its body, or in a crossover the signal from A or from B. */
enum { LAYER_BODY, LAYER_SIGNAL, LAYERS = LAYER_SIGNAL + 2 };

typedef struct {
    const Scene *scene;
    const Frame *frame;
    Pen *pen;
    RectList *rects;  /* scratch */
    bool *is_stamped; /* for each kind of gate, layer and orientation */
} Renderer;

PageStyle symbol_style(Symbol symbol, double scale) {
    if (symbol == SYMBOL_SQUARE)
        return style_area("squares", COLOUR_INK, 0.05, COLOUR_INK, 0.08 * scale);
    if (symbol == SYMBOL_LINK)
        return style_area("links", COLOUR_YELLOW, 0.8, COLOUR_INK, 0.2 * scale);
    if (symbol == SYMBOL_NEGATION)
        return style_area("negations", COLOUR_PAPER, OPAQUE, COLOUR_INK, 0.22 * scale);
    return style_area("crossover-outlines", tone_colours[TONE_CROSSOVER].fill, 0.35, "#857CB8",
                      0.3 * scale);
}

/* The rectangles are those of the gadget's own picture. */
static void draw_posed(const Renderer *self, size_t index, size_t layer, const RectList *rects) {
    Placement gate = self->scene->reduction->layout.gates.items[index];
    size_t orientation = 2 * (size_t)gate.pose.turns + gate.pose.mirrored;
    size_t number = (LAYERS * (size_t)gate.kind + layer) * ORIENTATIONS + orientation;
    Pose turn = {gate.pose.mirrored, gate.pose.turns, {0, 0}};
    PagePoint origin = frame_point(self->frame, gate.pose.shift);
    self->rects->count = 0;
    for (size_t i = 0; !self->is_stamped[number] && i < rects->count; i++)
        array_push(self->rects, pose_rect(turn, rects->items[i]));
    self->is_stamped[number] = self->pen->stamp != NULL;
    if (self->pen->stamp)
        self->pen->stamp(self->pen, number, self->rects, origin);
    else
        pen_rects(self->pen, &(Frame){.corner = origin, .x_scale = 1, .y_scale = 1}, self->rects);
}

static bool is_drawn_as_line(const Scene *scene, PartKind kind) {
    return scene->is_overview && (kind == PART_LOOP || kind == PART_WIRE);
}

static void draw_part(Renderer *self, Part part) {
    const Layout *layout = &self->scene->reduction->layout;
    if (is_drawn_as_line(self->scene, part.kind)) {
        bool is_loop = part.kind == PART_LOOP;
        Path path =
            is_loop ? layout->loops.items[part.index].path : layout->wires.items[part.index].path;
        self->pen->line(self->pen, self->frame, layout->points.items + path.first, path.count,
                        is_loop);
    } else if (part.kind == PART_JUNCTION || part.kind == PART_RELAY) {
        Parts parts = self->scene->index.parts;
        size_t gate = part_gate(&self->scene->index, part);
        draw_posed(self, gate, LAYER_BODY, &parts_kind(parts, gate)->gadget.body);
        self->rects->count = 0;
        parts_cap_rects(parts, gate, self->rects);
        pen_rects(self->pen, self->frame, self->rects);
    } else {
        part_rects(&self->scene->index, part, self->rects);
        pen_rects(self->pen, self->frame, self->rects);
    }
}

static void draw_parts_of_tone(Renderer *self, PartKind kind, Tone tone) {
    const Scene *scene = self->scene;
    ToneColours colours = tone_colours[tone];
    PageStyle filled = {.name = colours.name, .fill = colours.fill};
    PageStyle stroked = {.name = colours.name, .stroke = colours.fill, .stroke_width = 2};
    bool styled = false;
    for (Part part = {kind, 0}; part.index < part_count(&scene->index, kind); part.index++) {
        if (scene_tone(scene, part) != tone)
            continue;
        if (!styled)
            self->pen->style(self->pen, is_drawn_as_line(scene, kind) ? stroked : filled);
        styled = true;
        draw_part(self, part);
    }
}

static void draw_crossover_outlines(const Scene *scene, const Frame *frame, Pen *pen) {
    if (scene->crossovers.count > 0)
        pen->style(pen, symbol_style(SYMBOL_CROSSOVER, 1));
    for (size_t i = 0; i < scene->crossovers.count; i++) {
        const Polygon *outline = &scene->crossovers.items[i].outline;
        pen->line(pen, frame, outline->points.items, outline->rings.items[0].count, true);
    }
}

/* In each crossover gadget, the signal through this port and its opposite, if it has this tone. */
static void draw_signals(const Renderer *self, int port, Tone tone) {
    Parts parts = self->scene->index.parts;
    SCRATCH RectList blocks = crossover_signal_blocks(&parts.kit->crossover.gadget, port);
    self->pen->style(self->pen, (PageStyle){.name = tone == TONE_WIRE ? "signal" : "signal-false",
                                            .fill = tone_colours[tone].fill});
    for (uint32_t wire = 0; wire < parts.netlist->wires.count; wire++) {
        uint32_t gate = parts.netlist->wires.items[wire].gate;
        if (parts.netlist->gates.items[gate].role == GATE_CROSSOVER &&
            parts.layout->wires.items[wire].port % 2 == port &&
            scene_tone(self->scene, (Part){PART_WIRE, wire}) == tone)
            draw_posed(self, gate, LAYER_SIGNAL + (size_t)port, &blocks);
    }
}

/* Larger squares lie closer to their true edges, so that the smaller ones in them stand clear. */
static void draw_squares_as_tiles(const Scene *scene, const Frame *frame, Pen *pen) {
    const RecPackList *packs = &scene->cover->packs;
    pen->style(pen, symbol_style(SYMBOL_SQUARE, 1));
    for (size_t i = 0; i < packs->count; i++) {
        RecPack pack = packs->items[i];
        for (Coord member = 0; member < pack.across * pack.up; member++) {
            PageBox box = frame_box(frame, square_rect(recpack_square(pack, member)));
            pen->tile(pen, page_box_inset(box, pack.side > 2 ? 0.12 : 0.22), 0.35);
        }
    }
}

/* A rec-pack is one dashed line, whose width and dashes have the side of its squares. */
static void draw_squares_as_dashes(const Scene *scene, const Frame *frame, Pen *pen) {
    static const double INSET = 0.25;
    const RecPackList *packs = &scene->cover->packs;
    Coord largest = 0;
    for (size_t i = 0; i < packs->count; i++)
        largest = coord_max(largest, packs->items[i].side);
    for (Coord side = largest; side > 0; side--) {
        double shown = (double)side - 2 * INSET;
        pen->style(pen, (PageStyle){.name = "squares",
                                    .stroke = COLOUR_INK,
                                    .stroke_opacity = side > 2 ? 0.15 : 0.22,
                                    .stroke_width = shown,
                                    .dash = shown,
                                    .gap = 2 * INSET});
        for (size_t i = 0; i < packs->count; i++) {
            RecPack pack = packs->items[i];
            if (pack.side != side)
                continue;
            Rect rect = recpack_rect(pack);
            bool upright = pack.up > 1;
            Point ends[] = {{rect.x0, rect.y0},
                            {upright ? rect.x0 : rect.x1, upright ? rect.y1 : rect.y0}};
            Frame moved = *frame;
            moved.corner.x += upright ? (double)side / 2 : INSET;
            moved.corner.y -= upright ? INSET : (double)side / 2;
            pen->line(pen, &moved, ends, 2, false);
        }
    }
}

/* Only those at junctions, where they decide a clause. */
static void draw_links(const Scene *scene, const Frame *frame, Pen *pen) {
    const Layout *layout = &scene->reduction->layout;
    pen->style(pen, symbol_style(SYMBOL_LINK, 1));
    for (size_t wire = 0; wire < scene->reduction->planar.formula.literals.count; wire++)
        if (scene->states.has_link[wire])
            pen->tile(pen, page_box_inset(frame_box(frame, wire_link(layout, wire)), 0.22), 0.35);
}

static void draw_negations(const Scene *scene, const Frame *frame, Pen *pen) {
    static const double RADIUS = 0.39; /* with its line, the ring fills a block */
    pen->style(pen, symbol_style(SYMBOL_NEGATION, 1));
    for (size_t i = 0; i < scene->rings.count; i++)
        pen->dot(pen, frame_block_centre(frame, scene->rings.items[i].block), RADIUS);
}

static const char *label_ink(const Scene *scene, const Label *label) {
    bool is_marked = scene_excess(scene, label->part) != 0;
    return tone_colours[is_marked ? TONE_JUNCTION_FALSE : scene_tone(scene, label->part)].ink;
}

static void draw_leaders(const Scene *scene, const Frame *frame, Pen *pen) {
    pen->style(pen, style_line("leaders", COLOUR_INK, 0.2));
    for (size_t i = 0; i < scene->labels.count; i++) {
        const Point *leader = scene->labels.items[i].leader;
        if (!point_equals(leader[0], leader[1]))
            pen->line(pen, frame, leader, 2, false);
    }
}

static void draw_plates(const Scene *scene, const Frame *frame, Pen *pen) {
    pen->style(pen, style_area("plates", COLOUR_PAPER, OPAQUE, "#B9BEC7", 0.12));
    for (size_t i = 0; i < scene->labels.count; i++) {
        const Label *label = &scene->labels.items[i];
        if (label->has_plate)
            pen->tile(pen, page_box_inset(frame_box(frame, label->box), -0.35), 0.7);
    }
}

static void draw_label_texts(const Scene *scene, const Frame *frame, Pen *pen) {
    PageStyle last = {0};
    for (size_t i = 0; i < scene->labels.count; i++) {
        Label label = scene->labels.items[i];
        bool bold = label_is_bold(label.part, scene_excess(scene, label.part));
        PageStyle style = style_text("labels", label_ink(scene, &label), label.font_size,
                                     TEXT_CENTRED | (bold ? TEXT_BOLD : TEXT_PLAIN));
        if (style.fill != last.fill || style.font_size != last.font_size || style.bold != last.bold)
            pen->style(pen, style);
        last = style;
        const char *lines[LABEL_LINE_LIMIT];
        size_t count = label_split_lines(&label.text, lines);
        PagePoint centre = page_box_centre(frame_box(frame, label.box));
        for (size_t line = 0; line < count; line++) {
            double down = ((double)line - (double)(count - 1) / 2) * LABEL_LINE_HEIGHT + 0.35;
            pen->text(pen, (PagePoint){centre.x, centre.y + down * label.font_size}, lines[line],
                      true);
        }
    }
}

static void draw_details(const Scene *scene, const Frame *frame, Pen *pen) {
    if (scene->cover && cover_square_count(scene->cover) <= (Count)pen->tile_limit)
        draw_squares_as_tiles(scene, frame, pen);
    else if (scene->cover)
        draw_squares_as_dashes(scene, frame, pen);
    pen->style(pen, style_line("outline", COLOUR_INK, 0.14));
    pen_outline(pen, frame, &scene->reduction->polygon);
    if (scene->cover)
        draw_links(scene, frame, pen);
    draw_negations(scene, frame, pen);
    draw_plates(scene, frame, pen);
    draw_label_texts(scene, frame, pen);
}

void render_scene(const Scene *scene, const Frame *frame, Pen *pen) {
    SCRATCH bool *is_stamped = memory_alloc(
        (size_t)LAYERS * ORIENTATIONS * kit_kind_count(&scene->reduction->kit), sizeof(bool));
    SCRATCH RectList rects = {0};
    Renderer self = {scene, frame, pen, &rects, is_stamped};
    draw_crossover_outlines(scene, frame, pen);
    draw_leaders(scene, frame, pen); /* beneath the parts */
    for (PartKind kind = 0; kind < PART_KINDS; kind++)
        for (Tone tone = 0; tone < TONES; tone++)
            draw_parts_of_tone(&self, kind, tone);
    for (int port = 0; port < 2 && part_count(&scene->index, PART_RELAY) > 0; port++) {
        draw_signals(&self, port, TONE_WIRE);
        draw_signals(&self, port, TONE_WIRE_FALSE);
    }
    if (!scene->is_overview)
        draw_details(scene, frame, pen);
}
