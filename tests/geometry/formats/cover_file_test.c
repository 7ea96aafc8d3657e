#include "geometry/formats/cover_file.h"

#include "tests/support/capture.h"
#include "tests/support/test.h"

static bool parse_text(const char *text, int decimals, Cover *cover, Error *error) {
    Input input = input_from_string("in", text);
    bool ok = cover_parse(&input, decimals, cover, error);
    input_free(&input);
    return ok;
}

static void check_rewritten(const char *text, int decimals, const char *expected) {
    Cover cover;
    Error error;
    CHECK_OK(parse_text(text, decimals, &cover, &error), error);
    Capture capture;
    cover_write(&cover, decimals, capture_open(&capture));
    Input written = capture_close(&capture);
    CHECK_TEXT(written.bytes, expected);
    input_free(&written);
    cover_free(&cover);
}

TEST(covers_are_in_the_units_of_the_polygon) {
    check_rewritten("c note\r\n\r\nP COVER 1 7\r\n w 0 0 .25 1 7\r\nr\t-1.50 0 25e-2 7 1", 2,
                    "p cover 1 7\nr -1.5 0 0.25 7 1\nw 0 0 0.25 1 7\n");
}

TEST(counts_pass_64_bits) {
#define ROW "r -1000000000000000000 0 1 2000000000000000000 1\n"
    const char *text = "p cover 1 10000000000000000000\n" ROW ROW ROW ROW ROW;
    check_rewritten(text, 0, text);
}

TEST(malformed_covers_are_refused_by_line) {
    static const char *const cases[][2] = {
        {"", "in: not a cover"},
        {"r 0 0 1 1 1\n", "in:1: expected the header"},
        {"p cover 2 1\n", "in:1: cover format 2 is unknown"},
        {"p cover 1 -1\n", "in:1: the header must be"},
        {"p cover 1 0\np cover 1 0\n", "in:2: a second header"},
        {"p cover 1 1\nx 0\n", "in:2: expected a line that begins with r, w or c"},
        {"p cover 1 1\nr 0 0 1 1\n", "in:2: expected 'r X Y SIDE ACROSS UP'"},
        {"p cover 1 1\nr 0 0 1 1 1 0\n", "in:2: unexpected '0'"},
        {"p cover 1 1\nr 0 0 0 1 1\n", "must be positive"},
        {"p cover 1 4\nr 0 0 1 2 2\n", "ACROSS or UP must be 1"},
        {"p cover 1 1\nr 0.25 0 1 1 1\n", "'0.25' is not a multiple of 0.1"},
        {"p cover 1 1\nr 0 0 1 1.5 1\n", "the count '1.5' is not whole"},
        {"p cover 1 1\nr 1e30 0 1 1 1\n", "more digits"},
        {"p cover 1 0\nw 0 0 1e17 1e17 1\n", "reaches past the largest coordinate"},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        Cover cover;
        Error error;
        CHECK(!parse_text(cases[i][0], 1, &cover, &error));
        CHECK_CONTAINS(error.message, cases[i][1]);
        CHECK_EQUAL(error.status, STATUS_BAD_INPUT);
    }
}
