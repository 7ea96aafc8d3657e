/* Slides the parts of a draft together, across and then up, to shorten its corridors. Each part
 * keeps its true outline, and moves by an even distance, so that no colour changes. Some passes cut
 * corridors at random sites, where the halves may part by a multiple of 4, so that loops wrap round
 * their neighbours. Linear time for each round. */
#ifndef REDUCE_LAYOUT_COMPACTION_COMPACT_H
#define REDUCE_LAYOUT_COMPACTION_COMPACT_H

#include "reduce/layout/draft.h"

typedef struct {
    Coord site_spacing; /* the length of corridor for each place that may jog; 0 for no jogs */
    Coord margin;       /* gaps keep this much beyond the least, which leaves room for later jogs */
} Jogs;

#define NO_JOGS ((Jogs){0})

/* The draft also makes a half turn. */
void compact_draft(Draft *draft, Jogs jogs);

#endif
