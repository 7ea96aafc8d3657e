/* The picture as SVG, streamed through libxml2. Memory use is constant, nothing depends on the
 * locale, and any bytes in a text give well-formed XML. Each style is a group, from which the
 * shapes in it take their looks. */
#include <libxml/xmlmemory.h>
#include <libxml/xmlwriter.h>
#include <math.h>
#include <string.h>

#include "base/utf8.h"
#include "picture/pen.h"

/* Consecutive boxes, dots and lines share one path, at some 20 bytes a shape. A path is split at
 * this length, far below the 10 MB that XML parsers allow an attribute. */
enum { PATH_SPLIT_BYTES = 1 << 16 };

typedef struct {
    Pen pen;
    xmlTextWriterPtr writer;

    size_t path_bytes;  /* 0 when no path is open */
    PagePoint position; /* rounded as it was written, so that relative steps do not drift */
    size_t pending_count;
    char pending[2048]; /* path data on its way to libxml2 */
} Svg;

/* libxml2 leaks when one of its allocations fails, so until the picture ends it has our allocator,
 * and never meets a failure. A process has one such setting, so other threads are passed on. */
static _Thread_local bool is_drawing;
static struct {
    xmlFreeFunc release;
    xmlMallocFunc allocate;
    xmlReallocFunc resize;
    xmlStrdupFunc copy;
} own;

static void guarded_free(void *block) {
    (is_drawing ? memory_free : own.release)(block);
}

static void *guarded_realloc(void *block, size_t size) {
    return is_drawing ? memory_resize(block, size, 1) : own.resize(block, size);
}

static void *guarded_malloc(size_t size) {
    return is_drawing ? memory_resize(NULL, size, 1) : own.allocate(size);
}

static char *guarded_strdup(const char *text) {
    return is_drawing ? memory_format("%s", text) : own.copy(text);
}

static void restore_allocator(void *svg) {
    (void)svg;
    xmlMemSetup(own.release, own.allocate, own.resize, own.copy);
    is_drawing = false;
}

/* Never fails, so with our allocator no call of the writer can. */
static int write_to_stream(void *stream, const char *bytes, int count) {
    fwrite(bytes, 1, (size_t)count, stream);
    return count;
}

static Svg *new_writer(FILE *stream) {
    Svg *svg = memory_alloc_finalized(sizeof *svg, restore_allocator);
    assert(!is_drawing);
    is_drawing = true;
    xmlMemGet(&own.release, &own.allocate, &own.resize, &own.copy);
    xmlMemSetup(guarded_free, guarded_malloc, guarded_realloc, guarded_strdup);
    svg->writer = xmlNewTextWriter(xmlOutputBufferCreateIO(write_to_stream, NULL, stream, NULL));
    xmlTextWriterStartDocument(svg->writer, NULL, NULL, NULL);
    return svg;
}

static void flush_path_data(Svg *svg) {
    xmlTextWriterWriteRawLen(svg->writer, BAD_CAST svg->pending, (int)svg->pending_count);
    svg->pending_count = 0;
}

static void end_element(Svg *svg) {
    xmlTextWriterEndElement(svg->writer);
    xmlTextWriterWriteRaw(svg->writer, BAD_CAST "\n");
}

static void end_path(Svg *svg) {
    if (svg->path_bytes == 0)
        return;
    svg->path_bytes = 0;
    flush_path_data(svg);
    end_element(svg);
}

static bool is_xml_text(uint32_t character) {
    return character >= ' ' && character != 0xFFFE && character != 0xFFFF;
}

/* Hands `text` to libxml2 to escape, with U+FFFD for what XML cannot hold. */
static void write_text(Svg *svg, const char *text) {
    while (*text) {
        uint32_t character = utf8_decode(&text);
        char bytes[5] = {0};
        utf8_encode(is_xml_text(character) ? character : UTF8_REPLACEMENT, bytes);
        xmlTextWriterWriteString(svg->writer, BAD_CAST bytes);
    }
}

static void open_element(Svg *svg, const char *element) {
    end_path(svg);
    xmlTextWriterStartElement(svg->writer, BAD_CAST element);
}

/* Leaves the attribute out if `value` is NULL. */
static void set(Svg *svg, const char *attribute, const char *value) {
    if (!value)
        return;
    xmlTextWriterStartAttribute(svg->writer, BAD_CAST attribute);
    write_text(svg, value);
    xmlTextWriterEndAttribute(svg->writer);
}

static void set_number(Svg *svg, const char *attribute, double value) {
    xmlTextWriterWriteAttribute(svg->writer, BAD_CAST attribute, BAD_CAST page_number(value).text);
}

static void close_element(Svg *svg) {
    end_path(svg);
    end_element(svg);
}

static void set_if_positive(Svg *svg, const char *attribute, double value) {
    if (value > 0)
        set_number(svg, attribute, value);
}

static void open_group(Svg *svg, PageStyle style) {
    open_element(svg, "g");
    set(svg, "class", style.name);
    set(svg, "fill", style.fill ? style.fill : "none");
    set_if_positive(svg, "fill-opacity", style.fill_opacity);
    set(svg, "stroke", style.stroke);
    set_if_positive(svg, "stroke-opacity", style.stroke_opacity);
    set_if_positive(svg, "stroke-width", style.stroke_width);
    if (style.dash > 0) {
        SCRATCH char *pattern =
            memory_format("%s %s", page_number(style.dash).text, page_number(style.gap).text);
        set(svg, "stroke-dasharray", pattern);
    }
    set_if_positive(svg, "font-size", style.font_size);
    set(svg, "text-anchor", style.centred ? "middle" : NULL);
    set(svg, "font-weight", style.bold ? "bold" : NULL);
}

static void put_path_text(Svg *svg, const char *text) {
    size_t length = strlen(text);
    if (svg->pending_count + length > sizeof svg->pending)
        flush_path_data(svg);
    memcpy(svg->pending + svg->pending_count, text, length);
    svg->pending_count += length;
    svg->path_bytes += length;
}

static void put_path_number(Svg *svg, const char *before, double value) {
    put_path_text(svg, before);
    put_path_text(svg, page_number(value).text);
}

static PagePoint rounded(PagePoint point) {
    return (PagePoint){round(point.x * 1000) / 1000, round(point.y * 1000) / 1000};
}

static void move_to(Svg *svg, PagePoint to) {
    if (svg->path_bytes == 0 || svg->path_bytes > PATH_SPLIT_BYTES) {
        open_element(svg, "path");
        xmlTextWriterStartAttribute(svg->writer, BAD_CAST "d");
    }
    svg->position = rounded(to);
    put_path_number(svg, "M", svg->position.x);
    put_path_number(svg, " ", svg->position.y);
}

static void line_to(Svg *svg, PagePoint to) {
    PagePoint from = svg->position;
    svg->position = rounded(to);
    if (svg->position.y == from.y) {
        put_path_number(svg, "h", svg->position.x - from.x);
    } else if (svg->position.x == from.x) {
        put_path_number(svg, "v", svg->position.y - from.y);
    } else {
        put_path_number(svg, "l", svg->position.x - from.x);
        put_path_number(svg, " ", svg->position.y - from.y);
    }
}

static void draw_box(Pen *pen, PageBox box) {
    Svg *svg = (Svg *)pen;
    move_to(svg, (PagePoint){box.x, box.y});
    line_to(svg, (PagePoint){box.x + box.width, box.y});
    line_to(svg, (PagePoint){box.x + box.width, box.y + box.height});
    line_to(svg, (PagePoint){box.x, box.y + box.height});
    put_path_text(svg, "z");
}

/* Two half circles. */
static void draw_dot(Pen *pen, PagePoint centre, double radius) {
    Svg *svg = (Svg *)pen;
    move_to(svg, (PagePoint){centre.x - radius, centre.y});
    for (int direction = 1; direction >= -1; direction -= 2) {
        put_path_number(svg, "a", radius);
        put_path_number(svg, " ", radius);
        put_path_number(svg, " 0 0 1 ", 2 * radius * direction);
        put_path_text(svg, " 0");
    }
    put_path_text(svg, "z");
}

static void set_style(Pen *pen, PageStyle style) {
    close_element((Svg *)pen);
    open_group((Svg *)pen, style);
}

/* An element of its own, so that translucent tiles darken where they overlap. */
static void draw_tile(Pen *pen, PageBox box, double corner_radius) {
    Svg *svg = (Svg *)pen;
    open_element(svg, "rect");
    set_number(svg, "x", box.x);
    set_number(svg, "y", box.y);
    set_number(svg, "width", box.width);
    set_number(svg, "height", box.height);
    set_if_positive(svg, "rx", corner_radius);
    close_element(svg);
}

static void draw_stamp(Pen *pen, size_t number, const RectList *rects, PagePoint at) {
    Svg *svg = (Svg *)pen;
    SCRATCH char *reference = memory_format("#j%zu", number);
    if (rects->count > 0) {
        open_element(svg, "defs");
        open_element(svg, "g");
        set(svg, "id", reference + 1);
        pen_rects(pen, &(Frame){.x_scale = 1, .y_scale = 1}, rects);
        close_element(svg);
        close_element(svg);
    }
    open_element(svg, "use");
    set(svg, "xlink:href", reference);
    set_number(svg, "x", at.x);
    set_number(svg, "y", at.y);
    close_element(svg);
}

static void draw_line(Pen *pen, const Frame *frame, const Point *points, size_t count,
                      bool closed) {
    enum { PIECE = 4096 }; /* a long line goes in pieces, so that its path can be split */
    Svg *svg = (Svg *)pen;
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            line_to(svg, frame_point(frame, points[i]));
        if (i % PIECE == 0)
            move_to(svg, frame_point(frame, points[i]));
    }
    if (closed && count <= PIECE)
        put_path_text(svg, "z");
    else if (closed)
        line_to(svg, frame_point(frame, points[0]));
}

static void draw_text(Pen *pen, PagePoint baseline, const char *text, bool has_subscripts) {
    (void)has_subscripts;
    Svg *svg = (Svg *)pen;
    open_element(svg, "text");
    set_number(svg, "x", baseline.x);
    set_number(svg, "y", baseline.y);
    write_text(svg, text);
    close_element(svg);
}

static void end_picture(Pen *pen) {
    Svg *svg = (Svg *)pen;
    end_path(svg);
    xmlTextWriterEndDocument(svg->writer);
    xmlFreeTextWriter(svg->writer);
    memory_free(svg);
}

Pen *svg_pen_begin(FILE *stream, PageSize size, const char *title) {
    SCRATCH char *view =
        memory_format("0 0 %s %s", page_number(size.width).text, page_number(size.height).text);
    Svg *svg = new_writer(stream);
    svg->pen = (Pen){.tile_limit = picture_tile_limit(PICTURE_SVG),
                     .style = set_style,
                     .box = draw_box,
                     .tile = draw_tile,
                     .dot = draw_dot,
                     .stamp = draw_stamp,
                     .line = draw_line,
                     .text = draw_text,
                     .end = end_picture};
    open_element(svg, "svg");
    set(svg, "xmlns", "http://www.w3.org/2000/svg");
    set(svg, "xmlns:xlink", "http://www.w3.org/1999/xlink");
    set_number(svg, "width", ceil(size.width * size.zoom));
    set_number(svg, "height", ceil(size.height * size.zoom));
    set(svg, "viewBox", view);
    set(svg, "role", "img");
    set(svg, "font-family", "Helvetica, Arial, 'Liberation Sans', sans-serif");
    open_element(svg, "title");
    write_text(svg, title);
    close_element(svg);
    open_group(svg, (PageStyle){.name = "page", .fill = COLOUR_PAPER});
    draw_box(&svg->pen, (PageBox){0, 0, size.width, size.height});
    return &svg->pen;
}
