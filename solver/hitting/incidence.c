#include "solver/hitting/incidence.h"

#include <string.h>

static Side side_create(const Lists *lists, IndexList pool) {
    uint32_t count = lists_count(lists);
    Side side = {.count = count, .pool = pool};
    side.nodes = memory_alloc(count, sizeof *side.nodes);
    side.is_queued = memory_alloc(count, sizeof *side.is_queued);
    array_reserve(&side.queue, count);
    for (uint32_t node = 0, start = 0; node < count; node++) {
        uint32_t length = lists->ends.items[node] - start;
        side.nodes[node] = (Node){start, length, length, length};
        start += length;
    }
    return side;
}

Incidence incidence_create(const SetSystem *system) {
    IndexList copy = {0};
    array_reserve(&copy, 2 * system->blocks.members.count); /* the room that folds usually take */
    array_append(&copy, &system->blocks.members);
    stop_point();
    Lists contents = lists_transposed(&system->blocks, system->square_count);
    Incidence incidence = {side_create(&system->blocks, copy),
                           side_create(&contents, contents.members)};
    array_free(&contents.ends);
    return incidence;
}

static void side_free(Side *side) {
    memory_free(side->nodes);
    memory_free(side->is_queued);
    array_free(&side->pool);
    array_free(&side->queue);
}

void incidence_free(Incidence *incidence) {
    side_free(&incidence->blocks);
    side_free(&incidence->squares);
}

static void append_neighbour(Side *side, const Side *other, uint32_t node, uint32_t neighbour) {
    Node *entry = &side->nodes[node];
    if (entry->length == entry->capacity)
        side_neighbours(side, other, node);
    if (entry->length == entry->capacity) {
        size_t start = side->pool.count, capacity = 2 * (size_t)entry->capacity;
        if (start + capacity > UINT32_MAX)
            memory_exhausted();
        array_reserve(&side->pool, start + capacity);
        memcpy(side->pool.items + start, side->pool.items + entry->start,
               entry->length * sizeof *side->pool.items);
        side->pool.count += capacity;
        entry->start = (uint32_t)start;
        entry->capacity = (uint32_t)capacity;
    }
    side->pool.items[entry->start + entry->length++] = neighbour;
    entry->degree++;
}

void incidence_join(Incidence *incidence, uint32_t block, uint32_t square) {
    append_neighbour(&incidence->blocks, &incidence->squares, block, square);
    append_neighbour(&incidence->squares, &incidence->blocks, square, block);
    side_enqueue(&incidence->blocks, block);
}

static void remove_node(Side *side, Side *other, uint32_t node) {
    IndexSpan neighbours = side_neighbours(side, other, node);
    side->nodes[node].degree = 0;
    for (uint32_t i = 0; i < neighbours.count; i++) {
        other->nodes[neighbours.items[i]].degree--;
        side_enqueue(other, neighbours.items[i]);
    }
}

void incidence_remove_block(Incidence *incidence, uint32_t block) {
    remove_node(&incidence->blocks, &incidence->squares, block);
}

void incidence_remove_square(Incidence *incidence, uint32_t square) {
    remove_node(&incidence->squares, &incidence->blocks, square);
}

void side_enqueue(Side *side, uint32_t node) {
    if (side->is_queued[node] || !side_degree(side, node))
        return;
    side->is_queued[node] = true;
    array_push(&side->queue, node);
}

uint32_t side_dequeue(Side *side) {
    while (side->queue_head < side->queue.count) {
        uint32_t node = side->queue.items[side->queue_head++];
        side->is_queued[node] = false;
        if (side_degree(side, node))
            return node;
    }
    side->queue_head = side->queue.count = 0;
    return NO_INDEX;
}
