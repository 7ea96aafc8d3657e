#include "solver/holes/hitting.h"

#include "base/sort.h"
#include "solver/holes/totalizer.h"

/* A literal that costs one square if true: a square, or a step of a counter. */
typedef struct {
    int literal;
    uint32_t counter, count;
} Cost;

typedef struct {
    PicoSAT *solver;
    TotalizerList counters;
    ARRAY(Cost) costs;
} Search;

static IndexList independent_blocks(const SetSystem *system, bool *is_taken) {
    typedef struct {
        int64_t size;
        uint32_t block;
    } Ranked;
    uint32_t count = set_system_block_count(system);
    Ranked *order = memory_alloc(count, sizeof *order);
    for (uint32_t block = 0; block < count; block++)
        order[block] = (Ranked){set_system_squares_over(system, block).count, block};
    sort_by_key(order, count, sizeof *order, offsetof(Ranked, size));
    IndexList blocks = {0};
    for (uint32_t rank = 0; rank < count; rank++) {
        Span squares = set_system_squares_over(system, order[rank].block);
        bool is_free = true;
        for (uint32_t i = 0; i < squares.count; i++)
            is_free &= !is_taken[squares.items[i]];
        if (!is_free)
            continue;
        for (uint32_t i = 0; i < squares.count; i++)
            is_taken[squares.items[i]] = true;
        array_push(&blocks, order[rank].block);
    }
    memory_free(order);
    return blocks;
}

static void charge_from(Search *search, uint32_t counter, uint32_t count) {
    int literal = totalizer_at_least(&search->counters, search->solver, counter, count);
    if (literal)
        array_push(&search->costs, (Cost){literal, counter, count});
}

static void relax_core(Search *search) {
    ARRAY(Cost) core = {0};
    IntList literals = {0};
    size_t kept = 0;
    for (size_t i = 0; i < search->costs.count; i++) {
        Cost cost = search->costs.items[i];
        if (picosat_failed_assumption(search->solver, -cost.literal))
            array_push(&core, cost);
        else
            search->costs.items[kept++] = cost;
    }
    search->costs.count = kept;
    for (size_t i = 0; i < core.count; i++) {
        array_push(&literals, core.items[i].literal);
        if (core.items[i].count)
            charge_from(search, core.items[i].counter, core.items[i].count + 1);
    }
    charge_from(search, totalizer_add(&search->counters, literals.items, literals.count), 2);
    array_free(&core);
    array_free(&literals);
}

static void load(Search *search, const SetSystem *system, Hitting *hitting) {
    picosat_adjust(search->solver, (int)system->square_count);
    for (uint32_t block = 0; block < set_system_block_count(system); block++) {
        Span squares = set_system_squares_over(system, block);
        for (uint32_t i = 0; i < squares.count; i++)
            picosat_add(search->solver, (int)squares.items[i] + 1);
        picosat_add(search->solver, 0);
    }
    bool *is_taken = memory_alloc(system->square_count, sizeof *is_taken);
    hitting->witnesses = independent_blocks(system, is_taken);
    hitting->lower_bound = hitting->witnesses.count;
    for (uint32_t square = 0; square < system->square_count; square++)
        if (!is_taken[square])
            array_push(&search->costs, (Cost){.literal = (int)square + 1});
    for (size_t i = 0; i < hitting->witnesses.count; i++) {
        Span squares = set_system_squares_over(system, hitting->witnesses.items[i]);
        IntList literals = {0};
        for (uint32_t k = 0; k < squares.count; k++)
            array_push(&literals, (int)squares.items[k] + 1);
        charge_from(search, totalizer_add(&search->counters, literals.items, literals.count), 2);
        array_free(&literals);
    }
    memory_free(is_taken);
}

Hitting hitting_solve(const SetSystem *system, const SolveOptions *options, Count settled) {
    Hitting hitting = {0};
    Search search = {.solver = sat_create(options->monitor)};
    load(&search, system, &hitting);
    SatAnswer answer = SAT_UNKNOWN;
    while (!monitor_stopped(options->monitor) &&
           !(options->is_enough &&
             options->is_enough(options->context, settled + hitting.lower_bound))) {
        for (size_t i = 0; i < search.costs.count; i++)
            picosat_assume(search.solver, -search.costs.items[i].literal);
        answer = sat_run(search.solver, -1);
        if (answer != SAT_UNSATISFIABLE)
            break;
        relax_core(&search);
        hitting.lower_bound++;
    }
    for (uint32_t square = 0; square < system->square_count; square++)
        if (answer != SAT_SATISFIABLE || picosat_deref(search.solver, (int)square + 1) > 0)
            array_push(&hitting.squares, square);
    picosat_reset(search.solver);
    totalizers_free(&search.counters);
    array_free(&search.costs);
    return hitting;
}

void hitting_free(Hitting *hitting) {
    array_free(&hitting->squares);
    array_free(&hitting->witnesses);
}
