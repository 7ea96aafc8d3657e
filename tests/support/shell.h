/* Runs the programs as a user does. In a command, `cnf2poly` and `sqcover` are those of this
 * build, $BUILD is their folder, and $PROJECT is the source tree. */
#ifndef TESTS_SUPPORT_SHELL_H
#define TESTS_SUPPORT_SHELL_H

#include <stdint.h>

#include "base/error.h"

/* ASan must be loaded before Python starts, and Python keeps memory to its end. */
#ifdef __SANITIZE_ADDRESS__
#define PYTHON_SANITIZER "LD_PRELOAD=$(cc -print-file-name=libasan.so) ASAN_OPTIONS=detect_leaks=0 "
#else
#define PYTHON_SANITIZER ""
#endif

/* Starts a command that runs Python on the library of this build.
 * Debian's NumPy and Shapely belong to its own Python, whichever comes first on the PATH. */
#define PYTHON                                                                                     \
    "CNF2POLY_LIBRARY=$BUILD/libcnf2poly.so PYTHONPATH=$PROJECT/python " PYTHON_SANITIZER          \
    "/usr/bin/python3 -B -W error::UserWarning "

/* The texts last until the next command. */
typedef struct {
    int status;
    const char *out, *err;
} Run;

Run shell_run(const char *format, ...) PRINTF_LIKE(1);

/* Fails the test unless the command exits with 0. */
#define shell_ok(...) run_succeeded(shell_run(__VA_ARGS__))
Run run_succeeded(Run run);

/* A member of the JSON object that the command printed. Fails the test if it is missing. */
int64_t run_integer(Run run, const char *key);
bool run_bool(Run run, const char *key);

void file_write(const char *path, const char *text);
bool file_exists(const char *path);

/* The caller frees the text with memory_free. */
char *file_text(const char *path);

#endif
