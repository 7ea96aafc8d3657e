#include "sat/formula.h"

#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"

void formula_add_clause(Formula *formula, const int *literals, size_t count, size_t line) {
    array_push(&formula->clauses, (Clause){formula->literals.count, count, line});
    array_reserve(&formula->literals, formula->literals.count + count);
    for (size_t i = 0; i < count; i++) {
        array_push(&formula->literals, literals[i]);
        if (abs(literals[i]) > formula->variable_count)
            formula->variable_count = abs(literals[i]);
    }
}

int formula_name(const Formula *formula, int literal) {
    if ((size_t)abs(literal) > formula->names.count)
        return literal;
    int name = formula->names.items[abs(literal) - 1];
    return literal < 0 ? -name : name;
}

bool label_from_bytes(const char *bytes, size_t size, VariableLabel *label) {
    if (size == 0 || size > LABEL_LIMIT)
        return false;
    *label = (VariableLabel){0};
    memcpy(label->text, bytes, size);
    for (const char *at = label->text; at < label->text + size;) {
        uint32_t character = utf8_decode(&at);
        if (character < ' ' || character == UTF8_REPLACEMENT)
            return false;
    }
    return true;
}

int formula_variable_named(const Formula *formula, int name) {
    const IntList *names = &formula->names;
    if (names->count == 0)
        return name <= formula->variable_count ? name : 0;
    if ((size_t)name <= names->count && names->items[name - 1] == name)
        return name;
    size_t place = 0;
    BISECT(place, names->count, names->items[place] < name);
    return place < names->count && names->items[place] == name ? (int)place + 1 : 0;
}

void formula_drop_unused_variables(Formula *formula) {
    IntList *literals = &formula->literals;
    SCRATCH int64_t *sorted = memory_alloc(literals->count, sizeof *sorted);
    for (size_t i = 0; i < literals->count; i++)
        sorted[i] = abs(literals->items[i]);
    sort_by_key(sorted, literals->count, sizeof *sorted, 0);
    formula->declared_variables = formula_declared_variables(formula);
    formula->names.count = 0;
    for (size_t i = 0; i < literals->count; i++)
        if (i == 0 || sorted[i] != sorted[i - 1])
            array_push(&formula->names, (int)sorted[i]);
    formula->variable_count = (int)formula->names.count;
    for (size_t i = 0; i < literals->count; i++) {
        int variable = formula_variable_named(formula, abs(literals->items[i]));
        literals->items[i] = literals->items[i] < 0 ? -variable : variable;
    }
}

int formula_declared_variables(const Formula *formula) {
    return formula->declared_variables > formula->variable_count ? formula->declared_variables
                                                                 : formula->variable_count;
}

bool formula_clause_is_true(const Formula *formula, size_t clause, const bool *assignment) {
    const int *literals = formula_clause(formula, clause);
    for (size_t i = 0; i < formula->clauses.items[clause].count; i++)
        if (literal_is_true(literals[i], assignment))
            return true;
    return false;
}

size_t formula_false_clauses(const Formula *formula, const bool *assignment) {
    size_t count = 0;
    for (size_t clause = 0; clause < formula->clauses.count; clause++)
        count += !formula_clause_is_true(formula, clause, assignment);
    return count;
}

Formula formula_copy(const Formula *formula) {
    Formula copy = {.variable_count = formula->variable_count,
                    .declared_variables = formula->declared_variables};
    for (size_t c = 0; c < formula->clauses.count; c++) {
        Clause clause = formula->clauses.items[c];
        formula_add_clause(&copy, formula_clause(formula, c), clause.count, clause.line);
    }
    array_append(&copy.names, &formula->names);
    array_append(&copy.labels, &formula->labels);
    return copy;
}

void formula_free(Formula *formula) {
    array_free(&formula->literals);
    array_free(&formula->clauses);
    array_free(&formula->names);
    array_free(&formula->labels);
    *formula = (Formula){0};
}
