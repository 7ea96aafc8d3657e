/* A square travels from each leaf of the axis towards the root. A block that it leaves behind lies
 * in no square that is still to come. So if that block is uncovered the square is chosen, and the
 * block is its witness. */
#include "solver/holefree/peel.h"

#include "solver/holefree/peel_overhang.h"

/* What a peeled family hands on, and to which member of its parent. */
typedef struct {
    Coord offset;
    Overhang overhang;
} Arrival;

typedef struct {
    uint32_t degree;  /* links not yet peeled */
    uint32_t links;   /* the exclusive or of their numbers, which at a leaf is its one link */
    uint32_t child;   /* the first peeled neighbour */
    uint32_t sibling; /* the next child of its parent */
    Arrival arrival;
} Node;

typedef struct {
    PeelAxis axis;
    Node *nodes; /* by family */
    OverhangStore store;
    ARRAY(Arrival) arrivals; /* at the current family, by offset */
    Cover cover;
} Peeler;

/* The travelling square, and what has been chosen behind it. */
typedef struct {
    Rect family;
    Coord offset;
    Overhang overhang;
} Traveller;

/* Chooses `count` squares side by side from `first` to the right, each with its block like
 * `witness`. Both are in the frame. The overhang becomes that of the last square. */
static void choose(Peeler *peeler, Overhang *overhang, PeelFrame frame, Rect first, Point witness,
                   Coord count) {
    Coord side = first.x1 - first.x0;
    Coord shift = (count - 1) * side;
    Rect last = {first.x0 + shift, first.y0, first.x1 + shift, first.y1};
    RecPack pack = recpack_filling(frame_leave(frame, rect_hull(first, last)));
    recpacks_add(&peeler->cover.packs, pack);
    Rect run =
        frame_leave(frame, (Rect){witness.x, witness.y, witness.x + shift + 1, witness.y + 1});
    array_push(&peeler->cover.witnesses,
               (WitnessRun){run.x0, run.y0, count > 1 ? side : 1, pack.across, pack.up});
    overhang_replace(&peeler->store, overhang, frame_leave(frame, last));
}

/* Once a square is chosen nothing beyond it is covered, so the rest follow side by side. */
static void slide_to(Peeler *peeler, Traveller *traveller, Coord offset) {
    Coord distance = coord_abs(offset - traveller->offset);
    if (distance == 0)
        return;
    bool forwards = offset > traveller->offset;
    PeelFrame frame = family_is_horizontal(traveller->family)
                          ? (forwards ? FRAME_LEFT : FRAME_RIGHT)
                          : (forwards ? FRAME_BOTTOM : FRAME_TOP);
    Rect slab = frame_enter(frame, family_member(traveller->family, traveller->offset));
    slab.x1 = slab.x0 + distance;
    traveller->offset = offset;
    Point block;
    if (!overhang_find_uncovered(&peeler->store, &traveller->overhang, frame, slab, &block))
        return;
    Coord side = slab.y1 - slab.y0;
    choose(peeler, &traveller->overhang, frame, square_rect((Square){block.x, slab.y0, side}),
           block, (slab.x1 - block.x + side - 1) / side);
}

/* Leaves behind what lies left of `x` in the frame. Returns whether the square was chosen. */
static bool leave_side(Peeler *peeler, Traveller *traveller, PeelFrame frame, Coord x) {
    Rect square = frame_enter(frame, family_member(traveller->family, traveller->offset));
    Rect slab = {square.x0, square.y0, coord_min(x, square.x1), square.y1};
    Point block;
    if (!overhang_find_uncovered(&peeler->store, &traveller->overhang, frame, slab, &block))
        return false;
    choose(peeler, &traveller->overhang, frame, square, block, 1);
    return true;
}

static void leave_for(Peeler *peeler, Traveller *traveller, Rect next) {
    for (PeelFrame frame = 0; frame < FRAME_COUNT; frame++)
        if (leave_side(peeler, traveller, frame, frame_enter(frame, next).x0))
            return;
}

static void collect_arrivals(Peeler *peeler, uint32_t family) {
    peeler->arrivals.count = 0;
    for (uint32_t child = peeler->nodes[family].child; child != NO_INDEX;
         child = peeler->nodes[child].sibling)
        array_push(&peeler->arrivals, peeler->nodes[child].arrival);
    sort_by_key(peeler->arrivals.items, peeler->arrivals.count, sizeof(Arrival),
                offsetof(Arrival, offset));
}

static void take_up(Peeler *peeler, Traveller *traveller, Arrival arrival) {
    slide_to(peeler, traveller, arrival.offset);
    traveller->overhang = overhang_merge(&peeler->store, traveller->overhang, arrival.overhang);
}

/* Travels from both ends of the family to the member at `exit`. */
static Traveller cross_family(Peeler *peeler, uint32_t family, Coord exit) {
    Rect rect = peeler->axis.families.items[family];
    collect_arrivals(peeler, family);
    const Arrival *arrivals = peeler->arrivals.items;
    size_t low = 0, high = peeler->arrivals.count;
    Traveller rising = {.family = rect};
    while (low < high && arrivals[low].offset < exit)
        take_up(peeler, &rising, arrivals[low++]);
    slide_to(peeler, &rising, exit);
    Traveller falling = {.family = rect, .offset = family_last_offset(rect)};
    while (low < high)
        take_up(peeler, &falling, arrivals[--high]);
    take_up(peeler, &falling, (Arrival){exit, rising.overhang});
    return falling;
}

/* Returns the leaf's parent. */
static uint32_t peel_leaf(Peeler *peeler, uint32_t family) {
    Node *leaf = &peeler->nodes[family];
    AxisLink link = peeler->axis.links.items[leaf->links];
    int near = link.family[1] == family, far = !near;
    Node *parent = &peeler->nodes[link.family[far]];
    const Rect *next = &peeler->axis.families.items[link.family[far]];
    __builtin_prefetch(parent); /* both are seldom in the cache, and load during the crossing */
    __builtin_prefetch(next);
    Traveller traveller = cross_family(peeler, family, link.offset[near]);
    leave_for(peeler, &traveller, family_member(*next, link.offset[far]));
    leaf->arrival = (Arrival){link.offset[far], traveller.overhang};
    leaf->sibling = parent->child;
    leaf->degree = 0;
    parent->child = family;
    parent->degree--;
    parent->links ^= leaf->links;
    return link.family[far];
}

static void peel_root(Peeler *peeler, uint32_t family) {
    Coord exit = family_last_offset(peeler->axis.families.items[family]);
    Traveller traveller = cross_family(peeler, family, exit);
    leave_side(peeler, &traveller, FRAME_LEFT, COORD_LIMIT);
}

static Node *nodes_of(const PeelAxis *axis) {
    Node *nodes = memory_alloc(axis->families.count, sizeof *nodes);
    for (size_t i = 0; i < axis->families.count; i++)
        nodes[i].child = NO_INDEX;
    for (size_t i = 0; i < axis->links.count; i++) {
        for (int end = 0; end < 2; end++) {
            nodes[axis->links.items[i].family[end]].degree++;
            nodes[axis->links.items[i].family[end]].links ^= (uint32_t)i;
        }
    }
    return nodes;
}

static void peel_axis(Peeler *peeler) {
    uint32_t last = 0;
    size_t peeled = 0;
    for (uint32_t start = 0; start < peeler->axis.families.count; start++) {
        for (uint32_t family = start; peeler->nodes[family].degree == 1; family = last) {
            stop_point_in_loop(++peeled);
            last = peel_leaf(peeler, family);
        }
    }
    peel_root(peeler, last);
}

bool peel_cover(const Polygon *component, const SolveOptions *options, Solution *solution,
                Error *error) {
    (void)options;
    (void)error;
    stop_point();
    Peeler peeler = {.axis = axis_of_component(component)};
    peeler.nodes = nodes_of(&peeler.axis);
    /* There is hardly ever more than one choice per vertex, and many reuse an overhang. */
    array_reserve(&peeler.cover.packs, component->points.count);
    array_reserve(&peeler.cover.witnesses, component->points.count);
    array_reserve(&peeler.store.nodes, component->points.count / 2 + 1);
    if (peeler.axis.families.count > 0)
        peel_axis(&peeler);
    *solution = (Solution){peeler.cover, .lower_bound = cover_witness_count(&peeler.cover)};
    axis_free(&peeler.axis);
    memory_free(peeler.nodes);
    overhang_store_free(&peeler.store);
    array_free(&peeler.arrivals);
    return true;
}
