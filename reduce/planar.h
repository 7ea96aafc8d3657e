/* Any CNF as a 3-CNF with a planar netlist, by splitting long clauses and replacing crossings. */
#ifndef REDUCE_PLANAR_H
#define REDUCE_PLANAR_H

#include "base/monitor.h"
#include "reduce/planar/planar_formula.h"

/* What takes the place of a crossing. */
typedef enum { CROSSOVER_CLAUSES, CROSSOVER_GADGET } CrossoverKind;

/* "clauses" or "gadget"; NULL is the first. */
bool crossover_from_name(const char *name, CrossoverKind *kind, Error *error);

typedef struct {
    const char *file;    /* for messages */
    bool strict;         /* refuse what is not planar 3-CNF already */
    size_t clause_limit; /* refuse a larger result, early; 0 for no limit; a gadget counts as a
                            clause */
    const Monitor *monitor;
    CrossoverKind crossover;
} PlanarOptions;

/* A planar 3-CNF is copied unchanged. On failure `planar` is empty. */
bool planar_from_formula(const Formula *source, PlanarOptions options, PlanarFormula *planar,
                         Error *error);

/* Fills in the added variables of an assignment that has room for them. Linear time. */
void planar_extend(const PlanarFormula *planar, bool *assignment);

void planar_free(PlanarFormula *planar);

#endif
