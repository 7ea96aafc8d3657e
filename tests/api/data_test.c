/* The public calls that take and give arrays, and their options. */
#include <libxml/xmlmemory.h>
#include <limits.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "api/cnf2poly.h"
#include "base/array.h"
#include "base/random.h"
#include "tests/support/capture.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

#define OPTIONS(...) (&(cnf2poly_options){.size = sizeof(cnf2poly_options), __VA_ARGS__})
#define LITERALS(...) (const int[]){__VA_ARGS__}, sizeof((int[]){__VA_ARGS__}) / sizeof(int)
#define TEXT(text) ((cnf2poly_source){NULL, text, strlen(text)})

enum { SIDE = 7, PIXELS = SIDE * SIDE };

static void paint(const cnf2poly_cover *cover, uint8_t *mask) {
    size_t count;
    const cnf2poly_rec_pack *packs = cnf2poly_cover_rec_packs(cover, &count);
    for (size_t i = 0; i < count; i++)
        for (int64_t y = packs[i].y; y < packs[i].y + packs[i].side * packs[i].up; y++)
            for (int64_t x = packs[i].x; x < packs[i].x + packs[i].side * packs[i].across; x++)
                mask[(SIDE - 1 - y) * SIDE + x] = 1;
}

TEST(a_mask_comes_back_through_its_rings_and_the_rec_packs_of_their_cover) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(60); round++) {
        uint8_t mask[PIXELS], painted[PIXELS] = {0};
        for (size_t i = 0; i < PIXELS; i++)
            mask[i] = random_below(&random, 10) < round % 11;
        cnf2poly_error error;
        cnf2poly_polygon *traced = cnf2poly_polygon_from_mask(mask, SIDE, SIDE, &error);
        CHECK_OK(traced, error);
        size_t count;
        cnf2poly_ring *rings = cnf2poly_polygon_rings(traced, &count, &error);
        CHECK_OK(rings, error);
        cnf2poly_polygon *joined = cnf2poly_polygon_from_rings(rings, count, &error);
        CHECK_OK(joined, error);
        cnf2poly_cover *cover = cnf2poly_solve_with(joined, NULL, &error);
        CHECK_OK(cover, error);
        paint(cover, painted);
        CHECK_THAT(memcmp(mask, painted, PIXELS) == 0, "round %zu", round);
        CHECK_EQUAL(cnf2poly_cover_lower_bound(cover), cnf2poly_cover_squares(cover));
        free(rings);
        cnf2poly_cover_free(cover);
        cnf2poly_polygon_free(joined);
        cnf2poly_polygon_free(traced);
    }
}

static void check_ring_refused(cnf2poly_ring second, const char *message) {
    cnf2poly_ring rings[] = {{(cnf2poly_point[]){{0, 0}, {4, 0}, {4, 4}, {0, 4}}, 4, false},
                             second};
    cnf2poly_error error;
    CHECK(!cnf2poly_polygon_from_rings(rings, 2, &error));
    CHECK_CONTAINS(error.message, message);
}

TEST(bad_arrays_are_refused_by_their_place) {
    cnf2poly_point outside[] = {{5, 5}, {6, 5}, {6, 6}, {5, 6}};
    check_ring_refused((cnf2poly_ring){outside, 4, true}, "<rings>:2: ");
    check_ring_refused((cnf2poly_ring){outside, 3, false}, "<rings>:2: the closing edge");
    check_ring_refused((cnf2poly_ring){NULL, 0, false}, "<rings>:2: a ring has no vertices");
    check_ring_refused((cnf2poly_ring){&(cnf2poly_point){INT64_MIN, 0}, 1, false}, "limit");
    cnf2poly_error error;
    CHECK(!cnf2poly_polygon_from_rings(&(cnf2poly_ring){outside, 4, true}, 1, &error));
    CHECK_TEXT(error.message, "<rings>:1: a hole comes before any shell");
    CHECK(!cnf2poly_polygon_from_mask(NULL, SIZE_MAX, 2, &error));
    CHECK_EQUAL(error.status, CNF2POLY_LIMIT);
    CHECK(!cnf2poly_reduce_literals(LITERALS(1, 0, 2), 0, NULL, &error));
    CHECK_TEXT(error.message, "<formula>:2: the last clause lacks its 0");
    CHECK(!cnf2poly_reduce_literals(LITERALS(INT_MIN, 0), 0, NULL, &error));
    CHECK(!cnf2poly_reduce_literals(LITERALS(1, 0, 1, 2, 3, 4, 0), 0, OPTIONS(.strict = true),
                                    &error));
    CHECK_CONTAINS(error.message, "<formula>:2: ");
}

TEST(literals_give_the_counts_that_the_program_gives_for_their_dimacs) {
    cnf2poly_error error;
    cnf2poly_reduction *reduction =
        cnf2poly_reduce_literals(LITERALS(1, -7, 0, 7, 0), 9, OPTIONS(.kit = "compact"), &error);
    CHECK_OK(reduction, error);
    Run run = shell_ok("printf 'p cnf 9 2\\n1 -7 0\\n7 0\\n' | cnf2poly - --kit compact --json");
    cnf2poly_counts counts = cnf2poly_reduction_counts(reduction);
    CHECK_EQUAL(counts.V, run_integer(run, "V"));
    CHECK_EQUAL(counts.W, run_integer(run, "W"));
    CHECK_EQUAL(counts.j, run_integer(run, "j"));
    CHECK_EQUAL(cnf2poly_reduction_variables(reduction), 9);

    int64_t target = run_integer(run, "target");
    cnf2poly_cover *right = cnf2poly_reduction_encode(reduction, LITERALS(7, 1, 8), &error);
    cnf2poly_cover *wrong = cnf2poly_reduction_encode(reduction, LITERALS(7), &error);
    CHECK_OK(right && wrong, error);
    CHECK(cnf2poly_cover_squares(right) == target && cnf2poly_cover_is_optimal(right));
    CHECK(cnf2poly_cover_squares(wrong) == target + 1 && !cnf2poly_cover_is_optimal(wrong));
    CHECK_EQUAL(cnf2poly_cover_lower_bound(wrong), target);
    CHECK(!cnf2poly_reduction_encode(reduction, LITERALS(7, -7), &error));
    CHECK_TEXT(error.message, "<model>: variable 7 is both true and false");
    cnf2poly_cover_free(right);
    cnf2poly_cover_free(wrong);
    cnf2poly_reduction_free(reduction);
}

typedef struct {
    size_t notes[CNF2POLY_PROGRESS + 1];
} Listener;

static void count_note(void *context, int kind, const char *text) {
    ((Listener *)context)->notes[kind] += *text != '\0';
}

static bool always(void *context) {
    return context != NULL;
}

TEST(callbacks_hear_of_a_job_and_cancel_it) {
    Listener listener = {0};
    cnf2poly_options *options = OPTIONS(.notify = count_note, .context = &listener);
    cnf2poly_error error;
    cnf2poly_reduction *reduction = cnf2poly_reduce_source(TEXT("1 0\n-1 0\n"), options, &error);
    CHECK_OK(reduction, error);
    CHECK_EQUAL(listener.notes[CNF2POLY_WARNING], 1);
    CHECK(listener.notes[CNF2POLY_PROGRESS] > 0);
    cnf2poly_verdict verdict;
    cnf2poly_cover *cover = cnf2poly_reduction_verify(reduction, options, &verdict, &error);
    CHECK_OK(cover, error);
    CHECK(!verdict.satisfiable && !verdict.reaches_target && verdict.agrees);
    cnf2poly_cover_free(cover);

    options->cancelled = always;
    CHECK(!cnf2poly_reduction_verify(reduction, options, &verdict, &error));
    CHECK_TEXT(error.message, "not verified: interrupted");
    const cnf2poly_polygon *polygon = cnf2poly_reduction_polygon(reduction);
    cover = cnf2poly_solve_with(polygon, options, &error);
    CHECK_OK(cover && cnf2poly_check(polygon, cover, NULL, &error), error);
    CHECK(!cnf2poly_cover_is_optimal(cover));
    cnf2poly_cover_free(cover);
    cnf2poly_reduction_free(reduction);
}

TEST(a_proof_certifies_the_square_that_witnesses_cannot) {
    cnf2poly_reduction *reduction =
        cnf2poly_reduce_literals(LITERALS(1, 2, 0, 1, -2, 0, -1, 2, 0, -1, -2, 0), 0, NULL, NULL);
    const cnf2poly_polygon *polygon = cnf2poly_reduction_polygon(reduction);
    for (int verifies = 0; verifies <= 1; verifies++) {
        cnf2poly_options *options = OPTIONS(.proof = fopen("f.proof", "w"));
        cnf2poly_error error;
        cnf2poly_cover *cover =
            verifies ? cnf2poly_reduction_verify(reduction, options, &(cnf2poly_verdict){0}, &error)
                     : cnf2poly_solve_with(polygon, options, &error);
        CHECK_OK(cover, error);
        cnf2poly_bound bound;
        CHECK(cnf2poly_check_with(polygon, cover, NULL, NULL, &bound, NULL) && !bound.is_optimal);
        cnf2poly_source proof = {.name = "f.proof"};
        CHECK_OK(cnf2poly_check_with(polygon, cover, &proof, NULL, &bound, &error), error);
        CHECK(bound.is_optimal && bound.lower_bound == cnf2poly_reduction_target(reduction) + 1);
        fclose(options->proof);
        cnf2poly_cover_free(cover);
    }
    cnf2poly_reduction_free(reduction);
}

TEST(options_of_a_later_release_pass_while_they_ask_for_nothing_new) {
    struct {
        cnf2poly_options known;
        int64_t added;
    } later = {{.size = sizeof later, .max_side = "0.5"}, 0};
    cnf2poly_error error;
    cnf2poly_polygon *polygon =
        cnf2poly_polygon_read(TEXT("POLYGON ((0 0, 1.5 0, 1.5 1, 0 1))"), NULL, &error);
    CHECK_EQUAL(cnf2poly_polygon_decimals(polygon), 1);
    cnf2poly_cover *cover = cnf2poly_solve_with(polygon, &later.known, &error);
    CHECK_OK(cover, error);
    CHECK_EQUAL(cnf2poly_cover_squares(cover), 6);
    CHECK(!cnf2poly_check_with(polygon, cover, NULL, OPTIONS(.sides = "0.1,1"), NULL, &error));
    CHECK_CONTAINS(error.message, "has side 0.5, which is not allowed");
    later.added = 1;
    CHECK(!cnf2poly_solve_with(polygon, &later.known, &error));
    CHECK_CONTAINS(error.message, "needs a later cnf2poly");
    CHECK(!cnf2poly_solve_with(polygon, &(cnf2poly_options){.seconds = 1}, &error));
    CHECK_CONTAINS(error.message, "sizeof(cnf2poly_options)");
    cnf2poly_cover_free(cover);
    cnf2poly_polygon_free(polygon);
}

typedef struct {
    const cnf2poly_reduction *reduction;
    Capture capture;
    bool ok;
} Drawing;

static void *draw(void *context) {
    Drawing *drawing = context;
    drawing->ok =
        cnf2poly_reduction_draw(drawing->reduction, NULL, "f.cnf", drawing->capture.stream, NULL);
    return NULL;
}

TEST(threads_draw_the_picture_of_the_program_at_once) {
    shell_ok("cp $PROJECT/examples/slide.cnf f.cnf && cnf2poly f.cnf");
    cnf2poly_reduction *reduction =
        cnf2poly_reduce_source((cnf2poly_source){.name = "f.cnf"}, NULL, NULL);
    char *expected = file_text("f.svg");
    Drawing drawings[8];
    pthread_t threads[LENGTH_OF(drawings)];
    for (size_t i = 0; i < LENGTH_OF(drawings); i++) {
        drawings[i].reduction = reduction;
        capture_open(&drawings[i].capture);
        CHECK(pthread_create(&threads[i], NULL, draw, &drawings[i]) == 0);
    }
    for (size_t i = 0; i < LENGTH_OF(drawings); i++) {
        CHECK(pthread_join(threads[i], NULL) == 0 && drawings[i].ok);
        Input drawn = capture_close(&drawings[i].capture);
        CHECK_TEXT(drawn.bytes, expected);
        input_free(&drawn);
    }
    memory_free(expected);
    cnf2poly_reduction_free(reduction);
}

static void *copy_with_libxml2(void *copy) {
    *(char **)copy = xmlMemStrdup("another thread's");
    return NULL;
}

static ssize_t run_another_thread(void *copy, const char *bytes, size_t size) {
    (void)bytes;
    pthread_t thread;
    if (!*(char **)copy && pthread_create(&thread, NULL, copy_with_libxml2, copy) == 0)
        pthread_join(thread, NULL);
    return (ssize_t)size;
}

/* The stream has no buffer, so the other thread runs in the middle of the picture. */
TEST(other_threads_may_use_libxml2_while_one_draws) {
    char *copy = NULL;
    FILE *stream = fopencookie(&copy, "w", (cookie_io_functions_t){.write = run_another_thread});
    setbuf(stream, NULL);
    cnf2poly_reduction *reduction = cnf2poly_reduce_literals(LITERALS(1, 2, 0), 0, NULL, NULL);
    CHECK(cnf2poly_reduction_draw(reduction, NULL, NULL, stream, NULL));
    CHECK_TEXT(copy, "another thread's");
    xmlFree(copy);
    fclose(stream);
    cnf2poly_reduction_free(reduction);
}

static cnf2poly_source source_of(const Input *input) {
    return (cnf2poly_source){NULL, input->bytes, input->size};
}

TEST(a_picture_read_by_a_range_keeps_its_rows_when_it_is_saved) {
    cnf2poly_error error;
    const char *map = "P2 3 3 255  0 0 0  205 254 205  0 0 0";
    cnf2poly_polygon *read = cnf2poly_polygon_read(TEXT(map), OPTIONS(.inside = "250-255"), &error);
    CHECK_OK(read, error);
    Capture capture;
    CHECK(cnf2poly_polygon_save(read, capture_open(&capture), &error));
    SCOPED(input_free) Input saved = capture_close(&capture);
    cnf2poly_polygon *again = cnf2poly_polygon_read(source_of(&saved), NULL, &error);
    cnf2poly_cover *cover = cnf2poly_solve(again, 0, &error);
    CHECK(cnf2poly_cover_write_as(cover, "pixels", capture_open(&capture), &error));
    SCOPED(input_free) Input pixels = capture_close(&capture);
    CHECK_TEXT(pixels.bytes, "row,column,side\n1,1,1\n");
    CHECK(!cnf2poly_polygon_read(TEXT("6,6,-1\n6,0,-1\n"), NULL, &error));
    CHECK_CONTAINS(error.message, "the values -1, 0 and 6");
    CHECK(!strstr(error.message, "--"));
    cnf2poly_cover_free(cover);
    cnf2poly_polygon_free(again);
    cnf2poly_polygon_free(read);
}

TEST(a_reduction_is_saved_as_its_manifest_and_loaded_again) {
    cnf2poly_error error;
    cnf2poly_reduction *built = cnf2poly_reduce_source(TEXT("1 2 3 0 -1 2 3 0 1 -2 3 0"),
                                                       OPTIONS(.crossover = "gadget"), &error);
    CHECK_OK(built, error);
    Capture capture;
    CHECK(cnf2poly_reduction_save(built, capture_open(&capture), &error));
    SCOPED(input_free) Input saved = capture_close(&capture);
    cnf2poly_reduction *loaded = cnf2poly_reduction_load(source_of(&saved), &error);
    CHECK_OK(loaded, error);
    CHECK_EQUAL(cnf2poly_reduction_target(loaded), cnf2poly_reduction_target(built));
    CHECK_EQUAL(cnf2poly_reduction_counts(loaded).j, 3);
    CHECK_CONTAINS(saved.bytes, "\"crossovers\": 1,");
    CHECK(!cnf2poly_reduction_load(TEXT("{}"), &error));
    CHECK_CONTAINS(error.message, "<manifest>: not a manifest");
    cnf2poly_reduction_free(loaded);
    cnf2poly_reduction_free(built);
}
