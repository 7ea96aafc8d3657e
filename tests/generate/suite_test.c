#include <string.h>

#include "generate/suite.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

/* Notes, as each instance is begun, how many the index lists. */
static void count_listed(void *context, NoteKind kind, const char *text) {
    if (kind == NOTE_PROGRESS && strstr(text, "making planted"))
        strncat(context, shell_run("cat set/index.json | grep -c sha256").out, 1);
}

static void check_listed(int64_t size, const char *expected) {
    Recipe recipe = {.family = FAMILY_PLANTED,
                     .size = size,
                     .density = family_default_density(FAMILY_PLANTED),
                     .kit = "compact"};
    Share share = {.count = (int64_t)strlen(expected), .shard_count = 1, .is_indexed_singly = true};
    char listed[16] = "";
    SuiteTally tally;
    Error error;
    CHECK_OK(suite_write(&(RecipeList){&recipe, 1, 1}, share, "set",
                         &(Monitor){.listen = count_listed, .context = listed}, &tally, &error),
             error);
    CHECK_TEXT(listed, expected);
    CHECK_EQUAL(tally.listed, share.count);
}

TEST(a_run_that_may_end_abruptly_keeps_its_index_current) {
    check_listed(4, "012");
}

TEST(the_index_is_renewed_more_rarely_once_it_has_more_entries_than_an_instance_has_clauses) {
    check_listed(1, "011333377");
}
