/* How the lower bound of a set system was derived, in the terms of docs/proofs.md. Blocks and
 * squares have the numbers of the whole system, unless a part numbers them itself. */
#ifndef SOLVER_HITTING_DERIVATION_H
#define SOLVER_HITTING_DERIVATION_H

#include "base/array.h"
#include "base/bound_method.h"

/* A square is dropped for one that holds its blocks, or it is folded. */
typedef struct {
    uint32_t square;
    uint32_t dominator;        /* NO_INDEX in a fold */
    uint32_t block, far_block; /* of a fold */
} DerivedStep;

/* The weights of the blocks under one square add up to at most this. */
enum { WEIGHT_UNIT = 1 << 20 };

/* Why one component needs more squares than it has witnesses. Where it has several arguments, the
 * best one counts. */
typedef struct {
    IndexList squares, blocks; /* in the order of the component's own numbers */
    CharList arguments;        /* 't' and 'u' sections, in which variable v is its square v - 1 */
    IndexList weights;         /* empty, or one for each block */
} DerivedPart;

/* A zeroed one is empty. Its owner calls derivation_free. */
typedef struct {
    ARRAY(DerivedStep) steps;
    ARRAY(DerivedPart) parts;
    IndexList witnesses;
} Derivation;

static inline void derived_part_free(DerivedPart *part) {
    array_free(&part->squares);
    array_free(&part->blocks);
    array_free(&part->arguments);
    array_free(&part->weights);
}

static inline void derivation_free(Derivation *derivation) {
    for (size_t i = 0; i < derivation->parts.count; i++)
        derived_part_free(&derivation->parts.items[i]);
    array_free(&derivation->steps);
    array_free(&derivation->parts);
    array_free(&derivation->witnesses);
}

#endif
