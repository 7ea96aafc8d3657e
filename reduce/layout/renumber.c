#include "reduce/layout/renumber.h"

#include <stdlib.h>

#include "reduce/encode.h"

static void add_clause(Renumbering *renumbering, const Formula *source, uint32_t clause,
                       int *renamed) {
    int literals[JUNCTION_PORTS];
    size_t count = source->clauses.items[clause].count;
    for (size_t at = 0; at < count; at++) {
        int literal = formula_clause(source, clause)[at], variable = abs(literal);
        if (renamed[variable] == 0) {
            array_push(&renumbering->loops, (uint32_t)variable - 1);
            renamed[variable] = (int)renumbering->loops.count;
        }
        literals[at] = literal < 0 ? -renamed[variable] : renamed[variable];
    }
    formula_add_clause(&renumbering->formula, literals, count, 0);
    array_push(&renumbering->junctions, clause);
}

Renumbering renumber_formula(const Formula *source) {
    Renumbering renumbering = {0};
    Taps taps = taps_of_loops((Parts){.formula = source});
    int *renamed = memory_alloc((size_t)source->variable_count + 1, sizeof *renamed);
    bool *is_added = memory_alloc(source->clauses.count, sizeof *is_added);
    uint32_t *clause_of = memory_alloc(source->literals.count, sizeof *clause_of);
    for (uint32_t clause = 0; clause < source->clauses.count; clause++)
        for (size_t at = 0; at < source->clauses.items[clause].count; at++)
            clause_of[source->clauses.items[clause].first + at] = clause;
    add_clause(&renumbering, source, 0, renamed);
    is_added[0] = true;
    for (size_t next = 0; next < renumbering.loops.count; next++) {
        const uint32_t *first = taps.first.items + renumbering.loops.items[next];
        for (uint32_t at = first[0]; at < first[1]; at++) {
            uint32_t clause = clause_of[taps.wires.items[at]];
            if (!is_added[clause])
                add_clause(&renumbering, source, clause, renamed);
            is_added[clause] = true;
        }
    }
    memory_free(clause_of);
    memory_free(is_added);
    memory_free(renamed);
    taps_free(&taps);
    return renumbering;
}

static Path copy_path(const Layout *from, Path path, Layout *to) {
    for (size_t at = path.first; at < path.first + path.count; at++)
        array_push(&to->points, from->points.items[at]);
    return (Path){to->points.count - path.count, path.count};
}

Layout renumber_back(const Renumbering *renumbering, const Formula *source, const Layout *layout) {
    Layout result = {.loops.count = layout->loops.count,
                     .wires.count = layout->wires.count,
                     .junctions.count = layout->junctions.count};
    array_reserve(&result.loops, result.loops.count);
    array_reserve(&result.wires, result.wires.count);
    array_reserve(&result.junctions, result.junctions.count);
    for (size_t at = 0; at < layout->loops.count; at++) {
        Loop loop = layout->loops.items[at];
        result.loops.items[renumbering->loops.items[at]] =
            (Loop){copy_path(layout, loop.path, &result), loop.true_colour};
    }
    const Wire *wire = layout->wires.items;
    for (size_t at = 0; at < layout->junctions.count; at++) {
        Clause clause = source->clauses.items[renumbering->junctions.items[at]];
        result.junctions.items[renumbering->junctions.items[at]] = layout->junctions.items[at];
        for (size_t index = clause.first; index < clause.first + clause.count; index++, wire++)
            result.wires.items[index] = (Wire){copy_path(layout, wire->path, &result), wire->port};
    }
    return result;
}

void renumbering_free(Renumbering *renumbering) {
    formula_free(&renumbering->formula);
    array_free(&renumbering->loops);
    array_free(&renumbering->junctions);
}
