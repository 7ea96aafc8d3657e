#include "solver/hitting/narrow/narrow.h"

#include <assert.h>

static uint32_t bit_of(const Bag *bag, uint32_t variable) {
    uint32_t place = 0;
    while (bag->variables.items[place] != variable)
        place++;
    assert(place < bag->variables.count);
    return 1U << place;
}

static void add_clause(Decomposition *bags, const uint32_t *own_bags, IndexSpan literals) {
    uint32_t first = NO_INDEX;
    for (uint32_t i = 0; i < literals.count; i++)
        if (own_bags[literal_variable(literals.items[i])] < first)
            first = own_bags[literal_variable(literals.items[i])];
    if (first == NO_INDEX)
        return;
    Bag *bag = &bags->items[first];
    BagClause clause = {0};
    for (uint32_t i = 0; i < literals.count; i++) {
        uint32_t bit = bit_of(bag, literal_variable(literals.items[i]));
        clause.mask |= bit;
        clause.values |= literal_is_negated(literals.items[i]) ? bit : 0;
    }
    array_push(&bag->clauses, clause);
}

Decomposition decomposition_create(const Cnf *cnf, const Elimination *order) {
    assert(order->width <= DECOMPOSITION_WIDTH_LIMIT);
    size_t count = lists_count(&order->bags);
    Decomposition bags = {memory_alloc(count, sizeof(Bag)), count, count};
    SCRATCH uint32_t *own_bags = indices_unset(cnf->variable_count);
    SCOPED(lists_free) Lists holders = lists_transposed(&order->bags, cnf->variable_count);
    for (uint32_t i = 0; i < count; i++) {
        uint32_t variable = lists_at(&order->bags, i).items[0];
        IndexSpan holding = lists_at(&holders, variable);
        for (uint32_t k = 0; k < holding.count; k++)
            array_push(&bags.items[holding.items[k]].variables, variable);
        own_bags[variable] = i;
    }
    for (Bag *bag = bags.items; bag < bags.items + count; bag++) {
        bag->parent = bag->variables.count > 1 ? own_bags[bag->variables.items[1]] : NO_INDEX;
        for (size_t i = 1; i < bag->variables.count; i++)
            bag->shared |= bit_of(&bags.items[bag->parent], bag->variables.items[i]);
    }
    for (uint32_t c = 0; c < lists_count(&cnf->clauses); c++)
        add_clause(&bags, own_bags, lists_at(&cnf->clauses, c));
    return bags;
}

void decomposition_free(Decomposition *bags) {
    for (size_t i = 0; i < bags->count; i++) {
        array_free(&bags->items[i].variables);
        array_free(&bags->items[i].clauses);
    }
    array_free(bags);
}
