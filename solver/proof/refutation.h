/* Turns a proof into a CNF and its refutation, for an outside checker. Nothing here needs trust:
 * check_write_tight_cnf writes the CNF, and the outside checker judges the rest. */
#ifndef SOLVER_PROOF_REFUTATION_H
#define SOLVER_PROOF_REFUTATION_H

#include "check/proof.h"

typedef struct {
    bool has_hints; /* LRAT, or else DRAT */
    FILE *cnf, *refutation;
} RefutationFiles;

/* `proof` has passed check_proof. `bound` is what the two files show: its witnesses, and one more
 * if it has a refutation. Fails with STATUS_BAD_INPUT for a proof that cannot be converted. */
bool refutation_export(const Polygon *polygon, AllowedSides sides, const Input *proof,
                       RefutationFiles files, Count *bound, Error *error);

#endif
