/* The page of a still picture: a drawing, with a heading above it and a legend. Add the keys, lay
 * the page out, begin it, draw at `corner`, and end it, which frees the keys and the pen. */
#ifndef PICTURE_FIGURE_H
#define PICTURE_FIGURE_H

#include "picture/pen.h"

/* One entry of the legend. */
typedef struct {
    char text[96];
    const char *ink; /* NULL for the usual one */
    bool is_bold, starts_group;
    PageStyle swatch;  /* there is none without a fill */
    double dot_radius; /* in font sizes; 0 if the swatch is a tile */
    PagePoint corner;
} Key;

typedef struct {
    PictureOptions options;
    const char *heading; /* or NULL */
    double font_size;
    bool is_legend_below; /* else it goes wherever it leaves the drawing larger on a slide */
    ARRAY(Key) keys;
    PageSize size;
    PagePoint corner; /* of the drawing */
} Figure;

/* Plain text, which the caller may restyle until the next key is added. */
Key *figure_add_key(Figure *figure, const char *format, ...) PRINTF_LIKE(2);

/* Sets the size and the corner for a drawing that is this large. */
void figure_lay_out(Figure *figure, double width, double height);

Pen *figure_begin(const Figure *figure, FILE *stream);
void figure_end(Figure *figure, Pen *pen);

#endif
