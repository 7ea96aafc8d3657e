#include "sat/model.h"

#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "base/scan.h"

enum { UNUSED_VARIABLE_LIMIT = 1000000, LINE_WIDTH = 66 };

typedef struct {
    const char *file;
    const Formula *formula;
    bool *assignment, *is_given;
    size_t line, numbers, foreign;
    bool has_ended; /* with a 0 */
} Reader;

static bool take_literal(Reader *reader, int literal, Error *error) {
    if (reader->has_ended && literal)
        return error_at(error, reader->file, reader->line,
                        "%d follows the 0 that ends the assignment; give one assignment, as "
                        "signed literals",
                        literal);
    reader->has_ended = literal == 0;
    reader->numbers++;
    int name = abs(literal);
    reader->foreign += name > formula_declared_variables(reader->formula);
    int variable = name ? formula_variable_named(reader->formula, name) : 0;
    if (!variable)
        return true;
    if (reader->is_given[variable] && reader->assignment[variable] != (literal > 0))
        return error_at(error, reader->file, reader->line, "variable %d is both true and false",
                        name);
    reader->is_given[variable] = true;
    reader->assignment[variable] = literal > 0;
    return true;
}

/* MaxSAT solvers print a digit for each variable. With two or more, that is no variable's number.
 */
static bool is_string_of_values(const Reader *reader, Span word) {
    ptrdiff_t length = word.end - word.begin;
    return reader->numbers == 0 && length > 1 &&
           length == formula_declared_variables(reader->formula) &&
           (ptrdiff_t)strspn(word.begin, "01") == length;
}

static bool read_word(Reader *reader, Span word, Error *error) {
    if (is_string_of_values(reader, word)) {
        for (int i = 0; word.begin + i < word.end; i++)
            if (!take_literal(reader, word.begin[i] == '1' ? i + 1 : -(i + 1), error))
                return false;
        return true;
    }
    int64_t literal = 0;
    if (span_integer(word, &literal) != INTEGER_OK || literal > INT_MAX || literal < -INT_MAX)
        return error_at(error, reader->file, reader->line, "'%s' is not a literal",
                        span_excerpt(word).text);
    return take_literal(reader, (int)literal, error);
}

static bool read_line(Reader *reader, Span line, Error *error) {
    Span word;
    if (!scan_word(&line, &word) || *word.begin == 'c' || *word.begin == 'C' || span_is(word, "o"))
        return true;
    bool is_status = span_is(word, "s");
    if (is_status)
        scan_word(&line, &word);
    if (span_is(word, "sat") || span_is(word, "satisfiable") || span_is(word, "optimum"))
        return true;
    if (is_status || span_is(word, "unsat") || span_is(word, "unsatisfiable") ||
        span_is(word, "indet"))
        return error_at(error, reader->file, reader->line,
                        "the solver says %s, so this holds no assignment", span_excerpt(word).text);
    if (!span_is(word, "v") && !read_word(reader, word, error))
        return false;
    while (scan_word(&line, &word))
        if (!read_word(reader, word, error))
            return false;
    return true;
}

static bool finish(const Reader *reader, const Monitor *monitor, Error *error) {
    int missing = 0;
    for (int variable = 1; variable <= reader->formula->variable_count; variable++)
        missing += !reader->is_given[variable];
    if (missing && reader->numbers == 0)
        return error_at(error, reader->file, 1, "no 'v' lines; let the solver print its model");
    if (missing)
        monitor_note(monitor, NOTE_WARNING,
                     "%s: warning: %d of the variables have no value, and "
                     "are taken as false",
                     reader->file, missing);
    if (reader->foreign)
        monitor_note(monitor, NOTE_WARNING, "%s: warning: ignored %zu literals beyond variable %d",
                     reader->file, reader->foreign, formula_declared_variables(reader->formula));
    return true;
}

bool model_parse(Input *input, const Formula *formula, const Monitor *monitor, bool *assignment,
                 Error *error) {
    input_make_text(input);
    for (int variable = 1; variable <= formula->variable_count; variable++)
        assignment[variable] = false;
    Reader reader = {.file = input->name, .formula = formula, .assignment = assignment};
    reader.is_given = memory_alloc((size_t)formula->variable_count + 1, sizeof(bool));
    Lines lines = scan_lines(input);
    bool ok = true;
    for (Span line; ok && scan_line(&lines, &line);) {
        reader.line = lines.number;
        ok = read_line(&reader, line, error);
    }
    ok = ok && finish(&reader, monitor, error);
    memory_free(reader.is_given);
    return ok;
}

IntList model_literals(const Formula *formula, const bool *assignment) {
    IntList literals = {0};
    int declared = formula_declared_variables(formula);
    bool lists_unused = declared - formula->variable_count <= UNUSED_VARIABLE_LIMIT;
    for (int i = 0; i < (lists_unused ? declared : formula->variable_count); i++) {
        int name = lists_unused ? i + 1 : formula_name(formula, i + 1);
        int variable = formula_variable_named(formula, name);
        array_push(&literals, variable && assignment[variable] ? name : -name);
    }
    return literals;
}

void model_write(const IntList *literals, FILE *stream) {
    fputs("s SATISFIABLE\nv", stream);
    int column = 0;
    for (size_t i = 0; i < literals->count; i++) {
        if (column > LINE_WIDTH) {
            fputs("\nv", stream);
            column = 0;
        }
        column += fprintf(stream, " %d", literals->items[i]);
    }
    fputs(" 0\n", stream);
}
