/* The work in these tests would wait for ever, so only the watchdog can end it. */
#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cli/watchdog.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

enum { HANG_SECONDS = 60 }; /* turns a hang into a failure */

TEST(the_time_limit_ends_a_command_that_never_polls) {
    static const char *const commands[] = {
        "cnf2poly silent",
        "cnf2poly verify silent",
        "cnf2poly gadgets silent",
        "cnf2poly encode silent model -o out",
        "cnf2poly decode silent cover",
        "cnf2poly generate planted --size 3000 --kit kit -o set",
        "sqcover silent",
        "sqcover kit/block.txt -o silent",
        "sqcover check silent cover",
        "sqcover export kit/block.txt --to lp -o silent",
        "sqcover export silent --to lp -o out",
    };
    shell_ok("mkdir kit && echo '#' > kit/block.txt && mkfifo silent kit/silent.gadget");
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++) {
        Run run = shell_run("timeout %d %s --time-limit 0 --json", HANG_SECONDS, commands[i]);
        CHECK_THAT(run.status == STATUS_LIMIT, "status %d from %s", run.status, commands[i]);
        CHECK_TEXT(run.err, "the time limit was reached\n");
        CHECK_TEXT(run.out, "");
    }
    CHECK_TEXT(shell_ok("ls -A").out, "kit\nsilent\n");
}

TEST(the_time_limit_ends_a_command_whose_file_goes_to_standard_output) {
    /* Nobody reads the pipe, and the model is larger than it. */
    shell_ok("mkfifo full && seq 200 | sed 's/$/ 0/' | cnf2poly - --no-svg -o f");
    Run run =
        shell_run("timeout %d sqcover export f.wkt --to lp --time-limit 1 1<> full", HANG_SECONDS);
    CHECK_EQUAL(run.status, STATUS_LIMIT);
    CHECK_TEXT(run.err, "the time limit was reached\n");
}

TEST(a_finished_result_waits_for_a_slow_reader) {
    file_write("strip.wkt", "POLYGON ((0 0, 30000 0, 30000 1, 0 1, 0 0))");
    Run run =
        shell_ok("sqcover strip.wkt -o strip.cover >&2 && sqcover check strip.wkt strip.cover "
                 "--to csv --time-limit 1.5 | (sleep 2.5; wc -l)");
    CHECK_TEXT(run.out, "30001\n");
}

TEST(an_interrupt_ends_the_wait_for_a_named_pipe) {
    shell_ok("mkfifo in out");
    /* The input is a pipe too, so that the signal comes once sqcover is ready for it. */
    Run run = shell_run("sqcover in -o out & echo '#' > in; kill -INT $!; wait $!");
    CHECK_EQUAL(run.status, STATUS_LIMIT);
    CHECK_CONTAINS(run.err, "interrupted");
}

TEST(an_interrupt_ends_work_that_never_polls) {
    pid_t child = fork();
    if (child == 0) {
        dup2(open("said", O_WRONLY | O_CREAT, 0600), STDERR_FILENO);
        dup2(open("printed", O_WRONLY | O_CREAT, 0600), STDOUT_FILENO);
        sig_atomic_t interrupted = 1;
        Monitor monitor = {.interrupted = &interrupted};
        watchdog_start(&monitor);
        watchdog_set_last_report("agrees unknown\n");
        for (int tick = 0; tick < 2; tick++)
            sleep(HANG_SECONDS);
        _exit(STATUS_OK);
    }
    int status = 0;
    CHECK(child > 0 && waitpid(child, &status, 0) == child);
    CHECK(WIFEXITED(status) && WEXITSTATUS(status) == STATUS_LIMIT);
    CHECK_TEXT(shell_ok("cat said").out, "interrupted\n");
    CHECK_TEXT(shell_ok("cat printed").out, "agrees unknown\n");
}
