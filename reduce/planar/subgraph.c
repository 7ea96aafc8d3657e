#include "reduce/planar/subgraph.h"

#include <assert.h>
#include <string.h>

#include "base/union_find.h"

enum {
    FIRST_REGION_SIZE = 32,
    REGION_GROWTH = 6,
    /* Each region may be tested this often, and small formulas share SPARE_WORK besides. Work
     * counts the edges that tests are given. */
    TESTS_PER_REGION = 100,
    SPARE_WORK = 1000000,
    SAMPLES_PER_REGION = 60,
    FEWEST_NONPLANAR_EDGES = 9,
};

typedef struct {
    int64_t key;
    uint32_t occurrence, cycle_length;
    GraphEdge edge; /* between the nodes of its region */
} Candidate;

/* Chooses greedily among the candidates of one region. */
typedef struct {
    const Monitor *monitor;
    Random *random;
    size_t node_count;
    GraphEdgeList kept;
    bool *dropped; /* by occurrence */
    size_t tests_left, work, drops_in_a_row;
} Filter;

/* Where a net lies: it is one of the `size` nodes of a region, which count from 0. */
typedef struct {
    uint32_t region, node, size;
} Home;

/* Keeps a spanning forest, which needs no test, and returns how many candidates remain. */
static size_t keep_forest(Filter *filter, Candidate *candidates, size_t count) {
    SCRATCH uint32_t *parents = union_find_singletons(filter->node_count);
    size_t remaining = 0;
    for (size_t i = 0; i < count; i++) {
        GraphEdge edge = candidates[i].edge;
        if (union_find_join(parents, edge.ends[0], edge.ends[1]))
            array_push(&filter->kept, edge);
        else
            candidates[remaining++] = candidates[i];
    }
    return remaining;
}

static bool keep_if_planar(Filter *filter, const Candidate *candidates, size_t count) {
    for (size_t i = 0; i < count; i++)
        array_push(&filter->kept, candidates[i].edge);
    filter->tests_left--;
    filter->work += filter->kept.count;
    SCOPED(lists_free) Embedding embedding = {0};
    bool planar = embed_graph(filter->node_count, &filter->kept, &embedding);
    if (!planar)
        filter->kept.count -= count;
    return planar;
}

/* Where tests are costly, two drops in a row are taken to mean that little more will fit. */
static bool filter_gives_up(const Filter *filter) {
    return !filter->tests_left || (filter->work > SPARE_WORK && filter->drops_in_a_row >= 2) ||
           monitor_stopped(filter->monitor);
}

/* The obstacles are likeliest among the long cycles, so those are parted from the rest first. */
static size_t place_to_divide(const Candidate *candidates, size_t count) {
    size_t place = count - 1;
    while (place && candidates[place - 1].cycle_length > candidates[count - 1].cycle_length / 2)
        place--;
    return place ? place : count / 2;
}

/* Each level of the recursion halves the candidates or their longest cycle. */
static void filter_candidates(Filter *filter, const Candidate *candidates, size_t count) {
    bool gave_up = filter_gives_up(filter);
    if (!gave_up && keep_if_planar(filter, candidates, count)) {
        filter->drops_in_a_row = 0;
    } else if (gave_up || count == 1) {
        filter->drops_in_a_row++;
        for (size_t i = 0; i < count; i++)
            filter->dropped[candidates[i].occurrence] = true;
    } else {
        size_t place = place_to_divide(candidates, count);
        filter_candidates(filter, candidates, place);
        filter_candidates(filter, candidates + place, count - place);
    }
}

/* Sampling goes on until few edges share the most hits. Those of a clause often tie for good. */
enum { FEWEST_SAMPLES = 3, MOST_SAMPLES = 10, MOST_TIED_EDGES = 3 };

typedef struct {
    uint32_t place, hits;
} EdgeHits;

typedef ARRAY(EdgeHits) EdgeHitsList;

/* Adds a hit to each edge of one Kuratowski subgraph among those `left`; false if there is none.
 * The nodes get new `names` first, so that libplanarity finds another subgraph each time. */
static bool sample_kuratowski(const Filter *filter, const GraphEdgeList *edges, uint32_t *names,
                              EdgeHitsList *left) {
    random_shuffle(filter->random, names, filter->node_count, sizeof *names);
    SCRATCH GraphEdgeList sample = {0};
    for (size_t i = 0; i < left->count; i++) {
        const uint32_t *ends = edges->items[left->items[i].place].ends;
        array_push(&sample, (GraphEdge){{names[ends[0]], names[ends[1]]}});
    }
    SCOPED(lists_free) Embedding subgraph = {0};
    if (embed_graph(filter->node_count, &sample, &subgraph))
        return false;
    for (size_t i = 0; i < subgraph.members.count; i++)
        left->items[subgraph.members.items[i]].hits++;
    return true;
}

/* The last edge with the most hits, and how many have those. */
static size_t most_hit_edge(const EdgeHits *left, size_t count, size_t *tied) {
    size_t best = 0;
    *tied = 0;
    for (size_t i = 0; i < count; i++) {
        if (left[i].hits < left[best].hits)
            continue;
        *tied = left[i].hits == left[best].hits ? *tied + 1 : 1;
        best = i;
    }
    return best;
}

static void remove_edge(EdgeHitsList *left, size_t index) {
    left->count--;
    memmove(left->items + index, left->items + index + 1, (left->count - index) * sizeof(EdgeHits));
    for (size_t i = 0; i < left->count; i++)
        left->items[i].hits = 0;
}

/* Finds the few edges that keep a graph from being planar. A greedy choice may keep such an edge
 * and then drop a long seam of harmless ones. But a critical edge lies on most Kuratowski
 * subgraphs, and a harmless edge on few, so samples of those tell them apart. Each costs one
 * planarity test.
 *
 * Appends their places in `edges`, and says whether the rest is known to be planar. The rest has
 * the same components. */
static bool find_critical_edges(const Filter *filter, const GraphEdgeList *edges,
                                IndexList *critical) {
    SCRATCH uint32_t *names = indices_in_order(filter->node_count);
    SCRATCH EdgeHitsList left = {0};
    for (uint32_t place = 0; place < edges->count; place++)
        array_push(&left, (EdgeHits){place, 0});
    for (size_t test = 0, samples = 0; test < SAMPLES_PER_REGION; test++) {
        if (monitor_stopped(filter->monitor))
            return false;
        if (!sample_kuratowski(filter, edges, names, &left))
            return true;
        if (++samples < FEWEST_SAMPLES)
            continue;
        size_t tied, best = most_hit_edge(left.items, left.count, &tied);
        if (tied <= MOST_TIED_EDGES || samples == MOST_SAMPLES) {
            array_push(critical, left.items[best].place);
            remove_edge(&left, best);
            samples = 0;
        }
    }
    return false;
}

/* Cycle lengths cannot tell obstacles from other edges among the short cycles, so those are sought
 * by sampling. Returns how many candidates remain to be filtered. */
static size_t drop_critical_edges(Filter *filter, Candidate *candidates, size_t count) {
    uint32_t median = candidates[count / 2].cycle_length;
    SCRATCH GraphEdgeList local = {0};
    for (size_t i = 0; i < count && median != NO_INDEX && candidates[i].cycle_length / 2 <= median;
         i++)
        array_push(&local, candidates[i].edge);
    if (local.count < FEWEST_NONPLANAR_EDGES)
        return count;
    SCRATCH IndexList critical = {0};
    bool settled = find_critical_edges(filter, &local, &critical) && local.count == count;
    for (size_t i = 0; i < critical.count; i++)
        filter->dropped[candidates[critical.items[i]].occurrence] = true;
    size_t remaining = 0;
    for (size_t i = 0; i < count && !settled; i++)
        if (!filter->dropped[candidates[i].occurrence])
            candidates[remaining++] = candidates[i];
    return remaining;
}

/* Grows breadth-first regions of at most `size` nets from the seeds in turn. */
static Home *grow_regions(const Nets *nets, const uint32_t *seeds, size_t size) {
    Home *homes = memory_alloc(nets->count, sizeof *homes);
    SCRATCH uint32_t *depths = memory_alloc(nets->count, sizeof *depths);
    for (uint32_t seed = 0; seed < nets->count; seed++) {
        SCRATCH IndexList members =
            graph_search(&nets->occurrences, &nets->incidences, seeds[seed], size, depths);
        for (uint32_t node = 0; node < members.count; node++)
            homes[members.items[node]] = (Home){seed, node, (uint32_t)members.count};
    }
    return homes;
}

/* Drops occurrences until each region of at most `size` nets is planar. */
static void filter_regions(const Nets *nets, const Candidate *ranked, const uint32_t *seeds,
                           size_t size, Filter *filter) {
    SCRATCH Home *homes = grow_regions(nets, seeds, size);
    SCRATCH Candidate *inside = memory_alloc(nets->occurrences.count, sizeof *inside);
    size_t count = 0;
    for (const Candidate *at = ranked; at < ranked + nets->occurrences.count; at++) {
        Home variable = homes[occurrence_net(nets, at->occurrence, VARIABLE_END)];
        Home clause = homes[occurrence_net(nets, at->occurrence, CLAUSE_END)];
        if (!filter->dropped[at->occurrence] && variable.region == clause.region)
            inside[count++] = (Candidate){
                clause.region, at->occurrence, at->cycle_length, {{variable.node, clause.node}}};
    }
    sort_by_key(inside, count, sizeof *inside, offsetof(Candidate, key));
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && inside[end].key == inside[first].key)
            end++;
        if (end - first < FEWEST_NONPLANAR_EDGES)
            continue;
        filter->node_count = homes[seeds[inside[first].key]].size;
        filter->kept.count = filter->work = filter->drops_in_a_row = 0;
        filter->tests_left = TESTS_PER_REGION + SPARE_WORK / nets->occurrences.count;
        size_t remaining = drop_critical_edges(filter, inside + first, end - first);
        remaining = keep_forest(filter, inside + first, remaining);
        if (remaining)
            filter_candidates(filter, inside + first, remaining);
    }
}

/* Ties fall at random, so that the order of the input has no say. */
static Candidate *rank_by_cycle_length(const Nets *nets, Random *random) {
    size_t count = nets->occurrences.count;
    SCRATCH uint32_t *lengths = cycles_measure(nets);
    Candidate *ranked = memory_alloc(count, sizeof *ranked);
    for (uint32_t i = 0; i < count; i++)
        ranked[i] = (Candidate){.key = lengths[i], .occurrence = i, .cycle_length = lengths[i]};
    random_shuffle(random, ranked, count, sizeof *ranked);
    sort_by_key(ranked, count, sizeof *ranked, offsetof(Candidate, key));
    return ranked;
}

static Embedding embed_kept(const Nets *nets, const bool *dropped) {
    SCRATCH GraphEdgeList edges = {0};
    SCRATCH uint32_t *occurrence_of = memory_alloc(nets->occurrences.count, sizeof *occurrence_of);
    for (uint32_t occurrence = 0; occurrence < nets->occurrences.count; occurrence++) {
        if (dropped[occurrence])
            continue;
        occurrence_of[edges.count] = occurrence;
        array_push(&edges, nets->occurrences.items[occurrence]);
    }
    Embedding embedding;
    bool planar = embed_graph(nets->count, &edges, &embedding);
    assert(planar);
    (void)planar;
    for (size_t i = 0; i < embedding.members.count; i++)
        embedding.members.items[i] = occurrence_of[embedding.members.items[i]];
    return embedding;
}

Embedding subgraph_embed(const Nets *nets, Random *random, const Monitor *monitor,
                         IndexList *left_out) {
    *left_out = (IndexList){0};
    Embedding whole;
    if (embed_graph(nets->count, &nets->occurrences, &whole))
        return whole;
    lists_free(&whole);

    SCRATCH Candidate *ranked = rank_by_cycle_length(nets, random);
    SCRATCH bool *dropped = memory_alloc(nets->occurrences.count, sizeof *dropped);
    Filter filter = {.monitor = monitor, .random = random, .dropped = dropped};
    SCRATCH uint32_t *seeds = indices_in_order(nets->count);
    for (size_t size = FIRST_REGION_SIZE; 2 * size < nets->count; size *= REGION_GROWTH) {
        random_shuffle(random, seeds, nets->count, sizeof *seeds);
        filter_regions(nets, ranked, seeds, size, &filter);
    }
    filter_regions(nets, ranked, seeds, nets->count, &filter);

    for (size_t i = 0; i < nets->occurrences.count; i++)
        if (dropped[ranked[i].occurrence])
            array_push(left_out, ranked[i].occurrence);
    array_free(&filter.kept);
    return embed_kept(nets, dropped);
}
