#include "solver/hitting/search.h"

#include <string.h>

enum { WORK_PER_REPORT = 1000000, LOCAL_SEARCH_TURN = 2000000 };

void effort_report(SearchEffort *effort, const HittingSet *component) {
    const SearchOptions *options = effort->options;
    Count bound = effort->other_bound + component->lower_bound;
    monitor_note(options->monitor, NOTE_PROGRESS, "searching: at least %s squares, at most %s",
                 count_text(bound).text,
                 count_text(effort->other_squares + component->squares.count).text);
    effort->work = 0;
    effort->is_over = effort->is_over || monitor_stopped(options->monitor) ||
                      patience_is_spent(options->patience, bound);
}

void search_locally(ComponentSearch *search, uint64_t work) {
    while (work > 0 && search_is_open(search)) {
        uint64_t turn = work < LOCAL_SEARCH_TURN ? work : LOCAL_SEARCH_TURN;
        local_search_improve(search->local, turn, search->answer);
        search->effort->is_over = monitor_stopped(search->effort->options->monitor);
        work -= turn;
    }
}

void search_spend(ComponentSearch *search, uint64_t work) {
    SearchEffort *effort = search->effort;
    effort->work += work;
    effort->is_over |= monitor_stopped(effort->options->monitor);
    if (effort->work < WORK_PER_REPORT || effort->is_over)
        return;
    search_locally(search, LOCAL_SEARCH_TURN);
    effort_report(effort, search->answer);
}

SatEngine *search_create_engine(const ComponentSearch *search, EngineOptions options) {
    EngineKind chosen = search->effort->options->engine;
    if (chosen != ENGINE_AUTO || !engine_is_built(options.kind))
        options.kind = chosen;
    options.monitor = search->effort->options->monitor;
    return engine_create(options);
}

SatAnswer search_run_solver(ComponentSearch *search, SatEngine *engine, const IntList *assumptions,
                            uint64_t budget) {
    bool was_optimal = hitting_set_is_optimal(search->answer);
    for (uint64_t used = 0; used < budget && !search->effort->is_over &&
                            hitting_set_is_optimal(search->answer) == was_optimal;) {
        size_t count = assumptions ? assumptions->count : 0;
        uint64_t before = engine_work(engine), slice = WORK_PER_REPORT + 4 * count;
        SatAnswer answer = engine_solve(engine, count ? assumptions->items : NULL, count,
                                        budget - used < slice ? budget - used : slice);
        uint64_t work = engine_work(engine) - before + 1;
        used += work;
        search_spend(search, work);
        if (answer != SAT_UNKNOWN)
            return answer;
    }
    return SAT_UNKNOWN;
}

void search_offer_cover(ComponentSearch *search, IndexList cover) {
    if (cover.count < search->answer->squares.count)
        SWAP(search->answer->squares, cover);
    array_free(&cover);
}

void search_raise_bound(ComponentSearch *search, size_t bound, BoundMethod method) {
    if (bound <= search->answer->lower_bound)
        return;
    search->answer->lower_bound = bound;
    search->answer->methods = method;
}

TextBuffer *search_open_log(const ComponentSearch *search, const char *first_line) {
    TextBuffer *log = search->part ? text_buffer_open() : NULL;
    if (log)
        fputs(first_line, log->stream);
    return log;
}

size_t search_log_size(TextBuffer *log) {
    return log ? text_buffer_text(log, NULL).size : 0;
}

void search_close_log(ComponentSearch *search, TextBuffer *log, size_t size) {
    if (size) {
        CharList *arguments = &search->part->arguments;
        array_reserve(arguments, arguments->count + size);
        memcpy(arguments->items + arguments->count, text_buffer_text(log, NULL).bytes, size);
        arguments->count += size;
    }
    memory_free(log);
}
