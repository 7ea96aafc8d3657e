#include "geometry/formats/ring_writer.h"

#include "geometry/formats/text_writer.h"
#include "geometry/simple_rings.h"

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
