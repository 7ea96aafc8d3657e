/* Draws a polygon with a cover. Time and size follow vertices, rec-packs and witness runs: members
 * too small to see are drawn in one piece, or thinned out. */
#ifndef PICTURE_COVER_PICTURE_H
#define PICTURE_COVER_PICTURE_H

#include "geometry/cover.h"
#include "picture/pen.h"

enum { COVER_SVG_SHAPE_LIMIT = 20000000 };

/* `fault` is NULL for a valid cover. Otherwise it is the checker's error, and its places are
 * marked. The cover must be well formed. Fails with STATUS_LIMIT if the picture would have more
 * vertices, rec-packs and witness runs than COVER_SVG_SHAPE_LIMIT or TIKZ_SHAPE_LIMIT. */
bool cover_picture_write(const Polygon *polygon, const Cover *cover, const Error *fault,
                         PictureOptions options, FILE *stream, Error *error);

#endif
