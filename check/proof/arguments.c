/* The three ways to prove a lower bound for one part: a refutation, cores, and weights. Each states
 * only what holds in every cover, or in every cover with one square for each witness, and
 * docs/proofs.md says why. Each costs the part's clauses anew, and then its own lines. */
#include "check/proof/clauses.h"
#include "check/proof/part.h"

static void take_clause(void *clauses, const int *literals, size_t count) {
    clauses_add(clauses, literals, count);
}

static Clauses clauses_of(const ProofPart *part, bool is_tight) {
    Clauses clauses = {0};
    for (size_t i = 0; i < part->squares.count; i++)
        clauses_add_variable(&clauses);
    part_state(part, is_tight, take_clause, &clauses);
    return clauses;
}

static size_t argue_by_refutation(const ProofPart *part, ProofReader *reader) {
    if (part->tight_clauses > PROOF_CLAUSE_LIMIT) {
        proof_is_too_large(reader);
        return 0;
    }
    SCOPED(clauses_free) Clauses clauses = clauses_of(part, true);
    proof_advance(reader);
    clauses_read_refutation(&clauses, reader);
    return part->witness_count + 1;
}

/* A number in unary: output k, from 1, means that it is at least k. */
typedef struct {
    uint32_t terms[2]; /* the counters that it adds up; NO_INDEX if it is one variable */
    IntList outputs;
    bool is_summed;  /* another counter adds it up */
    bool is_touched; /* an output was paid, or became a counter */
} Counter;

/* The state of a core-guided argument. Invariant: the size of a cover is `bound` plus the number of
 * true variables in the objective. That begins as the squares, and counters' outputs take their
 * place, also outputs that are not defined yet. */
typedef struct {
    Clauses clauses;
    ARRAY(Counter) counters;
    IndexList owners; /* the counter of each variable; NO_INDEX for a square, or PAID */
    size_t bound;
} Cores;

#define PAID (NO_INDEX - 1)

/* Takes the variable on this line out of the objective, in which it must be. */
static bool take_cost(Cores *cores, ProofReader *reader, uint32_t new_owner) {
    uint32_t index;
    if (!proof_index(reader, 0, cores->owners.count, &index))
        return false;
    uint32_t owner = cores->owners.items[index];
    if (owner == PAID || (owner != NO_INDEX && cores->counters.items[owner].is_summed))
        return proof_is_wrong(reader, "the variable is counted already");
    if (owner != NO_INDEX)
        cores->counters.items[owner].is_touched = true;
    cores->owners.items[index] = new_owner;
    return true;
}

static bool pay(Cores *cores, ProofReader *reader) {
    int variable = (int)reader->numbers.items[0];
    cores->bound++;
    return take_cost(cores, reader, PAID) &&
           (clauses_imply(&cores->clauses, &variable, 1) ||
            proof_is_wrong(reader, "the variable does not follow by unit propagation"));
}

static bool add_leaf(Cores *cores, ProofReader *reader) {
    if (!take_cost(cores, reader, (uint32_t)cores->counters.count))
        return false;
    array_push(&cores->counters, (Counter){.terms = {NO_INDEX, NO_INDEX}});
    array_push(&array_last(&cores->counters).outputs, (int)reader->numbers.items[0]);
    return true;
}

static bool add_sum(Cores *cores, ProofReader *reader) {
    Counter sum = {0};
    for (size_t i = 0; i < 2; i++) {
        if (!proof_index(reader, i, cores->counters.count, &sum.terms[i]))
            return false;
        Counter *term = &cores->counters.items[sum.terms[i]];
        if (term->is_summed || term->is_touched)
            return proof_is_wrong(reader, "the counter is counted already");
        term->is_summed = true;
    }
    array_push(&cores->counters, sum);
    return true;
}

/* If one term is at least i and the other at least k - i, their sum is at least k. */
static bool add_output(Cores *cores, ProofReader *reader) {
    uint32_t index;
    if (!proof_index(reader, 0, cores->counters.count, &index))
        return false;
    Counter *sum = &cores->counters.items[index];
    if (sum->terms[0] == NO_INDEX)
        return proof_is_wrong(reader, "the counter is no sum");
    int output = clauses_add_variable(&cores->clauses);
    array_push(&cores->owners, index);
    array_push(&sum->outputs, output);
    const IntList *left = &cores->counters.items[sum->terms[0]].outputs;
    const IntList *right = &cores->counters.items[sum->terms[1]].outputs;
    size_t k = sum->outputs.count;
    for (size_t i = k > right->count ? k - right->count : 0; i <= k && i <= left->count; i++) {
        int clause[] = {output, i ? -left->items[i - 1] : output,
                        i < k ? -right->items[k - i - 1] : output};
        clauses_add(&cores->clauses, clause, LENGTH_OF(clause));
    }
    return true;
}

static size_t argue_by_cores(const ProofPart *part, ProofReader *reader) {
    Cores cores = {.clauses = clauses_of(part, false)};
    for (size_t i = 0; i < part->squares.count; i++)
        array_push(&cores.owners, NO_INDEX);
    do {
        proof_advance(reader);
        clauses_read_lemmas(&cores.clauses, reader);
    } while ((proof_line_is(reader, 'l', 1) && add_leaf(&cores, reader)) ||
             (proof_line_is(reader, 'n', 2) && add_sum(&cores, reader)) ||
             (proof_line_is(reader, 'o', 1) && add_output(&cores, reader)) ||
             (proof_line_is(reader, 'a', 1) && pay(&cores, reader)));
    for (size_t i = 0; i < cores.counters.count; i++)
        array_free(&cores.counters.items[i].outputs);
    array_free(&cores.counters);
    array_free(&cores.owners);
    clauses_free(&cores.clauses);
    return cores.bound;
}

/* Adds the weight at `place` on the line to the loads of its block's squares. */
static bool add_weight(const ProofPart *part, ProofReader *reader, size_t place, Coord *loads) {
    Coord unit = reader->numbers.items[0], weight = reader->numbers.items[place + 1];
    uint32_t block;
    if (!proof_index(reader, place, part->sets->nodes[BLOCK].count, &block))
        return false;
    uint32_t index = part->sets->nodes[BLOCK].items[block].number - 1;
    if (index >= part->blocks.count || part->blocks.items[index] != block || weight < 0)
        return proof_is_wrong(reader, "a weight is negative, or on no block of this part");
    const IndexList *over = part_variables_over(part, index);
    for (size_t i = 0; i < over->count; i++)
        if ((loads[over->items[i]] += weight) > unit)
            return proof_is_wrong(reader, "a square holds more than the unit of weight");
    return true;
}

static size_t argue_by_weights(const ProofPart *part, ProofReader *reader) {
    const CoordList *line = &reader->numbers;
    if (line->count % 2 == 0 || line->items[0] < 1) {
        proof_is_malformed(reader, "expected a unit, and pairs of a block and a weight");
        return 0;
    }
    Coord unit = line->items[0];
    SCRATCH Coord *loads = memory_alloc(part->squares.count + 1, sizeof *loads);
    Count total = 0;
    for (size_t place = 1; place < line->count && add_weight(part, reader, place, loads);
         place += 2)
        total += line->items[place + 1];
    proof_advance(reader);
    return (size_t)((total + unit - 1) / unit);
}

void check_arguments(const ProofPart *part, ProofReader *reader, ProvedBound *bound) {
    ProvedBound best = {part->witness_count, 0};
    for (;;) {
        ProvedBound next;
        if (proof_line_is(reader, 't', 0))
            next = (ProvedBound){argue_by_refutation(part, reader), METHOD_REFUTATION};
        else if (proof_line_is(reader, 'u', 0))
            next = (ProvedBound){argue_by_cores(part, reader), METHOD_CORES};
        else if (reader->kind == 'y')
            next = (ProvedBound){argue_by_weights(part, reader), METHOD_WEIGHTS};
        else
            break;
        best = next.squares > best.squares ? next : best;
    }
    bound->squares += best.squares - part->witness_count;
    bound->methods |= best.methods;
}
