/* Pictures typed as text: one mark such as '#' or 'X' on one background such as '.' or spaces.
 * Short rows end in background, and ';' starts a comment line. */
#include <string.h>

#include "geometry/formats/readers.h"

enum { BYTES_SAMPLED = 1 << 16, DIGITS_OF_A_POLYGON = 8 };

typedef struct {
    Span pixels;
    size_t indent;
    size_t blank_lines_before;
} Row;

/* What a pass over the rows finds. A symbol is one UTF-8 character, and empty until it is met. */
typedef struct {
    Span mark, background;
    bool is_spaced; /* a space follows every pixel, as in "# . #" */
    size_t indent;  /* that all rows have */
    size_t width, rows, blank_lines;
    const char *after_first_gap, *first_indented; /* rows, or NULL */
    const char *fault;                            /* the row that the error is about */
} Survey;

static bool next_row(Lines *lines, Row *row) {
    row->blank_lines_before = 0;
    for (Span line; scan_line(lines, &line);) {
        row->pixels = span_trimmed(line);
        row->indent = (size_t)(row->pixels.begin - line.begin);
        if (span_length(row->pixels) == 0)
            row->blank_lines_before++;
        else if (*row->pixels.begin != ';')
            return true;
    }
    return false;
}

static bool is_continuation(char byte) {
    return (byte & 0xC0) == 0x80;
}

/* For pixels that are not at their end. */
static inline Span take_symbol(Span *pixels, bool is_spaced) {
    Span symbol = {pixels->begin, pixels->begin + 1};
    while (*symbol.begin & 0x80 && is_continuation(*symbol.end))
        symbol.end++;
    pixels->begin = symbol.end + (is_spaced && symbol.end < pixels->end && *symbol.end == ' ');
    return symbol;
}

/* `b` may be a symbol that was not met yet. */
static inline bool is_same(Span a, Span b) {
    return b.begin && span_length(a) == span_length(b) && *a.begin == *b.begin &&
           (span_length(a) == 1 || memcmp(a.begin, b.begin, span_length(a)) == 0);
}

static bool is_background(Span symbol) {
    static const char *const symbols[] = {".", " ", "0", "-", "_", "·", "░", "□", "⬜", NULL};
    return span_is_among(symbol, symbols);
}

static bool is_mark(Span symbol) {
    return span_length(symbol) > 1 || char_is_letter(*symbol.begin) ||
           char_is_among(*symbol.begin, "#1*@+%$&=");
}

/* The first mark and the first background are the picture's. 1 and 0 go only with each other. */
static bool admit_symbol(Survey *survey, Span symbol) {
    bool is_outside = is_background(symbol);
    Span *role = is_outside ? &survey->background : &survey->mark;
    Span other = is_outside ? survey->mark : survey->background;
    if (role->begin || !(is_outside || is_mark(symbol)))
        return false;
    if (other.begin && char_is_digit(*other.begin) != char_is_digit(*symbol.begin))
        return false;
    *role = symbol;
    return true;
}

static bool refuse_symbol(const Raster *raster, const Survey *survey, Span symbol, size_t column) {
    return parse_fail(
        raster, symbol.begin,
        "column %zu has '%s', but a picture has only one mark for inside, here '%s', and one for "
        "outside, here '%s'; a comment line starts with ';'",
        column, span_excerpt(symbol).text,
        span_excerpt(survey->mark.begin ? survey->mark : span_of("#")).text,
        span_excerpt(survey->background.begin ? survey->background : span_of(".")).text);
}

static bool survey_row(const Raster *raster, Row row, Survey *survey) {
    size_t length = 0;
    survey->fault = row.pixels.begin;
    for (Span pixels = row.pixels; pixels.begin < pixels.end; length++) {
        Span symbol = take_symbol(&pixels, survey->is_spaced);
        if (!is_same(symbol, survey->mark) && !is_same(symbol, survey->background) &&
            !admit_symbol(survey, symbol))
            return refuse_symbol(raster, survey, symbol,
                                 row.indent + (survey->is_spaced ? 2 * length : length) + 1);
    }
    if (survey->rows++ == 0) {
        survey->indent = row.indent;
    } else {
        if (row.indent != survey->indent && !survey->first_indented)
            survey->first_indented = row.pixels.begin;
        if (row.blank_lines_before && !survey->after_first_gap)
            survey->after_first_gap = row.pixels.begin;
        survey->blank_lines += row.blank_lines_before;
    }
    survey->indent = row.indent < survey->indent ? row.indent : survey->indent;
    survey->width = row.indent + length > survey->width ? row.indent + length : survey->width;
    return true;
}

/* Whether a space stands between any two pixels, and the background is another symbol. */
static bool is_spaced(Span text) {
    Lines lines = {text, 0};
    bool has_background = false;
    for (Row row; next_row(&lines, &row);) {
        while (row.pixels.begin < row.pixels.end) {
            Span symbol = take_symbol(&row.pixels, true);
            if (*symbol.begin == ' ' || (symbol.end < row.pixels.end && *symbol.end != ' '))
                return false;
            has_background = has_background || (is_background(symbol) && *symbol.begin != '0');
        }
    }
    return has_background;
}

static Span sample_of(const Input *input) {
    Span text = scan_lines(input).rest;
    if (input->size > BYTES_SAMPLED)
        text.end = text.begin + BYTES_SAMPLED;
    while (text.end > text.begin && is_continuation(*text.end))
        text.end--;
    return text;
}

static bool survey_rows(const Raster *raster, Span text, Survey *survey) {
    *survey = (Survey){.is_spaced = is_spaced(sample_of(raster->input))};
    Lines lines = {text, 0};
    for (Row row; next_row(&lines, &row); stop_point())
        if (!survey_row(raster, row, survey))
            return false;
    return true;
}

static bool has_few_digits(Span text) {
    size_t digits = 0;
    for (const char *at = text.begin; at < text.end; at++)
        digits += char_is_digit(*at);
    return digits < DIGITS_OF_A_POLYGON;
}

/* Rows that begin with '#' look like comments, so a picture may have no other line. */
bool text_picture_begins(const Input *input) {
    Span text = text_after_comments(input), sample = sample_of(input);
    if (*text.begin == '.' && !char_is_digit(text.begin[1]))
        return true;
    Survey survey;
    if (survey_rows(&(Raster){.input = input, .error = &(Error){0}}, sample, &survey))
        return survey.rows > 0 || text.begin == text.end;
    return (text.begin == text.end || survey.fault > text.begin) && has_few_digits(sample);
}

/* Where spaces are the background, so are indents and blank lines. */
static bool has_space_for_background(const Survey *survey) {
    return survey->background.begin ? *survey->background.begin == ' '
                                    : survey->first_indented != NULL;
}

static bool check_layout(const Raster *raster, const Survey *survey) {
    const Input *input = raster->input;
    if (survey->rows == 0)
        return error_at(raster->error, input->name, 0, "the file holds no polygon");
    bool has_spaces = has_space_for_background(survey);
    if (survey->first_indented && (!has_spaces || memchr(input->bytes, '\t', input->size)))
        return parse_fail(raster, survey->first_indented,
                          "this row is not indented like the first; write '.' for outside");
    if (survey->after_first_gap)
        monitor_note(raster->monitor, NOTE_WARNING, "%s:%zu: warning: blank lines in %s",
                     input->name, text_line_at(input, survey->after_first_gap) - 1,
                     has_spaces ? "a picture with spaces are empty rows"
                                : "a picture are skipped; write '.' for an empty row");
    if (survey->mark.begin && !char_is_among(*survey->mark.begin, "#1"))
        monitor_note(raster->monitor, NOTE_INFO, "%s: read as a picture, with '%s' for inside",
                     input->name, span_excerpt(survey->mark).text);
    return true;
}

bool text_picture_parse(Raster *raster) {
    Lines lines = scan_lines(raster->input);
    Survey survey;
    if (!survey_rows(raster, lines.rest, &survey) || !check_layout(raster, &survey))
        return false;
    bool keeps_blank_lines = has_space_for_background(&survey);
    size_t width = survey.width - survey.indent;
    size_t height = survey.rows + (keeps_blank_lines ? survey.blank_lines : 0);
    if (!raster_start(raster, (Coord)width, (Coord)height, 0))
        return false;
    Row row;
    for (size_t number = 0; next_row(&lines, &row); number++) {
        number += keeps_blank_lines && number > 0 ? row.blank_lines_before : 0;
        stop_point();
        for (size_t column = row.indent - survey.indent; row.pixels.begin < row.pixels.end;
             column++)
            if (is_same(take_symbol(&row.pixels, survey.is_spaced), survey.mark))
                bitmap_darken(&raster->dark, column, number);
    }
    return true;
}
