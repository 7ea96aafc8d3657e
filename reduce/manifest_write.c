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

static void put_shapes(JsonWriter *json, const Kit *kit) {
    json_open(json, "shapes", '[');
    for (size_t i = 0; i < kit->junctions.count; i++) {
        json_open(json, NULL, '{');
        json_put_text(json, "name", kit->junctions.items[i].gadget.name);
        json_put_text(json, "picture", kit->junctions.items[i].gadget.picture);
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
    for (size_t c = 0; c < parts.formula->clauses.count; c++) {
        Clause clause = parts.formula->clauses.items[c];
        for (size_t i = clause.first; i < clause.first + clause.count; i++) {
            json_open(json, NULL, '{');
            json_put_count(json, "clause", c + 1);
            json_put_count(json, "literal", parts.formula->literals.items[i]);
            json_put_count(json, "port", parts.layout->wires.items[i].port);
            put_path(json, parts.layout, parts.layout->wires.items[i].path);
            json_close(json, '}');
        }
    }
    json_close(json, ']');
}

static void put_junctions(JsonWriter *json, Parts parts) {
    json_open(json, "junctions", '[');
    for (size_t c = 0; c < parts.formula->clauses.count; c++) {
        Junction junction = parts.layout->junctions.items[c];
        Clause clause = parts.formula->clauses.items[c];
        json_open(json, NULL, '{');
        json_put_count(json, "clause", c + 1);
        put_ints(json, "literals", formula_clause(parts.formula, c), clause.count);
        json_put_count(json, "shape", junction.kind);
        json_put_bool(json, "mirrored", junction.pose.mirrored);
        json_put_count(json, "turns", junction.pose.turns);
        put_point(json, "shift", junction.pose.shift);
        put_rect(json, "box",
                 pose_rect(junction.pose, rects_hull(&parts_kind(parts, c)->gadget.body)));
        json_close(json, '}');
    }
    json_close(json, ']');
}

void manifest_write(const Reduction *reduction, FILE *stream) {
    JsonWriter json = {.stream = stream, .broken_depth = 2};
    json_open(&json, NULL, '{');
    json_put_count(&json, "format", MANIFEST_FORMAT);
    json_put_text(&json, "tool", "cnf2poly");
    json_put_text(&json, "version", CNF2POLY_VERSION);
    json_put_text(&json, "kit", reduction->kit.name);
    json_put_count(&json, "junction_cost", reduction->kit.junction_cost);
    ManifestCounts figures = manifest_figures(reduction);
    for (size_t i = 0; i < LENGTH_OF(figures.items); i++)
        json_put_count(&json, figures.items[i].key, figures.items[i].value);
    json_put_count(&json, "split_clauses", reduction->planar.split_clauses);
    put_shapes(&json, &reduction->kit);
    put_source(&json, &reduction->source);
    put_loops(&json, reduction);
    put_wires(&json, reduction_parts(reduction));
    put_junctions(&json, reduction_parts(reduction));
    json_open(&json, "bridges", '[');
    for (size_t i = 0; i < reduction->layout.bridges.count; i++)
        put_rect(&json, NULL, recpack_rect(reduction->layout.bridges.items[i]));
    json_close(&json, ']');
    json_close(&json, '}');
}
