#include "solver/hitting/rules.h"

#include <assert.h>

#include "solver/hitting/incidence.h"

enum {
    ROUND_LIMIT = 8,      /* later rounds find only what the folds of the last one uncovered */
    POLL_INTERVAL = 1024, /* nodes between readings of the clock */
};

typedef struct {
    Incidence graph;
    Reduced *reduced;
    Derivation *derivation;
    unsigned rules;
    /* All waiting squares are examined before the next block. In a wide system, each square that
     * goes would otherwise have hundreds of blocks examined again. */
    bool takes_turns;
    uint64_t *marks; /* a square is marked if it has the current stamp */
    uint64_t stamp;
    IndexList scratch;
} Reducer;

static bool may_use(const Reducer *reducer, Rule rule) {
    return reducer->rules >> rule & 1;
}

static void derive(Reducer *reducer, DerivedStep step) {
    if (reducer->derivation)
        array_push(&reducer->derivation->steps, step);
}

static void mark_squares(Reducer *reducer, IndexSpan squares) {
    reducer->stamp++;
    for (uint32_t i = 0; i < squares.count; i++)
        reducer->marks[squares.items[i]] = reducer->stamp;
}

/* Whether at least `wanted` of the squares are marked. The list is read from both ends inwards,
 * since that meets unmarked squares soonest. */
static bool has_marked(const Reducer *reducer, IndexSpan squares, uint32_t wanted) {
    uint32_t spare = squares.count - wanted;
    for (uint32_t i = 0; i < squares.count; i++) {
        uint32_t from_both_ends = i % 2 ? squares.count - 1 - i / 2 : i / 2;
        if (reducer->marks[squares.items[from_both_ends]] != reducer->stamp && spare-- == 0)
            return false;
    }
    return true;
}

static uint32_t least_degree_among(const Side *side, IndexSpan nodes) {
    uint32_t least = nodes.items[0];
    for (uint32_t i = 1; i < nodes.count; i++)
        if (side_degree(side, nodes.items[i]) < side_degree(side, least))
            least = nodes.items[i];
    return least;
}

static void take_forced_square(Reducer *reducer, uint32_t block) {
    Incidence *graph = &reducer->graph;
    assert(side_degree(&graph->blocks, block) == 1);
    uint32_t square = incidence_squares_over(graph, block).items[0];
    IndexSpan blocks = incidence_blocks_under(graph, square);
    for (uint32_t i = 0; i < blocks.count; i++)
        incidence_remove_block(graph, blocks.items[i]);
    array_push(&reducer->reduced->steps, (Step){square, block, NO_INDEX, NO_INDEX});
    reducer->reduced->uses[RULE_FORCED]++;
}

static void drop_blocks_dominated_by(Reducer *reducer, uint32_t block) {
    Incidence *graph = &reducer->graph;
    IndexSpan squares = incidence_squares_over(graph, block);
    IndexSpan others = incidence_blocks_under(graph, least_degree_among(&graph->squares, squares));
    mark_squares(reducer, squares);
    for (uint32_t i = 0; i < others.count; i++) {
        uint32_t other = others.items[i];
        if (other != block && side_degree(&graph->blocks, other) >= squares.count &&
            has_marked(reducer, incidence_squares_over(graph, other), squares.count)) {
            incidence_remove_block(graph, other);
            reducer->reduced->uses[RULE_DOMINATED_BLOCK]++;
        }
    }
}

/* Another square that holds all its blocks, or NO_INDEX. */
static uint32_t find_dominator(Reducer *reducer, uint32_t square) {
    Incidence *graph = &reducer->graph;
    IndexSpan blocks = incidence_blocks_under(graph, square);
    uint32_t first = least_degree_among(&graph->blocks, blocks);
    IndexSpan others = incidence_squares_over(graph, first);
    IndexList *rivals = &reducer->scratch;
    rivals->count = 0;
    for (uint32_t i = 0; i < others.count; i++)
        if (others.items[i] != square &&
            side_degree(&graph->squares, others.items[i]) >= blocks.count)
            array_push(rivals, others.items[i]);
    for (uint32_t i = blocks.count; rivals->count && i-- > 0;) {
        if (blocks.items[i] == first)
            continue;
        mark_squares(reducer, incidence_squares_over(graph, blocks.items[i]));
        size_t kept = 0;
        for (size_t k = 0; k < rivals->count; k++)
            if (reducer->marks[rivals->items[k]] == reducer->stamp)
                rivals->items[kept++] = rivals->items[k];
        rivals->count = kept;
    }
    return rivals->count ? rivals->items[0] : NO_INDEX;
}

static IndexSpan record_all_but(Lists *lists, IndexSpan span, uint32_t left_out) {
    for (uint32_t i = 0; i < span.count; i++)
        if (span.items[i] != left_out)
            array_push(&lists->members, span.items[i]);
    lists_close(lists);
    return lists_at(lists, lists_count(lists) - 1);
}

/* Of the two folds that `square` may allow, the one whose partner has fewer blocks to hand on. Its
 * partner is NO_INDEX if there is none. */
static Step plan_fold(Incidence *graph, uint32_t square) {
    IndexSpan blocks = incidence_blocks_under(graph, square);
    Step best = {.partner = NO_INDEX};
    for (uint32_t i = 0; i < 2; i++) {
        IndexSpan pair = incidence_squares_over(graph, blocks.items[i]);
        if (pair.count != 2)
            continue;
        uint32_t partner = pair.items[pair.items[0] == square];
        if (best.partner == NO_INDEX ||
            side_degree(&graph->squares, partner) < side_degree(&graph->squares, best.partner))
            best = (Step){square, blocks.items[i], partner, blocks.items[1 - i]};
    }
    return best;
}

/* A fold must not enlarge the system. And if the partner shared a block with an heir, that block
 * could become a witness that leaves no room for the witness of the fold. */
static bool is_good_fold(Reducer *reducer, Step fold) {
    Incidence *graph = &reducer->graph;
    IndexSpan far = incidence_squares_over(graph, fold.far_block);
    IndexSpan blocks = incidence_blocks_under(graph, fold.partner);
    size_t heirs = far.count - 1, inherited = blocks.count - 1;
    if (!heirs || heirs * inherited > heirs + inherited + 3)
        return false;
    mark_squares(reducer, far);
    for (uint32_t i = 0; i < blocks.count; i++)
        if (blocks.items[i] != fold.block &&
            has_marked(reducer, incidence_squares_over(graph, blocks.items[i]), 1))
            return false;
    return true;
}

static void apply_fold(Reducer *reducer, Step fold) {
    Incidence *graph = &reducer->graph;
    Reduced *reduced = reducer->reduced;
    assert(side_degree(&graph->squares, fold.square) == 2);
    assert(side_degree(&graph->blocks, fold.block) == 2 && fold.block != fold.far_block);
    IndexSpan heirs =
        record_all_but(&reduced->heirs, incidence_squares_over(graph, fold.far_block), fold.square);
    IndexSpan inherited = record_all_but(&reduced->inherited,
                                         incidence_blocks_under(graph, fold.partner), fold.block);
    for (uint32_t i = 0; i < inherited.count; i++) {
        for (uint32_t k = 0; k < heirs.count; k++)
            incidence_join(graph, inherited.items[i], heirs.items[k]);
        IndexSpan squares = incidence_squares_over(graph, inherited.items[i]);
        for (uint32_t k = 0; k < squares.count; k++)
            side_enqueue(&graph->squares, squares.items[k]);
    }
    incidence_remove_block(graph, fold.block);
    incidence_remove_block(graph, fold.far_block);
    incidence_remove_square(graph, fold.partner);
    array_push(&reduced->steps, fold);
    derive(reducer, (DerivedStep){fold.square, NO_INDEX, fold.block, fold.far_block});
    reduced->uses[RULE_FOLD]++;
}

static void examine_block(Reducer *reducer, uint32_t block) {
    if (side_degree(&reducer->graph.blocks, block) == 1 && may_use(reducer, RULE_FORCED))
        take_forced_square(reducer, block);
    else if (may_use(reducer, RULE_DOMINATED_BLOCK))
        drop_blocks_dominated_by(reducer, block);
}

static void examine_square(Reducer *reducer, uint32_t square) {
    uint32_t dominator =
        may_use(reducer, RULE_DOMINATED_SQUARE) ? find_dominator(reducer, square) : NO_INDEX;
    if (dominator != NO_INDEX) {
        derive(reducer, (DerivedStep){.square = square, .dominator = dominator});
        incidence_remove_square(&reducer->graph, square);
        reducer->reduced->uses[RULE_DOMINATED_SQUARE]++;
    } else if (side_degree(&reducer->graph.squares, square) == 2 && may_use(reducer, RULE_FOLD)) {
        Step fold = plan_fold(&reducer->graph, square);
        if (fold.partner != NO_INDEX && is_good_fold(reducer, fold))
            apply_fold(reducer, fold);
    }
}

/* Examines every node, and then each whose neighbours change. Small blocks come first, since they
 * remove the most. Returns false if stopped. */
static bool run_round(Reducer *reducer, const Monitor *monitor) {
    Incidence *graph = &reducer->graph;
    for (uint32_t degree = 1; degree <= 3; degree++)
        for (uint32_t block = 0; block < graph->blocks.count; block++)
            if (degree == 3 || side_degree(&graph->blocks, block) == degree)
                side_enqueue(&graph->blocks, block);
    for (uint32_t square = 0; square < graph->squares.count; square++)
        side_enqueue(&graph->squares, square);
    bool is_turn_of_squares = false;
    for (size_t work = 1; work % POLL_INTERVAL || !monitor_stopped(monitor); work++) {
        uint32_t square = is_turn_of_squares ? side_dequeue(&graph->squares) : NO_INDEX;
        uint32_t block = square == NO_INDEX ? side_dequeue(&graph->blocks) : NO_INDEX;
        if (square == NO_INDEX && block == NO_INDEX)
            square = side_dequeue(&graph->squares);
        if (block != NO_INDEX)
            examine_block(reducer, block);
        else if (square != NO_INDEX)
            examine_square(reducer, square);
        else
            return true;
        is_turn_of_squares = reducer->takes_turns && square != NO_INDEX;
    }
    return false;
}

static Subsystem remaining_system(Incidence *graph) {
    Subsystem kernel = {0};
    SCRATCH uint32_t *numbers = indices_unset(graph->squares.count);
    for (uint32_t block = 0; block < graph->blocks.count; block++)
        if (side_degree(&graph->blocks, block))
            subsystem_add_block(&kernel, block, incidence_squares_over(graph, block), numbers);
    return kernel;
}

Reduced rules_apply(const SetSystem *system, unsigned rules, const Monitor *monitor,
                    Derivation *derivation) {
    Reduced reduced = {.square_count = system->square_count,
                       .block_count = set_system_block_count(system)};
    Reducer reducer = {.graph = incidence_create(system),
                       .reduced = &reduced,
                       .derivation = derivation,
                       .rules = rules,
                       .takes_turns = set_system_is_wide(system)};
    array_reserve(&reduced.steps, system->square_count);
    reducer.marks = memory_alloc(system->square_count, sizeof *reducer.marks);
    for (int round = 0; round < ROUND_LIMIT; round++) {
        size_t folds = reduced.uses[RULE_FOLD];
        if (!run_round(&reducer, monitor) || reduced.uses[RULE_FOLD] == folds)
            break;
    }
    reduced.kernel = remaining_system(&reducer.graph);
    incidence_free(&reducer.graph);
    memory_free(reducer.marks);
    array_free(&reducer.scratch);
    return reduced;
}

HittingSet reduced_lift(const Reduced *reduced, const HittingSet *kernel_answer) {
    HittingSet answer = {.lower_bound = reduced->steps.count};
    hitting_set_add_part(&answer, &reduced->kernel, kernel_answer);
    array_reserve(&answer.squares, answer.squares.count + reduced->steps.count);
    array_reserve(&answer.witnesses, answer.witnesses.count + reduced->steps.count);
    SCRATCH bool *is_chosen = indices_as_flags(&answer.squares, reduced->square_count);
    SCRATCH bool *is_witness = indices_as_flags(&answer.witnesses, reduced->block_count);
    size_t fold = reduced->uses[RULE_FOLD];
    for (size_t i = reduced->steps.count; i-- > 0;) {
        Step step = reduced->steps.items[i];
        uint32_t square = step.square, witness = step.block;
        if (step.partner != NO_INDEX) {
            fold--;
            if (any_is_set(is_chosen, lists_at(&reduced->heirs, fold)))
                square = step.partner;
            if (any_is_set(is_witness, lists_at(&reduced->inherited, fold)))
                witness = step.far_block;
        }
        assert(!is_chosen[square] && !is_witness[witness]); /* so each count grows by one */
        is_chosen[square] = is_witness[witness] = true;
        array_push(&answer.squares, square);
        array_push(&answer.witnesses, witness);
    }
    return answer;
}

void reduced_free(Reduced *reduced) {
    subsystem_free(&reduced->kernel);
    array_free(&reduced->steps);
    lists_free(&reduced->heirs);
    lists_free(&reduced->inherited);
}
