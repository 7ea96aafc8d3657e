/* The search in one component of a kernel: its methods, what they share, and how they count work.
 * Work is counted and never timed, so a search that is not stopped always takes the same course. */
#ifndef SOLVER_HITTING_SEARCH_H
#define SOLVER_HITTING_SEARCH_H

#include "sat/engine.h"
#include "solver/hitting/search_options.h"
#include "solver/hitting/set_system.h"

/* A local search for small covers. It swaps one square at a time, and blocks that stay uncovered
 * gain weight. It proves nothing: it supplies the cover that a stopped search returns, and ends a
 * search early when it meets the lower bound. */
typedef struct LocalSearch LocalSearch;

/* Starts from those `preferred` squares that add a block in their turn, and completes the cover
 * greedily, in near-linear time. Borrows the system and `contents`, which lists the blocks under
 * each square. */
LocalSearch *local_search_start(const SetSystem *system, const Lists *contents,
                                const IndexList *preferred);

/* Reads about `work` list entries, or fewer if it meets the answer's lower bound. Replaces the
 * answer's cover if that is empty or larger than the best one found. */
void local_search_improve(LocalSearch *local, uint64_t work, HittingSet *answer);

void local_search_free(LocalSearch *local);

/* The state of the whole polygon. */
typedef struct {
    const SearchOptions *options;
    Count other_squares, other_bound; /* outside the component that is being searched */
    uint64_t work;                    /* since the last report */
    bool is_over;
} SearchEffort;

/* It borrows all its parts. */
typedef struct {
    const SetSystem *system;
    const Lists *contents; /* the blocks under each square */
    HittingSet *answer;    /* always with a cover and a proved bound */
    LocalSearch *local;
    SearchEffort *effort;
    DerivedPart *part; /* takes the arguments for the bound; NULL if no proof is wanted */
} ComponentSearch;

static inline bool search_is_open(const ComponentSearch *search) {
    return !search->effort->is_over && !hitting_set_is_optimal(search->answer);
}

/* Reports the bounds to the monitor and the patience, and learns whether to stop. */
void effort_report(SearchEffort *effort, const HittingSet *component);

/* Gives the local search about `work` list entries to read, unless the search ends first. */
void search_locally(ComponentSearch *search, uint64_t work);

/* An engine under the search's monitor. `options.kind` counts only if the user left the choice. */
SatEngine *search_create_engine(const ComponentSearch *search, EngineOptions options);

/* Solves under `assumptions`, which may be NULL. Gives up after `budget` propagations, when the
 * effort is over, or when the local search closes the gap. After every million propagations
 * the local search has a turn, and a report follows. */
SatAnswer search_run_solver(ComponentSearch *search, SatEngine *engine, const IntList *assumptions,
                            uint64_t budget);

/* Keeps the cover if it is smaller than the best so far, and else frees it. */
void search_offer_cover(ComponentSearch *search, IndexList cover);

/* Raises the bound to what `method` has proved, if that is more. */
void search_raise_bound(ComponentSearch *search, size_t bound, BoundMethod method);

/* NULL if no proof is wanted, or else the log of an argument that starts with this line. */
TextBuffer *search_open_log(const ComponentSearch *search, const char *first_line);

/* Keeps the first `size` bytes of the log as an argument, and frees it. */
void search_close_log(ComponentSearch *search, TextBuffer *log, size_t size);

/* The size of a log so far; 0 for none. */
size_t search_log_size(TextBuffer *log);

/* Counts work that is not an engine's, in propagations, and reports when enough is done. */
void search_spend(ComponentSearch *search, uint64_t work);

/* The methods, each of which narrows the gap between the cover and the bound. */

/* Finds a cover with one square per witness, or raises the bound above their number. On a narrow
 * component the cover also improves then. Returns the work of the engines. */
uint64_t tight_find_cover(ComponentSearch *search);

/* A refutation that was hard involves much of the component, so one more square at a random place
 * may break it. Trying places in turn is much quicker than asking for any place at once. Some forty
 * are tried. */
void tight_guess_extra_square(ComponentSearch *search, uint64_t refutation_work);

/* Tries, within a budget, to replace the witnesses by one per square of a minimum cover. */
void tight_find_witnesses(ComponentSearch *search);

/* Whether the linear relaxation is worth trying before the cores, and whether even before any SAT
 * engine. */
bool fractional_may_help(const ComponentSearch *search);
bool fractional_comes_first(const ComponentSearch *search);

/* Works on the relaxation in rounds that double in length, as long as the gap is worth it. That is
 * at most about 100,000 steps of the relaxation, unless the options allow less. */
void fractional_narrow_gap(ComponentSearch *search);

/* The core-guided search. It ends with a minimum cover, or when the effort is over. */
void cores_close_gap(ComponentSearch *search);

#endif
