#include "tests/support/lrat.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "tests/support/shell.h"

typedef ARRAY(IntList) ClauseList; /* clause n is item n - 1; a deleted one has no items */

static IntList read_to_zero(char **text) {
    IntList numbers = {0};
    array_reserve(&numbers, 1);
    for (int number; (number = (int)strtol(*text, text, 10)) != 0;)
        array_push(&numbers, number);
    return numbers;
}

static bool has(IntList list, int number) {
    for (size_t i = 0; i < list.count; i++)
        if (list.items[i] == number)
            return true;
    return false;
}

/* With the lemma false, each hint must have one literal left, and the last none. */
static bool follows(const ClauseList *clauses, IntList lemma, IntList hints) {
    SCRATCH IntList falses = {0};
    for (size_t i = 0; i < lemma.count; i++)
        array_push(&falses, lemma.items[i]);
    for (size_t h = 0; h < hints.count; h++) {
        int number = hints.items[h], left = 0, left_count = 0;
        if (number < 1 || (size_t)number > clauses->count || !clauses->items[number - 1].items)
            return false;
        IntList clause = clauses->items[number - 1];
        for (size_t i = 0; i < clause.count; i++)
            if (!has(falses, clause.items[i])) {
                left = clause.items[i];
                left_count++;
            }
        if (left_count != 1)
            return left_count == 0 && h + 1 == hints.count;
        array_push(&falses, -left);
    }
    return false;
}

/* Each clause to resolve with must be among the hints, and give a tautology. */
static bool is_blocked(const ClauseList *clauses, IntList lemma, IntList hints) {
    for (size_t c = 0; lemma.count && c < clauses->count; c++) {
        if (!has(clauses->items[c], -lemma.items[0]))
            continue;
        bool is_tautology = false;
        for (size_t i = 1; i < lemma.count; i++)
            is_tautology |= has(clauses->items[c], -lemma.items[i]);
        if (!is_tautology || !has(hints, -(int)c - 1))
            return false;
    }
    return lemma.count > 0;
}

static bool take_line(ClauseList *clauses, char *line) {
    size_t number = strtoul(line, &line, 10);
    if (line[1] == 'd') {
        size_t deleted = strtoul(line + 2, NULL, 10);
        if (deleted < 1 || deleted > clauses->count)
            return false;
        array_free(&clauses->items[deleted - 1]);
        return true;
    }
    IntList lemma = read_to_zero(&line);
    SCRATCH IntList hints = read_to_zero(&line);
    bool is_right = follows(clauses, lemma, hints) || is_blocked(clauses, lemma, hints);
    array_push(clauses, lemma);
    return is_right && number == clauses->count;
}

bool lrat_refutes(const char *cnf_path, const char *lrat_path) {
    SCRATCH char *cnf = file_text(cnf_path);
    SCRATCH char *lrat = file_text(lrat_path);
    SCRATCH ClauseList clauses = {0};
    char *rest = NULL;
    for (char *line = strtok_r(cnf, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest))
        if (*line != 'c' && *line != 'p')
            array_push(&clauses, read_to_zero(&line));
    bool is_refuted = false;
    for (char *line = strtok_r(lrat, "\n", &rest); line && take_line(&clauses, line);
         line = strtok_r(NULL, "\n", &rest))
        is_refuted |= array_last(&clauses).items && array_last(&clauses).count == 0;
    for (size_t i = 0; i < clauses.count; i++)
        array_free(&clauses.items[i]);
    return is_refuted;
}
