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

/* CMake finds its sources by patterns, and would not miss a folder. So the lists are compared. */
TEST(the_source_distribution_holds_all_that_the_library_is_built_from) {
    shell_ok(
        "mkdir copy && tar -C $PROJECT --exclude='./build*' --exclude=.git -c . | tar -C copy -x"
        " && (cd copy && /usr/bin/python3 -c 'from setuptools import build_meta; "
        "build_meta.build_sdist(\"..\")') && tar -xf cnf2poly-*.tar.gz");
    shell_ok("for tree in copy cnf2poly-*/; do "
             "(cd $tree && cmake -S . -B made -DBUILD_TESTING=OFF) || exit; done");
    Run run =
        shell_ok("list() (cd $1 && find . -path ./tests -prune -o -path ./examples -prune -o "
                 "-path ./made -prune -o -name '*.[ch]' -print -o -name '*.cpp' -print | sort); "
                 "diff <(list copy) <(list cnf2poly-*/) && "
                 "cmp copy/made/assets.c cnf2poly-*/made/assets.c && list cnf2poly-*/");
    CHECK_CONTAINS(run.out, "./api/cnf2poly.h\n");
}
