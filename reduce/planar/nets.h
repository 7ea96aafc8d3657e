/* A formula as nets: variables and clauses alike may be drawn as trees of any shape, and an
 * occurrence is a place where two of those trees touch. Linear time. */
#ifndef REDUCE_PLANAR_NETS_H
#define REDUCE_PLANAR_NETS_H

#include "reduce/planar/embed.h"

/* The ends of an occurrence. */
enum { VARIABLE_END, CLAUSE_END };

/* Nets are numbered like the nodes of graph_of_formula. Owns its parts. */
typedef struct {
    Formula formula; /* the source without repeated literals and without tautologies */
    size_t count;
    GraphEdgeList occurrences; /* one for each of formula.literals */
    Lists incidences;          /* the occurrences of each net */
    /* Whether each strand of a variable may serve only one sign, since it is to be one wire. Both
     * signs then meet in a single piece, which is the loop. */
    bool is_signed;
} Nets;

Nets nets_from_formula(const Formula *source);
void nets_free(Nets *nets);

static inline size_t net_degree(const Nets *nets, uint32_t net) {
    return lists_at(&nets->incidences, net).count;
}

static inline const uint32_t *net_occurrences(const Nets *nets, uint32_t net) {
    return lists_at(&nets->incidences, net).items;
}

static inline uint32_t occurrence_net(const Nets *nets, uint32_t occurrence, int end) {
    return nets->occurrences.items[occurrence].ends[end];
}

#endif
