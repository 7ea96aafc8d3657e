/* A gadget's table, computed from its shape by the exact coverer. */
#ifndef GADGETS_TABLE_H
#define GADGETS_TABLE_H

#include "gadgets/gadget.h"
#include "geometry/cover.h"

/* Bit p of a state says that port p is on. */
typedef struct {
    /* For each state, the fewest squares inside the body that cover what the links leave. */
    Cover covers[1 << GADGET_PORT_LIMIT];
    SquareList forced; /* the maximal squares at convex vertices; each cover has them */
} Table;

bool table_compute(const Gadget *gadget, Table *table, Error *error);
int table_cost(const Table *table, unsigned state);
void table_free(Table *table);

#endif
