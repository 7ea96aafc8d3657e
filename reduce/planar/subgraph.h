/* A large planar part of the incidence graph, which keeps short cycles rather than long ones.
 *
 * A planarity test costs as much as the graph that it is given, so obstacles are removed from small
 * regions first and from the whole graph last. O(n log n) time. */
#ifndef REDUCE_PLANAR_SUBGRAPH_H
#define REDUCE_PLANAR_SUBGRAPH_H

#include "base/monitor.h"
#include "base/random.h"
#include "reduce/planar/nets.h"

/* Embeds a planar part with the same components as the whole, and lists the other occurrences,
 * most local first. The caller frees both. Once `monitor` stops, the part is hardly more than a
 * forest. */
Embedding subgraph_embed(const Nets *nets, Random *random, const Monitor *monitor,
                         IndexList *left_out);

/* How local each occurrence is: the length of a short cycle through it, or NO_INDEX if a search of
 * bounded effort finds none. Where a formula is planar but for a few far-reaching occurrences,
 * those are the ones that lie on no short cycle. The caller frees the array. Linear time. */
uint32_t *cycles_measure(const Nets *nets);

#endif
