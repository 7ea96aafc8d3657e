#include "sat/expression.h"

#include <stdlib.h>
#include <string.h>

#include "base/text_buffer.h"
#include "tests/support/formulas.h"
#include "tests/support/test.h"

#define ANY_OF(random, ...)                                                                        \
    ((const char *[]){                                                                             \
        __VA_ARGS__})[random_below(random, LENGTH_OF(((const char *[]){__VA_ARGS__})))]

static const char *const NAMES[] = {"", "rain", "notice", "orbit", "android", "größe", "x₁", "x2"};

static void type_formula(const Formula *formula, Random *random, FILE *stream) {
    for (size_t c = 0; c < formula->clauses.count; c++) {
        if (c)
            fputs(ANY_OF(random, "&", " && ", "∧", " /\\ ", "*", " and ", "\nAND ", " \\land ", ""),
                  stream);
        fputc('(', stream);
        for (size_t i = 0; i < formula->clauses.items[c].count; i++) {
            int literal = formula_clause(formula, c)[i];
            if (i)
                fputs(ANY_OF(random, "|", " || ", "∨", " \\/ ", "+", " or ", "\\vee "), stream);
            fputs(literal < 0 ? ANY_OF(random, "!", "~", "-", "¬", "not ", "\\neg ", "!!!")
                              : ANY_OF(random, "", " ", "not ~"),
                  stream);
            fprintf(stream, random_below(random, 3) ? "%s" : "(\"%s\")", NAMES[abs(literal)]);
        }
        fputc(')', stream);
    }
}

TEST(a_formula_is_read_back_in_any_spelling) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(300); round++) {
        SCOPED(formula_free) Formula formula = seeded_uniform(6, 1 + round % 5, 1, 4, &random);
        SCRATCH TextBuffer *typed = text_buffer_open();
        type_formula(&formula, &random, typed->stream);
        SCOPED(formula_free) Formula read = {0};
        Error error;
        CHECK_OK(expression_parse("e", text_buffer_text(typed, NULL).bytes, &read, &error), error);
        CHECK_EQUAL(read.clauses.count, formula.clauses.count);
        for (size_t c = 0; c < read.clauses.count; c++)
            CHECK_EQUAL(read.clauses.items[c].count, formula.clauses.items[c].count);
        for (size_t i = 0; i < read.literals.count; i++) {
            int literal = read.literals.items[i], original = formula.literals.items[i];
            CHECK_TEXT(formula_label(&read, abs(literal)), NAMES[abs(original)]);
            CHECK_EQUAL(literal < 0, original < 0);
        }
    }
}

TEST(names_that_are_all_numbers_number_the_variables) {
    SCOPED(formula_free) Formula formula = {0};
    Error error;
    CHECK_OK(expression_parse("e", "(x30 | -2) & x30", &formula, &error), error);
    CHECK(!formula_label(&formula, 1) && formula.variable_count == 2);
    CHECK_EQUAL(formula_name(&formula, formula.literals.items[0]), 30);
    CHECK_EQUAL(formula_name(&formula, formula.literals.items[1]), -2);
    CHECK_EQUAL(formula_declared_variables(&formula), 30);
}

TEST(what_is_no_cnf_gets_a_caret_under_the_place) {
    static const char *const cases[][3] = {
        {"a | b & c", "this 'and' is inside an 'or'", "\n  a | b & c\n        ^"},
        {"(a ∧ b) ∨ c", "this 'and' is inside an 'or'", "\n  (a ∧ b) ∨ c\n     ^"},
        {"a & ¬(b ∨ c)", "only a variable can be negated", "\n  a & ¬(b ∨ c)\n      ^"},
        {"a -> b", "the only operators of a CNF", "\n  a -> b\n    ^"},
        {"a×b", "the only operators of a CNF", "\n  a×b\n   ^"},
        {"a｜b", "the only operators of a CNF", "\n  a｜b\n   ^"},
        {"a & 0", "expected the name", "\n  a & 0\n      ^"},
        {"a xor b", "the only operators of a CNF", "\n  a xor b\n    ^"},
        {"(a |\nb", "closing parenthesis", "\n  (a | b\n        ^"},
        {"a and or b", "expected the name", "\n  a and or b\n        ^"},
        {"", "expected the name", "\n  \n  ^"},
        {"a | \"b", "never closed", "\n  a | \"b\n      ^"},
        {"a | \xff", "UTF-8", "\n      ^"},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        SCOPED(formula_free) Formula formula = {0};
        Error error;
        CHECK_THAT(!expression_parse("e", cases[i][0], &formula, &error), "%s", cases[i][0]);
        CHECK_CONTAINS(error.message, cases[i][1]);
        CHECK_TEXT(error.message + strlen(error.message) - strlen(cases[i][2]), cases[i][2]);
    }
}

TEST(any_text_is_read_or_refused) {
    Random random = {2};
    for (size_t round = 0; round < test_rounds(3000); round++) {
        SCRATCH TextBuffer *typed = text_buffer_open();
        for (size_t i = round % 100 ? round % 9 : 200; i > 0; i--)
            fputs(round % 100
                      ? ANY_OF(&random, "(", ")", "a", "x1", "&", "|", "!", "\"", " ", "\xe2", "∧")
                      : "(",
                  typed->stream);
        SCOPED(formula_free) Formula formula = {0};
        Error error;
        if (expression_parse("e", text_buffer_text(typed, NULL).bytes, &formula, &error))
            CHECK(formula.clauses.count > 0 && formula.variable_count > 0);
        else
            CHECK(error.status == STATUS_BAD_INPUT && strchr(error.message, '^'));
    }
}
