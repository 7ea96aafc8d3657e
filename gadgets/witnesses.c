/* The witnesses of a table. If there are as many of them as a minimum cover has squares, then each
 * square holds one, and no other square covers it. So PicoSAT chooses among those few blocks. */
#include "gadgets/body.h"
#include "gadgets/table.h"
#include "sat/engine.h"

/* Candidate i is variable i + 1. */
typedef struct {
    uint32_t block; /* in the model */
    uint32_t owner; /* the one square of the cover that holds it */
} Candidate;

typedef ARRAY(Candidate) CandidateList;

static uint32_t only_square_over(const Gadget *gadget, const Cover *cover, unsigned state,
                                 Point block) {
    if (state_link_over(gadget, state, block) != NO_INDEX)
        return NO_INDEX;
    uint32_t owner = NO_INDEX;
    for (uint32_t i = 0; i < cover->packs.count; i++) {
        if (!rect_holds_block(recpack_rect(cover->packs.items[i]), block))
            continue;
        if (owner != NO_INDEX)
            return NO_INDEX;
        owner = i;
    }
    return owner;
}

/* A simplicial block, which lies in only one maximal square, is the best witness that its square
 * can have. It is then the square's only candidate. */
static CandidateList list_candidates(const Gadget *gadget, const Cover *cover, unsigned state,
                                     const LatticeModel *model) {
    CandidateList candidates = {0};
    SCRATCH uint32_t *simplicial = indices_unset(cover->packs.count);
    for (uint32_t block = 0; block < model->blocks.count; block++) {
        uint32_t owner = only_square_over(gadget, cover, state, model->blocks.items[block]);
        if (owner == NO_INDEX || simplicial[owner] != NO_INDEX)
            continue;
        array_push(&candidates, (Candidate){block, owner});
        if (set_system_squares_over(&model->system, block).count == 1)
            simplicial[owner] = block;
    }
    size_t kept = 0;
    for (size_t i = 0; i < candidates.count; i++) {
        Candidate candidate = candidates.items[i];
        uint32_t best = simplicial[candidate.owner];
        if (best == NO_INDEX || best == candidate.block)
            candidates.items[kept++] = candidate;
    }
    candidates.count = kept;
    return candidates;
}

static bool share_a_square(const LatticeModel *model, uint32_t first, uint32_t second) {
    const SetSystem *system = &model->system;
    for (uint32_t i = 0; i < set_system_squares_over(system, first).count; i++) {
        Square square = model->squares.items[set_system_squares_over(system, first).items[i]];
        if (rect_holds_block(square_rect(square), model->blocks.items[second]))
            return true;
    }
    return false;
}

static PointList choose_one_each(const LatticeModel *model, const CandidateList *candidates,
                                 size_t square_count) {
    const Candidate *items = candidates->items;
    int count = (int)candidates->count;
    SatEngine *solver = engine_create((EngineOptions){.variable_count = count});
    for (uint32_t square = 0; square < square_count; square++) {
        for (int i = 0; i < count; i++)
            if (items[i].owner == square)
                engine_add_literal(solver, i + 1);
        engine_add_literal(solver, 0);
    }
    for (int i = 0; i < count; i++)
        for (int k = 0; k < i; k++)
            if (items[i].owner != items[k].owner &&
                share_a_square(model, items[i].block, items[k].block))
                engine_add_clause(solver, (int[]){-i - 1, -k - 1}, 2);
    PointList witnesses = {0};
    if (engine_solve(solver, NULL, 0, NO_BUDGET) == SAT_SATISFIABLE) {
        array_reserve(&witnesses, square_count);
        witnesses.count = square_count;
        for (int i = 0; i < count; i++)
            if (engine_is_true(solver, i + 1))
                witnesses.items[items[i].owner] = model->blocks.items[items[i].block];
    }
    engine_free(solver);
    return witnesses;
}

bool table_find_witnesses(const Gadget *gadget, const Table *table, unsigned state,
                          PointList *witnesses, Error *error) {
    *witnesses = (PointList){0};
    SCOPED(lattice_model_free) LatticeModel model = {0};
    if (!body_model(gadget, &model, error))
        return false;
    const Cover *cover = &table->covers[state];
    SCRATCH CandidateList candidates = list_candidates(gadget, cover, state, &model);
    *witnesses = choose_one_each(&model, &candidates, cover->packs.count);
    for (uint32_t i = 0; i < witnesses->count; i++)
        assert(only_square_over(gadget, cover, state, witnesses->items[i]) == i);
    return true;
}
