/* Everything that is computed of one gadget, held against what its role demands. It costs a table,
 * and a search for witnesses in each state. */
#ifndef GADGETS_AUDIT_H
#define GADGETS_AUDIT_H

#include "gadgets/table.h"

typedef struct {
    const char *statement;
    char *fault; /* what was found instead; NULL if the claim holds */
} Claim;

/* Borrows the gadget, and owns the rest. */
typedef struct {
    const Gadget *gadget;
    bool has_table; /* false if a port is unsound, and then only the claims are filled in */
    Table table;
    PointList witnesses[1 << GADGET_PORT_LIMIT]; /* as from table_find_witnesses */
    bool has_side[GADGET_SIZE_LIMIT + 1];        /* among the maximal squares, links included */
    int forced_of_side[GADGET_SIZE_LIMIT + 1];
    ARRAY(Claim) claims; /* the first is that the shape is sound */
} Audit;

enum { AUDIT_NO_WITNESSES = -1 };

/* A claim that does not hold is a result, not a failure. The caller frees `audit` either way. */
bool audit_gadget(const Gadget *gadget, Audit *audit, Error *error);

/* The first claim that does not hold, or NULL. */
const Claim *audit_first_fault(const Audit *audit);

/* How many of a state's witnesses no forced square covers, or AUDIT_NO_WITNESSES. */
int audit_free_witnesses(const Audit *audit, unsigned state);

/* Says in a sentence or two whether the paper's Lemma 67 holds for a junction. */
void audit_print_verdict(const Audit *audit, FILE *stream);

void audit_free(Audit *audit);

#endif
