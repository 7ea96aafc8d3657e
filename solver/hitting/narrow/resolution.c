/* Not all pairs of clauses are resolved. A decision tree over the bag's other variables finds the
 * assignments that leave its own variable no value, and one resolvent for each leaf excludes them.
 * Only those that the empty clause rests on are printed. */
#include "solver/hitting/narrow/narrow.h"

#include "base/bits.h"
#include "sat/engine.h"

enum { OWN_BIT = 1, PREMISES_PER_POLL = 1 << 20 };

/* What a clause says of the bag's own variable, once its other literals are false. */
typedef enum { NEEDS_TRUE, NEEDS_FALSE, NEEDS_NEITHER, NEED_COUNT } Need;

typedef struct {
    BagClause clause;
    int64_t key;         /* the same for equal clauses of one bag */
    uint32_t bag;        /* in whose terms it is */
    uint32_t reasons[2]; /* lemmas; NO_INDEX for a clause of the CNF */
    uint32_t last_use;   /* the last lemma that needs it; 0 for none */
} Lemma;

/* A clause in the terms of the bag that it has reached. */
typedef struct {
    BagClause clause;
    uint32_t lemma; /* or NO_INDEX */
} Premise;

typedef ARRAY(Premise) PremiseList;

typedef struct {
    const Decomposition *bags;
    PremiseList *premises; /* of each bag */
    ARRAY(Lemma) lemmas;
    size_t lemma_limit;
    const Monitor *monitor;
    size_t read; /* premises, since the monitor was last asked */
    bool is_over;
} Prover;

static bool may_read(Prover *prover, size_t premises) {
    prover->read += premises;
    if (prover->read >= PREMISES_PER_POLL) {
        prover->read = 0;
        prover->is_over |= monitor_stopped(prover->monitor);
    }
    prover->is_over |= prover->lemmas.count > prover->lemma_limit;
    return !prover->is_over;
}

static Need need_of(BagClause clause) {
    if (!(clause.mask & OWN_BIT))
        return NEEDS_NEITHER;
    return clause.values & OWN_BIT ? NEEDS_FALSE : NEEDS_TRUE;
}

static void resolve(Prover *prover, uint32_t bag, Premise a, Premise b) {
    BagClause clause = {(a.clause.mask | b.clause.mask) - OWN_BIT,
                        (a.clause.values | b.clause.values) - OWN_BIT};
    int64_t key = (int64_t)clause.values << 32 | clause.mask;
    array_push(&prover->lemmas, (Lemma){clause, key, bag, {a.lemma, b.lemma}, 0});
}

static int undecided_count(Premise premise, uint32_t decided) {
    return __builtin_popcount(premise.clause.mask & ~decided);
}

/* Whether `a` has fewer undecided literals than `b`, or as many and of earlier variables. */
static bool is_nearer(Premise a, Premise b, uint32_t decided) {
    int difference = undecided_count(a, decided) - undecided_count(b, decided);
    return difference ? difference < 0 : a.clause.mask < b.clause.mask;
}

/* The premises from `first` on are those that the decided variables do not make true. Each node
 * stacks its own above them. The recursion is as deep as the bag is large. */
static void explore(Prover *prover, uint32_t bag, size_t first, uint32_t decided) {
    PremiseList *open = &prover->premises[bag];
    size_t end = open->count, nearest[NEED_COUNT] = {end, end, end};
    if (!may_read(prover, end - first))
        return;
    bool holds[NEED_COUNT] = {false}; /* whatever the undecided variables are */
    for (size_t i = first; i < end; i++) {
        Need need = need_of(open->items[i].clause);
        holds[need] |= !(open->items[i].clause.mask & ~decided);
        if (nearest[need] == end || is_nearer(open->items[i], open->items[nearest[need]], decided))
            nearest[need] = i;
    }
    if (holds[NEEDS_NEITHER] || nearest[NEEDS_TRUE] == end || nearest[NEEDS_FALSE] == end)
        return;
    Premise a = open->items[nearest[NEEDS_TRUE]], b = open->items[nearest[NEEDS_FALSE]];
    if (holds[NEEDS_TRUE] && holds[NEEDS_FALSE]) {
        resolve(prover, bag, a, b);
        return;
    }
    Premise aim = holds[NEEDS_TRUE] || (!holds[NEEDS_FALSE] && is_nearer(b, a, decided)) ? b : a;
    uint32_t bit = 1U << bits_highest(aim.clause.mask & ~decided);
    for (int is_true = 0; is_true < 2; is_true++) {
        for (size_t i = first; i < end; i++) {
            Premise premise = open->items[i];
            Need need = need_of(premise.clause);
            bool is_redundant = holds[need] && nearest[need] != i;
            bool is_satisfied = premise.clause.mask & bit &
                                (is_true ? ~premise.clause.values : premise.clause.values);
            if (!is_redundant && !is_satisfied)
                array_push(open, premise);
        }
        explore(prover, bag, end, decided | bit);
        open->count = end;
    }
}

static void drop_repeats(Prover *prover, size_t first) {
    Lemma *lemmas = prover->lemmas.items;
    sort_by_key(lemmas + first, prover->lemmas.count - first, sizeof *lemmas, offsetof(Lemma, key));
    size_t kept = first;
    for (size_t i = first; i < prover->lemmas.count; i++)
        if (kept == first || lemmas[kept - 1].key != lemmas[i].key)
            lemmas[kept++] = lemmas[i];
    prover->lemmas.count = kept;
}

/* A set of the bag's other variables, as a set of its parent. */
static uint32_t in_parent(const Bag *bag, uint32_t set) {
    uint32_t spread = 0;
    for (uint32_t shared = bag->shared; (set >>= 1); shared &= shared - 1)
        spread |= (set & 1) << bits_lowest(shared);
    return spread;
}

static void hand_on(Prover *prover, const Bag *bag, BagClause clause, uint32_t lemma) {
    BagClause spread = {in_parent(bag, clause.mask), in_parent(bag, clause.values)};
    array_push(&prover->premises[bag->parent], (Premise){spread, lemma});
}

/* Returns whether the last lemma is now the empty one. */
static bool resolve_bag(Prover *prover, uint32_t index) {
    const Bag *bag = &prover->bags->items[index];
    PremiseList *premises = &prover->premises[index];
    size_t first = prover->lemmas.count;
    for (size_t i = 0; i < bag->clauses.count; i++)
        array_push(premises, (Premise){bag->clauses.items[i], NO_INDEX});
    explore(prover, index, 0, OWN_BIT);
    drop_repeats(prover, first);
    for (size_t i = first; i < prover->lemmas.count; i++) {
        if (!prover->lemmas.items[i].clause.mask) {
            prover->lemmas.count = i + 1;
            return true;
        }
        hand_on(prover, bag, prover->lemmas.items[i].clause, (uint32_t)i);
    }
    for (size_t i = 0; i < premises->count; i++)
        if (need_of(premises->items[i].clause) == NEEDS_NEITHER)
            hand_on(prover, bag, premises->items[i].clause, premises->items[i].lemma);
    array_free(premises);
    return false;
}

/* The last variables change least often from one lemma to the next. They go first, so that the
 * checker's watches come to rest on them. */
static void print_lemma(const Prover *prover, const Lemma *lemma, TextBuffer *log) {
    const IndexList *variables = &prover->bags->items[lemma->bag].variables;
    int literals[DECOMPOSITION_WIDTH_LIMIT];
    size_t count = 0;
    for (size_t i = variables->count; i-- > 0;)
        if (lemma->clause.mask >> i & 1)
            literals[count++] =
                literal_in_log(literal_of(variables->items[i], lemma->clause.values >> i & 1));
    lemma_print(log, literals, count);
}

/* Each lemma is deleted after its last use, which keeps the checker's propagation short. */
static void print_refutation(const Prover *prover, TextBuffer *log) {
    Lemma *lemmas = prover->lemmas.items;
    uint32_t count = (uint32_t)prover->lemmas.count;
    lemmas[count - 1].last_use = count;
    for (uint32_t i = count; i-- > 0;)
        for (size_t k = 0; k < 2 && lemmas[i].last_use; k++)
            if (lemmas[i].reasons[k] != NO_INDEX && !lemmas[lemmas[i].reasons[k]].last_use)
                lemmas[lemmas[i].reasons[k]].last_use = i;
    for (uint32_t i = 0; i < count; i++) {
        if (!lemmas[i].last_use)
            continue;
        print_lemma(prover, &lemmas[i], log);
        for (size_t k = 0; k < 2; k++)
            if (lemmas[i].reasons[k] != NO_INDEX && lemmas[lemmas[i].reasons[k]].last_use == i) {
                fputs("d ", log->stream);
                print_lemma(prover, &lemmas[lemmas[i].reasons[k]], log);
            }
    }
}

bool resolution_refute(const Decomposition *bags, size_t lemma_limit, const Monitor *monitor,
                       TextBuffer *log) {
    SCRATCH PremiseList *premises = memory_alloc(bags->count, sizeof *premises);
    Prover prover = {bags, premises, .lemma_limit = lemma_limit, .monitor = monitor};
    prover.is_over = monitor_stopped(monitor);
    array_reserve(&prover.lemmas, 1);
    bool is_refuted = false;
    for (uint32_t i = 0; i < bags->count && !is_refuted && !prover.is_over; i++)
        is_refuted = resolve_bag(&prover, i);
    if (is_refuted)
        print_refutation(&prover, log);
    for (size_t i = 0; i < bags->count; i++)
        array_free(&prover.premises[i]);
    array_free(&prover.lemmas);
    return is_refuted;
}
