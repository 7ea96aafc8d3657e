#include "solver/exchange/model.h"

static void reduce(ExchangeModel *model, const Monitor *monitor) {
    model->reduced = rules_apply(&model->system, ALL_RULES, monitor, NULL);
    model->offset = model->reduced.steps.count;
    set_system_free(&model->system);
    SWAP(model->system, model->reduced.kernel.system);
    model->is_stand_in = model->system.square_count == 0 && model->offset > 0;
    if (model->is_stand_in) {
        lists_add(&model->system.blocks, (IndexSpan){(const uint32_t[]){0}, 1});
        model->system.square_count = 1;
        model->offset--;
    }
}

bool exchange_model_build(const Polygon *polygon, const SolveOptions *options, ModelScope scope,
                          ExchangeModel *model, Error *error) {
    *model = (ExchangeModel){0};
    LatticeModel lattice;
    if (!lattice_model_build(polygon, options, &lattice, error))
        return false;
    *model = (ExchangeModel){.scope = scope, .system = lattice.system, .squares = lattice.squares};
    array_free(&lattice.blocks);
    if (scope == SCOPE_WHOLE)
        return true;
    reduce(model, options->monitor);
    if (monitor_allows(options->monitor, error))
        return true;
    exchange_model_free(model);
    return false;
}

static bool hits_every_block(const SetSystem *system, const IndexList *chosen, Error *error) {
    SCRATCH bool *is_chosen = indices_as_flags(chosen, system->square_count);
    for (uint32_t block = 0; block < set_system_block_count(system); block++)
        if (!any_is_set(is_chosen, set_system_squares_over(system, block)))
            return error_set(error, STATUS_CHECK_FAILED,
                             "constraint %u of the reduced model has no chosen square", block + 1);
    return true;
}

bool exchange_model_lift(const ExchangeModel *model, const IndexList *chosen, Cover *cover,
                         Error *error) {
    *cover = (Cover){0};
    SCOPED(hitting_set_free) HittingSet whole = {0};
    if (model->scope == SCOPE_REDUCED) {
        if (!hits_every_block(&model->system, chosen, error))
            return false;
        HittingSet in_kernel = {.squares = model->is_stand_in ? (IndexList){0} : *chosen};
        whole = reduced_lift(&model->reduced, &in_kernel);
        chosen = &whole.squares;
    }
    for (size_t i = 0; i < chosen->count; i++)
        cover_add_square(cover, model->squares.items[chosen->items[i]]);
    return true;
}

void exchange_model_free(ExchangeModel *model) {
    set_system_free(&model->system);
    array_free(&model->squares);
    reduced_free(&model->reduced);
    *model = (ExchangeModel){0};
}
