/* Makes each allocation of a small run fail in turn, those of PicoSAT and the other libraries too.
 * The programs run inside this process, so that LeakSanitizer sees every run when it ends. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/cnf2poly/commands.h"
#include "cli/sqcover/commands.h"
#include "sat/engine.h"
#include "tests/support/reductions.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

/* This program's malloc takes the place of the C library's, and passes calls on to it. */
#ifdef __SANITIZE_ADDRESS__
#define REAL(name) __asm__("__interceptor_" #name)
#else
#define REAL(name) __asm__("__libc_" #name)
#endif
#define REPLACEMENT __attribute__((visibility("default"), no_sanitize("address", "undefined")))

void *real_malloc(size_t size) REAL(malloc);
void *real_calloc(size_t count, size_t size) REAL(calloc);
void *real_realloc(void *block, size_t size) REAL(realloc);
void *failing_malloc(size_t size) __asm__("malloc");
void *failing_calloc(size_t count, size_t size) __asm__("calloc");
void *failing_realloc(void *block, size_t size) __asm__("realloc");

/* The allocation that brings this to 0 fails. */
static size_t countdown;

#define FAILS_NOW (countdown && --countdown == 0 && (errno = ENOMEM))

REPLACEMENT void *failing_malloc(size_t size) {
    return FAILS_NOW ? NULL : real_malloc(size);
}

REPLACEMENT void *failing_calloc(size_t count, size_t size) {
    return FAILS_NOW ? NULL : real_calloc(count, size);
}

REPLACEMENT void *failing_realloc(void *block, size_t size) {
    return FAILS_NOW ? NULL : real_realloc(block, size);
}

typedef struct {
    int status;
    bool met_failure;
    char *printed, *written; /* the latter from the files out*, which are then removed */
} Outcome;

static char *take_written_files(void) {
    char *all = memory_format("%s", "");
    glob_t files;
    for (size_t i = 0, none = glob("out*", 0, NULL, &files) != 0; !none && i < files.gl_pathc;
         i++) {
        char *text = file_text(files.gl_pathv[i]);
        char *longer = memory_format("%s%s\n%s", all, files.gl_pathv[i], text);
        memory_free(text);
        memory_free(all);
        all = longer;
        remove(files.gl_pathv[i]);
    }
    globfree(&files);
    return all;
}

static Outcome run_failing_at(const Program *program, const char *arguments, size_t allocation) {
    char *line = memory_format("%s %s", program->name, arguments);
    char *words[32];
    int count = 0;
    for (char *word = strtok(line, " "); word; word = strtok(NULL, " "))
        words[count++] = word;
    int saved[] = {dup(STDOUT_FILENO), dup(STDERR_FILENO)};
    int log = open("printed", O_WRONLY | O_CREAT | O_TRUNC, 0600);
    CHECK(dup2(log, STDOUT_FILENO) >= 0 && dup2(log, STDERR_FILENO) >= 0);
    countdown = allocation;
    Outcome outcome = {.status = program_run(program, count, words)};
    outcome.met_failure = countdown == 0;
    countdown = 0;
    CHECK(dup2(saved[0], STDOUT_FILENO) >= 0 && dup2(saved[1], STDERR_FILENO) >= 0);
    CHECK(close(saved[0]) == 0 && close(saved[1]) == 0 && close(log) == 0);
    outcome.printed = file_text("printed");
    outcome.written = take_written_files();
    memory_free(line);
    return outcome;
}

static void outcome_free(Outcome *outcome) {
    memory_free(outcome->printed);
    memory_free(outcome->written);
}

static size_t open_descriptors(void) {
    size_t count = 0;
    for (int descriptor = 0; descriptor < 256; descriptor++)
        count += fcntl(descriptor, F_GETFD) >= 0;
    return count;
}

/* A run either says that memory ran out, with no file half written, or gives the usual result. If
 * the coverer falls back on a rough cover, that has been checked as any is. */
static void fail_each_allocation(const Program *program, const char *arguments) {
    Outcome usual = run_failing_at(program, arguments, 0);
    CHECK_THAT(usual.status == 0, "%s: %s", arguments, usual.printed);
    size_t descriptors = open_descriptors();
    size_t allocation = 0;
    for (bool met_failure = true; met_failure;) {
        Outcome run = run_failing_at(program, arguments, ++allocation);
        met_failure = run.met_failure;
        bool is_whole = strcmp(run.written, usual.written) == 0;
        bool is_usual = run.status == 0 && is_whole && strcmp(run.printed, usual.printed) == 0;
        bool gave_up =
            run.status == 3 && strstr(run.printed, "out of memory") && (is_whole || !*run.written);
        bool fell_back = run.status == 3
                             ? strstr(run.printed, "out of memory; the minimum is") ||
                                   strstr(run.printed, "not verified: out of memory")
                             : run.status == 0 && strstr(run.printed, "ended early: out of memory");
        CHECK_THAT(is_usual || gave_up || fell_back, "%s, allocation %zu: status %d\n%s", arguments,
                   allocation, run.status, run.printed);
        outcome_free(&run);
    }
    CHECK(allocation > 10);
    CHECK_EQUAL(open_descriptors(), descriptors);
    outcome_free(&usual);
}

TEST(verifying_survives_any_failed_allocation) {
    shell_ok("printf '1 0\\n-1 0\\n' | gzip > f.cnf");
    fail_each_allocation(&cnf2poly_program,
                         "verify f.cnf --kit compact -o out --html --tikz --planar-cnf");
}

TEST(cadical_survives_any_failed_allocation) {
    shell_ok("echo 1 2 0 -1 2 0 1 -2 0 -1 -2 0 | cnf2poly - --kit compact --no-svg -o f");
    shell_ok("sqcover f.wkt --proof proof && grep -qx t proof");
    if (engine_is_built(ENGINE_CADICAL))
        fail_each_allocation(&sqcover_program, "f.wkt --engine cadical --proof out.proof");
}

static bool planarise(void *formula, Error *error) {
    PlanarFormula planar;
    bool ok = planar_from_formula(formula, (PlanarOptions){.file = "f.cnf"}, &planar, error);
    ok = ok && planar.crossovers > 0 && planar.split_clauses > 0;
    planar_free(&planar);
    return ok;
}

/* On its own, since laying out a crossover thousands of times would take minutes. */
TEST(planarising_survives_any_failed_allocation) {
    Formula formula = formula_of_dimacs("1 2 3 4 0\n1 -2 3 0\n-1 2 -3 0\n1 2 -3 0\n");
    size_t allocation = 0;
    for (bool met_failure = true; met_failure;) {
        Error error = {0};
        countdown = ++allocation;
        bool ok = memory_guard(planarise, &formula, &error);
        met_failure = countdown == 0;
        countdown = 0;
        CHECK(ok || (met_failure && error.status == STATUS_LIMIT));
    }
    CHECK(allocation > 10);
    formula_free(&formula);
}

TEST(mapping_answers_survives_any_failed_allocation) {
    shell_ok("echo 1 0 > f.cnf && cnf2poly verify f.cnf --kit compact -o f");
    fail_each_allocation(&cnf2poly_program, "decode f.json f.cover");
    file_write("model", "v 1 0\n");
    fail_each_allocation(&cnf2poly_program, "encode f.json model -o out --tikz out.tikz");
}

TEST(covering_survives_any_failed_allocation) {
    file_write("ring.txt", "#####.##\n#####.##\n##.##..#\n#####..#\n#####..#\n");
    file_write("bend.wkt", "POLYGON ((0 0, 5 0, 5 2, 2 2, 2 3, 0 3, 0 0))");
    shell_ok("sqcover export ring.txt --to geojson -o ring.json && sqcover ring.txt -o ring.cover");
    static const char *const runs[] = {
        "ring.txt -o out.cover --svg out.svg",
        "check ring.json ring.cover --tikz out.tikz",
        "export ring.txt --to cnf --at-most 9 -o out",
        "ring.txt --algorithm lattice",
        "bend.wkt --algorithm knobs",
        "bend.wkt --algorithm chordal",
    };
    for (size_t i = 0; i < LENGTH_OF(runs); i++)
        fail_each_allocation(&sqcover_program, runs[i]);
}

TEST(pictures_and_gadgets_survive_any_failed_allocation) {
    shell_ok("cp $PROJECT/tests/fuzz/seeds/any_polygon/*png* picture && cp "
             "$PROJECT/examples/small-or.gadget .");
    fail_each_allocation(&sqcover_program, "picture");
    fail_each_allocation(&cnf2poly_program, "gadgets small-or.gadget --svg out.svg");
}

/* An instance is written before the index, so a run that gives up may leave it for the next. */
TEST(generating_survives_any_failed_allocation) {
    const char *arguments = "generate planted --size 1 --kit compact --certificate -o .";
    size_t allocation = 0;
    for (bool met_failure = true; met_failure;) {
        Outcome run = run_failing_at(&cnf2poly_program, arguments, ++allocation);
        met_failure = run.met_failure;
        CHECK_THAT(run.status == 0 || (run.status == 3 && strstr(run.printed, "out of memory")),
                   "allocation %zu: status %d\n%s", allocation, run.status, run.printed);
        CHECK(run.status != 0 || remove("index.json") == 0);
        remove("planted-1-s1-0001.entry");
        outcome_free(&run);
    }
    CHECK(allocation > 100);
}
