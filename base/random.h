/* Seeded pseudo-random numbers (SplitMix64), the same on every machine. */
#ifndef BASE_RANDOM_H
#define BASE_RANDOM_H

#include <stddef.h>
#include <stdint.h>

/* Any state is a good seed: `Random random = {seed};`. */
typedef struct {
    uint64_t state;
} Random;

uint64_t random_next(Random *random);

/* In [0, bound), for bound > 0. */
size_t random_below(Random *random, size_t bound);

/* In [low, high]. */
int64_t random_between(Random *random, int64_t low, int64_t high);

void random_shuffle(Random *random, void *items, size_t count, size_t size);

#endif
