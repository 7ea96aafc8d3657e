/* The layout of a whole netlist, from those of its connected components. */
#include "reduce/layout/arrange.h"

#include "reduce/bridges.h"

/* Its loops and gates are numbered breadth first, so that parts which are near in the drawing are
 * near in memory. */
typedef struct {
    int64_t rank; /* its least node */
    Netlist netlist;
    IndexList loops, gates; /* for each of its own, the index in the whole netlist */
    Layout layout;
} Component;

typedef ARRAY(Component) ComponentList;

/* `renamed` has, for each node of the component, its loop or gate there. */
static Netlist renamed_netlist(const Netlist *whole, const Component *component,
                               const uint32_t *renamed) {
    Netlist part = {.loop_count = (uint32_t)component->loops.count};
    for (uint32_t index = 0, wires = 0; index < component->gates.count; index++) {
        Gate gate = whole->gates.items[component->gates.items[index]];
        array_push(&part.gates, (Gate){gate.role, wires, gate.count});
        wires += gate.count;
    }
    for (uint32_t index = 0; index < component->gates.count; index++) {
        Gate gate = whole->gates.items[component->gates.items[index]];
        for (uint32_t wire = gate.first; wire < gate.first + gate.count; wire++) {
            Signal signal = whole->wires.items[wire];
            int variable = (int)renamed[wire_loop(whole, wire)] + 1;
            uint32_t source = wire_source(whole, wire), feeder = NO_INDEX;
            if (source != NO_INDEX)
                feeder = part.gates.items[renamed[whole->loop_count + source]].first +
                         (signal.feeder - whole->gates.items[source].first);
            array_push(&part.wires,
                       (Signal){signal.literal < 0 ? -variable : variable, index, feeder});
        }
    }
    return part;
}

static Component component_of_nodes(const Netlist *whole, const IndexList *nodes,
                                    uint32_t *renamed) {
    Component component = {.rank = INT64_MAX};
    for (const uint32_t *node = nodes->items; node < nodes->items + nodes->count; node++) {
        bool is_loop = *node < whole->loop_count;
        IndexList *list = is_loop ? &component.loops : &component.gates;
        renamed[*node] = (uint32_t)list->count;
        array_push(list, is_loop ? *node : *node - whole->loop_count);
        component.rank = coord_min(component.rank, *node);
    }
    component.netlist = renamed_netlist(whole, &component, renamed);
    return component;
}

/* Each search starts at a gate, unless its component has none. */
static ComponentList components_of_netlist(const Netlist *netlist) {
    uint32_t count = netlist_node_count(netlist);
    SCRATCH GraphEdgeList edges = netlist_edges(netlist);
    SCOPED(lists_free) Lists incidences = graph_incidences(count, &edges);
    SCRATCH uint32_t *depths = memory_alloc(count, sizeof *depths);
    SCRATCH uint32_t *renamed = memory_alloc(count, sizeof *renamed);
    ComponentList components = {0};
    for (uint32_t at = 0; at < count; at++) {
        uint32_t start = (netlist->loop_count + at) % count;
        SCRATCH IndexList nodes = graph_search(&edges, &incidences, start, SIZE_MAX, depths);
        if (nodes.count > 0)
            array_push(&components, component_of_nodes(netlist, &nodes, renamed));
    }
    sort_by_key(components.items, components.count, sizeof(Component), offsetof(Component, rank));
    return components;
}

static void components_free(ComponentList *components) {
    for (size_t i = 0; i < components->count; i++) {
        netlist_free(&components->items[i].netlist);
        array_free(&components->items[i].loops);
        array_free(&components->items[i].gates);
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

static void place_component(const Netlist *netlist, const Component *component, Point shift,
                            Layout *layout) {
    const Layout *piece = &component->layout;
    for (size_t i = 0; i < piece->loops.count; i++) {
        Loop loop = piece->loops.items[i];
        loop.path = copy_path(piece, loop.path, shift, layout);
        loop.true_colour ^= (int)((shift.x + shift.y) & 1);
        layout->loops.items[component->loops.items[i]] = loop;
    }
    const Wire *wire = piece->wires.items;
    for (size_t i = 0; i < piece->gates.count; i++) {
        Placement placed = piece->gates.items[i];
        placed.pose.shift = point_moved(placed.pose.shift, shift, 1);
        layout->gates.items[component->gates.items[i]] = placed;
        Gate gate = netlist->gates.items[component->gates.items[i]];
        for (size_t at = gate.first; at < gate.first + gate.count; at++, wire++)
            layout->wires.items[at] =
                (Wire){copy_path(piece, wire->path, shift, layout), wire->port, wire->source_port};
    }
}

static void join_components(const Netlist *netlist, const Kit *kit, const ComponentList *components,
                            Layout *layout) {
    SCRATCH Extremes *extremes = memory_alloc(components->count, sizeof *extremes);
    SCRATCH Point *shifts = memory_alloc(components->count, sizeof *shifts);
    for (size_t i = 0; i < components->count; i++) {
        const Component *component = &components->items[i];
        SCRATCH RectList rects =
            parts_all_rects((Parts){&component->netlist, kit, &component->layout});
        extremes[i] = extremes_of_rects(&rects);
    }
    bridges_join(extremes, components->count, shifts, &layout->bridges);
    layout->loops.count = netlist->loop_count;
    layout->wires.count = netlist->wires.count;
    layout->gates.count = netlist->gates.count;
    array_reserve(&layout->loops, layout->loops.count);
    array_reserve(&layout->wires, layout->wires.count);
    array_reserve(&layout->gates, layout->gates.count);
    for (size_t i = 0; i < components->count; i++)
        place_component(netlist, &components->items[i], shifts[i], layout);
}

/* Forks and crossovers lie in rigid rows, where more passes add bends and save few blocks. So each
 * counts as several junctions, which lowers the effort. */
static size_t weighted_size(const Netlist *netlist) {
    enum { ROW_GATE_WEIGHT = 6 };
    size_t size = 0;
    for (size_t i = 0; i < netlist->gates.count; i++)
        size += netlist->gates.items[i].role == GATE_JUNCTION ? 1 : ROW_GATE_WEIGHT;
    return size;
}

bool layout_netlist(const Netlist *netlist, const Kit *kit, const Monitor *monitor, Layout *layout,
                    Error *error) {
    *layout = (Layout){0};
    SCOPED(components_free) ComponentList components = components_of_netlist(netlist);
    SCOPED(kit_shapes_free) KitShapes shapes = kit_shapes_of(kit);
    size_t size = weighted_size(netlist);
    for (size_t i = 0; i < components.count; i++) {
        Component *component = &components.items[i];
        if (!monitor_allows(monitor, error) ||
            !layout_connected(&component->netlist, size, &shapes, monitor, &component->layout,
                              error))
            return false;
    }
    join_components(netlist, kit, &components, layout);
    return true;
}
