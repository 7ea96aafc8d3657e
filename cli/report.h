/* A command's result on standard output: a short table for people, or one JSON object. */
#ifndef CLI_REPORT_H
#define CLI_REPORT_H

#include "base/json_writer.h"
#include "base/text_buffer.h"

/* It is gathered in memory, so that a program that ends early leaves no part of it. */
typedef struct {
    bool is_json;
    bool is_muted;    /* set it when standard output carries a file */
    TextBuffer *text; /* its owner frees it */
    JsonWriter json;
} Report;

void report_count(Report *report, const char *key, Count value);
void report_bool(Report *report, const char *key, bool value);
void report_text(Report *report, const char *key, const char *text);

/* null in JSON, and `explanation` in the table. */
void report_null(Report *report, const char *key, const char *explanation);

/* For nested members: the writer, inside the open object. NULL unless JSON is being printed. */
JsonWriter *report_json(Report *report);

/* Free text that appears in the table only. */
void report_print(Report *report, const char *format, ...) PRINTF_LIKE(2);

/* Closes the JSON object, if it has any member, and lends the whole text. */
const char *report_finish(Report *report);

#endif
