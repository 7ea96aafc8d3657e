/* Numbers in the cells of a table, where a comma or a point may mark decimals or thousands. */
#include <string.h>

#include "geometry/formats/table.h"

enum { GROUP_DIGITS = 3 };

static bool is_number_with(Span cell, char mark) {
    return decimal_scan(cell, mark, &(Decimal){0}) != DECIMAL_MALFORMED;
}

bool cell_is_number(Span cell) {
    return is_number_with(cell, '.') || is_number_with(cell, ',');
}

static const char *find_mark(Span cell) {
    for (const char *at = cell.begin; at < cell.end; at++)
        if (*at == '.' || *at == ',')
            return at;
    return NULL;
}

/* As in 1,250 and 1.250: decimals to some, and thousands to others. */
static bool may_mark_thousands(Span number, const char *mark) {
    const char *digits = number.begin + (*number.begin == '-' || *number.begin == '+');
    return number.end - mark == GROUP_DIGITS + 1 && char_is_digit(mark[1]) &&
           char_is_digit(mark[2]) && mark > digits && mark - digits <= GROUP_DIGITS &&
           *digits != '0';
}

/* As in 1.250,5 and 1 250 and 1'250. */
static bool has_groups(Span cell) {
    const char *at = cell.begin + strspn(cell.begin, "+-");
    size_t leading = strspn(at, "0123456789");
    return leading > 0 && at + leading < cell.end && char_is_among(at[leading], ".,' ") &&
           strspn(at + leading + 1, "0123456789") == GROUP_DIGITS &&
           strspn(at, "0123456789.,' ") >= (size_t)(cell.end - at);
}

static bool parse_cell(TableReader *reader, Axis axis, Span cell, Decimal *value) {
    Outline *outline = reader->outline;
    DecimalMarks *marks = &reader->marks;
    const char *mark = find_mark(cell);
    if (mark && may_mark_thousands(cell, mark)) {
        if (*mark == ',')
            return parse_fail(reader->outline, cell.begin,
                              "the comma in '%s' may mark decimals or thousands; use a point "
                              "for decimals, and nothing for thousands",
                              span_excerpt(cell).text);
        if (marks->grouped_count++ == 0)
            marks->grouped = cell;
    } else if (mark && *mark == ',') {
        marks->comma = cell;
    } else if (mark) {
        marks->has_plain_point = true;
    }
    Numeral numeral = {cell, mark && *mark == ',' ? ',' : '.', cell.begin};
    if (outline_scan_number(outline, axis, numeral, value))
        return true;
    if (!cell_is_number(cell) && has_groups(cell))
        error_append(reader->outline->error, "; write it without separators of thousands");
    return false;
}

/* Any cell may show that the comma marks decimals. */
static void look_for_decimal_comma(DecimalMarks *marks, Span cell) {
    const char *mark = marks->other_comma.begin ? NULL : find_mark(cell);
    if (mark && *mark == ',' && is_number_with(cell, ',') && !may_mark_thousands(cell, mark))
        marks->other_comma = cell;
}

bool table_parse_numbers(TableReader *reader, const char *form, Decimal *values) {
    const TableLayout *table = reader->table;
    const TableRow *row = &reader->row;
    bool has_columns = row->cells.count <= table->width;
    for (size_t i = 0; i < table->column_count; i++)
        has_columns = has_columns && table->columns[i] < row->cells.count;
    if (!has_columns)
        return parse_fail_expecting(reader->outline, row->text.begin,
                                    table->has_header ? "the columns of the header" : form);
    for (size_t i = 0; row->cells.count > table->column_count && i < row->cells.count; i++)
        look_for_decimal_comma(&reader->marks, row->cells.items[i]);
    for (size_t i = 0; i < table->column_count; i++)
        if (!parse_cell(reader, i == 1 ? AXIS_Y : AXIS_X, row->cells.items[table->columns[i]],
                        &values[i]))
            return false;
    return true;
}

bool table_check_decimal_marks(const TableReader *reader) {
    Outline *outline = reader->outline;
    const DecimalMarks *marks = &reader->marks;
    if (marks->grouped_count == 0)
        return true;
    Span comma = marks->comma.begin || marks->has_plain_point ? marks->comma : marks->other_comma;
    if (comma.begin)
        return parse_fail(reader->outline, marks->grouped.begin,
                          "the point in '%s' seems to mark thousands, since '%s' has a decimal "
                          "comma; write numbers without separators of thousands",
                          span_excerpt(marks->grouped).text, span_excerpt(comma).text);
    if (reader->table->separator == ';' && !marks->has_plain_point)
        outline->doubts[DOUBT_THOUSANDS] = (Places){marks->grouped_count, marks->grouped.begin};
    return true;
}
