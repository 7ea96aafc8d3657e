#include "solver/hitting/search.h"

#include <assert.h>

#include "base/random.h"

/* What one change of the heap counts as, in list entries. */
enum { SIFT_WORK = 12 };

/* A set of indices with constant-time changes. */
typedef struct {
    IndexList members;
    uint32_t *places; /* NO_INDEX for those outside */
} IndexSet;

typedef struct {
    int64_t stake;  /* the weight of the blocks that flipping it would cover or uncover */
    uint64_t moved; /* the step in which it last flipped */
    bool is_in_best, has_moved;
} SquareState;

typedef struct {
    int64_t weight;
    uint32_t depth;   /* how many chosen squares lie over it */
    uint32_t holders; /* their numbers, joined by exclusive or */
} BlockState;

struct LocalSearch {
    const SetSystem *system;
    const Lists *contents;
    SquareState *squares;
    BlockState *blocks;
    IndexSet chosen; /* a heap, with the square that is cheapest to lose on top */
    IndexSet uncovered;
    IndexList moved; /* the squares that flipped since the best cover */
    size_t best_size;
    uint64_t step, work;
    uint32_t last_added;
    Random random;
};

static void toggle(IndexSet *set, uint32_t index) {
    uint32_t place = set->places[index];
    if (place == NO_INDEX) {
        set->places[index] = (uint32_t)set->members.count;
        array_push(&set->members, index);
        return;
    }
    assert(place < set->members.count);
    uint32_t last = array_pop(&set->members);
    set->members.items[place] = last;
    set->places[last] = place;
    set->places[index] = NO_INDEX;
}

static void raise_stakes_over(LocalSearch *local, uint32_t block, int64_t amount) {
    IndexSpan squares = set_system_squares_over(local->system, block);
    for (uint32_t i = 0; i < squares.count; i++)
        local->squares[squares.items[i]].stake += amount;
    local->work += squares.count;
}

/* Whether sign * stake is higher for `square` than for `best`. A tie goes to the one that flipped
 * longer ago. */
static bool is_better(const LocalSearch *local, uint32_t square, uint32_t best, int64_t sign) {
    if (best == NO_INDEX)
        return true;
    const SquareState *a = &local->squares[square], *b = &local->squares[best];
    return a->stake == b->stake ? a->moved < b->moved : sign * a->stake > sign * b->stake;
}

static void put_in_heap(IndexSet *heap, size_t place, uint32_t square) {
    heap->members.items[place] = square;
    heap->places[square] = (uint32_t)place;
}

/* Restores the heap after the square at this place has changed. */
static void sift(LocalSearch *local, size_t place) {
    const uint32_t *heap = local->chosen.members.items;
    size_t count = local->chosen.members.count;
    uint32_t square = heap[place];
    for (; place && is_better(local, square, heap[(place - 1) / 2], -1); place = (place - 1) / 2)
        put_in_heap(&local->chosen, place, heap[(place - 1) / 2]);
    for (size_t child; (child = 2 * place + 1) < count; place = child) {
        child += child + 1 < count && is_better(local, heap[child + 1], heap[child], -1);
        if (!is_better(local, heap[child], square, -1))
            break;
        put_in_heap(&local->chosen, place, heap[child]);
    }
    put_in_heap(&local->chosen, place, square);
    local->work += SIFT_WORK;
}

/* The square's own stake stays: what it gained by coming is what it would lose by going. */
static void flip(LocalSearch *local, uint32_t square) {
    SquareState *state = &local->squares[square];
    uint32_t place = local->chosen.places[square];
    bool is_coming = place == NO_INDEX;
    if (!is_coming) {
        toggle(&local->chosen, square);
        if (place < local->chosen.members.count)
            sift(local, place);
    }
    int64_t stake = state->stake, sign = is_coming ? -1 : 1;
    IndexSpan blocks = lists_at(local->contents, square);
    for (uint32_t i = 0; i < blocks.count; i++) {
        BlockState *block = &local->blocks[blocks.items[i]];
        uint32_t other_count = is_coming ? block->depth++ : --block->depth;
        uint32_t others = is_coming ? block->holders : block->holders ^ square;
        block->holders ^= square;
        if (other_count == 1) {
            local->squares[others].stake += sign * block->weight;
            sift(local, local->chosen.places[others]);
        } else if (other_count == 0) {
            raise_stakes_over(local, blocks.items[i], sign * block->weight);
            toggle(&local->uncovered, blocks.items[i]);
        }
    }
    local->work += blocks.count;
    if (!state->has_moved)
        array_push(&local->moved, square);
    *state = (SquareState){stake, ++local->step, state->is_in_best, true};
    if (is_coming) {
        toggle(&local->chosen, square);
        sift(local, local->chosen.places[square]);
    }
}

static void cover_block(LocalSearch *local, uint32_t block, uint32_t barred) {
    IndexSpan squares = set_system_squares_over(local->system, block);
    uint32_t best = NO_INDEX;
    for (uint32_t i = 0; i < squares.count; i++)
        if (squares.items[i] != barred && is_better(local, squares.items[i], best, 1))
            best = squares.items[i];
    local->last_added = best == NO_INDEX ? barred : best;
    flip(local, local->last_added);
}

/* Spares the square that came last. The next cheapest is then a child of the top. */
static uint32_t drop_cheapest_square(LocalSearch *local) {
    const IndexList *heap = &local->chosen.members;
    uint32_t best = NO_INDEX;
    for (size_t i = 0; i < 3 && i < heap->count; i++)
        if (heap->items[i] != local->last_added && is_better(local, heap->items[i], best, -1))
            best = heap->items[i];
    best = best == NO_INDEX ? local->last_added : best;
    flip(local, best);
    return best;
}

static void keep_as_best(LocalSearch *local) {
    while (local->moved.count) {
        uint32_t square = array_pop(&local->moved);
        local->squares[square].is_in_best = local->chosen.places[square] != NO_INDEX;
        local->squares[square].has_moved = false;
    }
    local->best_size = local->chosen.members.count;
}

/* Keeps one square fewer than the best cover has. */
static void take_step(LocalSearch *local) {
    const IndexList *uncovered = &local->uncovered.members;
    uint32_t dropped = drop_cheapest_square(local);
    if (uncovered->count && local->chosen.members.count + 1 < local->best_size)
        cover_block(local, uncovered->items[random_below(&local->random, uncovered->count)],
                    dropped);
    for (size_t i = 0; i < uncovered->count; i++) {
        local->blocks[uncovered->items[i]].weight++;
        raise_stakes_over(local, uncovered->items[i], 1);
    }
    if (!uncovered->count)
        keep_as_best(local);
}

LocalSearch *local_search_start(const SetSystem *system, const Lists *contents,
                                const IndexList *preferred) {
    uint32_t block_count = set_system_block_count(system);
    LocalSearch *local = memory_alloc(1, sizeof *local);
    *local = (LocalSearch){.system = system, .contents = contents};
    local->squares = memory_alloc(system->square_count, sizeof *local->squares);
    local->blocks = memory_alloc(block_count, sizeof *local->blocks);
    local->chosen.places = indices_unset(system->square_count);
    local->uncovered.places = indices_unset(block_count);
    for (uint32_t block = 0; block < block_count; block++) {
        stop_point_in_loop(block);
        local->blocks[block].weight = 1;
        raise_stakes_over(local, block, 1);
        toggle(&local->uncovered, block);
    }
    for (size_t i = 0; i < preferred->count; i++)
        if (local->squares[preferred->items[i]].stake)
            flip(local, preferred->items[i]);
    for (uint32_t block = 0; block < block_count; block++)
        if (!local->blocks[block].depth)
            cover_block(local, block, NO_INDEX);
    for (uint32_t square = 0; square < system->square_count; square++)
        if (local->chosen.places[square] != NO_INDEX && !local->squares[square].stake)
            flip(local, square);
    keep_as_best(local);
    return local;
}

void local_search_improve(LocalSearch *local, uint64_t work, HittingSet *answer) {
    for (local->work = 0;
         local->work < work && local->best_size > answer->lower_bound && local->best_size > 1;)
        take_step(local);
    if (answer->squares.count && answer->squares.count <= local->best_size)
        return;
    answer->squares.count = 0;
    for (uint32_t square = 0; square < local->system->square_count; square++)
        if (local->squares[square].is_in_best)
            array_push(&answer->squares, square);
}

void local_search_free(LocalSearch *local) {
    memory_free(local->squares);
    memory_free(local->blocks);
    memory_free(local->chosen.places);
    memory_free(local->uncovered.places);
    array_free(&local->chosen.members);
    array_free(&local->uncovered.members);
    array_free(&local->moved);
    memory_free(local);
}
