/* A polygon as a table of vertices, one to a row. The first ring is the shell, and any others are
 * its holes. */

#include "geometry/formats/readers.h"

enum { FEWEST_VERTICES = 4 };

typedef struct {
    Decimal x, y;
    const char *at;
    bool follows_blank_line;
} VertexRow;

typedef ARRAY(VertexRow) VertexRows;

static bool goes_on_word(const char *at) {
    bool is_hump = at[-1] >= 'a' && *at >= 'A' && *at <= 'Z';
    return (char_is_letter(*at) || char_is_digit(*at) || *at & 0x80) && !is_hump;
}

/* The first cell that has one of these words, as "Width (mm)", "box_w" and "boxWidth" do; or a NULL
 * span. */
static Span cell_with_word(const TableRow *row, const char *const *words) {
    for (size_t column = 0; column < row->cells.count; column++) {
        Span cell = row->cells.items[column];
        for (Span word = cell; word.begin < cell.end; word.begin = word.end) {
            word.end = word.begin + 1;
            while (char_is_letter(*word.begin) && word.end < cell.end && goes_on_word(word.end))
                word.end++;
            if (span_is_among(word, words) || span_is_among(cell, words))
                return cell;
        }
    }
    return (Span){0};
}

static bool names_rectangles(TableLayout *table, const TableRow *row, bool is_remark) {
    static const char *const lefts[] = {"x", "x0", "x1", "xmin", "minx", "left", NULL};
    static const char *const widths[] = {"width", "w",    "x1",    "x2", "xmax",
                                         "x_max", "maxx", "right", NULL};
    static const char *const heights[] = {"height", "h",     "length", "depth", "y1",     "y2",
                                          "ymax",   "y_max", "maxy",   "top",   "bottom", NULL};
    Span width = cell_with_word(row, widths), height = cell_with_word(row, heights);
    if (is_remark || row->cells.count < 4 || !width.begin || !height.begin ||
        !cell_with_word(row, lefts).begin)
        return false;
    /* With numbers it is a title, such as "width 4 x height 2". */
    for (size_t column = 0; column < row->cells.count; column++)
        if (cell_is_number(row->cells.items[column]))
            return false;
    table->sizes = row->text;
    return true;
}

bool rectangle_table_find(const Input *input, TableLayout *table) {
    *table = (TableLayout){input, .fit = table_fit_numbers};
    if (!polygon_json_begins(input))
        table_lay_out_numbers(table, names_rectangles);
    return table->has_header;
}

bool rectangle_table_refuse(Outline *outline) {
    Span header = outline->table->sizes;
    return parse_fail(outline, header.begin,
                      "the columns '%s' make each row a rectangle, and such a table is not read; "
                      "give the rectangles as WKT or, if the rows are vertices, keep only x and y",
                      span_excerpt(header).text);
}

static bool take_header(TableLayout *table, const TableRow *row, bool is_remark) {
    size_t x = table_column_named(row, "x"), y = table_column_named(row, "y");
    if (is_remark || x == NO_COLUMN || y == NO_COLUMN)
        return false;
    static const char *const sizes[] = {"side", "size", "radius", "width", "dx", NULL};
    table->sizes = cell_with_word(row, sizes);
    table->columns[AXIS_X] = x;
    table->columns[AXIS_Y] = y;
    return true;
}

bool vertex_list_find(const Input *input, TableLayout *table) {
    *table = (TableLayout){
        .input = input, .fit = table_fit_numbers, .width = 2, .columns = {0, 1}, .column_count = 2};
    table_lay_out_numbers(table, take_header);
    return true;
}

static bool parse_row(TableReader *reader, VertexRows *rows) {
    const TableLayout *table = reader->table;
    const Input *input = table->input;
    Span text = reader->row.text;
    if (!table->has_header && reader->row.cells.count > table->width)
        return parse_fail(reader->outline, text.begin,
                          "'%s' has more columns than x and y; give each vertex a line, and name "
                          "any further columns in a header, such as 'id,x,y'%s",
                          span_excerpt(span_trimmed(text)).text,
                          rows->count == 0 ? "; a matrix may have only integers" : "");
    if (rows->count > VERTEX_LIMIT)
        return refuse_vertex_count(input->name, text_line_at(input, text.begin),
                                   reader->outline->error);
    Decimal xy[AXES];
    if (!table_parse_numbers(reader, "a vertex 'x y'", xy))
        return false;
    array_push(rows, (VertexRow){xy[AXIS_X], xy[AXIS_Y], text.begin, reader->follows_blank_line});
    return true;
}

/* Since any text gets this far, a file of titles alone is taken to have another format. */
static bool refuse_without_rows(const Outline *outline) {
    const TableLayout *table = outline->table;
    if (!table->first_title.begin)
        return error_at(outline->error, table->input->name, 0, "the file holds no vertices");
    return parse_fail_expecting(outline, table->first_title.begin,
                                "a polygon as WKT, GeoJSON, CG:SHOP JSON, a table, a list of "
                                "vertices, PNG, Netpbm, a map or a picture of '#' and '.'");
}

static bool check_announced_count(const Outline *outline, size_t rows) {
    Span announced = outline->table->announced;
    int64_t count;
    if (!announced.begin || span_integer(announced, &count) != INTEGER_OK)
        return true;
    /* The count may leave out a first vertex that is repeated at the end. */
    return count == (int64_t)rows || count == (int64_t)rows - 1 ||
           parse_fail(outline, announced.begin, "this line announces %s vertices, but %zu follow",
                      span_excerpt(announced).text, rows);
}

static bool are_in_line(const VertexRow *a, const VertexRow *b) {
    return decimal_equals(a->x, b->x) || decimal_equals(a->y, b->y);
}

/* Otherwise a blank line may be a stray one, in the middle of a ring. */
static bool is_every_paragraph_a_ring(const VertexRows *rows) {
    size_t first = 0;
    for (size_t end = 1; end <= rows->count; end++) {
        if (end < rows->count && !rows->items[end].follows_blank_line)
            continue;
        if (end - first < FEWEST_VERTICES ||
            !are_in_line(&rows->items[first], &rows->items[end - 1]))
            return false;
        first = end;
    }
    return true;
}

/* Whether a new ring begins at `row`, after the one that began at `first`. A ring ends at a blank
 * line, or back at its first vertex if the next is not in line with it. */
static bool begins_ring(const VertexRow *first, const VertexRow *row, bool paragraphs_are_rings) {
    const VertexRow *last = row - 1;
    if (are_in_line(last, row))
        return row->follows_blank_line && paragraphs_are_rings;
    bool is_closed = decimal_equals(first->x, last->x) && decimal_equals(first->y, last->y);
    return row - first >= FEWEST_VERTICES && (row->follows_blank_line || is_closed);
}

static bool add_rings(Outline *outline, const VertexRows *rows) {
    bool paragraphs_are_rings = is_every_paragraph_a_ring(rows);
    const VertexRow *first = rows->items;
    const VertexRow *end = rows->items + rows->count;
    for (const VertexRow *row = first; row < end; row++) {
        outline_tick(outline);
        if (!outline_add_vertex(outline, row->x, row->y, row->at))
            return false;
        if (row + 1 == end || begins_ring(first, row + 1, paragraphs_are_rings)) {
            if (!outline_close_ring(outline, first != rows->items, row->at))
                return false;
            first = row + 1;
        }
    }
    return true;
}

bool vertex_list_parse(Outline *outline) {
    const TableLayout *table = outline->table;
    SCRATCH TableReader reader = table_reader(table, outline);
    SCRATCH VertexRows rows = {0};
    if (table->sizes.begin)
        outline_doubt(outline, DOUBT_SIZE, table->sizes.begin);
    while (table->body && table_next_row(&reader))
        if (!parse_row(&reader, &rows))
            return false;
    if (rows.count == 0)
        return refuse_without_rows(outline);
    return check_announced_count(outline, rows.count) && table_check_decimal_marks(&reader) &&
           add_rings(outline, &rows);
}
