#include "sat/sat.h"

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

PicoSAT *sat_create(const Monitor *monitor) {
    PicoSAT *solver = picosat_minit(NULL, take, retake, give_back);
    picosat_set_interrupt(solver, (void *)monitor, is_stopped);
    return solver;
}

SatAnswer sat_run(PicoSAT *solver, int decision_limit) {
    int answer = picosat_sat(solver, decision_limit);
    if (answer == PICOSAT_UNKNOWN)
        return SAT_UNKNOWN;
    return answer == PICOSAT_SATISFIABLE ? SAT_SATISFIABLE : SAT_UNSATISFIABLE;
}

SatAnswer sat_solve(const Formula *formula, const Monitor *monitor, bool *assignment) {
    PicoSAT *solver = sat_create(monitor);
    picosat_adjust(solver, formula->variable_count);
    for (size_t clause = 0; clause < formula->clauses.count; clause++) {
        const int *literals = formula_clause(formula, clause);
        for (size_t i = 0; i < formula->clauses.items[clause].count; i++)
            picosat_add(solver, literals[i]);
        picosat_add(solver, 0);
    }
    SatAnswer answer = sat_run(solver, -1);
    if (answer == SAT_SATISFIABLE && assignment)
        for (int variable = 1; variable <= formula->variable_count; variable++)
            assignment[variable] = picosat_deref(solver, variable) > 0;
    picosat_reset(solver);
    return answer;
}
