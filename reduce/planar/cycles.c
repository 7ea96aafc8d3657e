/* Short cycles, by a bounded breadth-first search from each clause. */
#include "reduce/planar/subgraph.h"

/* Efforts count the edges that searches look at. */
enum { FIRST_EFFORT = 32, EFFORT_GROWTH = 4, EFFORT_PER_OCCURRENCE = 100, BASE_EFFORT = 4000000 };

/* A net with more occurrences is a short cut between any two places, so no cycle may use it. */
enum { LARGEST_LOCAL_DEGREE = 48 };

typedef struct {
    uint32_t branch; /* the occurrence by which the search left its root; NO_INDEX if unreached */
    uint32_t depth;
} Reached;

typedef struct {
    const Nets *nets;
    uint32_t *lengths;
    Reached *reached;
    IndexList queue;
} CycleSearch;

static bool is_local(const Nets *nets, uint32_t net) {
    return net_degree(nets, net) <= LARGEST_LOCAL_DEGREE;
}

static bool has_unmeasured_occurrence(const CycleSearch *search, uint32_t net) {
    const Nets *nets = search->nets;
    for (size_t i = 0; i < net_degree(nets, net) && is_local(nets, net); i++) {
        uint32_t occurrence = net_occurrences(nets, net)[i];
        if (search->lengths[occurrence] == NO_INDEX &&
            is_local(nets, occurrence_net(nets, occurrence, VARIABLE_END)))
            return true;
    }
    return false;
}

/* Two branches of a breadth-first search that meet close a cycle through its root. */
static void close_cycle(CycleSearch *search, Reached one, Reached other) {
    uint32_t length = one.depth + other.depth + 1;
    if (length < search->lengths[one.branch])
        search->lengths[one.branch] = length;
    if (length < search->lengths[other.branch])
        search->lengths[other.branch] = length;
}

static void search_from(CycleSearch *search, uint32_t root, size_t effort) {
    const Nets *nets = search->nets;
    search->queue.count = 0;
    array_push(&search->queue, root);
    for (size_t head = 0; head < search->queue.count && effort; head++) {
        uint32_t net = search->queue.items[head];
        for (size_t i = 0; i < net_degree(nets, net) && effort; i++, effort--) {
            uint32_t occurrence = net_occurrences(nets, net)[i];
            uint32_t other = edge_other_end(nets->occurrences.items[occurrence], net);
            Reached here = net == root ? (Reached){occurrence, 0} : search->reached[net];
            Reached there = search->reached[other];
            if (other == root || there.branch == here.branch || !is_local(nets, other))
                continue;
            if (there.branch != NO_INDEX) {
                close_cycle(search, here, there);
                continue;
            }
            search->reached[other] = (Reached){here.branch, here.depth + 1};
            array_push(&search->queue, other);
        }
    }
    for (size_t i = 0; i < search->queue.count; i++)
        search->reached[search->queue.items[i]].branch = NO_INDEX;
}

uint32_t *cycles_measure(const Nets *nets) {
    size_t edge_count = nets->occurrences.count;
    SCRATCH Reached *reached = memory_alloc(nets->count, sizeof *reached);
    CycleSearch search = {nets, indices_unset(edge_count), reached, {0}};
    for (size_t net = 0; net < nets->count; net++)
        reached[net].branch = NO_INDEX;

    /* The fewer clauses remain unmeasured, the further each of them can look. */
    SCRATCH IndexList roots = {0};
    for (size_t effort = FIRST_EFFORT; effort <= FIRST_EFFORT * edge_count;
         effort *= EFFORT_GROWTH) {
        roots.count = 0;
        for (uint32_t net = (uint32_t)nets->formula.variable_count; net < nets->count; net++)
            if (has_unmeasured_occurrence(&search, net))
                array_push(&roots, net);
        if (roots.count * effort > BASE_EFFORT + EFFORT_PER_OCCURRENCE * edge_count)
            break;
        for (size_t i = 0; i < roots.count; i++)
            search_from(&search, roots.items[i], effort);
    }
    array_free(&search.queue);
    return search.lengths;
}
