/* The page of a still picture: its heading, the place of the drawing, and the legend. */
#include <assert.h>
#include <inttypes.h>
#include <math.h>
#include <stdarg.h>

#include "picture/reduction/picture.h"
#include "picture/reduction/scene.h"

/* In font sizes. */
static const double MARGIN = 1.4, HEADING = 3.9, ROW = 1.6, SWATCH = 1.6, KEY_GAP = 1.5;

typedef enum { KEY_TEXT, KEY_RESULT, KEY_TONE, KEY_SYMBOL } KeyKind;

/* One entry of the legend. */
typedef struct {
    KeyKind kind;
    Tone tone; /* of the swatch, or of the ink of a result */
    Symbol symbol;
    bool starts_group;
    char text[96];
    PagePoint corner;
} Key;

typedef struct {
    double width, height;
    double font_size, title_size;
    Frame frame;
    const char *title; /* NULL for the drawing alone */
    Key keys[24];
    size_t key_count;
} Figure;

PRINTF_LIKE(3) static Key *add_key(Figure *figure, KeyKind kind, const char *format, ...) {
    assert(figure->key_count < LENGTH_OF(figure->keys));
    Key *key = &figure->keys[figure->key_count++];
    key->kind = kind;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(key->text, sizeof key->text, format, arguments);
    va_end(arguments);
    return key;
}

static void add_counts(Figure *figure, const Scene *scene) {
    Counts counts = scene->reduction->counts;
    add_key(figure, KEY_TEXT, "V = %" PRId64, counts.V);
    add_key(figure, KEY_TEXT, "W = %" PRId64, counts.W);
    add_key(figure, KEY_TEXT, "j = %" PRId64, counts.j);
    add_key(figure, KEY_RESULT, "target V + W + %dj = %" PRId64,
            scene->reduction->kit.junction_cost, counts.target);
    if (!scene->cover)
        return;
    Count squares = cover_square_count(scene->cover), excess = squares - counts.target;
    Key *key =
        excess == 0
            ? add_key(figure, KEY_RESULT, "cover: %s = target", count_text(squares).text)
            : add_key(figure, KEY_RESULT, "cover: %s = target %s %s", count_text(squares).text,
                      excess > 0 ? "+" : "−", count_text(excess > 0 ? excess : -excess).text);
    key->tone = excess != 0 ? TONE_JUNCTION_FALSE : TONE_JUNCTION;
}

static void add_tone_keys(Figure *figure, const Scene *scene, Tone strong, Tone pale,
                          const char *name) {
    add_key(figure, KEY_TONE, "%s%s", name, scene->cover ? ", true" : "")->tone = strong;
    if (scene->cover)
        add_key(figure, KEY_TONE, "%s, false", name)->tone = pale;
}

static int64_t largest_excess(const Scene *scene, PartKind kind) {
    int64_t largest = 0;
    for (Part part = {kind, 0}; part.index < part_count(&scene->index, kind); part.index++)
        largest = coord_max(largest, scene_excess(scene, part));
    return largest;
}

static void add_junction_keys(Figure *figure, const Scene *scene) {
    int cost = scene->reduction->kit.junction_cost;
    if (!scene->cover) {
        add_key(figure, KEY_TONE, "clause junction")->tone = TONE_JUNCTION;
        return;
    }
    add_key(figure, KEY_TONE, "junction, %d squares", cost)->tone = TONE_JUNCTION;
    int false_cost = scene_false_junction_cost(scene);
    bool varies = cost + largest_excess(scene, PART_JUNCTION) > coord_max(cost, false_cost);
    add_key(figure, KEY_TONE, "junction, %s%d squares", varies ? "not " : "",
            varies ? cost : false_cost)
        ->tone = TONE_JUNCTION_FALSE;
}

static bool has_junction_of_tone(const Scene *scene, Tone tone) {
    Part part = {PART_JUNCTION, 0};
    for (; part.index < part_count(&scene->index, PART_JUNCTION); part.index++)
        if (scene_tone(scene, part) == tone)
            return true;
    return false;
}

static void add_symbols(Figure *figure, const Scene *scene) {
    const Reduction *reduction = scene->reduction;
    size_t first = figure->key_count;
    add_tone_keys(figure, scene, TONE_LOOP, TONE_LOOP_FALSE, "variable");
    figure->keys[first].starts_group = true;
    if (reduction->planar.definitions.count > 0)
        add_tone_keys(figure, scene, TONE_ADDED, TONE_ADDED_FALSE, "added variable");
    if (largest_excess(scene, PART_LOOP) > 0)
        add_key(figure, KEY_TONE, "variable, may be both")->tone = TONE_LOOP_EXTRA;
    add_tone_keys(figure, scene, TONE_WIRE, TONE_WIRE_FALSE, "wire");
    add_junction_keys(figure, scene);
    if (has_junction_of_tone(scene, TONE_JUNCTION_ADDED))
        add_key(figure, KEY_TONE, "piece of a split clause")->tone = TONE_JUNCTION_ADDED;
    if (scene->crossovers.count > 0) {
        add_key(figure, KEY_TONE, "clause of a crossover")->tone = TONE_CROSSOVER;
        add_key(figure, KEY_SYMBOL, "one crossover")->symbol = SYMBOL_CROSSOVER;
    } else if (reduction->planar.crossovers > 0) {
        add_key(figure, KEY_TONE, "crossover gadget")->tone = TONE_CROSSOVER;
    }
    if (reduction->layout.bridges.count > 0)
        add_key(figure, KEY_TONE, "bridge")->tone = TONE_BRIDGE;
    if (scene->is_overview) {
        add_key(figure, KEY_TEXT, "overview: no labels, stubs or squares");
        return;
    }
    if (scene->rings.count > 0)
        add_key(figure, KEY_SYMBOL, "negated literal")->symbol = SYMBOL_NEGATION;
    if (scene->cover) {
        add_key(figure, KEY_SYMBOL, "square of the cover")->symbol = SYMBOL_SQUARE;
        add_key(figure, KEY_SYMBOL, "link: half in a junction")->symbol = SYMBOL_LINK;
    }
    if (largest_excess(scene, PART_LOOP) > 0 || largest_excess(scene, PART_WIRE) > 0 ||
        largest_excess(scene, PART_BRIDGE) > 0 || largest_excess(scene, PART_RELAY) > 0)
        add_key(figure, KEY_TEXT, "+1: a square beyond V or W");
}

static bool has_swatch(const Key *key) {
    return key->kind == KEY_TONE || key->kind == KEY_SYMBOL;
}

/* Sets the keys in rows of at most `room`, but at least one to a row. Grows the figure to fit. */
static void flow_keys(Figure *figure, PagePoint start, double room) {
    double em = figure->font_size;
    PagePoint next = start;
    for (size_t i = 0; i < figure->key_count; i++) {
        Key *key = &figure->keys[i];
        double width = em * (page_text_width(key->text, key->kind == KEY_RESULT) +
                             (has_swatch(key) ? SWATCH : 0));
        double rows_down = key->starts_group && room == 0 ? 1.6 : 1; /* a column shows its groups */
        if (i > 0 && (key->starts_group || next.x + width > start.x + room))
            next = (PagePoint){start.x, next.y + em * rows_down * ROW};
        key->corner = next;
        figure->width = fmax(figure->width, next.x + width + MARGIN * em);
        figure->height = fmax(figure->height, next.y + (1 + MARGIN) * em);
        next.x += width + KEY_GAP * em;
    }
}

static Figure drawing_alone(Rect bounds) {
    return (Figure){.width = (double)(bounds.x1 - bounds.x0) + 2,
                    .height = (double)(bounds.y1 - bounds.y0) + 2,
                    .frame = {bounds, {1, 1}, 1, 1}};
}

/* The legend goes beside or below the drawing, whichever leaves the drawing larger on a slide. */
static Figure figure_with_legend(const Scene *scene, const char *title) {
    double width = (double)(scene->bounds.x1 - scene->bounds.x0);
    double height = (double)(scene->bounds.y1 - scene->bounds.y0);
    double em = fmax(2, round(page_slide_height(width, height) / 42 * 10) / 10);
    /* On whole numbers, the lattice takes the fewest digits. */
    PagePoint corner = {ceil(MARGIN * em), ceil(HEADING * em)};
    Figure beside = {.width = width + 2 * corner.x,
                     .height = corner.y + height + MARGIN * em,
                     .font_size = em,
                     .frame = {scene->bounds, corner, 1, 1},
                     .title = title};
    add_counts(&beside, scene);
    add_symbols(&beside, scene);
    Figure below = beside;
    flow_keys(&beside, (PagePoint){corner.x + width + 2 * em, corner.y}, 0);
    flow_keys(&below, (PagePoint){corner.x, corner.y + height + ROW * em}, fmax(width, 30 * em));
    Figure figure = page_slide_height(beside.width, beside.height) <
                            page_slide_height(below.width, below.height)
                        ? beside
                        : below;
    double title_room = (figure.width - 2 * corner.x) / (page_text_width(title, true) + 1);
    figure.title_size = fmin(1.4 * em, title_room);
    return figure;
}

static void draw_key(const Key *key, double em, Pen *pen) {
    PageBox swatch = {key->corner.x, key->corner.y - 0.05 * em, 1.1 * em, 1.1 * em};
    if (key->kind == KEY_TONE) {
        pen->style(pen,
                   style_area(NULL, tone_colours[key->tone].fill, OPAQUE, COLOUR_INK, 0.04 * em));
        pen->box(pen, swatch);
    } else if (key->kind == KEY_SYMBOL) {
        render_symbol(key->symbol, swatch, pen);
    }
    bool tinted = key->kind == KEY_RESULT && key->tone != TONE_LOOP;
    pen->style(pen, style_text("legend", tinted ? tone_colours[key->tone].ink : COLOUR_INK, em,
                               key->kind == KEY_RESULT ? TEXT_BOLD : TEXT_PLAIN));
    double indent = has_swatch(key) ? SWATCH * em : 0;
    pen->text(pen, (PagePoint){key->corner.x + indent, key->corner.y + 0.85 * em}, key->text, true);
}

static void draw_captions(const Figure *figure, Pen *pen) {
    pen->style(pen, style_text("heading", COLOUR_INK, figure->title_size, TEXT_BOLD));
    pen->text(pen, (PagePoint){figure->frame.corner.x, (MARGIN + 1) * figure->font_size},
              figure->title, false);
    for (size_t i = 0; i < figure->key_count; i++)
        draw_key(&figure->keys[i], figure->font_size, pen);
}

/* A slide's worth of pixels, or more for a large picture, as far as renderers go. */
static double pixels_per_block(const Figure *figure) {
    double fitting = fmin(1600 / figure->width, 1200 / figure->height);
    return fmax(fitting, fmin(4, 4000 / fmax(figure->width, figure->height)));
}

static bool fits_tikz(const Reduction *reduction, const Cover *cover, Error *error) {
    if (!scene_size_check(reduction, PICTURE_TIKZ_LIMIT, "a TikZ picture", error))
        return false;
    return !cover || cover->packs.count <= TIKZ_SHAPE_LIMIT ||
           error_set(error, STATUS_LIMIT,
                     "a TikZ picture is limited to %d rec-packs, and the cover has %zu; the SVG "
                     "picture has no limit",
                     TIKZ_SHAPE_LIMIT, cover->packs.count);
}

bool picture_write(const Reduction *reduction, const Cover *cover, PictureOptions options,
                   FILE *stream, Error *error) {
    if (options.format == PICTURE_TIKZ && !fits_tikz(reduction, cover, error))
        return false;
    SCOPED(scene_free)
    Scene scene = scene_new(reduction, cover, scene_size(reduction) > PICTURE_DETAIL_LIMIT);
    if (!scene.is_overview && !options.hides_labels)
        labels_place(&scene);
    Figure figure = options.hides_labels ? drawing_alone(scene.bounds)
                                         : figure_with_legend(&scene, options.title);
    PageSize size = {figure.width, figure.height, pixels_per_block(&figure)};
    Pen *pen = pen_begin(options, size, stream);
    render_scene(&scene, &figure.frame, pen);
    if (figure.title)
        draw_captions(&figure, pen);
    pen->end(pen);
    return true;
}
