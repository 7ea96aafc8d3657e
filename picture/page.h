/* What all pictures share, whatever their format: places on a page, styles, and the width of
 * text. A page has its origin at the top left, and y points down. Allocates nothing. */
#ifndef PICTURE_PAGE_H
#define PICTURE_PAGE_H

#include "geometry/primitives.h"

/* Okabe and Ito's colours, which colour-blind readers tell apart, and three neutral ones. */
#define COLOUR_ORANGE "#E69F00"
#define COLOUR_SKY "#56B4E9"
#define COLOUR_GREEN "#009E73"
#define COLOUR_YELLOW "#F0E442"
#define COLOUR_BLUE "#0072B2"
#define COLOUR_VERMILION "#D55E00"
#define COLOUR_VERMILION_INK "#B03F00" /* dark enough for text */
#define COLOUR_PURPLE "#CC79A7"
#define COLOUR_INK "#1F2430"
#define COLOUR_PALE "#E9EBEF"
#define COLOUR_PAPER "#FFFFFF"

typedef struct {
    double x, y;
} PagePoint;

typedef struct {
    double x, y, width, height; /* from the top left corner */
} PageBox;

/* Where a part of the lattice lies on the page. Distances are taken from its corner before they
 * are rounded, so a small polygon far from the origin loses nothing. */
typedef struct {
    Rect bounds;
    PagePoint corner;        /* the top left one of `bounds` */
    double x_scale, y_scale; /* page units for each block */
} Frame;

static inline PagePoint frame_point(const Frame *frame, Point point) {
    return (PagePoint){frame->corner.x + (double)(point.x - frame->bounds.x0) * frame->x_scale,
                       frame->corner.y + (double)(frame->bounds.y1 - point.y) * frame->y_scale};
}

static inline PageBox frame_box(const Frame *frame, Rect rect) {
    PagePoint corner = frame_point(frame, (Point){rect.x0, rect.y1});
    return (PageBox){corner.x, corner.y, (double)(rect.x1 - rect.x0) * frame->x_scale,
                     (double)(rect.y1 - rect.y0) * frame->y_scale};
}

static inline PagePoint page_box_centre(PageBox box) {
    return (PagePoint){box.x + box.width / 2, box.y + box.height / 2};
}

static inline PagePoint frame_block_centre(const Frame *frame, Point block) {
    return page_box_centre(frame_box(frame, square_rect((Square){block.x, block.y, 1})));
}

/* Smaller by `margin` on every side. */
static inline PageBox page_box_inset(PageBox box, double margin) {
    return (PageBox){box.x + margin, box.y + margin, box.width - 2 * margin,
                     box.height - 2 * margin};
}

/* An opacity that is left zero means opaque. */
typedef struct {
    const char *name;          /* the class of the group, for those who restyle the picture */
    const char *fill, *stroke; /* a colour, or NULL for none */
    double fill_opacity, stroke_opacity, stroke_width;
    double dash, gap; /* of a dashed stroke */
    double font_size;
    bool bold, centred;
} PageStyle;

enum { OPAQUE = 0 };
enum { TEXT_PLAIN = 0, TEXT_BOLD = 1, TEXT_CENTRED = 2 };

static inline PageStyle style_area(const char *name, const char *fill, double opacity,
                                   const char *stroke, double width) {
    return (PageStyle){name, fill, stroke, .fill_opacity = opacity, .stroke_width = width};
}

static inline PageStyle style_line(const char *name, const char *colour, double width) {
    return style_area(name, NULL, OPAQUE, colour, width);
}

static inline PageStyle style_text(const char *name, const char *colour, double size, int flags) {
    return (PageStyle){name, colour, .font_size = size, .bold = flags & TEXT_BOLD,
                       .centred = flags & TEXT_CENTRED};
}

typedef struct {
    char text[32];
} PageNumber;

/* With at most three decimals and a point, for use within one expression. */
PageNumber page_number(double value);

/* The height of the smallest 16:9 slide that holds this much. */
double page_slide_height(double width, double height);

/* The room that a line of size 1 needs. An SVG file cannot choose its font, so this is enough for
 * the widest that are common: DejaVu Sans, which is as wide as Verdana, and its Serif and Mono. */
double page_text_width(const char *text, bool is_bold);

#endif
