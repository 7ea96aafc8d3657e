/* The cover that belongs to an assignment of the laid-out formula, part by part. Time follows the
 * corners of the layout, apart from sorting each loop's taps. */
#ifndef REDUCE_ENCODE_H
#define REDUCE_ENCODE_H

#include "reduce/corridor.h"
#include "reduce/parts.h"

/* Where the functions below append rec-packs. The two may be the same list. */
typedef struct {
    RecPackList *forced; /* the same for every assignment */
    RecPackList *chosen;
} PackLists;

/* A loop with its stubs, and the roots that have its colour. */
void encode_loop(Parts parts, const Taps *taps, size_t loop, bool value, PackLists lists);

/* Whether the link where a wire ends is in the cover when its variable has `value`. */
bool encode_wire_is_on(Parts parts, size_t wire, bool value);
void encode_wire(Parts parts, size_t wire, bool on, PackLists lists);

/* The state of a gate's ports, for its table. Where a wire leaves a gate, it takes the link exactly
 * when it is off. */
unsigned encode_gate_state(Parts parts, size_t gate, const bool *assignment);

/* A gate with its caps. */
void encode_gate(Parts parts, size_t gate, unsigned state, PackLists lists);

/* All parts and bridges. The caller frees the cover. */
Cover encode_assignment(Parts parts, const bool *assignment);

/* Pairwise independent blocks, as many as the target if the kit's gates have witnesses. */
void encode_witnesses(Parts parts, WitnessList *witnesses);

/* Those of one part. */
void encode_loop_witnesses(Parts parts, const Taps *taps, size_t loop, WitnessList *witnesses);
void encode_wire_witnesses(Parts parts, size_t wire, WitnessList *witnesses);
void encode_gate_witnesses(Parts parts, size_t gate, WitnessList *witnesses);

#endif
