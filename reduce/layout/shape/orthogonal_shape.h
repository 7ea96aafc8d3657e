/* The shape of a drawing, before any length is known: the side of each tap, the junction of each
 * clause, and so the bends of each wire. It follows the field, and saves bends where the field
 * allows. Each clause takes the cheapest junction whose port colours match its signs, and the true
 * colour of a loop is chosen to spare detours. A Shape owns its arrays. Linear time. */
#ifndef REDUCE_LAYOUT_SHAPE_ORTHOGONAL_SHAPE_H
#define REDUCE_LAYOUT_SHAPE_ORTHOGONAL_SHAPE_H

#include "reduce/layout/draft.h"

/* A gate's variant, turned. Its dart i takes outlet i. */
typedef struct {
    const GateVariant *variant;
    int turns;
} TurnedVariant;

typedef struct {
    int *direction;   /* by dart, as in a DirectionField */
    int *true_colour; /* by loop */
    TurnedVariant *gates;
} Shape;

/* Rounds the field, turned by `phase`. Fails if the kit has no junction for some clause. The
 * caller frees the shape either way. */
bool shape_choose(const Draft *draft, double phase, Shape *shape, Error *error);

/* The colour that the root or the link at a dart must have. */
int shape_wire_colour(const Draft *draft, const Shape *shape, uint32_t dart);

/* The left turns of a dart's wire from its source to the lead; negative for right turns. */
int shape_wire_turns(const Draft *draft, const Shape *shape, uint32_t dart);

/* Replaces the layout of the draft by a first legal one. It is roomy, but evenly so in both
 * directions. Time is linear for each round of the spacing. */
void initial_layout_of_shape(Draft *draft, const Shape *shape);

void shape_free(Shape *shape);

#endif
