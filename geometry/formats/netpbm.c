/* Reads PBM, PGM and PPM pictures. */
#include <inttypes.h>
#include <string.h>

#include "geometry/formats/readers.h"

enum { COLOUR_CHANNELS = 3 };

/* The NUL after the input ends every token. */
typedef struct {
    Raster *raster;
    const char *at, *end;
    bool is_text;
    size_t channels; /* 0 in a PBM, whose pixels are bits */
    Coord white;     /* the value of a full channel */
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

static bool parse_number(Reader *reader, const char *expected, Coord *number) {
    const char *start = after_blanks_and_comments(reader->at);
    reader->at = after_digits(start);
    IntegerScan scan = span_integer((Span){start, reader->at}, number);
    if (scan == INTEGER_OVERFLOW)
        *number = INT64_MAX;
    bool is_whole = !*reader->at || *reader->at == '#' || char_is_blank(*reader->at);
    return (scan != INTEGER_MALFORMED && is_whole) ||
           parse_fail_expecting(reader->raster, start, expected);
}

static bool parse_header(Reader *reader) {
    Coord width, height;
    if (!parse_number(reader, "the width of the picture", &width) ||
        !parse_number(reader, "the height of the picture", &height) ||
        (reader->channels && !parse_number(reader, "the value of white", &reader->white)))
        return false;
    if (reader->channels && (reader->white < 1 || reader->white > CHANNEL_FULL))
        return parse_fail(reader->raster, reader->at, "the value of white must be from 1 to %d",
                          CHANNEL_FULL);
    return raster_start(reader->raster, width, height, reader->white);
}

static size_t sample_bytes(const Reader *reader) {
    return reader->white > UINT8_MAX ? 2 : 1;
}

/* One blank ends the header. A CRLF counts as one only if the length of the file says so. */
static bool find_binary_pixels(Reader *reader) {
    const Bitmap *size = &reader->raster->dark;
    size_t row_bytes = reader->channels ? size->width * reader->channels * sample_bytes(reader)
                                        : (size->width + 7) / 8;
    size_t needed = row_bytes * size->height;
    Span rest = {reader->at + (*reader->at == '#' ? strcspn(reader->at, "\r\n") : 0), reader->end};
    if (span_length(rest) >= needed + 2 && rest.begin[0] == '\r' && rest.begin[1] == '\n')
        rest.begin++;
    reader->at = rest.begin += rest.begin < rest.end;
    return (span_length(rest) >= needed && after_blanks(rest.begin + needed) == rest.end) ||
           error_at(reader->raster->error, reader->raster->input->name, 0,
                    "%zu x %zu pixels take %zu bytes, but there are %zu", size->width, size->height,
                    needed, span_length(rest));
}

static bool find_text_sample(Reader *reader, size_t column, size_t row) {
    const Bitmap *size = &reader->raster->dark;
    reader->at = after_blanks_and_comments(reader->at);
    return reader->at < reader->end ||
           parse_fail(reader->raster, reader->at, "the file ends after %zu of its %zu x %zu pixels",
                      row * size->width + column, size->width, size->height);
}

static bool parse_bit(Reader *reader, size_t column, size_t row) {
    bool is_dark;
    if (reader->is_text) {
        if (!find_text_sample(reader, column, row))
            return false;
        if (*reader->at != '0' && *reader->at != '1')
            return parse_fail_expecting(reader->raster, reader->at, "a pixel, 0 or 1");
        is_dark = *reader->at++ == '1';
    } else {
        is_dark = *reader->at & 0x80 >> column % 8;
        reader->at += column % 8 == 7 || column + 1 == reader->raster->dark.width;
    }
    if (is_dark)
        bitmap_darken(&reader->raster->dark, column, row);
    return true;
}

static bool parse_colour(Reader *reader, size_t column, size_t row) {
    const Input *input = reader->raster->input;
    uint16_t samples[COLOUR_CHANNELS] = {0};
    for (size_t channel = 0; channel < reader->channels; channel++) {
        Coord value = 0;
        if (!reader->is_text)
            for (size_t i = 0; i < sample_bytes(reader); i++)
                value = value << 8 | (unsigned char)*reader->at++;
        else if (!find_text_sample(reader, column, row) || !parse_number(reader, "a pixel", &value))
            return false;
        if (value > reader->white)
            return error_at(reader->raster->error, input->name,
                            reader->is_text ? text_line_at(input, reader->at) : 0,
                            "pixel %zu of row %zu is above %" PRId64
                            ", the header's value of white",
                            column + 1, row + 1, reader->white);
        /* Rounded up, so that exactly half of white stays light. */
        uint32_t white = (uint32_t)reader->white;
        samples[channel] = (uint16_t)(((uint32_t)value * CHANNEL_FULL + white - 1) / white);
    }
    Colour colour = {samples[0], samples[1], samples[2], CHANNEL_FULL};
    if (reader->channels == 1)
        colour.green = colour.blue = colour.red;
    raster_put_colour(reader->raster, column, row, colour);
    return true;
}

bool netpbm_parse(Raster *raster) {
    static const size_t channels_by_kind[] = {0, 1, COLOUR_CHANNELS};
    const char *magic = strchr(raster->input->bytes, 'P');
    size_t kind = (size_t)(magic[1] - '1');
    Reader reader = {raster, magic + strlen("P1"), scan_lines(raster->input).rest.end,
                     .is_text = kind < LENGTH_OF(channels_by_kind),
                     .channels = channels_by_kind[kind % LENGTH_OF(channels_by_kind)]};
    if (!parse_header(&reader) || !(reader.is_text || find_binary_pixels(&reader)))
        return false;
    const Bitmap *size = &raster->dark;
    for (size_t row = 0; row < size->height; row++) {
        stop_point();
        for (size_t column = 0; column < size->width; column++)
            if (!(reader.channels ? parse_colour(&reader, column, row)
                                  : parse_bit(&reader, column, row)))
                return false;
    }
    reader.at = after_blanks_and_comments(reader.at);
    return reader.at == reader.end ||
           parse_fail(raster, reader.at, "more than the %zu x %zu pixels of the header",
                      size->width, size->height);
}
