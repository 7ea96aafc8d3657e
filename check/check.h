/* Checks a cover without any solver. Near-linear in vertices, rec-packs and witness runs.
 * squares.c and witnesses.c each open with the reason that their sweep is sound. Each block or
 * square that an error names is also among its `places`. */
#ifndef CHECK_CHECK_H
#define CHECK_CHECK_H

#include "geometry/cover.h"
#include "geometry/polygon.h"

/* Whether the union of the squares is the polygon. Otherwise fails
 * with STATUS_CHECK_FAILED, and names a block that is outside or uncovered. */
bool check_squares(const Polygon *polygon, const Cover *cover, Error *error);

enum { WITNESS_LISTING_LIMIT = 1000000, WITNESS_LISTING_PER_ITEM = 8, WITNESS_ROUND_LIMIT = 10 };

/* Whether the witnesses are inside and pairwise independent. Otherwise fails with
 * STATUS_CHECK_FAILED, and names the blocks.
 *
 * A run costs O(log n) for each of its blocks that is next to a change of its corridor, or to
 * another witness there. Fails with STATUS_LIMIT if such blocks outnumber WITNESS_LISTING_LIMIT
 * plus WITNESS_LISTING_PER_ITEM for each vertex and run, or if the last round still finds new ones.
 * A round costs O((n + listed blocks) log n). Runs that interleave, or jump between corridors, are
 * listed block by block. */
bool check_witnesses(const Polygon *polygon, const Cover *cover, Error *error);

/* Both checks: the squares cover the polygon, and the witnesses, if any, are a lower bound. */
static inline bool check_cover(const Polygon *polygon, const Cover *cover, Error *error) {
    return check_squares(polygon, cover, error) && check_witnesses(polygon, cover, error);
}

/* The sides that a cover may use. Zeroed, they allow every side. */
typedef struct {
    CoordList only; /* borrowed; any side if empty */
    Coord largest;  /* 0 for none */
} AllowedSides;

/* The largest allowed side that is at most `side`, or 0. */
Coord allowed_side_within(AllowedSides sides, Coord side);

/* Fails with STATUS_CHECK_FAILED, and names a square, unless all have allowed sides. */
bool check_sides(AllowedSides sides, const Cover *cover, int decimals, Error *error);

#endif
