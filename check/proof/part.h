/* A part of a covering problem, and its clauses. No square lies over blocks of two parts, so their
 * bounds add up. The cost follows what it reads and emits. */
#ifndef CHECK_PROOF_PART_H
#define CHECK_PROOF_PART_H

#include "check/proof.h"
#include "check/proof/sets.h"

#define PROOF_CLAUSE_LIMIT 50000000

/* Its squares are its variables, from 1. Start with `sets` and `squares`, and call part_free. */
typedef struct {
    Sets *sets; /* the whole problem, in which no square holds two witnesses */
    IndexList squares, blocks;
    size_t witness_count;
    uint64_t tight_clauses; /* how many part_state adds to those of the blocks */
} ProofPart;

/* Finds the blocks, and numbers them and the squares. False if a square is gone or has a number, or
 * a block has another square. */
bool part_take(ProofPart *part);

/* The variables over the block at this place in `blocks`. The list is scratch of the sets. */
const IndexList *part_variables_over(const ProofPart *part, size_t place);

typedef void ClauseSink(void *context, const int *literals, size_t count);

/* Says that the chosen squares cover the blocks. If `is_tight`, also that no two hold one witness,
 * and that each holds one. That is so in any cover with no more squares than witnesses. */
void part_state(const ProofPart *part, bool is_tight, ClauseSink *sink, void *context);

void part_free(ProofPart *part);

/* Reads the arguments that come next: refutations, cores and weights. The part's witnesses are
 * counted already, so `bound` gains what the best argument adds to them. */
void check_arguments(const ProofPart *part, ProofReader *reader, ProvedBound *bound);

#endif
