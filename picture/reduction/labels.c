/* Finds room for the labels of a scene. Each label costs a search of one small window of blocks. */
#include <math.h>
#include <string.h>

#include "picture/reduction/scene.h"
#include "reduce/corridor.h"

/* The place of least cost wins. A cost of 1 is as bad as a leader that is one block longer. */
static const double COST_OF_A_LINE = 2.5;
static const double COST_OF_DISTANCE = 0.12;    /* for each block from the focus */
static const double COST_OF_STICKING_OUT = 0.6; /* for each block by which the picture grows */
static const double COST_OF_RESIZING = 8;       /* the same, for a label that shows an excess */
static const double COST_OF_SLIDING = 1;        /* the leader meets the box off its middle */
static const double COST_OF_CROWDING = 2;
static const double COST_OF_HIDING = 4; /* for each block of the leader beneath another part */
static const double COST_OF_NO_LEADER = 100;
static const double GAIN_OF_ENCLOSURE = 6;

static const struct {
    double factor, cost;
} font_sizes[] = {{1, 0},     {0.85, 6}, {0.7, 14},  {0.55, 28},
                  {0.42, 45}, {0.3, 70}, {0.2, 110}, {0.12, 160}};

static const Coord leader_lengths[] = {1, 2, 4, 6, 8, 11, 15, 20};

/* The rounds of the search. Most labels find a place in the first that no later one can beat. */
typedef struct {
    Coord margin;            /* to be kept clear around the text: 1 with a plate, else 0 */
    Coord shortest, longest; /* leader */
    double cost;
} Effort;

static const Effort efforts[] = {{.margin = 1, .longest = 4},
                                 {.margin = 1, .shortest = 5, .longest = 20},
                                 {.margin = 0, .longest = 20, .cost = 14}};

enum { MOST_HIDDEN_BLOCKS = 5 };

/* A lattice point on the boundary of a part, with the unit step that leads away from it. */
typedef struct {
    Point point, outward;
} Anchor;

/* A line from an anchor to a place where there may be room. */
typedef struct {
    Anchor anchor;
    Point end;
    double cost;
} Leader;

/* One way to set a label's text. */
typedef struct {
    LabelText text;
    double font_size, cost;
    Coord width, height;
} TextBox;

typedef struct {
    Scene *scene;
    double font_size;
    Part part;
    int64_t excess; /* that the label shows */
    RectList rects;
    Point focus;  /* the label should be near it */
    Coord margin; /* of the present effort */
    Window window;
    ARRAY(Anchor) anchors;
    ARRAY(Leader) leaders; /* the shortest first */
    Label best;
    double best_cost;
} Placer;

size_t label_split_lines(LabelText *text, const char *lines[LABEL_LINE_LIMIT]) {
    size_t count = 0;
    for (char *rest = text->text; rest && count < LABEL_LINE_LIMIT;)
        lines[count++] = strsep(&rest, "\n");
    return count;
}

static TextBox measure_text(LabelText text, double font_size, bool is_bold, double cost) {
    TextBox box = {.text = text, .font_size = font_size};
    const char *lines[LABEL_LINE_LIMIT];
    size_t count = label_split_lines(&text, lines);
    for (size_t i = 0; i < count; i++)
        box.width =
            coord_max(box.width, (Coord)ceil(page_text_width(lines[i], is_bold) * font_size));
    box.height = (Coord)ceil((((double)count - 1) * LABEL_LINE_HEIGHT + 0.95) * font_size);
    box.cost = cost + COST_OF_A_LINE * (double)(count - 1);
    return box;
}

static Point centre_of(Rect rect) {
    return (Point){rect.x0 + (rect.x1 - rect.x0) / 2, rect.y0 + (rect.y1 - rect.y0) / 2};
}

static Rect box_around(const TextBox *text, Point centre) {
    Point corner = {centre.x - text->width / 2, centre.y - text->height / 2};
    return (Rect){corner.x, corner.y, corner.x + text->width, corner.y + text->height};
}

/* The blocks on both sides of a leader. */
static Rect leader_rect(Point from, Point to) {
    Point across = {from.x == to.x, from.x != to.x};
    return rect_between(point_moved(from, across, -1), point_moved(to, across, 1));
}

static double cost_of_position(const Placer *placer, Rect box) {
    Point centre = centre_of(box);
    Rect page = placer->scene->bounds, wider = rect_hull(page, box);
    Coord growth =
        (page.x0 - wider.x0) + (page.y0 - wider.y0) + (wider.x1 - page.x1) + (wider.y1 - page.y1);
    Coord distance = coord_abs(centre.x - placer->focus.x) + coord_abs(centre.y - placer->focus.y);
    return COST_OF_DISTANCE * (double)distance +
           (placer->excess != 0 ? COST_OF_RESIZING : COST_OF_STICKING_OUT) * (double)growth;
}

/* A plate is a little larger than its box, so other labels are always kept a block away. */
static bool is_free(const Placer *placer, Rect box) {
    return !window_holds(&placer->window, rect_grown(box, placer->margin), HOLDS_ANYTHING) &&
           !window_holds(&placer->window, rect_grown(box, 1), HOLDS_LABEL);
}

static void offer(Placer *placer, const TextBox *text, Rect box, Point from, Point to,
                  double cost) {
    if (cost >= placer->best_cost)
        return;
    placer->best_cost = cost;
    bool has_plate = placer->margin > 0 && !point_equals(from, to);
    placer->best = (Label){placer->part, text->text, text->font_size, box, {from, to}, has_plate};
}

/* The box at the end of a leader, with `slide` = -1, 0 or 1 to meet it at one end or the middle. */
static Rect box_beyond(const TextBox *text, Point end, Point outward, Coord slide) {
    Rect box = box_around(text, end);
    Point shift = {slide * coord_max(0, text->width / 2 - 2),
                   slide * coord_max(0, text->height / 2 - 1)};
    if (outward.x != 0)
        shift.x = end.x - (outward.x > 0 ? box.x0 : box.x1);
    else
        shift.y = end.y - (outward.y > 0 ? box.y0 : box.y1);
    return rect_shifted(box, shift);
}

static void try_leader(Placer *placer, const TextBox *text, Leader leader) {
    const Window *window = &placer->window;
    for (Coord slide = -1; slide <= 1; slide++) {
        Rect box = box_beyond(text, leader.end, leader.anchor.outward, slide);
        double cost = text->cost + leader.cost + cost_of_position(placer, box) +
                      (slide != 0 ? COST_OF_SLIDING : 0);
        if (cost >= placer->best_cost || !is_free(placer, box))
            continue;
        for (Coord margin = 2; margin <= 3; margin++)
            if (window_holds(window, rect_grown(box, margin), HOLDS_OTHER_PART | HOLDS_LABEL))
                cost += COST_OF_CROWDING;
        offer(placer, text, box, leader.anchor.point, leader.end, cost);
    }
}

/* A label that a loop encloses, with nothing else, needs no leader. */
static void try_inside_loop(Placer *placer, const TextBox *text) {
    const Layout *layout = &placer->scene->reduction->layout;
    Path path = layout->loops.items[placer->part.index].path;
    if (path.count != 4)
        return;
    const Point *corners = layout->points.items + path.first;
    Rect inside = rect_grown(rect_between(corners[0], corners[2]), -1);
    Rect box = box_around(text, centre_of(inside));
    if (rect_holds_rect(inside, rect_grown(box, placer->margin)) &&
        !window_holds(&placer->window, inside, HOLDS_OTHER_PART | HOLDS_LABEL) &&
        !window_holds(&placer->window, box, HOLDS_OWN_PART))
        offer(placer, text, box, placer->focus, placer->focus, text->cost - GAIN_OF_ENCLOSURE);
}

/* Flush with a side of the part, which serves a wire that is too short for a leader. */
static void try_touching(Placer *placer, const TextBox *text, Rect rect) {
    Point corners[] = {{rect.x0, rect.y1},
                       {rect.x0, rect.y0 - text->height},
                       {rect.x1, rect.y0},
                       {rect.x0 - text->width, rect.y0}};
    for (size_t i = 0; i < LENGTH_OF(corners); i++) {
        Rect box = rect_shifted((Rect){0, 0, text->width, text->height}, corners[i]);
        if (is_free(placer, box))
            offer(placer, text, box, corners[i], corners[i], text->cost + COST_OF_NO_LEADER);
    }
}

static void try_text(Placer *placer, const TextBox *text) {
    if (placer->part.kind == PART_LOOP)
        try_inside_loop(placer, text);
    for (size_t i = 0; i < placer->leaders.count; i++)
        if (text->cost + placer->leaders.items[i].cost < placer->best_cost)
            try_leader(placer, text, placer->leaders.items[i]);
    if (placer->margin == 0 && text->cost + COST_OF_NO_LEADER < placer->best_cost)
        for (size_t i = 0; i < placer->rects.count; i++)
            try_touching(placer, text, placer->rects.items[i]);
}

static void add_anchor(Placer *placer, Point point, Point outward) {
    const Window *window = &placer->window;
    Rect behind = leader_rect(point, point_moved(point, outward, -1));
    if (!window_holds(window, leader_rect(point, point_moved(point, outward, 1)), HOLDS_ANYTHING) &&
        window_holds(window, behind, HOLDS_OWN_PART))
        array_push(&placer->anchors, (Anchor){point, outward});
}

static void find_anchors(Placer *placer) {
    placer->anchors.count = 0;
    for (size_t i = 0; i < placer->rects.count; i++) {
        Rect rect = placer->rects.items[i], near = rect_intersection(rect, placer->window.area);
        if (rect_is_empty(near))
            continue;
        for (Coord x = near.x0 + 1; x <= near.x1; x += 2) {
            add_anchor(placer, (Point){x, rect.y1}, (Point){0, 1});
            add_anchor(placer, (Point){x, rect.y0}, (Point){0, -1});
        }
        for (Coord y = near.y0 + 1; y <= near.y1; y += 2) {
            add_anchor(placer, (Point){rect.x1, y}, (Point){1, 0});
            add_anchor(placer, (Point){rect.x0, y}, (Point){-1, 0});
        }
    }
}

/* A leader may pass beneath a part of another kind, to which its label could not belong. It may
 * not run along an edge, where it would be lost in the outline. */
static void add_leader(Placer *placer, Anchor anchor, Coord length) {
    const Window *window = &placer->window;
    Point end = point_moved(anchor.point, anchor.outward, length);
    Rect least_room =
        rect_grown(leader_rect(end, point_moved(end, anchor.outward, 1)), placer->margin);
    if (window_holds(window, least_room, HOLDS_ANYTHING) ||
        window_holds(window, leader_rect(anchor.point, end),
                     HOLDS_OWN_PART | HOLDS_LIKE_PART | HOLDS_LABEL))
        return;
    bool passes_beneath = window_holds(window, leader_rect(anchor.point, end), HOLDS_OTHER_PART);
    Coord hidden = 0;
    for (Coord step = 1; passes_beneath && step < length && hidden <= MOST_HIDDEN_BLOCKS; step++) {
        Point from = point_moved(anchor.point, anchor.outward, step);
        Point to = point_moved(from, anchor.outward, 1), side = corridor_left(anchor.outward);
        bool on_left =
            window_holds(window, rect_between(point_moved(from, side, 1), to), HOLDS_OTHER_PART);
        if (on_left !=
            window_holds(window, rect_between(point_moved(from, side, -1), to), HOLDS_OTHER_PART))
            return;
        hidden += on_left;
    }
    double cost = (double)length + COST_OF_HIDING * (double)hidden;
    if (hidden <= MOST_HIDDEN_BLOCKS)
        array_push(&placer->leaders, (Leader){anchor, end, cost});
}

/* Those that could beat the best place so far. */
static void find_leaders(Placer *placer, Effort effort) {
    placer->leaders.count = 0;
    for (size_t i = 0; i < LENGTH_OF(leader_lengths); i++) {
        Coord length = leader_lengths[i];
        if (length < effort.shortest || length > effort.longest ||
            effort.cost + (double)length >= placer->best_cost)
            continue;
        for (size_t a = 0; a < placer->anchors.count; a++)
            add_leader(placer, placer->anchors.items[a], length);
    }
}

/* The middle of a small part, or of the largest piece of a large one. */
static Point focus_of(const RectList *rects) {
    Rect hull = rects_hull(rects), largest = rects->items[0];
    if (coord_max(hull.x1 - hull.x0, hull.y1 - hull.y0) <= WINDOW_SIDE - 8)
        return centre_of(hull);
    for (size_t i = 1; i < rects->count; i++)
        if (rect_area(rects->items[i]) > rect_area(largest))
            largest = rects->items[i];
    return centre_of(largest);
}

static void keep_best(Placer *placer) {
    Scene *scene = placer->scene;
    const Label *label = &placer->best;
    array_push(&scene->labels, *label);
    scene->bounds = rect_hull(scene->bounds, label->box);
    part_index_add(&scene->index, (PartPiece){label->box, label->part, true});
    if (!point_equals(label->leader[0], label->leader[1]))
        part_index_add(&scene->index, (PartPiece){leader_rect(label->leader[0], label->leader[1]),
                                                  label->part, true});
}

/* Tries every size and every way to break the lines. */
static void try_all_texts(Placer *placer, Effort effort) {
    enum { WAYS = 3 };
    LabelText texts[WAYS];
    for (size_t way = 0; way < WAYS; way++)
        texts[way] = scene_label_text(placer->scene, placer->part, placer->excess, WAYS - way);
    placer->margin = effort.margin;
    find_leaders(placer, effort);
    for (size_t size = 0; size < LENGTH_OF(font_sizes); size++)
        for (size_t way = 0; way < WAYS; way++) {
            double cost = font_sizes[size].cost + effort.cost;
            if (cost - GAIN_OF_ENCLOSURE >= placer->best_cost ||
                (way > 0 && strcmp(texts[way].text, texts[way - 1].text) == 0))
                continue;
            TextBox box = measure_text(texts[way], placer->font_size * font_sizes[size].factor,
                                       label_is_bold(placer->part, placer->excess),
                                       cost + COST_OF_A_LINE * (double)way / 2);
            try_text(placer, &box);
        }
}

static void place_label(Placer *placer, Part part, int64_t excess) {
    if (!*scene_label_text(placer->scene, part, excess, 1).text)
        return;
    placer->part = part;
    placer->excess = excess;
    placer->best_cost = INFINITY;
    part_rects(&placer->scene->index, part, &placer->rects);
    placer->focus = focus_of(&placer->rects);
    window_fill(&placer->window, &placer->scene->index, part, placer->focus);
    find_anchors(placer);
    for (size_t i = 0; i < LENGTH_OF(efforts); i++)
        if (efforts[i].cost + (double)efforts[i].shortest < placer->best_cost)
            try_all_texts(placer, efforts[i]);
    if (placer->best_cost < INFINITY)
        keep_best(placer);
}

/* Beside the wire's last column, where the rules of a layout leave a block free on both sides.
 * It takes the side with more room. */
static void place_ring(Scene *scene, uint32_t wire) {
    enum { AMPLE_ROOM = 3 };
    const Layout *layout = &scene->reduction->layout;
    Path path = layout->wires.items[wire].path;
    const Point *link = &layout->points.items[path.first + path.count - 1];
    Point outward = corridor_step(link[0], link[-1]), side = corridor_left(outward);
    Rect column = corridor_rect(*link, outward, 0, 1), best = {0};
    Coord most_room = 0;
    for (int turn = 0; turn < 2; turn++, side = corridor_back(side)) {
        Rect block = rect_intersection(rect_shifted(column, side),
                                       rect_shifted(column, point_moved(side, side, 1)));
        Coord room = 0;
        while (room < AMPLE_ROOM &&
               part_index_is_clear(&scene->index,
                                   rect_shifted(block, point_moved((Point){0, 0}, side, room))))
            room++;
        if (room > most_room) {
            most_room = room;
            best = block;
        }
    }
    if (most_room == 0)
        return;
    array_push(&scene->rings, (NegationRing){wire, {best.x0, best.y0}});
    scene->bounds = rect_hull(scene->bounds, best);
    part_index_add(&scene->index, (PartPiece){best, {PART_WIRE, wire}, true});
}

/* In blocks: 1/40 of the height of a slide that the picture fills. It is less for small junctions,
 * which lie close together. A picture too large for a slide is read zoomed in, with a small font.
 */
static double preferred_font_size(Rect bounds, const Gadget *junction) {
    double largest = fmax(2.5, fmin(5.5, (double)coord_max(junction->width, junction->height) / 4));
    double slide =
        page_slide_height((double)(bounds.x1 - bounds.x0), (double)(bounds.y1 - bounds.y0));
    double size = round(slide / 40 * 10) / 10;
    return size > 8 ? 2.2 : fmax(2, fmin(size, largest));
}

/* These come last and replace the plain ones, so that the pictures of two assignments have their
 * parts and all other labels in the same places. */
static void place_labels_with_excess(Placer *placer) {
    Scene *scene = placer->scene;
    size_t kept = 0;
    for (size_t i = 0; i < scene->labels.count; i++)
        if (scene_excess(scene, scene->labels.items[i].part) == 0)
            scene->labels.items[kept++] = scene->labels.items[i];
    scene->labels.count = kept;
    for (PartKind kind = 0; kind < PART_KINDS; kind++)
        for (Part part = {kind, 0}; part.index < part_count(&scene->index, kind); part.index++)
            if (scene_excess(scene, part) != 0)
                place_label(placer, part, scene_excess(scene, part));
}

void labels_place(Scene *scene) {
    SCRATCH Placer *placer = memory_alloc(1, sizeof *placer);
    placer->scene = scene;
    placer->font_size =
        preferred_font_size(scene->bounds, &scene->reduction->kit.junctions.items[0].gadget);
    const IntList *literals = &scene->reduction->planar.formula.literals;
    for (uint32_t wire = 0; wire < literals->count; wire++)
        if (literals->items[wire] < 0)
            place_ring(scene, wire);
    for (PartKind kind = 0; kind < PART_KINDS; kind++)
        for (Part part = {kind, 0}; part.index < part_count(&scene->index, kind); part.index++)
            place_label(placer, part, 0);
    place_labels_with_excess(placer);
    array_free(&placer->rects);
    array_free(&placer->anchors);
    array_free(&placer->leaders);
}
