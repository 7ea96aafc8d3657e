/* What a coverer of set systems answers, and parts of a system that are answered on their own. */
#ifndef SOLVER_HITTING_SUBSYSTEM_H
#define SOLVER_HITTING_SUBSYSTEM_H

#include "solver/hitting/set_system.h"

/* Its owner calls hitting_set_free. */
typedef struct {
    IndexList squares;   /* a cover */
    IndexList witnesses; /* blocks, no two of them under one square */
    size_t lower_bound;
    unsigned methods;   /* the BoundMethods that the bound needs */
    bool lacked_memory; /* the search ended early for that reason */
} HittingSet;

/* A system made from a larger one. Its owner calls subsystem_free. */
typedef struct {
    SetSystem system;
    IndexList squares, blocks; /* their numbers in the larger one */
} Subsystem;

static inline bool hitting_set_is_optimal(const HittingSet *answer) {
    return answer->squares.count == answer->lower_bound;
}

/* Adds the answer to a part to the answer to the whole. */
void hitting_set_add_part(HittingSet *whole, const Subsystem *part, const HittingSet *answer);

void hitting_set_free(HittingSet *answer);

/* Adds a block to a part. `numbers` holds each square's number in the part, or NO_INDEX. */
void subsystem_add_block(Subsystem *part, uint32_t block, IndexSpan squares, uint32_t *numbers);

typedef ARRAY(Subsystem) SubsystemList;

/* The connected components, each numbered breadth first. Linear time. */
SubsystemList subsystem_components(const SetSystem *system);

/* The whole system as one part, or none if it has no blocks. */
SubsystemList subsystem_unsplit(const SetSystem *system);

void subsystem_free(Subsystem *part);

#endif
