/* The direction in which each edge would like to run: a smooth field over the whole graph.
 *
 * Directions are quarter turns anticlockwise from east, and are not reduced modulo 4. Round a node
 * they rise from the first dart to the last, by at most 4. If a wire leaves its source in direction
 * p and its gate in direction q, it turns left q - p + twist times on the way to the gate. Any such
 * whole directions close up round every face, so they can be drawn.
 *
 * Most orthogonal shapes with the fewest bends swirl, so that their wires grow with the formula.
 * Rounding a smooth field avoids that. The field is the least squares fit to evenly spread edges.
 * It only guides choices: no coordinate is computed from it. A DirectionField owns its arrays.
 * Near-linear time. */
#ifndef REDUCE_LAYOUT_FIELD_DIRECTION_FIELD_H
#define REDUCE_LAYOUT_FIELD_DIRECTION_FIELD_H

#include "reduce/layout/embedding/plane.h"

typedef struct {
    int *twist;      /* by edge; 2 modulo 4 */
    double *heading; /* by dart */
} DirectionField;

DirectionField field_compute(const Plane *plane);
/* The turn, below a quarter, that best aligns the taps with the compass. */
double field_best_phase(const Plane *plane, const DirectionField *field);

void field_free(DirectionField *field);

/* By node, the turn that folds the field of a long thin graph to and fro, so that its drawing fills
 * a page. NULL if the graph is too stout to fold. The caller frees it. */
double *field_fold(const Netlist *netlist, const Embedding *embedding);

#endif
