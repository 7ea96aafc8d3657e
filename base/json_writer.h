/* Streams JSON, with integers beyond 64 bits and no tree in memory. Allocates nothing. */
#ifndef BASE_JSON_WRITER_H
#define BASE_JSON_WRITER_H

#include <stdbool.h>
#include <stdio.h>

#include "base/count.h"

/* Start as `{.stream = stream, .broken_depth = n}`. */
typedef struct {
    FILE *stream;
    int broken_depth; /* containers nested at most this deep have a line for each member */
    int depth;
    bool has_members;
} JsonWriter;

/* In each function `key` names the member of an object, and is NULL anywhere else. */

/* `bracket` is '{' or '[' to open, and '}' or ']' to close. */
void json_open(JsonWriter *json, const char *key, char bracket);
void json_close(JsonWriter *json, char bracket);

void json_put_count(JsonWriter *json, const char *key, Count value);
void json_put_count_or_null(JsonWriter *json, const char *key, bool is_known, Count value);
void json_put_bool(JsonWriter *json, const char *key, bool value);

/* Bytes that are not UTF-8 become U+FFFD. '<', '>' and '&' are escaped, so the result is also safe
 * inside an HTML script element. */
void json_put_text(JsonWriter *json, const char *key, const char *text);

/* Text that is JSON already, such as "null" or a decimal. */
void json_put_raw(JsonWriter *json, const char *key, const char *text);

#endif
