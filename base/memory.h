/* Allocation that never returns NULL, and the guard that makes this possible.
 *
 * Each entry point of the product runs inside memory_guard. Work that cannot go on unwinds to the
 * innermost guard, which frees every block taken since it began and fails with STATUS_LIMIT and the
 * reason. So code in between has no failure path for allocation, PicoSAT included, but it must hold
 * files and other libraries' objects in a block with a finalizer. Guards are per thread: a block
 * may pass to another thread only after the guard that made it has returned. Outside any guard,
 * running out of memory aborts. */
#ifndef BASE_MEMORY_H
#define BASE_MEMORY_H

#include "base/monitor.h"

#define NEVER_NULL __attribute__((returns_nonnull, warn_unused_result))

/* `count` zeroed items. */
void *memory_alloc(size_t count, size_t size) NEVER_NULL;

/* Like realloc: `block` may be NULL, and new items are not zeroed. */
void *memory_resize(void *block, size_t count, size_t size) NEVER_NULL;

/* A zeroed block whose `finalize` runs when it is freed, by memory_free or by a guard. A finalizer
 * releases foreign resources only: it never calls memory_alloc or memory_free. */
void *memory_alloc_finalized(size_t size, void (*finalize)(void *block)) NEVER_NULL;

void *memory_copy(const void *items, size_t count, size_t size) NEVER_NULL;
char *memory_format(const char *format, ...) PRINTF_LIKE(1) NEVER_NULL;
void memory_free(void *block);

/* A local variable that is released at the end of its scope, on every path out of it:
 *
 *     SCRATCH uint32_t *order = memory_alloc(count, sizeof *order);   a block
 *     SCRATCH IndexList stack = {0};                                  an ARRAY
 *     SCOPED(polygon_free) Polygon polygon = {0};                     anything with a destructor
 *
 * Declare one such variable at a time, and initialise it. */
#define SCOPED(release) __attribute__((cleanup(release)))
#define SCRATCH SCOPED(memory_free_variable)

/* `variable` points to a block's pointer, or to a struct that begins with one. */
void memory_free_variable(void *variable);

typedef bool GuardedWork(void *context, Error *error);

/* Runs `work`. Blocks that it leaves allocated belong to the caller, unless it was unwound. */
bool memory_guard(GuardedWork *work, void *context, Error *error);

/* The same, for work that has no result until it ends: once `monitor` stops, the work is unwound
 * at its next stop point. Its loops then need neither the monitor nor a failure path. */
bool memory_guard_until_stopped(const Monitor *monitor, GuardedWork *work, void *context,
                                Error *error);

#define OUT_OF_MEMORY "out of memory"

/* Unwinds with that reason. Call it when another library reports that memory ran out. */
_Noreturn void memory_exhausted(void);

/* Unwinds with the monitor's reason, if the innermost guard has a monitor that has stopped. */
void stop_point(void);

enum { STOP_POINT_INTERVAL = 4096 };

/* A stop point for the body of a loop, which reads the clock only now and then. */
static inline void stop_point_in_loop(size_t step) {
    if (step % STOP_POINT_INTERVAL == 0)
        stop_point();
}

#endif
