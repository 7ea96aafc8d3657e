/* The cheapest corridor across an occupancy grid, by A* search with a bound on its work.
 *
 * A cost is the length of the centre line, and BEND_COST for each bend. The search does not see the
 * corridor's own points, so the caller must still take them on the grid. A Maze owns its arrays.
 */
#ifndef REDUCE_LAYOUT_POLISH_MAZE_H
#define REDUCE_LAYOUT_POLISH_MAZE_H

#include "reduce/layout/occupancy.h"

/* The stubs of a bend add 4 blocks, like a length of 2. One more is charged for its vertices. */
#define BEND_COST ((Coord)3)

enum { NO_TAP = -1, USUAL_STATES_PER_UNIT = 4 };

/* Where a corridor may end: at a crossing on `line`, which is taken already. */
typedef struct {
    Rect line;
    int direction; /* of arrival */
} Goal;

typedef ARRAY(Goal) GoalList;

typedef struct {
    Point start;
    int direction;
    Coord straight; /* the least length before a bend */
    int tap_colour; /* if the end is a new tap, the colour of its root; else NO_TAP */
    Coord bound;    /* only a cheaper corridor is wanted */
} RouteRequest;

typedef struct {
    Point point;
    Coord cost;
    int direction;
    uint32_t corner; /* the state at its last bend */
    uint32_t next;   /* in its bucket */
} MazeState;

typedef struct {
    uint32_t search, state;
} MazeSlot;

typedef struct {
    MazeState *states;
    MazeSlot *slots; /* a hash table of the states of this search */
    uint32_t search;
    Coord states_per_unit; /* of distance, after which a search gives up */
} Maze;

Maze maze_create(void);
void maze_free(Maze *maze);

/* What a corridor from this start would cost on an empty grid, or nearly. */
Coord maze_estimate(const GoalList *goals, Point start, int direction);

/* Appends the corridor to `points` backwards: its end, its bends and its start. */
bool maze_route(Maze *maze, const Occupancy *occupancy, const GoalList *goals, RouteRequest request,
                PointList *points);

#endif
