/* Nested lists of points, as Python, NumPy and OpenCV print them: [(0, 0), (3, 0), ...], with or
 * without commas, and within calls such as array(..., dtype=int32).
 *
 * In a list of rings the first is the shell and the others are holes. But OpenCV's contours, which
 * have each point in a list of its own, are all shells. */
#include <string.h>

#include "geometry/formats/readers.h"

/* Lines that are looked at for one with two points. */
enum { LINES_SEARCHED = 8 };

typedef enum { ITEM_NONE, ITEM_NUMBER, ITEM_POINT, ITEM_RING, ITEM_POLYGONS } Nesting;

typedef struct {
    Nesting level;
    Span number;
    bool is_contour; /* it has each point in a list of its own */
} Item;

/* The items of a list so far, which all have one level. */
typedef struct {
    size_t count;
    Item first, second;
} List;

/* The NUL after the input ends every token. */
typedef struct {
    Outline *outline;
    const char *at, *end;
} Parser;

const char *python_skip_name(const char *at) {
    if (!char_is_letter(*at) && *at != '_')
        return at;
    while (char_is_letter(*at) || char_is_digit(*at) || *at == '_' || *at == '.')
        at++;
    return at;
}

const char *python_skip_assignment(const char *text) {
    const char *sign = python_skip_name(text);
    sign += strspn(sign, " ");
    return sign > text && *sign == '=' ? after_blanks_and_comments(sign + 1) : text;
}

static bool has_line_with_two_points(Span text) {
    Lines lines = {text, 0};
    for (Span line; scan_line(&lines, &line) && lines.number <= LINES_SEARCHED;)
        for (const char *at = line.begin; at < line.end && *at != '#'; at++)
            if (char_is_among(*at, ")]") && char_is_among(at[1 + strspn(at + 1, ", ")], "(["))
                return true;
    return false;
}

bool point_list_begins(const Input *input) {
    Span text = text_after_comments(input);
    const char *at = python_skip_assignment(text.begin);
    size_t depth = 0;
    for (; *at == '[' || *python_skip_name(at) == '('; depth++)
        at = after_blanks_and_comments(python_skip_name(at) + 1);
    if (depth == 0 || !(char_is_digit(*at) || char_is_among(*at, "+-.")) ||
        memchr(at, '"', (size_t)(text.end - at)) || memchr(at, '{', (size_t)(text.end - at)))
        return false;
    /* So begin the lists of vertices: "(0, 0)", "[0, 0]" and "[(0, 0),". */
    bool may_be_rows = depth == 1 || (depth == 2 && char_is_among(*text.begin, "[(") &&
                                      text.begin[1 + strspn(text.begin + 1, " ")] == '(');
    return !may_be_rows || (char_is_among(*python_skip_assignment(text.begin), "[(") &&
                            has_line_with_two_points(text));
}

static bool parse_word(Parser *parser, Item *item) {
    const char *begin = parser->at;
    while ((unsigned char)*parser->at > ' ' && !char_is_among(*parser->at, ",()[]#"))
        parser->at++;
    *item = (Item){.level = ITEM_NUMBER, .number = {begin, parser->at}};
    if (parser->at > begin + 2 && span_contains(item->number, "..."))
        return refuse_ellipsis(parser->outline->input, begin, parser->outline->error);
    return begin < parser->at ||
           parse_fail_expecting(parser->outline, begin,
                                "a number, a list, or the bracket that ends one");
}

/* Makes one item of a list that has ended. A call with one argument stands for that argument. */
static bool close_list(Parser *parser, const List *list, bool is_call, bool is_hole, Item *item) {
    *item = list->first;
    if (list->count == 1 && is_call)
        return true;
    if (list->count == 0 || (item->level == ITEM_NUMBER && list->count == 1))
        return parse_fail_expecting(parser->outline, parser->at - 1, "a point with x and y");
    if (item->level == ITEM_NUMBER) {
        item->level = ITEM_POINT;
        /* A third number is a z coordinate, but four may be x, y, width and height. */
        if (list->count > 3)
            outline_doubt(parser->outline, DOUBT_SIZE, list->first.number.begin);
        return outline_parse_vertex(parser->outline, list->first.number, list->second.number,
                                    list->first.number.begin);
    }
    if (item->level == ITEM_POINT && list->count == 1) {
        item->is_contour = true;
        return true;
    }
    item->level = item->level == ITEM_POINT ? ITEM_RING : ITEM_POLYGONS;
    return item->level == ITEM_POLYGONS ||
           outline_close_ring(parser->outline, is_hole, parser->at - 1);
}

static bool parse_item(Parser *parser, int depth, bool is_hole, Item *item);

/* Up to `closer`, or at depth 0 to the end of the input. */
static bool parse_items(Parser *parser, int depth, bool is_hole, char closer, List *list) {
    while (*(parser->at = after_blanks_and_comments(parser->at)) != closer) {
        const char *start = parser->at;
        parser->at = python_skip_assignment(start);
        bool is_keyword = depth > 0 && parser->at > start; /* as in dtype=int32 */
        bool follows_shell = depth > 0 && list->first.level == ITEM_RING && !list->first.is_contour;
        bool item_is_hole = list->count ? follows_shell : is_hole;
        Item item;
        if (is_keyword ? !parse_word(parser, &item)
                       : !parse_item(parser, depth + 1, item_is_hole, &item))
            return false;
        parser->at = after_blanks_and_comments(parser->at);
        parser->at += *parser->at == ',';
        if (is_keyword)
            continue;
        bool is_same_level =
            item.level == list->first.level ||
            (depth == 0 && item.level > ITEM_POINT && list->first.level > ITEM_POINT);
        if (list->count > 0 && !is_same_level)
            return parse_fail_expecting(parser->outline, start,
                                        "an item that is nested like the first of its list");
        if (list->count == 0)
            list->first = item;
        if (list->count == 1)
            list->second = item;
        list->count++;
    }
    return true;
}

static bool parse_item(Parser *parser, int depth, bool is_hole, Item *item) {
    const char *opener =
        *python_skip_name(parser->at) == '(' ? python_skip_name(parser->at) : parser->at;
    outline_tick(parser->outline);
    if (*opener != '(' && *opener != '[')
        return parse_word(parser, item);
    if (depth > NESTING_LIMIT)
        return refuse_nesting(parser->outline->input, opener, parser->outline->error);
    bool is_call = opener > parser->at;
    List list = {0};
    parser->at = opener + 1;
    if (!parse_items(parser, depth, is_hole, *opener == '(' ? ')' : ']', &list))
        return false;
    parser->at++;
    return close_list(parser, &list, is_call, is_hole, item);
}

bool point_list_parse(Outline *outline) {
    Span text = text_after_comments(outline->input);
    Parser parser = {outline, text.begin, text.end};
    List list = {0};
    if (!parse_items(&parser, 0, false, '\0', &list))
        return false;
    if (parser.at < parser.end || list.first.level < ITEM_POINT)
        return parse_fail_expecting(outline, parser.at, "a list of points");
    return list.first.level > ITEM_POINT || outline_close_ring(outline, false, parser.at - 1);
}
