/* Covers and witnesses of equal number. Each square of such a cover holds exactly one witness, and
 * each witness lies under exactly one of its squares. Given either, finding the other is a plain
 * SAT problem without any counting. */
#include "solver/hitting/search.h"

#include "base/random.h"
#include "solver/hitting/narrow/narrow.h"
#include "solver/hitting/tight_cnf.h"

/* Propagations that the search for witnesses may use, in all and per entry of the system. */
enum { WITNESS_BUDGET = 1000000, WITNESS_BUDGET_PER_ENTRY = 50 };

/* PicoSAT starts soonest, so it has this many propagations before anything else is tried. */
enum { FIRST_TRY_BUDGET = 100000, FIRST_TRY_BUDGET_PER_ENTRY = 2 };

/* A refutation is hard if it took HARD_WORK_PER_ENTRY propagations per entry. The search for a
 * cover with one more square may then take GUESSING_PATIENCE times as long. */
enum { HARD_WORK_PER_ENTRY = 5, GUESSING_PATIENCE = 40 };

/* More resolvents would make a proof of a gigabyte. */
enum { LEMMA_LIMIT = 4000000 };

/* What tables may take: some 10 s, and half a gigabyte. */
#define TABLE_ENTRY_LIMIT (UINT64_C(1) << 32)
#define TABLE_MEMORY_LIMIT (UINT64_C(1) << 29)
enum { TABLE_ENTRIES_PER_PROPAGATION = 128 };

/* If min-fill is wider than this, no other order is likely to be narrow enough. */
enum { HOPELESS_WIDTH = 50 };

typedef struct {
    ComponentSearch *search;
    TightCnf tight;
    TextBuffer *log;
    size_t log_start; /* where the lemmas of an attempt begin */
    bool *values;
    uint64_t work; /* of the engines */
} Question;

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

/* Puts the clauses to a new engine. A model fills the values, with false for a variable without
 * clauses. */
static SatAnswer solve_cnf(Question *question, EngineKind kind, uint64_t budget) {
    const Cnf *cnf = &question->tight.cnf;
    EngineOptions options = {.kind = kind, .log = question->log, .is_one_shot = true};
    SatEngine *engine = search_create_engine(question->search, options);
    SCRATCH int *numbers = load_cnf(engine, cnf, question->log != NULL);
    SatAnswer answer = search_run_solver(question->search, engine, NULL, budget);
    for (uint32_t i = 0; answer == SAT_SATISFIABLE && i < cnf->variable_count; i++)
        question->values[i] = numbers[i] && engine_is_true(engine, numbers[i]);
    question->work += engine_work(engine);
    engine_free(engine);
    return answer;
}

/* Whether the search is open and the CNF narrow enough for tables. If so, the caller frees `bags`,
 * and the tables will take about as long as `*work` propagations. */
static bool plan_tables(const ComponentSearch *search, const Cnf *cnf, Decomposition *bags,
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

static Question question_create(ComponentSearch *search, uint32_t extra, TextBuffer *log) {
    TightCnf tight = tight_cnf_create(search->system, &search->answer->witnesses, extra, log);
    return (Question){.search = search,
                      .tight = tight,
                      .log = log,
                      .log_start = search_log_size(log),
                      .values = memory_alloc(tight.cnf.variable_count, sizeof(bool))};
}

static void question_free(Question *question) {
    tight_cnf_free(&question->tight);
    memory_free(question->values);
}

static void offer_values(Question *question) {
    search_offer_cover(question->search, tight_cnf_cover(&question->tight, question->search->system,
                                                         question->values));
}

static void forget_attempt(Question *question) {
    if (question->log)
        text_buffer_erase(question->log, question->log_start, search_log_size(question->log));
}

static SatAnswer ask_engine(Question *question, EngineKind kind, uint64_t budget) {
    if (!search_is_open(question->search))
        return SAT_UNKNOWN;
    forget_attempt(question);
    SatAnswer answer = solve_cnf(question, kind, budget);
    if (answer == SAT_SATISFIABLE)
        offer_values(question);
    return answer;
}

/* Each false clause costs about one square, so even a refutation leaves a good cover. Returns
 * their number, or 0 if the search ended first. */
static size_t cover_by_tables(Question *question, const Decomposition *bags) {
    size_t false_count = 0;
    if (!search_is_open(question->search) ||
        !tables_minimise(bags, question->search->effort->options->monitor, question->values,
                         &false_count))
        return 0;
    offer_values(question);
    return false_count;
}

static bool refute_by_tables(Question *question, const Decomposition *bags) {
    if (!cover_by_tables(question, bags))
        return false;
    forget_attempt(question);
    return !question->log ||
           resolution_refute(bags, LEMMA_LIMIT, question->search->effort->options->monitor,
                             question->log);
}

static uint64_t first_try_budget(const ComponentSearch *search) {
    return FIRST_TRY_BUDGET + FIRST_TRY_BUDGET_PER_ENTRY * search->system->blocks.members.count;
}

static bool is_hard(const ComponentSearch *search, uint64_t refutation_work) {
    return refutation_work / HARD_WORK_PER_ENTRY >= search->system->blocks.members.count;
}

/* What the tables cost is known beforehand, so an engine has as long first. After a hard
 * refutation they are still the quickest way to a cover. */
static bool refute(Question *question) {
    ComponentSearch *search = question->search;
    SatAnswer answer = ask_engine(question, ENGINE_PICOSAT, first_try_budget(search));
    Decomposition bags;
    uint64_t table_work;
    if ((answer == SAT_UNKNOWN || is_hard(search, question->work)) &&
        plan_tables(search, &question->tight.cnf, &bags, &table_work)) {
        if (answer == SAT_UNKNOWN && table_work > question->work)
            answer = ask_engine(question, ENGINE_CADICAL, table_work);
        if (answer == SAT_UNKNOWN && refute_by_tables(question, &bags))
            answer = SAT_UNSATISFIABLE;
        else if (answer == SAT_UNSATISFIABLE && table_work / GUESSING_PATIENCE < question->work)
            cover_by_tables(question, &bags);
        decomposition_free(&bags);
    }
    if (answer == SAT_UNKNOWN)
        answer = ask_engine(question, ENGINE_CADICAL, NO_BUDGET);
    return answer == SAT_UNSATISFIABLE;
}

uint64_t tight_find_cover(ComponentSearch *search) {
    if (search->part && tight_cnf_is_too_large_to_log(search->system, &search->answer->witnesses))
        return 0;
    TextBuffer *log = search_open_log(search, "t\n");
    SCOPED(question_free) Question question = question_create(search, NO_INDEX, log);
    bool is_refuted = refute(&question);
    if (is_refuted)
        search_raise_bound(search, search->answer->witnesses.count + 1, METHOD_REFUTATION);
    lemma_print(log, NULL, 0);
    search_close_log(search, log, is_refuted ? search_log_size(log) : 0);
    /* The cores do not resolve choices away, so they would find even an easy refutation hard. */
    if (lists_count(&question.tight.choices.squares) > 0)
        return question.work + HARD_WORK_PER_ENTRY * search->system->blocks.members.count;
    return question.work;
}

void tight_guess_extra_square(ComponentSearch *search, uint64_t refutation_work) {
    if (!is_hard(search, refutation_work))
        return;
    EngineKind kind = refutation_work > first_try_budget(search) ? ENGINE_CADICAL : ENGINE_PICOSAT;
    Random random = {0};
    for (uint64_t work = 0; work / GUESSING_PATIENCE < refutation_work && search_is_open(search);) {
        uint32_t extra = (uint32_t)random_below(&random, search->system->square_count);
        SCOPED(question_free) Question question = question_create(search, extra, NULL);
        ask_engine(&question, kind, 2 * refutation_work);
        if (lists_count(&question.tight.choices.squares) > 0)
            search_spend(search, question.tight.choices.clauses.members.count);
        work += question.work + search->system->blocks.members.count;
    }
}

/* Variable v is block v. Only a block under exactly one chosen square can be a witness. */
static Cnf witness_cnf(const ComponentSearch *search) {
    const SetSystem *system = search->system;
    SCRATCH bool *is_chosen = indices_as_flags(&search->answer->squares, system->square_count);
    SCRATCH uint32_t *depths = memory_alloc(set_system_block_count(system), sizeof *depths);
    for (size_t i = 0; i < search->answer->squares.count; i++) {
        IndexSpan blocks = lists_at(search->contents, search->answer->squares.items[i]);
        for (uint32_t k = 0; k < blocks.count; k++)
            depths[blocks.items[k]]++;
    }
    Cnf cnf = {.variable_count = set_system_block_count(system)};
    SCRATCH IndexList group = {0};
    for (uint32_t square = 0; square < system->square_count; square++) {
        IndexSpan blocks = lists_at(search->contents, square);
        group.count = 0;
        for (uint32_t i = 0; i < blocks.count; i++)
            if (depths[blocks.items[i]] == 1)
                array_push(&group, blocks.items[i]);
        cnf_add_at_most_one(&cnf, (IndexSpan){group.items, (uint32_t)group.count}, false);
        if (!is_chosen[square])
            continue;
        for (size_t i = 0; i < group.count; i++)
            array_push(&cnf.clauses.members, literal_of(group.items[i], false));
        lists_close(&cnf.clauses);
    }
    return cnf;
}

void tight_find_witnesses(ComponentSearch *search) {
    const SetSystem *system = search->system;
    SCOPED(question_free) Question question = {.search = search, .tight.cnf = witness_cnf(search)};
    question.values = memory_alloc(question.tight.cnf.variable_count, sizeof *question.values);
    uint64_t budget = WITNESS_BUDGET + WITNESS_BUDGET_PER_ENTRY * system->blocks.members.count;
    if (solve_cnf(&question, ENGINE_AUTO, budget) != SAT_SATISFIABLE)
        return;
    search->answer->witnesses.count = search->answer->methods = 0;
    for (uint32_t block = 0; block < set_system_block_count(system); block++)
        if (question.values[block])
            array_push(&search->answer->witnesses, block);
}
