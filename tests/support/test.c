#include "tests/support/test.h"

#include <CUnit/Basic.h>
#include <ftw.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/array.h"

enum { THOROUGH_FACTOR = 100, OPEN_FOLDERS = 16 };

typedef struct {
    const char *file, *name;
    void (*function)(void);
} Test;

static ARRAY(Test) tests;
static char scratch[PATH_MAX];

void test_register(const char *file, const char *name, void (*function)(void)) {
    array_push(&tests, (Test){file, name, function});
}

static void enter_scratch_folder(void) {
    const char *parent = getenv("TMPDIR");
    snprintf(scratch, sizeof scratch, "%s/cnf2poly-test-XXXXXX", parent ? parent : "/tmp");
    if (!mkdtemp(scratch) || chdir(scratch) != 0)
        abort();
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status;
    (void)kind;
    (void)walk;
    return remove(path);
}

static void remove_scratch_folder(void) {
    if (chdir("/") == 0)
        nftw(scratch, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
}

int test_run_matching(const char *filter) {
    if (CU_initialize_registry() != CUE_SUCCESS)
        return EXIT_FAILURE;
    CU_pSuite suite = NULL;
    for (size_t i = 0; i < tests.count; i++) {
        Test test = tests.items[i];
        if (!strstr(test.file, filter) && !strstr(test.name, filter))
            continue;
        if (!suite || strcmp(suite->pName, test.file) != 0)
            suite = CU_add_suite_with_setup_and_teardown(
                test.file, NULL, NULL, enter_scratch_folder, remove_scratch_folder);
        CU_add_test(suite, test.name, test.function);
    }
    setvbuf(stdout, NULL, _IONBF, 0);
    CU_basic_set_mode(CU_BRM_VERBOSE);
    CU_basic_run_tests();
    bool passed = CU_get_number_of_tests_run() > 0 && CU_get_number_of_failures() == 0;
    CU_cleanup_registry();
    array_free(&tests);
    if (!passed)
        _exit(EXIT_FAILURE); /* A failed test leaks what it held; that report would be noise. */
    return EXIT_SUCCESS;
}

size_t test_rounds(size_t quick) {
    return getenv("CNF2POLY_THOROUGH") ? quick * THOROUGH_FACTOR : quick;
}

void test_pass(void) {
    CU_PASS("");
}

void test_fail(const char *file, int line, const char *format, ...) {
    char message[8192];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    CU_assertImplementation(CU_FALSE, (unsigned)line, message, file, "", CU_TRUE);
    abort();
}

void test_check_equal(const char *file, int line, const char *what, Count actual, Count expected) {
    if (actual != expected)
        test_fail(file, line, "%s is %s, not %s", what, count_text(actual).text,
                  count_text(expected).text);
    test_pass();
}

void test_check_text(const char *file, int line, const char *actual, const char *expected) {
    if (strcmp(actual, expected) != 0)
        test_fail(file, line, "got \"%s\", not \"%s\"", actual, expected);
    test_pass();
}

void test_check_contains(const char *file, int line, const char *text, const char *part) {
    if (!strstr(text, part))
        test_fail(file, line, "\"%s\" is not in \"%s\"", part, text);
    test_pass();
}
