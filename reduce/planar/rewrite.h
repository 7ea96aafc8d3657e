/* Turns a complete drawing into a 3-CNF with a planar netlist. A clause becomes a tree of short
 * clauses. If the nets are signed, a variable becomes a loop with branching wires, and a crossing a
 * gadget. If not, a variable becomes a tree of copies, and a crossing a crossover of clauses.
 * Linear time. */
#ifndef REDUCE_PLANAR_REWRITE_H
#define REDUCE_PLANAR_REWRITE_H

#include "reduce/planar/net_drawing.h"
#include "reduce/planar/planar_formula.h"

/* The caller frees the result. */
PlanarFormula rewrite_drawing(const Drawing *drawing);

/* The part for signed nets. `netlist` has the junctions, and `inlets` has for each of their wires
 * the dart by which it enters its piece, or NO_INDEX if its loop lies there. Adds the forks and the
 * crossovers. */
void wire_drawing(const Drawing *drawing, const IndexList *inlets, Netlist *netlist);

#endif
