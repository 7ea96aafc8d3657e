/* Writes the lemmas of a refutation as DRAT or as LRAT. Each is first confirmed by the checker's
 * unit propagation, and the clauses that lead to the conflict are its hints. A lemma that does not
 * follow is left out, so what is written is always valid. A lemma costs its propagation.
 *
 * Hints must name even the literals that are known for good. So LRAT gets a unit lemma for each of
 * those, and a shorter copy of each given clause that has a false one. */
#ifndef SOLVER_PROOF_LEMMAS_H
#define SOLVER_PROOF_LEMMAS_H

#include "check/proof.h"
#include "check/proof/clauses.h"
#include "geometry/formats/text_writer.h"

typedef struct {
    uint32_t unit;              /* the number of its unit clause, once it is known for good */
    uint32_t opened, explained; /* the last lemma whose search for hints met it, and finished it */
} VariableState;

/* Start with `has_hints` and `text.stream`, and end with lemmas_finish. */
typedef struct {
    bool has_hints; /* LRAT */
    TextWriter text;
    Clauses clauses; /* `is_refuted` once the empty lemma is written; nothing follows that */
    uint32_t last_number;
    IndexList numbers; /* of each clause in LRAT, by its place in the store of `clauses` */
    ARRAY(VariableState) variables; /* from variable 1 */
    IntList lemma, unexplained;
} LemmaWriter;

/* Call it first. */
void lemmas_take_cnf(LemmaWriter *writer, const TightQuestion *cnf);

/* Returns a new variable that stands for `either` or (`a` and `b`). `either` is 0 for false. */
int lemmas_define(LemmaWriter *writer, int either, int a, int b);

/* Returns a new variable that is true. */
int lemmas_define_truth(LemmaWriter *writer);

/* A literal of 0 is false. */
void lemmas_add(LemmaWriter *writer, const int *literals, size_t count);

void lemmas_delete(LemmaWriter *writer, const int *literals, size_t count);

/* Stops using the clauses that were there when `clauses.store` had this size. */
void lemmas_forget_before(LemmaWriter *writer, size_t store_size);

/* Flushes the text, and frees the rest. */
void lemmas_finish(LemmaWriter *writer);

#endif
