#include "solver/hitting/search.h"

#include <string.h>

enum { WORK_PER_REPORT = 1000000, LOCAL_SEARCH_TURN = 2000000 };

/* What tables may take: some 10 s, and half a gigabyte. */
#define TABLE_ENTRY_LIMIT (UINT64_C(1) << 32)
#define TABLE_MEMORY_LIMIT (UINT64_C(1) << 29)
enum { TABLE_ENTRIES_PER_PROPAGATION = 128 };

/* If min-fill is wider than this, no other order is likely to be narrow enough. */
enum { HOPELESS_WIDTH = 50 };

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

static void search_spend(ComponentSearch *search, uint64_t work) {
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

/* A log needs the variables' own numbers. Otherwise the engine is spared those without clauses. */
static int *load_cnf(SatEngine *engine, const Cnf *cnf, bool keeps_numbers) {
    int *numbers = memory_alloc(cnf->variable_count, sizeof *numbers);
    for (size_t i = 0; i < cnf->clauses.members.count; i++)
        numbers[literal_variable(cnf->clauses.members.items[i])] = 1;
    for (uint32_t variable = 0; variable < cnf->variable_count; variable++)
        if (numbers[variable] || keeps_numbers)
            numbers[variable] *= engine_add_variable(engine);
    for (uint32_t c = 0; c < lists_count(&cnf->clauses); c++) {
        IndexSpan clause = lists_at(&cnf->clauses, c);
        for (uint32_t i = 0; i < clause.count; i++) {
            int number = numbers[literal_variable(clause.items[i])];
            engine_add_literal(engine, literal_is_negated(clause.items[i]) ? -number : number);
        }
        engine_add_literal(engine, 0);
    }
    return numbers;
}

SatAnswer search_solve_cnf(ComponentSearch *search, const Cnf *cnf, EngineOptions options,
                           uint64_t budget, bool *values, uint64_t *work) {
    options.is_one_shot = true;
    SatEngine *engine = search_create_engine(search, options);
    SCRATCH int *numbers = load_cnf(engine, cnf, options.log != NULL);
    SatAnswer answer = search_run_solver(search, engine, NULL, budget);
    for (uint32_t i = 0; answer == SAT_SATISFIABLE && i < cnf->variable_count; i++)
        values[i] = numbers[i] && engine_is_true(engine, numbers[i]);
    *work += engine_work(engine);
    engine_free(engine);
    return answer;
}

bool search_plan_tables(const ComponentSearch *search, const Cnf *cnf, Decomposition *bags,
                        uint64_t *work) {
    if (!search_is_open(search))
        return false;
    const Monitor *monitor = search->effort->options->monitor;
    Elimination order = elimination_find(cnf, HOPELESS_WIDTH, monitor);
    bool is_narrow = order.width <= DECOMPOSITION_WIDTH_LIMIT && order.entries <= TABLE_ENTRY_LIMIT;
    *bags = is_narrow ? decomposition_create(cnf, &order) : (Decomposition){0};
    *work = order.entries / TABLE_ENTRIES_PER_PROPAGATION;
    lists_free(&order.bags);
    if (is_narrow && tables_memory(bags) <= TABLE_MEMORY_LIMIT) {
        monitor_note(monitor, NOTE_DETAIL, "tables: width %u, with %s entries", order.width,
                     count_text(order.entries).text);
        return true;
    }
    decomposition_free(bags);
    return false;
}

void search_offer_cover(ComponentSearch *search, IndexList cover) {
    if (cover.count < search->answer->squares.count) {
        IndexList worse = search->answer->squares;
        search->answer->squares = cover;
        cover = worse;
    }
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
