#include "geometry/formats/cover_file.h"

#include "geometry/formats/text_writer.h"

enum { FORMAT_VERSION = 1, LENGTHS = 3, FIELDS = 5, COUNT_DIGITS = 38 };

typedef struct {
    const char *name;
    int decimals;
    size_t line, header_line; /* 0 before the header */
    Count declared;
    Cover *cover;
    Error *error;
} Reader;

#define fail(reader, ...) error_at((reader)->error, (reader)->name, (reader)->line, __VA_ARGS__)

static bool scan_count(Span word, Count *count) {
    *count = 0;
    if (span_length(word) > COUNT_DIGITS)
        return false;
    for (; word.begin < word.end && char_is_digit(*word.begin); word.begin++)
        *count = *count * 10 + (*word.begin - '0');
    return word.begin == word.end;
}

static bool parse_header(Reader *reader, Span rest) {
    Span kind, version, squares, extra;
    int64_t number;
    if (reader->header_line)
        return fail(reader, "a second header; the first is on line %zu", reader->header_line);
    if (!scan_word(&rest, &kind) || !span_is(kind, "cover") || !scan_word(&rest, &version) ||
        span_integer(version, &number) != INTEGER_OK || !scan_word(&rest, &squares) ||
        !scan_count(squares, &reader->declared) || scan_word(&rest, &extra))
        return fail(reader, "the header must be 'p cover %d SQUARES'", FORMAT_VERSION);
    if (number != FORMAT_VERSION)
        return fail(reader, "cover format %s is unknown; this version reads format %d",
                    span_excerpt(version).text, FORMAT_VERSION);
    reader->header_line = reader->line;
    return true;
}

static bool parse_field(Reader *reader, Span word, bool is_length, Coord *field) {
    int decimals = is_length ? reader->decimals : 0;
    Decimal value;
    DecimalScan scan = decimal_scan(word, '.', &value);
    if (scan == DECIMAL_MALFORMED)
        return fail(reader, "'%s' is not a number", span_excerpt(word).text);
    if (scan == DECIMAL_OK && value.decimals > decimals)
        return is_length ? fail(reader, "'%s' is not a multiple of %s, the polygon's block size",
                                span_excerpt(word).text, coord_text(1, decimals).text)
                         : fail(reader, "the count '%s' is not whole", span_excerpt(word).text);
    return (scan == DECIMAL_OK && decimal_to_coord(value, decimals, field)) ||
           fail(reader, "'%s' has more digits than any polygon needs", span_excerpt(word).text);
}

static bool parse_run(Reader *reader, Span rest, bool is_pack) {
    const char *form = is_pack ? "r X Y SIDE ACROSS UP" : "w X Y STEP ACROSS UP";
    Coord fields[FIELDS];
    Span word;
    for (size_t i = 0; i < FIELDS; i++) {
        if (!scan_word(&rest, &word))
            return fail(reader, "expected '%s', but the line has only %zu numbers", form, i);
        if (!parse_field(reader, word, i < LENGTHS, &fields[i]))
            return false;
    }
    if (scan_word(&rest, &word))
        return fail(reader, "unexpected '%s' after '%s'", span_excerpt(word).text, form);
    if (fields[2] < 1 || coord_min(fields[3], fields[4]) != 1)
        return fail(reader, "in '%s' the last three must be positive, and ACROSS or UP must be 1",
                    form);
    RecPack pack = {fields[0], fields[1], fields[2], fields[3], fields[4]};
    WitnessRun run = {fields[0], fields[1], fields[2], fields[3], fields[4]};
    if (!(is_pack ? recpack_is_well_formed(pack) : witness_run_is_well_formed(run)))
        return fail(reader, "this reaches past the largest coordinate that a polygon can have");
    if (is_pack)
        array_push(&reader->cover->packs, pack);
    else
        array_push(&reader->cover->witnesses, run);
    return true;
}

/* False for a comment or a blank line. */
static bool scan_kind(Span *rest, Span *kind) {
    return scan_word(rest, kind) && !char_is_among(*kind->begin, "cC#");
}

bool cover_file_begins(const Input *input) {
    Lines lines = scan_lines(input);
    for (Span line, kind; scan_line(&lines, &line);)
        if (scan_kind(&line, &kind))
            return span_is(kind, "p");
    return false;
}

static bool parse_line(Reader *reader, Span line) {
    Span rest = line;
    Span kind;
    if (!scan_kind(&rest, &kind))
        return true;
    if (span_is(kind, "p"))
        return parse_header(reader, rest);
    if (!reader->header_line)
        return fail(reader,
                    "expected the header 'p cover %d SQUARES', or squares as 'x y side', GeoJSON "
                    "or WKT, found '%s'",
                    FORMAT_VERSION, span_excerpt(line).text);
    bool is_pack = span_is(kind, "r");
    if (!is_pack && !span_is(kind, "w"))
        return fail(reader, "expected a line that begins with r, w or c, found '%s'",
                    span_excerpt(line).text);
    return parse_run(reader, rest, is_pack);
}

static bool check_header(const Reader *reader) {
    if (!reader->header_line)
        return error_at(reader->error, reader->name, 0, "not a cover: it has no 'p cover' header");
    Count squares = cover_square_count(reader->cover);
    if (squares != reader->declared)
        error_write(reader->error, STATUS_CHECK_FAILED, reader->name, reader->header_line,
                    "the header says %s squares, but the rec-packs hold %s",
                    count_text(reader->declared).text, count_text(squares).text);
    return squares == reader->declared;
}

bool cover_parse(Input *input, int decimals, Cover *cover, Error *error) {
    *cover = (Cover){0};
    input_make_text(input);
    Reader reader = {.name = input->name, .decimals = decimals, .cover = cover, .error = error};
    Lines lines = scan_lines(input);
    bool ok = true;
    for (Span line; ok && scan_line(&lines, &line);) {
        reader.line = lines.number;
        ok = parse_line(&reader, line);
    }
    if (ok && check_header(&reader))
        return true;
    cover_free(cover);
    return false;
}

static void write_run(TextWriter *text, const char *kind, const Coord *fields, int decimals) {
    text_put(text, kind);
    for (size_t i = 0; i < FIELDS; i++) {
        text_put(text, " ");
        text_put_coord(text, fields[i], i < LENGTHS ? decimals : 0);
    }
    text_put(text, "\n");
}

void cover_write(const Cover *cover, int decimals, FILE *stream) {
    fprintf(stream, "p cover %d %s\n", FORMAT_VERSION, count_text(cover_square_count(cover)).text);
    TextWriter text = {.stream = stream};
    for (size_t i = 0; i < cover->packs.count; i++) {
        RecPack pack = cover->packs.items[i];
        write_run(&text, "r", (Coord[]){pack.x, pack.y, pack.side, pack.across, pack.up}, decimals);
    }
    for (size_t i = 0; i < cover->witnesses.count; i++) {
        WitnessRun run = cover->witnesses.items[i];
        write_run(&text, "w", (Coord[]){run.x, run.y, run.step, run.across, run.up}, decimals);
    }
    text_flush(&text);
}
