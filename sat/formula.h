/* A CNF formula. Variables are 1 to variable_count, and a literal is a signed variable. */
#ifndef SAT_FORMULA_H
#define SAT_FORMULA_H

#include "base/array.h"

typedef struct {
    size_t first, count; /* in Formula.literals */
    size_t line;         /* where it starts in its file; 0 if it has none */
} Clause;

enum { LABEL_LIMIT = 64 };

/* UTF-8 without control characters. */
typedef struct {
    char text[LABEL_LIMIT + 1];
} VariableLabel;

/* A zeroed formula is empty. Clauses may be empty, and may repeat a variable. */
typedef struct {
    int variable_count;
    IntList literals;
    ARRAY(Clause) clauses;
    /* A file may number its variables sparsely, so the reader keeps only those that occur, in
     * order. Then variable v is number names.items[v - 1] in the file. Empty if not from a file. */
    IntList names;
    int declared_variables; /* the file's highest variable, used or only declared */
    /* What the user calls variable v, at index v - 1. Empty unless it was typed with names. */
    ARRAY(VariableLabel) labels;
} Formula;

/* An assignment is an array of variable_count + 1 bools, indexed by variable. */
static inline bool *assignment_create(const Formula *formula) {
    return memory_alloc((size_t)formula->variable_count + 1, sizeof(bool));
}

static inline bool literal_is_true(int literal, const bool *assignment) {
    return literal > 0 ? assignment[literal] : !assignment[-literal];
}

static inline const int *formula_clause(const Formula *formula, size_t clause) {
    return formula->literals.items + formula->clauses.items[clause].first;
}

/* Copies the literals, and raises variable_count to include them. */
void formula_add_clause(Formula *formula, const int *literals, size_t count, size_t line);

/* The literal as the user numbers it. */
int formula_name(const Formula *formula, int literal);

/* What the user calls the variable, or NULL if it has only a number. */
static inline const char *formula_label(const Formula *formula, int variable) {
    return (size_t)variable <= formula->labels.count ? formula->labels.items[variable - 1].text
                                                     : NULL;
}

/* Makes a label of these bytes. False if they are none, too many, or not fit for one. */
bool label_from_bytes(const char *bytes, size_t size, VariableLabel *label);

/* The variable that the user numbers `name`, or 0 if the formula has none. O(log n). */
int formula_variable_named(const Formula *formula, int name);

/* Renumbers the variables that occur as 1, 2, ..., and keeps their old numbers as names. */
void formula_drop_unused_variables(Formula *formula);

/* How many variables the user would say that it has. */
int formula_declared_variables(const Formula *formula);

bool formula_clause_is_true(const Formula *formula, size_t clause, const bool *assignment);
size_t formula_false_clauses(const Formula *formula, const bool *assignment);

Formula formula_copy(const Formula *formula);
void formula_free(Formula *formula);

#endif
