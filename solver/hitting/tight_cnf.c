#include "solver/hitting/tight_cnf.h"

#include <assert.h>

#include "solver/hitting/narrow/narrow.h"
#include "solver/hitting/packing.h"

/* The pairs that a proof may have, for each entry of the system and in all. */
enum { PAIRS_PER_ENTRY = 20, PAIR_LIMIT = 10000000 };

bool tight_cnf_is_too_large_to_log(const SetSystem *system, const IndexList *witnesses) {
    uint64_t pairs = 0;
    for (size_t i = 0; i < witnesses->count; i++) {
        uint64_t count = set_system_squares_over(system, witnesses->items[i]).count;
        pairs += count * (count - 1) / 2;
    }
    return pairs > PAIRS_PER_ENTRY * system->blocks.members.count || pairs > PAIR_LIMIT;
}

/* The blocks that `extra` leaves, each with those of its squares that have a literal. */
static Lists block_clauses(const SetSystem *system, const uint32_t *literals, uint32_t extra) {
    Lists clauses = {0};
    for (uint32_t block = 0; block < set_system_block_count(system); block++) {
        IndexSpan squares = set_system_squares_over(system, block);
        if (span_has_index(squares, extra))
            continue;
        for (uint32_t i = 0; i < squares.count; i++)
            if (literals[squares.items[i]] != NO_INDEX)
                array_push(&clauses.members, squares.items[i]);
        lists_close(&clauses);
    }
    return clauses;
}

TightCnf tight_cnf_create(const SetSystem *system, const IndexList *witnesses, uint32_t extra,
                          TextBuffer *log) {
    assert(!log || extra == NO_INDEX);
    TightCnf tight = {.cnf.variable_count = system->square_count,
                      .literals = indices_unset(system->square_count),
                      .extra = extra};
    for (size_t i = 0; i < witnesses->count; i++) {
        IndexSpan squares = set_system_squares_over(system, witnesses->items[i]);
        for (uint32_t k = 0; k < squares.count; k++)
            tight.literals[squares.items[k]] = literal_of(squares.items[k], false);
    }
    tight.choices =
        choices_resolve(block_clauses(system, tight.literals, extra), system, witnesses, log);
    for (size_t i = 0; i < tight.choices.squares.members.count; i++)
        tight.literals[tight.choices.squares.members.items[i]] = NO_INDEX;
    for (size_t i = 0; i < witnesses->count; i++) {
        IndexSpan squares = set_system_squares_over(system, witnesses->items[i]);
        if (tight.literals[squares.items[0]] != NO_INDEX)
            cnf_add_at_most_one(&tight.cnf, squares, log != NULL);
    }
    for (uint32_t clause = 0; clause < lists_count(&tight.choices.clauses); clause++) {
        if (tight.choices.is_resolved.items[clause])
            continue;
        IndexSpan squares = lists_at(&tight.choices.clauses, clause);
        for (uint32_t k = 0; k < squares.count; k++)
            array_push(&tight.cnf.clauses.members, tight.literals[squares.items[k]]);
        lists_close(&tight.cnf.clauses);
    }
    SCRATCH uint32_t *merged = cnf_merge_equivalent_literals(&tight.cnf, log);
    for (uint32_t square = 0; square < system->square_count; square++)
        if (tight.literals[square] != NO_INDEX)
            tight.literals[square] = merged[tight.literals[square]];
    return tight;
}

IndexList tight_cnf_cover(const TightCnf *tight, const SetSystem *system, const bool *values) {
    SCRATCH bool *is_taken = memory_alloc(system->square_count, sizeof *is_taken);
    for (uint32_t square = 0; square < system->square_count; square++) {
        uint32_t literal = tight->literals[square];
        is_taken[square] =
            literal != NO_INDEX && values[literal_variable(literal)] != literal_is_negated(literal);
    }
    choices_complete(&tight->choices, is_taken);
    if (tight->extra != NO_INDEX)
        is_taken[tight->extra] = true;
    IndexList cover = {0};
    for (uint32_t square = 0; square < system->square_count; square++)
        if (is_taken[square])
            array_push(&cover, square);
    for (uint32_t block = 0; block < set_system_block_count(system); block++) {
        IndexSpan squares = set_system_squares_over(system, block);
        if (!any_is_set(is_taken, squares)) {
            is_taken[squares.items[0]] = true;
            array_push(&cover, squares.items[0]);
        }
    }
    return cover;
}

void tight_cnf_free(TightCnf *tight) {
    lists_free(&tight->cnf.clauses);
    memory_free(tight->literals);
    choices_free(&tight->choices);
}

uint32_t kernel_tree_width(const SetSystem *kernel, const Monitor *monitor) {
    SCOPED(lists_free) Lists contents = lists_transposed(&kernel->blocks, kernel->square_count);
    SCRATCH IndexList witnesses = packing_find(kernel, &contents, monitor);
    SCOPED(tight_cnf_free) TightCnf tight = tight_cnf_create(kernel, &witnesses, NO_INDEX, NULL);
    Elimination order = elimination_find(&tight.cnf, KERNEL_WIDTH_LIMIT, monitor);
    lists_free(&order.bags);
    return monitor_stopped(monitor) ? NO_INDEX : order.width;
}
