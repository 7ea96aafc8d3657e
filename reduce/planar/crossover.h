/* Planar subformulas that let two signals cross.
 *
 * The terminals are variables 1 to 4, in cyclic order: one signal runs from 1 to 3, and the other
 * from 2 to 4. A one-way signal promises that its start implies its end, and a two-way signal that
 * the two are equal. Every model keeps both promises. Where each start equals its end, the tables
 * give the inner variables values that make every clause true. */
#ifndef REDUCE_PLANAR_CROSSOVER_H
#define REDUCE_PLANAR_CROSSOVER_H

#include <stddef.h>
#include <stdint.h>

enum { CROSSOVER_TERMINALS = 4, CROSSOVER_MOST_INNER = 5, CROSSOVER_MOST_CLAUSES = 16 };

typedef struct {
    size_t inner_count, clause_count;
    uint8_t tables[CROSSOVER_MOST_INNER];   /* as in a Definition with inputs 1 and 2 */
    int clauses[CROSSOVER_MOST_CLAUSES][3]; /* a clause of two literals ends in 0 */
} Crossover;

/* Indexed by the number of two-way signals. If there is just one, it runs from 1 to 3. */
extern const Crossover crossovers[3];

#endif
