#include "reduce/reduction.h"

bool reduction_build(const Formula *source, ReductionOptions options, Reduction *reduction,
                     Error *error) {
    const Monitor *monitor = options.planar.monitor;
    *reduction = (Reduction){.source = formula_copy(source)};
    if (!kit_load(options.kit, &reduction->kit, error) ||
        !planar_from_formula(source, options.planar, &reduction->planar, error) ||
        !layout_formula(&reduction->planar.formula, &reduction->kit, monitor, &reduction->layout,
                        error) ||
        !monitor_allows(monitor, error)) {
        reduction_free(reduction);
        return false;
    }
    monitor_note(monitor, NOTE_PROGRESS, "assembling the polygon");
    reduction->polygon = parts_assemble(reduction_parts(reduction));
    reduction->counts = reduction_counts(reduction_parts(reduction));
    return true;
}

void reduction_free(Reduction *reduction) {
    formula_free(&reduction->source);
    planar_free(&reduction->planar);
    kit_free(&reduction->kit);
    layout_free(&reduction->layout);
    polygon_free(&reduction->polygon);
}
