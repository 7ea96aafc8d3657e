#include "reduce/manifest.h"

#include <jansson.h>
#include <limits.h>
#include <string.h>

/* Far beyond any layout, and small enough that no count overflows 64 bits. */
#define MANIFEST_COORD_LIMIT INT64_C(1000000000)

/* Reading goes on after a fault, with harmless values, and only the first fault is reported. */
typedef struct {
    json_t *root;
    Reduction *reduction;
    const char *list; /* the top-level list being read, or NULL */
    size_t index;
    bool failed;
    Error *error;
} Reader;

/* Jansson takes a failed allocation for a syntax error, so it borrows our allocator. */
typedef struct {
    json_malloc_t allocate;
    json_free_t release;
} Allocator;

static void *allocate_guarded(size_t size) {
    return memory_resize(NULL, size, 1);
}

static void restore_allocator(void *block) {
    const Allocator *own = block;
    json_set_alloc_funcs(own->allocate, own->release);
}

static void note_fault(Reader *reader, const char *what) {
    if (reader->failed)
        return;
    reader->failed = true;
    error_write(reader->error, STATUS_BAD_INPUT, NULL, 0, "\"%s\" is missing or wrong", what);
    if (reader->list)
        error_append(reader->error, " in entry %zu of \"%s\"", reader->index + 1, reader->list);
}

static int64_t integer_of(Reader *reader, const json_t *value, const char *what, int64_t low,
                          int64_t high) {
    int64_t integer = json_integer_value(value);
    if (json_is_integer(value) && low <= integer && integer <= high)
        return integer;
    note_fault(reader, what);
    return low;
}

static int int_member(Reader *reader, const json_t *object, const char *key, int low, int high) {
    return (int)integer_of(reader, json_object_get(object, key), key, low, high);
}

static const char *text_member(Reader *reader, const json_t *object, const char *key) {
    const char *text = json_string_value(json_object_get(object, key));
    if (!text)
        note_fault(reader, key);
    return text ? text : "";
}

static Point point_at(Reader *reader, const json_t *numbers, size_t at, const char *what) {
    const Coord limit = MANIFEST_COORD_LIMIT;
    Coord x = integer_of(reader, json_array_get(numbers, at), what, -limit, limit);
    return (Point){x, integer_of(reader, json_array_get(numbers, at + 1), what, -limit, limit)};
}

static Path read_path(Reader *reader, const json_t *entry) {
    const json_t *points = json_object_get(entry, "path");
    Layout *layout = &reader->reduction->layout;
    Path path = {layout->points.count, json_array_size(points)};
    for (size_t i = 0; i < path.count; i++)
        array_push(&layout->points, point_at(reader, json_array_get(points, i), 0, "path"));
    return path;
}

static void read_clause(Reader *reader, const json_t *literals, Formula *formula) {
    int highest = formula->variable_count;
    IntList clause = {0};
    for (size_t i = 0; i < json_array_size(literals); i++) {
        int64_t literal =
            integer_of(reader, json_array_get(literals, i), "literals", -highest, highest);
        if (literal == 0)
            note_fault(reader, "literals");
        array_push(&clause, (int)literal);
    }
    if (!json_is_array(literals))
        note_fault(reader, "literals");
    formula_add_clause(formula, clause.items, clause.count, 0);
    array_free(&clause);
}

static void read_source_clause(Reader *reader, const json_t *entry) {
    read_clause(reader, entry, &reader->reduction->source);
}

static void read_loop(Reader *reader, const json_t *entry) {
    Formula *source = &reader->reduction->source;
    PlanarFormula *planar = &reader->reduction->planar;
    int variable = ++planar->formula.variable_count;
    if (json_object_get(entry, "name") && planar->definitions.count == 0) {
        int64_t previous = source->names.count ? array_last(&source->names) : 0;
        int64_t name = integer_of(reader, json_object_get(entry, "name"), "name", previous + 1,
                                  source->declared_variables);
        array_push(&source->names, (int)name);
        source->variable_count = planar->source_variables = variable;
    } else {
        Definition definition = {.table =
                                     (uint8_t)int_member(reader, entry, "table", 0, UINT8_MAX)};
        for (size_t i = 0; i < LENGTH_OF(definition.inputs); i++)
            definition.inputs[i] =
                (int)integer_of(reader, json_array_get(json_object_get(entry, "inputs"), i),
                                "inputs", 0, variable - 1);
        array_push(&planar->definitions, definition);
    }
    int colour = int_member(reader, entry, "true_colour", 0, 1);
    array_push(&reader->reduction->layout.loops, (Loop){read_path(reader, entry), colour});
}

static void read_wire(Reader *reader, const json_t *entry) {
    int port = int_member(reader, entry, "port", 0, JUNCTION_PORTS - 1);
    array_push(&reader->reduction->layout.wires, (Wire){read_path(reader, entry), port});
}

static void read_junction(Reader *reader, const json_t *entry) {
    read_clause(reader, json_object_get(entry, "literals"), &reader->reduction->planar.formula);
    Junction junction = {.kind = (size_t)int_member(reader, entry, "shape", 0, INT_MAX)};
    junction.pose.mirrored = json_is_true(json_object_get(entry, "mirrored"));
    junction.pose.turns = int_member(reader, entry, "turns", 0, 3);
    junction.pose.shift = point_at(reader, json_object_get(entry, "shift"), 0, "shift");
    array_push(&reader->reduction->layout.junctions, junction);
}

static void read_bridge(Reader *reader, const json_t *entry) {
    Point low = point_at(reader, entry, 0, "corners");
    Rect rect = rect_between(low, point_at(reader, entry, 2, "corners"));
    Coord width = rect.x1 - rect.x0;
    Coord height = rect.y1 - rect.y0;
    if (coord_min(width, height) != 2 || (width + height) % 2)
        note_fault(reader, "corners");
    else
        array_push(&reader->reduction->layout.bridges, recpack_filling(rect));
}

static void read_list(Reader *reader, const char *key, void (*read)(Reader *, const json_t *)) {
    const json_t *list = json_object_get(reader->root, key);
    if (!json_is_array(list))
        note_fault(reader, key);
    reader->list = key;
    for (reader->index = 0; !reader->failed && reader->index < json_array_size(list);
         reader->index++)
        read(reader, json_array_get(list, reader->index));
    reader->list = NULL;
}

static bool read_kit(Reader *reader) {
    const char *name = text_member(reader, reader->root, "kit");
    const json_t *shapes = json_object_get(reader->root, "shapes");
    size_t count = json_array_size(shapes);
    Gadget *gadgets = memory_alloc(count, sizeof *gadgets);
    for (size_t i = 0; i < count && !reader->failed; i++) {
        const json_t *shape = json_array_get(shapes, i);
        const char *shape_name = text_member(reader, shape, "name");
        Input picture = input_from_string(shape_name, text_member(reader, shape, "picture"));
        reader->failed = reader->failed || !gadget_parse(&picture, &gadgets[i], reader->error);
        input_free(&picture);
    }
    for (size_t i = 0; i < count && reader->failed; i++)
        gadget_free(&gadgets[i]);
    bool ok = !reader->failed &&
              kit_from_junctions(name, gadgets, count, &reader->reduction->kit, reader->error);
    memory_free(gadgets);
    return ok;
}

static bool read_reduction(Reader *reader) {
    Reduction *reduction = reader->reduction;
    const json_t *root = reader->root;
    reduction->source.declared_variables = int_member(reader, root, "variables", 0, INT_MAX);
    reduction->planar.crossovers = (size_t)int_member(reader, root, "crossovers", 0, INT_MAX);
    reduction->planar.split_clauses = (size_t)int_member(reader, root, "split_clauses", 0, INT_MAX);
    read_list(reader, "loops", read_loop);
    read_list(reader, "source", read_source_clause);
    read_list(reader, "wires", read_wire);
    read_list(reader, "junctions", read_junction);
    read_list(reader, "bridges", read_bridge);
    if (!read_kit(reader) || !parts_check(reduction_parts(reduction), reader->error))
        return false;
    reduction->polygon = parts_assemble(reduction_parts(reduction));
    reduction->counts = reduction_counts(reduction_parts(reduction));
    Figures figures = manifest_figures(reduction);
    for (size_t i = 0; i < LENGTH_OF(figures.items); i++) {
        const json_t *stated = json_object_get(root, figures.items[i].key);
        if (!json_is_integer(stated) || json_integer_value(stated) != figures.items[i].value)
            note_fault(reader, figures.items[i].key);
    }
    return !reader->failed;
}

static bool read_document(Reader *reader, const Input *input, Error *error) {
    json_error_t fault;
    reader->root = json_loadb(input->bytes, input->size, 0, &fault);
    if (!reader->root)
        return error_at(error, input->name, fault.line > 0 ? (size_t)fault.line : 1,
                        "not a manifest: %s", fault.text);
    json_int_t format = json_integer_value(json_object_get(reader->root, "format"));
    if (format > MANIFEST_FORMAT)
        return error_at(error, input->name, 0, "manifest format %lld needs a newer cnf2poly",
                        format);
    if (format < 1 || !json_object_get(reader->root, "junctions"))
        return error_at(error, input->name, 0,
                        "not a manifest; use the PREFIX.json that cnf2poly wrote with the polygon");
    return read_reduction(reader) ||
           error_at(error, input->name, 0, "the manifest is damaged: %s", error->message);
}

bool manifest_parse(Input *input, Reduction *reduction, Error *error) {
    input_make_text(input);
    *reduction = (Reduction){0};
    Allocator *own = memory_alloc_finalized(sizeof *own, restore_allocator);
    json_get_alloc_funcs(&own->allocate, &own->release);
    json_set_alloc_funcs(allocate_guarded, memory_free);
    Reader reader = {.reduction = reduction, .error = error};
    bool ok = read_document(&reader, input, error);
    json_decref(reader.root);
    memory_free(own);
    if (!ok)
        reduction_free(reduction);
    return ok;
}

bool manifest_read(const char *path, Reduction *reduction, Error *error) {
    *reduction = (Reduction){0};
    Input input;
    bool ok = input_read(path, &input, error) && manifest_parse(&input, reduction, error);
    input_free(&input);
    return ok;
}
