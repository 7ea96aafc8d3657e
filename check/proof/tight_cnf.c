/* The question that an outside checker is asked. It rests on the lattice, and on no step of the
 * proof: that gives only a choice of blocks, and of witnesses among them. */
#include "check/proof.h"

#include "check/proof/model.h"
#include "check/proof/part.h"

static void take_clause(void *context, const int *literals, size_t count) {
    TightQuestion *question = context;
    for (size_t i = 0; i < count; i++)
        array_push(&question->literals, literals[i]);
    array_push(&question->literals, 0);
    question->clause_count++;
}

bool check_write_tight_cnf(const Polygon *polygon, AllowedSides sides, const Input *proof,
                           FILE *stream, TightQuestion *question, Error *error) {
    SCOPED(proof_reader_free) ProofReader reader = proof_reader(proof, NULL, error);
    SCOPED(proof_model_free) ProofModel model = {0};
    SCOPED(part_free) ProofPart whole = {.sets = &model.sets};
    proof_read_header(&reader);
    if (!proof_model_read_blocks(&model, polygon, sides, &reader) ||
        !proof_model_add_maximal(&model, &reader))
        return false;
    for (uint32_t i = 0; i < model.squares.count; i++)
        array_push(&whole.squares, i);
    if (!sets_count_witnesses(&model.sets, &question->squares) || !part_take(&whole))
        return error_at(
            error, proof->name, 0,
            "a square holds two witnesses until the steps are made, so there is no CNF");
    if (whole.tight_clauses > PROOF_CLAUSE_LIMIT)
        return proof_is_too_large(&reader);
    question->variable_count = whole.squares.count;
    part_state(&whole, true, take_clause, question);
    fprintf(stream, "c Can %zu squares cover the polygon?\np cnf %zu %zu\n", question->squares,
            question->variable_count, question->clause_count);
    for (size_t i = 0; i < question->literals.count; i++)
        fprintf(stream, question->literals.items[i] ? "%d " : "%d\n", question->literals.items[i]);
    return true;
}
