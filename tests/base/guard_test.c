#include "base/array.h"
#include "tests/support/test.h"

enum { STEPS = 3 * STOP_POINT_INTERVAL };

typedef struct {
    size_t steps, stop_at;
    volatile sig_atomic_t interrupted;
} Job;

/* LeakSanitizer sees to it that the list is freed either way. */
static bool fill_list(void *context, Error *error) {
    (void)error;
    Job *job = context;
    SizeList list = {0};
    for (; job->steps < STEPS; job->steps++) {
        job->interrupted |= job->steps == job->stop_at;
        stop_point_in_loop(job->steps);
        array_push(&list, job->steps);
    }
    array_free(&list);
    return true;
}

static bool fill_until_stopped(Job *job, Error *error) {
    Monitor monitor = {.interrupted = &job->interrupted};
    return memory_guard_until_stopped(&monitor, fill_list, job, error);
}

TEST(work_is_unwound_at_the_first_point_after_the_stop_and_says_why) {
    Job job = {.stop_at = 1};
    Error error;
    CHECK(!fill_until_stopped(&job, &error));
    CHECK_EQUAL(job.steps, STOP_POINT_INTERVAL);
    CHECK_TEXT(error.message, "interrupted");
    CHECK(memory_guard(fill_list, &job, &error)); /* without a monitor, the points do nothing */
    CHECK_EQUAL(job.steps, STEPS);
}

TEST(work_that_is_not_stopped_ends) {
    Job job = {.stop_at = STEPS};
    Error error;
    CHECK_OK(fill_until_stopped(&job, &error), error);
    CHECK_EQUAL(job.steps, STEPS);
}

static bool run_out_of_memory(void *context, Error *error) {
    (void)context;
    (void)error;
    memory_exhausted();
}

TEST(a_lack_of_memory_is_not_taken_for_a_stop) {
    const volatile sig_atomic_t interrupted = 1;
    Monitor stopped = {.interrupted = &interrupted};
    Error error;
    CHECK(!memory_guard_until_stopped(&stopped, run_out_of_memory, NULL, &error));
    CHECK_TEXT(error.message, "out of memory");
}
