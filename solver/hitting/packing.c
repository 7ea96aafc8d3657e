#include "solver/hitting/packing.h"

#include "base/random.h"
#include "solver/hitting/choices.h"

enum { IDLE_PASS_LIMIT = 6, PASS_LIMIT = 200, POLL_INTERVAL = 256 };

/* List entries that the passes may read, in all and for each block. Only blocks under hundreds of
 * squares use them up. */
enum { WORK_LIMIT = 50000000, WORK_LIMIT_PER_BLOCK = 2000 };

#define MANY_RIVALS (NO_INDEX - 1)

/* `block` took the place of `ousted`. The search goes on from the squares that this freed. */
typedef struct {
    uint32_t block, ousted;
    size_t first_option;
} Exchange;

typedef struct {
    const SetSystem *system;
    const Lists *contents;
    uint32_t *owners;  /* for each square, the witness under it, or NO_INDEX */
    uint32_t *settled; /* for each block, the last pass in which it moved */
    uint32_t pass;
    ARRAY(Exchange) chain;
    IndexList options; /* blocks still to be tried, for each link of the chain in turn */
    Random random;
    int64_t work_left;
} Packer;

static void set_owner(Packer *packer, uint32_t block, uint32_t owner) {
    IndexSpan squares = set_system_squares_over(packer->system, block);
    for (uint32_t i = 0; i < squares.count; i++)
        packer->owners[squares.items[i]] = owner;
}

static void exchange(Packer *packer, uint32_t ousted, uint32_t block) {
    set_owner(packer, ousted, NO_INDEX);
    set_owner(packer, block, block);
}

/* The witness that shares a square with `block`, NO_INDEX, or MANY_RIVALS. */
static uint32_t rival_of(const Packer *packer, uint32_t block) {
    IndexSpan squares = set_system_squares_over(packer->system, block);
    uint32_t rival = NO_INDEX;
    for (uint32_t i = 0; i < squares.count; i++) {
        uint32_t owner = packer->owners[squares.items[i]];
        if (owner == NO_INDEX || owner == rival)
            continue;
        if (rival != NO_INDEX)
            return MANY_RIVALS;
        rival = owner;
    }
    return rival;
}

static void pack_matching(Packer *packer, const Monitor *monitor) {
    SCRATCH uint32_t *mates = matching_find(packer->system, packer->contents, monitor);
    for (uint32_t block = 0; block < set_system_block_count(packer->system); block++) {
        IndexSpan squares = set_system_squares_over(packer->system, block);
        if (squares.count == 2 && mates[squares.items[0]] == squares.items[1])
            set_owner(packer, block, block);
    }
}

/* Crossings go first. A corridor between two of them has as few squares, but spoils both. */
static void pack_greedily(Packer *packer) {
    typedef struct {
        int64_t size, conflicts;
        uint32_t block;
    } Ranked;
    uint32_t count = set_system_block_count(packer->system);
    SCRATCH Ranked *order = memory_alloc(count, sizeof *order);
    for (uint32_t block = 0; block < count; block++) {
        IndexSpan squares = set_system_squares_over(packer->system, block);
        stop_point_in_loop(block);
        bool is_crossing = block_is_choice(packer->system, packer->contents, block);
        order[block] = (Ranked){is_crossing ? 0 : squares.count, 0, block};
        for (uint32_t i = 0; i < squares.count; i++)
            order[block].conflicts += lists_at(packer->contents, squares.items[i]).count;
    }
    sort_by_key(order, count, sizeof *order, offsetof(Ranked, conflicts));
    sort_by_key(order, count, sizeof *order, offsetof(Ranked, size));
    for (uint32_t i = 0; i < count; i++)
        if (rival_of(packer, order[i].block) == NO_INDEX)
            set_owner(packer, order[i].block, order[i].block);
}

/* Takes a block under a free square if it has no rival, and returns true. Else notes those with one
 * rival as options. */
static bool take_or_note_options(Packer *packer, uint32_t square) {
    IndexSpan blocks = lists_at(packer->contents, square);
    size_t first = packer->options.count;
    for (uint32_t i = 0; i < blocks.count; i++) {
        packer->work_left -= set_system_squares_over(packer->system, blocks.items[i]).count;
        uint32_t rival = rival_of(packer, blocks.items[i]);
        if (rival == NO_INDEX) {
            set_owner(packer, blocks.items[i], blocks.items[i]);
            return true;
        }
        if (rival != MANY_RIVALS && packer->settled[rival] != packer->pass)
            array_push(&packer->options, blocks.items[i]);
    }
    if (packer->options.count > first + 1)
        random_shuffle(&packer->random, packer->options.items + first,
                       packer->options.count - first, sizeof(uint32_t));
    return false;
}

/* Lets `block` oust its rival. Returns whether that made room for one more. */
static bool extend_chain(Packer *packer, uint32_t block) {
    uint32_t rival = rival_of(packer, block);
    if (packer->settled[rival] == packer->pass)
        return false;
    packer->settled[rival] = packer->settled[block] = packer->pass;
    exchange(packer, rival, block);
    array_push(&packer->chain, (Exchange){block, rival, packer->options.count});
    IndexSpan freed = set_system_squares_over(packer->system, rival);
    bool grew = false;
    for (uint32_t i = 0; i < freed.count; i++)
        if (packer->owners[freed.items[i]] == NO_INDEX)
            grew |= take_or_note_options(packer, freed.items[i]);
    return grew;
}

/* A depth-first search from a free square. If it fails, the witnesses are as many as before. */
static bool augment_from(Packer *packer, uint32_t square) {
    packer->chain.count = packer->options.count = 0;
    if (take_or_note_options(packer, square))
        return true;
    while (packer->chain.count || packer->options.count) {
        if (packer->chain.count &&
            packer->options.count == array_last(&packer->chain).first_option) {
            Exchange undone = array_pop(&packer->chain);
            exchange(packer, undone.block, undone.ousted);
        } else if (packer->work_left < 0) {
            return false;
        } else if (extend_chain(packer, array_pop(&packer->options))) {
            return true;
        }
    }
    return false;
}

/* Moves each free square by one exchange that uses no more squares, to vary the next pass. */
static void drift(Packer *packer) {
    for (uint32_t square = 0; square < packer->system->square_count; square++) {
        IndexSpan blocks = lists_at(packer->contents, square);
        if (packer->owners[square] != NO_INDEX || !blocks.count)
            continue;
        uint32_t block = blocks.items[random_below(&packer->random, blocks.count)];
        uint32_t rival = rival_of(packer, block);
        if (rival < MANY_RIVALS && set_system_squares_over(packer->system, block).count <=
                                       set_system_squares_over(packer->system, rival).count)
            exchange(packer, rival, block);
    }
}

static bool run_pass(Packer *packer, const Monitor *monitor) {
    bool grew = false;
    drift(packer);
    for (uint32_t square = 0; square < packer->system->square_count; square++) {
        if (packer->work_left < 0 || (square % POLL_INTERVAL == 0 && monitor_stopped(monitor)))
            break;
        if (packer->owners[square] == NO_INDEX)
            grew |= augment_from(packer, square);
    }
    return grew;
}

IndexList packing_find(const SetSystem *system, const Lists *contents, const Monitor *monitor) {
    SCRATCH uint32_t *owners = indices_unset(system->square_count);
    SCRATCH uint32_t *settled = indices_unset(set_system_block_count(system));
    Packer packer = {.system = system, .contents = contents, .owners = owners, .settled = settled};
    packer.work_left = WORK_LIMIT + (int64_t)WORK_LIMIT_PER_BLOCK * set_system_block_count(system);
    pack_matching(&packer, monitor);
    pack_greedily(&packer);
    for (int idle = 0; idle < IDLE_PASS_LIMIT && packer.pass < PASS_LIMIT &&
                       packer.work_left >= 0 && !monitor_stopped(monitor);
         packer.pass++)
        idle = run_pass(&packer, monitor) ? 0 : idle + 1;
    IndexList witnesses = {0};
    for (uint32_t block = 0; block < set_system_block_count(system); block++)
        if (packer.owners[set_system_squares_over(system, block).items[0]] == block)
            array_push(&witnesses, block);
    array_free(&packer.chain);
    array_free(&packer.options);
    return witnesses;
}
