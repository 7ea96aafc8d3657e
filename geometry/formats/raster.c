#include "geometry/formats/raster.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { LUMA_RED = 299, LUMA_GREEN = 587, LUMA_BLUE = 114, LUMA_WHITE = 1000 * CHANNEL_FULL };

/* Less than one in so many of a shape's pixels may be the fringe that smoothing leaves. */
enum { FRINGE_SHARE = 8 };

static const char *const inside_names[] = {[INSIDE_DARK] = "dark",
                                           [INSIDE_LIGHT] = "light",
                                           [INSIDE_OPAQUE] = "opaque",
                                           [INSIDE_NONZERO] = "nonzero"};

bool inside_from_name(const char *name, Inside *inside, LevelRange *range) {
    for (*inside = INSIDE_DARK; *inside <= INSIDE_NONZERO; (*inside)++)
        if (strcmp(name, inside_names[*inside]) == 0)
            return true;
    *inside = INSIDE_RANGE;
    /* A range may be "-5--1", or a single level. */
    const char *dash = *name ? strchr(name + 1, '-') : NULL;
    Span low = dash ? (Span){name, dash} : span_of(name), high = dash ? span_of(dash + 1) : low;
    return span_integer(span_trimmed(low), &range->low) == INTEGER_OK &&
           span_integer(span_trimmed(high), &range->high) == INTEGER_OK &&
           range->low <= range->high;
}

bool raster_start(Raster *raster, Coord width, Coord height, int64_t white) {
    if (white == 0 && raster->inside == INSIDE_RANGE)
        return error_at(
            raster->error, raster->input->name, 0,
            "this picture has only marked and unmarked cells, and no levels for a range to choose");
    raster->white = white;
    if (!bitmap_check_size(raster->input->name, width, height, raster->error))
        return false;
    raster->dark = bitmap_new((size_t)width, (size_t)height);
    if (white > 0) {
        raster->opaque = bitmap_new((size_t)width, (size_t)height);
        raster->nonzero = bitmap_new((size_t)width, (size_t)height);
    }
    return true;
}

/* Most pixels are like the one before, and cost one comparison. */
static inline void levels_add(Levels *levels, int64_t level, size_t column, size_t row) {
    if (levels->count > 0 && (level == levels->last || levels->count > FEW_LEVELS))
        return;
    levels->last = level;
    size_t place = 0;
    while (place < levels->count && levels->items[place].level < level)
        place++;
    if (place < levels->count && levels->items[place].level == level)
        return;
    for (size_t i = levels->count++; i > place; i--)
        levels->items[i] = levels->items[i - 1];
    levels->items[place] = (struct Level){level, column, row};
}

Excerpt levels_text(const Levels *levels) {
    Excerpt result = {"none"};
    size_t used = 0;
    for (size_t i = 0; i < levels->count && i < FEW_LEVELS; i++) {
        const char *before = i == 0 ? "" : i + 1 == levels->count ? " and " : ", ";
        used += (size_t)snprintf(result.text + used, sizeof result.text - used, "%s%" PRId64,
                                 before, levels->items[i].level);
    }
    if (levels->count > FEW_LEVELS)
        snprintf(result.text + used, sizeof result.text - used, " and others");
    return result;
}

static int64_t luma_of(Colour colour) {
    return LUMA_RED * colour.red + LUMA_GREEN * colour.green + LUMA_BLUE * colour.blue;
}

/* Laid over white, it has less than half of white's brightness. */
static bool is_dark(Colour colour) {
    return 2 * (LUMA_WHITE - luma_of(colour)) * colour.alpha > (int64_t)LUMA_WHITE * CHANNEL_FULL;
}

static bool is_opaque(Colour colour) {
    return 2 * colour.alpha > CHANNEL_FULL;
}

static bool is_in_range(const Raster *raster, int64_t level) {
    return raster->range.low <= level && level <= raster->range.high;
}

static int64_t grey_level(const Raster *raster, Colour colour) {
    return luma_of(colour) * raster->white / LUMA_WHITE;
}

static inline void put_pixel(Raster *raster, size_t column, size_t row, Colour colour,
                             int64_t level, bool is_nonzero) {
    if (raster->inside == INSIDE_RANGE ? is_opaque(colour) && is_in_range(raster, level)
                                       : is_dark(colour))
        bitmap_darken(&raster->dark, column, row);
    if (is_opaque(colour)) {
        bitmap_darken(&raster->opaque, column, row);
        levels_add(&raster->levels, level, column, row);
    }
    if (is_nonzero)
        bitmap_darken(&raster->nonzero, column, row);
}

void raster_put_colour(Raster *raster, size_t column, size_t row, Colour colour) {
    put_pixel(raster, column, row, colour, grey_level(raster, colour),
              is_opaque(colour) && luma_of(colour) > 0);
}

void raster_put_indexed(Raster *raster, size_t column, size_t row, Colour colour, size_t index,
                        bool is_palette_grey) {
    int64_t level = is_palette_grey ? grey_level(raster, colour) : (int64_t)index;
    put_pixel(raster, column, row, colour, level, index != 0);
}

void raster_put_level(Raster *raster, size_t column, size_t row, int64_t level) {
    if (raster->inside == INSIDE_RANGE ? is_in_range(raster, level) : level != 0)
        bitmap_darken(&raster->dark, column, row);
    levels_add(&raster->levels, level, column, row);
}

static bool has_colours(const Raster *raster) {
    return raster->opaque.words != NULL;
}

static size_t count_in_both(const Bitmap *a, const Bitmap *b) {
    size_t count = 0;
    for (size_t i = 0; i < a->row_words * a->height; i++)
        count += (size_t)__builtin_popcountll(a->words[i] & b->words[i]);
    return count;
}

static size_t count_in(const Bitmap *bitmap) {
    return count_in_both(bitmap, bitmap);
}

static bool separates(const Bitmap *bitmap) {
    size_t count = count_in(bitmap);
    return count > 0 && count < bitmap->width * bitmap->height;
}

/* Whether zero looks like a background, into which brightness merges more than a fringe. */
static bool hides_labels(const Raster *raster) {
    size_t labelled = count_in(&raster->nonzero);
    size_t background = raster->dark.width * raster->dark.height - labelled;
    size_t dark_labelled = count_in_both(&raster->dark, &raster->nonzero);
    bool is_background_dark = count_in(&raster->dark) > dark_labelled;
    size_t hidden = is_background_dark ? dark_labelled : labelled - dark_labelled;
    return hidden <= background && hidden * FRINGE_SHARE >= labelled;
}

/* Whether a sprite has light parts, and more transparency than rounded corners. Dark pixels are all
 * opaque. */
static bool hides_light_parts(const Raster *raster) {
    size_t opaque = count_in(&raster->opaque);
    size_t clear = raster->dark.width * raster->dark.height - opaque;
    size_t light = opaque - count_in(&raster->dark);
    return light > 0 && clear * FRINGE_SHARE >= light;
}

/* Another rule than brightness that may be meant, or INSIDE_AUTO. */
static Inside rival_of_brightness(const Raster *raster) {
    bool is_one_shade = !separates(&raster->dark);
    if (separates(&raster->opaque))
        return is_one_shade || hides_light_parts(raster) ? INSIDE_OPAQUE : INSIDE_AUTO;
    if (separates(&raster->nonzero) && (is_one_shade || hides_labels(raster)))
        return INSIDE_NONZERO;
    return INSIDE_AUTO;
}

static Inside choose_rule(const Raster *raster, bool invert) {
    Inside rival = rival_of_brightness(raster);
    bool has_dark = count_in(&raster->dark) > 0;
    if (separates(&raster->dark)) {
        if (rival != INSIDE_AUTO)
            monitor_note(raster->monitor, NOTE_WARNING,
                         "%s: warning: the %s pixels are taken as inside, but the %s ones make "
                         "another shape; choose with --inside dark or --inside %s",
                         raster->input->name, invert ? "light" : "dark", inside_names[rival],
                         inside_names[rival]);
    } else if (rival != INSIDE_AUTO) {
        monitor_note(raster->monitor, NOTE_INFO,
                     "%s: %s pixel is dark, so the %s ones are taken as inside%s; see --inside",
                     raster->input->name, has_dark ? "every" : "no", inside_names[rival],
                     invert ? ", with or without --invert" : "");
        return rival;
    }
    return INSIDE_DARK;
}

static Bitmap *pixels_by_rule(Raster *raster, Inside inside) {
    if (inside == INSIDE_LIGHT) {
        bitmap_invert(&raster->dark);
        if (has_colours(raster))
            for (size_t i = 0; i < raster->dark.row_words * raster->dark.height; i++)
                raster->dark.words[i] &= raster->opaque.words[i];
    } else if (has_colours(raster) && (inside == INSIDE_OPAQUE || inside == INSIDE_NONZERO)) {
        return inside == INSIDE_OPAQUE ? &raster->opaque : &raster->nonzero;
    }
    return &raster->dark;
}

/* A rule of brightness may take a robot's unknown cells along with its free ones. Among shades,
 * that is only worth a warning if it takes them all. */
static void warn_of_merged_levels(const Raster *raster, const Bitmap *pixels) {
    Levels taken = {0};
    for (size_t i = 0; i < raster->levels.count; i++)
        if (bitmap_is_dark(pixels, raster->levels.items[i].column, raster->levels.items[i].row))
            taken.items[taken.count++] = raster->levels.items[i];
    bool is_whole = !separates(pixels);
    if (taken.count > 1 && (is_whole || raster->levels.count <= FEW_LEVELS))
        monitor_note(raster->monitor, NOTE_WARNING,
                     "%s: warning: the levels %s all count as inside%s; if they differ in meaning, "
                     "choose among them with --inside LOW-HIGH",
                     raster->input->name, levels_text(&taken).text,
                     is_whole ? ", so the polygon is the whole picture" : "");
}

const Bitmap *raster_select(Raster *raster, bool invert) {
    Inside inside = raster->inside;
    if (inside == INSIDE_AUTO) {
        inside = has_colours(raster) ? choose_rule(raster, invert) : INSIDE_DARK;
        /* Alone, --invert asks for the light shape, and a sprite or a label is just that. */
        invert = invert && inside == INSIDE_DARK;
    }
    Bitmap *pixels = pixels_by_rule(raster, inside);
    if (invert)
        bitmap_invert(pixels);
    if (inside != INSIDE_RANGE && inside != INSIDE_OPAQUE)
        warn_of_merged_levels(raster, pixels);
    if (count_in(pixels) > 0)
        return pixels;
    if (inside == INSIDE_RANGE)
        monitor_note(raster->monitor, NOTE_WARNING,
                     "%s: warning: no pixel is chosen, so the polygon is empty; the levels are %s",
                     raster->input->name, levels_text(&raster->levels).text);
    else
        monitor_note(raster->monitor, NOTE_WARNING,
                     "%s: warning: the picture has %s %s pixel%s, so the polygon is empty; see "
                     "--invert and --inside",
                     raster->input->name, invert ? "only" : "no", inside_names[inside],
                     invert ? "s" : "");
    return pixels;
}

void raster_free(Raster *raster) {
    memory_free(raster->dark.words);
    memory_free(raster->opaque.words);
    memory_free(raster->nonzero.words);
}
