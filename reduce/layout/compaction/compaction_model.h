/* A draft as bodies that slide sideways, for one pass of compaction.
 *
 * A gate is a body, and so is each upright stretch of corridor. Level stretches only pull their
 * two ends together. At a site, an upright is cut in two bodies, and a jog opens if they part.
 * A CompactionModel owns its arrays. O(n log n) in the corners. */
#ifndef REDUCE_LAYOUT_COMPACTION_COMPACTION_MODEL_H
#define REDUCE_LAYOUT_COMPACTION_COMPACTION_MODEL_H

#include "reduce/layout/compaction/spacing.h"
#include "reduce/layout/draft.h"

/* The first bodies. Gate g is body FIRST_GATE + g. */
enum { LEFT_FRAME, RIGHT_FRAME, FIRST_GATE };

/* With sites, bodies move by multiples of this, so that each jog is long enough. */
enum { JOG_STEP = 4 };

/* A rectangle of a body. Pieces are disjoint, and every level stretch has one at each end. */
typedef struct {
    int32_t x0, y0, x1, y1;
    uint32_t body;
    uint32_t jogs_to; /* the piece after a jog that may close; or NO_INDEX */
    /* A site's body is its left side, and the next body is its right side. The stubs that an open
     * jog would have are not in its rectangle. */
    bool is_site;
} ModelPiece;

/* A point of a path, which moves with a body. */
typedef struct {
    int32_t x, y;
    uint32_t body, piece;
} ModelPoint;

typedef struct {
    ARRAY(ModelPiece) pieces;
    ARRAY(ModelPoint) points;
    ARRAY(Path) paths; /* in `points`: the loops, then the wires */
    ClosedRect bounds;
    Spacing spacing; /* with all forces, but without the constraints between pieces */
} CompactionModel;

/* Uprights get a site for each `site_spacing` of their length, at random; none if that is 0. */
CompactionModel compaction_model_of_draft(Draft *draft, Coord site_spacing);

uint32_t model_add_piece(CompactionModel *model, uint32_t body, ClosedRect rect);
void compaction_model_free(CompactionModel *model);

#endif
