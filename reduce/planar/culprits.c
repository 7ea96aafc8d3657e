#include "reduce/planar/culprits.h"

/* Sampling goes on until few edges share the most hits. The edges of a clause often tie for good.
 */
enum { FEWEST_SAMPLES = 3, MOST_SAMPLES = 10, MOST_TIED_SUSPECTS = 3 };

typedef struct {
    uint32_t place, hits;
} Suspect;

typedef struct {
    size_t node_count;
    const GraphEdgeList *edges;
    ARRAY(Suspect) suspects; /* the edges that are left */
    uint32_t *renamed;
    GraphEdgeList sample;
} Inquiry;

/* Renaming the nodes makes libplanarity find another subgraph. False if there is none. */
static bool sample_kuratowski(Inquiry *inquiry, Random *random) {
    random_shuffle(random, inquiry->renamed, inquiry->node_count, sizeof *inquiry->renamed);
    inquiry->sample.count = 0;
    for (size_t i = 0; i < inquiry->suspects.count; i++) {
        const uint32_t *ends = inquiry->edges->items[inquiry->suspects.items[i].place].ends;
        array_push(&inquiry->sample,
                   (GraphEdge){{inquiry->renamed[ends[0]], inquiry->renamed[ends[1]]}});
    }
    Embedding subgraph;
    bool planar = embed_graph(inquiry->node_count, &inquiry->sample, &subgraph);
    for (size_t i = 0; !planar && i < subgraph.edges.count; i++)
        inquiry->suspects.items[subgraph.edges.items[i]].hits++;
    embedding_free(&subgraph);
    return !planar;
}

/* The last suspect with the most hits, and how many have those. */
static size_t prime_suspect(const Inquiry *inquiry, size_t *tied) {
    const Suspect *suspects = inquiry->suspects.items;
    size_t prime = 0;
    *tied = 0;
    for (size_t i = 0; i < inquiry->suspects.count; i++) {
        if (suspects[i].hits < suspects[prime].hits)
            continue;
        *tied = suspects[i].hits == suspects[prime].hits ? *tied + 1 : 1;
        prime = i;
    }
    return prime;
}

static void convict(Inquiry *inquiry, size_t culprit, IndexList *culprits) {
    Suspect *suspects = inquiry->suspects.items;
    array_push(culprits, suspects[culprit].place);
    inquiry->suspects.count--;
    for (size_t i = 0; i < inquiry->suspects.count; i++)
        suspects[i] = (Suspect){suspects[i + (i >= culprit)].place, 0};
}

bool culprits_find(size_t node_count, const GraphEdgeList *edges, size_t most_tests, Random *random,
                   const Monitor *monitor, IndexList *culprits) {
    Inquiry inquiry = {.node_count = node_count,
                       .edges = edges,
                       .renamed = memory_alloc(node_count, sizeof *inquiry.renamed)};
    for (uint32_t node = 0; node < node_count; node++)
        inquiry.renamed[node] = node;
    array_reserve(&inquiry.suspects, edges->count);
    for (uint32_t place = 0; place < edges->count; place++)
        array_push(&inquiry.suspects, (Suspect){place, 0});
    bool planar = false;
    for (size_t test = 0, samples = 0; !planar && test < most_tests && !monitor_stopped(monitor);
         test++) {
        planar = !sample_kuratowski(&inquiry, random);
        if (planar || ++samples < FEWEST_SAMPLES)
            continue;
        size_t tied, prime = prime_suspect(&inquiry, &tied);
        if (tied <= MOST_TIED_SUSPECTS || samples == MOST_SAMPLES) {
            convict(&inquiry, prime, culprits);
            samples = 0;
        }
    }
    array_free(&inquiry.suspects);
    array_free(&inquiry.sample);
    memory_free(inquiry.renamed);
    return planar;
}
