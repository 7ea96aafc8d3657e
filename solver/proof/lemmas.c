#include "solver/proof/lemmas.h"

#include <stdlib.h>

static VariableState *variable_of(const LemmaWriter *writer, int literal) {
    return &writer->variables.items[abs(literal) - 1];
}

static int add_variable(LemmaWriter *writer) {
    array_push(&writer->variables, (VariableState){0});
    return clauses_add_variable(&writer->clauses);
}

static size_t clause_size(const int *literals) {
    size_t size = 0;
    while (literals[size])
        size++;
    return size;
}

static void put_number(LemmaWriter *writer, Coord number) {
    text_put_coord(&writer->text, number, 0);
    text_put(&writer->text, " ");
}

/* Writes a line up to its hints, and returns its number. */
static uint32_t start_line(LemmaWriter *writer, const int *literals, size_t count) {
    if (writer->has_hints)
        put_number(writer, ++writer->last_number);
    for (size_t i = 0; i < count; i++)
        put_number(writer, literals[i]);
    text_put(&writer->text, writer->has_hints ? "0 " : "");
    return writer->last_number;
}

/* Writes the hints that make a clause false, each after those that it needs, and then that clause.
 * It is a depth-first search from the clause through the reasons of its literals. */
static void put_hints(LemmaWriter *writer, const int *conflict, uint32_t conflict_number) {
    IntList *stack = &writer->unexplained;
    for (; *conflict; conflict++)
        array_push(stack, *conflict);
    while (stack->count) {
        int literal = -array_last(stack);
        VariableState *variable = variable_of(writer, literal);
        uint32_t reason = clauses_state(&writer->clauses, literal)->reason;
        if (variable->explained == writer->last_number) {
            stack->count--;
        } else if (variable->unit || variable->opened == writer->last_number) {
            put_number(writer, variable->unit ? variable->unit : writer->numbers.items[reason]);
            variable->explained = writer->last_number;
        } else {
            variable->opened = writer->last_number;
            for (const int *other = writer->clauses.store.items + reason; *other; other++)
                if (*other != literal)
                    array_push(stack, *other);
        }
    }
    put_number(writer, conflict_number);
}

/* Writes a lemma whose negation has made the clause `conflict` false, and returns its number. */
static uint32_t put_lemma(LemmaWriter *writer, const int *literals, size_t count,
                          const int *conflict, uint32_t conflict_number) {
    uint32_t number = start_line(writer, literals, count);
    for (size_t i = 0; i < count; i++)
        variable_of(writer, literals[i])->explained = number;
    if (writer->has_hints)
        put_hints(writer, conflict, conflict_number);
    text_put(&writer->text, "0\n");
    return number;
}

static uint32_t put_lemma_by(LemmaWriter *writer, const int *literals, size_t count,
                             uint32_t stored) {
    return put_lemma(writer, literals, count, writer->clauses.store.items + stored,
                     writer->numbers.items[stored]);
}

/* Copies the literals to `lemma`, without those that are false or repeated. False if the clause is
 * of no use: it is true, or the refutation is over. */
static bool simplify(LemmaWriter *writer, const int *literals, size_t count) {
    const Clauses *clauses = &writer->clauses;
    bool is_true = clauses->is_refuted;
    writer->lemma.count = 0;
    for (const int *literal = literals; literal < literals + count; literal++) {
        if (!*literal)
            continue;
        LiteralState *own = clauses_state(clauses, *literal);
        const LiteralState *negation = clauses_state(clauses, -*literal);
        is_true |= own->is_true || negation->is_marked;
        if (!own->is_marked && !negation->is_true) {
            own->is_marked = true;
            array_push(&writer->lemma, *literal);
        }
    }
    for (size_t i = 0; i < writer->lemma.count; i++)
        clauses_state(clauses, writer->lemma.items[i])->is_marked = false;
    return !is_true;
}

/* Stores `lemma`, which was written under this number, and writes what propagates from it. */
static void store_lemma(LemmaWriter *writer, uint32_t number) {
    Clauses *clauses = &writer->clauses;
    size_t known = clauses->trail.count;
    array_reserve(&writer->numbers, clauses->store.count + 1);
    writer->numbers.items[clauses->store.count] = number;
    clauses_add(clauses, writer->lemma.items, writer->lemma.count);
    for (size_t i = known; writer->has_hints && i < clauses->trail.count; i++) {
        const int *unit = &clauses->trail.items[i];
        uint32_t reason = clauses_state(clauses, *unit)->reason;
        variable_of(writer, *unit)->unit =
            i == known ? number : put_lemma_by(writer, unit, 1, reason);
    }
    if (clauses->is_refuted && writer->lemma.count)
        put_lemma_by(writer, NULL, 0, clauses->last_reason);
}

/* Takes a clause that the outside checker has already, and which ends in 0. */
static void take_clause(LemmaWriter *writer, const int *literals, uint32_t number) {
    const IntList *lemma = &writer->lemma;
    size_t size = clause_size(literals);
    if (!simplify(writer, literals, size))
        return;
    if (lemma->count == 0 || (lemma->count < size && writer->has_hints))
        number = put_lemma(writer, lemma->items, lemma->count, literals, number);
    store_lemma(writer, number);
}

void lemmas_take_cnf(LemmaWriter *writer, const TightQuestion *cnf) {
    while (writer->variables.count < cnf->variable_count)
        add_variable(writer);
    writer->last_number = (uint32_t)cnf->clause_count;
    const int *clause = cnf->literals.items;
    for (uint32_t i = 0; i < cnf->clause_count; i++, clause += clause_size(clause) + 1)
        take_clause(writer, clause, i + 1);
}

/* Writes the clauses that define a new variable, which is first in each. Those where it is positive
 * come first. All resolvents on it are tautologies, so each clause is RAT, and its hints only list
 * the clauses to resolve with. No unit lemma may come between them. */
static void put_definition(LemmaWriter *writer, int (*clauses)[4], uint32_t count) {
    uint32_t first = writer->last_number + 1;
    for (uint32_t i = 0; i < count && !writer->clauses.is_refuted; i++) {
        start_line(writer, clauses[i], clause_size(clauses[i]));
        for (uint32_t k = 0; writer->has_hints && k < i; k++)
            if (clauses[k][0] == -clauses[i][0])
                put_number(writer, -(Coord)(first + k));
        text_put(&writer->text, "0\n");
    }
    for (uint32_t i = 0; i < count; i++)
        take_clause(writer, clauses[i], first + i);
}

int lemmas_define(LemmaWriter *writer, int either, int a, int b) {
    int v = add_variable(writer);
    if (!either)
        put_definition(writer, (int[][4]){{v, -a, -b}, {-v, a}, {-v, b}}, 3);
    else if (a == b)
        put_definition(writer, (int[][4]){{v, -either}, {v, -a}, {-v, either, a}}, 3);
    else
        put_definition(writer,
                       (int[][4]){{v, -either}, {v, -a, -b}, {-v, either, a}, {-v, either, b}}, 4);
    return v;
}

int lemmas_define_truth(LemmaWriter *writer) {
    int truth = add_variable(writer);
    put_definition(writer, (int[][4]){{truth}}, 1);
    return truth;
}

void lemmas_add(LemmaWriter *writer, const int *literals, size_t count) {
    const IntList *lemma = &writer->lemma;
    Clauses *clauses = &writer->clauses;
    if (simplify(writer, literals, count) && clauses_imply(clauses, lemma->items, lemma->count))
        store_lemma(writer, put_lemma_by(writer, lemma->items, lemma->count, clauses->last_reason));
}

void lemmas_delete(LemmaWriter *writer, const int *literals, size_t count) {
    if (!simplify(writer, literals, count))
        return;
    uint32_t stored = clauses_delete(&writer->clauses, literals, count);
    if (stored == NO_INDEX)
        return;
    if (writer->has_hints)
        put_number(writer, writer->last_number);
    text_put(&writer->text, "d ");
    if (writer->has_hints)
        put_number(writer, writer->numbers.items[stored]);
    else
        for (const int *literal = writer->clauses.store.items + stored; *literal; literal++)
            put_number(writer, *literal);
    text_put(&writer->text, "0\n");
}

void lemmas_forget_before(LemmaWriter *writer, size_t store_size) {
    for (size_t i = 0; i < writer->clauses.literals.count; i++) {
        LiteralState *state = &writer->clauses.literals.items[i];
        size_t kept = 0;
        for (size_t k = 0; k < state->watches.count; k++)
            if (state->watches.items[k].clause >= store_size)
                state->watches.items[kept++] = state->watches.items[k];
        state->watches.count = kept;
    }
}

void lemmas_finish(LemmaWriter *writer) {
    text_flush(&writer->text);
    clauses_free(&writer->clauses);
    array_free(&writer->numbers);
    array_free(&writer->variables);
    array_free(&writer->lemma);
    array_free(&writer->unexplained);
}
