/* A recursive descent over the usual precedence: not, then and, then or. It reads any nesting of
 * these, so that it can say why a formula is no CNF. */
#include "sat/expression.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "base/scan.h"
#include "base/utf8.h"

static const char *const ANDS[] = {"&&", "&",   "∧",      "/\\",     "*",
                                   "·",  "and", "\\land", "\\wedge", NULL};
static const char *const ORS[] = {"||", "|", "∨", "\\/", "+", "or", "\\lor", "\\vee", NULL};
static const char *const NOTS[] = {"!", "~", "-", "¬", "−", "not", "\\neg", "\\lnot", NULL};
static const char *const OPENS[] = {"(", NULL}, *const CLOSES[] = {")", NULL};
/* These would pass for names. */
static const char *const RESERVED[] = {"and", "or", "xor", "true", "false", "0", NULL};

enum { CONTEXT_BYTES = 40 }; /* shown on either side of a fault */

typedef struct {
    const char *name, *text, *at;
    const char *last_and; /* where the latest "and" stands */
    IntList clause;       /* the literals since then */
    Formula *formula;
    int depth;
    Error *error;
} Parser;

static bool is_continuation_byte(char byte) {
    return (byte & 0xC0) == 0x80;
}

/* Shows the text round `at` on one line, and a caret under that place. */
static bool fail_at(const Parser *parser, const char *at, const char *cause) {
    const char *from = at - parser->text > CONTEXT_BYTES ? at - CONTEXT_BYTES : parser->text;
    while (from < at && is_continuation_byte(*from))
        from++;
    error_write(parser->error, STATUS_BAD_INPUT, parser->name, 0, "%s\n  ", cause);
    int column = 0;
    for (; *from && (from < at + CONTEXT_BYTES || is_continuation_byte(*from)); from++) {
        error_append(parser->error, "%c", (unsigned char)*from < ' ' ? ' ' : *from);
        column += from < at && !is_continuation_byte(*from);
    }
    error_append(parser->error, "\n  %*s^", column, "");
    return false;
}

/* Beyond ASCII, any character can be part of a name unless it lies among Unicode's signs. */
static bool is_part_of_name(uint32_t c) {
    static const uint32_t signs[][2] = {{0x80, 0xBF},     {0xD7, 0xD7},     {0xF7, 0xF7},
                                        {0x2000, 0x207F}, {0x20A0, 0x303F}, {0xFE00, 0xFF65}};
    for (size_t i = 0; i < LENGTH_OF(signs); i++)
        if (signs[i][0] <= c && c <= signs[i][1])
            return false;
    return c >= 0x80 || char_is_letter((char)c) || char_is_digit((char)c) || c == '_';
}

static const char *end_of_name(const char *at) {
    for (const char *next = at; *at && is_part_of_name(utf8_decode(&next));)
        at = next;
    return at;
}

static const char *skip_blanks(Parser *parser) {
    parser->at = after_blanks(parser->at);
    return parser->at;
}

/* Takes one of these spellings. A word must not be the start of a longer name. */
static bool take(Parser *parser, const char *const *spellings) {
    const char *at = skip_blanks(parser);
    for (; *spellings; spellings++) {
        size_t length = strlen(*spellings);
        if (strncasecmp(at, *spellings, length) == 0 &&
            (!char_is_letter(at[length - 1]) || end_of_name(at + length) == at + length)) {
            parser->at += length;
            return true;
        }
    }
    return false;
}

static bool parse_name(Parser *parser) {
    const char *at = skip_blanks(parser);
    bool is_quoted = *at == '"';
    Span name = {at + is_quoted, is_quoted ? strchr(at + 1, '"') : end_of_name(at)};
    if (!name.end)
        return fail_at(parser, at, "this quotation mark is never closed");
    if (name.end == name.begin || (!is_quoted && span_is_among(name, RESERVED)))
        return fail_at(parser, at, "expected the name of a variable");
    VariableLabel label;
    if (!label_from_bytes(name.begin, span_length(name), &label))
        return fail_at(parser, at, "a name must be text in UTF-8, of at most 64 bytes");
    parser->at = name.end + is_quoted;
    Formula *formula = parser->formula;
    size_t index = 0;
    while (index < formula->labels.count &&
           strcmp(formula->labels.items[index].text, label.text) != 0)
        index++;
    if (index == formula->labels.count)
        array_push(&formula->labels, label);
    array_push(&parser->clause, (int)index + 1);
    return true;
}

static bool parse_or(Parser *parser);

/* A name or a formula in parentheses, after any number of negations. */
static bool parse_not(Parser *parser) {
    const char *start = skip_blanks(parser);
    size_t clauses = parser->formula->clauses.count, literals = parser->clause.count;
    bool is_negated = false;
    while (take(parser, NOTS))
        is_negated = !is_negated;
    if (take(parser, OPENS)) {
        if (++parser->depth > NESTING_LIMIT)
            return fail_at(parser, start, "the parentheses nest too deeply");
        if (!parse_or(parser))
            return false;
        if (!take(parser, CLOSES))
            return fail_at(parser, parser->at, "expected & (and), | (or) or a closing parenthesis");
        parser->depth--;
    } else if (!parse_name(parser)) {
        return false;
    }
    if (!is_negated)
        return true;
    if (parser->formula->clauses.count > clauses || parser->clause.count > literals + 1)
        return fail_at(parser, start, "not a CNF: only a variable can be negated");
    array_last(&parser->clause) *= -1;
    return true;
}

/* Two parentheses side by side also mean "and", as in (a | b)(c | d). */
static bool parse_and(Parser *parser) {
    while (parse_not(parser)) {
        bool follows_parenthesis = parser->at[-1] == ')';
        const char *at = skip_blanks(parser);
        if (!take(parser, ANDS) && !(follows_parenthesis && *at == '('))
            return true;
        formula_add_clause(parser->formula, parser->clause.items, parser->clause.count, 0);
        parser->clause.count = 0;
        parser->last_and = at;
    }
    return false;
}

static bool parse_or(Parser *parser) {
    size_t clauses = parser->formula->clauses.count;
    for (bool has_or = false; parse_and(parser); has_or = true) {
        if (has_or && parser->formula->clauses.count > clauses)
            return fail_at(parser, parser->last_and,
                           "not a CNF: this 'and' is inside an 'or'; write each clause in "
                           "parentheses, as in (a | b) & c");
        if (!take(parser, ORS))
            return true;
    }
    return false;
}

/* The 7 of "x7" or "7", and 0 for any other name. */
static int number_in(VariableLabel label) {
    Span digits = span_of(label.text + (label.text[0] == 'x'));
    int64_t number;
    bool is_number = *digits.begin >= '1' && *digits.begin <= '9' &&
                     span_integer(digits, &number) == INTEGER_OK && number <= INT_MAX;
    return is_number ? (int)number : 0;
}

static void use_numbers_in_names(Formula *formula) {
    for (size_t i = 0; i < formula->labels.count; i++)
        if (!number_in(formula->labels.items[i]))
            return;
    for (size_t i = 0; i < formula->literals.count; i++) {
        int *literal = &formula->literals.items[i];
        *literal = number_in(formula->labels.items[abs(*literal) - 1]) * (*literal < 0 ? -1 : 1);
        if (abs(*literal) > formula->declared_variables)
            formula->declared_variables = abs(*literal);
    }
    array_free(&formula->labels);
    formula->variable_count = 0;
    formula_drop_unused_variables(formula);
}

bool expression_parse(const char *name, const char *text, Formula *formula, Error *error) {
    *formula = (Formula){0};
    Parser parser = {name, text, text, .formula = formula, .error = error};
    bool ok = parse_or(&parser);
    SCRATCH IntList last_clause = parser.clause;
    if (!ok)
        return false;
    if (*skip_blanks(&parser))
        return fail_at(&parser, parser.at,
                       "expected & (and) or | (or), the only operators of a CNF");
    formula_add_clause(formula, last_clause.items, last_clause.count, 0);
    use_numbers_in_names(formula);
    return true;
}
