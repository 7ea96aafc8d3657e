/* cnf2poly search: finds a gadget with a given table. */
#include <limits.h>
#include <string.h>

#include "base/scan.h"
#include "cli/cnf2poly/commands.h"
#include "cli/pictures.h"
#include "cli/watchdog.h"
#include "gadgets/kit.h"
#include "gadgets/search/search.h"

static const Option box_option = {"box", 0, "WxH", "the room for the body (required)"};
static const Option ports_option = {
    "ports", 0, "LIST", "an edge each, with or without an offset (default left,top,right)"};
static const Option spacing_option = {"spacing", 0, "N",
                                      "between ports on one edge (default 4, as a junction needs)"};
static const Option colours_option = {"colours", 0, "DIGITS",
                                      "a colour for each port, as in 010 (default any)"};
static const Option maximal_sides_option = {"sides", 0, "LIST",
                                            "the sides that maximal squares may have (default 2)"};
static const Option table_option = {"table", 0, "TABLE",
                                    "or (the default), and, or a cost for each state: n+1,n,n,n"};
static const Option cost_option = {"cost", 0, "N", "the cost with all ports on (default any)"};
static const Option blocks_option = {"max-blocks", 0, "N", "the most blocks in the body"};
static const Option minimise_option = {"minimise", 0, NULL,
                                       "find the fewest squares, and then the fewest blocks"};
static const Option witnessed_option = {"witnessed", 0, NULL,
                                        "try only gadgets whose costs witnesses prove (faster)"};
static const Option seed_option = {"seed", 0, "N", "another seed may give another gadget"};
static const Option gadget_output_option = {"output", 'o', "FILE",
                                            "write the gadget that is found"};

/* Two corridors with one block between them. */
enum { TIGHTEST_SPACING = 3 };

enum { COST_LIMIT = SEARCH_BOX_LIMIT * SEARCH_BOX_LIMIT };

static const char *const edge_names[] = {"left", "top", "right", "bottom"};

static bool read_number(Span span, int low, int high, int *number) {
    int64_t value;
    if (span_integer(span, &value) != INTEGER_OK || value < low || value > high)
        return false;
    *number = (int)value;
    return true;
}

static bool parse_box(const char *text, SearchRequest *request, Error *error) {
    if (!text)
        return error_set(error, STATUS_BAD_INPUT, "search needs a box, as in --box 6x6");
    Span rest = span_of(text), width, height;
    char times = strchr(text, 'X') ? 'X' : 'x';
    if (!scan_item(&rest, times, &width) || !scan_item(&rest, times, &height) || rest.begin ||
        !read_number(width, 1, INT_MAX, &request->width) ||
        !read_number(height, 1, INT_MAX, &request->height))
        return error_set(error, STATUS_BAD_INPUT, "--box needs a size such as 6x5, not '%s'", text);
    return (request->width <= SEARCH_BOX_LIMIT && request->height <= SEARCH_BOX_LIMIT) ||
           error_set(error, STATUS_LIMIT, "--box is at most %dx%d", SEARCH_BOX_LIMIT,
                     SEARCH_BOX_LIMIT);
}

static bool parse_port(Span text, const SearchRequest *request, PortRequest *wanted, Error *error) {
    Span rest = text, name = text;
    scan_item(&rest, ':', &name);
    *wanted = (PortRequest){EDGE_LEFT, SEARCH_ANY, SEARCH_ANY};
    while (wanted->edge < EDGE_BOTTOM && !span_is(name, edge_names[wanted->edge]))
        wanted->edge++;
    if (!span_is(name, edge_names[wanted->edge]))
        return error_set(error, STATUS_BAD_INPUT,
                         "--ports takes left, top, right and bottom, not '%s'",
                         span_excerpt(name).text);
    int length = search_edge_length(request, wanted->edge);
    if (length >= 2 && (!rest.begin || read_number(rest, 0, length - 2, &wanted->offset)))
        return true;
    return error_set(error, STATUS_BAD_INPUT,
                     "port '%s' does not fit: it is 2 wide, its offset counts from 0, and the edge "
                     "has length %d",
                     span_excerpt(text).text, length);
}

static bool parse_ports(const char *text, SearchRequest *request, Error *error) {
    for (Span rest = span_of(text), item; scan_item(&rest, ',', &item);) {
        if (request->port_count == GADGET_PORT_LIMIT)
            return error_set(error, STATUS_LIMIT, "a gadget has at most %d ports",
                             GADGET_PORT_LIMIT);
        if (!parse_port(item, request, &request->ports[request->port_count++], error))
            return false;
    }
    return true;
}

static bool parse_colours(const char *text, SearchRequest *request, Error *error) {
    if (!text)
        return true;
    if (strlen(text) != request->port_count || strspn(text, "01") != request->port_count)
        return error_set(error, STATUS_BAD_INPUT,
                         "--colours needs a 0 or 1 for each of the %zu ports, not '%s'",
                         request->port_count, text);
    for (size_t p = 0; p < request->port_count; p++)
        request->ports[p].colour = text[p] - '0';
    return true;
}

static bool parse_sides(const char *text, SearchRequest *request, Error *error) {
    for (Span rest = span_of(text), item; scan_item(&rest, ',', &item);) {
        int side;
        if (!read_number(item, 1, SEARCH_SIDE_LIMIT, &side))
            return error_set(error, STATUS_BAD_INPUT,
                             "--sides needs numbers from 1 to %d, as in 2,4, not '%s'",
                             SEARCH_SIDE_LIMIT, text);
        request->allows_side[side] = true;
    }
    return true;
}

/* Reads "7", or in a relative table "n", "n+1" and "n-1". */
static bool read_cost(Span item, bool is_relative, int *cost) {
    if (!is_relative)
        return read_number(item, 0, COST_LIMIT, cost);
    *cost = 0;
    if (item.begin == item.end || *item.begin++ != 'n')
        return false;
    return item.begin == item.end || ((*item.begin == '+' || *item.begin == '-') &&
                                      read_number(item, -COST_LIMIT, COST_LIMIT, cost));
}

static bool check_costs_fall(const SearchRequest *request, Error *error) {
    for (unsigned state = 0; state <= table_all_on(request->port_count); state++)
        for (size_t p = 0; p < request->port_count; p++) {
            int saving = request->extra[state] - request->extra[state | 1U << p];
            if (saving < 0 || saving > 2)
                return error_set(error, STATUS_BAD_INPUT,
                                 "no gadget has this table: turning a port on saves 0, 1 or 2 "
                                 "squares, and port %c would save %d",
                                 (char)('A' + p), saving);
        }
    return true;
}

static bool parse_costs(const char *text, SearchRequest *request, Error *error) {
    unsigned all_on = table_all_on(request->port_count), row = 0;
    bool is_relative = strchr(text, 'n');
    Span rest = span_of(text), item;
    while (row <= all_on && scan_item(&rest, ',', &item) &&
           read_cost(item, is_relative, &request->extra[state_in_row(row, request->port_count)]))
        row++;
    if (row <= all_on || rest.begin)
        return error_set(error, STATUS_BAD_INPUT,
                         "--table needs 'or', 'and', or %u costs from all ports off to all on, "
                         "either numbers or terms such as n+1, not '%s'",
                         all_on + 1, text);
    int cost = request->extra[all_on];
    for (unsigned state = 0; state <= all_on; state++)
        request->extra[state] -= cost;
    if (!is_relative)
        request->least_cost = request->most_cost = cost;
    return check_costs_fall(request, error);
}

static bool parse_table(const char *text, SearchRequest *request, Error *error) {
    bool is_and = span_is(span_of(text), "and");
    if (!is_and && !span_is(span_of(text), "or"))
        return parse_costs(text, request, error);
    for (unsigned state = 0; state < table_all_on(request->port_count); state++)
        request->extra[state] = is_and || state == 0;
    return true;
}

static bool parse_numbers(const Arguments *arguments, SearchRequest *request, Error *error) {
    int64_t cost = request->most_cost, blocks = SEARCH_ANY, seed = 0;
    int64_t spacing = JUNCTION_PORT_SPACING;
    if (!arguments_integer(arguments, &cost_option, 0, COST_LIMIT, &cost, error) ||
        !arguments_integer(arguments, &blocks_option, 1, COST_LIMIT, &blocks, error) ||
        !arguments_integer(arguments, &spacing_option, TIGHTEST_SPACING, SEARCH_BOX_LIMIT, &spacing,
                           error) ||
        !arguments_integer(arguments, &seed_option, 0, UINT_MAX, &seed, error))
        return false;
    if (request->most_cost != SEARCH_ANY && cost != request->most_cost)
        return error_set(error, STATUS_BAD_INPUT, "--cost differs from the last cost of --table");
    if (cost != SEARCH_ANY)
        request->least_cost = request->most_cost = (int)cost;
    request->most_blocks = (int)blocks;
    request->port_spacing = (int)spacing;
    request->seed = (unsigned)seed;
    return true;
}

static bool parse_request(const Arguments *arguments, SearchRequest *request, Error *error) {
    *request = (SearchRequest){
        .most_cost = SEARCH_ANY,
        .witnessed_only = arguments_have(arguments, &witnessed_option),
        .minimise = arguments_have(arguments, &minimise_option),
    };
    const char *ports = arguments_text(arguments, &ports_option, "left,top,right");
    return parse_box(arguments_text(arguments, &box_option, NULL), request, error) &&
           parse_ports(ports, request, error) &&
           parse_colours(arguments_text(arguments, &colours_option, NULL), request, error) &&
           parse_sides(arguments_text(arguments, &maximal_sides_option, "2"), request, error) &&
           parse_table(arguments_text(arguments, &table_option, "or"), request, error) &&
           parse_numbers(arguments, request, error);
}

static void print_ports(const SearchRequest *request, FILE *stream) {
    int ports_on_edge[LENGTH_OF(edge_names)] = {0};
    bool share_an_edge = false;
    for (size_t p = 0; p < request->port_count; p++) {
        PortRequest wanted = request->ports[p];
        fprintf(stream, "%s%s", p ? "," : " --ports ", edge_names[wanted.edge]);
        if (wanted.offset != SEARCH_ANY)
            fprintf(stream, ":%d", wanted.offset);
        share_an_edge |= ++ports_on_edge[wanted.edge] > 1;
    }
    if (share_an_edge)
        fprintf(stream, " --spacing %d", request->port_spacing);
    for (size_t p = 0; p < request->port_count && request->ports[p].colour != SEARCH_ANY; p++)
        fprintf(stream, "%s%d", p ? "" : " --colours ", request->ports[p].colour);
}

static void print_table(const SearchRequest *request, FILE *stream) {
    for (unsigned row = 0; row <= table_all_on(request->port_count); row++) {
        int extra = request->extra[state_in_row(row, request->port_count)];
        fputs(row ? "," : " --table ", stream);
        if (request->most_cost != SEARCH_ANY)
            fprintf(stream, "%d", request->most_cost + extra);
        else
            fprintf(stream, extra ? "n+%d" : "n", extra);
    }
}

/* Options that give this very request, with the defaults spelt out. */
static void print_request(const SearchRequest *request, FILE *stream) {
    fprintf(stream, "--box %dx%d", request->width, request->height);
    print_ports(request, stream);
    for (int side = 1, printed = 0; side <= SEARCH_SIDE_LIMIT; side++)
        if (request->allows_side[side])
            fprintf(stream, "%s%d", printed++ ? "," : " --sides ", side);
    print_table(request, stream);
    if (request->most_blocks != SEARCH_ANY)
        fprintf(stream, " --max-blocks %d", request->most_blocks);
    fputs(request->witnessed_only ? " --witnessed" : "", stream);
    fputs(request->minimise ? " --minimise" : "", stream);
    if (request->seed)
        fprintf(stream, " --seed %u", request->seed);
}

static const char *outcome_of(const SearchResult *result) {
    if (result->gadget.picture)
        return "found";
    if (result->was_stopped)
        return "out of time";
    return result->any == EXCLUDED_ALL ? "none exists" : "none with witnesses";
}

static void report_exclusion(Report *report, const char *key, Exclusion exclusion) {
    static const char *const texts[] = {[EXCLUDED_NOTHING] = "not excluded",
                                        [EXCLUDED_WITNESSED] =
                                            "excluded only where witnesses prove the costs",
                                        [EXCLUDED_ALL] = "excluded"};
    report_text(report, key, texts[exclusion]);
}

static void report_result(Report *report, const SearchResult *result, const Audit *audit,
                          const char *request, int first_colour) {
    if (result->gadget.picture) {
        report_print(report, "%s\n", result->gadget.picture);
        report_audit(report, "gadget", audit, (AuditStyle){.first_colour = first_colour});
    }
    report_text(report, "request", request);
    report_text(report, "outcome", outcome_of(result));
    report_bool(report, "found", result->gadget.picture);
    report_bool(report, "finished", !result->was_stopped);
    if (result->gadget.picture) {
        report_exclusion(report, "fewer_squares", result->cheaper);
        report_exclusion(report, "fewer_blocks", result->smaller);
    } else {
        report_exclusion(report, "any_gadget", result->any);
    }
    report_count(report, "shapes_tried", result->proposals);
}

/* A find with the table of a gate or a crossover gets that role, and is ready for a kit folder. */
static bool audit_find(Gadget *gadget, Audit *audit, Error *error) {
    if (!audit_gadget(gadget, audit, error))
        return false;
    Error misfit;
    if (junction_check_gate(gadget, &audit->table, &misfit))
        gadget->role = ROLE_JUNCTION;
    else if (crossover_check(gadget, &audit->table, &misfit))
        gadget->role = ROLE_CROSSOVER;
    return true;
}

static bool run_search(Call *call, Error *error) {
    SearchRequest request;
    SCOPED(output_discard) Outputs outputs = {0};
    FILE *stream;
    /* The file is opened first, so that a bad path does not waste a long search. */
    if (!parse_request(&call->arguments, &request, error) ||
        !call_open_option(call, &gadget_output_option, &outputs, &stream, error))
        return false;
    SCOPED(search_result_free) SearchResult result = {0};
    /* In a large box PicoSAT polls only after seconds. Only minimising may hold a find by then. */
    if (request.minimise)
        watchdog_dismiss();
    if (!search_gadget(&request, &call->monitor, &result, error))
        return false;
    watchdog_dismiss();
    SCRATCH TextBuffer *options = text_buffer_open();
    print_request(&request, options->stream);
    const char *text = text_buffer_text(options, "request").bytes;
    SCOPED(audit_free) Audit audit = {0};
    bool is_found = result.gadget.picture;
    if (is_found && !audit_find(&result.gadget, &audit, error))
        return false;
    if (is_found && stream) {
        fprintf(stream, "; Found by: cnf2poly search %s\n", text);
        gadget_write(&result.gadget, stream);
        if (!output_commit(&outputs, error))
            return false;
    }
    report_result(&call->report, &result, &audit, text, request.ports[0].colour == 1);
    if (call->report.is_muted && !is_found)
        monitor_note(&call->monitor, NOTE_INFO, "no gadget: %s", outcome_of(&result));
    if (result.was_stopped)
        return error_set(error, STATUS_LIMIT,
                         "the search was stopped, and %s may exist in this box",
                         is_found ? "a smaller gadget" : "a gadget");
    return true;
}

const Command search_command = {
    .name = "search",
    .operands = "--box WxH",
    .summary = "Finds a gadget with a given table, or proves that the box has none.",
    .options = (const Option *const[]){&box_option, &ports_option, &spacing_option, &colours_option,
                                       &maximal_sides_option, &table_option, &cost_option,
                                       &blocks_option, &minimise_option, &witnessed_option,
                                       &seed_option, &gadget_output_option, NULL},
    .examples = "cnf2poly search --box 7x5 --colours 010 --minimise --witnessed -o mixed.gadget\n"
                "cnf2poly search --box 4x2 --ports left:0,right:0 --table 2,2,2,1\n",
    .survives_interrupt = true,
    .run = run_search,
};
