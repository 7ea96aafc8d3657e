/* Removes four-way choices from the tight CNF by resolution.
 *
 * Exactly one of the squares over a witness is taken. Where two corridors cross, the reduction
 * rules leave a witness with four squares, and each other block lies under two of them. No variable
 * then stands for either corridor, so nothing propagates, and a SAT solver learns little. But the
 * clauses {a, b} + R and {c, d} + S can both hold only if R + S does. Such resolvents replace a
 * witness's clauses unless they are more in number, which lets the corridors pass each other. */
#ifndef SOLVER_HITTING_CHOICES_H
#define SOLVER_HITTING_CHOICES_H

#include "base/text_buffer.h"
#include "solver/hitting/set_system.h"

enum { CHOICE_WAYS = 4 };

/* Whether a block has four squares, and shares just one of them with no other block. `contents` has
 * the blocks under each square. */
bool block_is_choice(const SetSystem *system, const Lists *contents, uint32_t block);

/* Its owner calls choices_free. */
typedef struct {
    Lists clauses;        /* lists of squares: the given ones, and then the resolvents */
    CharList is_resolved; /* by clause */
    /* For each witness that was removed, in order: its squares, and the clauses that had them. */
    Lists squares, resolved;
} Choices;

/* Takes `clauses`, whose squares each lie over one of the witnesses. Prints the lemmas to `log`,
 * unless that is NULL. Time follows the resolvents. */
Choices choices_resolve(Lists clauses, const SetSystem *system, const IndexList *witnesses,
                        TextBuffer *log);

/* Takes a square for each witness that was removed. If the remaining clauses hold, all then do. */
void choices_complete(const Choices *choices, bool *is_taken);

void choices_free(Choices *choices);

#endif
