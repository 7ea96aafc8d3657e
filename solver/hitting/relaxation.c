/* The method is that of Chambolle and Pock, with a step for each variable that grows with its
 * value. The shares over a block add up to about 1, and so do the weights under a square, which
 * keeps such steps stable. */
#include "solver/hitting/relaxation.h"

#include <assert.h>
#include <string.h>

#define STEP_SIZE 0.7F
#define LEAST_STEP 0.3F  /* divided by the degree, it lets a variable leave 0 */
#define NEGLIGIBLE 1e-9F /* means stay above it, since subnormal numbers are slow */
#define MOST_NOISE 0.02F

/* The means are moving averages. Step t enters with the weight RECENT_PARTS / (t + RECENT_PARTS),
 * or with 1 / PENALTY_MEMORY while there is a penalty. */
enum { RECENT_PARTS = 4, PENALTY_MEMORY = 10 };

static uint32_t count_of(const Variables *variables) {
    return lists_count(variables->neighbours);
}

static Variables variables_create(const Lists *neighbours) {
    size_t count = lists_count(neighbours);
    return (Variables){neighbours, memory_alloc(count, sizeof(float)),
                       memory_alloc(count, sizeof(float)), memory_alloc(count, sizeof(float))};
}

static void variables_free(Variables *variables) {
    memory_free(variables->values);
    memory_free(variables->means);
    memory_free(variables->sums);
}

/* Sets the sums of `to`. It scatters the values of `from`, so as to skip the third or more that are
 * 0. */
static void add_up(const Variables *from, Variables *to) {
    float *sums = memset(to->sums, 0, count_of(to) * sizeof *sums);
    for (uint32_t index = 0; index < count_of(from); index++) {
        float value = from->values[index];
        if (value == 0)
            continue;
        IndexSpan neighbours = lists_at(from->neighbours, index);
        for (uint32_t i = 0; i < neighbours.count; i++)
            sums[neighbours.items[i]] += value;
    }
}

static float clamped(float value, float low, float high) {
    float above = value > low ? value : low;
    return above < high ? above : high;
}

static inline void move(Variables *variables, uint32_t index, float slope, float part_in_mean) {
    float degree = (float)lists_at(variables->neighbours, index).count;
    float value = variables->values[index], mean = variables->means[index];
    value = clamped(value + STEP_SIZE * (value + LEAST_STEP / degree) * slope, 0, 2);
    variables->values[index] = value;
    variables->means[index] = mean + part_in_mean * (value + NEGLIGIBLE - mean);
}

Relaxation relaxation_create(const SetSystem *system, const Lists *contents) {
    Relaxation relaxation = {variables_create(contents), variables_create(&system->blocks),
                             memory_alloc(system->square_count, sizeof(float)),
                             memory_alloc(set_system_block_count(system), sizeof(float)), 0};
    for (uint32_t square = 0; square < system->square_count; square++)
        relaxation.costs[square] = 1;
    return relaxation;
}

static Variables copy_of_means(const Variables *original) {
    size_t count = count_of(original);
    return (Variables){original->neighbours, memory_copy(original->means, count, sizeof(float)),
                       memory_copy(original->means, count, sizeof(float)),
                       memory_alloc(count, sizeof(float))};
}

Relaxation relaxation_perturbed(const Relaxation *original, Random *random) {
    enum { NOISE_LEVELS = 1024 };
    Relaxation copy = {copy_of_means(&original->squares), copy_of_means(&original->blocks),
                       memory_alloc(count_of(&original->squares), sizeof(float)),
                       memory_alloc(count_of(&original->blocks), sizeof(float)), original->steps};
    for (uint32_t square = 0; square < count_of(&copy.squares); square++)
        copy.costs[square] =
            1 + MOST_NOISE * (float)random_below(random, NOISE_LEVELS) / NOISE_LEVELS;
    add_up(&copy.squares, &copy.blocks);
    return copy;
}

void relaxation_step(Relaxation *relaxation, float penalty) {
    Variables *squares = &relaxation->squares, *blocks = &relaxation->blocks;
    float part = penalty > 0 ? 1.0F / PENALTY_MEMORY
                             : (float)RECENT_PARTS / (float)(relaxation->steps + RECENT_PARTS);
    relaxation->steps++;
    add_up(blocks, squares);
    for (uint32_t square = 0; square < count_of(squares); square++) {
        float cost = relaxation->costs[square] + penalty * (1 - squares->means[square]);
        move(squares, square, clamped(squares->sums[square] - cost, -1, 1), part);
    }
    SWAP(blocks->sums, relaxation->earlier_sums);
    add_up(squares, blocks);
    for (uint32_t block = 0; block < count_of(blocks); block++)
        move(blocks, block, 1 - (2 * blocks->sums[block] - relaxation->earlier_sums[block]), part);
}

static void add_load(uint64_t *loads, IndexSpan squares, uint64_t weight) {
    for (uint32_t i = 0; weight && i < squares.count; i++)
        loads[squares.items[i]] += weight;
}

static uint64_t highest_load(const uint64_t *loads, IndexSpan squares) {
    uint64_t highest = 0;
    for (uint32_t i = 0; i < squares.count; i++)
        highest = loads[squares.items[i]] > highest ? loads[squares.items[i]] : highest;
    return highest;
}

/* Each weight shrinks as much as its most loaded square needs, and then takes what room is left. */
size_t relaxation_bound(const Relaxation *relaxation, IndexList *weights) {
    const Lists *blocks = relaxation->blocks.neighbours;
    uint32_t block_count = lists_count(blocks), square_count = count_of(&relaxation->squares);
    SCRATCH uint64_t *rough = memory_alloc(square_count, sizeof *rough);
    SCRATCH uint64_t *loads = memory_alloc(square_count, sizeof *loads);
    uint64_t total = 0;
    weights->count = 0;
    for (uint32_t block = 0; block < block_count; block++) {
        array_push(weights, (uint32_t)(relaxation->blocks.means[block] * WEIGHT_UNIT));
        add_load(rough, lists_at(blocks, block), array_last(weights));
    }
    uint32_t *weight = weights->items;
    for (uint32_t block = 0; block < block_count; block++) {
        uint64_t highest = weight[block] ? highest_load(rough, lists_at(blocks, block)) : 0;
        if (highest > WEIGHT_UNIT)
            weight[block] = (uint32_t)((uint64_t)weight[block] * WEIGHT_UNIT / highest);
        add_load(loads, lists_at(blocks, block), weight[block]);
    }
    for (int pass = 0; pass < 2; pass++) /* those that have weight come first */
        for (uint32_t block = 0; block < block_count; block++) {
            if ((weight[block] == 0) != (pass == 1))
                continue;
            uint64_t highest = highest_load(loads, lists_at(blocks, block));
            assert(highest <= WEIGHT_UNIT);
            add_load(loads, lists_at(blocks, block), WEIGHT_UNIT - highest);
            weight[block] += (uint32_t)(WEIGHT_UNIT - highest);
            total += weight[block];
        }
    return (total + WEIGHT_UNIT - 1) / WEIGHT_UNIT;
}

IndexList relaxation_ranking(const Relaxation *relaxation) {
    typedef struct {
        int64_t rank;
        uint32_t square;
    } Ranked;
    SCRATCH ARRAY(Ranked) ranked = {0};
    for (uint32_t square = 0; square < count_of(&relaxation->squares); square++) {
        int64_t share = (int64_t)(relaxation->squares.means[square] * WEIGHT_UNIT);
        if (share > 0)
            array_push(&ranked, (Ranked){-share, square});
    }
    sort_by_key(ranked.items, ranked.count, sizeof(Ranked), offsetof(Ranked, rank));
    IndexList squares = {0};
    for (size_t i = 0; i < ranked.count; i++)
        array_push(&squares, ranked.items[i].square);
    return squares;
}

void relaxation_free(Relaxation *relaxation) {
    variables_free(&relaxation->squares);
    variables_free(&relaxation->blocks);
    memory_free(relaxation->costs);
    memory_free(relaxation->earlier_sums);
}
