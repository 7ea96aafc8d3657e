/* The cover that belongs to an assignment of the laid-out formula, part by part. Time follows the
 * corners of the layout, apart from sorting each loop's taps. */
#ifndef REDUCE_ENCODE_H
#define REDUCE_ENCODE_H

#include "reduce/corridor.h"
#include "reduce/parts.h"

/* Where the functions below append rec-packs and witnesses. The first two may be one list. */
typedef struct {
    RecPackList *forced; /* the same for every assignment */
    RecPackList *chosen;
    WitnessList *witnesses; /* the same for every assignment; NULL if they are not wanted */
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

void encode_bridge(RecPack pack, PackLists lists);

/* All parts and bridges. With OR junctions the cover has witnesses: as many as the target, if the
 * kit's gates have theirs. The caller frees it. */
Cover encode_assignment(Parts parts, const bool *assignment);

#endif
