#include "gadgets/search/search.h"

#include "gadgets/search/improvements.h"
#include "gadgets/shape.h"

typedef struct {
    SearchRequest request; /* tightened after each find, when minimising */
    const Monitor *monitor;
    SearchResult *result;
    int found_cost;
    bool has_new_find;
    Error *error;
} Search;

static bool has_wanted_table(const SearchRequest *request, const Table *table) {
    unsigned all_on = table_all_on(request->port_count);
    int cost = table_cost(table, all_on);
    for (unsigned state = 0; state < all_on; state++)
        if (table_cost(table, state) != cost + request->extra[state])
            return false;
    return cost >= request->least_cost &&
           (request->most_cost == SEARCH_ANY || cost <= request->most_cost);
}

static bool read_proposal(const ShapeModel *shape, Gadget *gadget, Error *error) {
    char *picture = shape_model_picture(shape);
    Input input = input_from_string("found", picture);
    bool is_read = gadget_parse(&input, gadget, error);
    input_free(&input);
    memory_free(picture);
    return is_read;
}

static void keep_find(Search *search, Gadget *gadget, const Table *table) {
    search->found_cost = table_cost(table, table_all_on(gadget->port_count));
    search->has_new_find = true;
    monitor_note(search->monitor, NOTE_DETAIL, "found %d blocks that cost %d with all ports on",
                 (int)gadget_block_count(gadget), search->found_cost);
    gadget_free(&search->result->gadget);
    search->result->gadget = *gadget;
    *gadget = (Gadget){0};
}

/* The table decides: the solver's model is only a proposal. It is kept, or it is ruled out. */
static bool judge_proposal(Search *search, const TableModel *model) {
    Gadget gadget;
    Table table = {0};
    bool ok = read_proposal(model->shape, &gadget, search->error) &&
              table_compute(&gadget, &table, search->error);
    bool is_wanted = ok && has_wanted_table(&search->request, &table);
    if (ok && !is_wanted) {
        improvements_rule_out(model, &gadget, &table);
        shape_model_exclude(model->shape, &gadget);
    }
    if (ok && !shape_model_split_off(model->shape, &gadget) && is_wanted) {
        ok = shape_check(&gadget, search->error);
        keep_find(search, &gadget, &table);
    }
    table_free(&table);
    gadget_free(&gadget);
    return ok;
}

/* Ends with a find, with the proof that this pass has none, or when the monitor stops it. */
static bool run_pass(Search *search, bool with_witnesses) {
    SearchResult *result = search->result;
    PicoSAT *solver = circuit_create(search->monitor, search->request.seed);
    ShapeModel *shape = shape_model_create(&search->request, solver);
    TableModel model = table_model_create(shape, with_witnesses);
    monitor_note(search->monitor, NOTE_DETAIL, "pass %s witnesses: %d variables, %d clauses",
                 with_witnesses ? "with" : "without", picosat_variables(solver),
                 picosat_added_original_clauses(solver));
    bool ok = true;
    SatAnswer answer = SAT_SATISFIABLE;
    while (ok && answer == SAT_SATISFIABLE && !search->has_new_find) {
        monitor_note(search->monitor, NOTE_PROGRESS, "searching %s witnesses, %zu shapes tried",
                     with_witnesses ? "with" : "without", result->proposals);
        answer = monitor_stopped(search->monitor) ? SAT_UNKNOWN : sat_run(solver, -1);
        result->proposals += answer == SAT_SATISFIABLE;
        ok = answer != SAT_SATISFIABLE || judge_proposal(search, &model);
    }
    result->was_stopped = answer == SAT_UNKNOWN;
    if (answer == SAT_UNSATISFIABLE)
        result->excluded = with_witnesses ? EXCLUDED_WITNESSED : EXCLUDED_ALL;
    table_model_free(&model);
    shape_model_free(shape);
    picosat_reset(solver);
    return ok;
}

static bool find_one(Search *search) {
    search->has_new_find = false;
    search->result->excluded = EXCLUDED_NOTHING;
    if (!run_pass(search, true))
        return false;
    bool is_open = search->result->excluded == EXCLUDED_WITNESSED;
    return !is_open || search->request.witnessed_only || run_pass(search, false);
}

/* What was excluded of the cheaper gadgets is at least what is then excluded of the smaller. */
static bool minimise(Search *search) {
    SearchRequest *request = &search->request;
    while (search->has_new_find && search->found_cost > request->least_cost) {
        request->most_cost = search->found_cost - 1;
        if (!find_one(search))
            return false;
    }
    if (search->result->was_stopped) {
        search->result->excluded = EXCLUDED_NOTHING;
        return true;
    }
    request->least_cost = request->most_cost = search->found_cost;
    do {
        request->most_blocks = (int)gadget_block_count(&search->result->gadget) - 1;
        if (!find_one(search))
            return false;
    } while (search->has_new_find);
    return true;
}

bool search_gadget(const SearchRequest *request, const Monitor *monitor, SearchResult *result,
                   Error *error) {
    *result = (SearchResult){0};
    Search search = {.request = *request, .monitor = monitor, .result = result, .error = error};
    if (find_one(&search) && (!search.has_new_find || !request->minimise || minimise(&search)))
        return true;
    gadget_free(&result->gadget);
    return false;
}
