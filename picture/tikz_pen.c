/* The picture as TikZ. TeX is slow on long paths, so each path is kept short. */
#include <math.h>
#include <string.h>

#include "base/scan.h"
#include "base/utf8.h"
#include "picture/pen.h"

/* The picture fits the text block of an ordinary paper, in TeX points. */
static const double PAGE_WIDTH = 345, PAGE_HEIGHT = 480;

enum { FONT_POINTS = 10, PATH_POINT_LIMIT = 64 };

typedef struct {
    Pen pen;
    FILE *stream;
    double unit; /* TeX points to the page unit */
    PageStyle style;
    size_t open_boxes; /* in the path that is being written */
} TikzPen;

static void put_point(TikzPen *self, PagePoint point) {
    fprintf(self->stream, "(%s,%s)", page_number(point.x).text, page_number(point.y).text);
}

static void end_boxes(TikzPen *self) {
    if (self->open_boxes > 0)
        fputs(";\n", self->stream);
    self->open_boxes = 0;
}

static void begin_path(TikzPen *self) {
    end_boxes(self);
    fputs(!self->style.fill    ? "\\draw"
          : self->style.stroke ? "\\filldraw"
                               : "\\fill",
          self->stream);
}

static void end_scope(TikzPen *self) {
    end_boxes(self);
    fputs("\\end{scope}\n", self->stream);
}

static void define_colour(TikzPen *self, const char *name, const char *colour) {
    fprintf(self->stream, "\\definecolor{%s}{HTML}{%s}", name, (colour ? colour : COLOUR_INK) + 1);
}

static void set_style(Pen *pen, PageStyle style) {
    TikzPen *self = (TikzPen *)pen;
    end_scope(self);
    self->style = style;
    if (style.name)
        fprintf(self->stream, "%% %s\n", style.name);
    define_colour(self, "cpfill", style.fill);
    define_colour(self, "cpline", style.stroke);
    fprintf(self->stream, "\n\\begin{scope}[fill=cpfill,text=cpfill,draw=cpline,line width=%spt",
            page_number(style.stroke_width * self->unit).text);
    if (style.fill_opacity > 0)
        fprintf(self->stream, ",fill opacity=%s", page_number(style.fill_opacity).text);
    if (style.stroke_opacity > 0)
        fprintf(self->stream, ",draw opacity=%s", page_number(style.stroke_opacity).text);
    if (style.dash > 0)
        fprintf(self->stream, ",dash pattern=on %spt off %spt",
                page_number(style.dash * self->unit).text,
                page_number(style.gap * self->unit).text);
    fputs("]\n", self->stream);
}

static void put_rectangle(TikzPen *self, PageBox box) {
    put_point(self, (PagePoint){box.x, box.y});
    fputs("rectangle", self->stream);
    put_point(self, (PagePoint){box.x + box.width, box.y + box.height});
}

/* Boxes of one path show no seams between them. */
static void draw_box(Pen *pen, PageBox box) {
    TikzPen *self = (TikzPen *)pen;
    if (self->open_boxes % PATH_POINT_LIMIT == 0)
        begin_path(self);
    self->open_boxes++;
    put_rectangle(self, box);
}

static void draw_dot(Pen *pen, PagePoint centre, double radius) {
    TikzPen *self = (TikzPen *)pen;
    begin_path(self);
    put_point(self, centre);
    fprintf(self->stream, "circle(%spt);\n", page_number(radius * self->unit).text);
}

static void draw_tile(Pen *pen, PageBox box, double corner_radius) {
    TikzPen *self = (TikzPen *)pen;
    begin_path(self);
    fprintf(self->stream, "[rounded corners=%spt]", page_number(corner_radius * self->unit).text);
    put_rectangle(self, box);
    fputs(";\n", self->stream);
}

/* The pieces of a long line share a whole edge, so that each corner is inside one of them. A line
 * that is filled must stay whole. */
static void draw_line(Pen *pen, const Frame *frame, const Point *points, size_t count,
                      bool closed) {
    TikzPen *self = (TikzPen *)pen;
    size_t total = closed ? count + 2 : count;
    size_t piece = self->style.fill ? total : PATH_POINT_LIMIT;
    for (size_t first = 0; first == 0 || first + 2 < total; first += piece - 2) {
        begin_path(self);
        for (size_t i = first; i < total && i < first + piece; i++) {
            fputs(i > first ? "--" : "", self->stream);
            put_point(self, frame_point(frame, points[i < count ? i : i - count]));
        }
        fputs(";\n", self->stream);
    }
}

/* The accented letters that LaTeX sets without any package. */
static bool is_plain_latin_letter(uint32_t character) {
    uint32_t lower = character | 0x20;
    return character >= 0xC0 && character <= 0xFF && lower != 0xF0 && lower != 0xF7 &&
           lower != 0xFE;
}

/* The typewriter font has every ASCII sign at its own code. */
static void put_character(FILE *stream, uint32_t character) {
    static const struct {
        uint32_t character;
        const char *command;
    } signs[] = {{U'¬', "neg"},      {U'∨', "lor"},   {U'⊥', "bot"},
                 {U'−', "mathord-"}, {U'×', "times"}, {U'…', "ldots"}};
    size_t sign = 0;
    while (sign < LENGTH_OF(signs) && signs[sign].character != character)
        sign++;
    bool is_ascii = character >= ' ' && character <= '~';
    char bytes[4];
    if (sign < LENGTH_OF(signs))
        fprintf(stream, "$\\%s$", signs[sign].command);
    else if (is_ascii && strchr("\\{}$&#^_~%<>|\"`", (int)character))
        fprintf(stream, "\\texttt{\\symbol{%u}}", character);
    else if (is_ascii || is_plain_latin_letter(character))
        fwrite(bytes, 1, utf8_encode(character, bytes), stream);
    else
        fputs("?", stream);
}

/* The length of the word at `text` if it is a letter and then digits, and else 0. */
static size_t indexed_name_length(const char *text) {
    size_t digits = char_is_letter(*text) ? strspn(text + 1, "0123456789") : 0;
    return digits > 0 && strchr(" :)", text[1 + digits]) ? 1 + digits : 0;
}

static void put_text(FILE *stream, const char *text, bool has_subscripts) {
    enum { LONGEST = 120 }; /* TeX cannot measure a line beyond 16,383 points */
    uint32_t last = ' ';
    for (size_t length = 0; *text && length < LONGEST; length++) {
        bool starts_word = last == ' ' || last == '(' || last == U'¬';
        size_t name = has_subscripts && starts_word ? indexed_name_length(text) : 0;
        if (name > 0)
            fprintf(stream, "$%c_{%.*s}$", *text, (int)name - 1, text + 1);
        else
            put_character(stream, last = utf8_decode(&text));
        text += name;
    }
}

static void draw_text(Pen *pen, PagePoint baseline, const char *text, bool has_subscripts) {
    TikzPen *self = (TikzPen *)pen;
    end_boxes(self);
    fprintf(self->stream, "\\node[anchor=%s,scale=%s]at",
            self->style.centred ? "base" : "base west",
            page_number(self->style.font_size * self->unit / FONT_POINTS).text);
    put_point(self, baseline);
    fputs(self->style.bold ? "{\\mbox{\\bfseries\\boldmath " : "{\\mbox{", self->stream);
    put_text(self->stream, text, has_subscripts);
    fputs("}};\n", self->stream);
}

static void end_picture(Pen *pen) {
    TikzPen *self = (TikzPen *)pen;
    end_scope(self);
    fputs("\\end{tikzpicture}%\n", self->stream);
    memory_free(self);
}

Pen *tikz_pen_begin(FILE *stream, PageSize size) {
    TikzPen *self = memory_alloc(1, sizeof *self);
    self->pen = (Pen){.tile_limit = picture_tile_limit(PICTURE_TIKZ),
                      .style = set_style,
                      .box = draw_box,
                      .tile = draw_tile,
                      .dot = draw_dot,
                      .line = draw_line,
                      .text = draw_text,
                      .end = end_picture};
    self->stream = stream;
    /* So that half a unit has three decimals, and dashes keep step. */
    self->unit = floor(fmin(PAGE_WIDTH / size.width, PAGE_HEIGHT / size.height) * 500) / 500;
    fprintf(stream,
            "%% Needs \\usepackage{tikz}. Use \\input, and \\resizebox for another size.\n"
            "\\begin{tikzpicture}[x=%spt,y=-%spt,inner sep=0pt,"
            "font=\\sffamily\\fontsize{10}{12}\\selectfont]\n\\useasboundingbox",
            page_number(self->unit).text, page_number(self->unit).text);
    put_rectangle(self, (PageBox){0, 0, size.width, size.height});
    fputs(";\n\\begin{scope}", stream);
    return &self->pen;
}
