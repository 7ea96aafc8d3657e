#include "reduce/planar/crossover.h"

/* Functions of the signals a, from 1 to 3, and b, from 2 to 4. */
enum { NEITHER = 1, ONLY_A = 2, ONLY_B = 4, BOTH = 8, B = ONLY_B | BOTH, XOR = ONLY_A | ONLY_B };

/* clang-format off */
const Crossover crossovers[3] = {
    /* The inner variables are a chain from 2 to 4 with two clauses in each step, one on the side
     * of 1 and one on the side of 3. */
    {3, 8, {XOR, B, XOR},
     {{-2, -5, -1}, {-2,  5,  3},
      { 5,  6, -1}, {-5,  6,  3},
      {-6, -7, -1}, {-6,  7,  3},
      { 7,  4, -3}, {-7,  4,  1}}},
    /* The same with a longer chain. */
    {5, 12, {XOR, B, XOR, B, XOR},
     {{-2, -5, -1}, {-2,  5,  3},
      { 5,  6, -1}, {-5,  6,  3},
      {-6, -7, -1}, {-6,  7,  3},
      { 7,  8, -3}, {-7,  8,  1},
      {-8, -9, -3}, {-8,  9,  1},
      { 9,  4, -1}, {-9,  4,  3}}},
    /* Variable 5 lies in the middle, and one more lies between each two adjacent terminals. */
    {5, 16, {XOR, BOTH, ONLY_B, BOTH, ONLY_B},
     {{-1, -2,  6}, {-1,  5,  6}, { 2, -6}, {-5, -6},
      { 3, -2,  7}, { 3, -5,  7}, { 2, -7}, { 5, -7},
      {-3, -4,  8}, {-3,  5,  8}, { 4, -8}, {-5, -8},
      { 1, -4,  9}, { 1, -5,  9}, { 4, -9}, { 5, -9}}},
};
/* clang-format on */
