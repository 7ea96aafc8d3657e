/* Matrices of integers: rows of a table, or nested lists as Python and NumPy print them. A cell may
 * be spelt 1.0 or True. In the layout, the one column of data is the first with pixels.
 *
 * A mask has only 0 and 1, or 0 and 255. In any other matrix the user must say what is inside. */
#include <string.h>

#include "geometry/formats/readers.h"

/* A sample may have a fault for so many cells, and still be a matrix. */
enum { CELLS_PER_FAULT = 8 };
enum { CELLS_SAMPLED = 256, MOST_DIMENSIONS = 4, OPPOSITE_CORNER = 3, ALL_CORNERS = 0xF };

/* In place of a separator: rows end at their bracket, since NumPy folds long ones. */
enum { NESTED = ']' };

static bool scan_level(Span cell, int64_t *level) {
    if (span_length(cell) == 1) {
        *level = *cell.begin - '0';
        return char_is_digit(*cell.begin);
    }
    Decimal value;
    if (decimal_scan(cell, '.', &value) == DECIMAL_OK) {
        *level = value.digits;
        /* 001 is a row of three pixels. */
        return value.decimals == 0 && !(cell.begin[0] == '0' && char_is_digit(cell.begin[1]));
    }
    *level = span_is(cell, "True");
    return *level || span_is(cell, "False");
}

static bool is_level(Span cell) {
    return scan_level(cell, &(int64_t){0});
}

/* `*inside` is the mask's level other than 0, and is 0 until that is met. */
static bool suits_mask(int64_t level, int64_t *inside) {
    if (*inside == 0 && (level == 1 || level == UINT8_MAX))
        *inside = level;
    return level == 0 || level == *inside;
}

/* Commas or blanks part the cells. A second comma leaves an empty one. */
static void split_nested_row(TableRow *row) {
    row->cells.count = 0;
    bool follows_comma = false;
    for (const char *at = row->text.begin;
         at < row->text.end && row->cells.count <= PIXEL_SIDE_LIMIT;) {
        Span cell = {at, at};
        while (cell.end < row->text.end && *cell.end != ',' && *cell.end != '"' &&
               !char_is_blank(*cell.end))
            cell.end++;
        if (cell.end > at || (*at == ',' && follows_comma))
            array_push(&row->cells, cell);
        follows_comma = *at == ',' || (follows_comma && cell.end == at);
        at = cell.end > at ? cell.end : at + 1;
    }
}

/* `*opened` is the number of lists that begin with the row. */
static bool next_row(TableReader *reader, size_t *opened) {
    *opened = 0;
    if (reader->table->separator != NESTED)
        return table_next_row(reader);
    Span *rest = &reader->rest;
    if (rest->begin < reader->table->body)
        rest->begin = reader->table->body;
    for (; char_is_among(*rest->begin, "[], \t\n"); rest->begin++)
        *opened += *rest->begin == '[';
    /* The call ends, perhaps with the type of the cells. */
    if (*rest->begin == ')' || strncmp(rest->begin, "dtype=", strlen("dtype=")) == 0)
        rest->begin = span_first_line(*rest).end;
    if (span_length(span_trimmed(*rest)) == 0)
        return false;
    const char *bracket = memchr(rest->begin, ']', span_length(*rest));
    reader->row.text = (Span){rest->begin, bracket ? bracket : rest->end};
    rest->begin = reader->row.text.end;
    split_nested_row(&reader->row);
    return true;
}

static bool ends_in_pixel(const TableLayout *table, const TableRow *row) {
    int64_t last;
    return scan_level(array_last(&row->cells), &last) &&
           (!table->is_mask || suits_mask(last, &(int64_t){0}));
}

static RowFit fit_row(const TableLayout *table, const TableRow *row) {
    if (row->cells.count < table->columns[0] + 3)
        return FITS_NOT;
    if (is_level(table_cell(row, table->columns[0])) && is_level(array_last(&row->cells)))
        return FITS_WHOLLY;
    return ends_in_pixel(table, row) ? FITS_PARTLY : FITS_NOT;
}

/* Whether the cells from `first` on are 0, 1, 2 and so on, as pandas names columns. */
static bool numbers_columns(const TableRow *row, size_t first) {
    int64_t number;
    for (size_t column = first; column < row->cells.count; column++)
        if (span_integer(row->cells.items[column], &number) != INTEGER_OK ||
            number != (int64_t)(column - first))
            return false;
    return true;
}

/* Where the rows have names, pandas and R leave the first cell of the header empty. A header of
 * vertices leaves the table without a column of data. Without the empty cell, "0,1,2" can only be
 * told from a row if the matrix is a mask. */
static bool take_header(TableLayout *table, const TableRow *row, bool is_remark) {
    size_t first = span_length(table_cell(row, 0)) == 0;
    if (is_remark || row->cells.count < first + 2)
        return false;
    if (table_column_named(row, "x") != NO_COLUMN && table_column_named(row, "y") != NO_COLUMN) {
        table->column_count = 0;
        return true;
    }
    Span name = row->cells.items[first];
    bool has_names =
        first == 1 && char_is_letter(*name.begin) && !is_level(name) && !ends_in_pixel(table, row);
    bool has_numbers = (first == 1 || table->is_mask) && numbers_columns(row, first);
    if (row->cells.count < first + 3 || !(has_names || has_numbers))
        return false;
    table->columns[0] = first;
    return true;
}

/* What the first rows show. */
typedef struct {
    size_t cells, faults;
    bool is_ragged, has_vertex; /* which is a row of two cells */
    bool may_be_unit_square;    /* the first two columns go round its corners */
} Sample;

static Sample sample_rows(const TableLayout *table) {
    SCRATCH TableReader reader = table_reader(table, NULL);
    const TableRow *row = &reader.row;
    Sample sample = {0};
    size_t first = table->columns[0], opened;
    unsigned corners = 0, last_corner = 0; /* a corner is x + 2y, and has a bit in `corners` */
    bool has_diagonal = false;
    int64_t level, inside = 0;
    while (sample.cells < CELLS_SAMPLED && next_row(&reader, &opened)) {
        size_t end = row->cells.count < CELLS_SAMPLED ? row->cells.count : CELLS_SAMPLED;
        unsigned corner = 0;
        for (size_t column = first; column < end; column++) {
            Span cell = row->cells.items[column];
            if (!scan_level(cell, &level) || (table->is_mask && !suits_mask(level, &inside)))
                sample.faults += span_length(cell) > 0;
            else if (level != 0 && column < first + 2)
                corner |= 1U << (column - first);
        }
        has_diagonal |= sample.cells && (corner ^ last_corner) == OPPOSITE_CORNER;
        corners |= 1U << corner;
        last_corner = corner;
        sample.is_ragged |= row->cells.count != table->width;
        sample.has_vertex |= row->cells.count == 2;
        sample.cells += end > first ? end - first : 1;
    }
    sample.may_be_unit_square = table->is_mask && corners == ALL_CORNERS && !has_diagonal &&
                                table->width - first <= MOST_DIMENSIONS;
    return sample;
}

/* The first row gives the width, and the column where the pixels begin. */
static bool measure_first_row(TableLayout *table) {
    size_t header_width = table->width, *first = &table->columns[0];
    table->width = PIXEL_SIDE_LIMIT;
    table->has_places = true;
    SCRATCH TableReader reader = table_reader(table, NULL);
    if (!next_row(&reader, &(size_t){0}))
        return false;
    table->width = reader.row.cells.count;
    if (table->width != header_width)
        *first = 0;
    while (*first < table->width && span_length(reader.row.cells.items[*first]) == 0)
        ++*first;
    size_t filled = 0;
    for (size_t column = *first; column < table->width; column++)
        filled += span_length(reader.row.cells.items[column]) > 0;
    return filled > 2;
}

static bool find_matrix(const Input *input, bool is_mask, TableLayout *table) {
    *table = (TableLayout){.input = input, .fit = fit_row, .column_count = 1, .is_mask = is_mask};
    const char *at = python_skip_assignment(text_after_comments(input).begin);
    const char *opener = python_skip_name(at);
    at = *opener == '(' ? opener + 1 : at;
    if (*at == '[') {
        table->body = at;
        table->separator = NESTED;
    } else if (*at != '{' && !point_list_begins(input)) {
        table_lay_out_numbers(table, take_header);
    }
    if (!table->body || table->announced.begin || !table->column_count || !measure_first_row(table))
        return false;
    Sample sample = sample_rows(table);
    if (table->separator == NESTED)
        return !sample.faults && !sample.may_be_unit_square;
    if (!is_mask && sample.has_vertex)
        return false;
    return !sample.faults || (!sample.is_ragged && sample.faults * CELLS_PER_FAULT <= sample.cells);
}

bool mask_find(const Input *input, TableLayout *table) {
    return find_matrix(input, true, table);
}

bool matrix_find(const Input *input, TableLayout *table) {
    return find_matrix(input, false, table);
}

static bool refuse_cell(const Raster *raster, Span cell, size_t column) {
    if (span_contains(cell, "..."))
        return refuse_ellipsis(raster->input, cell.begin, raster->error);
    if (span_length(cell) > 0)
        return parse_fail(raster, cell.begin, "column %zu has '%s', but a matrix has only integers",
                          column + 1, span_excerpt(cell).text);
    return parse_fail(raster, cell.begin, "the matrix has an empty cell; write 0 for outside");
}

/* Into the row below those that the raster has. */
static bool parse_row(Raster *raster, const TableRow *row) {
    const TableLayout *table = raster->table;
    Bitmap *ones = &raster->dark;
    size_t first = table->columns[0];
    /* Only a header can make room for names. Else the first row had empty cells here. */
    for (size_t column = table->has_header; column < first; column++)
        if (span_length(table_cell(row, column)) > 0)
            return refuse_cell(raster, (Span){row->text.begin, row->text.begin}, 0);
    size_t count = 0;
    for (; first + count < row->cells.count; count++) {
        Span cell = row->cells.items[first + count];
        int64_t level;
        if (!scan_level(cell, &level))
            return refuse_cell(raster, cell, count);
        if (count < ones->width)
            raster_put_level(raster, count, ones->height, level);
    }
    return count == ones->width ||
           parse_fail(raster, row->text.begin, "this row has %zu cells, but the first has %zu",
                      count, ones->width);
}

static bool is_mask(const Levels *levels) {
    int64_t inside = 0;
    for (size_t i = 0; i < levels->count; i++)
        if (!suits_mask(levels->items[i].level, &inside))
            return false;
    return true;
}

bool matrix_parse(Raster *raster) {
    const TableLayout *table = raster->table;
    const Input *input = raster->input;
    if (sample_rows(table).may_be_unit_square)
        monitor_note(raster->monitor, NOTE_WARNING,
                     "%s: warning: read as a matrix; vertices would need a header such as 'x y z'",
                     input->name);
    Bitmap *ones = &raster->dark;
    /* Each whole row takes at least a byte for each cell. */
    size_t width = table->width - table->columns[0];
    *ones =
        bitmap_new(width, (size_t)coord_min((Coord)(input->size / width), PIXEL_SIDE_LIMIT) + 1);
    ones->height = 0;
    SCRATCH TableReader reader = table_reader(table, NULL);
    for (size_t opened; next_row(&reader, &opened); ones->height++) {
        if (ones->height == 0 && raster->inside == INSIDE_RANGE && numbers_columns(&reader.row, 0))
            monitor_note(raster->monitor, NOTE_WARNING,
                         "%s: warning: the row 0, 1, 2 and so on is read as cells; remove it if it "
                         "only numbers the columns",
                         input->name);
        if (ones->height > 0 && opened > 1)
            return parse_fail(raster, reader.row.text.begin,
                              "a second matrix begins here; give an array of two dimensions");
        if (!bitmap_check_size(input->name, (Coord)width, (Coord)ones->height + 1, raster->error))
            return false;
        stop_point();
        if (!parse_row(raster, &reader.row))
            return false;
    }
    if (raster->inside == INSIDE_RANGE || raster->inside == INSIDE_NONZERO ||
        is_mask(&raster->levels))
        return true;
    return parse_fail(raster, table->body,
                      "this matrix has the values %s, and nothing says which are inside (if they "
                      "are coordinates, give each vertex a line, under a header such as 'id,x,y')",
                      levels_text(&raster->levels).text) ||
           error_advise(raster->error, "choose with --inside LOW-HIGH or --inside nonzero");
}
