#include "picture/figure.h"

#include <math.h>
#include <stdarg.h>

/* In font sizes. */
static const double MARGIN = 1.4, TOP_WITH_HEADING = 4.1, HEADING_SIZE = 1.4, LONGEST_HEADING = 40;
static const double ROW = 1.6, SHORTEST_ROW = 30, SWATCH = 1.6, KEY_GAP = 1.5;

Key *figure_add_key(Figure *figure, const char *format, ...) {
    array_push(&figure->keys, (Key){0});
    Key *key = &array_last(&figure->keys);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(key->text, sizeof key->text, format, arguments);
    va_end(arguments);
    return key;
}

static double indent_of(const Key *key) {
    return key->swatch.fill ? SWATCH : 0;
}

/* Sets the keys in rows of at most `room`, but at least one to a row. Returns the size of the page
 * with them. */
static PageSize flow_keys(Figure *figure, PagePoint start, double room) {
    double em = figure->font_size;
    PageSize size = figure->size;
    PagePoint next = start;
    for (size_t i = 0; i < figure->keys.count; i++) {
        Key *key = &figure->keys.items[i];
        double width = em * (indent_of(key) + page_text_width(key->text, key->is_bold));
        double rows_down = key->starts_group && room == 0 ? 1.6 : 1; /* a column shows its groups */
        if (i > 0 && (key->starts_group || next.x + width > start.x + room))
            next = (PagePoint){start.x, next.y + em * rows_down * ROW};
        key->corner = next;
        size.width = fmax(size.width, next.x + width + MARGIN * em);
        size.height = fmax(size.height, next.y + (1 + MARGIN) * em);
        next.x += width + KEY_GAP * em;
    }
    return size;
}

void figure_lay_out(Figure *figure, double width, double height) {
    double em = figure->font_size;
    if (figure->options.hides_labels) {
        figure->heading = NULL;
        figure->keys.count = 0;
    }
    /* On whole numbers, the lattice takes the fewest digits. */
    PagePoint corner = {ceil(MARGIN * em),
                        ceil((figure->heading ? TOP_WITH_HEADING : MARGIN) * em)};
    double heading = figure->heading ? HEADING_SIZE * page_text_width(figure->heading, true) : 0;
    figure->corner = corner;
    figure->size = (PageSize){fmax(width, fmin(heading, LONGEST_HEADING) * em) + 2 * corner.x,
                              corner.y + height + corner.x, 1};

    PagePoint right = {corner.x + width + 2 * em, corner.y};
    PageSize beside = flow_keys(figure, right, 0);
    PageSize below = flow_keys(figure, (PagePoint){corner.x, corner.y + height + ROW * em},
                               fmax(width, SHORTEST_ROW * em));
    bool is_beside = !figure->is_legend_below && page_slide_height(beside.width, beside.height) <
                                                     page_slide_height(below.width, below.height);
    figure->size = is_beside ? flow_keys(figure, right, 0) : below;
}

Pen *figure_begin(const Figure *figure, FILE *stream) {
    return figure->options.format == PICTURE_TIKZ
               ? tikz_pen_begin(stream, figure->size)
               : svg_pen_begin(stream, figure->size, figure->options.title);
}

static void draw_swatch(const Key *key, double em, Pen *pen) {
    PageBox swatch = {key->corner.x, key->corner.y - 0.05 * em, 1.1 * em, 1.1 * em};
    pen->style(pen, key->swatch);
    if (key->dot_radius > 0)
        pen->dot(pen, page_box_centre(swatch), key->dot_radius * em);
    else
        pen->tile(pen, swatch, 0.15 * em);
}

void figure_end(Figure *figure, Pen *pen) {
    double em = figure->font_size;
    if (figure->heading) {
        double room = figure->size.width - 2 * figure->corner.x;
        double size = fmin(HEADING_SIZE * em, room / page_text_width(figure->heading, true));
        pen->style(pen, style_text("heading", COLOUR_INK, size, TEXT_BOLD));
        pen->text(pen, (PagePoint){figure->corner.x, (MARGIN + 1) * em}, figure->heading, false);
    }
    for (size_t i = 0; i < figure->keys.count; i++) {
        const Key *key = &figure->keys.items[i];
        if (key->swatch.fill)
            draw_swatch(key, em, pen);
        if (i == 0 || key->swatch.fill || key->ink != key[-1].ink ||
            key->is_bold != key[-1].is_bold)
            pen->style(pen, style_text("legend", key->ink ? key->ink : COLOUR_INK, em,
                                       key->is_bold ? TEXT_BOLD : TEXT_PLAIN));
        PagePoint baseline = {key->corner.x + indent_of(key) * em, key->corner.y + 0.85 * em};
        pen->text(pen, baseline, key->text, false);
    }
    pen->end(pen);
    array_free(&figure->keys);
}
