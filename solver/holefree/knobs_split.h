/* One step of Separating-Square-Recursion: cuts a hole-free polygon P at the maximal corner square
 * S of a non-knob convex vertex into the polygons S + Q. One walk round the boundary, O(n). */
#ifndef SOLVER_HOLEFREE_KNOBS_SPLIT_H
#define SOLVER_HOLEFREE_KNOBS_SPLIT_H

#include "geometry/polygon.h"

/* A polygon of one ring. Owns both members. */
typedef struct {
    Polygon polygon;
    ARRAY(bool) is_placed; /* for each vertex, whether the cover has its corner square already */
} KnobsPiece;

typedef ARRAY(KnobsPiece) KnobsPieceList;

/* A copy of `component`, with nothing placed. */
KnobsPiece piece_create(const Polygon *component);

/* Whether `vertex` is convex and both its neighbours are concave. */
bool piece_is_non_knob_convex(const KnobsPiece *piece, size_t vertex);

/* Adds two or more pieces, in each of which `vertex` is placed, and returns the separating square.
 * The parts Q that touch the same sides of the square share a piece. */
Square piece_split(const KnobsPiece *piece, size_t vertex, KnobsPieceList *pieces);

void piece_free(KnobsPiece *piece);

#endif
