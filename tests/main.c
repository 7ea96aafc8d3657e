/* run_tests [FILTER] runs the tests whose file or name contains FILTER. */
#include "tests/support/test.h"

int main(int argc, char **argv) {
    return test_run_matching(argc > 1 ? argv[1] : "");
}
