#include "reduce/manifest.h"

#include <inttypes.h>
#include <limits.h>
#include <string.h>

#include "base/json_scan.h"

/* Far beyond any layout, and small enough that no count overflows 64 bits. */
#define MANIFEST_COORD_LIMIT INT64_C(1000000000)

/* Reading goes on after a fault, with harmless values, and only the first fault is reported. What
 * is missing reads as an empty span, at the place where it should be. */
typedef struct {
    Span object;       /* the manifest, or the entry being read */
    ARRAY(Span) items; /* keys and values of the manifest, which is too long to scan for each key */
    int64_t format;
    Reduction *reduction;
    ARRAY(Gadget) shapes;
    const char *list; /* the top-level list being read, or NULL */
    size_t index;
    const char *fault; /* its place in the text, or NULL */
    Error *error;
} Reader;

static void note_fault(Reader *reader, Span value, const char *what) {
    if (reader->fault)
        return;
    reader->fault = value.begin;
    error_write(reader->error, STATUS_BAD_INPUT, NULL, 0, "\"%s\" is missing or wrong", what);
    if (reader->list)
        error_append(reader->error, " in entry %zu of \"%s\"", reader->index + 1, reader->list);
}

/* Of a repeated key, the last counts. */
static Span member(const Reader *reader, const char *key) {
    if (reader->list)
        return json_member(reader->object, key);
    for (size_t end = reader->items.count; end > 0; end -= 2) {
        SCRATCH char *name = json_text(reader->items.items[end - 2]);
        if (name && strcmp(name, key) == 0)
            return reader->items.items[end - 1];
    }
    return (Span){reader->object.begin, reader->object.begin};
}

/* For json_next_item. */
static Span array_of(Reader *reader, Span value, const char *what) {
    if (span_length(value) > 0 && *value.begin == '[')
        return value;
    note_fault(reader, value, what);
    return span_of("[]");
}

static int64_t integer_of(Reader *reader, Span value, const char *what, int64_t low, int64_t high) {
    int64_t integer;
    if (json_integer(value, &integer) && low <= integer && integer <= high)
        return integer;
    note_fault(reader, value, what);
    return low;
}

static int int_member(Reader *reader, const char *key, int low, int high) {
    return (int)integer_of(reader, member(reader, key), key, low, high);
}

/* The caller frees it. NULL after a fault. */
static char *text_member(Reader *reader, const char *key) {
    char *text = json_text(member(reader, key));
    if (!text)
        note_fault(reader, member(reader, key), key);
    return text;
}

static Span take_item(Span *array) {
    Span item;
    return json_next_item(array, &item) ? item : (Span){array->begin, array->begin};
}

static Point take_point(Reader *reader, Span *numbers, const char *what) {
    const Coord limit = MANIFEST_COORD_LIMIT;
    Coord x = integer_of(reader, take_item(numbers), what, -limit, limit);
    return (Point){x, integer_of(reader, take_item(numbers), what, -limit, limit)};
}

static Point point_of(Reader *reader, Span value, const char *what) {
    Span numbers = array_of(reader, value, what);
    return take_point(reader, &numbers, what);
}

static Path read_path(Reader *reader) {
    Layout *layout = &reader->reduction->layout;
    size_t first = layout->points.count;
    Span points = array_of(reader, member(reader, "path"), "path");
    for (Span point; json_next_item(&points, &point);)
        array_push(&layout->points, point_of(reader, point, "path"));
    return (Path){first, layout->points.count - first};
}

static void read_clause(Reader *reader, Span value, Formula *formula) {
    int highest = formula->variable_count;
    SCRATCH IntList clause = {0};
    Span literals = array_of(reader, value, "literals");
    for (Span item; json_next_item(&literals, &item);) {
        int literal = (int)integer_of(reader, item, "literals", -highest, highest);
        if (literal == 0)
            note_fault(reader, item, "literals");
        array_push(&clause, literal);
    }
    formula_add_clause(formula, clause.items, clause.count, 0);
}

static void read_source_clause(Reader *reader) {
    read_clause(reader, reader->object, &reader->reduction->source);
}

/* All the user's variables have a label, or none has. */
static void read_label(Reader *reader, Formula *source) {
    Span value = member(reader, "label");
    if (source->labels.count == 0 && (source->variable_count > 1 || span_length(value) == 0))
        return;
    SCRATCH char *text = json_text(value);
    VariableLabel label = {0};
    if (!text || !label_from_bytes(text, strlen(text), &label))
        note_fault(reader, value, "label");
    array_push(&source->labels, label);
}

static void read_loop(Reader *reader) {
    Formula *source = &reader->reduction->source;
    PlanarFormula *planar = &reader->reduction->planar;
    int variable = ++planar->formula.variable_count;
    Span name = member(reader, "name");
    if (span_length(name) > 0 && planar->definitions.count == 0) {
        int64_t previous = source->names.count ? array_last(&source->names) : 0;
        array_push(&source->names,
                   (int)integer_of(reader, name, "name", previous + 1, source->declared_variables));
        source->variable_count = planar->source_variables = variable;
        read_label(reader, source);
    } else {
        Definition definition = {.table = (uint8_t)int_member(reader, "table", 0, UINT8_MAX)};
        Span inputs = array_of(reader, member(reader, "inputs"), "inputs");
        for (size_t i = 0; i < LENGTH_OF(definition.inputs); i++)
            definition.inputs[i] =
                (int)integer_of(reader, take_item(&inputs), "inputs", 0, variable - 1);
        array_push(&planar->definitions, definition);
    }
    int colour = int_member(reader, "true_colour", 0, 1);
    array_push(&reader->reduction->layout.loops, (Loop){read_path(reader), colour});
}

static void read_wire(Reader *reader) {
    Netlist *netlist = &reader->reduction->planar.netlist;
    int last_port = (reader->format > 1 ? CROSSOVER_PORTS : JUNCTION_PORTS) - 1;
    Wire wire = {.port = int_member(reader, "port", 0, last_port)};
    wire.path = read_path(reader);
    if (reader->format > 1 && span_length(member(reader, "feeder")) > 0 &&
        reader->index < netlist->wires.count) {
        netlist->wires.items[reader->index].feeder =
            (uint32_t)int_member(reader, "feeder", 1, (int)netlist->wires.count) - 1;
        wire.source_port = int_member(reader, "source_port", 0, last_port);
    }
    array_push(&reader->reduction->layout.wires, wire);
}

static void read_placement(Reader *reader, size_t kind) {
    Span mirrored = member(reader, "mirrored");
    Pose pose = {.mirrored = span_is(mirrored, "true")};
    if (!pose.mirrored && !span_is(mirrored, "false"))
        note_fault(reader, mirrored, "mirrored");
    pose.turns = int_member(reader, "turns", 0, 3);
    pose.shift = point_of(reader, member(reader, "shift"), "shift");
    array_push(&reader->reduction->layout.gates, (Placement){kind, pose});
}

static void read_junction(Reader *reader) {
    read_clause(reader, member(reader, "literals"), &reader->reduction->planar.formula);
    read_placement(reader, (size_t)int_member(reader, "shape", 0, INT_MAX));
}

static void read_fork_or_crossover(Reader *reader) {
    PlanarFormula *planar = &reader->reduction->planar;
    Span word = member(reader, "role");
    GateRole role = json_is_string(word, "fork") ? GATE_FORK : GATE_CROSSOVER;
    if (role == GATE_CROSSOVER && !json_is_string(word, "crossover"))
        note_fault(reader, word, "role");
    SCOPED(formula_free) Formula inputs = {.variable_count = planar->formula.variable_count};
    read_clause(reader, member(reader, "literals"), &inputs);
    if (inputs.literals.count != (role == GATE_FORK ? 1 : 2))
        note_fault(reader, member(reader, "literals"), "literals");
    netlist_add_gate(&planar->netlist, role, inputs.literals.items, inputs.literals.count);
    planar->crossovers += role == GATE_CROSSOVER;
    read_placement(reader, kit_kind_of_role(&reader->reduction->kit, role));
}

static void read_bridge(Reader *reader) {
    Span numbers = array_of(reader, reader->object, "corners");
    Point low = take_point(reader, &numbers, "corners");
    Rect rect = rect_between(low, take_point(reader, &numbers, "corners"));
    Coord width = rect.x1 - rect.x0;
    Coord height = rect.y1 - rect.y0;
    if (coord_min(width, height) != 2 || (width + height) % 2)
        note_fault(reader, reader->object, "corners");
    else
        array_push(&reader->reduction->layout.bridges, recpack_filling(rect));
}

static void read_shape(Reader *reader) {
    SCRATCH char *name = text_member(reader, "name");
    SCRATCH char *text = text_member(reader, "picture");
    if (!name || !text)
        return;
    SCOPED(input_free) Input picture = input_from_string(name, text);
    Gadget gadget;
    if (gadget_parse(&picture, &gadget, reader->error))
        array_push(&reader->shapes, gadget);
    else
        reader->fault = reader->object.begin;
}

static void read_list(Reader *reader, const char *key, void (*read)(Reader *)) {
    Span list = array_of(reader, member(reader, key), key);
    Span manifest = reader->object;
    reader->list = key;
    for (reader->index = 0; !reader->fault && json_next_item(&list, &reader->object);
         reader->index++)
        read(reader);
    reader->object = manifest;
    reader->list = NULL;
}

static bool read_kit(Reader *reader) {
    SCRATCH char *name = text_member(reader, "kit");
    read_list(reader, "shapes", read_shape);
    for (size_t i = 0; reader->fault && i < reader->shapes.count; i++)
        gadget_free(&reader->shapes.items[i]);
    bool ok = !reader->fault && kit_from_junctions(name, reader->shapes.items, reader->shapes.count,
                                                   &reader->reduction->kit, reader->error);
    array_free(&reader->shapes);
    return ok &&
           (reader->format == 1 || kit_prepare_crossing(&reader->reduction->kit, reader->error));
}

static bool read_reduction(Reader *reader) {
    Reduction *reduction = reader->reduction;
    reduction->source.declared_variables = int_member(reader, "variables", 0, INT_MAX);
    reduction->planar.split_clauses = (size_t)int_member(reader, "split_clauses", 0, INT_MAX);
    read_list(reader, "loops", read_loop);
    read_list(reader, "source", read_source_clause);
    read_list(reader, "junctions", read_junction);
    if (!read_kit(reader))
        return false;
    reduction->planar.netlist = netlist_of_formula(&reduction->planar.formula);
    if (reader->format == 1)
        reduction->planar.crossovers = (size_t)int_member(reader, "crossovers", 0, INT_MAX);
    else
        read_list(reader, "gates", read_fork_or_crossover);
    read_list(reader, "wires", read_wire);
    read_list(reader, "bridges", read_bridge);
    if (reader->fault ||
        !parts_check(reduction_parts(reduction), &reduction->polygon, reader->error))
        return false;
    reduction->counts = reduction_counts(reduction_parts(reduction));
    ManifestCounts figures = manifest_figures(reduction);
    for (size_t i = 0; i < LENGTH_OF(figures.items); i++) {
        ManifestCount figure = figures.items[i];
        integer_of(reader, member(reader, figure.key), figure.key, (int64_t)figure.value,
                   (int64_t)figure.value);
    }
    return !reader->fault;
}

static bool refuse_other_file(const Input *input, size_t line, Error *error) {
    return error_at(error, input->name, line,
                    "not a manifest; use the PREFIX.json that cnf2poly wrote with the polygon");
}

static bool read_document(Reader *reader, const Input *input, Error *error) {
    Span rest = span_trimmed((Span){input->bytes, input->bytes + input->size});
    if (*rest.begin != '{')
        return refuse_other_file(input, text_line_at(input, rest.begin), error);
    if (!json_scan_value(input, &rest, &reader->object, error) ||
        (rest.begin < rest.end && !text_fail_expecting(input, rest.begin, "no more text", error))) {
        error_append(error, "; this is not a manifest");
        return false;
    }
    for (Span items = reader->object, item; json_next_item(&items, &item);)
        array_push(&reader->items, item);
    bool has_format = json_integer(member(reader, "format"), &reader->format) && reader->format > 0;
    if (has_format && reader->format > MANIFEST_FORMAT)
        return error_at(error, input->name, 0, "manifest format %" PRId64 " needs a newer cnf2poly",
                        reader->format);
    if (!has_format || span_length(member(reader, "junctions")) == 0)
        return refuse_other_file(input, 0, error);
    return read_reduction(reader) ||
           error_at(error, input->name, reader->fault ? text_line_at(input, reader->fault) : 0,
                    "the manifest is damaged: %s", error->message);
}

bool manifest_parse(Input *input, Reduction *reduction, Error *error) {
    input_make_text(input);
    *reduction = (Reduction){0};
    Reader reader = {.reduction = reduction, .error = error};
    bool ok = read_document(&reader, input, error);
    array_free(&reader.items);
    if (!ok)
        reduction_free(reduction);
    return ok;
}

bool manifest_read(const char *path, Reduction *reduction, Error *error) {
    *reduction = (Reduction){0};
    SCOPED(input_free) Input input = {0};
    return input_read(path, &input, error) && manifest_parse(&input, reduction, error);
}
