#include "geometry/formats/polygon_file.h"

#include <string.h>

#include "geometry/formats/readers.h"
#include "geometry/formats/wkt.h"

#define GRACE_SECONDS 0.25

/* A format is known by a test or by its first bytes, and has a reader or a refusal. */
typedef struct {
    bool (*begins)(const Input *input);
    bool (*find_table)(const Input *input, TableLayout *table);
    const char *magic;
    bool is_binary, needs_range;
    bool (*parse_picture)(Raster *raster);
    OutlineParser *parse_outline;
    OutlineParser *parse_less; /* is tried if the whole outline is refused */
    const char *refusal;       /* follows "this is" */
    const char *advice;
} Format;

/* A title may begin with "BM" too, but not go on with the zeros of a size. */
static bool is_bmp(const Input *input) {
    return input->size > 18 && memcmp(input->bytes, "BM", 2) == 0 && input->bytes[17] == 0;
}

/* A single NUL may have strayed into a name. */
static bool has_nuls(const Input *input) {
    return memmem(input->bytes, input->size, "\0", 2);
}

/* As the map servers of ROS read it. */
static bool is_map_description(const Input *input) {
    return strstr(input->bytes, "image:") && strstr(input->bytes, "_thresh:");
}

#define CONVERT "; convert it to PNG or PBM"
#define EXPORT "; save its polygons as GeoJSON or WKT"

/* The first that fits is taken, and the last takes any text. Binary formats come first, since the
 * others see the input as text. */
static const Format formats[] = {
    {.begins = png_file_begins, .is_binary = true, .parse_picture = png_file_parse},
    {.begins = netpbm_is_binary, .is_binary = true, .parse_picture = netpbm_parse},
    {.magic = "\xFF\xD8\xFF", .is_binary = true, .refusal = "a JPEG picture" CONVERT},
    {.magic = "GIF8", .is_binary = true, .refusal = "a GIF picture" CONVERT},
    {.magic = "II*", .is_binary = true, .refusal = "a TIFF picture" CONVERT},
    {.begins = is_bmp, .is_binary = true, .refusal = "a BMP picture" CONVERT},
    {.magic = "P7\n", .is_binary = true, .refusal = "a PAM picture" CONVERT},
    {.magic = "\x93NUMPY", .is_binary = true, .refusal = "a NumPy file; write it with savetxt"},
    {.magic = "SQLite format", .is_binary = true, .refusal = "a GeoPackage or a database" EXPORT},
    {.magic = "PK\3\4",
     .is_binary = true,
     .refusal = "a zip archive or a workbook; unpack it, or save it as CSV"},

    {.begins = netpbm_is_text, .parse_picture = netpbm_parse},
    {.begins = grid_map_begins, .parse_picture = grid_map_parse},
    {.find_table = geometry_table_find,
     .parse_outline = geometry_table_parse,
     .parse_less = geometry_table_parse_named_column},
    {.begins = wkt_begins, .parse_outline = wkt_parse},
    {.find_table = rectangle_table_find, .parse_outline = rectangle_table_refuse},
    {.find_table = matrix_find, .needs_range = true, .parse_picture = matrix_parse},
    {.find_table = mask_find, .parse_picture = matrix_parse},
    {.begins = point_list_begins, .parse_outline = point_list_parse},
    {.begins = polygon_json_begins, .parse_outline = polygon_json_parse},
    {.magic = "<shapely.", .refusal = "only the name of a Shapely object; save its .wkt"},
    {.magic = "<", .refusal = "XML or SVG; give the polygon as WKT"},
    {.magic = "p cover",
     .refusal = "a cover",
     .advice = "give the polygon first, as in 'sqcover check POLYGON COVER'"},
    {.magic = "p cnf", .refusal = "a formula; cnf2poly turns it into a polygon"},
    {.begins = text_picture_begins, .parse_picture = text_picture_parse},
    {.begins = is_map_description,
     .refusal = "the YAML that describes a robot's map; give the picture that its 'image' names",
     .advice = "its free cells are usually those of --inside 250-255"},
    {.begins = has_nuls,
     .refusal = "a binary file of a format that is not read; give PNG, WKT or GeoJSON"},
    {.find_table = matrix_find, .parse_picture = matrix_parse},
    {.find_table = vertex_list_find, .parse_outline = vertex_list_parse},
};

/* Covers and formulas may begin with comment lines. */
static const char *start_of_magic(const Input *input) {
    const char *at = input->bytes;
    while (at[0] == 'c' && char_is_blank(at[1]) && strchr(at, '\n'))
        at = strchr(at, '\n') + 1;
    return at;
}

static bool fits(const Format *format, const Input *input, TableLayout *table) {
    if (format->magic)
        return strncmp(start_of_magic(input), format->magic, strlen(format->magic)) == 0;
    return format->begins ? format->begins(input) : format->find_table(input, table);
}

static const Format *recognise(Input *input, bool has_range, TableLayout *table) {
    const Format *format = formats;
    for (; format->is_binary; format++)
        if (fits(format, input, table))
            return format;
    input_make_text(input);
    while ((format->needs_range && !has_range) || !fits(format, input, table))
        format++;
    return format;
}

typedef struct {
    const Input *input;
    PolygonReadOptions options;
    const Format *format;
    TableLayout table;
    Polygon polygon, unsnapped;
} Reading;

static bool read_picture(void *context, Error *error) {
    Reading *reading = context;
    PolygonReadOptions options = reading->options;
    SCOPED(raster_free)
    Raster raster = {reading->input,  options.monitor, error,
                     &reading->table, options.inside,  .range = options.range};
    if (!reading->format->parse_picture(&raster))
        return false;
    const Bitmap *pixels = raster_select(&raster, options.invert);
    if (options.picture_height)
        *options.picture_height = pixels->height;
    stop_point();
    return bitmap_to_polygon(pixels, reading->input->name, &reading->polygon, error);
}

static bool read_rings(Reading *reading, OutlineParser *parse, Error *error) {
    Outline start = {reading->input, reading->options.monitor, error, .table = &reading->table};
    if (reading->options.no_snap)
        return outline_read_exactly(&start, parse, &reading->polygon);
    return outline_read_snapping(start, parse, &reading->polygon,
                                 reading->options.unsnapped ? &reading->unsnapped : NULL);
}

static bool read_outline(void *context, Error *error) {
    Reading *reading = context;
    const Format *format = reading->format;
    if (read_rings(reading, format->parse_outline, error))
        return true;
    if (error->status != STATUS_BAD_INPUT)
        return false;
    if (format->parse_outline == point_list_parse && matrix_find(reading->input, &reading->table))
        error_advise(error, "if this is a matrix, choose its values with --inside LOW-HIGH");
    return format->parse_less && read_rings(reading, format->parse_less, error);
}

static Monitor with_grace(const Monitor *monitor) {
    Monitor patient = monitor ? *monitor : (Monitor){0};
    double earliest = monitor_now() + GRACE_SECONDS;
    if (patient.deadline > 0 && patient.deadline < earliest)
        patient.deadline = earliest;
    return patient;
}

/* The readers have stop points, and no other way to stop. Recognition comes before their guard,
 * since it may give the input new bytes. */
bool polygon_parse(Input *input, PolygonReadOptions options, Polygon *polygon, Error *error) {
    *polygon = (Polygon){0};
    Monitor monitor = with_grace(options.monitor);
    Reading reading = {input, .options = options};
    const Format *format = reading.format =
        recognise(input, options.inside == INSIDE_RANGE, &reading.table);
    if (format->refusal)
        return error_in_text(error, input, start_of_magic(input), "this is %s", format->refusal) ||
               error_advise(error, format->advice);
    GuardedWork *read = format->parse_picture ? read_picture : read_outline;
    if (!memory_guard_until_stopped(&monitor, read, &reading, error))
        return false;
    if (!format->parse_picture && (options.invert || options.inside != INSIDE_AUTO))
        monitor_note(options.monitor, NOTE_WARNING,
                     "%s: warning: %s has no effect, since this is not a picture", input->name,
                     options.invert ? "--invert" : "--inside");
    *polygon = reading.polygon;
    if (options.unsnapped)
        *options.unsnapped = reading.unsnapped;
    return true;
}

bool polygon_read(Source source, PolygonReadOptions options, Polygon *polygon, Error *error) {
    *polygon = (Polygon){0};
    Monitor monitor = with_grace(options.monitor);
    SCOPED(input_free) Input input = {0};
    return source_read(source, &monitor, &input, error) &&
           polygon_parse(&input, options, polygon, error);
}
