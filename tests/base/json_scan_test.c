#include "base/json_scan.h"

#include "base/array.h"
#include "tests/support/test.h"

static bool is_json(const char *text) {
    Input input = input_from_string("in", text);
    Span rest = span_of(input.bytes), value;
    bool ok = json_scan_value(&input, &rest, &value, &(Error){0});
    input_free(&input);
    return ok;
}

TEST(a_number_needs_digits) {
    CHECK(is_json("[0, -1, +2, .5, 5., 1.25e+3, 1E9, 1e99999999999999999999]"));
    static const char *const others[] = {"-", ".", "-.", "e5", "1e", "1e+", "1.2.3", "--1", "0x1"};
    for (size_t i = 0; i < LENGTH_OF(others); i++)
        CHECK_THAT(!is_json(others[i]), "accepted %s", others[i]);
}

TEST(escapes_are_undone_or_refused) {
    char *text =
        json_text(span_of("\"\\\"\\\\\\/\\b\\f\\n\\r\\t\\u00e9\\uD83D\\ude00\\ud83d\\n\""));
    CHECK_TEXT(text, "\"\\/\b\f\n\r\t\u00E9\U0001F600\uFFFD\n");
    memory_free(text);
    static const char *const others[] = {"\"\\x\"", "\"\\u12\"", "\"\\u0000\"", "\"\\n\\u\"", "1"};
    for (size_t i = 0; i < LENGTH_OF(others); i++)
        CHECK_THAT(!json_text(span_of(others[i])), "accepted %s", others[i]);
}

TEST(the_last_member_of_exactly_the_name_counts) {
    Span object = span_of("{\"V\":1, \"\\u0056\":2, \"v\":3, \"\\x\":[4]}");
    CHECK(span_is(json_member(object, "V"), "2"));
    CHECK(span_is(json_member(object, "W"), ""));
    Span value;
    CHECK(json_find_member(object, "V", &value) && span_is(value, "2"));
    CHECK(!json_find_member(object, "W", &value));
    CHECK(span_is(json_member(span_of("{\"Type\":1, \"TYPE\":2}"), "type"), "2"));
}
