#include "reduce/planar/nets.h"

#include <stdlib.h>

/* Lists each literal of the clause once, and returns false for a tautology. `seen` is zero for
 * every variable, before and after. */
static bool list_distinct_literals(const Formula *source, size_t clause, int *seen, IntList *list) {
    const int *literals = formula_clause(source, clause);
    bool tautology = false;
    list->count = 0;
    for (size_t i = 0; i < source->clauses.items[clause].count; i++) {
        int *earlier = &seen[abs(literals[i])];
        tautology |= *earlier == -literals[i];
        if (!*earlier)
            array_push(list, literals[i]);
        *earlier = literals[i];
    }
    for (size_t i = 0; i < list->count; i++)
        seen[abs(list->items[i])] = 0;
    return !tautology;
}

Nets nets_from_formula(const Formula *source) {
    Nets nets = {.formula.variable_count = source->variable_count};
    SCRATCH int *seen = memory_alloc((size_t)source->variable_count + 1, sizeof *seen);
    SCRATCH IntList literals = {0};
    for (size_t c = 0; c < source->clauses.count; c++)
        if (list_distinct_literals(source, c, seen, &literals))
            formula_add_clause(&nets.formula, literals.items, literals.count,
                               source->clauses.items[c].line);
    nets.count = (size_t)source->variable_count + nets.formula.clauses.count;
    nets.occurrences = graph_of_formula(&nets.formula);
    nets.incidences = graph_incidences(nets.count, &nets.occurrences);
    return nets;
}

void nets_free(Nets *nets) {
    formula_free(&nets->formula);
    array_free(&nets->occurrences);
    lists_free(&nets->incidences);
}
