#include "solver/hitting/choices.h"

#include "base/bits.h"
#include "sat/engine.h"

/* A mask has a bit for each square of the witness in hand. */
enum { WAYS = CHOICE_WAYS, MASKS = 1 << WAYS, ALL_WAYS = MASKS - 1 };

typedef struct {
    Choices choices;
    TextBuffer *log;
    uint32_t *witness_of;     /* by square: its witness if that has WAYS squares, else NO_INDEX */
    IndexList *occurrences;   /* by witness: the clauses that have or had one of its squares */
    IndexSpan squares;        /* of the witness in hand */
    IndexList buckets[MASKS]; /* its clauses, by the squares of it that they have */
} Resolver;

/* Masks that have no square in common, although any fewer of them have. */
typedef struct {
    unsigned masks[WAYS];
    size_t count;
} Clash;

typedef ARRAY(Clash) ClashList;

static unsigned mask_of(IndexSpan clause, IndexSpan squares) {
    unsigned mask = 0;
    for (uint32_t i = 0; i < clause.count; i++)
        for (uint32_t way = 0; way < WAYS; way++)
            mask |= (unsigned)(clause.items[i] == squares.items[way]) << way;
    return mask;
}

static bool has_one_way(unsigned mask) {
    return (mask & (mask - 1)) == 0;
}

bool block_is_choice(const SetSystem *system, const Lists *contents, uint32_t block) {
    IndexSpan squares = set_system_squares_over(system, block);
    for (uint32_t way = 0; squares.count == WAYS && way < WAYS; way++) {
        IndexSpan others = lists_at(contents, squares.items[way]);
        for (uint32_t i = 0; i < others.count; i++)
            if (has_one_way(mask_of(set_system_squares_over(system, others.items[i]), squares)))
                return false;
    }
    return squares.count == WAYS;
}

static void list_clause(Resolver *resolver, uint32_t index) {
    IndexSpan clause = lists_at(&resolver->choices.clauses, index);
    array_push(&resolver->choices.is_resolved, false);
    for (uint32_t i = 0; i < clause.count; i++) {
        if (resolver->witness_of[clause.items[i]] == NO_INDEX)
            continue;
        IndexList *list = &resolver->occurrences[resolver->witness_of[clause.items[i]]];
        if (list->count == 0 || array_last(list) != index)
            array_push(list, index);
    }
}

/* The squares that all masks but the one at `left_out` have. */
static unsigned shared_ways(Clash clash, size_t left_out) {
    unsigned shared = ALL_WAYS;
    for (size_t i = 0; i < clash.count; i++)
        shared &= i == left_out ? ALL_WAYS : clash.masks[i];
    return shared;
}

/* Appends the clashes that extend `start` by masks from `least` on. */
static void find_clashes(const Resolver *resolver, Clash start, unsigned least,
                         ClashList *clashes) {
    unsigned shared = shared_ways(start, WAYS);
    for (size_t i = 0; i < start.count; i++)
        if (shared_ways(start, i) == shared)
            return;
    if (shared == 0)
        array_push(clashes, start);
    for (unsigned mask = least; shared != 0 && mask < ALL_WAYS; mask++) {
        if (resolver->buckets[mask].count == 0)
            continue;
        Clash longer = start;
        longer.masks[longer.count++] = mask;
        find_clashes(resolver, longer, mask + 1, clashes);
    }
}

static uint64_t resolvent_count(const Resolver *resolver, Clash clash) {
    uint64_t count = 1;
    for (size_t i = 0; i < clash.count && count < UINT32_MAX; i++)
        count *= resolver->buckets[clash.masks[i]].count;
    return count;
}

/* Suppose that the resolvent is false. Then taking any square of the first mask gives a conflict by
 * unit propagation. One lemma rules out each of them but the last, which then follows too. */
static void log_resolvent(const Resolver *resolver, IndexSpan resolvent, unsigned first_mask) {
    SCRATCH IntList lemma = {0};
    for (uint32_t i = 0; i < resolvent.count; i++)
        array_push(&lemma, (int)resolvent.items[i] + 1);
    array_push(&lemma, 0);
    for (uint32_t way = 0; first_mask >> way > 1; way++) {
        array_last(&lemma) = -(int)resolver->squares.items[way] - 1;
        if (first_mask >> way & 1)
            lemma_print(resolver->log, lemma.items, lemma.count);
    }
    lemma_print(resolver->log, lemma.items, resolvent.count);
}

/* The digits of `number` choose one clause for each mask of the clash. */
static void add_resolvent(Resolver *resolver, Clash clash, uint64_t number) {
    Lists *clauses = &resolver->choices.clauses;
    size_t first = clauses->members.count;
    for (size_t i = 0; i < clash.count; i++) {
        const IndexList *bucket = &resolver->buckets[clash.masks[i]];
        uint32_t parent = bucket->items[number % bucket->count];
        number /= bucket->count;
        for (uint32_t at = 0; at < lists_at(clauses, parent).count; at++) {
            uint32_t square = lists_at(clauses, parent).items[at];
            IndexSpan so_far = {clauses->members.items + first,
                                (uint32_t)(clauses->members.count - first)};
            if (!span_has_index(resolver->squares, square) && !span_has_index(so_far, square))
                array_push(&clauses->members, square);
        }
    }
    lists_close(clauses);
    list_clause(resolver, lists_count(clauses) - 1);
    if (resolver->log)
        log_resolvent(resolver, lists_at(clauses, lists_count(clauses) - 1), clash.masks[0]);
}

/* A clause with just one of the squares propagates well enough, so then the witness stays. */
static void try_removing(Resolver *resolver, const IndexList *occurrences) {
    Choices *choices = &resolver->choices;
    SCRATCH IndexList clauses = {0};
    for (unsigned mask = 0; mask < MASKS; mask++)
        resolver->buckets[mask].count = 0;
    for (size_t i = 0; i < occurrences->count; i++) {
        uint32_t clause = occurrences->items[i];
        if (choices->is_resolved.items[clause])
            continue;
        unsigned mask = mask_of(lists_at(&choices->clauses, clause), resolver->squares);
        if (has_one_way(mask))
            return;
        array_push(&resolver->buckets[mask], clause);
        array_push(&clauses, clause);
    }
    SCRATCH ClashList clashes = {0};
    find_clashes(resolver, (Clash){0}, 1, &clashes);
    uint64_t room = clauses.count;
    for (size_t i = 0; i < clashes.count; i++) {
        if (resolvent_count(resolver, clashes.items[i]) > room)
            return;
        room -= resolvent_count(resolver, clashes.items[i]);
    }
    for (size_t i = 0; i < clashes.count; i++)
        for (uint64_t number = resolvent_count(resolver, clashes.items[i]); number-- > 0;)
            add_resolvent(resolver, clashes.items[i], number);
    for (size_t i = 0; i < clauses.count; i++)
        choices->is_resolved.items[clauses.items[i]] = true;
    lists_add(&choices->squares, resolver->squares);
    lists_add(&choices->resolved, (IndexSpan){clauses.items, (uint32_t)clauses.count});
}

Choices choices_resolve(Lists clauses, const SetSystem *system, const IndexList *witnesses,
                        TextBuffer *log) {
    SCRATCH uint32_t *witness_of = indices_unset(system->square_count);
    SCRATCH IndexList *occurrences = memory_alloc(witnesses->count, sizeof *occurrences);
    Resolver resolver = {.choices.clauses = clauses,
                         .log = log,
                         .witness_of = witness_of,
                         .occurrences = occurrences};
    for (uint32_t i = 0; i < witnesses->count; i++) {
        IndexSpan squares = set_system_squares_over(system, witnesses->items[i]);
        for (uint32_t way = 0; squares.count == WAYS && way < WAYS; way++)
            witness_of[squares.items[way]] = i;
    }
    for (uint32_t clause = 0; clause < lists_count(&clauses); clause++)
        list_clause(&resolver, clause);
    for (uint32_t i = 0; i < witnesses->count; i++) {
        resolver.squares = set_system_squares_over(system, witnesses->items[i]);
        if (resolver.squares.count != WAYS)
            continue;
        try_removing(&resolver, &occurrences[i]);
        array_free(&occurrences[i]);
        for (uint32_t way = 0; way < WAYS; way++)
            witness_of[resolver.squares.items[way]] = NO_INDEX;
    }
    for (unsigned mask = 0; mask < MASKS; mask++)
        array_free(&resolver.buckets[mask]);
    return resolver.choices;
}

void choices_complete(const Choices *choices, bool *is_taken) {
    for (uint32_t index = lists_count(&choices->squares); index-- > 0;) {
        IndexSpan squares = lists_at(&choices->squares, index);
        IndexSpan resolved = lists_at(&choices->resolved, index);
        unsigned ways = ALL_WAYS;
        for (uint32_t i = 0; i < resolved.count; i++) {
            IndexSpan clause = lists_at(&choices->clauses, resolved.items[i]);
            /* If a resolvent is false, one of its parents must stay so. */
            if (!any_is_set(is_taken, clause) && (ways & mask_of(clause, squares)) != 0)
                ways &= mask_of(clause, squares);
        }
        is_taken[squares.items[bits_highest(ways)]] = true;
    }
}

void choices_free(Choices *choices) {
    lists_free(&choices->clauses);
    array_free(&choices->is_resolved);
    lists_free(&choices->squares);
    lists_free(&choices->resolved);
}
