/* A covering problem without its geometry: which squares lie over each block. Blocks and squares
 * are numbered from 0. A zeroed system is empty, and its owner calls set_system_free. */
#ifndef SOLVER_HITTING_SET_SYSTEM_H
#define SOLVER_HITTING_SET_SYSTEM_H

#include "base/lists.h"

typedef struct {
    uint32_t square_count;
    Lists blocks; /* the squares over each block: at least one, and none twice */
} SetSystem;

static inline uint32_t set_system_block_count(const SetSystem *system) {
    return lists_count(&system->blocks);
}

static inline IndexSpan set_system_squares_over(const SetSystem *system, size_t block) {
    return lists_at(&system->blocks, block);
}

/* In the kernel of a reduction, nearly every block lies under two squares. */
enum { NARROW_SQUARES_PER_BLOCK = 3 };

static inline bool set_system_is_wide(const SetSystem *system) {
    return system->blocks.members.count > NARROW_SQUARES_PER_BLOCK * system->blocks.ends.count;
}

static inline void set_system_free(SetSystem *system) {
    lists_free(&system->blocks);
    system->square_count = 0;
}

/* What a coverer of set systems answers. Its owner calls hitting_set_free. */
typedef struct {
    IndexList squares;   /* a cover */
    IndexList witnesses; /* blocks, no two of them under one square */
    size_t lower_bound;
    unsigned methods; /* the BoundMethods that the bound needs */
} HittingSet;

/* A part of a larger system, which is answered on its own. Its owner calls subsystem_free. */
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

/* The connected components, each numbered breadth first. If `as_one`, they share a part. Linear. */
SubsystemList subsystem_components(const SetSystem *system, bool as_one);

void subsystem_free(Subsystem *part);

#endif
