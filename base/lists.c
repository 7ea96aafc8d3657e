#include "base/lists.h"

#include <string.h>

void lists_add(Lists *lists, IndexSpan span) {
    array_append(&lists->members, &span);
    lists_close(lists);
}

Lists lists_transposed(const Lists *lists, uint32_t member_count) {
    size_t total = lists->members.count;
    uint32_t *next = memory_alloc(member_count, sizeof *next);
    uint32_t *holders = memory_alloc(total, sizeof *holders);
    for (size_t i = 0; i < total; i++)
        next[lists->members.items[i]]++;
    for (uint32_t member = 0, start = 0; member < member_count; member++) {
        uint32_t count = next[member];
        next[member] = start;
        start += count;
    }
    for (uint32_t index = 0; index < lists_count(lists); index++) {
        stop_point_in_loop(index + 1);
        IndexSpan span = lists_at(lists, index);
        for (uint32_t i = 0; i < span.count; i++)
            holders[next[span.items[i]]++] = index;
    }
    return (Lists){{next, member_count, member_count}, {holders, total, total}};
}

void lists_free(Lists *lists) {
    array_free(&lists->ends);
    array_free(&lists->members);
}

uint32_t *indices_unset(size_t count) {
    uint32_t *indices = memory_resize(NULL, count, sizeof *indices);
    memset(indices, 0xff, count * sizeof *indices);
    return indices;
}

bool *indices_as_flags(const IndexList *indices, size_t count) {
    bool *flags = memory_alloc(count, sizeof *flags);
    for (size_t i = 0; i < indices->count; i++)
        flags[indices->items[i]] = true;
    return flags;
}

uint32_t *indices_in_order(size_t count) {
    uint32_t *indices = memory_resize(NULL, count, sizeof *indices);
    for (size_t i = 0; i < count; i++)
        indices[i] = (uint32_t)i;
    return indices;
}
