#include "picture/reduction/scene.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/scan.h"
#include "base/utf8.h"

/* True and false differ in lightness, so they survive any colour blindness and a grey print. */
const ToneColours tone_colours[TONES] = {
    [TONE_LOOP] = {"variable", "#3D9BD6", "#005A8F"},
    [TONE_LOOP_FALSE] = {"variable-false", "#C4E1F5", "#005A8F"},
    [TONE_ADDED] = {"added", COLOUR_PURPLE, "#8E3A6A"},
    [TONE_ADDED_FALSE] = {"added-false", "#F0D3E3", "#8E3A6A"},
    [TONE_LOOP_EXTRA] = {"variable-extra", COLOUR_VERMILION, COLOUR_VERMILION_INK},
    [TONE_WIRE] = {"wire", COLOUR_ORANGE, "#8A5F00"},
    [TONE_WIRE_FALSE] = {"wire-false", "#FCEBC2", "#8A5F00"},
    [TONE_JUNCTION] = {"junction", "#7FCEB9", "#00634A"},
    [TONE_JUNCTION_ADDED] = {"junction-added", "#D5DF7A", "#565F00"},
    [TONE_CROSSOVER] = {"crossover", "#B5ACE8", "#4B3F99"},
    [TONE_JUNCTION_FALSE] = {"junction-false", COLOUR_VERMILION, COLOUR_VERMILION_INK},
    [TONE_BRIDGE] = {"bridge", "#8B909A", COLOUR_INK},
};

size_t scene_size(const Reduction *reduction) {
    size_t loops = reduction->layout.loops.count, gates = reduction->layout.gates.count;
    return loops > gates ? loops : gates;
}

bool scene_size_check(const Reduction *reduction, size_t limit, const char *format, Error *error) {
    if (scene_size(reduction) <= limit)
        return true;
    return error_set(error, STATUS_LIMIT,
                     "%s is limited to %zu clauses%s and as many variables, and the planar formula "
                     "has %zu and %zu; the SVG picture has no limit",
                     format, limit,
                     planar_has_gadgets(&reduction->planar) ? ", forks and crossovers" : "",
                     reduction->layout.gates.count, reduction->layout.loops.count);
}

Scene scene_new(const Reduction *reduction, const Cover *cover, bool is_overview) {
    Rect bounds = polygon_bounds(&reduction->polygon);
    Scene scene = {.reduction = reduction,
                   .cover = cover,
                   .is_overview = is_overview,
                   .index = part_index_new(reduction_parts(reduction), bounds),
                   .bounds = bounds};
    scene.added_letter = 'y';
    for (int variable = 1; variable <= reduction->source.variable_count; variable++) {
        const char *label = formula_label(&reduction->source, variable);
        if (label && label[0] == 'y' && char_is_digit(label[1]))
            scene.added_letter = '#';
    }
    scene_find_crossovers(&scene);
    if (cover || !is_overview)
        part_index_build(&scene.index);
    if (cover)
        scene.states = part_states_of_cover(reduction, &scene.index, cover);
    return scene;
}

void scene_free(Scene *scene) {
    memory_free(scene->states.assignment);
    memory_free(scene->states.has_link);
    memory_free(scene->states.wire_true);
    for (PartKind kind = 0; kind < PART_KINDS; kind++)
        memory_free(scene->states.excess[kind]);
    part_index_free(&scene->index);
    for (size_t i = 0; i < scene->crossovers.count; i++)
        polygon_free(&scene->crossovers.items[i].outline);
    array_free(&scene->crossovers);
    array_free(&scene->labels);
    array_free(&scene->rings);
}

int64_t scene_excess(const Scene *scene, Part part) {
    return scene->cover ? scene->states.excess[part.kind][part.index] : 0;
}

static bool is_added(const Scene *scene, int variable) {
    return variable > scene->reduction->planar.source_variables;
}

/* A clause that is split off starts with the negation of an added variable that stands for its
 * other two literals. */
Tone scene_clause_tone(const Scene *scene, size_t clause) {
    const PlanarFormula *planar = &scene->reduction->planar;
    Clause record = planar->formula.clauses.items[clause];
    if (scene->crossovers.count > 0 && clause >= array_last(&scene->crossovers).first_clause)
        return TONE_CROSSOVER;
    int negated = record.count > 0 ? -formula_clause(&planar->formula, clause)[0] : 0;
    bool is_split_off = is_added(scene, negated) &&
                        planar->definitions.items[negated - planar->source_variables - 1].inputs[1];
    return is_split_off ? TONE_JUNCTION_ADDED : TONE_JUNCTION;
}

static Tone wire_tone(const Scene *scene, size_t wire) {
    return !scene->cover || scene->states.wire_true[wire] ? TONE_WIRE : TONE_WIRE_FALSE;
}

Tone scene_tone(const Scene *scene, Part part) {
    if (part.kind == PART_LOOP) {
        int variable = (int)part.index + 1;
        if (scene_excess(scene, part) > 0)
            return TONE_LOOP_EXTRA;
        if (!scene->cover || scene->states.assignment[variable])
            return is_added(scene, variable) ? TONE_ADDED : TONE_LOOP;
        return is_added(scene, variable) ? TONE_ADDED_FALSE : TONE_LOOP_FALSE;
    }
    if (part.kind == PART_WIRE)
        return wire_tone(scene, part.index);
    if (part.kind == PART_BRIDGE)
        return TONE_BRIDGE;
    if (scene_excess(scene, part) != 0)
        return TONE_JUNCTION_FALSE;
    if (part.kind == PART_JUNCTION)
        return scene_clause_tone(scene, part.index);
    /* A fork looks like the wire that feeds it. */
    Gate relay = scene->index.parts.netlist->gates.items[part_gate(&scene->index, part)];
    return relay.role == GATE_FORK ? wire_tone(scene, relay.first) : TONE_CROSSOVER;
}

PRINTF_LIKE(2) static void append(LabelText *label, const char *format, ...) {
    size_t length = strlen(label->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(label->text + length, sizeof label->text - length, format, arguments);
    va_end(arguments);
}

LabelText scene_literal_name(const Scene *scene, int literal) {
    int variable = abs(literal);
    const Formula *source = &scene->reduction->source;
    LabelText name = {{0}};
    append(&name, "%s", literal < 0 ? "¬" : "");
    if (is_added(scene, variable))
        append(&name, "%c%d", scene->added_letter, variable);
    else if (formula_label(source, variable))
        append(&name, "%s", formula_label(source, variable));
    else
        append(&name, "x%d", formula_name(source, variable));
    return name;
}

/* A label has no room for a long name, which loses its end. */
static LabelText short_name(const Scene *scene, int literal) {
    enum { LONGEST = 16 };
    LabelText name = scene_literal_name(scene, literal);
    const char *end = name.text;
    for (int length = -(literal < 0); *end && length < LONGEST; length++)
        utf8_decode(&end);
    if (*end) {
        name.text[end - name.text] = '\0';
        append(&name, "…");
    }
    return name;
}

static LabelText clause_text(const Scene *scene, size_t clause, size_t per_line) {
    const Formula *formula = &scene->reduction->planar.formula;
    size_t count = formula->clauses.items[clause].count;
    LabelText label = {{0}};
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            append(&label, "%c∨ ", i % per_line == 0 ? '\n' : ' ');
        append(&label, count == 1 ? "(%s)" : "%s",
               short_name(scene, formula_clause(formula, clause)[i]).text);
    }
    if (count == 0)
        append(&label, "⊥");
    return label;
}

static bool clause_is_false(const Scene *scene, size_t index) {
    Clause clause = scene->reduction->planar.formula.clauses.items[index];
    for (size_t wire = clause.first; wire < clause.first + clause.count; wire++)
        if (scene->states.wire_true[wire])
            return false;
    return true;
}

LabelText scene_label_text(const Scene *scene, Part part, int64_t excess, size_t per_line) {
    LabelText label = {{0}};
    if (part.kind == PART_JUNCTION) {
        label = clause_text(scene, part.index, per_line);
        if (excess == 0 && !scene->labels_all_costs)
            return label;
        append(&label, "\n");
        if (excess != 0 && clause_is_false(scene, part.index))
            append(&label, "false:%c", per_line > 2 ? ' ' : '\n');
        append(&label, "%" PRId64 " squares", scene->reduction->kit.junction_cost + excess);
        return label;
    }
    if (part.kind == PART_LOOP) {
        int variable = (int)part.index + 1;
        label = short_name(scene, variable);
        if (scene->cover && excess == 0)
            append(&label, "%c= %d", per_line > 1 ? ' ' : '\n', scene->states.assignment[variable]);
    }
    if (excess > 0)
        append(&label, "%s+%" PRId64, *label.text ? ": " : "", excess);
    return label;
}
