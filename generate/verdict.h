/* Judges one answer to one instance. It believes the bounds of the index, checks the cover, and
 * takes nothing from the solver on trust. Costs a check, and for a solver's values the model. */
#ifndef GENERATE_VERDICT_H
#define GENERATE_VERDICT_H

#include "generate/listing.h"
#include "geometry/polygon.h"

/* Of several answers to an instance, the one whose verdict comes last here counts. If that is "no
 * answer" it is reported as missing, and if it is "unreadable", as invalid. */
typedef enum {
    VERDICT_NO_ANSWER,  /* neither a claim nor values */
    VERDICT_MISSING,    /* no cover, and no claim that is known to be false */
    VERDICT_UNREADABLE, /* damaged, or no answer to a model */
    VERDICT_ABOVE,
    VERDICT_OPEN,    /* valid and between the bounds, so not known to be minimum or above that */
    VERDICT_OPTIMAL, /* proved minimum; or a right "the target does not suffice" */
    VERDICT_INVALID,
    VERDICT_WRONG /* a false "satisfiable", "unsatisfiable" or "optimal" */
} ScoreVerdict;

enum { NOT_COUNTED = -1 };

/* Owns its texts, which may be NULL. */
typedef struct {
    ScoreVerdict verdict;
    Count squares; /* of a valid cover, or NOT_COUNTED */
    Count above;   /* how many of them are known to be needless, or NOT_COUNTED */
    char *file, *reason;
} Judgement;

/* A bad answer is a verdict. It fails only at a limit, or if a valid cover refutes the index. The
 * caller calls judgement_free either way. */
bool verdict_on_file(const Listed *listed, const Polygon *polygon, const char *path,
                     const Monitor *monitor, Judgement *judgement, Error *error);

const char *verdict_name(ScoreVerdict verdict);

void judgement_free(Judgement *judgement);

#endif
