#include "solver/proof/record.h"

#include "base/lists.h"
#include "check/proof/reader.h"
#include "geometry/formats/text_writer.h"

void proof_record_add_forced(ProofRecord *record, Point block, Square square) {
    array_push(&record->derivation.witnesses, (uint32_t)record->blocks.count);
    array_push(&record->blocks, block);
    array_push(&record->squares, square);
}

static void put_number(TextWriter *text, Coord number) {
    text_put(text, " ");
    text_put_coord(text, number, 0);
}

static void put_line(TextWriter *text, const char *letter, const Coord *numbers, size_t count) {
    text_put(text, letter);
    for (size_t i = 0; i < count; i++)
        put_number(text, numbers[i]);
    text_put(text, "\n");
}

static void write_header(Count bound, FILE *stream) {
    fprintf(stream, "p proof " PROOF_FORMAT " %s\n", count_text(bound).text);
}

static bool *needed_blocks(const ProofRecord *record) {
    const Derivation *derivation = &record->derivation;
    bool *is_needed = indices_as_flags(&derivation->witnesses, record->blocks.count);
    for (size_t i = 0; i < derivation->steps.count; i++) {
        DerivedStep step = derivation->steps.items[i];
        if (step.dominator == NO_INDEX)
            is_needed[step.block] = is_needed[step.far_block] = true;
    }
    for (size_t i = 0; i < derivation->parts.count; i++)
        for (size_t k = 0; k < derivation->parts.items[i].blocks.count; k++)
            is_needed[derivation->parts.items[i].blocks.items[k]] = true;
    return is_needed;
}

/* Returns the number of each block in the proof, from 1. It is 0 for one that is left out. */
static uint32_t *write_blocks(const ProofRecord *record, TextWriter *text) {
    typedef struct {
        Point at;
        uint32_t index;
    } Block;
    uint32_t *numbers = memory_alloc(record->blocks.count, sizeof *numbers);
    SCRATCH ARRAY(Block) blocks = {0};
    SCRATCH bool *is_needed = needed_blocks(record);
    for (uint32_t i = 0; i < record->blocks.count; i++)
        if (is_needed[i])
            array_push(&blocks, (Block){record->blocks.items[i], i});
    sort_by_key(blocks.items, blocks.count, sizeof(Block), offsetof(Block, at.x));
    sort_by_key(blocks.items, blocks.count, sizeof(Block), offsetof(Block, at.y));
    SCRATCH bool *is_witness =
        indices_as_flags(&record->derivation.witnesses, record->blocks.count);
    for (uint32_t i = 0; i < blocks.count; i++) {
        Block block = blocks.items[i];
        numbers[block.index] = i + 1;
        put_line(text, is_witness[block.index] ? "i" : "b", (Coord[]){block.at.x, block.at.y}, 2);
    }
    return numbers;
}

static void write_part(const DerivedPart *part, const uint32_t *block_numbers, TextWriter *text) {
    text_put(text, "k");
    for (size_t i = 0; i < part->squares.count; i++)
        put_number(text, part->squares.items[i] + 1);
    text_put(text, "\n");
    text_flush(text);
    if (part->arguments.count)
        fwrite(part->arguments.items, 1, part->arguments.count, text->stream);
    if (!part->weights.count)
        return;
    text_put(text, "y");
    put_number(text, WEIGHT_UNIT);
    for (size_t i = 0; i < part->weights.count; i++)
        if (part->weights.items[i]) {
            put_number(text, block_numbers[part->blocks.items[i]]);
            put_number(text, part->weights.items[i]);
        }
    text_put(text, "\n");
}

void proof_record_write(const ProofRecord *record, Count bound, FILE *stream) {
    const Derivation *derivation = &record->derivation;
    TextWriter text = {.stream = stream};
    write_header(bound, stream);
    SCRATCH uint32_t *block_numbers = write_blocks(record, &text);
    for (size_t i = 0; i < record->squares.count; i++) {
        Square square = record->squares.items[i];
        put_line(&text, "s", (Coord[]){square.x, square.y, square.side}, 3);
    }
    for (size_t i = 0; i < derivation->steps.count; i++) {
        DerivedStep step = derivation->steps.items[i];
        bool is_fold = step.dominator == NO_INDEX;
        Coord other = is_fold ? block_numbers[step.block] : step.dominator + 1;
        put_line(&text, is_fold ? "f" : "e", (Coord[]){step.square + 1, other}, 2);
    }
    for (size_t i = 0; i < derivation->parts.count; i++)
        write_part(&derivation->parts.items[i], block_numbers, &text);
    text_flush(&text);
}

void proof_write_witnesses(const Cover *cover, FILE *stream) {
    TextWriter text = {.stream = stream};
    write_header(cover_witness_count(cover), stream);
    for (size_t i = 0; i < cover->witnesses.count; i++) {
        WitnessRun run = cover->witnesses.items[i];
        put_line(&text, "w", (Coord[]){run.x, run.y, run.step, run.across, run.up}, 5);
    }
    text_flush(&text);
}

void proof_record_free(ProofRecord *record) {
    array_free(&record->blocks);
    array_free(&record->squares);
    derivation_free(&record->derivation);
}
