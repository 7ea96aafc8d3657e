#include "solver/hitting/hitting.h"

#include <assert.h>

#include "solver/hitting/packing.h"
#include "solver/hitting/rules.h"
#include "solver/hitting/search.h"

/* How long the local search runs before the cores, per entry of the system. */
enum { LOCAL_SEARCH_WORK_PER_ENTRY = 100 };

/* Only a system with more entries is ever given up. */
enum { QUICK_ENTRY_LIMIT = 2000000 };

typedef struct {
    int64_t size;
    Subsystem part;
    Lists contents;
    HittingSet answer;
    DerivedPart derived;
    uint64_t tight_work;
    bool is_relaxed;
} Component;

typedef ARRAY(Component) ComponentList;

/* Gives each component its witnesses and a greedy cover. The smallest come first. */
static ComponentList bounded_components(const SetSystem *kernel, const Monitor *monitor) {
    ComponentList components = {0};
    /* Rules that were stopped can leave millions of tiny components, which are slow to set up. */
    SCRATCH SubsystemList parts = subsystem_components(kernel, monitor_stopped(monitor));
    for (size_t i = 0; i < parts.count; i++) {
        const SetSystem *system = &parts.items[i].system;
        Component component = {.size = system->square_count, .part = parts.items[i]};
        component.contents = lists_transposed(&system->blocks, system->square_count);
        component.answer.witnesses = packing_find(system, &component.contents, monitor);
        component.answer.lower_bound = component.answer.witnesses.count;
        LocalSearch *local = local_search_start(system, &component.contents, &(IndexList){0});
        local_search_improve(local, 0, &component.answer);
        local_search_free(local);
        array_push(&components, component);
    }
    sort_by_key(components.items, components.count, sizeof(Component), offsetof(Component, size));
    return components;
}

static void match_witnesses(ComponentSearch *search) {
    const HittingSet *answer = search->answer;
    if (hitting_set_is_optimal(answer) && answer->witnesses.count < answer->lower_bound &&
        search->effort->options->goal == GOAL_MINIMUM && !search->effort->is_over)
        tight_find_witnesses(search);
}

typedef void Method(ComponentSearch *search, Component *component);

static void try_first_method(ComponentSearch *search, Component *component) {
    component->is_relaxed = fractional_comes_first(search);
    if (component->is_relaxed)
        fractional_narrow_gap(search);
    else
        component->tight_work = tight_find_cover(search);
}

static void close_gap(ComponentSearch *search, Component *component) {
    if (!component->is_relaxed && fractional_may_help(search))
        fractional_narrow_gap(search);
    search_locally(search, LOCAL_SEARCH_WORK_PER_ENTRY * search->system->blocks.members.count);
    tight_guess_extra_square(search, component->tight_work);
    if (search_is_open(search))
        cores_close_gap(search);
}

/* A method works on its own copy of a component's answer and arguments, so that running out of
 * memory loses nothing that earlier methods found. */
typedef struct {
    Method *method;
    SearchEffort *effort;
    Component component;
} Trial;

#define UNSHARE(array)                                                                             \
    ((array)->items = memory_copy((array)->items, (array)->count, sizeof *(array)->items),         \
     (array)->capacity = (array)->count)

static bool run_trial(void *context, Error *error) {
    (void)error;
    Trial *trial = context;
    Component *component = &trial->component;
    UNSHARE(&component->answer.squares);
    UNSHARE(&component->answer.witnesses);
    UNSHARE(&component->derived.arguments);
    UNSHARE(&component->derived.weights);
    ComponentSearch search = {&component->part.system, &component->contents, &component->answer,
                              .effort = trial->effort};
    search.part = trial->effort->options->derivation ? &component->derived : NULL;
    search.local = local_search_start(search.system, search.contents, &search.answer->squares);
    trial->method(&search, component);
    match_witnesses(&search);
    local_search_free(search.local);
    return true;
}

/* Gives the method to each component that has a gap. Fails if memory runs out. */
static bool search_each(ComponentList *components, SearchEffort *effort, Method *method,
                        Error *error) {
    for (size_t i = 0; i < components->count && !effort->is_over; i++) {
        Component *component = &components->items[i];
        if (hitting_set_is_optimal(&component->answer))
            continue;
        effort->other_squares -= component->answer.squares.count;
        effort->other_bound -= component->answer.lower_bound;
        Trial trial = {method, effort, *component};
        if (!memory_guard(run_trial, &trial, error))
            return false;
        hitting_set_free(&component->answer);
        derived_part_free(&component->derived);
        *component = trial.component;
        effort->other_squares += component->answer.squares.count;
        effort->other_bound += component->answer.lower_bound;
    }
    return true;
}

/* Every component gets the first method before any gets the second, since one that fails it already
 * lifts the bound above the witnesses. */
static bool search_components(ComponentList *components, const SearchOptions *options,
                              Count settled, Error *error) {
    SearchEffort effort = {.options = options, .other_squares = settled, .other_bound = settled};
    for (size_t i = 0; i < components->count; i++) {
        effort.other_squares += components->items[i].answer.squares.count;
        effort.other_bound += components->items[i].answer.lower_bound;
    }
    monitor_note(options->monitor, NOTE_DETAIL, "bounds: %s witnesses, a greedy cover of %s",
                 count_text(effort.other_bound).text, count_text(effort.other_squares).text);
    if (effort.other_bound == effort.other_squares)
        return true;
    effort_report(&effort, &(HittingSet){0});
    if (!search_each(components, &effort, try_first_method, error))
        return false;
    if (options->goal == GOAL_MINIMUM && !search_each(components, &effort, close_gap, error))
        return false;
    monitor_note(options->monitor, NOTE_DETAIL, "search: a bound of %s, a cover of %s",
                 count_text(effort.other_bound).text, count_text(effort.other_squares).text);
    return true;
}

/* Moves the component's arguments into the derivation. */
static void derive_part(Component *component, const Subsystem *kernel, Derivation *derivation) {
    const Subsystem *part = &component->part;
    for (size_t i = 0; i < part->squares.count; i++)
        array_push(&component->derived.squares, kernel->squares.items[part->squares.items[i]]);
    for (size_t i = 0; i < part->blocks.count; i++)
        array_push(&component->derived.blocks, kernel->blocks.items[part->blocks.items[i]]);
    array_push(&derivation->parts, component->derived);
    component->derived = (DerivedPart){0};
}

/* Whether the squares are a cover, the witnesses independent, and the bound between the two. */
__attribute__((unused)) static bool is_sound(const SetSystem *system, const HittingSet *answer) {
    SCRATCH bool *is_chosen = indices_as_flags(&answer->squares, system->square_count);
    SCRATCH bool *is_witness = indices_as_flags(&answer->witnesses, set_system_block_count(system));
    SCRATCH bool *has_witness = memory_alloc(system->square_count, sizeof *has_witness);
    bool sound = answer->witnesses.count <= answer->lower_bound &&
                 answer->lower_bound <= answer->squares.count;
    for (uint32_t block = 0; sound && block < set_system_block_count(system); block++) {
        IndexSpan squares = set_system_squares_over(system, block);
        sound = any_is_set(is_chosen, squares) &&
                !(is_witness[block] && any_is_set(has_witness, squares));
        for (uint32_t i = 0; i < squares.count; i++)
            has_witness[squares.items[i]] |= is_witness[block];
    }
    return sound;
}

/* A system up to its first cover. */
typedef struct {
    const SetSystem *system;
    const SearchOptions *options;
    Reduced reduced;
    ComponentList components;
} Preparation;

static bool prepare(void *context, Error *error) {
    (void)error;
    Preparation *made = context;
    const Monitor *monitor = made->options->monitor;
    monitor_note(monitor, NOTE_PROGRESS, "applying the reduction rules");
    made->reduced = rules_apply(made->system, ALL_RULES, monitor, made->options->derivation);
    const SetSystem *kernel = &made->reduced.kernel.system;
    made->components = bounded_components(kernel, monitor);
    const size_t *uses = made->reduced.uses;
    monitor_note(
        monitor, NOTE_DETAIL,
        "rules: %zu forced squares, %zu dominated squares, %zu dominated blocks, %zu folds",
        uses[RULE_FORCED], uses[RULE_DOMINATED_SQUARE], uses[RULE_DOMINATED_BLOCK],
        uses[RULE_FOLD]);
    monitor_note(monitor, NOTE_DETAIL, "kernel: %u blocks and %u squares in %zu components",
                 set_system_block_count(kernel), kernel->square_count, made->components.count);
    return true;
}

/* The answer to the whole system. Frees what was prepared. */
static HittingSet gather_answers(Preparation *made) {
    Derivation *derivation = made->options->derivation;
    SCOPED(hitting_set_free) HittingSet kernel_answer = {0};
    for (size_t i = 0; i < made->components.count; i++) {
        Component *component = &made->components.items[i];
        hitting_set_add_part(&kernel_answer, &component->part, &component->answer);
        if (derivation && component->answer.methods)
            derive_part(component, &made->reduced.kernel, derivation);
        derived_part_free(&component->derived);
        subsystem_free(&component->part);
        lists_free(&component->contents);
        hitting_set_free(&component->answer);
    }
    array_free(&made->components);
    HittingSet answer = reduced_lift(&made->reduced, &kernel_answer);
    reduced_free(&made->reduced);
    for (size_t i = 0; derivation && i < answer.witnesses.count; i++)
        array_push(&derivation->witnesses, answer.witnesses.items[i]);
    assert(is_sound(made->system, &answer));
    return answer;
}

bool hitting_try(const SetSystem *system, const SearchOptions *options, Count settled,
                 HittingSet *answer, Error *error) {
    *answer = (HittingSet){0};
    Preparation made = {.system = system, .options = options};
    bool may_give_up = options->may_give_up && system->blocks.members.count > QUICK_ENTRY_LIMIT;
    if (!memory_guard_until_stopped(may_give_up ? options->monitor : NULL, prepare, &made, error)) {
        if (options->derivation)
            *options->derivation = (Derivation){0}; /* its steps were freed with the rest */
        return false;
    }
    bool ok =
        search_components(&made.components, options, settled + made.reduced.steps.count, error);
    *answer = gather_answers(&made);
    return ok;
}
