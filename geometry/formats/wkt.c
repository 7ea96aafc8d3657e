#include "geometry/formats/wkt.h"

#include <string.h>

enum { MOST_DIMENSIONS = 4 };

/* What spreadsheets, Python's lists and Shapely's prints put round a geometry. */
static const char OPENERS[] = "\"'[<", CLOSERS[] = "\"']>,;";

/* The NUL after the input ends every token. */
typedef struct {
    Outline *outline;
    const char *at, *end;
    size_t dimensions; /* of the points of this geometry; 0 before the first */
} Parser;

static const GeometryType types[] = {
    {"POLYGON", 3, KIND_POLYGON},
    {"MULTIPOLYGON", 6, KIND_MULTIPOLYGON},
    {"GEOMETRYCOLLECTION", 7, KIND_COLLECTION},
    {"POINT", 1, KIND_POINTS},
    {"MULTIPOINT", 4, KIND_POINTS},
    {"LINESTRING", 2, KIND_LINES},
    {"LINEARRING", 2, KIND_LINES},
    {"MULTILINESTRING", 5, KIND_LINES},
    {"CIRCULARSTRING", 8, KIND_LINES},
    {"COMPOUNDCURVE", 9, KIND_LINES},
    {"MULTICURVE", 11, KIND_LINES},
    {"CURVEPOLYGON", 10, KIND_SURFACE},
    {"MULTISURFACE", 12, KIND_SURFACE},
    {"POLYHEDRALSURFACE", 15, KIND_SURFACE},
    {"TIN", 16, KIND_SURFACE},
    {"TRIANGLE", 17, KIND_SURFACE},
};

const GeometryType *geometry_type_of_code(uint32_t code) {
    for (const GeometryType *type = types; type < types + LENGTH_OF(types); type++)
        if (type->code == code)
            return type;
    return NULL;
}

bool geometry_type_check(const GeometryType *type, const Outline *outline, const char *at) {
    if (type->kind == KIND_LINES)
        return parse_fail(outline, at,
                          "expected POLYGON or MULTIPOLYGON, but a %s has no area; make it a "
                          "polygon, or remove it",
                          type->name);
    return type->kind != KIND_SURFACE ||
           parse_fail(outline, at,
                      "a %s is not read, since it may be curved or not flat; convert it to "
                      "MULTIPOLYGON, as 'ogr2ogr -nlt MULTIPOLYGON' does",
                      type->name);
}

static bool fail_expecting(Parser *parser, const char *expected) {
    parser->at = after_blanks(parser->at);
    return parse_fail_expecting(parser->outline, parser->at, expected);
}

static bool take_keyword(Parser *parser, const char *keyword) {
    parser->at = after_blanks(parser->at);
    size_t length = strlen(keyword);
    bool is_next = parser->end - parser->at >= (ptrdiff_t)length &&
                   span_is((Span){parser->at, parser->at + length}, keyword);
    parser->at += is_next ? length : 0;
    return is_next;
}

/* With or without a space, as in "POLYGON Z" and "POLYGONZM". */
static const GeometryType *take_type(Parser *parser) {
    for (const GeometryType *type = types; type < types + LENGTH_OF(types); type++) {
        if (take_keyword(parser, type->name)) {
            take_keyword(parser, "Z");
            take_keyword(parser, "M");
            return type;
        }
    }
    return NULL;
}

static bool take_number(Parser *parser, Span *number) {
    const char *begin = after_blanks(parser->at), *end = begin;
    while ((unsigned char)*end > ' ' && *end != ',' && *end != ')' && *end != '(')
        end++;
    *number = (Span){begin, end};
    parser->at = end;
    return begin < end;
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
    const char *start = after_blanks(parser->at);
    Decimal x, y;
    return parse_coordinate(parser, AXIS_X, "a point such as '3 4'", &x) &&
           parse_coordinate(parser, AXIS_Y, "a space and the y coordinate", &y) &&
           skip_other_dimensions(parser, start) && outline_add_vertex(parser->outline, x, y, start);
}

static bool open_list(Parser *parser) {
    return scan_symbol(&parser->at, '(') || fail_expecting(parser, "'('");
}

static bool close_list(Parser *parser) {
    return scan_symbol(&parser->at, ')') || fail_expecting(parser, "',' or ')'");
}

static bool parse_ring(Parser *parser, bool is_hole) {
    if (!open_list(parser))
        return false;
    do {
        if (!parse_point(parser))
            return false;
    } while (scan_symbol(&parser->at, ','));
    return close_list(parser) && outline_close_ring(parser->outline, is_hole, parser->at - 1);
}

static bool parse_polygon(Parser *parser) {
    if (take_keyword(parser, "EMPTY"))
        return true;
    if (!open_list(parser) || !parse_ring(parser, false))
        return false;
    while (scan_symbol(&parser->at, ','))
        if (!take_keyword(parser, "EMPTY") && !parse_ring(parser, true))
            return false;
    return close_list(parser);
}

/* As in "SRID=4326;". */
static void skip_srid(Parser *parser) {
    Parser after = *parser;
    if (!take_keyword(&after, "SRID") || !scan_symbol(&after.at, '='))
        return;
    scan_symbol(&after.at, '-');
    after.at = after_digits(after.at);
    if (scan_symbol(&after.at, ';'))
        *parser = after;
}

/* Only numbers may be skipped: a lost bracket must not hide a polygon. */
static bool skip_points(Parser *parser, const char *start) {
    outline_doubt(parser->outline, DOUBT_POINT, start);
    if (!open_list(parser))
        return false;
    for (size_t depth = 1; depth > 0;) {
        Span word;
        if (scan_symbol(&parser->at, '(')) {
            depth++;
        } else if (scan_symbol(&parser->at, ')')) {
            depth--;
        } else if (!scan_symbol(&parser->at, ',') &&
                   !(take_number(parser, &word) && (is_ordinate(word) || span_is(word, "EMPTY")))) {
            parser->at = word.begin;
            return fail_expecting(parser, "the numbers of a point, or ')'");
        }
        outline_tick(parser->outline);
    }
    return true;
}

static bool parse_geometry(Parser *parser, int depth) {
    outline_tick(parser->outline);
    skip_srid(parser);
    const char *start = after_blanks(parser->at);
    if (depth > NESTING_LIMIT)
        return refuse_nesting(parser->outline->input, start, parser->outline->error);
    if (take_keyword(parser, "SRID"))
        return fail_expecting(parser, "'=', a number and ';' after SRID");
    const GeometryType *type = take_type(parser);
    parser->dimensions = 0;
    if (!type)
        return fail_expecting(parser, "POLYGON or MULTIPOLYGON");
    if (take_keyword(parser, "EMPTY"))
        return true;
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
    } while (scan_symbol(&parser->at, ','));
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
        return scan_symbol(&parser.at, '=');
    if (!take_type(&parser))
        return false;
    /* Polygon([(0, 0), ... is Python. */
    return scan_symbol(&parser.at, '(') ? !scan_symbol(&parser.at, '[')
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
    if (!is_geometry && scan_symbol(&parser.at, '('))
        is_geometry = !kind_has_area(type->kind) || scan_symbol(&parser.at, '(') ||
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
