#include "base/json_writer.h"

#include <string.h>

#include "base/utf8.h"

static void write_string(FILE *stream, const char *text) {
    fputc('"', stream);
    while (*text) {
        uint32_t character = utf8_decode(&text);
        char bytes[4];
        if (character == '"' || character == '\\')
            fprintf(stream, "\\%c", (char)character);
        else if (character == '\n')
            fputs("\\n", stream);
        else if (character < ' ' || (character < 0x80 && strchr("<>&", (int)character)))
            fprintf(stream, "\\u%04x", character);
        else
            fwrite(bytes, 1, utf8_encode(character, bytes), stream);
    }
    fputc('"', stream);
}

static void break_line(const JsonWriter *json, int depth) {
    fprintf(json->stream, "\n%*s", 2 * depth, "");
}

static void begin_member(JsonWriter *json, const char *key) {
    bool is_broken = json->depth > 0 && json->depth <= json->broken_depth;
    if (json->has_members)
        fputc(',', json->stream);
    if (is_broken)
        break_line(json, json->depth);
    if (key) {
        write_string(json->stream, key);
        fputs(is_broken ? ": " : ":", json->stream);
    }
    json->has_members = true;
}

void json_open(JsonWriter *json, const char *key, char bracket) {
    begin_member(json, key);
    fputc(bracket, json->stream);
    json->depth++;
    json->has_members = false;
}

void json_close(JsonWriter *json, char bracket) {
    if (json->has_members && json->depth <= json->broken_depth)
        break_line(json, json->depth - 1);
    fputc(bracket, json->stream);
    json->has_members = true;
    if (--json->depth == 0)
        fputc('\n', json->stream);
}

void json_put_raw(JsonWriter *json, const char *key, const char *text) {
    begin_member(json, key);
    fputs(text, json->stream);
}

void json_put_count(JsonWriter *json, const char *key, Count value) {
    json_put_raw(json, key, count_text(value).text);
}

void json_put_count_or_null(JsonWriter *json, const char *key, bool is_known, Count value) {
    json_put_raw(json, key, is_known ? count_text(value).text : "null");
}

void json_put_bool(JsonWriter *json, const char *key, bool value) {
    json_put_raw(json, key, value ? "true" : "false");
}

void json_put_text(JsonWriter *json, const char *key, const char *text) {
    begin_member(json, key);
    write_string(json->stream, text);
}
