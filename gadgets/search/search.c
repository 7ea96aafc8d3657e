#include "gadgets/search/search.h"

#include "gadgets/body.h"
#include "gadgets/search/table_clauses.h"

static bool has_wanted_table(const SearchRequest *request, const Table *table) {
    unsigned all_on = table_all_on(request->port_count);
    int cost = table_cost(table, all_on);
    for (unsigned state = 0; state < all_on; state++)
        if (table_cost(table, state) != cost + request->extra[state])
            return false;
    return cost >= request->least_cost &&
           (request->most_cost == SEARCH_ANY || cost <= request->most_cost);
}

/* The table decides: the solver's model is only a proposal. It is kept, or it is ruled out. */
static bool judge_proposal(const TableClauses *clauses, SearchPass *pass, Error *error) {
    Gadget *gadget = &pass->gadget;
    SCRATCH char *picture = body_clauses_picture(clauses->body);
    SCOPED(input_free) Input input = input_from_string("found", picture);
    SCOPED(table_free) Table table = {0};
    if (!gadget_parse(&input, gadget, error) || !table_compute(gadget, &table, error))
        return false;
    bool is_wanted = has_wanted_table(clauses->body->request, &table);
    if (!is_wanted) {
        table_clauses_rule_out_trades(clauses, gadget, &table);
        body_clauses_exclude(clauses->body, gadget);
    }
    pass->cost = table_cost(&table, table_all_on(gadget->port_count));
    if (!body_clauses_split_off(clauses->body, gadget) && is_wanted)
        return body_check(gadget, error);
    gadget_free(gadget);
    return true;
}

bool search_pass(const SearchRequest *request, bool witnessed, const Monitor *monitor,
                 SearchPass *pass, Error *error) {
    *pass = (SearchPass){.answer = SAT_SATISFIABLE};
    const char *kind = witnessed ? "with witnesses" : "without witnesses";
    SatEngine *solver = circuit_create(monitor, request->seed);
    BodyClauses *body = body_clauses_create(request, solver, monitor);
    TableClauses clauses = table_clauses_create(body, witnessed);
    monitor_note(monitor, NOTE_DETAIL, "pass %s: %d variables, %zu clauses", kind,
                 solver->variable_count, solver->clause_count);
    bool ok = true;
    while (ok && pass->answer == SAT_SATISFIABLE && !pass->gadget.picture) {
        monitor_note(monitor, NOTE_PROGRESS, "pass %s: %zu shapes tried", kind, pass->proposals);
        pass->answer =
            monitor_stopped(monitor) ? SAT_UNKNOWN : engine_solve(solver, NULL, 0, NO_BUDGET);
        if (pass->answer == SAT_SATISFIABLE) {
            pass->proposals++;
            ok = judge_proposal(&clauses, pass, error);
        }
    }
    table_clauses_free(&clauses);
    body_clauses_free(body);
    engine_free(solver);
    if (!ok)
        gadget_free(&pass->gadget);
    return ok;
}

typedef struct {
    const SearchRequest *request;
    const Monitor *monitor;
    Exclusion reach; /* what a pass excludes if it finds nothing */
    SearchResult *result;
    int found_cost;
    Error *error;
} GadgetSearch;

/* Without witnesses, only counters tie the covers' sizes together, and PicoSAT handles those
 * several times faster for one cost at a time. No cost is above the area of the box. */
static bool run_cost_by_cost(const GadgetSearch *search, SearchRequest request, SearchPass *pass) {
    int most = request.most_cost == SEARCH_ANY ? request.width * request.height : request.most_cost;
    size_t proposals = 0;
    *pass = (SearchPass){.answer = SAT_UNSATISFIABLE};
    for (; request.least_cost <= most && pass->answer == SAT_UNSATISFIABLE; request.least_cost++) {
        request.most_cost = request.least_cost;
        if (!search_pass(&request, false, search->monitor, pass, search->error))
            return false;
        proposals += pass->proposals;
    }
    pass->proposals = proposals;
    return true;
}

/* Runs one pass. It keeps a find, or sets `*excluded` if there is none, or notes the stop. */
static bool look_for(GadgetSearch *search, const SearchRequest *request, Exclusion *excluded) {
    SearchResult *result = search->result;
    SearchPass pass;
    bool ok = search->reach == EXCLUDED_WITNESSED
                  ? search_pass(request, true, search->monitor, &pass, search->error)
                  : run_cost_by_cost(search, *request, &pass);
    if (!ok)
        return false;
    result->proposals += pass.proposals;
    result->was_stopped = pass.answer == SAT_UNKNOWN;
    if (pass.answer == SAT_UNSATISFIABLE)
        *excluded = search->reach;
    if (pass.answer == SAT_SATISFIABLE) {
        gadget_free(&result->gadget);
        result->gadget = pass.gadget;
        search->found_cost = pass.cost;
        monitor_note(search->monitor, NOTE_DETAIL, "found %d blocks that cost %d with all ports on",
                     (int)gadget_block_count(&pass.gadget), pass.cost);
    }
    return true;
}

/* Lowers the cost, and then the number of blocks. What was excluded stays so after a better find,
 * because any gadget that beats the new find also beats the old one. */
static bool minimise(GadgetSearch *search) {
    SearchResult *result = search->result;
    SearchRequest better = *search->request;
    while (!result->was_stopped && result->cheaper < search->reach) {
        better.most_cost = search->found_cost - 1;
        if (better.most_cost < better.least_cost)
            result->cheaper = search->reach;
        else if (!look_for(search, &better, &result->cheaper))
            return false;
    }
    better.least_cost = better.most_cost = search->found_cost;
    while (!result->was_stopped && result->smaller < search->reach) {
        better.most_blocks = (int)gadget_block_count(&result->gadget) - 1;
        if (!look_for(search, &better, &result->smaller))
            return false;
    }
    return true;
}

static bool search_within_reach(GadgetSearch *search) {
    SearchResult *result = search->result;
    if (!result->gadget.picture) {
        if (!look_for(search, search->request, &result->any))
            return false;
        result->cheaper = result->smaller = result->any;
    }
    return !result->gadget.picture || !search->request->minimise || minimise(search);
}

bool search_gadget(const SearchRequest *request, const Monitor *monitor, SearchResult *result,
                   Error *error) {
    *result = (SearchResult){0};
    GadgetSearch search = {request, monitor, EXCLUDED_WITNESSED, result, 0, error};
    if (!search_within_reach(&search))
        return false;
    bool is_settled = result->gadget.picture && !request->minimise;
    if (is_settled || result->was_stopped || request->witnessed_only)
        return true;
    monitor_note(monitor, NOTE_INFO,
                 "no %sgadget has witnesses; trying all others, which is slow beyond 6x6 "
                 "(--witnessed leaves this out)",
                 result->gadget.picture ? "smaller " : "");
    search.reach = EXCLUDED_ALL;
    return search_within_reach(&search);
}

void search_result_free(SearchResult *result) {
    gadget_free(&result->gadget);
}
