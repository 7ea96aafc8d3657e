/* Declares CUnit tests. A file is a suite, and its tests register themselves:
 *
 *     TEST(an_empty_cover_has_no_squares) {
 *         CHECK_EQUAL(cover_square_count(&(Cover){0}), 0);
 *     }
 *
 * Each test runs in a new, empty current folder. A failed check ends its test. */
#ifndef TESTS_SUPPORT_TEST_H
#define TESTS_SUPPORT_TEST_H

#include "base/count.h"
#include "base/error.h"

#define TEST(name)                                                                                 \
    static void name(void);                                                                        \
    __attribute__((constructor)) static void register_##name(void) {                               \
        test_register(__FILE__, #name, name);                                                      \
    }                                                                                              \
    static void name(void)

#define CHECK(condition)                                                                           \
    ((condition) ? test_pass() : test_fail(__FILE__, __LINE__, "%s", #condition))

/* Explains a failure, for instance by the seed. */
#define CHECK_THAT(condition, ...)                                                                 \
    ((condition) ? test_pass() : test_fail(__FILE__, __LINE__, __VA_ARGS__))

/* For a call that fills the Error `error`. */
#define CHECK_OK(call, error) CHECK_THAT(call, "%s: %s", #call, (error).message)

#define CHECK_EQUAL(actual, expected)                                                              \
    test_check_equal(__FILE__, __LINE__, #actual, (Count)(actual), (Count)(expected))
#define CHECK_TEXT(actual, expected) test_check_text(__FILE__, __LINE__, actual, expected)
#define CHECK_CONTAINS(text, part) test_check_contains(__FILE__, __LINE__, text, part)

void test_register(const char *file, const char *name, void (*function)(void));

/* Runs the tests whose file or name contains `filter`, and returns the exit status. */
int test_run_matching(const char *filter);

/* `quick` normally, and 100 times that if CNF2POLY_THOROUGH is set: the rounds of a property test.
 */
size_t test_rounds(size_t quick);

void test_pass(void);
_Noreturn void test_fail(const char *file, int line, const char *format, ...) PRINTF_LIKE(3);
void test_check_equal(const char *file, int line, const char *what, Count actual, Count expected);
void test_check_text(const char *file, int line, const char *actual, const char *expected);
void test_check_contains(const char *file, int line, const char *text, const char *part);

#endif
