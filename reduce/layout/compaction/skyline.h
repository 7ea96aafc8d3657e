/* A step function over rows, for a sweep from left to right: what is last seen in each row. A
 * Skyline owns its arrays. Each step costs O(log rows) to make and to remove. */
#ifndef REDUCE_LAYOUT_COMPACTION_SKYLINE_H
#define REDUCE_LAYOUT_COMPACTION_SKYLINE_H

#include "geometry/ranks.h"

typedef struct {
    uint32_t next; /* the first row of the next step */
    uint32_t value;
} SkylineStep;

typedef struct {
    SkylineStep *steps; /* by first row */
    RankSet starts;     /* those first rows; row 0 is always one */
} Skyline;

/* All rows start with one value. */
Skyline skyline_create(uint32_t rows, uint32_t value);

/* Gives the rows from `first` to `last` a new value, and lists the values that they had. */
void skyline_cover(Skyline *skyline, uint32_t first, uint32_t last, uint32_t value,
                   IndexList *hidden);

void skyline_free(Skyline *skyline);

#endif
