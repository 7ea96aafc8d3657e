#include "reduce/components.h"

#include <stdlib.h>

#include "base/union_find.h"

static uint32_t *join_variables(const Formula *formula) {
    uint32_t *parents = union_find_singletons((size_t)formula->variable_count + 1);
    for (size_t clause = 0; clause < formula->clauses.count; clause++) {
        const int *literals = formula_clause(formula, clause);
        for (size_t i = 1; i < formula->clauses.items[clause].count; i++)
            union_find_join(parents, (uint32_t)abs(literals[0]), (uint32_t)abs(literals[i]));
    }
    return parents;
}

typedef struct {
    size_t component;
    int variable;
} Home;

static void add_clause(const Formula *formula, size_t index, const Home *homes,
                       ComponentList *components) {
    Clause clause = formula->clauses.items[index];
    const int *literals = formula_clause(formula, index);
    if (clause.count == 0)
        array_push(components, (Component){0});
    Component *component =
        &components
             ->items[clause.count ? homes[abs(literals[0])].component : components->count - 1];
    Formula *part = &component->formula;
    array_push(&component->clauses, index);
    array_push(&part->clauses, (Clause){part->literals.count, clause.count, clause.line});
    array_reserve(&part->literals, part->literals.count + clause.count);
    for (size_t i = 0; i < clause.count; i++) {
        int variable = homes[abs(literals[i])].variable;
        array_push(&part->literals, literals[i] < 0 ? -variable : variable);
    }
}

ComponentList components_of_formula(const Formula *formula) {
    ComponentList components = {0};
    array_reserve(&components, 1);
    uint32_t *parents = join_variables(formula);
    Home *homes = memory_alloc((size_t)formula->variable_count + 1, sizeof *homes);
    for (int variable = 1; variable <= formula->variable_count; variable++) {
        int leader = (int)union_find_leader(parents, (uint32_t)variable);
        if (leader == variable) {
            homes[leader].component = components.count;
            array_push(&components, (Component){0});
        }
        Component *component = &components.items[homes[leader].component];
        array_push(&component->variables, variable);
        homes[variable] = (Home){homes[leader].component, ++component->formula.variable_count};
    }
    for (size_t clause = 0; clause < formula->clauses.count; clause++)
        add_clause(formula, clause, homes, &components);
    memory_free(parents);
    memory_free(homes);
    return components;
}

void components_free(ComponentList *components) {
    for (size_t i = 0; i < components->count; i++) {
        formula_free(&components->items[i].formula);
        array_free(&components->items[i].variables);
        array_free(&components->items[i].clauses);
    }
    array_free(components);
}
