/* Release 0.2.0 wrote the suite in suite-0.2. It must not be regenerated. */
#include "tests/support/shell.h"
#include "tests/support/test.h"

TEST(the_index_cover_proof_and_manifest_of_release_0_2_open) {
    shell_ok("cp -r $PROJECT/tests/cli/suite-0.2 set && mkdir answers && cp set/*.cover answers");
    Run run = shell_ok("cnf2poly score set answers --json");
    CHECK_EQUAL(run_integer(run, "optimal"), 1);
    CHECK_TEXT(run.err, "");

    run = shell_ok("sqcover check set/*.wkt set/*.cover --proof set/*.proof --lrat out --json");
    CHECK(run_bool(run, "optimal"));
    int64_t minimum = run_integer(run, "exported_bound");
    run = shell_ok("echo v 1 0 | cnf2poly encode set/unsat*.json - --json");
    CHECK_EQUAL(run_integer(run, "target") + 1, minimum);
}
