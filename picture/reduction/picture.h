/* Pictures of a reduction. `cover` may be NULL, or any valid cover of the polygon, whichever solver
 * made it. Time is near-linear in the layout's corners and the cover's
 * rec-packs. A failed write is left in the stream's error flag. */
#ifndef PICTURE_REDUCTION_PICTURE_H
#define PICTURE_REDUCTION_PICTURE_H

#include "picture/pen.h"
#include "reduce/reduction.h"

/* In gates, or in loops if those are more. */
enum {
    PICTURE_DETAIL_LIMIT = 20000, /* a larger SVG is an overview, without labels and squares */
    PICTURE_TIKZ_LIMIT = 150,     /* a larger TikZ picture or page is refused with STATUS_LIMIT */
    PICTURE_HTML_LIMIT = 200000,
};

/* A still picture, as SVG or TikZ. */
bool picture_write(const Reduction *reduction, const Cover *cover, PictureOptions options,
                   FILE *stream, Error *error);

/* The interactive page. It starts from the assignment that the cover's loops hold, or else with
 * the user's variables false. It has no use for the format of `options`. */
bool picture_write_html(const Reduction *reduction, const Cover *cover, PictureOptions options,
                        FILE *stream, Error *error);

#endif
