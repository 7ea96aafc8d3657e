#include "reduce/layout/effort.h"

#include <stdint.h>

/* Up to here, each component gets the effort that it would get alone. */
enum { FEW_CLAUSES = 100 };

/* Small formulas go on slides, where several starts do as well as early jogs, with fewer bends.
 * Large ones get less and less for each clause. */
static const Effort efforts[] = {
    /* limit, outer, starts, rounds, loose, extra, sites, polishes, samples */
    {2, 2, 2, 30, 0, 0, 16, 1, 30},      //
    {6, 8, 5, 30, 0, 0, 16, 2, 40},      //
    {10, 24, 10, 30, 0, 0, 16, 3, 50},   //
    {16, 24, 24, 30, 0, 0, 16, 5, 80},   //
    {60, 24, 4, 30, 4, 0, 12, 3, 30},    //
    {3000, 32, 1, 40, 4, 4, 12, 3, 15},  //
    {12000, 24, 1, 40, 4, 2, 6, 1, 0},   //
    {40000, 16, 1, 30, 3, 1, 3, 0, 0},   //
    {70000, 12, 1, 30, 2, 1, 2, 0, 0},   //
    {SIZE_MAX, 6, 1, 24, 1, 0, 1, 0, 0}, //
};

static Effort effort_of_size(size_t clauses) {
    const Effort *effort = efforts;
    while (clauses > effort->clause_limit)
        effort++;
    return *effort;
}

Effort effort_for(size_t clauses, size_t all_clauses) {
    Effort alone = effort_of_size(clauses), shared = effort_of_size(all_clauses);
    if (all_clauses <= FEW_CLAUSES)
        return alone;
    /* A small component has nothing to gain from the passes that large ones need. */
    if (alone.loose_passes < shared.loose_passes)
        shared.loose_passes = alone.loose_passes;
    if (alone.polishes < shared.polishes)
        shared.polishes = alone.polishes;
    return shared;
}
