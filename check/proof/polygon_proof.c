/* A proof of a lower bound, from its first line to its last. */
#include "check/proof.h"

#include "check/proof/model.h"
#include "check/proof/part.h"

static ProvedBound check_runs(const Polygon *polygon, ProofReader *reader) {
    Cover cover = {0};
    for (; proof_line_is(reader, 'w', 5); proof_advance(reader)) {
        const Coord *n = reader->numbers.items;
        array_push(&cover.witnesses, (WitnessRun){n[0], n[1], n[2], n[3], n[4]});
        if (!witness_run_is_well_formed(array_last(&cover.witnesses)))
            proof_is_malformed(reader, "the run is not a row or column within range");
    }
    if (proof_goes_on(reader) && !check_witnesses(polygon, &cover, reader->error))
        proof_adopt_error(reader);
    ProvedBound bound = {cover_witness_count(&cover), 0};
    array_free(&cover.witnesses);
    return bound;
}

/* Returns the number of folds, and of the witnesses that they leave. */
static size_t check_steps(Sets *sets, ProofReader *reader) {
    size_t folds = 0, witnesses;
    for (; proof_line_is(reader, 'e', 2) || proof_line_is(reader, 'f', 2); proof_advance(reader)) {
        bool is_fold = reader->kind == 'f';
        uint32_t square, other;
        if (!proof_index(reader, 0, sets->nodes[SQUARE].count, &square) ||
            !proof_index(reader, 1, sets->nodes[is_fold ? BLOCK : SQUARE].count, &other))
            break;
        if (is_fold)
            folds += sets_fold(sets, square, other, reader);
        else
            sets_drop(sets, square, other, reader);
    }
    if (!sets_count_witnesses(sets, &witnesses))
        proof_is_wrong(reader, "after the steps, a square holds two witnesses");
    return folds + witnesses;
}

static void check_part(Sets *sets, ProofReader *reader, ProvedBound *bound) {
    SCOPED(part_free) ProofPart part = {.sets = sets};
    uint32_t square;
    for (size_t i = 0; i < reader->numbers.count; i++)
        if (proof_index(reader, i, sets->nodes[SQUARE].count, &square))
            array_push(&part.squares, square);
    if (!part_take(&part))
        proof_is_wrong(reader, "these squares are not a part of their own");
    proof_advance(reader);
    check_arguments(&part, reader, bound);
}

static ProvedBound check_with_model(const Polygon *polygon, AllowedSides sides,
                                    ProofReader *reader) {
    SCOPED(proof_model_free) ProofModel model = {0};
    ProvedBound bound = {0};
    if (proof_model_read_blocks(&model, polygon, sides, reader) &&
        proof_model_read_squares(&model, polygon->decimals, reader))
        bound.squares = check_steps(&model.sets, reader);
    while (reader->kind == 'k')
        check_part(&model.sets, reader, &bound);
    return bound;
}

bool check_proof(const Polygon *polygon, AllowedSides sides, const Input *proof,
                 const Monitor *monitor, ProvedBound *bound, Error *error) {
    SCOPED(proof_reader_free) ProofReader reader = proof_reader(proof, monitor, error);
    Span claim = proof_read_header(&reader);
    ProvedBound proved = reader.kind == 'b' || reader.kind == 'i'
                             ? check_with_model(polygon, sides, &reader)
                             : check_runs(polygon, &reader);
    *bound = (ProvedBound){0};
    if (reader.kind != LINE_END)
        return proof_is_malformed(&reader, "this line is out of place");
    if (!span_is(claim, count_text(proved.squares).text)) {
        error_write(error, STATUS_CHECK_FAILED, proof->name, 0,
                    "the proof claims %s squares, but shows %s", span_excerpt(claim).text,
                    count_text(proved.squares).text);
        return false;
    }
    *bound = proved;
    return true;
}
