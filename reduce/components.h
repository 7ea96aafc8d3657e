/* The connected components of a formula's incidence graph. Linear time. */
#ifndef REDUCE_COMPONENTS_H
#define REDUCE_COMPONENTS_H

#include "sat/formula.h"

/* Owns its parts. Variable v of `formula` is variables.items[v - 1] in the whole formula, and
 * clause c is clauses.items[c]. Both keep their order. */
typedef struct {
    Formula formula;
    IntList variables;
    SizeList clauses;
} Component;

typedef ARRAY(Component) ComponentList;

ComponentList components_of_formula(const Formula *formula);
void components_free(ComponentList *components);

#endif
