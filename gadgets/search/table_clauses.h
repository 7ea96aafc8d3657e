/* The variables and clauses that give a body the wanted table: covers bound its costs from above,
 * and witnesses or learnt improvements from below. */
#ifndef GADGETS_SEARCH_TABLE_CLAUSES_H
#define GADGETS_SEARCH_TABLE_CLAUSES_H

#include "gadgets/search/body_clauses.h"
#include "gadgets/table.h"

/* A set whose size is the wanted cost of a state. */
typedef struct {
    unsigned state;
    IntList members; /* a literal for each of BodyClauses.squares, or each block of the box */
    size_t group;    /* the clauses already relate the sizes of the sets of one group */
} StateSet;

/* Borrows the body. */
typedef struct {
    const BodyClauses *body;
    ARRAY(StateSet) sets; /* the covers, and then the sets of witnesses */
    size_t cover_count;
} TableClauses;

/* With witnesses, each model is a body with the wanted table. Without, each body with the wanted
 * table is a model, as are others, whose covers are not minimum. */
TableClauses table_clauses_create(const BodyClauses *body, bool with_witnesses);

/* Compares the covers of the solver's model with the minimum ones in the proposed gadget's table,
 * and rules out each improving trade that it finds. Call it before any other clause is added. */
void table_clauses_rule_out_trades(const TableClauses *clauses, const Gadget *gadget,
                                   const Table *table);

void table_clauses_free(TableClauses *clauses);

#endif
