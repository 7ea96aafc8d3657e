/* The free choices of an embedding, made so that little is nested. Linear time. */
#ifndef REDUCE_LAYOUT_EMBEDDING_UNFOLD_H
#define REDUCE_LAYOUT_EMBEDDING_UNFOLD_H

#include "base/random.h"
#include "reduce/layout/embedding/plane.h"

/* Reorders the edges round the nodes. The graph is connected, and has an edge. It is cut into its
 * blocks, their pieces are flipped, and then each block opens its largest face onto the outermost
 * face of the block that holds it. The order round a crossover is only ever mirrored. */
void unfold_embedding(const Netlist *netlist, Embedding *embedding);

/* Which face to put outside. A part that lies deep inside makes all that surrounds it longer, so
 * the best face is the one from which the nodes lie fewest faces deep. Weighs about `trials` faces.
 */
uint32_t outer_face_choose(const Plane *plane, size_t trials, Random *random);

#endif
