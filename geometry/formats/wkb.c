/* Well-known binary in hex digits, as databases print it: ISO's and PostGIS's extended one, in
 * either byte order. A double counts as the shortest decimal that gives it back. */
#include <ctype.h>
#include <float.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "geometry/formats/wkt.h"

/* ISO adds 1000 to a code for Z, 2000 for M and 3000 for both. PostGIS sets flags. */
enum { ISO_STEP = 1000, ISO_BOTH = 3, COUNT_BYTES = 4, MOST_SERIAL_DIGITS = 32 };
#define FLAG_Z UINT32_C(0x80000000)
#define FLAG_M UINT32_C(0x40000000)
#define FLAG_SRID UINT32_C(0x20000000)

typedef struct {
    Outline *outline;
    Span rest;
    bool is_little_endian;
    size_t dimensions;
    bool is_damaged; /* a digit was missing; all that is taken after that is 0 */
} Parser;

static Span without_prefix(Span text) {
    bool has_prefix = span_length(text) > 2 && char_is_among(text.begin[0], "\\0") &&
                      char_is_among(text.begin[1], "xX");
    return (Span){text.begin + (has_prefix ? 2 : 0), text.end};
}

static unsigned hex_value(char digit) {
    return (unsigned)(char_is_digit(digit) ? digit - '0' : (digit | ' ') - 'a' + 10);
}

static uint64_t take_bytes(Parser *parser, size_t count) {
    uint64_t value = 0;
    for (size_t i = 0; i < count; i++, parser->rest.begin += 2) {
        const char *pair = parser->rest.begin;
        if (span_length(parser->rest) < 2 || !isxdigit((unsigned char)pair[0]) ||
            !isxdigit((unsigned char)pair[1])) {
            parser->is_damaged = true;
            return 0;
        }
        uint64_t byte = hex_value(pair[0]) << 4 | hex_value(pair[1]);
        value = parser->is_little_endian ? value | byte << 8 * i : value << 8 | byte;
    }
    return value;
}

static bool refuse_damage(const Parser *parser) {
    return parse_fail(parser->outline, parser->rest.begin, "the hex WKB is damaged or cut off");
}

/* NULL if there is no sound header. */
static const GeometryType *take_header(Parser *parser) {
    uint64_t order = take_bytes(parser, 1);
    parser->is_little_endian = order == 1;
    uint64_t word = take_bytes(parser, COUNT_BYTES);
    if (word & FLAG_SRID)
        take_bytes(parser, COUNT_BYTES);
    uint32_t code = (uint32_t)word & ~(FLAG_Z | FLAG_M | FLAG_SRID);
    uint32_t iso = code / ISO_STEP;
    parser->dimensions =
        2 + (size_t)(word & FLAG_Z || iso & 1) + (size_t)(word & FLAG_M || iso & 2);
    bool is_sound = !parser->is_damaged && order <= 1 && iso <= ISO_BOTH;
    return is_sound ? geometry_type_of_code(code % ISO_STEP) : NULL;
}

GeometryKind wkb_kind(Span text) {
    Parser parser = {.rest = without_prefix(text)};
    const GeometryType *type = take_header(&parser);
    uint64_t parts = type ? take_bytes(&parser, COUNT_BYTES) : 0;
    if (!type || parser.is_damaged)
        return KIND_NONE;
    /* Serial numbers with leading zeros can begin like WKB, but have no room for its parts. */
    bool is_plainly_empty = parts == 0 && parser.is_little_endian;
    const char *hex = without_prefix(text).begin;
    size_t digits = strspn(hex, "0123456789");
    bool is_serial_number =
        !is_plainly_empty && digits <= MOST_SERIAL_DIGITS && !isxdigit((unsigned char)hex[digits]);
    return is_serial_number ? KIND_NONE : type->kind;
}

static bool parse_coordinate(Parser *parser, Axis axis, Decimal *value) {
    const char *at = parser->rest.begin;
    double number;
    uint64_t bits = take_bytes(parser, sizeof number);
    if (parser->is_damaged)
        return refuse_damage(parser);
    memcpy(&number, &bits, sizeof number);
    char text[sizeof "-1.2345678901234567e-308" + 8];
    for (int digits = DBL_DIG; digits <= DBL_DECIMAL_DIG; digits++) {
        snprintf(text, sizeof text, "%.*e", digits - 1, number);
        if (strtod(text, NULL) == number)
            break;
    }
    /* The caller's locale chose the decimal mark. */
    Numeral numeral = {span_of(text), strchr(text, ',') ? ',' : '.', at};
    return outline_scan_number(parser->outline, axis, numeral, value);
}

static bool parse_ring(Parser *parser, bool is_hole) {
    for (uint64_t points = take_bytes(parser, COUNT_BYTES); points > 0; points--) {
        Decimal x, y;
        if (!parse_coordinate(parser, AXIS_X, &x) || !parse_coordinate(parser, AXIS_Y, &y) ||
            !outline_add_vertex(parser->outline, x, y, parser->rest.begin - 1))
            return false;
        for (size_t ignored = 2; ignored < parser->dimensions; ignored++)
            take_bytes(parser, sizeof(double));
    }
    return parser->is_damaged
               ? refuse_damage(parser)
               : outline_close_ring(parser->outline, is_hole, parser->rest.begin - 1);
}

static bool parse_geometry(Parser *parser, int depth) {
    const char *start = parser->rest.begin;
    if (depth > NESTING_LIMIT)
        return refuse_nesting(parser->outline->input, start, parser->outline->error);
    const GeometryType *type = take_header(parser);
    if (!type)
        return refuse_damage(parser);
    outline_tick(parser->outline);
    if (!geometry_type_check(type, parser->outline, start))
        return false;
    if (strcmp(type->name, "POINT") == 0) {
        outline_doubt(parser->outline, DOUBT_POINT, start);
        for (size_t i = 0; i < parser->dimensions; i++)
            take_bytes(parser, sizeof(double));
        return true;
    }
    uint64_t parts = take_bytes(parser, COUNT_BYTES);
    for (uint64_t i = 0; i < parts; i++)
        if (!(type->kind == KIND_POLYGON ? parse_ring(parser, i > 0)
                                         : parse_geometry(parser, depth + 1)))
            return false;
    return true;
}

bool wkb_parse_cell(Outline *outline, Span cell) {
    Parser parser = {.outline = outline, .rest = without_prefix(cell)};
    if (!parse_geometry(&parser, 1))
        return false;
    return (!parser.is_damaged && span_length(parser.rest) == 0) || refuse_damage(&parser);
}
