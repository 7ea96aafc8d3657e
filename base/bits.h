/* Where the set bits of a word lie, counted from 0. The word must not be 0. */
#ifndef BASE_BITS_H
#define BASE_BITS_H

#include <stdint.h>

static inline uint32_t bits_highest(uint64_t word) {
    return 63 - (uint32_t)__builtin_clzll(word);
}

static inline uint32_t bits_lowest(uint64_t word) {
    return (uint32_t)__builtin_ctzll(word);
}

#endif
