/* Allocation that never returns NULL.
 *
 * Each entry point of the product runs inside memory_guard. When memory runs out, the guard frees
 * every block taken since it began and returns STATUS_LIMIT. So code in between has no failure
 * path for allocation, PicoSAT included, but it must hold files and other libraries' objects in a
 * block with a finalizer. Guards are per thread: a block may pass to another thread only after
 * the guard that made it has returned. Outside any guard, running out of memory aborts. */
#ifndef BASE_MEMORY_H
#define BASE_MEMORY_H

#include "base/error.h"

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

/* Leaves for the innermost guard. Call it when another library reports that memory ran out. */
_Noreturn void memory_exhausted(void);

/* Runs `body`. Blocks that it leaves allocated belong to the caller, unless memory ran out. */
bool memory_guard(bool (*body)(void *context, Error *error), void *context, Error *error);

#endif
