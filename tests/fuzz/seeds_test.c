#include <glob.h>
#include <string.h>

#include "base/memory.h"
#include "tests/fuzz/targets.h"
#include "tests/support/test.h"

/* Seeds whose names begin with "bad" are there to be refused. Every prefix is tried too. */
static void replay(const FuzzTarget *target, const char *path) {
    Input seed;
    Error error;
    CHECK_OK(input_read(path, &seed, &error), error);
    bool is_accepted = fuzz_run(target, seed.bytes, seed.size, &error);
    bool is_bad = strncmp(strrchr(path, '/'), "/bad", strlen("/bad")) == 0;
    CHECK_THAT(is_accepted != is_bad, "%s: %s", path, is_accepted ? "accepted" : error.message);
    for (size_t size = 0; size < seed.size; size += 1 + seed.size / 256)
        fuzz_run(target, seed.bytes, size, &error);
    input_free(&seed);
}

TEST(every_target_bears_its_seeds) {
    for (const FuzzTarget *target = fuzz_targets; target->name; target++) {
        char *pattern = memory_format("%s/%s/*", SEED_FOLDER, target->name);
        glob_t seeds;
        CHECK_THAT(glob(pattern, 0, NULL, &seeds) == 0, "%s has no seeds", target->name);
        for (size_t i = 0; i < seeds.gl_pathc; i++)
            replay(target, seeds.gl_pathv[i]);
        globfree(&seeds);
        memory_free(pattern);
    }
}
