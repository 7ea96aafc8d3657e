#include "sat/dimacs.h"

#include <inttypes.h>
#include <limits.h>
#include <string.h>

#include "base/scan.h"

#define NOT_PLAIN "this is %s; only plain CNF can be read"
#define WCNF "WCNF (weighted MaxSAT)"

typedef struct {
    const char *file;
    const Monitor *monitor;
    Formula *formula;
    Error *error;
    size_t line;
    Span text;                        /* of that line */
    size_t header_line, trailer_line; /* 0 until seen */
    int64_t declared_variables, declared_clauses;
    IntList open; /* the literals since the last 0 */
    size_t open_line;
    size_t literal_lines;      /* lines that hold a literal */
    size_t first_wrapped_line; /* the first of those that does not end in 0 */
    size_t first_empty_line;   /* of the first empty clause */
    size_t stray_zeros, first_stray_line;
} Reader;

#define warn(reader, line, format, ...)                                                            \
    monitor_note((reader)->monitor, NOTE_WARNING, "%s:%zu: warning: " format, (reader)->file,      \
                 (size_t)(line), __VA_ARGS__)
#define refuse(reader, ...) error_at((reader)->error, (reader)->file, (reader)->line, __VA_ARGS__)

static bool read_header_count(const Reader *reader, Span *rest, int64_t *count) {
    Span word;
    scan_word(rest, &word);
    IntegerScan scan = span_integer(word, count);
    if (scan == INTEGER_OVERFLOW)
        return refuse(reader, "overflow: %s is too large a count", span_excerpt(word).text);
    return (scan == INTEGER_OK && *count >= 0) ||
           refuse(reader, "the header must read 'p cnf VARIABLES CLAUSES'");
}

static bool read_header(Reader *reader, Span rest) {
    Span word;
    scan_word(&rest, &word);
    if (span_is(word, "wcnf"))
        return refuse(reader, NOT_PLAIN, WCNF);
    if (!span_is(word, "cnf"))
        return refuse(reader, "the header says 'p %s', but only 'p cnf' can be read",
                      span_excerpt(word).text);
    if (reader->header_line)
        return refuse(reader, "a second header; the first is on line %zu", reader->header_line);
    if (reader->open.count || reader->formula->clauses.count)
        return refuse(reader, "the header comes after clauses; move it to the top");
    if (!read_header_count(reader, &rest, &reader->declared_variables) ||
        !read_header_count(reader, &rest, &reader->declared_clauses))
        return false;
    if (reader->declared_variables > INT_MAX)
        return refuse(reader, "overflow: there can be at most %d variables", INT_MAX);
    if (scan_word(&rest, &word) && !span_is(word, "c"))
        return refuse(reader, "'%s' follows the header's two counts", span_excerpt(word).text);
    reader->header_line = reader->line;
    return true;
}

static void close_clause(Reader *reader) {
    Formula *formula = reader->formula;
    if (reader->open.count == 0) {
        if (reader->header_line && (int64_t)formula->clauses.count >= reader->declared_clauses) {
            if (reader->stray_zeros++ == 0)
                reader->first_stray_line = reader->line;
            return;
        }
        if (!reader->first_empty_line)
            reader->first_empty_line = reader->line;
    }
    formula_add_clause(formula, reader->open.items, reader->open.count, reader->open_line);
    reader->open.count = 0;
}

/* What a line is in an extension of DIMACS, where a keyword comes before numbers; or NULL. */
static const char *extension_of(Span line) {
    static const struct {
        const char *keyword, *meaning;
    } extensions[] = {
        {"h", WCNF},
        {"w", "a weight line (weighted model counting)"},
        {"a", "QDIMACS (quantified)"},
        {"e", "QDIMACS (quantified)"},
        {"x", "an XOR clause"},
        {"xor", "an XOR clause"},
        {"k", "a cardinality constraint"},
    };
    Span keyword, number;
    int64_t value;
    if (!scan_word(&line, &keyword) || !scan_word(&line, &number) ||
        span_integer(number, &value) == INTEGER_MALFORMED)
        return NULL;
    if (span_integer((Span){keyword.begin + 1, keyword.end}, &value) != INTEGER_MALFORMED)
        keyword.end = keyword.begin + 1; /* "x1 2 0" is "x 1 2 0" */
    for (size_t i = 0; i < LENGTH_OF(extensions); i++)
        if (span_is(keyword, extensions[i].keyword))
            return extensions[i].meaning;
    return NULL;
}

static bool refuse_word(const Reader *reader, Span word) {
    bool is_relation = span_is(word, "<=") || span_is(word, ">=");
    const char *extension = is_relation ? "a cardinality constraint" : extension_of(reader->text);
    if (extension)
        return refuse(reader, NOT_PLAIN, extension);
    return refuse(reader, "'%s' is not a literal; a comment line starts with 'c'",
                  span_excerpt(word).text);
}

static bool read_literal(Reader *reader, Span word) {
    int64_t literal = 0;
    IntegerScan scan = span_integer(word, &literal);
    if (scan == INTEGER_MALFORMED)
        return refuse_word(reader, word);
    if (scan == INTEGER_OVERFLOW || literal > INT_MAX || literal < -INT_MAX)
        return refuse(reader, "overflow: literal %s is beyond %d", span_excerpt(word).text,
                      INT_MAX);
    if (reader->trailer_line)
        return literal == 0 ||
               refuse(reader, "a clause follows the '%%' of line %zu, which ends the formula",
                      reader->trailer_line);
    if (reader->open.count == 0)
        reader->open_line = reader->line;
    if (literal == 0)
        close_clause(reader);
    else
        array_push(&reader->open, (int)literal);
    if (reader->formula->clauses.count > DIMACS_CLAUSE_LIMIT ||
        reader->formula->literals.count + reader->open.count > DIMACS_LITERAL_LIMIT)
        return error_past_limit(reader->error, reader->file, reader->line,
                                "past the limit of %d clauses or %d literals", DIMACS_CLAUSE_LIMIT,
                                DIMACS_LITERAL_LIMIT);
    return true;
}

static bool is_comment(Span line) {
    Span word;
    return scan_word(&line, &word) && (*word.begin == 'c' || *word.begin == 'C');
}

static bool read_line(Reader *reader, Span line) {
    reader->text = line;
    Span word;
    if (is_comment(line) || !scan_word(&line, &word))
        return true;
    if (span_is(word, "p"))
        return read_header(reader, line);
    bool has_literal = false;
    do {
        if (span_is(word, "%"))
            reader->trailer_line = reader->line;
        else if (!read_literal(reader, word))
            return false;
        has_literal |= reader->open.count > 0;
    } while (scan_word(&line, &word) && !span_is(word, "c"));
    reader->literal_lines += has_literal;
    if (has_literal && reader->open.count && !reader->first_wrapped_line)
        reader->first_wrapped_line = reader->line;
    return true;
}

static bool is_header_or_clause(Span line) {
    Span word;
    int64_t literal = 1;
    while (scan_word(&line, &word)) {
        if (span_is(word, "p"))
            return scan_word(&line, &word) && span_is(word, "cnf");
        if (span_integer(word, &literal) != INTEGER_OK)
            return false;
    }
    return literal == 0;
}

/* A lone CR ends a line, except in a comment of a file whose lines end in LF: there it is one more
 * byte of the comment, unless a header or a clause follows it. */
static bool read_lines(Reader *reader, const Input *input) {
    const char *at = input->bytes;
    const char *end = at + input->size;
    const char *first_lf = memchr(at, '\n', input->size);
    bool has_lf_lines = first_lf && first_lf + 1 < end;
    bool in_comment = false;
    while (at < end) {
        Span line = {at, at};
        while (line.end < end && *line.end != '\n' && *line.end != '\r')
            line.end++;
        if (!in_comment || is_header_or_clause(line)) {
            reader->line++;
            if (!read_line(reader, line))
                return false;
            in_comment = has_lf_lines && is_comment(line);
        }
        in_comment &= *line.end == '\r';
        at = line.end + (line.end < end);
    }
    return true;
}

/* Whether the file means several clauses, one to a line, but has no 0 except perhaps at its end. */
static bool all_clauses_lack_zero(const Reader *reader) {
    size_t closed = reader->formula->clauses.count;
    if (closed == 0 && reader->open.count)
        return reader->header_line ? reader->declared_clauses > 1 : reader->literal_lines > 1;
    return closed == 1 && !reader->open.count && reader->declared_clauses > 1 &&
           (int64_t)reader->literal_lines == reader->declared_clauses;
}

static void warn_of_oddities(const Reader *reader) {
    const Formula *formula = reader->formula;
    bool counts_agree = (int64_t)formula->clauses.count == reader->declared_clauses;
    if (!reader->header_line) {
        warn(reader, 1, "the header 'p cnf %d %zu' is missing", formula->variable_count,
             formula->clauses.count);
    } else if (!counts_agree) {
        warn(reader, reader->header_line,
             "the header declares %" PRId64 " clauses, but the file has %zu",
             reader->declared_clauses, formula->clauses.count);
        if ((int64_t)reader->literal_lines == reader->declared_clauses &&
            reader->first_wrapped_line)
            warn(reader, reader->first_wrapped_line, "%s",
                 "this line does not end in 0, so its clause goes on in the next");
    }
    if (reader->header_line && formula->variable_count != reader->declared_variables)
        warn(reader, reader->header_line,
             "the header declares %" PRId64 " variables, but the highest in use is %d",
             reader->declared_variables, formula->variable_count);
    if (reader->stray_zeros)
        warn(reader, reader->first_stray_line, "ignored %zu stray 0 after the declared clauses",
             reader->stray_zeros);
    if (reader->first_empty_line && !counts_agree)
        warn(reader, reader->first_empty_line, "%s",
             "this lone 0 is read as an empty clause, which no assignment satisfies");
}

static bool finish(Reader *reader) {
    if (all_clauses_lack_zero(reader))
        return error_at(reader->error, reader->file, reader->first_wrapped_line,
                        "the clauses lack their 0; end each clause with 0");
    if (reader->open.count) {
        warn(reader, reader->open_line, "%s", "the last clause lacks its 0");
        close_clause(reader);
    }
    if (!reader->header_line && reader->formula->clauses.count == 0)
        return error_at(reader->error, reader->file, 1,
                        "no header and no clauses; the empty formula is written 'p cnf 0 0'");
    warn_of_oddities(reader);
    reader->formula->declared_variables = (int)reader->declared_variables;
    formula_drop_unused_variables(reader->formula);
    return true;
}

bool dimacs_parse(Input *input, const Monitor *monitor, Formula *formula, Error *error) {
    input_make_text_keeping_cr(input);
    *formula = (Formula){0};
    Reader reader = {.file = input->name, .monitor = monitor, .formula = formula, .error = error};
    bool ok = read_lines(&reader, input) && finish(&reader);
    array_free(&reader.open);
    if (!ok)
        formula_free(formula);
    return ok;
}

void dimacs_write(const Formula *formula, FILE *stream) {
    fprintf(stream, "p cnf %d %zu\n", formula_declared_variables(formula), formula->clauses.count);
    for (size_t clause = 0; clause < formula->clauses.count; clause++) {
        const int *literals = formula_clause(formula, clause);
        for (size_t i = 0; i < formula->clauses.items[clause].count; i++)
            fprintf(stream, "%d ", formula_name(formula, literals[i]));
        fputs("0\n", stream);
    }
}
