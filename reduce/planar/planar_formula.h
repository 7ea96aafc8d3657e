/* A 3-CNF that stands for another formula, with a netlist for it that is planar. */
#ifndef REDUCE_PLANAR_PLANAR_FORMULA_H
#define REDUCE_PLANAR_PLANAR_FORMULA_H

#include "reduce/netlist.h"

/* An added variable as a function of three earlier ones; input 0 stands for false. Its value is
 * bit (a + 2b + 4c) of the table, for input values a, b and c. */
typedef struct {
    int inputs[3];
    uint8_t table;
} Definition;

/* Owns its parts. Variables 1 to source_variables are those of the source, and each later one has
 * a definition. A model of `formula` is a model of the source. Any assignment of the source,
 * extended by the definitions, makes equally many clauses false in both. */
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

#endif
