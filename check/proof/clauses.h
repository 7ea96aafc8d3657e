/* Clauses, and lemmas that follow from them by reverse unit propagation (RUP). Only
 * lemmas that follow are added, so no deletion can make a false one pass. A line costs at most one
 * propagation. */
#ifndef CHECK_PROOF_CLAUSES_H
#define CHECK_PROOF_CLAUSES_H

#include <stdlib.h>

#include "check/proof/reader.h"

/* A clause that watches a literal, and another literal of it. */
typedef struct {
    uint32_t clause;
    int other;
} Watch;

typedef struct {
    ARRAY(Watch) watches;
    bool is_true, is_marked;
    uint32_t reason; /* the clause that last propagated it; no check reads this */
} LiteralState;

/* A zeroed one has no variables. Its owner calls clauses_free. */
typedef struct {
    int variable_count;
    ARRAY(LiteralState) literals;
    IntList store;        /* the clauses, each ended by 0; its first two literals are watched */
    IntList trail;        /* the true literals */
    bool is_refuted;      /* the clauses contradict each other */
    IntList line;         /* the literals of the last lemma */
    uint32_t last_reason; /* after a conflict in propagation, the clause that is false */
} Clauses;

static inline LiteralState *clauses_state(const Clauses *clauses, int literal) {
    return &clauses->literals.items[2 * (abs(literal) - 1) + (literal < 0)];
}

/* Returns the new variable. */
int clauses_add_variable(Clauses *clauses);

/* Takes the clause on trust. */
void clauses_add(Clauses *clauses, const int *literals, size_t count);

/* Whether denying all the literals propagates to a conflict. */
bool clauses_imply(Clauses *clauses, const int *literals, size_t count);

/* Returns where the clause was in the store, or NO_INDEX if it was not there. */
uint32_t clauses_delete(Clauses *clauses, const int *literals, size_t count);

/* Checks and adds the lemmas that come next, and applies deletions. */
bool clauses_read_lemmas(Clauses *clauses, ProofReader *reader);

/* The same, and they must reach a contradiction. */
bool clauses_read_refutation(Clauses *clauses, ProofReader *reader);

void clauses_free(Clauses *clauses);

#endif
