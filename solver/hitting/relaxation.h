/* The linear relaxation of a set system, by a primal-dual first-order method. Each square has a
 * share, and each block a weight. A step reads each entry of the system at most twice. Floating
 * point only steers: the bound comes from integers. */
#ifndef SOLVER_HITTING_RELAXATION_H
#define SOLVER_HITTING_RELAXATION_H

#include "base/random.h"
#include "solver/hitting/derivation.h"
#include "solver/hitting/set_system.h"

/* The shares of the squares, or the weights of the blocks. */
typedef struct {
    const Lists *neighbours;
    float *values, *means;
    float *sums; /* for each, of the values of its neighbours */
} Variables;

/* Its owner calls relaxation_free. */
typedef struct {
    Variables squares, blocks;
    float *costs, *earlier_sums;
    uint64_t steps;
} Relaxation;

/* Borrows the system and `contents`, which lists the blocks under each square. */
Relaxation relaxation_create(const SetSystem *system, const Lists *contents);

/* A copy that starts from the means, and whose squares cost a little more at random. */
Relaxation relaxation_perturbed(const Relaxation *original, Random *random);

/* A square costs penalty * (1 - share) more than usual. A penalty drives the
 * shares to 0 or 1, and makes the weights useless as a bound. */
void relaxation_step(Relaxation *relaxation, float penalty);

/* Stores an integer weight for each block, such that no square holds more than WEIGHT_UNIT. Returns
 * their sum in that unit, rounded up: no cover has fewer squares. */
size_t relaxation_bound(const Relaxation *relaxation, IndexList *weights);

/* The squares that have a share, the largest first. */
IndexList relaxation_ranking(const Relaxation *relaxation);

void relaxation_free(Relaxation *relaxation);

#endif
