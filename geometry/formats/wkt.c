#include <string.h>

#include "base/scan.h"
#include "geometry/formats/wkt.h"

enum { MOST_DIMENSIONS = 4 };

/* What spreadsheets, Python's lists and Shapely's prints put round a geometry. */
static const char OPENERS[] = "\"'[<", CLOSERS[] = "\"']>,;";

/* The NUL after the input ends every token. */
typedef struct {
    Outline *outline;
    const char *at, *end;
    size_t dimensions; /* of the points of this geometry; 0 before the first */
} Parser;

static void skip_blanks(Parser *parser) {
    while (char_is_blank(*parser->at))
        parser->at++;
}

static bool take(Parser *parser, char symbol) {
    skip_blanks(parser);
    bool is_next = *parser->at == symbol;
    parser->at += is_next;
    return is_next;
}

static bool fail_expecting(Parser *parser, const char *expected) {
    skip_blanks(parser);
    return parse_fail_expecting(parser->outline, parser->at, expected);
}

static bool take_keyword(Parser *parser, const char *keyword) {
    skip_blanks(parser);
    size_t length = strlen(keyword);
    bool is_next = parser->end - parser->at >= (ptrdiff_t)length &&
                   span_is((Span){parser->at, parser->at + length}, keyword);
    parser->at += is_next ? length : 0;
    return is_next;
}

/* With or without a space, as in "POLYGON Z" and "POLYGONZM". */
static const GeometryType *take_type(Parser *parser) {
    skip_blanks(parser);
    const GeometryType *type =
        parser->at < parser->end ? geometry_type_at((Span){parser->at, parser->end}) : NULL;
    if (type) {
        parser->at += strlen(type->name);
        take_keyword(parser, "Z");
        take_keyword(parser, "M");
    }
    return type;
}

static bool take_number(Parser *parser, Span *number) {
    skip_blanks(parser);
    const char *end = parser->at;
    while ((unsigned char)*end > ' ' && *end != ',' && *end != ')' && *end != '(')
        end++;
    *number = (Span){parser->at, end};
    parser->at = end;
    return number->begin < end;
}

static bool parse_coordinate(Parser *parser, Axis axis, const char *expected, Decimal *value) {
    Span number;
    if (!take_number(parser, &number))
        return fail_expecting(parser, expected);
    return outline_scan_number(parser->outline, axis, numeral_in_input(number), value);
}

static bool is_ordinate(Span word) {
    return decimal_scan(word, '.', &(Decimal){0}) != DECIMAL_MALFORMED || span_is(word, "NaN");
}

/* Z and M are ignored. All points must have as many, or a lost comma would drop a vertex. */
static bool skip_other_dimensions(Parser *parser, const char *start) {
    size_t dimensions = 2;
    for (Span number; take_number(parser, &number); dimensions++) {
        if (dimensions == MOST_DIMENSIONS || !is_ordinate(number)) {
            parser->at = number.begin;
            return fail_expecting(parser, "',' or ')'");
        }
    }
    if (parser->dimensions == 0)
        parser->dimensions = dimensions;
    return dimensions == parser->dimensions ||
           parse_fail(parser->outline, start,
                      "the point '%s' has %zu numbers, but the first has %zu",
                      span_excerpt(span_trimmed((Span){start, parser->at})).text, dimensions,
                      parser->dimensions);
}

static bool parse_point(Parser *parser) {
    skip_blanks(parser);
    const char *start = parser->at;
    Decimal x, y;
    return parse_coordinate(parser, AXIS_X, "a point such as '3 4'", &x) &&
           parse_coordinate(parser, AXIS_Y, "a space and the y coordinate", &y) &&
           skip_other_dimensions(parser, start) && outline_add_vertex(parser->outline, x, y, start);
}

static bool open_list(Parser *parser) {
    return take(parser, '(') || fail_expecting(parser, "'('");
}

static bool close_list(Parser *parser) {
    return take(parser, ')') || fail_expecting(parser, "',' or ')'");
}

static bool parse_ring(Parser *parser, bool is_hole) {
    if (!open_list(parser))
        return false;
    do {
        if (!parse_point(parser))
            return false;
    } while (take(parser, ','));
    return close_list(parser) && outline_close_ring(parser->outline, is_hole, parser->at - 1);
}

static bool parse_polygon(Parser *parser) {
    if (take_keyword(parser, "EMPTY"))
        return true;
    if (!open_list(parser) || !parse_ring(parser, false))
        return false;
    while (take(parser, ','))
        if (!take_keyword(parser, "EMPTY") && !parse_ring(parser, true))
            return false;
    return close_list(parser);
}

/* As in "SRID=4326;". */
static void skip_srid(Parser *parser) {
    Parser after = *parser;
    if (!take_keyword(&after, "SRID") || !take(&after, '='))
        return;
    take(&after, '-');
    while (char_is_digit(*after.at))
        after.at++;
    if (take(&after, ';'))
        *parser = after;
}

/* Only numbers may be skipped: a lost bracket must not hide a polygon. */
static bool skip_points(Parser *parser, const char *start) {
    outline_doubt(parser->outline, DOUBT_POINT, start);
    if (!open_list(parser))
        return false;
    for (size_t depth = 1; depth > 0;) {
        Span word;
        if (take(parser, '(')) {
            depth++;
        } else if (take(parser, ')')) {
            depth--;
        } else if (!take(parser, ',') &&
                   !(take_number(parser, &word) && (is_ordinate(word) || span_is(word, "EMPTY")))) {
            parser->at = word.begin;
            return fail_expecting(parser, "the numbers of a point, or ')'");
        }
        if (!outline_tick(parser->outline))
            return false;
    }
    return true;
}

static bool parse_geometry(Parser *parser, int depth) {
    skip_srid(parser);
    skip_blanks(parser);
    const char *start = parser->at;
    if (depth > NESTING_LIMIT)
        return refuse_nesting(parser->outline->input, start, parser->outline->error);
    if (take_keyword(parser, "SRID"))
        return fail_expecting(parser, "'=', a number and ';' after SRID");
    const GeometryType *type = take_type(parser);
    parser->dimensions = 0;
    if (!type)
        return fail_expecting(parser, "POLYGON or MULTIPOLYGON");
    if (take_keyword(parser, "EMPTY"))
        return outline_tick(parser->outline);
    if (!geometry_type_check(type, parser->outline, start))
        return false;
    if (type->kind == KIND_POINTS)
        return skip_points(parser, start);
    if (type->kind == KIND_POLYGON)
        return parse_polygon(parser);
    if (!open_list(parser))
        return false;
    do {
        if (!(type->kind == KIND_COLLECTION ? parse_geometry(parser, depth + 1)
                                            : parse_polygon(parser)))
            return false;
    } while (take(parser, ','));
    return close_list(parser);
}

static bool find_next_geometry(Parser *parser) {
    while (parser->at < parser->end) {
        Span rest = {parser->at, parser->end};
        bool is_line_start = parser->at == parser->outline->input->bytes || parser->at[-1] == '\n';
        if (span_is_comment(rest) && (*parser->at != ';' || is_line_start))
            parser->at = span_first_line(rest).end;
        else if (char_is_blank(*parser->at) || char_is_among(*parser->at, OPENERS) ||
                 char_is_among(*parser->at, CLOSERS))
            parser->at++;
        else
            return true;
    }
    return false;
}

/* A parser after any openers, with no outline to fill. */
static Parser probe(Span text) {
    Parser parser = {.at = text.begin, .end = text.end};
    while (parser.at < parser.end && char_is_among(*parser.at, OPENERS))
        parser.at++;
    skip_srid(&parser);
    return parser;
}

bool wkt_begins(const Input *input) {
    Parser parser = probe(text_after_comments(input));
    if (take_keyword(&parser, "SRID"))
        return take(&parser, '=');
    if (!take_type(&parser))
        return false;
    /* Polygon([(0, 0), ... is Python. */
    return take(&parser, '(') ? !take(&parser, '[')
                              : take_keyword(&parser, "EMPTY") || parser.at == parser.end;
}

GeometryKind wkt_kind(Span text) {
    if (span_length(text) == 0 || char_is_digit(*text.begin))
        return KIND_NONE;
    Parser parser = probe(text);
    const GeometryType *type = take_type(&parser);
    if (!type)
        return KIND_NONE;
    bool is_geometry = take_keyword(&parser, "EMPTY");
    /* What has area has parts within its bracket, where a name has a word or a number. */
    if (!is_geometry && take(&parser, '('))
        is_geometry = !kind_has_area(type->kind) || take(&parser, '(') ||
                      take_keyword(&parser, "EMPTY") || take_type(&parser);
    return is_geometry && parser.at <= text.end ? type->kind : KIND_NONE;
}

const char *wkt_end(Span text) {
    Parser parser = probe(text);
    take_type(&parser);
    if (take_keyword(&parser, "EMPTY"))
        return parser.at;
    ptrdiff_t depth = 0;
    for (const char *at = parser.at; at < text.end && (at += strcspn(at, "()")) < text.end; at++) {
        depth += (*at == '(') - (*at == ')');
        if (depth <= 0)
            return at + 1;
    }
    return NULL;
}

/* An ellipsis in the line where parsing failed is the true cause. */
static bool blame_ellipsis(const Parser *parser, const char *start) {
    if (parser->outline->met_long_number || parser->outline->error->status != STATUS_BAD_INPUT)
        return false;
    Span rest = {parser->at < parser->end ? parser->at : parser->end, parser->end};
    Span read = {start, span_first_line(rest).end};
    const char *dots = memmem(start, span_length(read), "...", strlen("..."));
    return dots && refuse_ellipsis(parser->outline->input, dots, parser->outline->error);
}

static bool parse_all(Outline *outline, Span text) {
    Parser parser = {outline, text.begin, text.end, 0};
    while (find_next_geometry(&parser)) {
        const char *start = parser.at;
        if (!parse_geometry(&parser, 1))
            return blame_ellipsis(&parser, start);
    }
    return true;
}

/* Commas part the points, so the arrays need not be copied as they grow. */
static void reserve_points(Outline *outline, Span text) {
    size_t count = 1;
    for (const char *at = text.begin; at < text.end; at++)
        count += *at == ',';
    if (outline->survey || count > VERTEX_LIMIT)
        return;
    array_reserve(&outline->rings.points, count);
    array_reserve(&outline->offsets, count);
}

bool wkt_parse(Outline *outline) {
    Span text = scan_lines(outline->input).rest;
    reserve_points(outline, text);
    return parse_all(outline, text);
}

bool wkt_parse_cell(Outline *outline, Span cell) {
    if (!wkt_end(cell) && !span_contains(cell, "..."))
        return parse_fail(outline, cell.begin,
                          "this geometry is cut off; in a table, a polygon must end in its cell");
    return parse_all(outline, cell);
}
