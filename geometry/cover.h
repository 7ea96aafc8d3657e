/* A cover as rec-packs, with the witnesses that bound every cover from below. */
#ifndef GEOMETRY_COVER_H
#define GEOMETRY_COVER_H

#include "geometry/primitives.h"

/* `across` by `up` squares side by side from the lower left corner (x, y). One count is 1. */
typedef struct {
    Coord x, y, side, across, up;
} RecPack;

/* `across` by `up` blocks, `step` apart, from block (x, y). One count is 1. */
typedef struct {
    Coord x, y, step, across, up;
} WitnessRun;

typedef ARRAY(RecPack) RecPackList;
typedef ARRAY(WitnessRun) WitnessList;

/* A zeroed cover is empty. Witnesses are pairwise independent: no valid square holds two. */
typedef struct {
    RecPackList packs;
    WitnessList witnesses;
} Cover;

static inline Rect recpack_rect(RecPack pack) {
    return (Rect){pack.x, pack.y, pack.x + pack.side * pack.across, pack.y + pack.side * pack.up};
}

/* Square `i` of the `across * up` that a well-formed rec-pack has, from the left or the bottom. */
static inline Square recpack_square(RecPack pack, Coord i) {
    return pack.up == 1 ? (Square){pack.x + i * pack.side, pack.y, pack.side}
                        : (Square){pack.x, pack.y + i * pack.side, pack.side};
}

/* Block `i` of the run, from 0. */
static inline Point witness_run_block(WitnessRun run, Coord i) {
    return (Point){run.x + i % run.across * run.step, run.y + i / run.across * run.step};
}

/* Whether the side and counts are positive, one count is 1, and it lies within COORD_LIMIT. */
bool recpack_is_well_formed(RecPack pack);
bool witness_run_is_well_formed(WitnessRun run);

/* The rec-pack that fills `rect`, whose long side is a multiple of its short side. */
RecPack recpack_filling(Rect rect);

/* Lengthens `pack` if `other` goes on from either of its ends, and says whether it did. */
bool recpack_join(RecPack *pack, RecPack other);

/* Appends `pack`, or joins it to the last one. */
void recpacks_add(RecPackList *packs, RecPack pack);

/* Covers any rectangle with a rec-pack as wide as its short side, and a square for the rest. */
void cover_fill_rect(Cover *cover, Rect rect);

void cover_add_square(Cover *cover, Square square);
void cover_add_witness(Cover *cover, Point block);

/* Adds copies of the rec-packs and witnesses of `other`. */
void cover_append(Cover *cover, const Cover *other);

Count cover_square_count(const Cover *cover);
Count cover_witness_count(const Cover *cover);
void cover_free(Cover *cover);

#endif
