#include "base/json_scan.h"

#include <assert.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/utf8.h"

/* The NUL after the input ends every token. */
typedef struct {
    const Input *input;
    const char *at;
    Error *error;
} Checker;

/* The closing quote, or the control character that comes before any. */
static const char *string_end(const char *quote) {
    const char *at = quote + 1;
    while (*at != '"' && ((unsigned char)*at >= ' ' || *at == '\t'))
        at += *at == '\\' && at[1] ? 2 : 1;
    return at;
}

static const char *after_word(const char *at) {
    while ((unsigned char)*at > ' ' && *at != ',' && *at != ']' && *at != '}')
        at++;
    return at;
}

static bool fail_expecting(const Checker *checker, const char *expected) {
    return text_fail_expecting(checker->input, checker->at, expected, checker->error);
}

/* From just after the opening quote. */
static bool check_string(Checker *checker) {
    checker->at = string_end(checker->at - 1);
    if (*checker->at != '"')
        return parse_fail(checker, checker->at, "a JSON string lacks its closing quote");
    checker->at++;
    return true;
}

static const char *after_sign(const char *at) {
    return at + (*at == '-' || *at == '+');
}

/* Also as people write it, such as +1 or .5. */
static bool is_number(Span word) {
    const char *digits = after_sign(word.begin);
    const char *at = after_digits(digits);
    bool has_point = *at == '.';
    at = after_digits(at + has_point);
    if (at - digits == has_point)
        return false;
    if ((*at == 'e' || *at == 'E') && char_is_digit(*after_sign(at + 1)))
        at = after_digits(after_sign(at + 1));
    return at == word.end;
}

/* Python writes NaN and Infinity, and they do no harm in members that are not read. */
static bool check_word(Checker *checker) {
    static const char *const words[] = {"true",     "false",     "null", "NaN",
                                        "Infinity", "-Infinity", NULL};
    Span word = {checker->at, after_word(checker->at)};
    if (!is_number(word) && !span_is_among(word, words))
        return fail_expecting(checker, "a JSON value");
    checker->at = word.end;
    return true;
}

static bool check_name(Checker *checker) {
    return (scan_symbol(&checker->at, '"') || fail_expecting(checker, "a name in double quotes")) &&
           check_string(checker) &&
           (scan_symbol(&checker->at, ':') || fail_expecting(checker, "':'"));
}

static bool check_value(Checker *checker, int depth) {
    if (scan_symbol(&checker->at, '"'))
        return check_string(checker);
    bool is_object = scan_symbol(&checker->at, '{');
    if (!is_object && !scan_symbol(&checker->at, '['))
        return check_word(checker);
    if (depth > NESTING_LIMIT)
        return refuse_nesting(checker->input, checker->at - 1, checker->error);
    char closing = is_object ? '}' : ']';
    if (scan_symbol(&checker->at, closing))
        return true;
    do {
        if ((is_object && !check_name(checker)) || !check_value(checker, depth + 1))
            return false;
    } while (scan_symbol(&checker->at, ','));
    return scan_symbol(&checker->at, closing) ||
           fail_expecting(checker, is_object ? "',' or '}'" : "',' or ']'");
}

bool json_scan_value(const Input *input, Span *rest, Span *value, Error *error) {
    Checker checker = {input, after_blanks(rest->begin), error};
    value->begin = checker.at;
    if (!check_value(&checker, 1))
        return false;
    value->end = checker.at;
    rest->begin = after_blanks(checker.at);
    return true;
}

static const char *after_value(const char *at) {
    if (*at != '"' && *at != '[' && *at != '{')
        return after_word(at);
    for (int depth = 0;; at++) {
        if (*at == '"')
            at = string_end(at);
        else
            depth += (*at == '[' || *at == '{') - (*at == ']' || *at == '}');
        if (depth == 0)
            return at + 1;
    }
}

/* `array` begins at the bracket, comma or colon before the item. So this walks objects too, as
 * names and values in turn. */
bool json_next_item(Span *array, Span *item) {
    if (array->begin + 1 == array->end)
        return false;
    item->begin = after_blanks(array->begin + 1);
    if (item->begin + 1 == array->end)
        return false;
    item->end = after_value(item->begin);
    array->begin = after_blanks(item->end);
    return true;
}

bool json_is_string(Span value, const char *text) {
    return *value.begin == '"' && span_is((Span){value.begin + 1, value.end - 1}, text);
}

/* Takes one escape, from its backslash, and gives its UTF-16 unit. 0 if there is no such escape. */
static uint32_t take_escape(const char **at) {
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    char letter = (*at)[1];
    *at += 2;
    if (letter != 'u')
        return strchr(letters, letter) ? (uint32_t)meanings[strchr(letters, letter) - letters] : 0;
    char hex[sizeof "FFFF"] = "";
    for (size_t i = 0; i + 1 < sizeof hex; i++) {
        if (!isxdigit((unsigned char)**at))
            return 0;
        hex[i] = *(*at)++;
    }
    return (uint32_t)strtoul(hex, NULL, 16);
}

char *json_text(Span value) {
    if (span_length(value) == 0 || *value.begin != '"')
        return NULL;
    char *text = memory_alloc(span_length(value), 1); /* no escape is shorter than its meaning */
    char *to = text;
    for (const char *at = value.begin + 1; at < value.end - 1;) {
        if (*at != '\\') {
            *to++ = *at++;
            continue;
        }
        uint32_t character = take_escape(&at);
        if (!character) {
            memory_free(text);
            return NULL;
        }
        const char *after_next = at;
        if (*at == '\\' && utf16_join(&character, take_escape(&after_next)))
            at = after_next;
        to += utf8_encode(character, to);
    }
    return text;
}

void json_members(Span object, const char *const *names, size_t count, Span *values) {
    assert(count <= 32);
    uint32_t found_exactly = 0; /* a bit for each name */
    for (size_t i = 0; i < count; i++)
        values[i] = (Span){object.begin, object.begin};
    if (*object.begin != '{')
        return;
    for (Span key, value; json_next_item(&object, &key) && json_next_item(&object, &value);) {
        char *unescaped = memchr(key.begin, '\\', span_length(key)) ? json_text(key) : NULL;
        Span name = unescaped ? span_of(unescaped) : (Span){key.begin + 1, key.end - 1};
        for (size_t i = 0; i < count; i++) {
            if (!span_is(name, names[i]))
                continue;
            bool is_exact = memcmp(name.begin, names[i], span_length(name)) == 0;
            if (is_exact || !(found_exactly >> i & 1))
                values[i] = value;
            found_exactly |= (uint32_t)is_exact << i;
        }
        memory_free(unescaped);
    }
}

Span json_member(Span object, const char *name) {
    Span value;
    json_members(object, &name, 1, &value);
    return value;
}

bool json_integer(Span value, int64_t *integer) {
    const char *point = memchr(value.begin, '.', span_length(value));
    if (point && point + 1 + strspn(point + 1, "0") >= value.end)
        value.end = point;
    return span_integer(value, integer) == INTEGER_OK;
}
