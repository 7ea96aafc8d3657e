/* Covers as lists of squares: geometries, lines of `x y side`, or any columns below a header that
 * names x, y and side, or row, column and side. An equal width and height will do for the side. */
#include "geometry/formats/cover_file.h"
#include "geometry/formats/readers.h"
#include "geometry/formats/squares_file.h"
#include "geometry/formats/wkt.h"

/* The lengths of a square, and the columns of data of a table. */
enum { SQUARE_X, SQUARE_Y, SQUARE_SIDE, SQUARE_LENGTHS, SQUARE_HEIGHT = SQUARE_LENGTHS };

/* It begins with the outline, so that the parser of a table can get from that to the rest. */
typedef struct {
    Outline outline;
    OutlineParser *parse;
    Units units;
    Cover *cover;
} Reader;

static bool refuse_reach(const Reader *reader, const char *at) {
    return parse_fail(&reader->outline, at,
                      "this reaches past the largest coordinate that a polygon can have");
}

static bool to_blocks(const Reader *reader, Decimal value, const char *at, Coord *blocks) {
    int decimals = reader->units.decimals;
    for (; value.decimals > decimals && value.digits % 10 == 0; value.decimals--)
        value.digits /= 10;
    if (value.decimals > decimals)
        return parse_fail(
            &reader->outline, at, "'%s' is not a multiple of %s, the polygon's block size",
            coord_text(value.digits, value.decimals).text, coord_text(1, decimals).text);
    return decimal_to_coord(value, decimals, blocks) || refuse_reach(reader, at);
}

/* With `is_pixel`, x is the column and y the row of the square's top left pixel. */
static bool add_square(Reader *reader, const Decimal *lengths, bool is_pixel, const char *at) {
    RecPack pack = {.across = 1, .up = 1};
    if (!to_blocks(reader, lengths[SQUARE_X], at, &pack.x) ||
        !to_blocks(reader, lengths[SQUARE_Y], at, &pack.y) ||
        !to_blocks(reader, lengths[SQUARE_SIDE], at, &pack.side))
        return false;
    if (is_pixel && reader->units.picture_height == 0)
        return parse_fail(&reader->outline, at,
                          "only a picture has rows and columns; give x and y");
    if (is_pixel)
        pack.y = (Coord)reader->units.picture_height - pack.y - pack.side;
    if (pack.side < 1)
        return parse_fail(&reader->outline, at, "the side must be positive");
    if (!recpack_is_well_formed(pack))
        return refuse_reach(reader, at);
    if (reader->cover->packs.count == SQUARES_LIMIT)
        return error_past_limit(reader->outline.error, reader->outline.input->name, 0,
                                "more squares than the limit of %d", SQUARES_LIMIT);
    array_push(&reader->cover->packs, pack);
    return true;
}

/* The outline has merged collinear edges, so a ring of four points is a rectangle. */
static bool add_ring(Reader *reader, Ring ring) {
    const Polygon *rings = &reader->outline.rings;
    const Point *points = rings->points.items + ring.first;
    const char *at = reader->outline.input->bytes + reader->outline.offsets.items[ring.first];
    Rect rect = rect_between(points[0], points[2]);
    int decimals = rings->decimals;
    if (ring.is_hole || ring.count != 4 || rect.x1 - rect.x0 != rect.y1 - rect.y0)
        return parse_fail(&reader->outline, at, "the ring at %s is %s",
                          point_text(points[0], decimals).text,
                          ring.is_hole ? "a hole, which no square has" : "no square");
    Decimal lengths[] = {{rect.x0, decimals}, {rect.y0, decimals}, {rect.x1 - rect.x0, decimals}};
    return add_square(reader, lengths, false, at);
}

/* A remark is never a square, but a name such as "#2" in the first column begins no remark. */
static RowFit fit_row(const TableLayout *table, const TableRow *row) {
    return table_is_remark(row->text, '\0') ? FITS_NOT : table_fit_numbers(table, row);
}

static bool take_header(TableLayout *table, const TableRow *row, bool is_remark) {
    size_t x = table_column_named(row, "x"), y = table_column_named(row, "y");
    size_t side = table_column_named(row, "side", "size");
    size_t height = side == NO_COLUMN ? table_column_named(row, "height", "h") : NO_COLUMN;
    if (height != NO_COLUMN)
        side = table_column_named(row, "width", "w");
    size_t count = SQUARE_LENGTHS + (height != NO_COLUMN);
    bool counts_pixels = x == NO_COLUMN || y == NO_COLUMN;
    if (counts_pixels) {
        x = table_column_named(row, "column", "col");
        y = table_column_named(row, "row");
    }
    if (x == NO_COLUMN || y == NO_COLUMN || side == NO_COLUMN ||
        (is_remark && row->cells.count > count))
        return false;
    table->columns[SQUARE_X] = x;
    table->columns[SQUARE_Y] = y;
    table->columns[SQUARE_SIDE] = side;
    table->columns[SQUARE_HEIGHT] = height;
    table->column_count = count;
    table->counts_pixels = counts_pixels;
    return true;
}

/* A line of literals ends in 0, which is no side. */
static bool begins_with_square(const TableLayout *table) {
    SCRATCH TableReader rows = table_reader(table, NULL);
    if (!table_next_row(&rows) || fit_row(table, &rows.row) != FITS_WHOLLY)
        return false;
    Span side = table_cell(&rows.row, SQUARE_SIDE);
    return !span_is(side, "0") && *side.begin != '-';
}

static bool squares_table_find(const Input *input, TableLayout *table) {
    *table = (TableLayout){input,
                           fit_row,
                           .width = SQUARE_LENGTHS,
                           .columns = {SQUARE_X, SQUARE_Y, SQUARE_SIDE},
                           .column_count = SQUARE_LENGTHS,
                           .has_places = true,
                           .has_c_comments = true};
    table_lay_out_numbers(table, take_header);
    if (table->has_header)
        return true;
    /* Only a header may have titles above it. Above bare numbers they could be damaged squares. */
    if (!table->body || table->announced.begin ||
        (table->first_title.begin && table->first_title.begin < table->body))
        return false;
    if (begins_with_square(table))
        return true;
    table->separator = ' '; /* the commas may mark decimals */
    return begins_with_square(table);
}

static bool squares_table_parse(Outline *outline) {
    SCRATCH TableReader rows = table_reader(outline->table, outline);
    while (table_next_row(&rows)) {
        Decimal lengths[SQUARE_HEIGHT + 1];
        if (!table_parse_numbers(&rows, "a square 'x y side'", lengths))
            return false;
        if (rows.table->column_count > SQUARE_HEIGHT &&
            !decimal_equals(lengths[SQUARE_SIDE], lengths[SQUARE_HEIGHT]))
            return parse_fail(outline, rows.row.text.begin,
                              "the width and the height differ, so this is no square");
        if (!outline->survey &&
            !add_square((Reader *)outline, lengths, rows.table->counts_pixels, rows.row.text.begin))
            return false;
    }
    return table_check_decimal_marks(&rows);
}

/* NULL if the input is no list of squares. JSON without geometries may be a solver's answer. */
static OutlineParser *find_parser(const Input *input, TableLayout *table) {
    if (cover_file_begins(input))
        return NULL;
    if (polygon_json_begins(input) && span_contains(scan_lines(input).rest, "\"type\""))
        return polygon_json_parse;
    if (geometry_table_find(input, table))
        return geometry_table_parse;
    if (wkt_begins(input))
        return wkt_parse;
    return squares_table_find(input, table) ? squares_table_parse : NULL;
}

bool squares_begin(const Input *input) {
    return find_parser(input, &(TableLayout){0}) != NULL;
}

/* `grid` is NULL for an exact reading. */
static bool read_squares(Reader reader, const SnapGrid *grid) {
    reader.outline.grid = grid;
    bool ok = reader.parse(&reader.outline);
    for (size_t i = 0; ok && i < reader.outline.rings.rings.count; i++)
        ok = add_ring(&reader, reader.outline.rings.rings.items[i]);
    outline_free(&reader.outline);
    if (!ok)
        cover_free(reader.cover);
    return ok;
}

/* A tool that adds a side to a corner in floating point misses the lattice by a hair. */
static bool read_exactly_or_snapped(void *context, Error *error) {
    Reader reader = *(Reader *)context;
    reader.outline.error = error;
    if (read_squares(reader, NULL))
        return true;
    SnapResult result;
    SnapGrid grid;
    reader.outline.error = &(Error){0};
    if (reader.units.no_snap || !outline_find_grid(reader.outline, reader.parse, &result, &grid))
        return false;
    bool is_lattice =
        result == SNAP_FOUND && grid.step == 1 && grid.decimals <= reader.units.decimals;
    if (!is_lattice || !read_squares(reader, &grid))
        return false;
    monitor_note(reader.outline.monitor, NOTE_INFO,
                 "%s: long decimals are within float error of the polygon's blocks, and are "
                 "snapped to them; --no-snap reads them exactly",
                 reader.outline.input->name);
    return true;
}

bool squares_parse(Input *input, Units units, const Monitor *monitor, Cover *cover, Error *error) {
    *cover = (Cover){0};
    input_make_text(input);
    TableLayout table;
    Reader reader = {{input, monitor, .table = &table}, find_parser(input, &table), units, cover};
    if (!reader.parse)
        return cover_parse(input, units.decimals, cover, error);
    if (memory_guard_until_stopped(monitor, read_exactly_or_snapped, &reader, error))
        return true;
    *cover = (Cover){0}; /* which the guard may have freed */
    return false;
}
