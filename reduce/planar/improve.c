/* The annealer. Its budget is a constant plus a multiple of the size. */
#include "reduce/planar/edit.h"

/* Work is that of Drawing.work. A hundred million take about a second. */
enum {
    WORK_PER_DART = 100,
    WORK_PER_CROSSING = 100000,
    WORK_PER_CROSSING_PAIR = 3000,
    MOST_CROSSINGS_PAIRED = 200
};

enum {
    /* The heat is the chance, in HEAT_SCALE, that a move may add one more crossing. */
    FIRST_HEAT = 700,
    HEAT_SCALE = 1000,
    COLD_SHARE = 6, /* the last sixth of the budget has no heat */
    LONGEST_MOVED_CLAUSE = 32,
    MOST_MOVED_CLAUSES = 3,
    MOVES_PER_BRANCH_MOVE = 3,
    MOVES_PER_POLL = 256,
};

typedef struct {
    Editor *editor;
    size_t budget, end_of_work;
    IndexList crossings, removed;
} Annealer;

/* Follows a strand through pieces that do not branch, and gives the contact there, or NO_INDEX. */
static uint32_t occurrence_ending_branch(const Drawing *drawing, uint32_t dart) {
    while (!dart_is_contact(drawing, dart) && dart_is_paired(drawing, dart))
        dart = dart_opposite(dart_next(drawing, dart));
    return dart_occurrence(drawing, dart);
}

static bool move_branch(Editor *editor, uint32_t dart, size_t most_crossings) {
    uint32_t occurrence = occurrence_ending_branch(editor->drawing, dart);
    if (occurrence == NO_INDEX)
        occurrence = occurrence_ending_branch(editor->drawing, dart_opposite(dart));
    if (occurrence == NO_INDEX)
        return edit_reroute(editor, dart, most_crossings);
    edit_remove(editor, occurrence);
    return edit_insert(editor, occurrence, most_crossings);
}

/* Wanders round pieces and faces until it meets a contact. */
static uint32_t wander_to_contact(Editor *editor, uint32_t dart) {
    Drawing *drawing = editor->drawing;
    do {
        dart = drawing->darts.items[dart].on[random_below(editor->random, 2)].next;
        drawing->work++;
    } while (!dart_is_contact(drawing, dart));
    return dart;
}

static void list_nearby_occurrences(Annealer *annealer, uint32_t dart) {
    Editor *editor = annealer->editor;
    const Nets *nets = editor->drawing->nets;
    annealer->removed.count = 0;
    for (int64_t left = random_between(editor->random, 1, MOST_MOVED_CLAUSES); left; left--) {
        dart = wander_to_contact(editor, dart);
        uint32_t occurrence = dart_occurrence(editor->drawing, dart);
        uint32_t clause = occurrence_net(nets, occurrence, CLAUSE_END);
        if (net_degree(nets, clause) > LONGEST_MOVED_CLAUSE)
            array_push(&annealer->removed, occurrence);
        else
            for (size_t i = 0; i < net_degree(nets, clause); i++)
                array_push(&annealer->removed, net_occurrences(nets, clause)[i]);
    }
}

/* A clause may be listed twice, hence the tests for a contact. */
static bool move_nearby_clauses(Annealer *annealer, uint32_t dart, size_t most_crossings) {
    Editor *editor = annealer->editor;
    const uint32_t *contacts = editor->drawing->contacts;
    IndexList *removed = &annealer->removed;
    list_nearby_occurrences(annealer, dart);
    for (size_t i = 0; i < removed->count; i++)
        if (contacts[removed->items[i]] != NO_INDEX)
            edit_remove(editor, removed->items[i]);
    random_shuffle(editor->random, removed->items, removed->count, sizeof *removed->items);
    for (size_t i = 0; i < removed->count; i++)
        if (contacts[removed->items[i]] == NO_INDEX &&
            !edit_insert(editor, removed->items[i], most_crossings))
            return false;
    return true;
}

static size_t work_left(const Annealer *annealer) {
    size_t work = annealer->editor->drawing->work;
    return work < annealer->end_of_work ? annealer->end_of_work - work : 0;
}

static size_t crossings_allowed(const Annealer *annealer) {
    size_t cold = annealer->budget / COLD_SHARE, left = work_left(annealer);
    size_t heat = left > cold ? FIRST_HEAT * (left - cold) / (annealer->budget - cold) : 0;
    size_t allowed = annealer->editor->drawing->crossings;
    while (random_below(annealer->editor->random, HEAT_SCALE) < heat)
        allowed++;
    return allowed;
}

static void try_move(Annealer *annealer, uint32_t dart) {
    Editor *editor = annealer->editor;
    size_t allowed = crossings_allowed(annealer);
    if (random_below(editor->random, MOVES_PER_BRANCH_MOVE)
            ? move_nearby_clauses(annealer, dart, allowed)
            : move_branch(editor, dart, allowed))
        drawing_keep(editor->drawing);
    else
        drawing_undo(editor->drawing);
}

/* Tries a move at each crossing, in random order. */
static void sweep(Annealer *annealer, const Monitor *monitor) {
    Drawing *drawing = annealer->editor->drawing;
    Random *random = annealer->editor->random;
    IndexList *crossings = &annealer->crossings;
    crossings->count = 0;
    for (uint32_t link = 0; link < drawing->darts.count; link += DARTS_PER_LINK)
        if (dart_is_crossing(drawing, link))
            array_push(crossings, link);
    drawing->work += drawing->darts.count / DARTS_PER_LINK;
    random_shuffle(random, crossings->items, crossings->count, sizeof *crossings->items);
    for (size_t i = 0; i < crossings->count && work_left(annealer); i++) {
        if (i % MOVES_PER_POLL == 0 && monitor_stopped(monitor))
            return;
        uint32_t dart = crossings->items[i] + (uint32_t)random_below(random, DARTS_PER_LINK);
        if (dart_is_crossing(drawing, dart))
            try_move(annealer, dart);
    }
}

static size_t at_most(size_t value, size_t limit) {
    return value < limit ? value : limit;
}

/* With c crossings and d darts: 3,000 * min(c, 200)^2 + min(100 d, 100,000 c). The first term is
 * about a second at most, and far less for a tiny formula; the second grows with a large one. A
 * gadget costs far less than a crossover of clauses, so signed nets get half of the first term. */
static size_t work_budget(const Drawing *drawing) {
    size_t paired = at_most(drawing->crossings, MOST_CROSSINGS_PAIRED);
    return WORK_PER_CROSSING_PAIR * paired * paired / (drawing->nets->is_signed ? 2 : 1) +
           at_most(WORK_PER_DART * drawing->darts.count, WORK_PER_CROSSING * drawing->crossings);
}

void improve_drawing(Editor *editor, const Monitor *monitor) {
    Drawing *drawing = editor->drawing;
    size_t budget = work_budget(drawing);
    Annealer annealer = {.editor = editor, .budget = budget, .end_of_work = drawing->work + budget};
    while (drawing->crossings && work_left(&annealer) && !monitor_stopped(monitor)) {
        monitor_note(monitor, NOTE_PROGRESS, "removing crossings: %zu left", drawing->crossings);
        sweep(&annealer, monitor);
    }
    array_free(&annealer.crossings);
    array_free(&annealer.removed);
}
