/* A covering problem without its geometry: which squares lie over each block. Blocks and squares
 * are numbered from 0. A zeroed system is empty, and its owner calls set_system_free. */
#ifndef SOLVER_HOLES_SET_SYSTEM_H
#define SOLVER_HOLES_SET_SYSTEM_H

#include "base/array.h"

#define NO_INDEX UINT32_MAX

/* A borrowed list of blocks or squares. */
typedef struct {
    const uint32_t *items;
    uint32_t count;
} IndexSpan;

/* Lists stored end to end. */
typedef struct {
    IndexList ends;
    IndexList members;
} Lists;

typedef struct {
    uint32_t square_count;
    Lists blocks; /* the squares over each block: at least one, and none twice */
} SetSystem;

static inline uint32_t lists_count(const Lists *lists) {
    return (uint32_t)lists->ends.count;
}

static inline IndexSpan lists_at(const Lists *lists, size_t index) {
    uint32_t start = index ? lists->ends.items[index - 1] : 0;
    return (IndexSpan){lists->members.items + start, lists->ends.items[index] - start};
}

/* Makes a list of the members that were pushed since the last one. */
static inline void lists_close(Lists *lists) {
    array_reserve(&lists->members, 1);
    array_push(&lists->ends, (uint32_t)lists->members.count);
}

void lists_add(Lists *lists, IndexSpan span);

/* For each member below `member_count`, the lists that hold it, in ascending order. Linear. */
Lists lists_transposed(const Lists *lists, uint32_t member_count);

void lists_free(Lists *lists);

static inline uint32_t set_system_block_count(const SetSystem *system) {
    return lists_count(&system->blocks);
}

static inline IndexSpan set_system_squares_over(const SetSystem *system, size_t block) {
    return lists_at(&system->blocks, block);
}

void set_system_free(SetSystem *system);

/* `count` indices, each of them NO_INDEX. */
uint32_t *indices_unset(size_t count);

/* `count` flags, set at these indices. */
bool *indices_as_flags(const IndexList *indices, size_t count);

#endif
