/* A file appears whole or not at all, and a failed write is never status 0. */
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/output.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

static void make_earlier_files(void) {
    shell_ok("cp $PROJECT/examples/unsatisfiable.cnf f.cnf && mkdir out && "
             "for kind in wkt json svg; do echo earlier > out/f.$kind; done");
}

static void check_earlier_files(void) {
    CHECK_TEXT(shell_ok("ls -A out && cat out/*").out,
               "f.json\nf.svg\nf.wkt\nearlier\nearlier\nearlier\n");
}

static void check_failed_write(Run run, const char *cause) {
    CHECK_THAT(run.status == 2, "status %d: %s", run.status, run.err);
    CHECK_CONTAINS(run.err, cause);
}

/* A size limit fails a write part of the way, as a full disk does. At 5 KiB the polygon fits and
 * the picture does not. */
TEST(running_out_of_room_keeps_all_earlier_files) {
    make_earlier_files();
    check_failed_write(shell_run("ulimit -f 1; cnf2poly f.cnf -o out/f"), "f.wkt: cannot write");
    check_failed_write(shell_run("ulimit -f 5; cnf2poly f.cnf -o out/f"), "File too large");
    check_earlier_files();
}

TEST(a_full_device_is_a_failed_write) {
    make_earlier_files();
    shell_ok("cnf2poly f.cnf");
    check_failed_write(shell_run("cnf2poly verify f.cnf > /dev/full"), "No space left");
    check_failed_write(shell_run("cnf2poly --help > /dev/full"), "No space left");
    check_failed_write(shell_run("sqcover f.wkt -o - > /dev/full"), "No space left");
    check_failed_write(shell_run("sqcover f.wkt -o c --svg - > /dev/full"), "No space left");
    CHECK(!file_exists("c"));
}

TEST(a_closed_pipe_is_a_failed_write) {
    make_earlier_files();
    Run run = shell_run("exec 3> >(true); wait $!; cnf2poly f.cnf -o - >&3");
    check_failed_write(run, "<stdout>: cannot write: Broken pipe");
}

TEST(a_read_only_folder_is_a_failed_write) {
    make_earlier_files();
    const char *as_user = geteuid() == 0 ? "setpriv --bounding-set -dac_override" : "";
    Run run = shell_run("chmod a-w out; %s cnf2poly f.cnf -o out/f; s=$?; chmod u+w out; exit $s",
                        as_user);
    check_failed_write(run, "out/f.wkt: cannot write: Permission denied");
    check_earlier_files();
}

TEST(a_kill_leaves_no_partial_file) {
    make_earlier_files();
    pid_t child = fork();
    if (child == 0) {
        Error error;
        FILE *stream = output_open(&(Outputs){0}, "out/f.wkt", &error);
        if (stream && fputs("POLYGON ((0 0", stream) >= 0 && fflush(stream) == 0)
            raise(SIGKILL);
        _exit(1);
    }
    int status;
    CHECK(waitpid(child, &status, 0) == child && WIFSIGNALED(status));
    check_earlier_files();
}

TEST(an_input_is_never_overwritten) {
    shell_ok("cp $PROJECT/examples/one-clause.cnf f.json && ln -s f.json g.wkt");
    check_failed_write(shell_run("cnf2poly f.json"), "f.json: this is an input");
    check_failed_write(shell_run("cnf2poly f.json -o g"), "g.wkt: this is an input");
    check_failed_write(shell_run("cnf2poly - -o f < f.json"), "f.json: this is an input");
    shell_ok("cmp f.json $PROJECT/examples/one-clause.cnf");
    CHECK_TEXT(shell_ok("ls -A").out, "f.json\ng.wkt\n");
}

TEST(two_outputs_never_share_a_file) {
    shell_ok("echo '#' > p.txt && mkdir out && ln -s out link");
    check_failed_write(shell_run("sqcover p.txt -o a --svg ./a"), "two outputs have this name");
    check_failed_write(shell_run("sqcover p.txt -o out/a --svg link/a"), "two outputs have this");
    shell_ok("sqcover p.txt -o a --svg out/a && grep -q '^p cover' a && grep -q '<svg' out/a");
}

TEST(a_replaced_file_keeps_its_mode_and_its_links) {
    make_earlier_files();
    shell_ok("chmod 600 out/f.wkt && ln -s out/f.wkt f.wkt && cnf2poly f.cnf && test -L f.wkt");
    CHECK_TEXT(shell_ok("stat -c %%a out/f.wkt; head -c 7 out/f.wkt").out, "600\nPOLYGON");
}
