/* An LRAT checker by definition. It shares no code with the project, and does no propagation of its
 * own, so it accepts a refutation only if the hints are right. */
#ifndef TESTS_SUPPORT_LRAT_H
#define TESTS_SUPPORT_LRAT_H

#include <stdbool.h>

/* Whether each lemma follows by its hints, or is blocked on its first literal, and one is empty. */
bool lrat_refutes(const char *cnf_path, const char *lrat_path);

#endif
