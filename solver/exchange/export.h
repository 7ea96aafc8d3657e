/* Writes a covering problem for general solvers. Variable i is square i of the model, from 1.
 * Linear time, apart from the counter of a CNF (at_most.c). */
#ifndef SOLVER_EXCHANGE_EXPORT_H
#define SOLVER_EXCHANGE_EXPORT_H

#include <stdio.h>

#include "base/checksum.h"
#include "solver/exchange/model.h"

#define MODEL_FORMAT_NAMES "lp|opb|opb-2024|wcnf|wcnf-old|hgr|cnf"

typedef enum {
    MODEL_LP,       /* CPLEX LP */
    MODEL_OPB,      /* pseudo-Boolean */
    MODEL_WCNF,     /* MaxSAT, as written since 2022 */
    MODEL_HGR,      /* PACE 2025 hitting set */
    MODEL_CNF,      /* satisfiable exactly when `at_most` squares suffice */
    MODEL_OPB_2024, /* with the longer header of that year's competition */
    MODEL_WCNF_OLD, /* with a `p` line, and a top weight for hard clauses */
    MODEL_FORMAT_COUNT
} ModelFormat;

typedef struct {
    ModelFormat format;
    int64_t at_most; /* for MODEL_CNF; not negative, and for the polygon, so with the offset */
} ExportRequest;

typedef struct {
    size_t variables, constraints; /* with those that count the squares, in a CNF */
} ExportSize;

/* The name that --to takes. But for the two variants, it is the usual extension of the file. */
const char *model_format_name(ModelFormat format);
bool model_format_from_name(const char *name, ModelFormat *format);

/* `size` may be NULL. */
bool export_model(const ExchangeModel *model, ExportRequest request, const Monitor *monitor,
                  FILE *stream, ExportSize *size, Error *error);

/* The checksum of a model as an .hgr file. An answer fits only a model with the same one. */
bool export_checksum(const ExchangeModel *model, const Monitor *monitor, Checksum *sum,
                     Error *error);

/* Writes the counter of a CNF, unless `stream` is NULL, and returns the size of the whole CNF.
 * `witnesses` are blocks; one that shares a square with an earlier one is not used. */
ExportSize at_most_write(const SetSystem *system, const IndexList *witnesses, size_t most,
                         FILE *stream);

#endif
