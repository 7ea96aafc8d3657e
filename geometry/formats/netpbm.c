/* Reads PBM, PGM and PPM pictures. */
#include <inttypes.h>
#include <string.h>

#include "geometry/formats/readers.h"

enum { COLOUR_CHANNELS = 3 };

typedef struct {
    Span rest;
    bool is_text;
    size_t channels; /* 0 in a PBM, whose pixels are bits */
    Coord white;     /* the value of a full channel */
    Raster *raster;
} Reader;

static bool has_magic(const char *at, const char *kinds) {
    return at[0] == 'P' && at[1] && strchr(kinds, at[1]) && (char_is_blank(at[2]) || at[2] == '#');
}

bool netpbm_is_binary(const Input *input) {
    return has_magic(input->bytes, "456");
}

bool netpbm_is_text(const Input *input) {
    return has_magic(input->bytes + strspn(input->bytes, " \t\n"), "123");
}

static void skip_comment(Span *rest) {
    if (rest->begin < rest->end && *rest->begin == '#')
        while (rest->begin < rest->end && *rest->begin != '\n' && *rest->begin != '\r')
            rest->begin++;
}

static void skip_blanks_and_comments(Span *rest) {
    for (skip_comment(rest); rest->begin < rest->end && char_is_blank(*rest->begin);) {
        rest->begin++;
        skip_comment(rest);
    }
}

static bool parse_number(Reader *reader, const char *expected, Coord *number) {
    skip_blanks_and_comments(&reader->rest);
    Span digits = {reader->rest.begin, reader->rest.begin};
    while (char_is_digit(*digits.end))
        digits.end++;
    reader->rest.begin = digits.end;
    IntegerScan scan = span_integer(digits, number);
    if (scan == INTEGER_OVERFLOW)
        *number = INT64_MAX;
    bool is_whole = !*digits.end || *digits.end == '#' || char_is_blank(*digits.end);
    return (scan != INTEGER_MALFORMED && is_whole) ||
           parse_fail_expecting(reader->raster, digits.begin, expected);
}

static bool parse_header(Reader *reader) {
    Coord width, height;
    if (!parse_number(reader, "the width of the picture", &width) ||
        !parse_number(reader, "the height of the picture", &height) ||
        (reader->channels && !parse_number(reader, "the value of white", &reader->white)))
        return false;
    if (reader->channels && (reader->white < 1 || reader->white > CHANNEL_FULL))
        return parse_fail(reader->raster, reader->rest.begin,
                          "the value of white must be from 1 to %d", CHANNEL_FULL);
    return raster_start(reader->raster, width, height, reader->white);
}

static size_t sample_bytes(const Reader *reader) {
    return reader->white > UINT8_MAX ? 2 : 1;
}

/* One blank ends the header. A CRLF counts as one only if the length of the file says so. */
static bool find_binary_pixels(Reader *reader) {
    const Bitmap *size = &reader->raster->dark;
    Span *rest = &reader->rest;
    size_t row_bytes = reader->channels ? size->width * reader->channels * sample_bytes(reader)
                                        : (size->width + 7) / 8;
    size_t needed = row_bytes * size->height;
    skip_comment(rest);
    if (span_length(*rest) >= needed + 2 && rest->begin[0] == '\r' && rest->begin[1] == '\n')
        rest->begin++;
    rest->begin += rest->begin < rest->end;
    return (span_length(*rest) >= needed &&
            span_length(span_trimmed((Span){rest->begin + needed, rest->end})) == 0) ||
           error_at(reader->raster->error, reader->raster->input->name, 0,
                    "%zu x %zu pixels take %zu bytes, but there are %zu", size->width, size->height,
                    needed, span_length(*rest));
}

static bool find_text_sample(Reader *reader, size_t column, size_t row) {
    const Bitmap *size = &reader->raster->dark;
    skip_blanks_and_comments(&reader->rest);
    return reader->rest.begin < reader->rest.end ||
           parse_fail(reader->raster, reader->rest.begin,
                      "the file ends after %zu of its %zu x %zu pixels", row * size->width + column,
                      size->width, size->height);
}

static bool parse_bit(Reader *reader, size_t column, size_t row) {
    Span *rest = &reader->rest;
    bool is_dark;
    if (reader->is_text) {
        if (!find_text_sample(reader, column, row))
            return false;
        if (*rest->begin != '0' && *rest->begin != '1')
            return parse_fail_expecting(reader->raster, rest->begin, "a pixel, 0 or 1");
        is_dark = *rest->begin++ == '1';
    } else {
        is_dark = *rest->begin & 0x80 >> column % 8;
        rest->begin += column % 8 == 7 || column + 1 == reader->raster->dark.width;
    }
    if (is_dark)
        bitmap_darken(&reader->raster->dark, column, row);
    return true;
}

static bool parse_sample(Reader *reader, size_t column, size_t row, uint16_t *sample) {
    Coord value = 0;
    if (!reader->is_text)
        for (size_t i = 0; i < sample_bytes(reader); i++)
            value = value << 8 | (unsigned char)*reader->rest.begin++;
    else if (!find_text_sample(reader, column, row) || !parse_number(reader, "a pixel", &value))
        return false;
    if (value > reader->white)
        return error_at(reader->raster->error, reader->raster->input->name,
                        reader->is_text ? text_line_at(reader->raster->input, reader->rest.begin)
                                        : 0,
                        "pixel %zu of row %zu is above %" PRId64 ", the header's value of white",
                        column + 1, row + 1, reader->white);
    /* Rounded up, so that exactly half of white stays light. */
    uint32_t white = (uint32_t)reader->white;
    *sample = (uint16_t)(((uint32_t)value * CHANNEL_FULL + white - 1) / white);
    return true;
}

static bool parse_colour(Reader *reader, size_t column, size_t row) {
    Colour colour = {.alpha = CHANNEL_FULL};
    if (!parse_sample(reader, column, row, &colour.red))
        return false;
    colour.green = colour.blue = colour.red;
    if (reader->channels == COLOUR_CHANNELS && !(parse_sample(reader, column, row, &colour.green) &&
                                                 parse_sample(reader, column, row, &colour.blue)))
        return false;
    raster_put_colour(reader->raster, column, row, colour);
    return true;
}

bool netpbm_parse(Raster *raster) {
    const Input *input = raster->input;
    static const size_t channels_by_kind[] = {0, 1, COLOUR_CHANNELS};
    const char *magic = strchr(input->bytes, 'P');
    size_t kind = (size_t)(magic[1] - '1');
    Reader reader = {.rest = {magic + strlen("P1"), input->bytes + input->size},
                     .is_text = kind < LENGTH_OF(channels_by_kind),
                     .channels = channels_by_kind[kind % LENGTH_OF(channels_by_kind)],
                     .raster = raster};
    if (!parse_header(&reader) || !(reader.is_text || find_binary_pixels(&reader)))
        return false;
    const Bitmap *size = &raster->dark;
    for (size_t row = 0; row < size->height; row++) {
        if (!raster_may_read_row(raster, row))
            return false;
        for (size_t column = 0; column < size->width; column++)
            if (!(reader.channels ? parse_colour(&reader, column, row)
                                  : parse_bit(&reader, column, row)))
                return false;
    }
    skip_blanks_and_comments(&reader.rest);
    return reader.rest.begin == reader.rest.end ||
           parse_fail(raster, reader.rest.begin, "more than the %zu x %zu pixels of the header",
                      size->width, size->height);
}
