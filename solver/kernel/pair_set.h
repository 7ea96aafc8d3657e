/* A hash set of pairs of coordinates. A zeroed set is empty. Operations take O(1) on average. */
#ifndef SOLVER_KERNEL_PAIR_SET_H
#define SOLVER_KERNEL_PAIR_SET_H

#include "geometry/primitives.h"

typedef struct {
    Point *slots; /* its owner frees them */
    size_t count, capacity;
} PairSet;

/* Returns whether the pair is new. Its x must not be INT64_MIN. */
bool pair_set_add(PairSet *set, Point pair);

bool pair_set_has(const PairSet *set, Point pair);

/* Makes room for `count` pairs. */
void pair_set_reserve(PairSet *set, size_t count);

/* A hint that the pair will soon be looked up. */
void pair_set_prefetch(const PairSet *set, Point pair);

#endif
