/* Walks JSON in place: a value is the span of its text. A library that builds a tree would round
 * decimals to binary, and need hundreds of bytes for each vertex. */
#ifndef BASE_JSON_SCAN_H
#define BASE_JSON_SCAN_H

#include "base/scan.h"

/* Checks the syntax of the value at the front of `rest`, and takes it off with the blanks round
 * it. The other functions accept only such values and their parts. */
bool json_scan_value(const Input *input, Span *rest, Span *value, Error *error);

/* Takes the next item off an array, which starts as its whole span. Linear in the item. */
bool json_next_item(Span *array, Span *item);

/* The value of the member `name`. Of duplicates the last counts, as in JavaScript and Python, and
 * another letter case will do if none has exactly the name. If there is none, or `object` is no
 * object, it is an empty span at the start of `object`. Linear in the whole object. */
Span json_member(Span object, const char *name);

/* The same for up to 32 names, in one pass. */
void json_members(Span object, const char *const *names, size_t count, Span *values);

/* The same, and whether there is such a member. */
static inline bool json_find_member(Span object, const char *name, Span *value) {
    *value = json_member(object, name);
    return span_length(*value) > 0;
}

/* Whether `value` is the string `text`, in either letter case. */
bool json_is_string(Span value, const char *text);

/* Whether `value` is a whole number within 64 bits. Tools that hold numbers as floats write 7
 * as 7.0. */
bool json_integer(Span value, int64_t *integer);

/* A string with its escapes undone; the caller frees it. NULL if `value` is no string, or has an
 * unknown escape or that of NUL. */
char *json_text(Span value);

#endif
