/* The links follow from the families alone. No maximal square holds another, so those with their
 * left sides on one line, or their corners on one diagonal, lie in order along it, and sorting
 * finds each link. */
#include "solver/holefree/peel_axis.h"

#include <assert.h>

#include "base/union_find.h"

/* A place on a line, and the family that lies there or seeks a neighbour from there. */
typedef struct {
    Coord line, place;
    uint32_t family;
} Mark;

typedef ARRAY(Mark) MarkList;

/* Two squares that overlap at opposite corners. */
typedef struct {
    Coord negated_overlap; /* width plus height, which orders these overlaps as their area does */
    AxisLink link;
} Neck;

typedef ARRAY(Neck) NeckList;

typedef struct {
    PeelAxis axis;
    uint32_t *parents; /* union-find over the families */
    MarkList lying, seeking;
} Builder;

static bool is_complete(const PeelAxis *axis) {
    return axis->links.count + 1 >= axis->families.count;
}

static void add_link_if_new(Builder *builder, AxisLink link) {
    if (union_find_join(builder->parents, link.family[0], link.family[1]))
        array_push(&builder->axis.links, link);
}

static Rect family_in(const Builder *builder, PeelFrame frame, uint32_t family) {
    return frame_enter(frame, builder->axis.families.items[family]);
}

/* Links two members, each given by its family and its lower left corner in the frame. */
static AxisLink link_between(const Builder *builder, PeelFrame frame, const uint32_t families[2],
                             const Point corners[2]) {
    AxisLink link;
    for (int end = 0; end < 2; end++) {
        Rect family = builder->axis.families.items[families[end]];
        Square square = {corners[end].x, corners[end].y, family_side(family)};
        Rect member = frame_leave(frame, square_rect(square));
        link.family[end] = families[end];
        link.offset[end] = (member.x0 - family.x0) + (member.y0 - family.y0);
    }
    return link;
}

static void sort_marks(MarkList *marks) {
    sort_by_key(marks->items, marks->count, sizeof(Mark), offsetof(Mark, place));
    sort_by_key(marks->items, marks->count, sizeof(Mark), offsetof(Mark, line));
}

/* The last mark on `line` at or before `place`, or NULL. `*passed` counts the marks that earlier
 * calls went past, so the calls must come in the order of the marks. */
static const Mark *last_mark_up_to(const MarkList *marks, size_t *passed, Coord line, Coord place) {
    for (; *passed < marks->count; ++*passed) {
        const Mark *next = &marks->items[*passed];
        if (next->line > line || (next->line == line && next->place > place))
            break;
    }
    return *passed > 0 && marks->items[*passed - 1].line == line ? &marks->items[*passed - 1]
                                                                 : NULL;
}

static void mark_left_sides(Builder *builder, PeelFrame frame) {
    builder->lying.count = builder->seeking.count = 0;
    for (uint32_t i = 0; i < builder->axis.families.count; i++) {
        Rect family = family_in(builder, frame, i);
        Coord side = family_side(family);
        array_push(&builder->lying, (Mark){family.x0, family.y0, i});
        array_push(&builder->seeking, (Mark){family.x1 - side, family.y0, i});
        if (family.y1 - side > family.y0)
            array_push(&builder->seeking, (Mark){family.x1 - side, family.y1 - side, i});
    }
    sort_marks(&builder->lying);
    sort_marks(&builder->seeking);
}

/* If a family's end member is still valid one block to the right, it is linked to a maximal square
 * that holds it there. That square has the same left side, or else it would hold the member too. */
static void link_by_shifting(Builder *builder, PeelFrame frame) {
    mark_left_sides(builder, frame);
    size_t passed = 0;
    for (size_t i = 0; i < builder->seeking.count; i++) {
        Mark seeker = builder->seeking.items[i];
        const Mark *found =
            last_mark_up_to(&builder->lying, &passed, seeker.line + 1, seeker.place);
        if (!found)
            continue;
        Rect holder = family_in(builder, frame, found->family);
        Coord side = family_side(builder->axis.families.items[seeker.family]);
        if (holder.y1 < seeker.place + side || family_side(holder) < side)
            continue;
        Point corners[] = {{seeker.line, seeker.place},
                           {holder.x0, coord_min(seeker.place, holder.y1 - family_side(holder))}};
        uint32_t families[] = {seeker.family, found->family};
        add_link_if_new(builder, link_between(builder, frame, families, corners));
    }
}

/* A family's lower left member seeks, and its upper right member lies. */
static void mark_diagonals(Builder *builder, PeelFrame frame) {
    builder->lying.count = builder->seeking.count = 0;
    for (uint32_t i = 0; i < builder->axis.families.count; i++) {
        Rect family = family_in(builder, frame, i);
        Coord x = family.x1 - family_side(family);
        array_push(&builder->lying, (Mark){family.y1 - family.x1, x, i});
        array_push(&builder->seeking, (Mark){family.y0 - family.x0, family.x0, i});
    }
    sort_marks(&builder->lying);
    sort_marks(&builder->seeking);
}

/* Pairs each seeker with the square before it on the diagonal that is `rise` above its own. */
static void find_necks(Builder *builder, PeelFrame frame, Coord rise, NeckList *necks) {
    size_t passed = 0;
    for (size_t i = 0; i < builder->seeking.count; i++) {
        Mark seeker = builder->seeking.items[i];
        const Mark *found =
            last_mark_up_to(&builder->lying, &passed, seeker.line + rise, seeker.place - 1);
        if (!found)
            continue;
        Coord width = family_in(builder, frame, found->family).x1 - seeker.place;
        Coord height = width + rise;
        if (width + height <= 0 || union_find_leader(builder->parents, seeker.family) ==
                                       union_find_leader(builder->parents, found->family))
            continue;
        Point corners[] = {{seeker.place, seeker.place + seeker.line},
                           {found->place, found->place + found->line}};
        uint32_t families[] = {seeker.family, found->family};
        array_push(necks, (Neck){-width - height, link_between(builder, frame, families, corners)});
    }
}

/* Where two reflex corners face each other, on one diagonal or on neighbouring ones, no maximal
 * square passes between them. Not every overlap of that shape is such a neck, but the wanted tree
 * is the one of greatest total overlap, so Kruskal's rule picks them. */
static void link_across_necks(Builder *builder) {
    SCRATCH NeckList necks = {0};
    for (PeelFrame frame = FRAME_LEFT; frame <= FRAME_RIGHT; frame++) {
        mark_diagonals(builder, frame);
        for (Coord rise = -1; rise <= 1; rise++)
            find_necks(builder, frame, rise, &necks);
    }
    sort_by_key(necks.items, necks.count, sizeof(Neck), offsetof(Neck, negated_overlap));
    for (size_t i = 0; i < necks.count; i++)
        add_link_if_new(builder, necks.items[i].link);
}

PeelAxis axis_of_component(const Polygon *component) {
    Builder builder = {.axis.families = maximal_families(component)};
    size_t count = builder.axis.families.count;
    builder.parents = union_find_singletons(count);
    array_reserve(&builder.axis.links, count);
    array_reserve(&builder.lying, count);
    array_reserve(&builder.seeking, 2 * count);
    for (PeelFrame frame = 0; frame < FRAME_COUNT && !is_complete(&builder.axis); frame++)
        link_by_shifting(&builder, frame);
    if (!is_complete(&builder.axis))
        link_across_necks(&builder);
    assert(is_complete(&builder.axis));
    memory_free(builder.parents);
    array_free(&builder.lying);
    array_free(&builder.seeking);
    return builder.axis;
}

void axis_free(PeelAxis *axis) {
    array_free(&axis->families);
    array_free(&axis->links);
}
