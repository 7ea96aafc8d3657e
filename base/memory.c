#include "base/memory.h"

#include <malloc.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { HUGE_BLOCK = 2 << 20 };

/* Precedes each block. The blocks of a guard form a ring; any other block has no neighbours. */
typedef struct Header {
    _Alignas(max_align_t) struct Header *previous;
    struct Header *next;
    void (*finalize)(void *block);
} Header;

typedef struct Guard {
    Header blocks;
    jmp_buf escape;
    struct Guard *outer;
    const Monitor *monitor; /* NULL if stop points do nothing */
    Error *reason;          /* written by whoever unwinds */
} Guard;

static _Thread_local Guard *innermost;

static void link_to_guard(Header *header) {
    header->previous = header->next = NULL;
    if (!innermost)
        return;
    header->previous = &innermost->blocks;
    header->next = innermost->blocks.next;
    header->previous->next = header->next->previous = header;
}

static size_t size_with_header(size_t count, size_t size) {
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > PTRDIFF_MAX - sizeof(Header))
        memory_exhausted();
    return bytes + sizeof(Header);
}

/* Page faults and TLB misses are a third of a large run, and many systems give huge pages only on
 * request. The advice takes in all pages of the block, or realloc could not move them as one. */
static void ask_for_huge_pages(Header *header, size_t bytes) {
    if (bytes < HUGE_BLOCK)
        return;
    size_t offset = (uintptr_t)header % (size_t)sysconf(_SC_PAGESIZE);
    madvise((char *)header - offset, offset + malloc_usable_size(header), MADV_HUGEPAGE);
}

void *memory_alloc(size_t count, size_t size) {
    Header *header = calloc(1, size_with_header(count, size));
    if (!header)
        memory_exhausted();
    ask_for_huge_pages(header, count * size);
    link_to_guard(header);
    return header + 1;
}

void *memory_resize(void *block, size_t count, size_t size) {
    Header *header = realloc(block ? (Header *)block - 1 : NULL, size_with_header(count, size));
    if (!header)
        memory_exhausted();
    ask_for_huge_pages(header, count * size);
    if (!block) {
        header->finalize = NULL;
        link_to_guard(header);
    } else if (header->next) {
        header->previous->next = header->next->previous = header;
    }
    return header + 1;
}

void *memory_alloc_finalized(size_t size, void (*finalize)(void *block)) {
    void *block = memory_alloc(1, size);
    ((Header *)block - 1)->finalize = finalize;
    return block;
}

void *memory_copy(const void *items, size_t count, size_t size) {
    void *copy = memory_resize(NULL, count, size);
    if (count)
        memcpy(copy, items, count * size);
    return copy;
}

char *memory_format(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *text = memory_alloc(size, 1);
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

void memory_free(void *block) {
    if (!block)
        return;
    Header *header = (Header *)block - 1;
    if (header->finalize)
        header->finalize(block);
    if (header->next) {
        header->previous->next = header->next;
        header->next->previous = header->previous;
    }
    free(header);
}

void memory_free_variable(void *variable) {
    void *block;
    memcpy(&block, variable, sizeof block);
    memory_free(block);
}

static _Noreturn void unwind(void) {
    /* Finalizers run first, newest first, while the stack and all blocks are still there. */
    Header *ring = &innermost->blocks;
    for (Header *header = ring->next; header != ring; header = header->next)
        if (header->finalize)
            header->finalize(header + 1);
    for (Header *header = ring->next, *next; header != ring; header = next) {
        next = header->next;
        free(header);
    }
    longjmp(innermost->escape, 1);
}

void memory_exhausted(void) {
    if (!innermost)
        abort();
    error_write(innermost->reason, STATUS_LIMIT, NULL, 0, OUT_OF_MEMORY);
    unwind();
}

void stop_point(void) {
    if (innermost && !monitor_allows(innermost->monitor, innermost->reason))
        unwind();
}

bool memory_guard(GuardedWork *work, void *context, Error *error) {
    return memory_guard_until_stopped(NULL, work, context, error);
}

bool memory_guard_until_stopped(const Monitor *monitor, GuardedWork *work, void *context,
                                Error *error) {
    Guard guard = {.blocks = {&guard.blocks, &guard.blocks, NULL},
                   .outer = innermost,
                   .monitor = monitor,
                   .reason = error};
    if (setjmp(guard.escape)) {
        innermost = guard.outer;
        return false;
    }
    innermost = &guard;
    bool succeeded = work(context, error);
    innermost = guard.outer;
    for (Header *header = guard.blocks.previous, *newer; header != &guard.blocks; header = newer) {
        newer = header->previous;
        link_to_guard(header);
    }
    return succeeded;
}
