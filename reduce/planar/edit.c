#include "reduce/planar/edit.h"

/* Sliding all contacts of a clause for each insertion is quadratic in its length. */
enum { LONGEST_SLIDING_CLAUSE = 16 };

static Strand strand_within(uint32_t net, int sign) {
    return (Strand){net, net, NO_INDEX, sign};
}

static uint32_t dart_previous(const Drawing *drawing, uint32_t dart) {
    return drawing->darts.items[dart].on[RING_PIECE].previous;
}

static void erase_strand(Drawing *drawing, uint32_t dart) {
    drawing_splice(drawing, dart_previous(drawing, dart), dart);
    drawing_splice(drawing, dart_previous(drawing, dart_opposite(dart)), dart_opposite(dart));
    drawing_set_strand(drawing, dart, NO_STRAND);
}

/* Makes one piece of the two at each listed strand that is neither a contact nor crossed. */
static void contract_uncrossed(Editor *editor) {
    Drawing *drawing = editor->drawing;
    while (editor->uncrossed.count) {
        uint32_t dart = array_pop(&editor->uncrossed);
        if (dart_net(drawing, dart) == NO_INDEX || dart_is_contact(drawing, dart) ||
            dart_is_crossing(drawing, dart))
            continue;
        drawing_splice(drawing, dart_previous(drawing, dart), dart_opposite(dart));
        erase_strand(drawing, dart);
    }
}

/* Another dart of the same piece, or NO_INDEX. */
static uint32_t dart_sibling(const Drawing *drawing, uint32_t dart) {
    return dart_next(drawing, dart) == dart ? NO_INDEX : dart_next(drawing, dart);
}

/* Erases the branch that ends in the piece of `dart`, if one does. Returns a dart of the piece
 * where that stops, or NO_INDEX if nothing is left. */
static uint32_t prune(Editor *editor, uint32_t dart) {
    Drawing *drawing = editor->drawing;
    while (dart != NO_INDEX && dart_next(drawing, dart) == dart &&
           !dart_is_contact(drawing, dart)) {
        uint32_t beyond = dart_sibling(drawing, dart_opposite(dart));
        array_push(&editor->uncrossed, dart_across(dart));
        erase_strand(drawing, dart);
        dart = beyond;
    }
    return dart;
}

/* Goes round a tree from `start` to a contact: one with this sign, if there is one. */
static uint32_t contact_of_tree(const Drawing *drawing, uint32_t start, int sign) {
    uint32_t contact = NO_INDEX, dart = start;
    do {
        if (!dart_is_contact(drawing, dart))
            dart = dart_opposite(dart);
        else if (sign * dart_sign(drawing, dart) >= 0)
            return dart;
        else
            contact = dart;
        dart = dart_next(drawing, dart);
    } while (dart != start);
    return contact;
}

/* Erases a strand and prunes both sides. Gives a contact that remains on each side, or NO_INDEX. */
static void cut(Editor *editor, uint32_t dart, uint32_t remaining[2]) {
    Drawing *drawing = editor->drawing;
    int sign = dart_is_contact(drawing, dart) ? 0 : dart_sign(drawing, dart);
    remaining[0] = dart_sibling(drawing, dart);
    remaining[1] = dart_sibling(drawing, dart_opposite(dart));
    array_push(&editor->uncrossed, dart_across(dart));
    erase_strand(drawing, dart);
    for (int side = 0; side < 2; side++) {
        uint32_t kept = prune(editor, remaining[side]);
        remaining[side] = kept == NO_INDEX ? NO_INDEX : contact_of_tree(drawing, kept, sign);
    }
    contract_uncrossed(editor);
}

void edit_remove(Editor *editor, uint32_t occurrence) {
    uint32_t remaining[2];
    cut(editor, editor->drawing->contacts[occurrence], remaining);
}

void edit_slide(Editor *editor, uint32_t occurrence, int end) {
    Drawing *drawing = editor->drawing;
    uint32_t dart = drawing_contact(drawing, occurrence, end);
    uint32_t shrinking = dart_net(drawing, dart), growing = dart_net(drawing, dart_opposite(dart));
    while (dart_is_paired(drawing, dart) && !dart_is_contact(drawing, dart_next(drawing, dart))) {
        drawing_set_strand(drawing, dart,
                           strand_within(growing, drawing_sign_of(drawing, occurrence)));
        array_push(&editor->uncrossed, dart);
        dart = dart_opposite(dart_next(drawing, dart));
        drawing_set_strand(drawing, dart, (Strand){shrinking, growing, occurrence, 0});
    }
    contract_uncrossed(editor);
}

static void slide_clause(Editor *editor, uint32_t clause, int end) {
    const Nets *nets = editor->drawing->nets;
    if (net_degree(nets, clause) > LONGEST_SLIDING_CLAUSE)
        return;
    for (size_t i = 0; i < net_degree(nets, clause); i++)
        if (editor->drawing->contacts[net_occurrences(nets, clause)[i]] != NO_INDEX)
            edit_slide(editor, net_occurrences(nets, clause)[i], end);
}

/* Draws a contact from a corner of `net`, or from a new piece for NO_INDEX. Returns its far dart.
 */
static uint32_t add_contact(Drawing *drawing, uint32_t corner, uint32_t net, uint32_t occurrence) {
    uint32_t dart = drawing_spare_link(drawing);
    uint32_t far_net = edge_other_end(drawing->nets->occurrences.items[occurrence], net);
    drawing_set_strand(drawing, dart, (Strand){net, far_net, occurrence, 0});
    if (corner != NO_INDEX)
        drawing_splice(drawing, corner, dart);
    return dart_opposite(dart);
}

/* The sign of the strand that parts a piece at two corners. The router has seen to it that the
 * darts on one side all have the same. */
static int sign_between(const Drawing *drawing, uint32_t entry, uint32_t exit) {
    int sign = dart_sign(drawing, exit);
    if (sign == dart_sign(drawing, entry))
        return sign;
    uint32_t dart = dart_next(drawing, entry);
    while (dart != exit && dart_sign(drawing, dart) == sign)
        dart = dart_next(drawing, dart);
    return dart == exit ? sign : -sign;
}

/* Parts a piece at two corners, and joins the halves by a strand. Returns its link. */
static uint32_t part_piece(Drawing *drawing, uint32_t entry, uint32_t exit) {
    uint32_t link = drawing_spare_link(drawing);
    drawing_set_strand(drawing, link,
                       strand_within(dart_net(drawing, entry), sign_between(drawing, entry, exit)));
    drawing_splice(drawing, entry, exit);
    drawing_splice(drawing, entry, link);
    drawing_splice(drawing, exit, link + 2);
    return link;
}

/* Extends the net at `corner` through the pieces of the route. Returns its new tip. */
static uint32_t add_crossings(Editor *editor, uint32_t corner, int sign) {
    Drawing *drawing = editor->drawing;
    for (size_t i = 1; i + 1 < editor->route.count; i += 2) {
        uint32_t link = part_piece(drawing, editor->route.items[i], editor->route.items[i + 1]);
        drawing_set_strand(drawing, link + 1, strand_within(dart_net(drawing, corner), sign));
        drawing_splice(drawing, corner, link + 1);
        corner = link + 3;
    }
    return corner;
}

/* A search enters each piece once, and passes only one sign of a loop, so loops can wall it in.
 * This gives each dart of the loops that it met a piece of its own to cross, until
 * contract_uncrossed. False if there was none left. */
static bool open_loops(Editor *editor) {
    Drawing *drawing = editor->drawing;
    size_t before = editor->uncrossed.count;
    for (size_t i = 0; i < editor->visits.count; i++) {
        uint32_t dart = editor->visits.items[i].entry;
        bool is_piece = editor->visits.items[i].depth % 2 == 1;
        if (!is_piece || !dart_is_at_loop(drawing, dart))
            continue;
        for (; dart_is_contact(drawing, dart) || dart_is_crossing(drawing, dart);
             dart = dart_next(drawing, dart)) {
            dart = part_piece(drawing, dart_previous(drawing, dart), dart);
            array_push(&editor->uncrossed, dart);
        }
    }
    return editor->uncrossed.count > before;
}

/* Leaves a route in the editor. What is not drawn, or lies in another component, can be put in any
 * face: then the route is just `source` and `target`, which may be NO_INDEX. */
static bool find_route(Editor *editor, uint32_t source, uint32_t target, size_t most_crossings) {
    Drawing *drawing = editor->drawing;
    if (drawing->crossings > most_crossings)
        return false;
    if (source != NO_INDEX && target != NO_INDEX) {
        RouteResult result;
        do
            result = route_search(editor, source, target, most_crossings - drawing->crossings);
        while (result == ROUTE_UNCONNECTED && open_loops(editor));
        if (result != ROUTE_UNCONNECTED)
            return result == ROUTE_FOUND;
    }
    editor->route.count = 0;
    array_push(&editor->route, source);
    array_push(&editor->route, target);
    return true;
}

/* A net with one contact can hang anywhere on its neighbour, so a route may as well start there.
 * Removes a chain of such nets, short of `other_net`, and returns the net that it hung on. */
static uint32_t lift_leaves(Editor *editor, uint32_t net, uint32_t other_net, IndexList *lifted) {
    Drawing *drawing = editor->drawing;
    lifted->count = 0;
    while (drawing->degrees[net] == 1) {
        uint32_t contact = drawing_any_contact(drawing, net, 0);
        uint32_t neighbour = dart_net(drawing, dart_opposite(contact));
        if (neighbour == other_net)
            break;
        array_push(lifted, dart_occurrence(drawing, contact));
        edit_remove(editor, array_last(lifted));
        net = neighbour;
    }
    return net;
}

/* Hangs a lifted chain on a corner of `net`, and returns the corner at its tip. */
static uint32_t lower_leaves(Drawing *drawing, uint32_t corner, uint32_t net, IndexList *lifted) {
    while (lifted->count) {
        corner = add_contact(drawing, corner, net, array_pop(lifted));
        net = dart_net(drawing, corner);
    }
    return corner;
}

bool edit_insert(Editor *editor, uint32_t occurrence, size_t most_crossings) {
    Drawing *drawing = editor->drawing;
    const uint32_t *ends = drawing->nets->occurrences.items[occurrence].ends;
    uint32_t hosts[2];
    hosts[0] = lift_leaves(editor, ends[0], ends[1], &editor->lifted[0]);
    hosts[1] = lift_leaves(editor, ends[1], hosts[0], &editor->lifted[1]);
    /* A branch that leads to a single contact can serve either net. It is the variable's, where
     * other clauses can reach it, except while its own clause looks for a route. */
    slide_clause(editor, ends[CLAUSE_END], VARIABLE_END);

    int from = drawing->degrees[hosts[1]] < drawing->degrees[hosts[0]], to = !from;
    uint32_t contacts[2];
    for (int end = 0; end < 2; end++) {
        const IndexList *lifted = &editor->lifted[end];
        uint32_t first = lifted->count ? array_last(lifted) : occurrence; /* to touch this host */
        contacts[end] = drawing_any_contact(drawing, hosts[end], drawing_sign_of(drawing, first));
    }
    if (!find_route(editor, contacts[from], contacts[to], most_crossings))
        return false;
    const IndexList *route = &editor->route;
    uint32_t tip = lower_leaves(drawing, route->items[0], hosts[from], &editor->lifted[from]);
    uint32_t end = lower_leaves(drawing, array_last(route), hosts[to], &editor->lifted[to]);
    tip = add_crossings(editor, tip, drawing_sign_of(drawing, occurrence));
    tip = add_contact(drawing, tip, ends[from], occurrence);
    if (end != NO_INDEX)
        drawing_splice(drawing, tip, end);
    contract_uncrossed(editor);
    slide_clause(editor, ends[CLAUSE_END], CLAUSE_END);
    return true;
}

bool edit_reroute(Editor *editor, uint32_t dart, size_t most_crossings) {
    uint32_t halves[2];
    int sign = dart_sign(editor->drawing, dart);
    cut(editor, dart, halves);
    if (!find_route(editor, halves[0], halves[1], most_crossings))
        return false;
    const IndexList *route = &editor->route;
    drawing_splice(editor->drawing, add_crossings(editor, route->items[0], sign),
                   array_last(route));
    contract_uncrossed(editor);
    return true;
}

void edit_free(Editor *editor) {
    array_free(&editor->route);
    array_free(&editor->visits);
    array_free(&editor->starts);
    array_free(&editor->pieces);
    array_free(&editor->marks);

    array_free(&editor->uncrossed);
    array_free(&editor->lifted[0]);
    array_free(&editor->lifted[1]);
}
