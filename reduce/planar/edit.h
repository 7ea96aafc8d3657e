/* Takes occurrences out of a drawing and routes them back in. Each net stays a tree whose leaves
 * are its contacts, and a strand within one net remains only where another strand crosses it. */
#ifndef REDUCE_PLANAR_EDIT_H
#define REDUCE_PLANAR_EDIT_H

#include "base/monitor.h"
#include "base/random.h"
#include "reduce/planar/net_drawing.h"

/* A stretch of a ring that a search for a route has yet to look at. */
typedef struct {
    uint32_t entry;       /* the corner at which the search came onto the ring */
    uint32_t parent;      /* the visit that it came from, or NO_INDEX */
    uint32_t ahead, back; /* the corners from `ahead` on to `back` are still unseen */
    uint32_t depth;       /* even on a face, odd on a piece */
} Visit;

/* Start as `{.drawing = drawing, .random = random}`. It borrows those two. */
typedef struct {
    Drawing *drawing;
    Random *random;
    IndexList uncrossed; /* strands that have lost their crossing */
    IndexList lifted[2]; /* occurrences that wait for the two ends of a route */

    /* The last search for a route. These keep their memory for the next one. */
    IndexList route; /* where it starts, where it enters and leaves each piece, and where it ends */
    ARRAY(Visit) visits;
    IndexList starts, pieces;
    IndexList marks; /* by ring: the last search that came to it */
    uint32_t search;
} Editor;

typedef enum { ROUTE_FOUND, ROUTE_TOO_LONG, ROUTE_UNCONNECTED } RouteResult;

/* From any piece that drawing_list_pieces gives for `source`, to any other piece that has a dart
 * with the net and the sign of `target`. Ties fall at random. */
RouteResult route_search(Editor *editor, uint32_t source, uint32_t target, size_t most_crossings);

/* Removes a contact, and the branches that led only to it. */
void edit_remove(Editor *editor, uint32_t occurrence);

/* These two fail if the drawing would have more than `most_crossings`; then undo the drawing. */

/* Draws a missing occurrence along a shortest route between its nets. */
bool edit_insert(Editor *editor, uint32_t occurrence, size_t most_crossings);

/* Removes the branch of a strand within one net, and joins the two halves by a shortest route. */
bool edit_reroute(Editor *editor, uint32_t dart, size_t most_crossings);

/* Moves a contact along its branch as far as it goes into the net at `end`. */
void edit_slide(Editor *editor, uint32_t occurrence, int end);

void edit_free(Editor *editor);

/* Lowers the crossings by annealing: parts near a crossing are removed and routed again. The budget
 * counts work, not time. Ends early, with a complete drawing, once `monitor` stops. */
void improve_drawing(Editor *editor, const Monitor *monitor);

#endif
