#include "geometry/formats/table.h"

#include <string.h>

#include "geometry/formats/wkt.h"

enum { SPREADSHEET_WIDTH = 16384, TITLE_LINES_LIMIT = 8 };

/* Commas come last, since they also occur within cells. Blanks separate if none of these does. */
static const char SEPARATORS[] = ";|\t,";

typedef struct {
    const char *at, *line_end, *end;
    char separator;
} Splitter;

static bool is_separator(const Splitter *splitter, char c) {
    return splitter->separator == ' ' ? char_is_blank(c) : c == splitter->separator;
}

static const char *after_padding(const Splitter *splitter, const char *at) {
    while (at < splitter->end && (*at == ' ' || (*at == '\t' && splitter->separator != '\t')))
        at++;
    return at;
}

static const char *next_separator(const Splitter *splitter, const char *at) {
    if (splitter->separator != ' ') {
        const char *found = memchr(at, splitter->separator, (size_t)(splitter->line_end - at));
        return found ? found : splitter->line_end;
    }
    while (at < splitter->line_end && !char_is_blank(*at))
        at++;
    return at;
}

/* NULL if there is none. */
static const char *closing_quote(const Splitter *splitter) {
    for (const char *at = splitter->at + 1; (at = memchr(at, '"', (size_t)(splitter->end - at)));
         at += 2)
        if (at + 1 == splitter->end || at[1] != '"')
            return at;
    return NULL;
}

static bool ends_cell(const Splitter *splitter, const char *at) {
    if (splitter->separator != ' ')
        at = after_padding(splitter, at);
    return at == splitter->end || *at == '\n' || is_separator(splitter, *at);
}

/* Leaves the splitter at the separator or line end after the cell. */
static Span take_cell(Splitter *splitter) {
    const char *begin = splitter->at = after_padding(splitter, splitter->at);
    Span line = {begin, splitter->line_end};
    const char *whole_until = begin; /* separators before this are part of the cell */
    const char *quote = begin < line.end && *begin == '"' ? closing_quote(splitter) : NULL;
    if (quote && ends_cell(splitter, quote + 1)) {
        if (quote > line.end)
            splitter->line_end = span_first_line((Span){quote, splitter->end}).end;
        splitter->at = next_separator(splitter, quote);
        return span_trimmed((Span){begin + 1, quote});
    }
    if (quote && quote < line.end) {
        whole_until = quote;
    } else if (!char_is_digit(*begin) && wkt_kind(line) != KIND_NONE) {
        const char *end = wkt_end(line);
        whole_until = end ? end : kind_has_area(wkt_kind(line)) ? line.end : begin;
    }
    splitter->at = next_separator(splitter, whole_until);
    return span_trimmed((Span){begin, splitter->at});
}

static void split_up_to(size_t most_cells, Span text, char separator, TableRow *row) {
    Splitter splitter = {text.begin, span_first_line(text).end, text.end, separator};
    row->cells.count = 0;
    do {
        Span cell = take_cell(&splitter);
        array_push(&row->cells, cell);
    } while (splitter.at++ < splitter.line_end && row->cells.count < most_cells);
    row->text = (Span){text.begin, splitter.line_end};
    row->separator = separator;
}

void table_split_row(Span text, char separator, TableRow *row) {
    split_up_to(SPREADSHEET_WIDTH, text, separator, row);
}

static Span without_ends(Span cell, const char *leading, const char *trailing) {
    while (cell.begin < cell.end && char_is_among(*cell.begin, leading))
        cell.begin++;
    while (cell.begin < cell.end && char_is_among(cell.end[-1], trailing))
        cell.end--;
    return cell;
}

/* Brackets round a row go. Those round one cell stay: accountants write -5 as (5). */
static Span unwrapped(Span cell) {
    if (cell.begin < cell.end && char_is_digit(*cell.begin) && char_is_digit(cell.end[-1]))
        return cell;
    cell = without_ends(cell, " \t\"',;[", " \t\"',;]");
    bool is_bracketed = cell.begin < cell.end && *cell.begin == '(' && cell.end[-1] == ')';
    return is_bracketed ? cell : without_ends(cell, "( ", ") ");
}

/* Splits a row of numbers, up to its last cell with text. Returns the number of cells. */
static size_t split_numbers(const TableLayout *table, Span text, char separator, TableRow *row) {
    split_up_to(SPREADSHEET_WIDTH + table->width, text, separator, row);
    bool keeps_empty_cells = table->has_places && separator != ' ';
    size_t kept = 0, count = 0;
    for (size_t i = 0; i < row->cells.count; i++) {
        Span cell = unwrapped(row->cells.items[i]);
        if (keeps_empty_cells || span_length(cell) > 0)
            row->cells.items[kept++] = cell;
        if (span_length(cell) > 0)
            count = kept;
    }
    return row->cells.count = count;
}

static bool has_separator(Span line, char separator) {
    return memchr(line.begin, separator, span_length(line));
}

/* A line that lacks the table's separator was typed with another. But beside ';' or '|', a comma
 * is a decimal mark. */
static void split_at_any_separator(const TableLayout *table, Span line, TableRow *row) {
    if (table->separator != ' ' && split_numbers(table, line, table->separator, row) != 1)
        return;
    bool has_any = strcspn(line.begin, ";|\t,\n") < span_length(line);
    for (const char *separator = SEPARATORS; has_any && *separator; separator++) {
        bool is_decimal_mark = *separator == ',' && char_is_among(table->separator, ";|");
        if (!is_decimal_mark && has_separator(line, *separator) &&
            split_numbers(table, line, *separator, row) != 1)
            return;
    }
    split_numbers(table, line, ' ', row);
}

/* Here a '#' after a blank starts a comment. */
static void split_as_typed(const TableLayout *table, Span line, TableRow *row) {
    const char *end = line.begin;
    while ((end = memchr(end, '#', (size_t)(line.end - end))) &&
           (end == line.begin || !char_is_blank(end[-1])))
        end++;
    split_at_any_separator(table, (Span){line.begin, end ? end : line.end}, row);
    row->text = line;
}

/* Numbers are split as RFC 4180 says if that gives a row of the table, and else as typed. */
static void split_row(const TableLayout *table, Span text, TableRow *row) {
    if (!table->has_numbers) {
        table_split_row(text, table->separator, row);
        return;
    }
    if (table->has_places) {
        split_numbers(table, text, table->separator, row);
        if (table->fit(table, row) == FITS_WHOLLY)
            return;
    }
    split_as_typed(table, span_first_line(text), row);
}

size_t table_column_among(const TableRow *row, const char *const *names) {
    for (size_t column = 0; column < row->cells.count; column++)
        if (span_is_among(row->cells.items[column], names))
            return column;
    return NO_COLUMN;
}

bool table_is_error_value(Span cell) {
    /* "#N/A" and its translations are the only ones that end in no '!' or '?'. */
    static const char *const missing[] = {"#N/A", "#N/B", "#N/D", "#NV", NULL};
    if (span_length(cell) < strlen("#NV") || *cell.begin != '#' ||
        !(char_is_among(cell.end[-1], "!?") || span_is_among(cell, missing)))
        return false;
    for (const char *at = cell.begin; at < cell.end; at++)
        if (char_is_blank(*at) || (*at >= 'a' && *at <= 'z'))
            return false;
    return true;
}

bool table_is_remark(Span line, char separator) {
    Span mark;
    if (char_is_digit(*line.begin) || !scan_word(&line, &mark) || !span_is_comment(mark))
        return false;
    if (*mark.begin == ';')
        return mark.begin[1] == ' ' && separator != ';';
    return strspn(mark.begin, "#%/-") >= span_length(mark);
}

/* A ';' begins a comment only before a space: else it ends a cell. */
static bool begins_like_comment(const TableLayout *table, Span line) {
    if (char_is_digit(*line.begin))
        return false;
    Span word, text = span_trimmed(line);
    if (table->has_c_comments && scan_word(&line, &word) && span_is(word, "c"))
        return true;
    if (!span_is_comment(text) || (*text.begin == ';' && text.begin[1] != ' '))
        return false;
    return !table_is_error_value((Span){text.begin, text.begin + strcspn(text.begin, ",;|\t \n")});
}

static bool is_empty_row(Span line) {
    return !char_is_digit(*line.begin) && strspn(line.begin, ",;|\t \"[]()") >= span_length(line);
}

/* The rule below a header, or the "(3 rows)" that psql ends with. */
static bool is_decoration(Span line) {
    static const char *const endings[] = {"row)", "rows)", NULL};
    Span word;
    if (char_is_digit(*line.begin))
        return false;
    if (strspn(line.begin, ",;|\t \"-+=:") >= span_length(line))
        return span_contains(line, "--") || span_contains(line, "==");
    return scan_word(&line, &word) && *word.begin == '(' && scan_word(&line, &word) &&
           span_is_among(word, endings);
}

/* Whether the first column holds names, such as "#2", and this line has further cells. */
static bool has_name(const TableLayout *table, const TableRow *row) {
    for (size_t i = 0; i < table->column_count; i++)
        if (table->columns[i] == 0)
            return false;
    return table->separator != ' ' && has_separator(row->text, table->separator) &&
           !table_is_remark(row->text, '\0');
}

static bool is_comment(const TableLayout *table, const TableRow *row) {
    if (!begins_like_comment(table, row->text))
        return false;
    RowFit fit = table->has_places ? table->fit(table, row) : FITS_NOT;
    if (fit == FITS_WHOLLY)
        return row->separator == ' ' && table_is_remark(row->text, ' ');
    return fit == FITS_NOT || !has_name(table, row);
}

/* For a title or a comment, which may be a damaged row. */
static bool looks_like_row(const TableLayout *table, const TableRow *row) {
    bool is_full = row->separator != ' ' && table->width > 1 && row->cells.count == table->width;
    if (is_full && table->fit(table, row) != FITS_NOT)
        return true;
    if (row->text.begin < table->body || table_is_remark(row->text, '\0'))
        return false;
    return has_name(table, row) || (is_full && !table->has_numbers);
}

TableReader table_reader(const TableLayout *table, Outline *outline) {
    return (TableReader){.table = table, .outline = outline, .rest = scan_lines(table->input).rest};
}

bool table_next_row(TableReader *reader) {
    const TableLayout *table = reader->table;
    TableRow *row = &reader->row;
    reader->follows_blank_line = false;
    while (reader->rest.begin < reader->rest.end) {
        stop_point_in_loop(++reader->lines);
        split_row(table, reader->rest, row);
        bool is_skipped = row->text.begin < table->body || is_comment(table, row);
        /* The quotes of a title or a comment mean nothing. */
        if (is_skipped)
            row->text = span_first_line(row->text);
        reader->rest = table_text_after(reader->rest, row->text);
        if (is_empty_row(row->text)) {
            reader->follows_blank_line = true;
        } else if (is_decoration(row->text)) {
            continue;
        } else if (!is_skipped) {
            if (reader->outline && table_is_remark(row->text, row->separator))
                outline_doubt(reader->outline, DOUBT_COMMENT_READ, row->text.begin);
            return true;
        } else if (reader->outline && looks_like_row(table, row)) {
            outline_doubt(reader->outline, DOUBT_ROW_SKIPPED, row->text.begin);
        }
    }
    return false;
}

/* Whether `text` begins with a header, which is left in `row`. Its separator is the one that sets
 * its names apart. Its first column may be named "#", and NumPy writes all of it as a remark. */
static bool begins_with_header(TableLayout *table, Span text, HeaderTest *take_header,
                               TableRow *row) {
    const TableLayout with_places = {.separator = ' ', .has_places = true};
    Span line = span_first_line(text);
    if (table_is_remark(line, ';')) {
        split_as_typed(&with_places, without_ends(line, "# ", ""), row);
        return take_header(table, row, true);
    }
    for (const char *separator = SEPARATORS; *separator; separator++)
        if (has_separator(line, *separator) &&
            split_numbers(&with_places, text, *separator, row) > 2 &&
            take_header(table, row, false))
            return true;
    if (begins_like_comment(table, line))
        return false;
    split_as_typed(&with_places, line, row);
    return take_header(table, row, false);
}

static bool is_value(Span cell) {
    return cell_is_number(cell) || span_is(cell, "True") || span_is(cell, "False");
}

static size_t count_values(const TableRow *row) {
    size_t values = 0;
    for (size_t column = 0; column < row->cells.count; column++)
        values += is_value(row->cells.items[column]);
    return values;
}

/* A title neither begins with a value, nor has two in its next columns. */
static bool is_title(const TableRow *row) {
    Span first = table_cell(row, 0);
    return !is_value(first) && !table_is_error_value(first) &&
           !(is_value(table_cell(row, 1)) && is_value(table_cell(row, 2)));
}

/* Below the header, a title must not pass for a damaged row: it has another width, and no value
 * that the table's separator sets apart. */
static const char *below_subtitles(const TableLayout *table, Span text, TableRow *row) {
    for (size_t lines = 0; text.begin < text.end && lines < TITLE_LINES_LIMIT; lines++) {
        split_row(table, text, row);
        bool has_values = row->separator == table->separator && count_values(row) > 0;
        if (!is_title(row) || row->cells.count == table->width || has_values)
            break;
        text = table_text_after(text, row->text);
    }
    return text.begin;
}

/* Until a header or a row of values settles it, the first line that is no title is taken for the
 * first row, so that a fault in that is reported. */
void table_lay_out_numbers(TableLayout *table, HeaderTest *take_header) {
    SCRATCH TableRow row = {0};
    const TableLayout typed = {.separator = ' '};
    /* A first row such as "size 30 40" is a title after all, if it is unlike the row of values. */
    size_t worded_width = 0;
    bool worded_fits = false;
    table->has_numbers = true;
    Span text = scan_lines(table->input).rest;
    for (size_t lines = 0; text.begin < text.end && lines <= TITLE_LINES_LIMIT;) {
        if (begins_with_header(table, text, take_header, &row)) {
            table->separator = row.separator;
            table->width = row.cells.count;
            table->has_header = table->has_places = true;
            table->body = below_subtitles(table, table_text_after(text, row.text), &row);
            return;
        }
        Span line = span_first_line(text);
        text = table_text_after(text, line);
        if (is_empty_row(line) || is_decoration(line) || begins_like_comment(table, line))
            continue;
        split_as_typed(&typed, line, &row);
        if (row.cells.count == 1 && !table->body && !table->announced.begin &&
            span_integer(row.cells.items[0], &(int64_t){0}) == INTEGER_OK) {
            table->announced = row.cells.items[0];
            continue;
        }
        bool is_settled = row.cells.count > 1 && count_values(&row) == row.cells.count;
        bool has_same_form = worded_width == row.cells.count && table->separator == row.separator;
        if (is_settled && worded_width && !(worded_fits && has_same_form))
            table->body = NULL;
        if (!table->body && !is_title(&row)) {
            table->body = line.begin;
            table->separator = row.separator;
            worded_width = char_is_letter(*line.begin) ? row.cells.count : 0;
            worded_fits = table->fit(table, &row) != FITS_NOT;
        }
        if (is_settled)
            return;
        if (lines++ == 0)
            table->first_title = span_trimmed(line);
    }
}

RowFit table_fit_numbers(const TableLayout *table, const TableRow *row) {
    size_t numbers = 0;
    for (size_t i = 0; i < table->column_count; i++)
        numbers += cell_is_number(table_cell(row, table->columns[i]));
    if (numbers == table->column_count && row->cells.count <= table->width)
        return FITS_WHOLLY;
    /* Several words are prose, as in "# size: 4, 2". */
    bool is_prose = span_contains(without_ends(table_cell(row, 0), "#%/- ", ""), " ");
    return numbers > 0 && !is_prose ? FITS_PARTLY : FITS_NOT;
}
