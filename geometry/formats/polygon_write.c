#include "geometry/formats/polygon_write.h"

#include "base/json_writer.h"
#include "geometry/formats/bitmap.h"
#include "geometry/formats/text_writer.h"
#include "geometry/formats/wkt.h"

typedef struct {
    const RingPunctuation *between;
    int decimals;
    bool has_begun, last_was_hole;
    TextWriter text;
} RingWriter;

static void write_point(RingWriter *writer, const char *before, Point point) {
    text_put(&writer->text, before);
    text_put_coord(&writer->text, point.x, writer->decimals);
    text_put(&writer->text, writer->between->x_and_y);
    text_put_coord(&writer->text, point.y, writer->decimals);
}

static const char *text_before_ring(const RingWriter *writer, bool is_hole) {
    if (!is_hole)
        return writer->has_begun ? writer->between->two_components : "";
    return writer->last_was_hole ? writer->between->two_holes : writer->between->shell_and_hole;
}

static void write_ring(void *context, const Point *points, size_t count, bool is_hole) {
    RingWriter *writer = context;
    write_point(writer, text_before_ring(writer, is_hole), points[0]);
    for (size_t i = 1; i < count; i++)
        write_point(writer, writer->between->two_points, points[i]);
    if (writer->between->repeats_first_point)
        write_point(writer, writer->between->two_points, points[0]);
    writer->has_begun = true;
    writer->last_was_hole = is_hole;
}

bool rings_write(const Polygon *polygon, const RingPunctuation *between, FILE *stream) {
    RingWriter writer = {.between = between, .decimals = polygon->decimals, .text.stream = stream};
    polygon_visit_simple_rings(polygon, write_ring, &writer);
    text_flush(&writer.text);
    return writer.last_was_hole;
}

void wkt_write(const Polygon *polygon, FILE *stream) {
    static const RingPunctuation between = {.x_and_y = " ",
                                            .two_points = ", ",
                                            .shell_and_hole = "), (",
                                            .two_holes = "), (",
                                            .two_components = ")), ((",
                                            .repeats_first_point = true};
    size_t components = polygon_component_count(polygon);
    if (components == 0) {
        fputs("POLYGON EMPTY\n", stream);
        return;
    }
    fputs(components == 1 ? "POLYGON ((" : "MULTIPOLYGON (((", stream);
    rings_write(polygon, &between, stream);
    fputs(components == 1 ? "))\n" : ")))\n", stream);
}

void geojson_write(const Polygon *polygon, FILE *stream) {
    static const RingPunctuation between = {.x_and_y = ",",
                                            .two_points = "],[",
                                            .shell_and_hole = "]],\n[[",
                                            .two_holes = "]],\n[[",
                                            .two_components = "]]],\n[[[",
                                            .repeats_first_point = true};
    size_t components = polygon_component_count(polygon);
    fprintf(stream, "{\"type\": \"%s\", \"coordinates\": [",
            components == 1 ? "Polygon" : "MultiPolygon");
    if (components > 0) {
        fputs(components == 1 ? "\n[[" : "\n[[[", stream);
        rings_write(polygon, &between, stream);
        fputs(components == 1 ? "]]\n" : "]]]\n", stream);
    }
    fputs("]}\n", stream);
}

bool cgshop_write(const Polygon *polygon, const char *name, FILE *stream, Error *error) {
    static const RingPunctuation between = {.x_and_y = ",\"y\":",
                                            .two_points = "},{\"x\":",
                                            .shell_and_hole = "}],\n  \"holes\": [[{\"x\":",
                                            .two_holes = "}],\n[{\"x\":"};
    size_t components = polygon_component_count(polygon);
    if (components != 1)
        return error_set(error, STATUS_BAD_INPUT,
                         "a CG:SHOP instance is one connected polygon, but this has %zu components",
                         components);
    JsonWriter json = {.stream = stream, .broken_depth = 1};
    json_open(&json, NULL, '{');
    json_put_text(&json, "type", "CGSHOP2023_Instance");
    json_put_text(&json, "name", name);
    json_put_count(&json, "n", polygon->points.count);
    json_put_raw(&json, "outer_boundary", "[{\"x\":");
    bool has_holes = rings_write(polygon, &between, stream);
    fputs(has_holes ? "}]]" : "}],\n  \"holes\": []", stream);
    json_close(&json, '}');
    return true;
}

bool pbm_write_box(const Polygon *polygon, Rect box, FILE *stream, Error *error) {
    if (!bitmap_check_size(NULL, box.x1 - box.x0, box.y1 - box.y0, error))
        return false;
    size_t width = (size_t)(box.x1 - box.x0), height = (size_t)(box.y1 - box.y0);
    size_t row_bytes = (width + 7) / 8;
    SCRATCH uint8_t *bytes = memory_alloc(height, row_bytes);
    SCRATCH RectList rects = polygon_to_rects(polygon);
    for (size_t i = 0; i < rects.count; i++) {
        Rect rect = rect_shifted(rects.items[i], (Point){-box.x0, -box.y0});
        for (size_t y = (size_t)rect.y0; y < (size_t)rect.y1; y++)
            for (size_t x = (size_t)rect.x0; x < (size_t)rect.x1; x++)
                bytes[(height - 1 - y) * row_bytes + x / 8] |= (uint8_t)(0x80 >> x % 8);
    }
    fprintf(stream, "P4\n%zu %zu\n", width, height);
    fwrite(bytes, row_bytes, height, stream);
    return true;
}

bool pbm_write(const Polygon *polygon, FILE *stream, Error *error) {
    /* Other programs refuse a picture without pixels. */
    Rect box = polygon->points.count ? polygon_bounds(polygon) : (Rect){0, 0, 1, 1};
    return pbm_write_box(polygon, box, stream, error);
}
