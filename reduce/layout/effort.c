#include "reduce/layout/effort.h"

#include <stdint.h>

/* Tiny components may come in thousands. Small formulas go on slides, where several starts do as
 * well as early jogs, with fewer bends. Large ones get less and less for each clause. */
static const Effort efforts[] = {
    /* limit, outer, starts, rounds, loose, sites, polishes, samples */
    {2, 2, 2, 30, 0, 16, 1, 30},      //
    {6, 8, 5, 30, 0, 16, 2, 40},      //
    {10, 24, 10, 30, 0, 16, 3, 50},   //
    {16, 24, 24, 30, 0, 16, 5, 80},   //
    {60, 24, 4, 30, 4, 12, 3, 30},    //
    {3000, 32, 1, 40, 4, 12, 3, 15},  //
    {12000, 24, 1, 40, 4, 6, 1, 0},   //
    {40000, 16, 1, 30, 3, 3, 0, 0},   //
    {70000, 12, 1, 30, 2, 2, 0, 0},   //
    {SIZE_MAX, 6, 1, 24, 1, 1, 0, 0}, //
};

Effort effort_for(size_t clause_count) {
    const Effort *effort = efforts;
    while (clause_count > effort->clause_limit)
        effort++;
    return *effort;
}
