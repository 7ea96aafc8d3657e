/* The CNF speaks of the maximal squares, and the proof's refutation of a part that its steps leave.
 * So the steps are replayed, keeping for each square a literal of the CNF, or 0 for false.
 * Throughout, unit propagation gives a clause for each block that is left, and that no two squares
 * over one witness are true. So the lemmas of the first refutation carry over. */
#include "solver/proof/refutation.h"

#include <inttypes.h>

#include "base/text_buffer.h"
#include "check/proof/model.h"
#include "check/proof/part.h"
#include "solver/proof/lemmas.h"

typedef struct {
    ProofModel model;
    ProofReader reader;
    ProofPart part;
    LemmaWriter *lemmas;
    IntList variables, clause;
    int truth;
    IndexList blocks, squares, heirs;
} Lifter;

static void lifter_free(Lifter *lifter) {
    proof_model_free(&lifter->model);
    proof_reader_free(&lifter->reader);
    part_free(&lifter->part);
    array_free(&lifter->variables);
    array_free(&lifter->clause);
    array_free(&lifter->blocks);
    array_free(&lifter->squares);
    array_free(&lifter->heirs);
}

static bool is_witness(const Lifter *lifter, uint32_t block) {
    return lifter->model.sets.nodes[BLOCK].items[block].is_witness;
}

static uint32_t witness_under(Lifter *lifter, uint32_t square) {
    sets_list(&lifter->model.sets, SQUARE, square, &lifter->blocks);
    for (size_t i = 0; i < lifter->blocks.count; i++)
        if (is_witness(lifter, lifter->blocks.items[i]))
            return lifter->blocks.items[i];
    return NO_INDEX;
}

/* States the clauses in which a square has a new variable or new blocks. */
static void restate(Lifter *lifter, uint32_t square) {
    const int *variables = lifter->variables.items;
    sets_list(&lifter->model.sets, SQUARE, square, &lifter->blocks);
    for (size_t i = 0; i < lifter->blocks.count; i++) {
        sets_list(&lifter->model.sets, BLOCK, lifter->blocks.items[i], &lifter->squares);
        lifter->clause.count = 0;
        for (size_t k = 0; k < lifter->squares.count; k++)
            array_push(&lifter->clause, variables[lifter->squares.items[k]]);
        lemmas_add(lifter->lemmas, lifter->clause.items, lifter->clause.count);
        if (!variables[square] || !is_witness(lifter, lifter->blocks.items[i]))
            continue;
        for (size_t k = 0; k < lifter->squares.count; k++) {
            uint32_t other = lifter->squares.items[k];
            if (other != square && variables[other])
                lemmas_add(lifter->lemmas, (int[]){-variables[square], -variables[other]}, 2);
        }
    }
}

/* Exactly one square over a witness is true. So if `square` has a single rival there, it needs no
 * new variable, which outside checkers are slow to check. Without a rival it is true. */
static bool oppose_only_rival(Lifter *lifter, uint32_t square) {
    uint32_t witness = witness_under(lifter, square);
    int *variables = lifter->variables.items, rival = -lifter->truth;
    if (witness == NO_INDEX)
        return false;
    sets_list(&lifter->model.sets, BLOCK, witness, &lifter->squares);
    for (size_t i = 0; i < lifter->squares.count; i++) {
        uint32_t other = lifter->squares.items[i];
        if (other == square || !variables[other])
            continue;
        if (rival != -lifter->truth)
            return false;
        rival = variables[other];
    }
    variables[square] = -rival;
    return true;
}

static void drop(Lifter *lifter, uint32_t square, uint32_t dominator) {
    int *variables = lifter->variables.items;
    sets_drop(&lifter->model.sets, square, dominator, &lifter->reader);
    if (!variables[dominator]) {
        variables[dominator] = variables[square];
    } else if (variables[square]) {
        if (!oppose_only_rival(lifter, dominator))
            variables[dominator] = lemmas_define(lifter->lemmas, variables[dominator],
                                                 variables[square], variables[square]);
        restate(lifter, dominator);
    }
}

/* If the far block is the witness, the square and its partner may both be true. An heir then
 * stands in for the two, and an only heir is just the partner. Without a stand-in, propagation
 * runs through the old clauses as it would through the new. */
static void fold(Lifter *lifter, uint32_t square, uint32_t block) {
    Sets *sets = &lifter->model.sets;
    int *variables = lifter->variables.items;
    sets_list(sets, BLOCK, block, &lifter->squares);
    sets_list(sets, SQUARE, square, &lifter->blocks);
    int partner = variables[lifter->squares.items[lifter->squares.items[0] == square]];
    uint32_t far_block = lifter->blocks.items[lifter->blocks.items[0] == block];
    sets_list(sets, BLOCK, far_block, &lifter->heirs);
    uint32_t heir = lifter->heirs.items[lifter->heirs.items[0] == square];
    bool needs_stand_in = is_witness(lifter, far_block) && lifter->heirs.count > 2;
    if (is_witness(lifter, far_block) && !needs_stand_in)
        variables[heir] = partner;
    else if (needs_stand_in && partner && variables[square])
        variables[heir] =
            lemmas_define(lifter->lemmas, variables[heir], partner, variables[square]);
    if (!sets_fold(sets, square, block, &lifter->reader))
        return;
    for (size_t i = 0; needs_stand_in && i < lifter->heirs.count; i++)
        restate(lifter, lifter->heirs.items[i]);
}

/* The maximal squares are the variables. Each is dropped for the proof's square that holds it. */
static bool start_from_maximal_squares(Lifter *lifter) {
    ProofModel *model = &lifter->model;
    uint32_t first = (uint32_t)model->squares.count, count = (uint32_t)model->maximal.count;
    if (!proof_model_add_maximal(model, &lifter->reader))
        return false;
    while (lifter->variables.count < first)
        array_push(&lifter->variables, 0);
    for (uint32_t i = 0; i < count; i++)
        array_push(&lifter->variables,
                   witness_under(lifter, first + i) != NO_INDEX ? (int)i + 1 : 0);
    lifter->truth = lemmas_define_truth(lifter->lemmas);
    for (uint32_t i = 0; i < count; i++)
        if (model->holders.items[i] != NO_INDEX)
            drop(lifter, first + i, model->holders.items[i]);
    return true;
}

/* The literal of the CNF that stands for one of the part. */
static int lifted(const Lifter *lifter, Coord literal) {
    int variable = lifter->variables.items[lifter->part.squares.items[coord_abs(literal) - 1]];
    variable = variable ? variable : -lifter->truth;
    return literal < 0 ? -variable : variable;
}

static void state_clause_of_part(void *context, const int *literals, size_t count) {
    Lifter *lifter = context;
    lifter->clause.count = 0;
    for (size_t i = 0; i < count; i++)
        array_push(&lifter->clause, lifted(lifter, literals[i]));
    lemmas_add(lifter->lemmas, lifter->clause.items, count);
}

/* The part's own clauses are stated first, and all others forgotten. Otherwise each lemma would
 * propagate along every wire that the steps have shortened, and have hints to match. */
static void copy_first_refutation(Lifter *lifter) {
    ProofReader *reader = &lifter->reader;
    for (; reader->kind != 't'; proof_advance(reader)) {
        if (reader->kind != 'k')
            continue;
        lifter->part.squares.count = 0;
        for (size_t i = 0; i < reader->numbers.count; i++)
            array_push(&lifter->part.squares, (uint32_t)reader->numbers.items[i] - 1);
    }
    size_t earlier = lifter->lemmas->clauses.store.count;
    part_take(&lifter->part);
    part_state(&lifter->part, true, state_clause_of_part, lifter);
    lemmas_forget_before(lifter->lemmas, earlier);
    for (proof_advance(reader); reader->kind == LINE_LEMMA || reader->kind == 'd';
         proof_advance(reader)) {
        lifter->clause.count = 0;
        for (size_t i = 0; i + 1 < reader->numbers.count; i++)
            array_push(&lifter->clause, lifted(lifter, reader->numbers.items[i]));
        if (reader->kind == 'd')
            lemmas_delete(lifter->lemmas, lifter->clause.items, lifter->clause.count);
        else
            lemmas_add(lifter->lemmas, lifter->clause.items, lifter->clause.count);
    }
}

static bool lift(const Polygon *polygon, AllowedSides sides, const Input *proof,
                 LemmaWriter *lemmas, Error *error) {
    SCOPED(lifter_free)
    Lifter lifter = {.reader = proof_reader(proof, NULL, error), .lemmas = lemmas};
    ProofReader *reader = &lifter.reader;
    lifter.part.sets = &lifter.model.sets;
    proof_read_header(reader);
    if (!proof_model_read_blocks(&lifter.model, polygon, sides, reader) ||
        !proof_model_read_squares(&lifter.model, polygon->decimals, reader) ||
        !start_from_maximal_squares(&lifter))
        return false;
    for (; reader->kind == 'e' || reader->kind == 'f'; proof_advance(reader))
        (reader->kind == 'f' ? fold : drop)(&lifter, (uint32_t)reader->numbers.items[0] - 1,
                                            (uint32_t)reader->numbers.items[1] - 1);
    /* With the maximal squares beside its own, a fold may pass the limit on pairs. */
    if (!proof_goes_on(reader))
        return false;
    copy_first_refutation(&lifter);
    return true;
}

/* Lists the witnesses of a proof, and says whether a refutation follows them. */
static bool read_witnesses(const Input *proof, PointList *witnesses) {
    Error unused;
    SCOPED(proof_reader_free) ProofReader reader = proof_reader(proof, NULL, &unused);
    proof_read_header(&reader);
    for (; reader.kind != 't' && reader.kind != LINE_END; proof_advance(&reader)) {
        const Coord *n = reader.numbers.items;
        if (reader.kind == 'i')
            array_push(witnesses, (Point){n[0], n[1]});
        if (reader.kind != 'w')
            continue;
        WitnessRun run = {n[0], n[1], n[2], n[3], n[4]};
        for (Coord i = 0; i < run.across * run.up; i++)
            array_push(witnesses, witness_run_block(run, i));
    }
    return reader.kind == 't';
}

/* The start of a proof that names w independent blocks, but only w - 1 as witnesses. Its CNF asks
 * for w - 1 squares, none of which can cover the last block, so unit propagation refutes it. */
static TextBuffer *name_all_but_one(PointList witnesses) {
    TextBuffer *text = text_buffer_open();
    sort_by_key(witnesses.items, witnesses.count, sizeof(Point), offsetof(Point, x));
    sort_by_key(witnesses.items, witnesses.count, sizeof(Point), offsetof(Point, y));
    fputs("p proof " PROOF_FORMAT " 0\n", text->stream);
    for (size_t i = 0; i < witnesses.count; i++)
        fprintf(text->stream, "%c %" PRId64 " %" PRId64 "\n", i + 1 < witnesses.count ? 'i' : 'b',
                witnesses.items[i].x, witnesses.items[i].y);
    return text;
}

bool refutation_export(const Polygon *polygon, AllowedSides sides, const Input *proof,
                       RefutationFiles files, Count *bound, Error *error) {
    if (polygon_area(polygon) > PROOF_BLOCK_LIMIT)
        return error_set(error, STATUS_LIMIT, "a CNF is written for polygons of at most %d blocks",
                         PROOF_BLOCK_LIMIT);
    SCRATCH PointList witnesses = {0};
    bool has_refutation = read_witnesses(proof, &witnesses);
    if (!has_refutation && !witnesses.count)
        return error_at(error, proof->name, 0,
                        "the proof has neither witnesses nor a refutation, so there is no CNF");
    SCRATCH TextBuffer *stand_in = has_refutation ? NULL : name_all_but_one(witnesses);
    Input blocks = has_refutation ? *proof : text_buffer_text(stand_in, proof->name);
    SCRATCH TightQuestion question = {0};
    if (!check_write_tight_cnf(polygon, sides, &blocks, files.cnf, &question, error))
        return false;
    *bound = question.squares + 1;
    SCOPED(lemmas_finish)
    LemmaWriter lemmas = {.has_hints = files.has_hints, .text.stream = files.refutation};
    lemmas_take_cnf(&lemmas, &question);
    if (has_refutation && !lift(polygon, sides, proof, &lemmas, error))
        return false;
    return lemmas.clauses.is_refuted || error_at(error, proof->name, 0,
                                                 "the refutation does not carry over to the CNF, "
                                                 "which needs each fold to use up one witness");
}
