#include "reduce/planar/net_drawing.h"

#include <assert.h>

static uint32_t take_ring(Drawing *drawing) {
    return drawing->spare_rings.count ? array_pop(&drawing->spare_rings) : drawing->ring_limit++;
}

static void list_as_spare(Drawing *drawing, uint32_t link) {
    if (!drawing->link_is_spare.items[link])
        array_push(&drawing->spare_links, link);
    drawing->link_is_spare.items[link] = true;
}

/* Four dangling darts in one face. */
static void add_link(Drawing *drawing) {
    if (drawing->darts.count > NO_INDEX / 4)
        memory_exhausted();
    uint32_t first = (uint32_t)drawing->darts.count, face = take_ring(drawing);
    for (uint32_t i = 0; i < DARTS_PER_LINK; i++) {
        RingPlace on_piece = {first + i, first + i, take_ring(drawing)};
        RingPlace on_face = {first + (i + 1) % DARTS_PER_LINK, first + (i + 3) % DARTS_PER_LINK,
                             face};
        array_push(&drawing->darts, (Dart){{on_piece, on_face}, NO_INDEX, NO_INDEX});
        array_push(&drawing->signs, 0);
    }
    array_push(&drawing->link_is_spare, false);
    list_as_spare(drawing, first / DARTS_PER_LINK);
}

uint32_t drawing_spare_link(Drawing *drawing) {
    for (;;) {
        if (!drawing->spare_links.count)
            add_link(drawing);
        uint32_t dart = array_last(&drawing->spare_links) * DARTS_PER_LINK;
        if (dart_net(drawing, dart) == NO_INDEX && dart_net(drawing, dart_across(dart)) == NO_INDEX)
            return dart;
        drawing->link_is_spare.items[array_pop(&drawing->spare_links)] = false;
    }
}

static int end_at_net(const Drawing *drawing, uint32_t net) {
    return net < (uint32_t)drawing->nets->formula.variable_count ? VARIABLE_END : CLAUSE_END;
}

int drawing_sign_of(const Drawing *drawing, uint32_t occurrence) {
    if (!drawing->nets->is_signed)
        return 0;
    return drawing->nets->formula.literals.items[occurrence] > 0 ? 1 : -1;
}

static void set_dart(Drawing *drawing, uint32_t index, uint32_t net, Strand strand) {
    uint32_t occurrence = strand.occurrence;
    int sign = occurrence == NO_INDEX ? strand.sign : drawing_sign_of(drawing, occurrence);
    drawing->signs.items[index] = (int8_t)(end_at_net(drawing, net) == VARIABLE_END ? sign : 0);
    Dart *dart = &drawing->darts.items[index];
    if (dart->occurrence != NO_INDEX) {
        drawing->degrees[dart->net]--;
        if (drawing->contacts[dart->occurrence] == index)
            drawing->contacts[dart->occurrence] = NO_INDEX;
    }
    dart->net = net;
    dart->occurrence = occurrence;
    if (occurrence != NO_INDEX) {
        drawing->degrees[net]++;
        if (net == occurrence_net(drawing->nets, occurrence, VARIABLE_END))
            drawing->contacts[occurrence] = index;
    }
}

static void apply_strand(Drawing *drawing, uint32_t dart, Strand strand) {
    drawing->crossings -= dart_is_crossing(drawing, dart);
    set_dart(drawing, dart, strand.near_net, strand);
    set_dart(drawing, dart_opposite(dart), strand.far_net, strand);
    drawing->crossings += dart_is_crossing(drawing, dart);
    if (strand.near_net == NO_INDEX && dart_net(drawing, dart_across(dart)) == NO_INDEX)
        list_as_spare(drawing, dart / DARTS_PER_LINK);
}

void drawing_set_strand(Drawing *drawing, uint32_t dart, Strand strand) {
    Strand before = {dart_net(drawing, dart), dart_net(drawing, dart_opposite(dart)),
                     dart_occurrence(drawing, dart), dart_sign(drawing, dart)};
    array_push(&drawing->changes, (Change){dart, NO_INDEX, before});
    apply_strand(drawing, dart, strand);
}

/* Whichever of two darts lies on the smaller ring, found by walking both in step. */
static uint32_t on_smaller_ring(const Dart *darts, RingKind kind, uint32_t one, uint32_t other) {
    uint32_t from_one = darts[one].on[kind].next, from_other = darts[other].on[kind].next;
    while (from_one != one && from_other != other) {
        from_one = darts[from_one].on[kind].next;
        from_other = darts[from_other].on[kind].next;
    }
    return from_one == one ? one : other;
}

static void rename_ring(Drawing *drawing, RingKind kind, uint32_t start, uint32_t ring) {
    uint32_t dart = start;
    do {
        drawing->darts.items[dart].on[kind].ring = ring;
        dart = drawing->darts.items[dart].on[kind].next;
        drawing->work++;
    } while (dart != start);
}

static void splice_rings(Drawing *drawing, RingKind kind, uint32_t one, uint32_t other) {
    Dart *darts = drawing->darts.items;
    bool parting = darts[one].on[kind].ring == darts[other].on[kind].ring;
    if (!parting) {
        uint32_t smaller = on_smaller_ring(darts, kind, one, other);
        array_push(&drawing->spare_rings, darts[smaller].on[kind].ring);
        rename_ring(drawing, kind, smaller, darts[smaller == one ? other : one].on[kind].ring);
    }
    RingPlace *first = &darts[one].on[kind], *second = &darts[other].on[kind];
    SWAP(darts[first->next].on[kind].previous, darts[second->next].on[kind].previous);
    SWAP(first->next, second->next);
    if (parting)
        rename_ring(drawing, kind, on_smaller_ring(darts, kind, one, other), take_ring(drawing));
}

static void apply_splice(Drawing *drawing, uint32_t corner, uint32_t other) {
    splice_rings(drawing, RING_PIECE, corner, other);
    splice_rings(drawing, RING_FACE, corner, other);
}

void drawing_splice(Drawing *drawing, uint32_t corner, uint32_t other) {
    if (corner == other)
        return;
    array_push(&drawing->changes, (Change){corner, other, NO_STRAND});
    apply_splice(drawing, corner, other);
}

void drawing_keep(Drawing *drawing) {
    drawing->changes.count = 0;
}

void drawing_undo(Drawing *drawing) {
    while (drawing->changes.count) {
        Change change = array_pop(&drawing->changes);
        if (change.spliced_with == NO_INDEX)
            apply_strand(drawing, change.dart, change.strand_before);
        else
            apply_splice(drawing, change.dart, change.spliced_with);
    }
}

uint32_t drawing_contact(const Drawing *drawing, uint32_t occurrence, int end) {
    uint32_t dart = drawing->contacts[occurrence];
    assert(dart != NO_INDEX);
    return end == VARIABLE_END ? dart : dart_opposite(dart);
}

uint32_t drawing_any_contact(const Drawing *drawing, uint32_t net, int sign) {
    int end = end_at_net(drawing, net);
    uint32_t dart = NO_INDEX, unseen = drawing->degrees[net];
    for (const uint32_t *occurrence = net_occurrences(drawing->nets, net); unseen > 0;
         occurrence++) {
        if (drawing->contacts[*occurrence] == NO_INDEX)
            continue;
        unseen--;
        dart = drawing_contact(drawing, *occurrence, end);
        if (sign * dart_sign(drawing, dart) >= 0)
            break;
    }
    return dart;
}

void drawing_list_pieces(const Drawing *drawing, uint32_t root, IndexList *pieces) {
    pieces->count = 0;
    array_push(pieces, root);
    for (size_t i = 0; i < pieces->count; i++) {
        uint32_t entry = pieces->items[i], dart = entry;
        do {
            if (!dart_is_contact(drawing, dart) && (i == 0 || dart != entry) &&
                dart_sign(drawing, dart) == dart_sign(drawing, root))
                array_push(pieces, dart_opposite(dart));
            dart = dart_next(drawing, dart);
        } while (dart != entry);
    }
}

/* Makes one piece of a net. */
static void draw_net(Drawing *drawing, const Embedding *embedding, uint32_t net) {
    uint32_t corner = NO_INDEX;
    IndexSpan around = lists_at(embedding, net);
    for (size_t i = 0; i < around.count; i++) {
        uint32_t occurrence = around.items[i];
        GraphEdge edge = drawing->nets->occurrences.items[occurrence];
        if (drawing->contacts[occurrence] == NO_INDEX)
            apply_strand(drawing, drawing_spare_link(drawing),
                         (Strand){edge.ends[VARIABLE_END], edge.ends[CLAUSE_END], occurrence, 0});
        uint32_t dart = drawing_contact(drawing, occurrence, end_at_net(drawing, net));
        if (corner != NO_INDEX)
            apply_splice(drawing, corner, dart);
        corner = dart;
    }
}

Drawing drawing_from_embedding(const Nets *nets, const Embedding *embedding) {
    Drawing drawing = {.nets = nets,
                       .contacts = indices_unset(nets->occurrences.count),
                       .degrees = memory_alloc(nets->count, sizeof *drawing.degrees)};
    array_reserve(&drawing.darts, DARTS_PER_LINK * nets->occurrences.count);
    /* In breadth-first order, darts that are close in the plane are close in memory. */
    SCRATCH uint32_t *depths = memory_alloc(nets->count, sizeof *depths);
    for (uint32_t net = 0; net < nets->count; net++) {
        SCRATCH IndexList order =
            graph_search(&nets->occurrences, embedding, net, SIZE_MAX, depths);
        for (size_t i = 0; i < order.count; i++)
            draw_net(&drawing, embedding, order.items[i]);
    }
    return drawing;
}

void drawing_free(Drawing *drawing) {
    array_free(&drawing->darts);
    array_free(&drawing->signs);
    memory_free(drawing->contacts);
    memory_free(drawing->degrees);
    array_free(&drawing->spare_rings);
    array_free(&drawing->spare_links);
    array_free(&drawing->link_is_spare);
    array_free(&drawing->changes);
}
