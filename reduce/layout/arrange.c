/* The layout of a whole formula, from those of its connected components. */
#include "reduce/layout/arrange.h"

#include <stdlib.h>

#include "base/sort.h"
#include "reduce/bridges.h"
#include "reduce/planar/embed.h"

/* Its variables and clauses are numbered breadth first, so that parts which are near in the drawing
 * are near in memory. */
typedef struct {
    int64_t rank; /* its least variable; an empty clause comes after all variables */
    Formula formula;
    IndexList loops, junctions; /* for each of its own, the index in the whole formula */
    Layout layout;
} Component;

typedef ARRAY(Component) ComponentList;

typedef struct {
    const Formula *formula;
    GraphEdgeList edges;
    Lists incidences;
    int *renamed;   /* by variable: its number in its component, or 0 if it has none yet */
    bool *is_added; /* by clause */
} Splitter;

static void add_variable(Splitter *splitter, int variable, Component *component) {
    array_push(&component->loops, (uint32_t)variable - 1);
    splitter->renamed[variable] = ++component->formula.variable_count;
    component->rank = coord_min(component->rank, variable);
}

static void add_clause(Splitter *splitter, uint32_t clause, Component *component) {
    int literals[JUNCTION_PORTS], *renamed = splitter->renamed;
    size_t count = splitter->formula->clauses.items[clause].count;
    for (size_t at = 0; at < count; at++) {
        int literal = formula_clause(splitter->formula, clause)[at], variable = abs(literal);
        if (renamed[variable] == 0)
            add_variable(splitter, variable, component);
        literals[at] = literal < 0 ? -renamed[variable] : renamed[variable];
    }
    formula_add_clause(&component->formula, literals, count, 0);
    array_push(&component->junctions, clause);
    splitter->is_added[clause] = true;
}

static Component component_of_clause(Splitter *splitter, uint32_t first_clause) {
    Component component = {.rank = INT64_MAX};
    add_clause(splitter, first_clause, &component);
    for (size_t next = 0; next < component.loops.count; next++) {
        IndexSpan incident = lists_at(&splitter->incidences, component.loops.items[next]);
        for (uint32_t at = 0; at < incident.count; at++) {
            uint32_t node = splitter->edges.items[incident.items[at]].ends[1];
            uint32_t clause = node - (uint32_t)splitter->formula->variable_count;
            if (!splitter->is_added[clause])
                add_clause(splitter, clause, &component);
        }
    }
    return component;
}

static ComponentList components_of_formula(const Formula *formula) {
    size_t variables = (size_t)formula->variable_count, clauses = formula->clauses.count;
    SCRATCH GraphEdgeList edges = graph_of_formula(formula);
    SCOPED(lists_free) Lists incidences = graph_incidences(variables + clauses, &edges);
    SCRATCH int *renamed = memory_alloc(variables + 1, sizeof *renamed);
    SCRATCH bool *is_added = memory_alloc(clauses, sizeof *is_added);
    Splitter splitter = {formula, edges, incidences, renamed, is_added};
    ComponentList components = {0};
    for (uint32_t clause = 0; clause < clauses; clause++)
        if (!is_added[clause])
            array_push(&components, component_of_clause(&splitter, clause));
    for (int variable = 1; variable <= formula->variable_count; variable++) {
        if (renamed[variable] == 0) {
            array_push(&components, (Component){.rank = variable});
            add_variable(&splitter, variable, &array_last(&components));
        }
    }
    sort_by_key(components.items, components.count, sizeof(Component), offsetof(Component, rank));
    return components;
}

static void components_free(ComponentList *components) {
    for (size_t i = 0; i < components->count; i++) {
        formula_free(&components->items[i].formula);
        array_free(&components->items[i].loops);
        array_free(&components->items[i].junctions);
        layout_free(&components->items[i].layout);
    }
    array_free(components);
}

static Path copy_path(const Layout *from, Path path, Point shift, Layout *to) {
    Path copy = {to->points.count, path.count};
    for (size_t i = 0; i < path.count; i++)
        array_push(&to->points, point_moved(from->points.items[path.first + i], shift, 1));
    return copy;
}

static void place_component(const Formula *formula, const Component *component, Point shift,
                            Layout *layout) {
    const Layout *piece = &component->layout;
    for (size_t i = 0; i < piece->loops.count; i++) {
        Loop loop = piece->loops.items[i];
        loop.path = copy_path(piece, loop.path, shift, layout);
        loop.true_colour ^= (int)((shift.x + shift.y) & 1);
        layout->loops.items[component->loops.items[i]] = loop;
    }
    const Wire *wire = piece->wires.items;
    for (size_t i = 0; i < piece->junctions.count; i++) {
        Junction junction = piece->junctions.items[i];
        junction.pose.shift = point_moved(junction.pose.shift, shift, 1);
        layout->junctions.items[component->junctions.items[i]] = junction;
        Clause clause = formula->clauses.items[component->junctions.items[i]];
        for (size_t at = clause.first; at < clause.first + clause.count; at++, wire++)
            layout->wires.items[at] =
                (Wire){copy_path(piece, wire->path, shift, layout), wire->port};
    }
}

static void join_components(const Formula *formula, const Kit *kit, const ComponentList *components,
                            Layout *layout) {
    SCRATCH Extremes *extremes = memory_alloc(components->count, sizeof *extremes);
    SCRATCH Point *shifts = memory_alloc(components->count, sizeof *shifts);
    for (size_t i = 0; i < components->count; i++) {
        const Component *component = &components->items[i];
        SCRATCH RectList rects =
            parts_all_rects((Parts){&component->formula, kit, &component->layout});
        extremes[i] = extremes_of_rects(&rects);
    }
    bridges_join(extremes, components->count, shifts, &layout->bridges);
    layout->loops.count = (size_t)formula->variable_count;
    layout->wires.count = formula->literals.count;
    layout->junctions.count = formula->clauses.count;
    array_reserve(&layout->loops, layout->loops.count);
    array_reserve(&layout->wires, layout->wires.count);
    array_reserve(&layout->junctions, layout->junctions.count);
    for (size_t i = 0; i < components->count; i++)
        place_component(formula, &components->items[i], shifts[i], layout);
}

bool layout_formula(const Formula *formula, const Kit *kit, const Monitor *monitor, Layout *layout,
                    Error *error) {
    *layout = (Layout){0};
    SCOPED(components_free) ComponentList components = components_of_formula(formula);
    SCOPED(kit_shapes_free) KitShapes shapes = kit_shapes_of(kit);
    for (size_t i = 0; i < components.count; i++) {
        Component *component = &components.items[i];
        if (!monitor_allows(monitor, error) ||
            !layout_connected(&component->formula, formula->clauses.count, &shapes, monitor,
                              &component->layout, error))
            return false;
    }
    join_components(formula, kit, &components, layout);
    return true;
}
