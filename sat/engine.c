#include "sat/engine.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"

static const char *const names[] = {"auto", "picosat", "cadical"};

static const Backend *const backends[LENGTH_OF(names)] = {
    [ENGINE_AUTO] = &picosat_backend,
    [ENGINE_PICOSAT] = &picosat_backend,
#ifdef CNF2POLY_CADICAL
    [ENGINE_CADICAL] = &cadical_backend,
#endif
};

bool engine_is_built(EngineKind kind) {
    return backends[kind] != NULL;
}

bool engine_from_name(const char *name, EngineKind *kind, Error *error) {
    for (*kind = ENGINE_AUTO; *kind < LENGTH_OF(names); ++*kind)
        if (strcmp(name, names[*kind]) == 0)
            return engine_is_built(*kind) ||
                   error_set(error, STATUS_BAD_INPUT,
                             "this build has no CaDiCaL; choose the engine auto or picosat");
    return error_set(error, STATUS_BAD_INPUT,
                     "unknown engine '%s'; choose auto (the default), picosat or cadical", name);
}

SatEngine *engine_create(EngineOptions options) {
    assert(engine_is_built(options.kind));
    const Backend *backend = backends[options.kind];
    SatEngine *engine = memory_alloc(1, sizeof *engine);
    *engine = (SatEngine){backend, backend->create(&options), options.variable_count, 0};
    return engine;
}

void engine_free(SatEngine *engine) {
    engine->backend->release(engine->solver);
    memory_free(engine);
}

int engine_add_variable(SatEngine *engine) {
    engine->backend->add_variable(engine->solver);
    return ++engine->variable_count;
}

void engine_add_literal(SatEngine *engine, int literal) {
    assert(abs(literal) <= engine->variable_count);
    engine->backend->add_literal(engine->solver, literal);
    engine->clause_count += literal == 0;
}

void engine_add_clause(SatEngine *engine, const int *literals, size_t count) {
    for (size_t i = 0; i < count; i++)
        engine_add_literal(engine, literals[i]);
    engine_add_literal(engine, 0);
}

SatAnswer engine_solve(SatEngine *engine, const int *assumptions, size_t count, uint64_t budget) {
    for (size_t i = 0; i < count; i++)
        engine->backend->assume(engine->solver, assumptions[i]);
    return (SatAnswer)engine->backend->solve(engine->solver, budget);
}

uint64_t engine_work(SatEngine *engine) {
    return engine->backend->work(engine->solver);
}

bool engine_is_true(SatEngine *engine, int literal) {
    return engine->backend->is_true(engine->solver, literal);
}

bool engine_has_failed(SatEngine *engine, int assumption) {
    return engine->backend->has_failed(engine->solver, assumption);
}

/* A proof has many millions, and fprintf would take most of its time. */
static void print_literal(int literal, FILE *stream) {
    char digits[sizeof "2147483647"];
    size_t count = 0;
    for (int rest = abs(literal); rest; rest /= 10)
        digits[count++] = (char)('0' + rest % 10);
    if (literal < 0)
        putc_unlocked('-', stream);
    while (count)
        putc_unlocked(digits[--count], stream);
    putc_unlocked(' ', stream);
}

void lemma_print(TextBuffer *log, const int *literals, size_t count) {
    if (!log)
        return;
    for (size_t i = 0; i < count; i++)
        print_literal(literals[i], log->stream);
    fputs("0\n", log->stream);
}
