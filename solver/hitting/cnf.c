#include "solver/hitting/cnf.h"

#include "sat/engine.h"

/* Up to this many variables, "at most one" is said of each pair. */
enum { PAIRWISE_LIMIT = 6 };

static void add_implication(Cnf *cnf, uint32_t variable, uint32_t implied) {
    lists_add(&cnf->clauses, (IndexSpan){(uint32_t[]){literal_of(variable, true), implied}, 2});
}

void cnf_add_at_most_one(Cnf *cnf, IndexSpan variables, bool pairwise) {
    if (pairwise || variables.count <= PAIRWISE_LIMIT) {
        for (uint32_t i = 0; i < variables.count; i++)
            for (uint32_t k = 0; k < i; k++)
                add_implication(cnf, variables.items[i], literal_of(variables.items[k], true));
        return;
    }
    uint32_t any_before = variables.items[0];
    for (uint32_t i = 1; i < variables.count; i++) {
        uint32_t any = cnf->variable_count++;
        add_implication(cnf, any_before, literal_of(variables.items[i], true));
        add_implication(cnf, any_before, literal_of(any, false));
        add_implication(cnf, variables.items[i], literal_of(any, false));
        any_before = any;
    }
}

/* For each literal, those that follow from it by one clause. */
static Lists implications_of(const Cnf *cnf) {
    SCOPED(lists_free) Lists ends = {0};
    SCRATCH IndexList implied = {0};
    for (uint32_t c = 0; c < lists_count(&cnf->clauses); c++) {
        IndexSpan clause = lists_at(&cnf->clauses, c);
        for (uint32_t i = 0; clause.count == 2 && i < 2; i++) {
            lists_add(&ends, (IndexSpan){&(uint32_t){literal_negation(clause.items[i])}, 1});
            array_push(&implied, clause.items[!i]);
        }
    }
    Lists graph = lists_transposed(&ends, 2 * cnf->variable_count);
    for (size_t i = 0; i < implied.count; i++)
        graph.members.items[i] = implied.items[graph.members.items[i]];
    return graph;
}

static IndexList post_order(const Lists *graph) {
    IndexList order = {0};
    SCRATCH IndexList path = {0};
    SCRATCH uint32_t *followed =
        indices_unset(lists_count(graph)); /* how many edges, once it is seen */
    for (uint32_t root = 0; root < lists_count(graph); root++) {
        if (followed[root] != NO_INDEX)
            continue;
        followed[root] = 0;
        for (array_push(&path, root); path.count;) {
            uint32_t literal = array_last(&path);
            IndexSpan next = lists_at(graph, literal);
            if (followed[literal] == next.count) {
                array_push(&order, array_pop(&path));
                continue;
            }
            uint32_t implied = next.items[followed[literal]++];
            if (followed[implied] == NO_INDEX) {
                followed[implied] = 0;
                array_push(&path, implied);
            }
        }
    }
    return order;
}

/* Merges `root` with the literals that imply it and are not merged yet. If it is equivalent to its
 * negation they stay apart, and an engine refutes them at once. */
static void merge_component(const Lists *graph, uint32_t root, uint32_t *merged,
                            IndexList *members) {
    uint32_t least = merged[root] = root;
    bool is_contradictory = false;
    members->count = 0;
    array_push(members, root);
    for (size_t i = 0; i < members->count; i++) {
        IndexSpan negations = lists_at(graph, literal_negation(members->items[i]));
        for (uint32_t k = 0; k < negations.count; k++) {
            uint32_t literal = literal_negation(negations.items[k]);
            if (merged[literal] != NO_INDEX)
                continue;
            merged[literal] = literal;
            array_push(members, literal);
            least = literal < least ? literal : least;
            is_contradictory |= literal == literal_negation(root);
        }
    }
    for (size_t i = 0; !is_contradictory && i < members->count; i++)
        merged[members->items[i]] = least;
}

static void substitute(Cnf *cnf, const uint32_t *merged, TextBuffer *log) {
    Lists kept = {0};
    SCRATCH IntList lemma = {0};
    SCRATCH uint32_t *last_clause = indices_unset(2 * (size_t)cnf->variable_count);
    for (uint32_t c = 0; c < lists_count(&cnf->clauses); c++) {
        IndexSpan clause = lists_at(&cnf->clauses, c);
        bool has_changed = false, is_tautology = false;
        lemma.count = 0;
        for (uint32_t i = 0; i < clause.count; i++) {
            uint32_t literal = merged[clause.items[i]];
            has_changed |= literal != clause.items[i];
            is_tautology |= last_clause[literal_negation(literal)] == c;
            if (last_clause[literal] == c)
                continue;
            last_clause[literal] = c;
            array_push(&kept.members, literal);
            array_push(&lemma, literal_in_log(literal));
        }
        if (is_tautology)
            kept.members.count -= lemma.count;
        else
            lists_close(&kept);
        if (has_changed && !is_tautology)
            lemma_print(log, lemma.items, lemma.count);
    }
    lists_free(&cnf->clauses);
    cnf->clauses = kept;
}

/* Kosaraju's two searches find the strong components. The second runs against the implications,
 * which is along those of the negations. */
uint32_t *cnf_merge_equivalent_literals(Cnf *cnf, TextBuffer *log) {
    Lists graph = implications_of(cnf);
    IndexList order = post_order(&graph), members = {0};
    uint32_t *merged = indices_unset(order.count);
    while (order.count) {
        uint32_t root = array_pop(&order);
        if (merged[root] == NO_INDEX)
            merge_component(&graph, root, merged, &members);
    }
    array_free(&order);
    array_free(&members);
    lists_free(&graph);
    substitute(cnf, merged, log);
    return merged;
}
