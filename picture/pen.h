/* What a still picture asks of its file format. SVG and TikZ each provide a pen, and so show the
 * same picture. A failed write is left in the stream's error flag. */
#ifndef PICTURE_PEN_H
#define PICTURE_PEN_H

#include <stdio.h>

#include "geometry/polygon.h"
#include "picture/page.h"

typedef enum { PICTURE_SVG, PICTURE_TIKZ } PictureFormat;

typedef struct {
    PictureFormat format;
    const char *title; /* may hold any bytes */
    bool hides_labels; /* the drawing alone: no heading, legend or other text */
} PictureOptions;

typedef struct {
    double width, height;
    double zoom; /* pixels to the page unit, for a format that has pixels */
} PageSize;

/* A TikZ picture with more separate shapes may exhaust pdfLaTeX's default memory. */
enum { TIKZ_SHAPE_LIMIT = 12000 };

/* With more squares than this, those of a rec-pack are drawn as one shape. */
static inline size_t picture_tile_limit(PictureFormat format) {
    return format == PICTURE_TIKZ ? TIKZ_SHAPE_LIMIT / 2 : 100000;
}

/* The first member of each format's own state. */
typedef struct Pen Pen;
struct Pen {
    size_t tile_limit; /* as picture_tile_limit */

    /* Replaces the style of all that follows. */
    void (*style)(Pen *pen, PageStyle style);

    void (*box)(Pen *pen, PageBox box);
    void (*tile)(Pen *pen, PageBox box, double corner_radius); /* translucent tiles add up */
    void (*dot)(Pen *pen, PagePoint centre, double radius);
    void (*line)(Pen *pen, const Frame *frame, const Point *points, size_t count, bool closed);

    /* A shape that recurs, with its origin at `at` and a page unit to the block. It has `rects` the
     * first time that its number is drawn, and none after that. NULL if the format cannot do so. */
    void (*stamp)(Pen *pen, size_t number, const RectList *rects, PagePoint at);

    /* Any bytes stay text. With `has_subscripts`, TikZ sets a word such as x3 with a subscript. */
    void (*text)(Pen *pen, PagePoint baseline, const char *text, bool has_subscripts);

    /* Completes the picture, and frees the pen. */
    void (*end)(Pen *pen);
};

/* A white page. A process draws one SVG picture at a time, and meanwhile only other threads may use
 * libxml2. A long path is split, so the holes of a shape must not be left to the fill rule. */
Pen *svg_pen_begin(FILE *stream, PageSize size, const char *title);

/* One tikzpicture environment, scaled to the text block of a paper. */
Pen *tikz_pen_begin(FILE *stream, PageSize size);

static inline void pen_rects(Pen *pen, const Frame *frame, const RectList *rects) {
    for (size_t i = 0; i < rects->count; i++)
        pen->box(pen, frame_box(frame, rects->items[i]));
}

static inline void pen_outline(Pen *pen, const Frame *frame, const Polygon *polygon) {
    for (size_t i = 0; i < polygon->rings.count; i++) {
        Ring ring = polygon->rings.items[i];
        pen->line(pen, frame, polygon->points.items + ring.first, ring.count, true);
    }
}

#endif
