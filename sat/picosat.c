/* PicoSAT as a backend, on our allocator. */
#include <limits.h>
#include <picosat.h>
#include <string.h>

#include "base/memory.h"
#include "sat/engine.h"

static void *take(void *state, size_t size) {
    (void)state;
    return memory_resize(NULL, size, 1);
}

static void *retake(void *state, void *block, size_t old_size, size_t size) {
    (void)state;
    (void)old_size;
    if (size)
        return memory_resize(block, size, 1);
    memory_free(block);
    return NULL;
}

static void give_back(void *state, void *block, size_t size) {
    (void)state;
    (void)size;
    memory_free(block);
}

static int is_stopped(void *monitor) {
    return monitor_stopped(monitor);
}

typedef struct {
    PicoSAT *picosat;
    TextBuffer *log; /* until its header is erased */
    size_t searched; /* the bytes of it that have none */
} Solver;

static PicoSAT *picosat_of(void *solver) {
    return ((Solver *)solver)->picosat;
}

static void *create(const EngineOptions *options) {
    PicoSAT *picosat = picosat_minit(NULL, take, retake, give_back);
    picosat_set_interrupt(picosat, (void *)options->monitor, is_stopped);
    picosat_set_seed(picosat, options->seed);
    if (options->prefers_false)
        picosat_set_global_default_phase(picosat, 0);
    if (options->log)
        picosat_set_incremental_rup_file(picosat, options->log->stream, INT_MAX, INT_MAX);
    picosat_adjust(picosat, options->variable_count);
    return memory_copy(&(Solver){picosat, options->log, 0}, 1, sizeof(Solver));
}

static void release(void *solver) {
    picosat_reset(picosat_of(solver));
    memory_free(solver);
}

static void add_variable(void *solver) {
    picosat_inc_max_var(picosat_of(solver));
}

static void add_literal(void *solver, int literal) {
    picosat_add(picosat_of(solver), literal);
}

static void assume(void *solver, int literal) {
    picosat_assume(picosat_of(solver), literal);
}

static uint64_t work(void *solver) {
    return picosat_propagations(picosat_of(solver));
}

/* PicoSAT prints a line that starts with '%' before its first lemma. */
static void erase_header(Solver *solver) {
    if (!solver->log)
        return;
    Input text = text_buffer_text(solver->log, NULL);
    const char *header = strchr(text.bytes + solver->searched, '%');
    solver->searched = text.size;
    if (!header)
        return;
    text_buffer_erase(solver->log, (size_t)(header - text.bytes),
                      (size_t)(strchr(header, '\n') + 1 - text.bytes));
    solver->log = NULL;
}

static int solve(void *solver, uint64_t budget) {
    picosat_set_propagation_limit(picosat_of(solver),
                                  budget == NO_BUDGET ? budget : work(solver) + budget);
    int answer = picosat_sat(picosat_of(solver), -1);
    erase_header(solver);
    return answer;
}

static bool is_true(void *solver, int literal) {
    return picosat_deref(picosat_of(solver), literal) > 0;
}

static bool has_failed(void *solver, int assumption) {
    return picosat_failed_assumption(picosat_of(solver), assumption) != 0;
}

const Backend picosat_backend = {create, release, add_variable, add_literal, assume,
                                 solve,  work,    is_true,      has_failed};
