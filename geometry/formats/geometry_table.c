/* Tables with a column of geometry, as WKT or hex WKB: CSV, TSV and the prints of psql. No row is
 * skipped without a warning, but for titles, the header, comments and empty rows. In the layout,
 * the table has a header if that names the column as geometry. */
#include <string.h>

#include "geometry/formats/readers.h"
#include "geometry/formats/wkt.h"

/* The first polygon must be among so many cells, which bounds the cost for other formats. */
enum { CELLS_SEARCHED = 100000 };

static const char *const GEOMETRY_NAMES[] = {"wkt",      "wkb",          "geom",  "geometry",
                                             "the_geom", "wkb_geometry", "shape", NULL};

/* How well a separator sets the first geometry apart, from worst to best. */
typedef enum {
    FOUND_NOTHING,
    FOUND_NO_AREA, /* only the header shows the column, which is read to say what is wrong */
    FOUND_WHOLE_LINE,
    FOUND_POLYGON_AND_MORE,
    FOUND_WHOLE_POLYGON
} Finding;

static GeometryKind kind_of(Span cell) {
    GeometryKind kind = wkb_kind(cell);
    return kind != KIND_NONE ? kind : wkt_kind(cell);
}

static bool is_null(Span cell) {
    static const char *const words[] = {"", "-", "NULL", "\\N", "NA", "N/A", "NaN", "None", NULL};
    return span_is_among(cell, words);
}

/* The first column from `first` on that may have area. */
static size_t column_with_area(const TableRow *row, size_t first) {
    for (size_t column = first; column < row->cells.count; column++)
        if (kind_has_area(kind_of(row->cells.items[column])))
            return column;
    return NO_COLUMN;
}

/* A row with "((" has a misspelt polygon. */
static RowFit fit_row(const TableLayout *table, const TableRow *row) {
    if (kind_of(table_cell(row, table->columns[0])) != KIND_NONE ||
        column_with_area(row, 0) != NO_COLUMN)
        return FITS_WHOLLY;
    return span_contains(span_first_line(row->text), "((") ? FITS_PARTLY : FITS_NOT;
}

static bool fills_cell(Span cell) {
    const char *end = cell.begin;
    if (wkb_kind(cell) != KIND_NONE)
        end += strspn(end, "0123456789abcdefABCDEF\\xX");
    else
        end = wkt_end(cell);
    return end && end + (*end == '>') == cell.end;
}

/* Takes `row` for the first with geometry. `below_header` is NULL if no header names `column`. */
static Finding lay_out_at(TableLayout *table, const TableRow *row, size_t column,
                          const char *below_header) {
    table->first_polygon = row->text.begin;
    table->columns[0] = column;
    table->width = row->cells.count;
    table->has_header = below_header != NULL;
    table->body = below_header;
    Span cell = row->cells.items[column];
    if (kind_has_area(kind_of(cell)))
        return fills_cell(cell) ? FOUND_WHOLE_POLYGON : FOUND_POLYGON_AND_MORE;
    return fills_cell(cell) ? FOUND_WHOLE_LINE : FOUND_NO_AREA;
}

/* Of several columns with polygons, takes the one that the header names, or else the first. */
static Finding lay_out(TableLayout *table, Span text) {
    SCRATCH TableRow row = {0};
    Finding finding = FOUND_NOTHING;
    const char *below_header = NULL;
    size_t named = NO_COLUMN;
    bool is_surely_geometry = false;
    for (size_t cells = 0; cells < CELLS_SEARCHED && text.begin < text.end;
         cells += row.cells.count) {
        table_split_row(text, table->separator, &row);
        text = table_text_after(text, row.text);
        if (named != NO_COLUMN && column_with_area(&row, named) == named)
            return lay_out_at(table, &row, named, below_header);
        if (column_with_area(&row, 0) != NO_COLUMN)
            return lay_out_at(table, &row, column_with_area(&row, 0), NULL);
        if (named == NO_COLUMN) {
            named = table_column_among(&row, GEOMETRY_NAMES);
            below_header = text.begin;
            is_surely_geometry = named != NO_COLUMN && row.cells.count > 1 &&
                                 table_column_named(&row, "wkt", "geom") != NO_COLUMN &&
                                 table_column_named(&row, "x") == NO_COLUMN;
        } else if (named < row.cells.count && finding == FOUND_NOTHING &&
                   (is_surely_geometry || kind_of(row.cells.items[named]) == KIND_LINES)) {
            finding = lay_out_at(table, &row, named, below_header);
        }
    }
    return finding;
}

/* Remarks at the top describe the file, and may quote a polygon or name columns. */
static Span text_after_remarks(const Input *input) {
    Lines lines = scan_lines(input);
    for (Span line; scan_line(&lines, &line);)
        if (span_length(span_trimmed(line)) > 0 && !table_is_remark(line, '\0'))
            return (Span){line.begin, lines.rest.end};
    return lines.rest;
}

/* Whether no column follows the geometry that the first line begins with. */
static bool is_plain_wkt(const Input *input) {
    Span text = text_after_comments(input);
    if (wkt_kind(text) == KIND_NONE)
        return false;
    Span rest = span_first_line(text);
    rest.begin = wkt_end(rest);
    if (!rest.begin)
        return true;
    rest.begin += strspn(rest.begin, "\"'>] ");
    bool has_separator = char_is_among(*rest.begin, ",;|\t");
    rest.begin += strspn(rest.begin, "\"',;|\t ");
    return !has_separator || rest.begin == rest.end || span_is_comment(rest) ||
           wkt_kind((Span){rest.begin, text.end}) != KIND_NONE;
}

/* Of equal findings the earliest wins. The semicolon comes last, since "SRID=4326;" has one. */
bool geometry_table_find(const Input *input, TableLayout *table) {
    if (is_plain_wkt(input) || polygon_json_begins(input))
        return false;
    Span text = text_after_remarks(input);
    Finding best = FOUND_NOTHING;
    for (const char *separator = ",\t|;"; *separator; separator++) {
        TableLayout tried = {input, fit_row, .separator = *separator, .column_count = 1,
                             .has_places = true};
        Finding finding = lay_out(&tried, text);
        if (finding == FOUND_NOTHING || finding < best ||
            (finding == best && tried.first_polygon >= table->first_polygon))
            continue;
        best = finding;
        *table = tried;
        if (!table->has_header)
            table->body = text.begin;
        if (best == FOUND_WHOLE_POLYGON)
            text.end = table->first_polygon;
    }
    return best != FOUND_NOTHING;
}

/* Above the first polygon, words may be a title or a header that the layout did not know by name.
 * The first full row is that header, and any row below it lacks its geometry. False for data. */
static bool take_heading(TableReader *reader, Span cell, bool *has_header) {
    const TableLayout *table = reader->table;
    Span text = span_trimmed(reader->row.text);
    bool is_full = reader->row.cells.count >= table->width;
    bool is_named = span_is_among(cell, GEOMETRY_NAMES);
    bool is_data = span_contains(text, "((") || (is_full && char_is_digit(*text.begin));
    if (text.begin >= table->first_polygon || table_is_error_value(cell) || (is_data && !is_named))
        return false;
    if (is_named || (!*has_header && is_full && !is_null(cell))) {
        *has_header = true;
        reader->outline->doubts[DOUBT_NO_GEOMETRY].count = 0;
    } else if (is_full || *has_header) {
        outline_doubt(reader->outline, DOUBT_NO_GEOMETRY, reader->row.text.begin);
    }
    return true;
}

/* A row may have its polygon in another column, as after a separator that was not quoted. */
static size_t geometry_column(const TableLayout *table, const TableRow *row,
                              bool takes_one_column) {
    size_t column = table->columns[0];
    if ((takes_one_column && row->cells.count == table->width) ||
        column_with_area(row, column) == column)
        return column;
    size_t moved = column_with_area(row, 0);
    return moved == NO_COLUMN ? column : moved;
}

static bool parse_cell(TableReader *reader, size_t column) {
    Span cell = reader->row.cells.items[column];
    if (column != reader->table->columns[0])
        outline_doubt(reader->outline, DOUBT_COLUMN_READ, cell.begin);
    return wkb_kind(cell) != KIND_NONE ? wkb_parse_cell(reader->outline, cell)
                                       : wkt_parse_cell(reader->outline, cell);
}

/* Points and lines in other columns than `column` only describe the row. */
static bool parse_cells(TableReader *reader, size_t column, bool takes_one_column) {
    const TableRow *row = &reader->row;
    if (!parse_cell(reader, column))
        return false;
    for (size_t other = column_with_area(row, 0); other != NO_COLUMN;
         other = column_with_area(row, other + 1)) {
        if (other != column && takes_one_column)
            outline_doubt(reader->outline, DOUBT_COLUMN_SKIPPED, row->text.begin);
        else if (other != column && !parse_cell(reader, other))
            return false;
    }
    return true;
}

static bool parse_rows(Outline *outline, bool takes_one_column) {
    const TableLayout *table = outline->table;
    SCRATCH TableReader reader = table_reader(table, outline);
    const TableRow *row = &reader.row;
    bool has_header = table->has_header, has_area = false;
    while (table_next_row(&reader)) {
        size_t column = geometry_column(table, row, takes_one_column);
        Span cell = table_cell(row, column);
        GeometryKind kind = kind_of(cell);
        has_area = has_area || kind_has_area(kind);
        if (kind != KIND_NONE) {
            if (!parse_cells(&reader, column, takes_one_column))
                return false;
        } else if (!take_heading(&reader, cell, &has_header)) {
            if (column >= row->cells.count || !is_null(cell))
                return parse_fail_expecting(
                    outline, column < row->cells.count ? cell.begin : row->text.begin,
                    "a row with a polygon as WKT or hex WKB");
            outline_doubt(outline, DOUBT_NO_GEOMETRY, row->text.begin);
        }
    }
    return has_area ||
           parse_fail(outline, table->first_polygon, "the column of geometry holds no polygon");
}

bool geometry_table_parse(Outline *outline) {
    return parse_rows(outline, false);
}

bool geometry_table_parse_named_column(Outline *outline) {
    return parse_rows(outline, outline->table->has_header);
}
