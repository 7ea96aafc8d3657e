/* The steps of docs/reduction.md, in order. */
#include "reduce/planar.h"

#include <assert.h>
#include <string.h>

#include "reduce/planar/crossover.h"
#include "reduce/planar/edit.h"
#include "reduce/planar/rewrite.h"
#include "reduce/planar/subgraph.h"

enum {
    SEED = 1,
    SMALLEST_SAMPLE = 64, /* routes from which the cost of the others is estimated */
    /* Until routing has done this much work, the exact count is cheap enough to wait for. */
    WORK_BEFORE_ESTIMATE = 30000000,
};

bool crossover_from_name(const char *name, CrossoverKind *kind, Error *error) {
    *kind = name && strcmp(name, "gadget") == 0 ? CROSSOVER_GADGET : CROSSOVER_CLAUSES;
    if (!name || *kind == CROSSOVER_GADGET || strcmp(name, "clauses") == 0)
        return true;
    return error_in_option(error, "crossover", "takes clauses (the default) or gadget, not '%s'",
                           name);
}

static bool check_planar_3cnf(const Formula *source, const char *file, Error *error) {
    for (size_t c = 0; c < source->clauses.count; c++)
        if (source->clauses.items[c].count > 3)
            return error_at(error, file, source->clauses.items[c].line,
                            "clause %zu has %zu literals, but a 3-CNF allows at most 3", c + 1,
                            source->clauses.items[c].count);
    SCOPED(lists_free) Embedding embedding = {0};
    bool planar = embed_formula(source, &embedding, error);
    if (!planar && file)
        error_name_file(error, file);
    return planar;
}

static PlanarFormula copy_unchanged(const Formula *source) {
    PlanarFormula planar = {.formula = formula_copy(source),
                            .source_variables = source->variable_count,
                            .netlist = netlist_of_formula(source)};
    array_free(&planar.formula.names);
    planar.formula.declared_variables = 0;
    return planar;
}

static const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

static void note_additions(const Formula *source, const PlanarFormula *planar,
                           const Monitor *monitor) {
    bool has_gadgets = planar_has_gadgets(planar);
    if (planar->split_clauses == 0 && planar->crossovers == 0) {
        monitor_note(monitor, NOTE_INFO,
                     "made the formula a planar 3-CNF by leaving out repeated literals and clauses "
                     "that are always true (clauses: %zu to %zu)",
                     source->clauses.count, planar->formula.clauses.count);
        return;
    }
    monitor_note(monitor, NOTE_INFO,
                 "made the formula %s: split %zu long clause%s and added %zu crossover%s%s "
                 "(variables: %d to %d; clauses: %zu to %zu)",
                 has_gadgets ? "planar" : "a planar 3-CNF", planar->split_clauses,
                 plural(planar->split_clauses), planar->crossovers, has_gadgets ? " gadget" : "",
                 plural(planar->crossovers), source->variable_count, planar->formula.variable_count,
                 source->clauses.count, planar->formula.clauses.count);
}

static size_t clauses_after_splitting(const Formula *formula) {
    size_t count = 0;
    for (size_t c = 0; c < formula->clauses.count; c++)
        count += formula->clauses.items[c].count > 3 ? formula->clauses.items[c].count - 2 : 1;
    return count;
}

/* By Euler's formula, a bipartite graph has genus at least (edges - 2 * nodes) / 4. A drawing needs
 * that many crossings, since a handle could replace each of them. */
static size_t fewest_crossings(const Nets *nets) {
    size_t edges = nets->occurrences.count;
    return edges > 2 * nets->count ? (edges - 2 * nets->count) / 4 : 0;
}

static bool check_size(size_t clauses, bool is_estimate, PlanarOptions options, Error *error) {
    if (!options.clause_limit || clauses <= options.clause_limit)
        return true;
    const char *unit = options.crossover == CROSSOVER_GADGET ? "clauses and crossovers" : "clauses";
    error_write(error, STATUS_LIMIT, options.file, 0,
                "the planar formula %s %zu %s%s, over the limit of %zu",
                is_estimate ? "would have an estimated" : "has", clauses, unit,
                is_estimate ? " or more" : "", options.clause_limit);
    return error_advise(error, "raise it with --max-clauses");
}

static bool check_estimate(size_t clauses, size_t crossings, PlanarOptions options, Error *error) {
    size_t each = options.crossover == CROSSOVER_GADGET ? 1 : crossovers[0].clause_count;
    return check_size(clauses + crossings * each, true, options, error);
}

/* Extrapolates the crossings of the routes so far to all routes, and halves that to allow for
 * annealing. The estimate is low, because later routes cross more as the drawing fills. */
static size_t expected_crossings(const Drawing *drawing, size_t routed, size_t route_count) {
    if (routed < SMALLEST_SAMPLE || drawing->work < WORK_BEFORE_ESTIMATE)
        return 0;
    return drawing->crossings * route_count / routed / 2;
}

static bool route_left_out(Editor *editor, const IndexList *left_out, PlanarOptions options,
                           Error *error) {
    Drawing *drawing = editor->drawing;
    size_t clauses = clauses_after_splitting(&drawing->nets->formula);
    for (size_t i = 0; i < left_out->count; i++) {
        monitor_note(options.monitor, NOTE_PROGRESS, "routing occurrence %zu of %zu", i + 1,
                     left_out->count);
        edit_insert(editor, left_out->items[i], SIZE_MAX);
        drawing_keep(drawing);
        size_t crossings = expected_crossings(drawing, i + 1, left_out->count);
        if (!monitor_allows(options.monitor, error) ||
            !check_estimate(clauses, crossings, options, error))
            return false;
    }
    return true;
}

/* A result that it returns may still be over the limit. */
static bool planarise(const Formula *source, PlanarOptions options, PlanarFormula *planar,
                      Error *error) {
    SCOPED(nets_free) Nets nets = nets_from_formula(source);
    nets.is_signed = options.crossover == CROSSOVER_GADGET;
    if (!check_estimate(clauses_after_splitting(&nets.formula), fewest_crossings(&nets), options,
                        error))
        return false;
    Random random = {SEED};
    SCRATCH IndexList left_out = {0};
    Embedding embedding = subgraph_embed(&nets, &random, options.monitor, &left_out);
    SCOPED(drawing_free) Drawing drawing = drawing_from_embedding(&nets, &embedding);
    lists_free(&embedding);

    SCOPED(edit_free) Editor editor = {.drawing = &drawing, .random = &random};
    if (!route_left_out(&editor, &left_out, options, error))
        return false;
    size_t first_crossings = drawing.crossings;
    improve_drawing(&editor, options.monitor);
    monitor_note(options.monitor, NOTE_DETAIL,
                 "routed %zu of %zu occurrences with %zu crossings, of which annealing left %zu",
                 left_out.count, nets.occurrences.count, first_crossings, drawing.crossings);
    if (!monitor_allows(options.monitor, error))
        return false;
    /* With its contacts drawn in, a short clause is one piece, and is not split. */
    for (uint32_t occurrence = 0; occurrence < nets.occurrences.count; occurrence++) {
        edit_slide(&editor, occurrence, CLAUSE_END);
        drawing_keep(&drawing);
    }
    *planar = rewrite_drawing(&drawing);
    assert(planar_has_gadgets(planar) || check_planar_3cnf(&planar->formula, NULL, error));
    size_t tautologies = source->clauses.count - nets.formula.clauses.count;
    if (tautologies)
        monitor_note(options.monitor, NOTE_INFO, "left out %zu always true clause%s", tautologies,
                     plural(tautologies));
    note_additions(source, planar, options.monitor);
    return true;
}

bool planar_from_formula(const Formula *source, PlanarOptions options, PlanarFormula *planar,
                         Error *error) {
    *planar = (PlanarFormula){0};
    if (check_planar_3cnf(source, options.file, options.strict ? error : &(Error){0}))
        *planar = copy_unchanged(source);
    else if (options.strict || !planarise(source, options, planar, error))
        return false;

    size_t gadgets = planar_has_gadgets(planar) ? planar->crossovers : 0;
    if (check_size(planar->formula.clauses.count + gadgets, false, options, error))
        return true;
    planar_free(planar);
    return false;
}

void planar_extend(const PlanarFormula *planar, bool *assignment) {
    bool *added = assignment + planar->source_variables + 1;
    for (size_t i = 0; i < planar->definitions.count; i++) {
        Definition definition = planar->definitions.items[i];
        unsigned row = 0;
        for (int input = 0; input < 3; input++)
            if (definition.inputs[input] && assignment[definition.inputs[input]])
                row |= 1U << input;
        added[i] = definition.table >> row & 1;
    }
}

void planar_free(PlanarFormula *planar) {
    formula_free(&planar->formula);
    array_free(&planar->definitions);
    netlist_free(&planar->netlist);
    *planar = (PlanarFormula){0};
}
