/* Lifts parts of a draft off an occupancy grid and lays them again, so that it stays legal.
 *
 * One edit is under way at a time, and its new paths go to the end of the layout's points. A
 * LayoutEditor owns its arrays, and borrows its draft. */
#ifndef REDUCE_LAYOUT_POLISH_LAYOUT_EDITOR_H
#define REDUCE_LAYOUT_POLISH_LAYOUT_EDITOR_H

#include "reduce/layout/draft.h"
#include "reduce/layout/polish/maze.h"

enum { LIFT_LIMIT = 8 };

typedef struct {
    size_t wire;
    Wire before;
    Port port;             /* where it is to end; at first where it did */
    const GoalList *goals; /* where it may start */
    Coord estimate;
} LiftedWire;

typedef struct {
    size_t log_length, point_count;
} Checkpoint;

typedef struct {
    Draft *draft;
    Occupancy occupancy;
    Maze maze;
    GoalList sides[JUNCTION_PORTS]; /* scratch, for the loops of one edit */
    Coord tolerance; /* an edit that moves a wire may cost less than this much more */

    /* The edit under way. */
    Checkpoint start;
    LiftedWire lifted[LIFT_LIMIT];
    size_t lifted_count;
    Coord lifted_cost; /* of those wires as they were */
} LayoutEditor;

/* What a path is, and so which points at its ends are its own. */
typedef enum { PATH_LOOP, PATH_FROM_TAP, PATH_FROM_PORT, PATH_BETWEEN_TAPS } PathKind;

/* `bounds` must hold the whole draft. */
LayoutEditor editor_create(Draft *draft, ClosedRect bounds);
void editor_free(LayoutEditor *editor);

Checkpoint editor_checkpoint(const LayoutEditor *editor);
void editor_rewind(LayoutEditor *editor, Checkpoint checkpoint);

/* Accepts the edit so far, and starts the next. Earlier checkpoints are then void. */
void editor_begin(LayoutEditor *editor);

/* Takes the edit back. The caller restores any loop or gate that it has moved. */
void editor_cancel(LayoutEditor *editor);

/* These take or release the points of a part. They fail if a point is taken already. The grid must
 * then be rewound. */
bool editor_mark_path(LayoutEditor *editor, Path path, PathKind kind, bool taken);
bool editor_mark_gate(LayoutEditor *editor, size_t gate, bool taken);

/* Replaces `goals` by the sides of a loop. */
void editor_list_sides(const LayoutEditor *editor, size_t loop, GoalList *goals);

/* Replaces `goals` by the places where a wire may start: the sides of its loop, or its port. */
void editor_list_starts(const LayoutEditor *editor, size_t wire, GoalList *goals);

void editor_lift_wire(LayoutEditor *editor, size_t wire, const GoalList *goals);

/* Estimates the lifted wires, and says whether they might cost less than `budget`. */
bool editor_may_fit(LayoutEditor *editor, Coord budget);

/* Lays the estimated wires for less than `budget`, shortest first. If that fails, the caller
 * rewinds the editor. */
bool editor_reroute(LayoutEditor *editor, Coord budget);

#endif
