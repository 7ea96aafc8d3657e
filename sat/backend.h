/* What engine.c needs of a SAT library. The functions mean what those of engine.h do. */
#ifndef SAT_BACKEND_H
#define SAT_BACKEND_H

#include "sat/engine.h"

/* The library's answers, as in IPASIR. */
enum { IPASIR_SATISFIABLE = 10, IPASIR_UNSATISFIABLE = 20 };

typedef struct {
    void *(*create)(const EngineOptions *options);
    void (*release)(void *solver);
    void (*add_variable)(void *solver);
    void (*add_literal)(void *solver, int literal);
    void (*assume)(void *solver, int literal);
    int (*solve)(void *solver, uint64_t budget);
    uint64_t (*work)(void *solver);
    bool (*is_true)(void *solver, int literal);
    bool (*has_failed)(void *solver, int assumption);
} Backend;

extern const Backend picosat_backend, cadical_backend;

#endif
