/* An incremental SAT solver whose work is counted, and which can log what it learns. PicoSAT is
 * always there, and CaDiCaL if the build found it. Both allocate through base/memory.h. */
#ifndef SAT_ENGINE_H
#define SAT_ENGINE_H

#include <stdint.h>

#include "base/monitor.h"
#include "base/text_buffer.h"

typedef enum { ENGINE_AUTO, ENGINE_PICOSAT, ENGINE_CADICAL } EngineKind;

/* Zeroed options give PicoSAT without variables. */
typedef struct {
    EngineKind kind;        /* one that is built; ENGINE_AUTO is PicoSAT here */
    int variable_count;     /* it starts with the variables from 1 to this */
    const Monitor *monitor; /* it gives up once this stops */
    TextBuffer *log;        /* if set, takes DRAT whose lemmas follow by unit propagation */
    unsigned seed;
    bool prefers_false;
    bool is_one_shot; /* no assumptions will come, and no clauses after the first solve */
} EngineOptions;

#define NO_BUDGET UINT64_MAX

bool engine_is_built(EngineKind kind);

/* Fails unless the name is "auto", "picosat" or, in a build that has it, "cadical". */
bool engine_from_name(const char *name, EngineKind *kind, Error *error);

/* The values are those of IPASIR. */
typedef enum { SAT_UNKNOWN = 0, SAT_SATISFIABLE = 10, SAT_UNSATISFIABLE = 20 } SatAnswer;

/* Others may read the two counts. */
typedef struct {
    const struct Backend *backend;
    void *solver;
    int variable_count;
    size_t clause_count;
} SatEngine;

SatEngine *engine_create(EngineOptions options);
void engine_free(SatEngine *engine);

int engine_add_variable(SatEngine *engine);
void engine_add_clause(SatEngine *engine, const int *literals, size_t count);

/* Extends the open clause, which 0 ends. */
void engine_add_literal(SatEngine *engine, int literal);

/* Solves under the assumptions, with about `budget` more work at most. */
SatAnswer engine_solve(SatEngine *engine, const int *assumptions, size_t count, uint64_t budget);

/* The work so far, in propagations. CaDiCaL does not tell those, so its conflicts stand in. */
uint64_t engine_work(SatEngine *engine);

/* After a satisfiable answer. */
bool engine_is_true(SatEngine *engine, int literal);

/* After an unsatisfiable answer: whether it rests on this assumption. */
bool engine_has_failed(SatEngine *engine, int assumption);

/* Prints a line of DRAT, unless `log` is NULL. */
void lemma_print(TextBuffer *log, const int *literals, size_t count);

/* A backend wraps a SAT library. Its functions mean what those above do. */
typedef struct Backend {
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
