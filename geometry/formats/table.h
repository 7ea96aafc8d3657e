/* The one reader of table rows, for vertices, matrices, squares and columns of WKT. It copies
 * nothing, and takes linear time.
 *
 * Rows are split as in RFC 4180, but blanks round a cell do not count, a stray quote is text, and
 * WKT needs no quotes. A table of numbers may also be typed by hand: with blanks or a changing
 * separator between the columns, brackets round a row, and a comment after it. "#", "%", "//", "--"
 * and "; " begin a comment line.
 *
 * Each kind of table finds its layout once, which also recognises the format, and then only gives
 * a meaning to the rows that table_next_row passes on. */
#ifndef GEOMETRY_FORMATS_TABLE_H
#define GEOMETRY_FORMATS_TABLE_H

#include "geometry/formats/outline.h"

#define NO_COLUMN SIZE_MAX

/* Start zeroed, and use for any number of rows. It can be SCRATCH. */
typedef struct {
    ARRAY(Span) cells; /* without their quotes; a doubled quote stays doubled */
    Span text;         /* one line, unless a quoted cell goes on; without the final '\n' */
    char separator;
} TableRow;

/* Whether a row has the table's data in the table's columns. */
typedef enum { FITS_NOT, FITS_PARTLY, FITS_WHOLLY } RowFit;

/* The layout of a table. It borrows the input and owns nothing. */
struct TableLayout {
    const Input *input;
    RowFit (*fit)(const TableLayout *table, const TableRow *row);
    const char *body; /* where the rows begin, below any titles and header; NULL if none do */
    char separator;   /* ' ' stands for any run of blanks */
    size_t width;
    size_t columns[4], column_count; /* those that hold the data, such as x and y */
    bool has_header;
    bool has_places; /* an empty cell keeps its place; otherwise it is dropped */

    bool has_numbers;
    bool has_c_comments; /* the word "c" begins a comment too, as solvers write them */
    bool counts_pixels;  /* the header names rows and columns of a picture, not y and x */
    bool is_mask;        /* the matrix is taken to have only two levels */
    Span sizes;          /* the names in the header that give a row an extent */
    Span first_title;    /* NULL spans if there are none */
    Span announced;      /* an integer on a line of its own, above the rows */

    const char *first_polygon; /* the row, in a table of geometry */
};

/* What the numbers of a table have shown of their decimal mark. */
typedef struct {
    Span grouped; /* the first coordinate like 1.250 */
    size_t grouped_count;
    Span comma, other_comma; /* a number like 312,5 among the coordinates, and in other cells */
    bool has_plain_point;    /* a coordinate like 0.5 */
} DecimalMarks;

/* It can be SCRATCH. */
typedef struct {
    TableRow row;
    bool follows_blank_line;
    const TableLayout *table;
    Outline *outline; /* gets the doubts; may be NULL */
    Span rest;
    size_t lines;
    DecimalMarks marks;
} TableReader;

TableReader table_reader(const TableLayout *table, Outline *outline);

/* Moves on to the next row, past titles, the header, empty rows, rules and comments. A line that
 * begins like a comment is a row if it has data in the table's columns. */
bool table_next_row(TableReader *reader);

/* Splits the row that `text` begins with, as RFC 4180 does. Cells past those of the widest
 * spreadsheet are left out. */
void table_split_row(Span text, char separator, TableRow *row);

/* The cell in `column`, or an empty span at the end of a shorter row. */
static inline Span table_cell(const TableRow *row, size_t column) {
    return column < row->cells.count ? row->cells.items[column]
                                     : (Span){row->text.end, row->text.end};
}

/* The first column whose cell is among the names; else NO_COLUMN. */
#define table_column_named(row, ...)                                                               \
    table_column_among(row, (const char *const[]){__VA_ARGS__, NULL})
size_t table_column_among(const TableRow *row, const char *const *names);

/* What follows `taken`, a line or row at the front of `text`, and its line end. */
static inline Span table_text_after(Span text, Span taken) {
    return (Span){taken.end + (taken.end < text.end), text.end};
}

/* Whether a spreadsheet wrote this for a failed formula, as "#REF!" and "#N/A". */
bool table_is_error_value(Span cell);

/* Whether `line` begins with the mark of a comment and a blank, as names such as "#2" do not. A
 * ';' is no such mark where it is the separator. */
bool table_is_remark(Span line, char separator);

/* If `row` is a header, fills the table's columns. A remark is offered without its "# ". */
typedef bool HeaderTest(TableLayout *table, const TableRow *row, bool is_remark);

/* Finds the header or else the first row of a table of numbers, below a few titles. The table
 * comes with its input, its fit, and the columns that it has if there is no header. */
void table_lay_out_numbers(TableLayout *table, HeaderTest *take_header);

/* With either decimal mark. */
bool cell_is_number(Span cell);

/* The fit of a table that has a number in each of its columns of data. */
RowFit table_fit_numbers(const TableLayout *table, const TableRow *row);

/* Reads the columns of data of the reader's row, of which the second is a y coordinate. `form` is
 * what a message expects of a row if there is no header. */
bool table_parse_numbers(TableReader *reader, const char *form, Decimal *values);

/* After the last row: refuses 1.250 beside a decimal comma, and doubts it between semicolons. */
bool table_check_decimal_marks(const TableReader *reader);

#endif
