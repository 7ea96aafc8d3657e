#include "base/random.h"

uint64_t random_next(Random *random) {
    uint64_t mixed = random->state += UINT64_C(0x9E3779B97F4A7C15);
    mixed = (mixed ^ (mixed >> 30)) * UINT64_C(0xBF58476D1CE4E5B9);
    mixed = (mixed ^ (mixed >> 27)) * UINT64_C(0x94D049BB133111EB);
    return mixed ^ (mixed >> 31);
}

size_t random_below(Random *random, size_t bound) {
    return (size_t)(((unsigned __int128)random_next(random) * bound) >> 64);
}

int64_t random_between(Random *random, int64_t low, int64_t high) {
    return low + (int64_t)random_below(random, (size_t)(high - low) + 1);
}

void random_shuffle(Random *random, void *items, size_t count, size_t size) {
    for (; count > 1; count--) {
        char *last = (char *)items + (count - 1) * size;
        char *other = (char *)items + random_below(random, count) * size;
        for (size_t i = 0; i < size; i++) {
            char held = last[i];
            last[i] = other[i];
            other[i] = held;
        }
    }
}
