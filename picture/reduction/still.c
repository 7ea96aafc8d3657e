/* The still picture of a reduction, and what its legend says. */
#include <inttypes.h>
#include <math.h>

#include "picture/figure.h"
#include "picture/reduction/picture.h"
#include "picture/reduction/scene.h"

static void add_counts(Figure *figure, const Scene *scene) {
    Counts counts = scene->reduction->counts;
    figure_add_key(figure, "V = %" PRId64, counts.V);
    figure_add_key(figure, "W = %" PRId64, counts.W);
    figure_add_key(figure, "j = %" PRId64, counts.j);
    int cost = scene->reduction->kit.junction_cost;
    figure_add_key(figure, "target V + W + %dj = %" PRId64, cost, counts.target)->is_bold = true;
    if (!scene->cover)
        return;
    Count squares = cover_square_count(scene->cover), excess = squares - counts.target;
    const char *sign = excess > 0 ? " + " : excess < 0 ? " − " : "";
    Key *key = figure_add_key(figure, "cover: %s = target%s%s", count_text(squares).text, sign,
                              excess ? count_text(excess > 0 ? excess : -excess).text : "");
    key->is_bold = true;
    key->ink = tone_colours[excess ? TONE_JUNCTION_FALSE : TONE_JUNCTION].ink;
}

static int64_t largest_excess(const Scene *scene, PartKind kind) {
    int64_t largest = 0;
    for (Part part = {kind, 0}; part.index < part_count(&scene->index, kind); part.index++)
        largest = coord_max(largest, scene_excess(scene, part));
    return largest;
}

static bool has_junction_of_tone(const Scene *scene, Tone tone) {
    for (uint32_t clause = 0; clause < part_count(&scene->index, PART_JUNCTION); clause++)
        if (scene_tone(scene, (Part){PART_JUNCTION, clause}) == tone)
            return true;
    return false;
}

static void add_tone(Figure *figure, Tone tone, const char *text) {
    figure_add_key(figure, "%s", text)->swatch =
        style_area(NULL, tone_colours[tone].fill, OPAQUE, COLOUR_INK, 0.04 * figure->font_size);
}

static void add_symbol(Figure *figure, Symbol symbol, const char *text) {
    Key *key = figure_add_key(figure, "%s", text);
    key->swatch =
        symbol_style(symbol, figure->font_size * (symbol == SYMBOL_CROSSOVER ? 0.2 : 0.55));
    key->dot_radius = symbol == SYMBOL_NEGATION ? 0.28 : 0;
}

static void add_junction_tones(Figure *figure, const Scene *scene) {
    int cost = scene->reduction->kit.junction_cost, false_cost = scene_false_junction_cost(scene);
    bool varies = cost + largest_excess(scene, PART_JUNCTION) > coord_max(cost, false_cost);
    SCRATCH char *if_true = memory_format("junction, %d squares", cost);
    SCRATCH char *if_false =
        memory_format("junction, %s%d squares", varies ? "not " : "", varies ? cost : false_cost);
    add_tone(figure, TONE_JUNCTION, scene->cover ? if_true : "clause junction");
    if (scene->cover)
        add_tone(figure, TONE_JUNCTION_FALSE, if_false);
    if (has_junction_of_tone(scene, TONE_JUNCTION_ADDED))
        add_tone(figure, TONE_JUNCTION_ADDED, "piece of a split clause");
}

/* With a cover, the tone after `tone` is that for false. */
static void add_truth_tones(Figure *figure, const Scene *scene, Tone tone, const char *name) {
    SCRATCH char *if_true = memory_format("%s, true", name);
    SCRATCH char *if_false = memory_format("%s, false", name);
    add_tone(figure, tone, scene->cover ? if_true : name);
    if (scene->cover)
        add_tone(figure, tone + 1, if_false);
}

static void add_samples(Figure *figure, const Scene *scene) {
    const Reduction *reduction = scene->reduction;
    size_t first = figure->keys.count;
    add_truth_tones(figure, scene, TONE_LOOP, "variable");
    figure->keys.items[first].starts_group = true;
    if (reduction->planar.definitions.count > 0)
        add_truth_tones(figure, scene, TONE_ADDED, "added variable");
    if (largest_excess(scene, PART_LOOP) > 0)
        add_tone(figure, TONE_LOOP_EXTRA, "variable, may be both");
    add_truth_tones(figure, scene, TONE_WIRE, "wire");
    add_junction_tones(figure, scene);
    if (scene->crossovers.count > 0) {
        add_tone(figure, TONE_CROSSOVER, "clause of a crossover");
        add_symbol(figure, SYMBOL_CROSSOVER, "one crossover");
    } else if (reduction->planar.crossovers > 0) {
        add_tone(figure, TONE_CROSSOVER, "crossover gadget");
    }
    if (reduction->layout.bridges.count > 0)
        add_tone(figure, TONE_BRIDGE, "bridge");
    if (scene->is_overview) {
        figure_add_key(figure, "overview: no labels, stubs or squares");
        return;
    }
    if (scene->rings.count > 0)
        add_symbol(figure, SYMBOL_NEGATION, "negated literal");
    if (scene->cover) {
        add_symbol(figure, SYMBOL_SQUARE, "square of the cover");
        add_symbol(figure, SYMBOL_LINK, "link: half in a junction");
    }
    if (largest_excess(scene, PART_LOOP) > 0 || largest_excess(scene, PART_WIRE) > 0 ||
        largest_excess(scene, PART_BRIDGE) > 0 || largest_excess(scene, PART_RELAY) > 0)
        figure_add_key(figure, "+1: a square beyond V or W");
}

/* A slide's worth of pixels, or more for a large picture, as far as renderers go. */
static double pixels_per_block(PageSize size) {
    double fitting = fmin(1600 / size.width, 1200 / size.height);
    return fmax(fitting, fmin(4, 4000 / fmax(size.width, size.height)));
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
    double width = (double)(scene.bounds.x1 - scene.bounds.x0);
    double height = (double)(scene.bounds.y1 - scene.bounds.y0);
    double readable = fmax(2, round(page_slide_height(width, height) / 42 * 10) / 10);
    /* The margin follows the font, and a drawing alone needs just a block. */
    Figure figure = {options, options.title, .font_size = options.hides_labels ? 0.5 : readable};
    add_counts(&figure, &scene);
    add_samples(&figure, &scene);
    figure_lay_out(&figure, width, height);
    figure.size.zoom = pixels_per_block(figure.size);
    Pen *pen = figure_begin(&figure, stream);
    render_scene(&scene, &(Frame){scene.bounds, figure.corner, 1, 1}, pen);
    figure_end(&figure, pen);
    return true;
}
