#include "reduce/manifest.h"

ManifestCounts manifest_figures(const Reduction *reduction) {
    Counts counts = reduction->counts;
    return (ManifestCounts){{
        {"variables", formula_declared_variables(&reduction->source)},
        {"clauses", reduction->source.clauses.count},
        {"crossovers", reduction->planar.crossovers},
        {"V", counts.V},
        {"W", counts.W},
        {"j", counts.j},
        {"target", counts.target},
        {"vertices", reduction->polygon.points.count},
        {"holes", polygon_hole_count(&reduction->polygon)},
        {"blocks", polygon_area(&reduction->polygon)},
    }};
}

static void put_ints(JsonWriter *json, const char *key, const int *values, size_t count) {
    json_open(json, key, '[');
    for (size_t i = 0; i < count; i++)
        json_put_count(json, NULL, values[i]);
    json_close(json, ']');
}

static void put_coords(JsonWriter *json, const char *key, const Coord *values, size_t count) {
    json_open(json, key, '[');
    for (size_t i = 0; i < count; i++)
        json_put_count(json, NULL, values[i]);
    json_close(json, ']');
}

static void put_rect(JsonWriter *json, const char *key, Rect rect) {
    put_coords(json, key, (Coord[]){rect.x0, rect.y0, rect.x1, rect.y1}, 4);
}

static void put_path(JsonWriter *json, const Layout *layout, Path path) {
    json_open(json, "path", '[');
    for (size_t i = path.first; i < path.first + path.count; i++)
        put_coords(json, NULL, (Coord[]){layout->points.items[i].x, layout->points.items[i].y}, 2);
    json_close(json, ']');
}

static void put_shape(JsonWriter *json, const Reduction *reduction, size_t index) {
    const Kit *kit = &reduction->kit;
    const JunctionKind *kind =
        index < kit->junctions.count ? kit_kind(kit, index) : &kit->crossover;
    json_put_text(json, "name", kind->gadget.name);
    json_put_text(json, "picture", kind->gadget.picture);
}

static void put_loop(JsonWriter *json, const Reduction *reduction, size_t index) {
    const Formula *source = &reduction->source;
    int variable = (int)index + 1;
    json_put_count(json, "variable", variable);
    if (variable <= source->variable_count) {
        json_put_count(json, "name", formula_name(source, variable));
        if (formula_label(source, variable))
            json_put_text(json, "label", formula_label(source, variable));
    } else {
        Definition added =
            reduction->planar.definitions.items[index - (size_t)source->variable_count];
        put_ints(json, "inputs", added.inputs, LENGTH_OF(added.inputs));
        json_put_count(json, "table", added.table);
    }
    json_put_count(json, "true_colour", reduction->layout.loops.items[index].true_colour);
    put_path(json, &reduction->layout, reduction->layout.loops.items[index].path);
}

static void put_wire(JsonWriter *json, const Reduction *reduction, size_t index) {
    Signal signal = reduction->planar.netlist.wires.items[index];
    Wire wire = reduction->layout.wires.items[index];
    bool ends_in_junction = signal.gate < reduction->planar.formula.clauses.count;
    json_put_count(json, ends_in_junction ? "clause" : "gate", signal.gate + 1);
    json_put_count(json, "literal", signal.literal);
    json_put_count(json, "port", wire.port);
    if (signal.feeder != NO_INDEX) {
        json_put_count(json, "feeder", signal.feeder + 1);
        json_put_count(json, "source_port", wire.source_port);
    }
    put_path(json, &reduction->layout, wire.path);
}

static void put_gate(JsonWriter *json, const Reduction *reduction, size_t index) {
    Parts parts = reduction_parts(reduction);
    Placement placed = parts.layout->gates.items[index];
    Gate gate = parts.netlist->gates.items[index];
    json_put_count(json, gate.role == GATE_JUNCTION ? "clause" : "gate", index + 1);
    json_open(json, "literals", '[');
    for (size_t wire = gate.first; wire < gate.first + gate.count; wire++)
        json_put_count(json, NULL, parts.netlist->wires.items[wire].literal);
    json_close(json, ']');
    if (gate.role == GATE_JUNCTION)
        json_put_count(json, "shape", placed.kind);
    else
        json_put_text(json, "role", gate.role == GATE_FORK ? "fork" : "crossover");
    json_put_bool(json, "mirrored", placed.pose.mirrored);
    json_put_count(json, "turns", placed.pose.turns);
    put_coords(json, "shift", (Coord[]){placed.pose.shift.x, placed.pose.shift.y}, 2);
    put_rect(json, "box",
             pose_rect(placed.pose, rects_hull(&parts_kind(parts, index)->gadget.body)));
}

/* A list with an object for each index from `first` up to `end`, whose members `put` writes. */
static void put_objects(JsonWriter *json, const char *key, const Reduction *reduction, size_t first,
                        size_t end, void (*put)(JsonWriter *, const Reduction *, size_t)) {
    json_open(json, key, '[');
    for (size_t index = first; index < end; index++) {
        json_open(json, NULL, '{');
        put(json, reduction, index);
        json_close(json, '}');
    }
    json_close(json, ']');
}

void manifest_write(const Reduction *reduction, FILE *stream) {
    const Formula *source = &reduction->source;
    const Layout *layout = &reduction->layout;
    bool has_gadgets = planar_has_gadgets(&reduction->planar);
    size_t junctions = reduction->planar.formula.clauses.count;
    JsonWriter json = {.stream = stream, .broken_depth = 2};
    json_open(&json, NULL, '{');
    json_put_count(&json, "format", has_gadgets ? MANIFEST_FORMAT : 1);
    json_put_text(&json, "tool", "cnf2poly");
    json_put_text(&json, "version", CNF2POLY_VERSION);
    json_put_text(&json, "kit", reduction->kit.name);
    json_put_count(&json, "junction_cost", reduction->kit.junction_cost);
    ManifestCounts figures = manifest_figures(reduction);
    for (size_t i = 0; i < LENGTH_OF(figures.items); i++)
        json_put_count(&json, figures.items[i].key, figures.items[i].value);
    json_put_count(&json, "split_clauses", reduction->planar.split_clauses);
    put_objects(&json, "shapes", reduction, 0, reduction->kit.junctions.count + has_gadgets,
                put_shape);
    json_open(&json, "source", '[');
    for (size_t i = 0; i < source->clauses.count; i++)
        put_ints(&json, NULL, formula_clause(source, i), source->clauses.items[i].count);
    json_close(&json, ']');
    put_objects(&json, "loops", reduction, 0, layout->loops.count, put_loop);
    put_objects(&json, "wires", reduction, 0, layout->wires.count, put_wire);
    put_objects(&json, "junctions", reduction, 0, junctions, put_gate);
    if (has_gadgets)
        put_objects(&json, "gates", reduction, junctions, layout->gates.count, put_gate);
    json_open(&json, "bridges", '[');
    for (size_t i = 0; i < layout->bridges.count; i++)
        put_rect(&json, NULL, recpack_rect(layout->bridges.items[i]));
    json_close(&json, ']');
    json_close(&json, '}');
}
