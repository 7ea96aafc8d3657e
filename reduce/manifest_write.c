#include "reduce/manifest.h"

#include <stdlib.h>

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

static void put_point(JsonWriter *json, const char *key, Point point) {
    json_open(json, key, '[');
    json_put_count(json, NULL, point.x);
    json_put_count(json, NULL, point.y);
    json_close(json, ']');
}

static void put_rect(JsonWriter *json, const char *key, Rect rect) {
    const Coord corners[] = {rect.x0, rect.y0, rect.x1, rect.y1};
    json_open(json, key, '[');
    for (size_t i = 0; i < LENGTH_OF(corners); i++)
        json_put_count(json, NULL, corners[i]);
    json_close(json, ']');
}

static void put_path(JsonWriter *json, const Layout *layout, Path path) {
    json_open(json, "path", '[');
    for (size_t i = 0; i < path.count; i++)
        put_point(json, NULL, layout->points.items[path.first + i]);
    json_close(json, ']');
}

static void put_shapes(JsonWriter *json, const Kit *kit, bool with_crossover) {
    json_open(json, "shapes", '[');
    for (size_t i = 0; i < kit->junctions.count + with_crossover; i++) {
        const JunctionKind *kind =
            i < kit->junctions.count ? &kit->junctions.items[i] : &kit->crossover;
        json_open(json, NULL, '{');
        json_put_text(json, "name", kind->gadget.name);
        json_put_text(json, "picture", kind->gadget.picture);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void put_source(JsonWriter *json, const Formula *source) {
    json_open(json, "source", '[');
    for (size_t i = 0; i < source->clauses.count; i++)
        put_ints(json, NULL, formula_clause(source, i), source->clauses.items[i].count);
    json_close(json, ']');
}

static void put_loops(JsonWriter *json, const Reduction *reduction) {
    const PlanarFormula *planar = &reduction->planar;
    json_open(json, "loops", '[');
    for (int variable = 1; variable <= planar->formula.variable_count; variable++) {
        Loop loop = reduction->layout.loops.items[variable - 1];
        json_open(json, NULL, '{');
        json_put_count(json, "variable", variable);
        if (variable <= planar->source_variables) {
            json_put_count(json, "name", formula_name(&reduction->source, variable));
            if (formula_label(&reduction->source, variable))
                json_put_text(json, "label", formula_label(&reduction->source, variable));
        } else {
            Definition definition =
                planar->definitions.items[variable - planar->source_variables - 1];
            put_ints(json, "inputs", definition.inputs, LENGTH_OF(definition.inputs));
            json_put_count(json, "table", definition.table);
        }
        json_put_count(json, "true_colour", loop.true_colour);
        put_path(json, &reduction->layout, loop.path);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void put_wires(JsonWriter *json, Parts parts) {
    json_open(json, "wires", '[');
    for (size_t i = 0; i < parts.netlist->wires.count; i++) {
        Signal signal = parts.netlist->wires.items[i];
        Wire wire = parts.layout->wires.items[i];
        bool ends_in_junction = parts.netlist->gates.items[signal.gate].role == GATE_JUNCTION;
        json_open(json, NULL, '{');
        json_put_count(json, ends_in_junction ? "clause" : "gate", signal.gate + 1);
        json_put_count(json, "literal", signal.literal);
        json_put_count(json, "port", wire.port);
        if (signal.feeder != NO_INDEX) {
            json_put_count(json, "feeder", signal.feeder + 1);
            json_put_count(json, "source_port", wire.source_port);
        }
        put_path(json, parts.layout, wire.path);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void put_gate(JsonWriter *json, Parts parts, size_t index) {
    Placement placed = parts.layout->gates.items[index];
    Gate gate = parts.netlist->gates.items[index];
    json_open(json, NULL, '{');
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
    put_point(json, "shift", placed.pose.shift);
    put_rect(json, "box",
             pose_rect(placed.pose, rects_hull(&parts_kind(parts, index)->gadget.body)));
    json_close(json, '}');
}

static void put_gates(JsonWriter *json, const char *key, Parts parts, size_t first, size_t end) {
    json_open(json, key, '[');
    for (size_t index = first; index < end; index++)
        put_gate(json, parts, index);
    json_close(json, ']');
}

void manifest_write(const Reduction *reduction, FILE *stream) {
    Parts parts = reduction_parts(reduction);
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
    put_shapes(&json, &reduction->kit, has_gadgets);
    put_source(&json, &reduction->source);
    put_loops(&json, reduction);
    put_wires(&json, parts);
    put_gates(&json, "junctions", parts, 0, junctions);
    if (has_gadgets)
        put_gates(&json, "gates", parts, junctions, parts.layout->gates.count);
    json_open(&json, "bridges", '[');
    for (size_t i = 0; i < reduction->layout.bridges.count; i++)
        put_rect(&json, NULL, recpack_rect(reduction->layout.bridges.items[i]));
    json_close(&json, ']');
    json_close(&json, '}');
}
