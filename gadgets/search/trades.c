/* Learns from a proposed cover that is not minimum: a few of its squares can be traded for fewer
 * others, and no minimum cover of any body allows that trade. */
#include "gadgets/search/table_clauses.h"

/* Whether a square of the box is in the proposed cover, and whether in a minimum one. */
typedef enum { UNUSED = 0, PROPOSED_ONLY = 1, MINIMUM_ONLY = 2, IN_BOTH = 3 } Membership;

/* Squares are indices in BodyClauses.squares. */
typedef struct {
    IndexList given_up, taken;
    /* The squares of both covers, and the links, that cover the rest of what is given up. */
    IndexList kept;
    unsigned links;
} Trade;

typedef struct {
    const BodyClauses *body;
    const Gadget *gadget;
    unsigned state;
    Membership *membership;
} Comparison;

static Rect rect_of(const BodyClauses *body, uint32_t square) {
    return square_rect(body->squares.items[square].square);
}

static Membership *compare_covers(const BodyClauses *body, const StateSet *proposed,
                                  const Cover *minimum) {
    Membership *membership = memory_alloc(body->squares.count, sizeof *membership);
    for (size_t i = 0; i < body->squares.count; i++) {
        Square square = body->squares.items[i].square;
        if (engine_is_true(body->solver, proposed->members.items[i]))
            membership[i] |= PROPOSED_ONLY;
        for (size_t k = 0; k < minimum->packs.count; k++) {
            RecPack pack = minimum->packs.items[k];
            if (pack.x == square.x && pack.y == square.y && pack.side == square.side)
                membership[i] |= MINIMUM_ONLY;
        }
    }
    return membership;
}

static bool overlaps_any(const BodyClauses *body, const IndexList *squares, Rect rect) {
    for (size_t i = 0; i < squares->count; i++)
        if (rects_overlap(rect_of(body, squares->items[i]), rect))
            return true;
    return false;
}

/* Sees to it that the trade leaves `block` covered. */
static void secure_block(const Comparison *comparison, Trade *trade, Point block) {
    const BodyClauses *body = comparison->body;
    Rect rect = square_rect((Square){block.x, block.y, 1});
    if (overlaps_any(body, &trade->taken, rect) || overlaps_any(body, &trade->kept, rect))
        return;
    for (uint32_t i = 0; i < body->squares.count; i++)
        if (comparison->membership[i] == IN_BOTH && rect_holds_block(rect_of(body, i), block)) {
            array_push(&trade->kept, i);
            return;
        }
    uint32_t port = state_link_over(comparison->gadget, comparison->state, block);
    assert(port != NO_INDEX);
    trade->links |= 1U << port;
}

/* The trade is a connected component of the squares in which the two covers differ, where squares
 * of different covers are adjacent if they overlap. Its squares are struck from the comparison. */
static Trade take_trade(const Comparison *comparison, uint32_t start) {
    const BodyClauses *body = comparison->body;
    Membership *membership = comparison->membership;
    Trade trade = {0};
    array_push(&trade.given_up, start);
    membership[start] = UNUSED;
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (uint32_t i = 0; i < body->squares.count; i++) {
            IndexList *own = membership[i] == PROPOSED_ONLY ? &trade.given_up : &trade.taken;
            const IndexList *other =
                membership[i] == PROPOSED_ONLY ? &trade.taken : &trade.given_up;
            if (membership[i] == UNUSED || membership[i] == IN_BOTH ||
                !overlaps_any(body, other, rect_of(body, i)))
                continue;
            array_push(own, i);
            membership[i] = UNUSED;
            has_grown = true;
        }
    }
    for (size_t i = 0; i < trade.given_up.count; i++) {
        Rect rect = rect_of(body, trade.given_up.items[i]);
        for (Coord y = rect.y0; y < rect.y1; y++)
            for (Coord x = rect.x0; x < rect.x1; x++)
                secure_block(comparison, &trade, (Point){x, y});
    }
    return trade;
}

static void forbid_trade(const BodyClauses *body, const Gadget *gadget, const Trade *trade,
                         const StateSet *cover) {
    SatEngine *solver = body->solver;
    for (size_t i = 0; i < trade->given_up.count; i++)
        engine_add_literal(solver, -cover->members.items[trade->given_up.items[i]]);
    for (size_t i = 0; i < trade->kept.count; i++)
        engine_add_literal(solver, -cover->members.items[trade->kept.items[i]]);
    for (size_t i = 0; i < trade->taken.count; i++) {
        Square square = body->squares.items[trade->taken.items[i]].square;
        engine_add_literal(solver, -body->valid[square.side].at[square.y][square.x]);
    }
    body_clauses_deny_ports(body, gadget, trade->links);
    engine_add_literal(solver, 0);
}

void table_clauses_rule_out_trades(const TableClauses *clauses, const Gadget *gadget,
                                   const Table *table) {
    const BodyClauses *body = clauses->body;
    SCRATCH ARRAY(Trade) trades = {0};
    for (size_t c = 0; c < clauses->cover_count; c++) {
        const StateSet *cover = &clauses->sets.items[c];
        SCRATCH Membership *membership = compare_covers(body, cover, &table->covers[cover->state]);
        Comparison comparison = {body, gadget, cover->state, membership};
        for (uint32_t i = 0; i < body->squares.count; i++)
            if (membership[i] == PROPOSED_ONLY)
                array_push(&trades, take_trade(&comparison, i));
    }
    for (size_t t = 0; t < trades.count; t++) {
        Trade *trade = &trades.items[t];
        bool improves = trade->taken.count < trade->given_up.count;
        for (size_t c = 0; improves && c < clauses->cover_count; c++)
            if (state_is_within(trade->links, clauses->sets.items[c].state))
                forbid_trade(body, gadget, trade, &clauses->sets.items[c]);
        array_free(&trade->given_up);
        array_free(&trade->taken);
        array_free(&trade->kept);
    }
}
