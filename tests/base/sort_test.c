#include "base/array.h"

#include "base/memory.h"
#include "base/random.h"
#include "tests/support/test.h"

typedef struct {
    size_t place;
    int64_t key;
} Record;

TEST(sorting_orders_keys_and_keeps_ties_in_order) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(200); round++) {
        /* Only long arrays take more than one pass. */
        size_t count = random_below(&random, round % 5 == 0 ? 30000 : 300);
        int shift = (int)random_below(&random, 64);
        Record *records = memory_alloc(count, sizeof *records);
        /* A few wide keys among narrow ones make long runs that agree in their high digits. */
        for (size_t i = 0; i < count; i++) {
            int narrowed = round % 2 && random_below(&random, 20) == 0 ? 0 : shift;
            records[i] = (Record){i, (int64_t)random_next(&random) >> narrowed};
        }
        Record *original = memory_copy(records, count, sizeof *records);
        sort_by_key(records, count, sizeof *records, offsetof(Record, key));
        for (size_t i = 0; i < count; i++)
            CHECK_EQUAL(records[i].key, original[records[i].place].key);
        for (size_t i = 1; i < count; i++) {
            Record a = records[i - 1], b = records[i];
            CHECK(a.key < b.key || (a.key == b.key && a.place < b.place));
        }
        memory_free(records);
        memory_free(original);
    }
}
