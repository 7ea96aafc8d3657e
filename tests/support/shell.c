#include "tests/support/shell.h"

#include <jansson.h>
#include <stdarg.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/array.h"
#include "tests/support/test.h"

static char last_command[1 << 14];
static CharList last_out, last_err;

static void read_stream(FILE *stream, CharList *text) {
    text->count = 0;
    rewind(stream);
    for (int c; (c = fgetc(stream)) != EOF;)
        array_push(text, (char)c);
    array_push(text, '\0');
    fclose(stream);
}

static _Noreturn void become_shell(FILE *out, FILE *err) {
    const char *path = getenv("PATH");
    setenv("PATH", memory_format("%s:%s", PROGRAM_FOLDER, path ? path : ""), 1);
    setenv("PROJECT", PROJECT_FOLDER, 1);
    setenv("BUILD", PROGRAM_FOLDER, 1);
    /* A sanitizer's finding must not look like one of our exit statuses. */
    setenv("ASAN_OPTIONS", "exitcode=99", 1);
    setenv("UBSAN_OPTIONS", "exitcode=99", 1);
    if (freopen("/dev/null", "r", stdin) && dup2(fileno(out), STDOUT_FILENO) >= 0 &&
        dup2(fileno(err), STDERR_FILENO) >= 0)
        execlp("bash", "bash", "-o", "pipefail", "-c", last_command, NULL);
    _exit(127);
}

static Run run_formatted(const char *format, va_list arguments) {
    int length = vsnprintf(last_command, sizeof last_command, format, arguments);
    CHECK((size_t)length < sizeof last_command);
    FILE *out = tmpfile();
    FILE *err = tmpfile();
    CHECK(out && err);
    pid_t child = fork();
    if (child == 0)
        become_shell(out, err);
    int status;
    CHECK(child > 0 && waitpid(child, &status, 0) == child);
    read_stream(out, &last_out);
    read_stream(err, &last_err);
    return (Run){WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), last_out.items,
                 last_err.items};
}

Run shell_run(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Run run = run_formatted(format, arguments);
    va_end(arguments);
    return run;
}

Run shell_ok(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Run run = run_formatted(format, arguments);
    va_end(arguments);
    CHECK_THAT(run.status == 0, "status %d from: %s\n%s%s", run.status, last_command, run.err,
               run.out);
    return run;
}

int64_t run_integer(Run run, const char *key) {
    json_t *root = json_loads(run.out, JSON_REJECT_DUPLICATES, NULL);
    json_t *member = json_object_get(root, key);
    CHECK_THAT(json_is_integer(member), "no integer %s in: %s%s", key, run.out, run.err);
    int64_t value = json_integer_value(member);
    json_decref(root);
    return value;
}

bool run_bool(Run run, const char *key) {
    json_t *root = json_loads(run.out, JSON_REJECT_DUPLICATES, NULL);
    json_t *member = json_object_get(root, key);
    CHECK_THAT(json_is_boolean(member), "no boolean %s in: %s%s", key, run.out, run.err);
    bool value = json_is_true(member);
    json_decref(root);
    return value;
}

void file_write(const char *path, const char *text) {
    FILE *stream = fopen(path, "w");
    CHECK_THAT(stream && fputs(text, stream) >= 0 && fclose(stream) == 0, "cannot write %s", path);
}

bool file_exists(const char *path) {
    return access(path, F_OK) == 0;
}

char *file_text(const char *path) {
    FILE *stream = fopen(path, "r");
    CHECK_THAT(stream, "cannot read %s", path);
    CharList text = {0};
    read_stream(stream, &text);
    return text.items;
}
