#include "solver/holefree/chordal.h"

#include <string.h>

#include "base/union_find.h"
#include "solver/block_rows.h"
#include "solver/coarse.h"

/* Links gather until there are twice as many as squares, and this many more. Then the lighter go.
 */
enum { LEAST_BATCH = 1 << 16 };

typedef struct {
    int64_t minus_overlap; /* so that the heaviest sorts first */
    uint32_t a, b;
} Link;

typedef ARRAY(Link) LinkList;

/* Kruskal's algorithm. A link that it drops is in no heaviest forest of more links either. */
static void keep_heaviest_forest(LinkList *links, size_t square_count) {
    sort_by_key(links->items, links->count, sizeof(Link), offsetof(Link, minus_overlap));
    SCRATCH uint32_t *parents = union_find_singletons(square_count);
    size_t kept = 0;
    for (size_t i = 0; i < links->count; i++) {
        Link link = links->items[i];
        if (union_find_join(parents, link.a, link.b))
            links->items[kept++] = link;
    }
    links->count = kept;
}

/* The first square from `low` on that starts above row `y`, or in it and ends beyond `x`. Squares
 * that start in one row also end in order, as none holds another. */
static size_t first_reaching(const SquareList *squares, size_t low, Coord x, Coord y) {
    const Square *all = squares->items;
    BISECT(low, squares->count,
           all[low].y < y || (all[low].y == y && all[low].x + all[low].side <= x));
    return low;
}

static void link_to_later_squares(const SquareList *squares, uint32_t index, LinkList *links) {
    Rect rect = square_rect(squares->items[index]);
    size_t other = index + 1;
    while (other < squares->count && squares->items[other].y < rect.y1) {
        Rect next = square_rect(squares->items[other]);
        if (next.x1 <= rect.x0)
            other = first_reaching(squares, other, rect.x0, next.y0);
        else if (next.x0 >= rect.x1)
            other = first_reaching(squares, other, rect.x0, next.y0 + 1);
        else
            array_push(links, (Link){-(int64_t)rect_area(rect_intersection(rect, next)), index,
                                     (uint32_t)other++});
    }
}

/* What is left of a node as leaves are removed: `neighbours` is the exclusive or of their
 * numbers, so at a leaf it is the one neighbour. */
typedef struct {
    uint32_t degree, neighbours;
    bool is_removed;
} Unpeeled;

/* Follows each chain of leaves to its end, so that the squares of a corridor come in order. */
static CliqueTree leaves_first(const LinkList *forest, size_t square_count) {
    SCRATCH Unpeeled *nodes = memory_alloc(square_count, sizeof *nodes);
    for (size_t i = 0; i < forest->count; i++) {
        Link link = forest->items[i];
        nodes[link.a].degree++;
        nodes[link.b].degree++;
        nodes[link.a].neighbours ^= link.b;
        nodes[link.b].neighbours ^= link.a;
    }
    CliqueTree tree = {0};
    for (uint32_t start = 0; start < square_count; start++) {
        for (uint32_t leaf = start; !nodes[leaf].is_removed && nodes[leaf].degree <= 1;) {
            uint32_t parent = nodes[leaf].degree ? nodes[leaf].neighbours : leaf;
            array_push(&tree, (TreeNode){leaf, parent});
            nodes[leaf].is_removed = true;
            nodes[parent].degree -= nodes[leaf].degree;
            nodes[parent].neighbours ^= leaf;
            leaf = parent;
        }
    }
    return tree;
}

CliqueTree clique_tree_build(const SquareList *squares) {
    SCRATCH LinkList links = {0};
    for (uint32_t square = 0; square < squares->count; square++) {
        link_to_later_squares(squares, square, &links);
        if (links.count < 2 * squares->count + LEAST_BATCH)
            continue;
        stop_point();
        keep_heaviest_forest(&links, squares->count);
    }
    keep_heaviest_forest(&links, squares->count);
    return leaves_first(&links, squares->count);
}

static void push_square(RecPackList *packs, Square square) {
    recpacks_add(packs, (RecPack){square.x, square.y, square.side, 1, 1});
}

/* Unit squares overlap nothing, so they come row by row, and only sorting finds their columns. */
static void join_columns(RecPackList *packs) {
    sort_by_key(packs->items, packs->count, sizeof(RecPack), offsetof(RecPack, y));
    sort_by_key(packs->items, packs->count, sizeof(RecPack), offsetof(RecPack, x));
    size_t kept = 0;
    for (size_t i = 0; i < packs->count; i++)
        if (!kept || !recpack_join(&packs->items[kept - 1], packs->items[i]))
            packs->items[kept++] = packs->items[i];
    packs->count = kept;
}

/* Looks in the columns from `from` to `to` of a row, and stores the first uncovered one. */
static bool find_uncovered_in_row(const bool *is_covered, Coord from, Coord to, Coord *column) {
    const bool *found = from < to ? memchr(is_covered + from, false, (size_t)(to - from)) : NULL;
    if (found)
        *column = found - is_covered;
    return found != NULL;
}

/* Finds an uncovered block of a node's square that lies outside the square of its parent. */
static bool find_uncovered(const BlockRows *rows, const bool *is_covered, TreeNode node,
                           Point *block) {
    Square leaf = rows->squares.items[node.square];
    Rect parent =
        node.parent == node.square ? (Rect){0} : square_rect(rows->squares.items[node.parent]);
    uint32_t first = rows->corners.items[node.square];
    for (Coord y = leaf.y; y < leaf.y + leaf.side; y++, first = rows->above[first]) {
        bool is_shared = parent.y0 <= y && y < parent.y1;
        Coord skip_from = is_shared ? parent.x0 - leaf.x : 0;
        Coord skip_to = is_shared ? parent.x1 - leaf.x : 0, column;
        if (find_uncovered_in_row(is_covered + first, 0, skip_from, &column) ||
            find_uncovered_in_row(is_covered + first, skip_to, leaf.side, &column)) {
            *block = (Point){leaf.x + column, y};
            return true;
        }
    }
    return false;
}

/* Gavril's greedy cover. A block of a leaf that its parent lacks is simplicial among the blocks
 * that are left, so if it is uncovered the leaf is taken and the block is a witness. A run of
 * witnesses is gathered as the rec-pack that has one at the corner of each square. */
static void cover_leaves_first(const Polygon *component, Cover *cover) {
    SCOPED(block_rows_free) BlockRows rows = block_rows_create(component, &(SolveOptions){0});
    SCRATCH CliqueTree tree = clique_tree_build(&rows.squares);
    SCRATCH bool *is_covered = memory_alloc(rows.count, sizeof *is_covered);
    SCRATCH RecPackList runs = {0};
    for (size_t i = 0; i < tree.count; i++) {
        stop_point_in_loop(i);
        Point block;
        if (!find_uncovered(&rows, is_covered, tree.items[i], &block))
            continue;
        Square leaf = rows.squares.items[tree.items[i].square];
        uint32_t first = rows.corners.items[tree.items[i].square];
        for (Coord row = 0; row < leaf.side; row++, first = rows.above[first])
            memset(is_covered + first, true, (size_t)leaf.side);
        push_square(&cover->packs, leaf);
        push_square(&runs, (Square){block.x, block.y, leaf.side});
    }
    join_columns(&cover->packs);
    join_columns(&runs);
    for (size_t i = 0; i < runs.count; i++) {
        RecPack run = runs.items[i];
        array_push(&cover->witnesses, (WitnessRun){run.x, run.y, run.side, run.across, run.up});
    }
}

bool chordal_cover(const Polygon *component, const SolveOptions *options, Solution *solution,
                   Error *error) {
    *solution = (Solution){0};
    Coarse coarse = coarse_create(component, options);
    Count block_count = polygon_area(&coarse.polygon);
    if (block_count <= CHORDAL_BLOCK_LIMIT)
        cover_leaves_first(&coarse.polygon, &solution->cover);
    coarse_finish(&coarse, solution);
    solution->lower_bound = cover_witness_count(&solution->cover);
    return block_count <= CHORDAL_BLOCK_LIMIT ||
           error_set(error, STATUS_LIMIT,
                     "chordal takes at most %d blocks, and this needs %s; use --algorithm peel",
                     CHORDAL_BLOCK_LIMIT, count_text(block_count).text);
}
