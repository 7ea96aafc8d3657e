/* Narrows the gap of a wide component from both sides, by its linear relaxation. The weights give
 * the bound. The shares are driven to 0 or 1 by a rising penalty, and start a local search. */
#include "solver/hitting/search.h"

#include "solver/hitting/choices.h"
#include "solver/hitting/relaxation.h"

/* Steps in a round. */
enum { FIRST_ROUND = 64, LAST_ROUND = 16384 };

/* A round that gains nothing is the last, if steps >= LEAST_IDLE_ROUND and steps >=
 * STEPS_PER_SQUARED_GAP * gap^2. The cores close small gaps, and soon become hopeless on larger
 * ones. */
enum { LEAST_IDLE_ROUND = 256, STEPS_PER_SQUARED_GAP = 16 };

/* After a round of s steps the penalty rises for PENALTY_ROUNDS * s more. The local search then
 * reads s * min(entries, LOCAL_WORK_PER_STEP) entries: on large systems it gains little. */
enum { PENALTY_ROUNDS = 2, LOCAL_WORK_PER_STEP = 100000, ENTRIES_PER_POLL = 1000000 };

/* With a smaller gap or system, the SAT engine is usually quicker. */
enum { WIDE_GAP = 8, FEW_ENTRIES = 2000 };

/* On a larger system, no refutation is cheap. */
enum { REFUTATION_ENTRY_LIMIT = 500000 };

#define FINAL_PENALTY 0.5F

static size_t gap_of(const ComponentSearch *search) {
    return search->answer->squares.count - search->answer->lower_bound;
}

/* Crossing corridors make a system wide, but the tight CNF resolves them away. This asks whether
 * their witnesses hold at least a quarter of the squares. */
static bool is_made_of_crossings(const ComponentSearch *search) {
    const IndexList *witnesses = &search->answer->witnesses;
    size_t choices = 0;
    for (size_t i = 0; i < witnesses->count; i++)
        choices += block_is_choice(search->system, search->contents, witnesses->items[i]);
    return 4 * choices * CHOICE_WAYS >= search->system->square_count;
}

bool fractional_may_help(const ComponentSearch *search) {
    return set_system_is_wide(search->system) &&
           search->system->blocks.members.count > FEW_ENTRIES && !is_made_of_crossings(search);
}

bool fractional_comes_first(const ComponentSearch *search) {
    return search->effort->options->goal != GOAL_MINIMUM ||
           (fractional_may_help(search) && gap_of(search) > WIDE_GAP);
}

/* Outside checkers take a refutation of "one square per witness", but no weights. */
static void refute_briefly(ComponentSearch search) {
    SearchOptions options = *search.effort->options;
    SearchEffort effort = *search.effort;
    options.patience = &(Patience){0};
    effort.options = &options;
    search.effort = &effort;
    tight_find_cover(&search);
}

/* The penalty rises evenly from 0 to `final_penalty`. */
static void take_steps(ComponentSearch *search, Relaxation *relaxation, uint32_t steps,
                       float final_penalty) {
    SearchEffort *effort = search->effort;
    size_t steps_per_poll = ENTRIES_PER_POLL / search->system->blocks.members.count + 1;
    for (uint32_t step = 1; step <= steps && !effort->is_over; step++) {
        relaxation_step(relaxation, final_penalty * (float)step / (float)steps);
        if (step % steps_per_poll == 0)
            effort->is_over = monitor_stopped(effort->options->monitor);
    }
}

static void raise_bound(ComponentSearch *search, const Relaxation *relaxation) {
    SCRATCH IndexList weights = {0};
    size_t bound = relaxation_bound(relaxation, &weights);
    if (search->part && bound > search->answer->lower_bound)
        SWAP(search->part->weights, weights);
    search_raise_bound(search, bound, METHOD_WEIGHTS);
}

static void round_to_cover(ComponentSearch search, const Relaxation *relaxation, uint32_t steps,
                           Random *random) {
    Relaxation rounded = relaxation_perturbed(relaxation, random);
    take_steps(&search, &rounded, PENALTY_ROUNDS * steps, FINAL_PENALTY);
    IndexList ranking = relaxation_ranking(&rounded);
    relaxation_free(&rounded);
    search.local = local_search_start(search.system, search.contents, &ranking);
    array_free(&ranking);
    local_search_improve(search.local, 0, search.answer);
    uint64_t entries = search.system->blocks.members.count;
    search_locally(&search,
                   steps * (entries < LOCAL_WORK_PER_STEP ? entries : LOCAL_WORK_PER_STEP));
    local_search_free(search.local);
}

void fractional_narrow_gap(ComponentSearch *search) {
    const SearchOptions *options = search->effort->options;
    uint32_t last_round = options->longest_round ? options->longest_round : LAST_ROUND;
    if (search->part && search->answer->lower_bound == search->answer->witnesses.count &&
        search->system->blocks.members.count <= REFUTATION_ENTRY_LIMIT)
        refute_briefly(*search);
    SCOPED(relaxation_free)
    Relaxation relaxation = relaxation_create(search->system, search->contents);
    Random random = {0};
    for (uint32_t steps = FIRST_ROUND; steps <= last_round && search_is_open(search); steps *= 2) {
        size_t gap = gap_of(search);
        take_steps(search, &relaxation, steps, 0);
        raise_bound(search, &relaxation);
        if (options->goal != GOAL_BOUND && search_is_open(search))
            round_to_cover(*search, &relaxation, steps, &random);
        effort_report(search->effort, search->answer);
        if (gap_of(search) == gap && steps >= LEAST_IDLE_ROUND &&
            steps >= STEPS_PER_SQUARED_GAP * gap * gap)
            break;
    }
}
