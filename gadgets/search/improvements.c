#include "gadgets/search/improvements.h"

#include <assert.h>

/* Where a square of the box stands between the proposed cover and a minimum one. */
typedef enum { UNUSED = 0, PROPOSED_ONLY = 1, MINIMUM_ONLY = 2, IN_BOTH = 3 } Standing;

/* Squares are indices in ShapeModel.squares. */
typedef struct {
    IndexList given_up, taken;
    IndexList kept; /* they cover what the given up squares did and the taken ones do not... */
    unsigned links; /* ...with these links */
} Trade;

typedef ARRAY(Trade) TradeList;

typedef struct {
    const ShapeModel *shape;
    const Gadget *gadget;
    unsigned state;
    Standing *standings;
} Comparison;

static Rect rect_of(const ShapeModel *shape, uint32_t square) {
    return square_rect(shape->squares.items[square].square);
}

static Standing *compare_covers(const ShapeModel *shape, const StateSet *proposed,
                                const Cover *minimum) {
    Standing *standings = memory_alloc(shape->squares.count, sizeof *standings);
    for (size_t i = 0; i < shape->squares.count; i++) {
        Square square = shape->squares.items[i].square;
        if (circuit_is_true(shape->solver, proposed->members.items[i]))
            standings[i] |= PROPOSED_ONLY;
        for (size_t k = 0; k < minimum->packs.count; k++) {
            RecPack pack = minimum->packs.items[k];
            if (pack.x == square.x && pack.y == square.y && pack.side == square.side)
                standings[i] |= MINIMUM_ONLY;
        }
    }
    return standings;
}

static bool any_covers(const ShapeModel *shape, const IndexList *squares, Point block) {
    for (size_t i = 0; i < squares->count; i++)
        if (rect_holds_block(rect_of(shape, squares->items[i]), block))
            return true;
    return false;
}

/* Sees to it that the trade leaves `block` covered. */
static void secure_block(const Comparison *comparison, Trade *trade, Point block) {
    const ShapeModel *shape = comparison->shape;
    if (any_covers(shape, &trade->taken, block) || any_covers(shape, &trade->kept, block))
        return;
    for (uint32_t i = 0; i < shape->squares.count; i++)
        if (comparison->standings[i] == IN_BOTH && rect_holds_block(rect_of(shape, i), block)) {
            array_push(&trade->kept, i);
            return;
        }
    for (size_t p = 0; p < comparison->gadget->port_count; p++)
        if (comparison->state >> p & 1 &&
            rect_holds_block(port_link(comparison->gadget->ports[p]), block)) {
            trade->links |= 1U << p;
            return;
        }
    assert(false);
}

static bool overlaps_any(const ShapeModel *shape, const IndexList *squares, uint32_t square) {
    for (size_t i = 0; i < squares->count; i++)
        if (!rect_is_empty(
                rect_intersection(rect_of(shape, squares->items[i]), rect_of(shape, square))))
            return true;
    return false;
}

/* The squares in which the covers differ, as far as overlaps lead from `start`. They are struck
 * from the comparison. The minimum cover covers the rest of their blocks by squares of both. */
static Trade take_trade(const Comparison *comparison, uint32_t start) {
    const ShapeModel *shape = comparison->shape;
    Standing *standings = comparison->standings;
    Trade trade = {0};
    array_push(&trade.given_up, start);
    standings[start] = UNUSED;
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (uint32_t i = 0; i < shape->squares.count; i++) {
            IndexList *own = standings[i] == PROPOSED_ONLY ? &trade.given_up : &trade.taken;
            const IndexList *other = standings[i] == PROPOSED_ONLY ? &trade.taken : &trade.given_up;
            if (standings[i] == UNUSED || standings[i] == IN_BOTH || !overlaps_any(shape, other, i))
                continue;
            array_push(own, i);
            standings[i] = UNUSED;
            has_grown = true;
        }
    }
    for (size_t i = 0; i < trade.given_up.count; i++) {
        Rect rect = rect_of(shape, trade.given_up.items[i]);
        for (Coord y = rect.y0; y < rect.y1; y++)
            for (Coord x = rect.x0; x < rect.x1; x++)
                secure_block(comparison, &trade, (Point){x, y});
    }
    return trade;
}

static void forbid_trade(const ShapeModel *shape, const Gadget *gadget, const Trade *trade,
                         const StateSet *cover) {
    PicoSAT *solver = shape->solver;
    for (size_t i = 0; i < trade->given_up.count; i++)
        picosat_add(solver, -cover->members.items[trade->given_up.items[i]]);
    for (size_t i = 0; i < trade->kept.count; i++)
        picosat_add(solver, -cover->members.items[trade->kept.items[i]]);
    for (size_t i = 0; i < trade->taken.count; i++) {
        Square square = shape->squares.items[trade->taken.items[i]].square;
        picosat_add(solver, -shape->valid[square.side].at[square.y][square.x]);
    }
    for (size_t i = 0; i < shape->ports.count; i++) {
        PortPlace place = shape->ports.items[i];
        if (trade->links >> place.number & 1 &&
            point_equals(place.port.link, gadget->ports[place.number].link))
            picosat_add(solver, -place.chosen);
    }
    picosat_add(solver, 0);
}

void improvements_rule_out(const TableModel *model, const Gadget *gadget, const Table *table) {
    const ShapeModel *shape = model->shape;
    TradeList trades = {0};
    for (size_t c = 0; c < model->covers.count; c++) {
        const StateSet *cover = &model->covers.items[c];
        Comparison comparison = {shape, gadget, cover->state,
                                 compare_covers(shape, cover, &table->covers[cover->state])};
        for (uint32_t i = 0; i < shape->squares.count; i++)
            if (comparison.standings[i] == PROPOSED_ONLY)
                array_push(&trades, take_trade(&comparison, i));
        memory_free(comparison.standings);
    }
    for (size_t t = 0; t < trades.count; t++) {
        Trade *trade = &trades.items[t];
        for (size_t c = 0; trade->taken.count < trade->given_up.count && c < model->covers.count;
             c++)
            if (state_is_within(trade->links, model->covers.items[c].state))
                forbid_trade(shape, gadget, trade, &model->covers.items[c]);
        array_free(&trade->given_up);
        array_free(&trade->taken);
        array_free(&trade->kept);
    }
    array_free(&trades);
}
