/* The paper's Separating-Square-Recursion: a minimum cover of a hole-free component with n vertices
 * and k knobs, in O(n^2) plus O(n) runs of recpack on at most 4k - 4 vertices. No witnesses. */
#ifndef SOLVER_HOLEFREE_KNOBS_H
#define SOLVER_HOLEFREE_KNOBS_H

#include "solver/solution.h"

/* Fails with STATUS_LIMIT if a leaf is too large for recpack, and then leaves no cover. */
Coverer knobs_cover;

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

/* One step of the recursion, in O(n): cuts the piece at the maximal corner square S of a non-knob
 * convex vertex into the polygons S + Q, and returns S. It adds two or more pieces, in each of
 * which `vertex` is placed. The parts Q that touch the same sides of S share a piece. */
Square piece_split(const KnobsPiece *piece, size_t vertex, KnobsPieceList *pieces);

void piece_free(KnobsPiece *piece);

#endif
