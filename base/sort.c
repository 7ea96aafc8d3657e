/* Radix sort, for the arrays that are too long for qsort. */
#include <string.h>

#include "base/array.h"
#include "base/bits.h"

enum { FEW_RECORDS = 48, SMALL_RECORD = 128 };

/* With wider digits, the places that a pass writes to no longer fit in the cache. */
enum { DIGIT_BITS_LIMIT = 14 };

/* Some `bits` from `shift` on, of the distance from `least` to a record's key. */
typedef struct {
    size_t key_offset;
    int64_t least;
    int shift, bits;
} Digit;

static int64_t key_at(const char *key) {
    int64_t value;
    memcpy(&value, key, sizeof value);
    return value;
}

/* A copy of constant size is a move or two. Any other is a call, which costs more than the sort. */
static inline void copy_record(char *to, const char *from, size_t size) {
    if (size == 16)
        memcpy(to, from, 16);
    else if (size == 24)
        memcpy(to, from, 24);
    else if (size == 32)
        memcpy(to, from, 32);
    else if (size == 40)
        memcpy(to, from, 40);
    else
        memcpy(to, from, size);
}

static void insertion_sort(char *records, size_t count, size_t size, size_t key_offset) {
    char held[SMALL_RECORD];
    for (size_t i = 1; i < count; i++) {
        char *place = records + i * size;
        int64_t key = key_at(place + key_offset);
        copy_record(held, place, size);
        for (; place > records && key_at(place - size + key_offset) > key; place -= size)
            copy_record(place, place - size, size);
        copy_record(place, held, size);
    }
}

static size_t digit_of(const char *record, Digit digit) {
    uint64_t distance = (uint64_t)key_at(record + digit.key_offset) - (uint64_t)digit.least;
    return (distance >> digit.shift) & (((size_t)1 << digit.bits) - 1);
}

/* A counting sort. `starts` is scratch, with room for each value of the digit and one more. */
static void sort_by_digit(char *to, const char *from, size_t count, size_t size, Digit digit,
                          size_t *starts) {
    size_t values = (size_t)1 << digit.bits;
    const char *end = from + count * size;
    memset(starts, 0, (values + 1) * sizeof *starts);
    for (const char *record = from; record < end; record += size)
        starts[digit_of(record, digit) + 1] += size;
    for (size_t value = 0; value < values; value++)
        starts[value + 1] += starts[value];
    for (const char *record = from; record < end; record += size) {
        size_t *start = &starts[digit_of(record, digit)];
        *start += size;
        copy_record(to + *start - size, record, size);
    }
}

/* Finishes records that are in order by all but the `low_bits` of their keys. Each level of the
 * recursion takes at least one digit off the keys. */
static void sort_ties(char *records, size_t count, size_t size, size_t key_offset, int64_t least,
                      int low_bits) {
    for (size_t first = 0, end; first < count; first = end) {
        int64_t previous = key_at(records + first * size + key_offset);
        uint64_t high = ((uint64_t)previous - (uint64_t)least) >> low_bits;
        bool is_sorted = true;
        for (end = first + 1; end < count; end++) {
            int64_t key = key_at(records + end * size + key_offset);
            if (((uint64_t)key - (uint64_t)least) >> low_bits != high)
                break;
            is_sorted &= previous <= key;
            previous = key;
        }
        if (!is_sorted)
            sort_by_key(records + first * size, end - first, size, key_offset);
    }
}

void sort_by_key(void *records, size_t count, size_t size, size_t key_offset) {
    char *from = records;
    if (count < 2 || (count <= FEW_RECORDS && size <= SMALL_RECORD)) {
        insertion_sort(from, count, size, key_offset);
        return;
    }
    int64_t least = key_at(from + key_offset);
    int64_t most = least;
    bool is_sorted = true;
    for (size_t i = 1; i < count; i++) {
        int64_t key = key_at(from + i * size + key_offset);
        is_sorted &= most <= key;
        least = key < least ? key : least;
        most = key > most ? key : most;
    }
    if (is_sorted)
        return;
    /* As few digits as tell most records apart, none with far more values than records. */
    int key_bits = (int)bits_highest((uint64_t)most - (uint64_t)least) + 1;
    int useful_bits = (int)bits_highest(count) + 2;
    int widest = useful_bits < DIGIT_BITS_LIMIT ? useful_bits : DIGIT_BITS_LIMIT;
    int passes = 1 + ((key_bits < useful_bits ? key_bits : useful_bits) - 1) / widest;
    int low_bits = key_bits > passes * widest ? key_bits - passes * widest : 0;
    Digit digit = {key_offset, least, low_bits, (key_bits - low_bits + passes - 1) / passes};
    size_t *starts = memory_resize(NULL, ((size_t)1 << digit.bits) + 1, sizeof *starts);
    char *spare = memory_resize(NULL, count, size);
    char *to = spare;
    for (; digit.shift < key_bits; digit.shift += digit.bits) {
        sort_by_digit(to, from, count, size, digit, starts);
        char *sorted = to;
        to = from;
        from = sorted;
    }
    if (from == spare)
        memcpy(records, spare, count * size);
    memory_free(spare);
    memory_free(starts);
    if (low_bits > 0)
        sort_ties(records, count, size, key_offset, least, low_bits);
}
