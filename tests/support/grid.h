/* A small polygon as one flag per block. Shares no code with the solvers. Costs its area. */
#ifndef TESTS_SUPPORT_GRID_H
#define TESTS_SUPPORT_GRID_H

#include "geometry/polygon.h"

/* Owns `flags`, which has a row for each y of `box`. */
typedef struct {
    Rect box;
    bool *flags;
} Grid;

Grid grid_empty(Rect box);
Grid grid_of_polygon(const Polygon *polygon);
Polygon grid_to_polygon(const Grid *grid);

/* False outside the box. */
bool grid_has(const Grid *grid, Coord x, Coord y);
bool grid_has_rect(const Grid *grid, Rect rect);

/* These must stay within the box. */
void grid_set(Grid *grid, Coord x, Coord y, bool value);
void grid_set_rect(Grid *grid, Rect rect, bool value);

void grid_free(Grid *grid);

#endif
