/* Runs the Python package's tests on the library of this build. The docs suite installs it. */
#include "tests/support/shell.h"
#include "tests/support/test.h"

TEST(the_package_passes_its_tests) {
    CHECK_CONTAINS(shell_ok(PYTHON "$PROJECT/tests/python/package_checks.py").err, "\nOK\n");
}

TEST(the_example_and_the_manual_run) {
    CHECK_CONTAINS(shell_ok(PYTHON "$PROJECT/examples/squares.py && test -s formula.svg").out,
                   "squares cover the mask");
    Run run = shell_ok(PYTHON "-m doctest -v $PROJECT/docs/python.md");
    CHECK_CONTAINS(run.out, "[1, 2, -3]");
}
