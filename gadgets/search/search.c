#include "gadgets/search/search.h"

#include "gadgets/search/pass.h"

typedef struct {
    const SearchRequest *request;
    const Monitor *monitor;
    Exclusion reach; /* what a pass excludes if it finds nothing */
    SearchResult *result;
    int found_cost;
    Error *error;
} Search;

/* Without witnesses the covers' sizes are tied only by counters, which PicoSAT handles several
 * times faster for one cost at a time. No minimum cover has more squares than the box has blocks.
 */
static bool run_cost_by_cost(const Search *search, SearchRequest request, Pass *pass) {
    int most = request.most_cost == SEARCH_ANY ? request.width * request.height : request.most_cost;
    size_t proposals = 0;
    *pass = (Pass){.answer = SAT_UNSATISFIABLE};
    for (; request.least_cost <= most && pass->answer == SAT_UNSATISFIABLE; request.least_cost++) {
        request.most_cost = request.least_cost;
        if (!pass_run(&request, false, search->monitor, pass, search->error))
            return false;
        proposals += pass->proposals;
    }
    pass->proposals = proposals;
    return true;
}

/* Runs one pass. It keeps a find, or sets `*excluded` if there is none, or notes the stop. */
static bool look_for(Search *search, const SearchRequest *request, Exclusion *excluded) {
    SearchResult *result = search->result;
    Pass pass;
    bool ok = search->reach == EXCLUDED_WITNESSED
                  ? pass_run(request, true, search->monitor, &pass, search->error)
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

/* A better find keeps what was excluded, since all that beats it also beats the one before. */
static bool minimise(Search *search) {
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

static bool search_within_reach(Search *search) {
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
    Search search = {request, monitor, EXCLUDED_WITNESSED, result, 0, error};
    bool ok = search_within_reach(&search);
    bool is_settled = result->gadget.picture && !request->minimise;
    if (ok && !is_settled && !result->was_stopped && !request->witnessed_only) {
        monitor_note(monitor, NOTE_INFO,
                     "no %sgadget has witnesses; trying all others, which is slow beyond 6x6 "
                     "(--witnessed leaves this out)",
                     result->gadget.picture ? "smaller " : "");
        search.reach = EXCLUDED_ALL;
        ok = search_within_reach(&search);
    }
    if (!ok)
        gadget_free(&result->gadget);
    return ok;
}
