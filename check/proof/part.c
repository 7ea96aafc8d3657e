#include "check/proof/part.h"

const IndexList *part_variables_over(const ProofPart *part, size_t place) {
    IndexList *over = &part->sets->scratch[0];
    sets_list(part->sets, BLOCK, part->blocks.items[place], over);
    for (size_t i = 0; i < over->count; i++)
        over->items[i] = part->sets->nodes[SQUARE].items[over->items[i]].number;
    return over;
}

bool part_take(ProofPart *part) {
    SetNode *blocks = part->sets->nodes[BLOCK].items;
    IndexList *under = &part->sets->scratch[0];
    for (uint32_t i = 0; i < part->squares.count; i++) {
        SetNode *square = &part->sets->nodes[SQUARE].items[part->squares.items[i]];
        if (square->is_gone || square->number)
            return false;
        square->number = i + 1;
        sets_list(part->sets, SQUARE, part->squares.items[i], under);
        for (size_t k = 0; k < under->count; k++)
            if (!blocks[under->items[k]].number) {
                array_push(&part->blocks, under->items[k]);
                blocks[under->items[k]].number = (uint32_t)part->blocks.count;
            }
    }
    part->tight_clauses = part->squares.count;
    for (size_t i = 0; i < part->blocks.count; i++) {
        const IndexList *over = part_variables_over(part, i);
        for (size_t k = 0; k < over->count; k++)
            if (!over->items[k])
                return false;
        if (blocks[part->blocks.items[i]].is_witness) {
            part->witness_count++;
            part->tight_clauses += (uint64_t)over->count * (over->count - 1) / 2;
            part->tight_clauses -= over->count;
        }
    }
    return true;
}

void part_state(const ProofPart *part, bool is_tight, ClauseSink *sink, void *context) {
    SCRATCH bool *has_witness = memory_alloc(part->squares.count + 1, sizeof *has_witness);
    for (size_t i = 0; i < part->blocks.count; i++) {
        const IndexList *over = part_variables_over(part, i);
        sink(context, (const int *)over->items, over->count);
        if (!is_tight || !part->sets->nodes[BLOCK].items[part->blocks.items[i]].is_witness)
            continue;
        for (size_t k = 0; k < over->count; k++) {
            has_witness[over->items[k]] = true;
            for (size_t j = 0; j < k; j++)
                sink(context, (int[]){-(int)over->items[j], -(int)over->items[k]}, 2);
        }
    }
    for (size_t square = 1; is_tight && square <= part->squares.count; square++)
        if (!has_witness[square])
            sink(context, (int[]){-(int)square}, 1);
}

void part_free(ProofPart *part) {
    array_free(&part->squares);
    array_free(&part->blocks);
}
