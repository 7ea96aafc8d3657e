#include "check/proof/clauses.h"

int clauses_add_variable(Clauses *clauses) {
    array_push(&clauses->literals, (LiteralState){0});
    array_push(&clauses->literals, (LiteralState){0});
    return ++clauses->variable_count;
}

/* False if the literal is false already. */
static bool make_true(Clauses *clauses, int literal) {
    if (clauses_state(clauses, -literal)->is_true)
        return false;
    if (!clauses_state(clauses, literal)->is_true)
        array_push(&clauses->trail, literal);
    return clauses_state(clauses, literal)->is_true = true;
}

/* Visits the clauses that watch a literal which has become false. False on a conflict. */
static bool visit_watches(Clauses *clauses, int false_literal) {
    LiteralState *own = clauses_state(clauses, false_literal);
    for (size_t i = own->watches.count; i-- > 0;) {
        Watch *watch = &own->watches.items[i];
        if (clauses_state(clauses, watch->other)->is_true)
            continue;
        int *literals = clauses->store.items + watch->clause, *next = literals + 2;
        int other = watch->other = literals[literals[0] == false_literal];
        if (clauses_state(clauses, other)->is_true)
            continue;
        while (*next && clauses_state(clauses, -*next)->is_true)
            next++;
        if (*next) {
            literals[0] = other;
            literals[1] = *next;
            *next = false_literal;
            array_push(&clauses_state(clauses, literals[1])->watches, *watch);
            *watch = array_pop(&own->watches);
        } else {
            clauses->last_reason = clauses_state(clauses, other)->reason = watch->clause;
            if (!make_true(clauses, other))
                return false;
        }
    }
    return true;
}

static bool propagate(Clauses *clauses, size_t from) {
    for (size_t i = from; i < clauses->trail.count; i++)
        if (!visit_watches(clauses, -clauses->trail.items[i]))
            return false;
    return true;
}

bool clauses_imply(Clauses *clauses, const int *literals, size_t count) {
    size_t known = clauses->trail.count;
    bool has_conflict = clauses->is_refuted;
    for (size_t i = 0; !has_conflict && i < count; i++)
        has_conflict = !make_true(clauses, -literals[i]);
    has_conflict = has_conflict || !propagate(clauses, known);
    while (clauses->trail.count > known)
        clauses_state(clauses, array_pop(&clauses->trail))->is_true = false;
    return has_conflict;
}

/* Marks the literals, and writes those that are neither repeated nor false after the stored
 * clauses. Returns their number. */
static size_t mark(Clauses *clauses, const int *literals, size_t count) {
    IntList *store = &clauses->store;
    size_t size = 0;
    if (store->count + count >= UINT32_MAX)
        memory_exhausted();
    array_reserve(store, store->count + count + 1);
    for (size_t i = 0; i < count; i++) {
        if (!clauses_state(clauses, literals[i])->is_marked &&
            !clauses_state(clauses, -literals[i])->is_true)
            store->items[store->count + size++] = literals[i];
        clauses_state(clauses, literals[i])->is_marked = true;
    }
    store->items[store->count + size] = 0;
    return size;
}

static void unmark(Clauses *clauses, const int *literals, size_t count) {
    for (size_t i = 0; i < count; i++)
        clauses_state(clauses, literals[i])->is_marked = false;
}

void clauses_add(Clauses *clauses, const int *literals, size_t count) {
    size_t size = mark(clauses, literals, count), known = clauses->trail.count;
    unmark(clauses, literals, count);
    uint32_t clause = (uint32_t)clauses->store.count;
    const int *kept = clauses->store.items + clause;
    if (size < 2) {
        clauses->is_refuted |= !size || !make_true(clauses, kept[0]) || !propagate(clauses, known);
        return;
    }
    clauses->store.count += size + 1;
    for (size_t i = 0; i < 2; i++)
        array_push(&clauses_state(clauses, kept[i])->watches, (Watch){clause, kept[!i]});
}

/* Whether the clause has only marked literals, and `size` that are not false. */
static bool is_marked_clause(const Clauses *clauses, uint32_t clause, size_t size) {
    const int *literal = clauses->store.items + clause;
    for (; *literal && clauses_state(clauses, *literal)->is_marked; literal++)
        size -= !clauses_state(clauses, -*literal)->is_true;
    return !*literal && size == 0;
}

/* Two of its literals watch the clause, and without those watches it is never read again. */
uint32_t clauses_delete(Clauses *clauses, const int *literals, size_t count) {
    size_t size = mark(clauses, literals, count), watches_left = 2;
    uint32_t clause = NO_INDEX;
    for (size_t i = 0; watches_left && i < count; i++) {
        LiteralState *own = clauses_state(clauses, literals[i]);
        for (size_t k = own->watches.count; k-- > 0;) {
            Watch *watch = &own->watches.items[k];
            if (clause == NO_INDEX && clauses_state(clauses, watch->other)->is_marked &&
                is_marked_clause(clauses, watch->clause, size))
                clause = watch->clause;
            if (watch->clause == clause) {
                *watch = array_pop(&own->watches);
                watches_left--;
                break;
            }
        }
    }
    unmark(clauses, literals, count);
    return clause;
}

bool clauses_read_lemmas(Clauses *clauses, ProofReader *reader) {
    IntList *line = &clauses->line;
    for (; reader->kind == LINE_LEMMA || reader->kind == 'd'; proof_advance(reader)) {
        if (!reader->numbers.count || array_last(&reader->numbers) != 0)
            return proof_is_malformed(reader, "a clause must end in 0");
        for (line->count = 0; line->count + 1 < reader->numbers.count;) {
            Coord literal = reader->numbers.items[line->count];
            if (!literal || coord_abs(literal) > clauses->variable_count)
                return proof_is_wrong(reader, "the clause has a literal of no variable");
            array_push(line, (int)literal);
        }
        if (reader->kind == 'd')
            clauses_delete(clauses, line->items, line->count);
        else if (clauses_imply(clauses, line->items, line->count))
            clauses_add(clauses, line->items, line->count);
        else
            return proof_is_wrong(reader, "the lemma does not follow by unit propagation");
    }
    return reader->kind != LINE_BROKEN;
}

bool clauses_read_refutation(Clauses *clauses, ProofReader *reader) {
    return clauses_read_lemmas(clauses, reader) &&
           (clauses->is_refuted || proof_is_wrong(reader, "the lemmas end before a contradiction"));
}

void clauses_free(Clauses *clauses) {
    for (size_t i = 0; i < clauses->literals.count; i++)
        array_free(&clauses->literals.items[i].watches);
    array_free(&clauses->literals);
    array_free(&clauses->store);
    array_free(&clauses->trail);
    array_free(&clauses->line);
}
