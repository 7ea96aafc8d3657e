/* Any CNF as a 3-CNF with a planar netlist, by splitting long clauses and replacing crossings. */
#ifndef REDUCE_PLANAR_H
#define REDUCE_PLANAR_H

#include "base/monitor.h"
#include "reduce/netlist.h"

/* An added variable as a function of three earlier ones; input 0 stands for false. Its value is
 * bit (a + 2b + 4c) of the table, for input values a, b and c. */
typedef struct {
    int inputs[3];
    uint8_t table;
} Definition;

/* It stands for its source, and owns its parts. Variables 1 to source_variables are those of the
 * source, and each later one has a definition. A model of `formula` is a model of the source. Any
 * assignment of the source, extended by the definitions, makes equally many clauses false in both.
 */
typedef struct {
    Formula formula; /* without names; a clause keeps its source's line, or has 0 */
    int source_variables;
    ARRAY(Definition) definitions;
    size_t split_clauses, crossovers;
    size_t crossover_clauses; /* the last ones; a manifest does not keep this count */
    /* That of the formula, followed by any forks and crossover gadgets. With those, the formula
     * itself is not planar. */
    Netlist netlist;
} PlanarFormula;

static inline bool planar_has_gadgets(const PlanarFormula *planar) {
    return planar->netlist.gates.count > planar->formula.clauses.count;
}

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
