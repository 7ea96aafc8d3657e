#include "solver/hitting/packing.h"

enum { POLL_INTERVAL = 256 }; /* roots between readings of the clock */

/* By the parity of a square's distance from the root of the alternating tree. No later path can
 * pass through a tree that found none, so that is spent. */
typedef enum { LABEL_NONE, LABEL_EVEN, LABEL_ODD, LABEL_SPENT } Label;

typedef struct {
    Label label;
    uint32_t parent;  /* the square before it on an alternating path from the root */
    uint32_t blossom; /* a union-find link towards the base of its blossom */
    uint64_t stamp;
} Vertex;

typedef struct {
    const SetSystem *system;
    const Lists *contents;
    uint32_t *mates;
    Vertex *vertices;
    IndexList tree, queue;
    uint64_t stamp;
} Matcher;

/* The other square over a block that has two, or NO_INDEX. */
static uint32_t across_block(const Matcher *matcher, uint32_t square, uint32_t block) {
    IndexSpan squares = set_system_squares_over(matcher->system, block);
    return squares.count == 2 ? squares.items[squares.items[0] == square] : NO_INDEX;
}

static uint32_t base_of(Matcher *matcher, uint32_t square) {
    Vertex *vertices = matcher->vertices;
    while (vertices[square].blossom != square)
        square = vertices[square].blossom = vertices[vertices[square].blossom].blossom;
    return square;
}

static void join_tree(Matcher *matcher, uint32_t square, Label label, uint32_t parent) {
    matcher->vertices[square] = (Vertex){label, parent, square, 0};
    array_push(&matcher->tree, square);
    if (label == LABEL_EVEN)
        array_push(&matcher->queue, square);
}

/* Climbs from both squares in turn, until one climb finds the other's trail. */
static uint32_t common_base(Matcher *matcher, uint32_t square, uint32_t other) {
    matcher->stamp++;
    for (;;) {
        if (square != NO_INDEX) {
            square = base_of(matcher, square);
            if (matcher->vertices[square].stamp == matcher->stamp)
                return square;
            matcher->vertices[square].stamp = matcher->stamp;
            uint32_t mate = matcher->mates[square];
            square = mate == NO_INDEX ? NO_INDEX : matcher->vertices[mate].parent;
        }
        SWAP(other, square);
    }
}

/* Shrinks one side of the odd cycle that the edge from `square` to `other` closes. */
static void shrink_side(Matcher *matcher, uint32_t square, uint32_t other, uint32_t base) {
    Vertex *vertices = matcher->vertices;
    while (base_of(matcher, square) != base) {
        vertices[square].parent = other;
        other = matcher->mates[square];
        if (vertices[other].label == LABEL_ODD) {
            vertices[other].label = LABEL_EVEN;
            array_push(&matcher->queue, other);
        }
        if (vertices[square].blossom == square)
            vertices[square].blossom = base;
        if (vertices[other].blossom == other)
            vertices[other].blossom = base;
        square = vertices[other].parent;
    }
}

static void flip_path_to(Matcher *matcher, uint32_t square) {
    while (square != NO_INDEX) {
        uint32_t parent = matcher->vertices[square].parent, next = matcher->mates[parent];
        matcher->mates[square] = parent;
        matcher->mates[parent] = square;
        square = next;
    }
}

/* Follows an edge from the even `square`. Returns whether it completed an augmenting path. */
static bool follow_edge(Matcher *matcher, uint32_t square, uint32_t other) {
    Label label = matcher->vertices[other].label;
    if (label == LABEL_NONE) {
        join_tree(matcher, other, LABEL_ODD, square);
        if (matcher->mates[other] == NO_INDEX) {
            flip_path_to(matcher, other);
            return true;
        }
        join_tree(matcher, matcher->mates[other], LABEL_EVEN, NO_INDEX);
    } else if (label == LABEL_EVEN && base_of(matcher, square) != base_of(matcher, other)) {
        uint32_t base = common_base(matcher, square, other);
        shrink_side(matcher, square, other, base);
        shrink_side(matcher, other, square, base);
    }
    return false;
}

static void augment_from(Matcher *matcher, uint32_t root) {
    matcher->tree.count = matcher->queue.count = 0;
    join_tree(matcher, root, LABEL_EVEN, NO_INDEX);
    bool grew = false;
    for (size_t next = 0; !grew && next < matcher->queue.count; next++) {
        uint32_t square = matcher->queue.items[next];
        IndexSpan blocks = lists_at(matcher->contents, square);
        for (uint32_t i = 0; !grew && i < blocks.count; i++) {
            uint32_t other = across_block(matcher, square, blocks.items[i]);
            grew = other != NO_INDEX && follow_edge(matcher, square, other);
        }
    }
    for (size_t i = 0; i < matcher->tree.count; i++)
        matcher->vertices[matcher->tree.items[i]].label = grew ? LABEL_NONE : LABEL_SPENT;
}

uint32_t *matching_find(const SetSystem *system, const Lists *contents, const Monitor *monitor) {
    SCRATCH Vertex *vertices = memory_alloc(system->square_count, sizeof *vertices);
    Matcher matcher = {system, contents, indices_unset(system->square_count), .vertices = vertices};
    for (uint32_t root = 0; root < system->square_count; root++) {
        if (root % POLL_INTERVAL == 0 && monitor_stopped(monitor))
            break;
        if (matcher.mates[root] == NO_INDEX)
            augment_from(&matcher, root);
    }
    array_free(&matcher.tree);
    array_free(&matcher.queue);
    return matcher.mates;
}
