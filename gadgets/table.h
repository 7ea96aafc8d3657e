/* A gadget's table, computed from its shape by the exact coverer: at most one small
 * covering problem for each state. */
#ifndef GADGETS_TABLE_H
#define GADGETS_TABLE_H

#include "gadgets/gadget.h"
#include "geometry/cover.h"

/* Bit p of a state says that port p is on. */
typedef struct {
    /* For each state, the fewest squares inside the body that cover what the links leave. Each
     * rec-pack is one square, and the forced squares come first. */
    Cover covers[1 << GADGET_PORT_LIMIT];
    SquareList forced; /* the maximal squares at convex vertices; each cover has them */
} Table;

/* The state in which every port is on, which is also the last one. */
static inline unsigned table_all_on(size_t port_count) {
    return (1U << port_count) - 1;
}

/* Whether each port that is on in `part` is on in `whole`. Then `whole` costs no more. */
static inline bool state_is_within(unsigned part, unsigned whole) {
    return (part & ~whole) == 0;
}

/* The first port that is on in `state` and whose link holds `block`, or NO_INDEX. */
uint32_t state_link_over(const Gadget *gadget, unsigned state, Point block);

/* People read tables in the order 000, 001, 010 and so on, with the first port on the left. */
unsigned state_in_row(unsigned row, size_t port_count);

typedef struct {
    char text[sizeof " A=0" * GADGET_PORT_LIMIT];
} StateText;

/* As in "A=1 B=0", for use within one expression. */
StateText state_text(const Gadget *gadget, unsigned state);

/* Fails like body_check_ports. The caller frees `table`, on failure too. */
bool table_compute(const Gadget *gadget, Table *table, Error *error);

int table_cost(const Table *table, unsigned state);

/* Pairwise independent blocks outside the links that are on, one in each square of the state's
 * cover and in its order. They prove the cost. The list is empty if there are not so many. */
bool table_find_witnesses(const Gadget *gadget, const Table *table, unsigned state,
                          PointList *witnesses, Error *error);

void table_free(Table *table);

/* The costs that a table should have. */
typedef struct {
    int of_state[1 << GADGET_PORT_LIMIT];
} StateCosts;

/* The number of states whose cost is not the wanted one. */
size_t table_fault_count(const Gadget *gadget, const Table *table, const StateCosts *wanted);

/* Fails with STATUS_CHECK_FAILED, and names each such state, as in "A=0 B=1 costs 3, not 2". */
bool table_check_costs(const Gadget *gadget, const Table *table, const StateCosts *wanted,
                       Error *error);

#endif
