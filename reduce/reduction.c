#include "reduce/reduction.h"

#include <limits.h>

#include "reduce/corridor.h"
#include "reduce/layout/arrange.h"
#include "sat/dimacs.h"

/* A centre line of length L with b bends takes (L - b) / 2 free squares, rounded down, and the two
 * stubs of each bend. */
static int64_t squares_of_path(const Layout *layout, Path path, bool is_closed) {
    Coord bends = path_bends(path, is_closed);
    return (path_length(layout, path, is_closed) - bends) / 2 + 2 * bends;
}

Counts reduction_counts(Parts parts) {
    const Layout *layout = parts.layout;
    Counts counts = {0};
    for (size_t i = 0; i < layout->loops.count; i++)
        counts.V += squares_of_path(layout, layout->loops.items[i].path, true);
    for (size_t i = 0; i < layout->wires.count; i++) {
        counts.W += squares_of_path(layout, layout->wires.items[i].path, false);
        if (wire_has_tap(parts.netlist, i))
            counts.V++; /* the stub of the tap */
        else
            counts.W++; /* with a link at both ends, it has two more free squares */
    }
    for (size_t i = 0; i < layout->gates.count; i++) {
        Gate gate = parts.netlist->gates.items[i];
        if (gate.role == GATE_JUNCTION) {
            counts.j++;
            counts.W += JUNCTION_PORTS - gate.count; /* its caps */
        } else {
            counts.W += parts_gate_cost(parts, i);
        }
    }
    counts.W += (int64_t)cover_square_count(&(Cover){.packs = layout->bridges});
    counts.target = counts.V + counts.W + counts.j * parts.kit->junction_cost;
    return counts;
}

bool reduction_build(const Formula *source, ReductionOptions options, Reduction *reduction,
                     Error *error) {
    const Monitor *monitor = options.planar.monitor;
    *reduction = (Reduction){.source = formula_copy(source)};
    bool uses_gadget = options.planar.crossover == CROSSOVER_GADGET;
    if (!kit_load(options.kit, &reduction->kit, error) ||
        (uses_gadget && !kit_prepare_crossing(&reduction->kit, error)) ||
        !planar_from_formula(source, options.planar, &reduction->planar, error) ||
        !layout_netlist(&reduction->planar.netlist, &reduction->kit, monitor, &reduction->layout,
                        error) ||
        !monitor_allows(monitor, error)) {
        reduction_free(reduction);
        return false;
    }
    monitor_note(monitor, NOTE_PROGRESS, "assembling the polygon");
    RectList rects = parts_all_rects(reduction_parts(reduction));
    reduction->polygon = polygon_from_freed_rects(&rects);
    reduction->counts = reduction_counts(reduction_parts(reduction));
    return true;
}

bool reduction_write_planar(const Reduction *reduction, FILE *stream, Error *error) {
    const Formula *source = &reduction->source;
    int declared = formula_declared_variables(source);
    Formula named = reduction->planar.formula;
    int added = named.variable_count - source->variable_count;
    if (added > INT_MAX - declared)
        return error_set(error, STATUS_LIMIT, "no numbers are left for %d added variables", added);
    named.declared_variables = declared + added;
    SCRATCH IntList names = {0};
    for (int variable = 1; variable <= source->variable_count; variable++)
        array_push(&names, formula_name(source, variable));
    for (int i = 1; i <= added; i++)
        array_push(&names, declared + i);
    named.names = names;
    fprintf(stream, "c A planar 3-CNF (cnf2poly %s)\n", CNF2POLY_VERSION);
    fprintf(stream, "c Variables up to %d are those of the source; %d were added.\n", declared,
            added);
    dimacs_write(&named, stream);
    return true;
}

void reduction_free(Reduction *reduction) {
    formula_free(&reduction->source);
    planar_free(&reduction->planar);
    kit_free(&reduction->kit);
    layout_free(&reduction->layout);
    polygon_free(&reduction->polygon);
}
