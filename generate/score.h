/* Judges a folder of answers against a suite: the files NAME.* for each instance NAME. */
#ifndef GENERATE_SCORE_H
#define GENERATE_SCORE_H

#include "generate/index.h"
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

/* Its owner calls score_free. */
typedef struct {
    Listing listing;
    ARRAY(Judgement) judgements; /* one for each instance of the listing */
} Score;

/* A solver's values belong to the models that the suite has, or with `is_reduced` to the reduced
 * ones. Fails if the suite is damaged, but not for any answer. `score` must be freed either way. */
bool score_folder(const char *suite, const char *answers, bool is_reduced, const Monitor *monitor,
                  Score *score, Error *error);

void score_free(Score *score);

#endif
