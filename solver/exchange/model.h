/* The set system that other solvers are given, and the way from their answers back to squares. It
 * depends on the polygon and the allowed sides alone, so an export and a later check agree on it.
 * The limits and the cost are those of the block-by-block model (solver/lattice.h). */
#ifndef SOLVER_EXCHANGE_MODEL_H
#define SOLVER_EXCHANGE_MODEL_H

#include "solver/hitting/rules.h"
#include "solver/lattice.h"

typedef enum {
    SCOPE_WHOLE,  /* every block, and every maximal square */
    SCOPE_REDUCED /* the kernel that the reduction rules leave of that */
} ModelScope;

/* Its owner calls exchange_model_free. */
typedef struct {
    ModelScope scope;
    SetSystem system;
    size_t offset;      /* a minimum cover has this many squares more than one of `system` */
    SquareList squares; /* of the whole model */
    Reduced reduced;
    /* Solvers refuse a model without variables. So where the rules leave nothing, one block under
     * one square stands in for the last square that they settled. */
    bool is_stand_in;
} ExchangeModel;

/* Of `options` it uses the sides and the monitor. Once that stops it fails, and never gives a model
 * that is reduced in part. On failure `model` is empty. */
bool exchange_model_build(const Polygon *polygon, const SolveOptions *options, ModelScope scope,
                          ExchangeModel *model, Error *error);

/* The cover that these distinct squares of `system` stand for: `offset` more than they are. Fails
 * with STATUS_CHECK_FAILED if they miss a block of a reduced model. Linear time. */
bool exchange_model_lift(const ExchangeModel *model, const IndexList *chosen, Cover *cover,
                         Error *error);

void exchange_model_free(ExchangeModel *model);

#endif
