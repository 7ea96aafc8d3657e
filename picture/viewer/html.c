/* The interactive page: viewer/page.html with its style, data and scripts put in. viewer/data.js
 * describes the data. All of the user's text travels as JSON, and reaches the page as text. */
#include <string.h>

#include "base/asset.h"
#include "picture/reduction/picture.h"
#include "picture/viewer/part_data.h"
#include "sat/model.h"

#define VIEWER "picture/viewer/"

enum {
    SOLVING_BUDGET = 2000000, /* PicoSAT's propagations, which take a fraction of a second */
    LISTED_LITERALS = 3000,   /* the list of the user's clauses ends after so many */
};

static void write_rect(JsonWriter *json, const char *key, Rect rect) {
    put_numbers(json, key, rect.x0, rect.y0, rect.x1, rect.y1);
}

static void write_tones(JsonWriter *json) {
    json_open(json, "tones", '{');
    for (Tone tone = 0; tone < TONES; tone++) {
        json_open(json, tone_colours[tone].name, '{');
        json_put_text(json, "fill", tone_colours[tone].fill);
        json_put_text(json, "ink", tone_colours[tone].ink);
        json_close(json, '}');
    }
    json_close(json, '}');
}

/* NULL stands for all false. */
static void write_values(JsonWriter *json, const char *key, const bool *assignment, int count) {
    json_open(json, key, '[');
    for (int variable = 1; variable <= count; variable++)
        json_put_count(json, NULL, assignment && assignment[variable]);
    json_close(json, ']');
}

static void write_source(const Formula *source, JsonWriter *json) {
    json_put_count(json, "sourceClauseCount", (Count)source->clauses.count);
    json_open(json, "sourceClauses", '[');
    for (size_t i = 0, listed = 0; i < source->clauses.count; i++) {
        size_t count = source->clauses.items[i].count;
        listed += count > 0 ? count : 1;
        if (listed > LISTED_LITERALS)
            break;
        json_open(json, NULL, '[');
        for (size_t k = 0; k < count; k++)
            json_put_count(json, NULL, formula_clause(source, i)[k]);
        json_close(json, ']');
    }
    json_close(json, ']');

    SCRATCH bool *solution = memory_alloc((size_t)source->variable_count + 1, sizeof *solution);
    SatAnswer answer = sat_solve_within(source, SOLVING_BUDGET, NULL, solution, NULL);
    json_put_bool(json, "isUnsatisfiable", answer == SAT_UNSATISFIABLE);
    if (answer == SAT_SATISFIABLE)
        write_values(json, "solution", solution, source->variable_count);
}

static void write_variables(const Scene *scene, const Cover *cover, JsonWriter *json) {
    const PlanarFormula *planar = &scene->reduction->planar;
    json_open(json, "names", '[');
    for (int variable = 1; variable <= planar->formula.variable_count; variable++)
        json_put_text(json, NULL, scene_literal_name(scene, variable).text);
    json_close(json, ']');

    SCRATCH bool *assignment = cover ? reduction_read_loops(scene->reduction, cover) : NULL;
    write_values(json, "startValues", assignment, planar->source_variables);

    json_open(json, "definitions", '[');
    for (size_t i = 0; i < planar->definitions.count; i++) {
        Definition added = planar->definitions.items[i];
        put_numbers(json, NULL, added.inputs[0], added.inputs[1], added.inputs[2], added.table);
    }
    json_close(json, ']');
}

static void write_rings(const Scene *scene, JsonWriter *json) {
    json_open(json, "rings", '[');
    for (size_t i = 0; i < scene->rings.count; i++) {
        NegationRing ring = scene->rings.items[i];
        put_numbers(json, NULL, ring.wire, ring.block.x, ring.block.y);
    }
    json_close(json, ']');
}

static void write_clause_crossovers(const Scene *scene, JsonWriter *json) {
    json_open(json, "clauseCrossovers", '[');
    for (size_t i = 0; i < scene->crossovers.count; i++) {
        ClauseCrossover crossover = scene->crossovers.items[i];
        json_open(json, NULL, '[');
        json_put_count(json, NULL, crossover.first_clause);
        json_put_count(json, NULL, crossover.clause_count);
        for (size_t k = 0; k < crossover.outline.rings.items[0].count; k++) {
            Point corner = crossover.outline.points.items[k];
            put_numbers(json, NULL, corner.x, corner.y);
        }
        json_close(json, ']');
    }
    json_close(json, ']');
}

static void write_labels(const Scene *scene, JsonWriter *json) {
    json_open(json, "labels", '[');
    for (size_t i = 0; i < scene->labels.count; i++) {
        const Label *label = &scene->labels.items[i];
        json_open(json, NULL, '[');
        json_put_text(json, NULL, label->text.text);
        json_put_raw(json, NULL, page_number(label->font_size).text);
        write_rect(json, NULL, label->box);
        write_rect(json, NULL, rect_between(label->leader[0], label->leader[1]));
        json_put_count(json, NULL, label->has_plate);
        json_put_count(json, NULL, (Count)part_number(&scene->index, label->part));
        json_close(json, ']');
    }
    json_close(json, ']');
}

static bool write_data(Scene *scene, const Cover *cover, PictureOptions options, FILE *stream,
                       Error *error) {
    JsonWriter json = {.stream = stream, .broken_depth = 1};
    json_open(&json, NULL, '{');
    json_put_text(&json, "title", options.title);
    json_put_bool(&json, "hidesLabels", options.hides_labels);
    json_put_text(&json, "kit", scene->reduction->kit.name);
    json_put_count(&json, "V", scene->reduction->counts.V);
    json_put_count(&json, "W", scene->reduction->counts.W);
    json_put_count(&json, "j", scene->reduction->counts.j);
    json_put_count(&json, "junctionCost", scene->reduction->kit.junction_cost);
    json_put_count(&json, "target", scene->reduction->counts.target);
    json_put_count(&json, "falseJunctionCost", scene_false_junction_cost(scene));
    write_rect(&json, "bounds", scene->bounds);
    write_tones(&json);
    write_variables(scene, cover, &json);
    write_source(&scene->reduction->source, &json);
    write_rings(scene, &json);
    write_clause_crossovers(scene, &json);
    write_labels(scene, &json);
    bool ok = part_data_write(scene, &json, error);
    json_close(&json, '}');
    return ok;
}

/* Copies the template as far as `marker`, and returns what follows that. */
static const char *copy_up_to(const char *template, const char *marker, FILE *stream) {
    const char *found = strstr(template, marker);
    assert(found);
    fwrite(template, 1, (size_t)(found - template), stream);
    return found + strlen(marker);
}

bool picture_write_html(const Reduction *reduction, const Cover *cover, PictureOptions options,
                        FILE *stream, Error *error) {
    static const char *const scripts[] = {
        VIEWER "parts.js",    VIEWER "model.js",   VIEWER "camera.js",  VIEWER "pen.js",
        VIEWER "overview.js", VIEWER "painter.js", VIEWER "panel.js",   VIEWER "tour_steps.js",
        VIEWER "tour.js",     VIEWER "viewer.js",  VIEWER "controls.js"};
    if (!scene_size_check(reduction, PICTURE_HTML_LIMIT, "the interactive page", error))
        return false;
    SCOPED(scene_free) Scene scene = scene_new(reduction, NULL, false);
    scene.labels_all_costs = true;
    labels_place(&scene);
    const char *rest = copy_up_to(asset_find(VIEWER "page.html"), "/* style */", stream);
    fputs(asset_find(VIEWER "style.css"), stream);
    rest = copy_up_to(rest, "/* data */", stream);
    bool ok = write_data(&scene, cover, options, stream, error);
    rest = copy_up_to(rest, "/* scripts */", stream);
    for (size_t i = 0; i < LENGTH_OF(scripts); i++)
        fputs(asset_find(scripts[i]), stream);
    fputs(rest, stream);
    return ok;
}
