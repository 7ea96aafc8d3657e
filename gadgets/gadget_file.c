/* Reads and writes .gadget files. */
#include <string.h>

#include "base/scan.h"
#include "gadgets/gadget.h"

typedef struct {
    const char *file;
    Span rows[GADGET_SIZE_LIMIT]; /* from the top */
    size_t lines[GADGET_SIZE_LIMIT];
    Gadget *gadget;
    Error *error;
} Reader;

/* A comment of the form "role: NAME" declares the role. */
static bool read_comment(Reader *reader, Span comment, size_t line) {
    const char *colon = memchr(comment.begin, ':', span_length(comment));
    if (!colon || !span_is(span_trimmed((Span){comment.begin, colon}), "role"))
        return true;
    if (reader->gadget->role != ROLE_NONE)
        return error_at(reader->error, reader->file, line, "a second role; a gadget has one");
    Span value = {colon + 1, comment.end}, word = {value.end, value.end};
    scan_word(&value, &word);
    for (Role role = ROLE_WIRE; role <= ROLE_CROSSOVER; role++)
        if (span_is(word, role_name(role))) {
            reader->gadget->role = role;
            return true;
        }
    return error_at(
        reader->error, reader->file, line,
        "unknown role '%s'; use wire, bend, tap, cap, junction, paper-junction or crossover",
        span_excerpt(word).text);
}

static bool read_row(Reader *reader, Span row, size_t line) {
    for (const char *mark = row.begin; mark < row.end; mark++)
        if (*mark != '#' && *mark != '.' && *mark != ' ' && (*mark < 'A' || *mark > 'Z'))
            return error_at(reader->error, reader->file, line,
                            "'%s' in column %td; a picture has '#' for a block, '.' for outside "
                            "and capitals for ports, and a comment starts with ';'",
                            *mark == '\t' ? "\\t" : span_excerpt((Span){mark, mark + 1}).text,
                            mark - row.begin + 1);
    Gadget *gadget = reader->gadget;
    gadget->width = coord_max(gadget->width, row.end - row.begin);
    if (gadget->width > GADGET_SIZE_LIMIT || gadget->height == GADGET_SIZE_LIMIT)
        return error_past_limit(reader->error, reader->file, line,
                                "a gadget has at most %d rows and columns", GADGET_SIZE_LIMIT);
    reader->rows[gadget->height] = row;
    reader->lines[gadget->height++] = line;
    return true;
}

static bool read_lines(Reader *reader, const Input *input) {
    Lines lines = scan_lines(input);
    for (Span line; scan_line(&lines, &line);) {
        const char *semicolon = memchr(line.begin, ';', span_length(line));
        if (semicolon && !read_comment(reader, (Span){semicolon + 1, line.end}, lines.number))
            return false;
        Span row = {line.begin, semicolon ? semicolon : line.end};
        while (row.end > row.begin && char_is_blank(row.end[-1]))
            row.end--;
        if (row.begin < row.end && !read_row(reader, row, lines.number))
            return false;
    }
    return true;
}

static char *padded_picture(const Reader *reader) {
    CharList picture = {0};
    for (Coord r = 0; r < reader->gadget->height; r++) {
        Span row = reader->rows[r];
        for (Coord x = 0; x < reader->gadget->width; x++)
            array_push(&picture,
                       (char)(x < row.end - row.begin && row.begin[x] != ' ' ? row.begin[x] : '.'));
        array_push(&picture, '\n');
    }
    array_push(&picture, '\0');
    return picture.items;
}

/* Runs of equal extent in consecutive rows become one rectangle. */
static void add_run(RectList *body, Rect run) {
    for (size_t i = 0; i < body->count; i++) {
        Rect *rect = &body->items[i];
        if (rect->y1 == run.y0 && rect->x0 == run.x0 && rect->x1 == run.x1) {
            rect->y1 = run.y1;
            return;
        }
    }
    array_push(body, run);
}

static bool find_body(Reader *reader) {
    Gadget *gadget = reader->gadget;
    for (Coord y = 0; y < gadget->height; y++)
        for (Coord x = 0; x < gadget->width; x++) {
            Coord start = x;
            while (gadget_mark(gadget, (Point){x, y}) == '#')
                x++;
            if (x > start)
                add_run(&gadget->body, (Rect){start, y, x, y + 1});
        }
    return gadget->body.count > 0 || error_at(reader->error, reader->file, reader->lines[0],
                                              "no blocks; a picture marks each with '#'");
}

static int body_blocks_beside(const Gadget *gadget, const Point pair[2], Point step) {
    return (gadget_mark(gadget, point_moved(pair[0], step, 1)) == '#') +
           (gadget_mark(gadget, point_moved(pair[1], step, 1)) == '#');
}

/* `pair` is in reading order. The port faces away from the side with more blocks of the body. */
static Port port_at(const Gadget *gadget, char letter, const Point pair[2]) {
    bool is_upright = pair[0].x == pair[1].x;
    Point ahead = {is_upright, !is_upright}, behind = {-ahead.x, -ahead.y};
    Point link = {pair[1].x, pair[0].y};
    if (body_blocks_beside(gadget, pair, behind) >= body_blocks_beside(gadget, pair, ahead))
        return (Port){letter, link, ahead};
    return (Port){letter, point_moved(link, ahead, 1), behind};
}

static bool find_port(Reader *reader, char letter) {
    Gadget *gadget = reader->gadget;
    Point pair[2] = {{0}};
    size_t count = 0, line = 0;
    for (const char *mark = strchr(gadget->picture, letter); mark;
         mark = strchr(mark + 1, letter)) {
        Coord row = (mark - gadget->picture) / (gadget->width + 1);
        Coord column = (mark - gadget->picture) % (gadget->width + 1);
        line = reader->lines[row];
        if (count++ == 2)
            break;
        pair[count - 1] = (Point){column, gadget->height - 1 - row};
    }
    if (count == 0)
        return true;
    if (count != 2 || coord_abs(pair[0].x - pair[1].x) + coord_abs(pair[0].y - pair[1].y) != 1)
        return error_at(reader->error, reader->file, line,
                        "port %c must be exactly two blocks that share a side", letter);
    if (gadget->port_count == GADGET_PORT_LIMIT)
        return error_past_limit(reader->error, reader->file, line, "a gadget has at most %d ports",
                                GADGET_PORT_LIMIT);
    gadget->ports[gadget->port_count++] = port_at(gadget, letter, pair);
    return true;
}

static char *name_of(const char *path) {
    const char *name = basename(path);
    const char *extension = strcasestr(name, ".gadget");
    if (!extension)
        extension = strrchr(name, '.');
    size_t length = extension && extension > name ? (size_t)(extension - name) : strlen(name);
    return memory_format("%.*s", (int)length, name);
}

static bool read_gadget(Reader *reader, const Input *input) {
    if (!read_lines(reader, input))
        return false;
    reader->gadget->name = name_of(input->name);
    reader->gadget->picture = padded_picture(reader);
    for (int letter = 'A'; letter <= 'Z'; letter++)
        if (!find_port(reader, (char)letter))
            return false;
    return find_body(reader);
}

bool gadget_parse(Input *input, Gadget *gadget, Error *error) {
    input_make_text(input);
    *gadget = (Gadget){0};
    Reader reader = {.file = input->name, .gadget = gadget, .error = error};
    if (read_gadget(&reader, input))
        return true;
    gadget_free(gadget);
    return false;
}

bool gadget_read(const char *path, Gadget *gadget, Error *error) {
    *gadget = (Gadget){0};
    SCOPED(input_free) Input input = {0};
    return input_read(path, &input, error) && gadget_parse(&input, gadget, error);
}

void gadget_write(const Gadget *gadget, FILE *stream) {
    if (gadget->role != ROLE_NONE)
        fprintf(stream, "; role: %s\n", role_name(gadget->role));
    fputs(gadget->picture, stream);
}
