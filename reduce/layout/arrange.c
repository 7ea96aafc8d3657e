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

typedef struct {
    const Netlist *whole;
    GraphEdgeList edges;
    Lists incidences;
    uint32_t
        *renamed; /* by node: its loop or gate in its component, or NO_INDEX until it is reached */
} Splitter;

static void reach_node(Splitter *splitter, uint32_t node, Component *component, IndexList *queue) {
    bool is_loop = node < splitter->whole->loop_count;
    IndexList *list = is_loop ? &component->loops : &component->gates;
    splitter->renamed[node] = (uint32_t)list->count;
    array_push(list, is_loop ? node : node - splitter->whole->loop_count);
    array_push(queue, node);
    component->rank = coord_min(component->rank, node);
}

static Netlist renamed_netlist(const Splitter *splitter, const Component *component) {
    const Netlist *whole = splitter->whole;
    Netlist part = {.loop_count = (uint32_t)component->loops.count};
    for (uint32_t index = 0; index < component->gates.count; index++) {
        Gate gate = whole->gates.items[component->gates.items[index]];
        array_push(&part.gates, (Gate){gate.role, (uint32_t)part.wires.count, gate.count});
        for (uint32_t wire = gate.first; wire < gate.first + gate.count; wire++) {
            Signal signal = whole->wires.items[wire];
            int variable = (int)splitter->renamed[wire_loop(whole, wire)] + 1;
            array_push(&part.wires,
                       (Signal){signal.literal < 0 ? -variable : variable, index, signal.feeder});
        }
    }
    for (size_t wire = 0; wire < part.wires.count; wire++) {
        uint32_t *feeder = &part.wires.items[wire].feeder;
        if (*feeder == NO_INDEX)
            continue;
        uint32_t gate = whole->wires.items[*feeder].gate;
        uint32_t input = *feeder - whole->gates.items[gate].first;
        *feeder = part.gates.items[splitter->renamed[whole->loop_count + gate]].first + input;
    }
    return part;
}

static Component component_of_node(Splitter *splitter, uint32_t start) {
    Component component = {.rank = start};
    SCRATCH IndexList queue = {0};
    reach_node(splitter, start, &component, &queue);
    for (size_t next = 0; next < queue.count; next++) {
        uint32_t node = queue.items[next];
        IndexSpan incident = lists_at(&splitter->incidences, node);
        for (uint32_t at = 0; at < incident.count; at++) {
            uint32_t other = edge_other_end(splitter->edges.items[incident.items[at]], node);
            if (splitter->renamed[other] == NO_INDEX)
                reach_node(splitter, other, &component, &queue);
        }
    }
    component.netlist = renamed_netlist(splitter, &component);
    return component;
}

/* Each search starts at a gate, unless its component has none. */
static ComponentList components_of_netlist(const Netlist *netlist) {
    uint32_t nodes = netlist_node_count(netlist);
    SCRATCH GraphEdgeList edges = netlist_edges(netlist);
    SCOPED(lists_free) Lists incidences = graph_incidences(nodes, &edges);
    SCRATCH uint32_t *renamed = indices_unset(nodes);
    Splitter splitter = {netlist, edges, incidences, renamed};
    ComponentList components = {0};
    for (uint32_t at = 0; at < nodes; at++) {
        uint32_t node = (netlist->loop_count + at) % nodes;
        if (renamed[node] == NO_INDEX)
            array_push(&components, component_of_node(&splitter, node));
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
