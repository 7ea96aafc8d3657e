#include "cli/report.h"

#include <stdarg.h>

JsonWriter *report_json(Report *report) {
    if (!report->is_json || report->is_muted)
        return NULL;
    if (!report->json.stream) {
        report->json = (JsonWriter){.stream = report->text->stream, .broken_depth = 1};
        json_open(&report->json, NULL, '{');
    }
    return &report->json;
}

void report_print(Report *report, const char *format, ...) {
    if (report->is_json || report->is_muted)
        return;
    va_list arguments;
    va_start(arguments, format);
    vfprintf(report->text->stream, format, arguments);
    va_end(arguments);
}

static void print_row(Report *report, const char *key, const char *text) {
    report_print(report, "%-15s %s\n", key, text);
}

static void report_value(Report *report, const char *key, const char *json, const char *text) {
    if (report_json(report))
        json_put_raw(&report->json, key, json);
    print_row(report, key, text);
}

void report_count(Report *report, const char *key, Count value) {
    CountText digits = count_text(value);
    report_value(report, key, digits.text, digits.text);
}

void report_bool(Report *report, const char *key, bool value) {
    const char *word = value ? "true" : "false";
    report_value(report, key, word, word);
}

void report_null(Report *report, const char *key, const char *explanation) {
    report_value(report, key, "null", explanation);
}

void report_text(Report *report, const char *key, const char *text) {
    if (report_json(report))
        json_put_text(&report->json, key, text);
    print_row(report, key, text);
}

const char *report_finish(Report *report) {
    if (report->json.depth == 1)
        json_close(&report->json, '}');
    return text_buffer_text(report->text, NULL).bytes;
}
