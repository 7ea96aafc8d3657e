#include "gadgets/search/table_clauses.h"

/* Blocks are numbered row by row. */
static size_t block_count(const BodyClauses *body) {
    return (size_t)rect_area(body->box);
}

static Point block_at(const BodyClauses *body, size_t index) {
    Coord width = body->request->width;
    return (Point){body->box.x0 + (Coord)index % width, body->box.y0 + (Coord)index / width};
}

/* Appends the witnesses among the blocks of `rect`. */
static void list_witnesses_in(const BodyClauses *body, const StateSet *witnesses, Rect rect,
                              IntList *literals) {
    rect = rect_intersection(rect, body->box);
    for (Coord y = rect.y0; y < rect.y1; y++)
        for (Coord x = rect.x0; x < rect.x1; x++) {
            Coord index = (y - body->box.y0) * body->request->width + x - body->box.x0;
            array_push(literals, witnesses->members.items[index]);
        }
}

/* Appends the links over `block` of the ports that are on in `state`. */
static void list_links_over(const BodyClauses *body, unsigned state, Point block,
                            IntList *literals) {
    for (size_t i = 0; i < body->ports.count; i++) {
        PortPlace place = body->ports.items[i];
        if (state >> place.number & 1 && rect_holds_block(port_link(place.port), block))
            array_push(literals, place.chosen);
    }
}

static void list_squares_over(const BodyClauses *body, const StateSet *cover, Point block,
                              IntList *literals) {
    for (size_t i = 0; i < body->squares.count; i++)
        if (rect_holds_block(square_rect(body->squares.items[i].square), block))
            array_push(literals, cover->members.items[i]);
}

/* Adds the clause that one of the literals follows from `condition`, and empties them. */
static void demand_one(SatEngine *solver, int condition, IntList *literals) {
    engine_add_literal(solver, -condition);
    circuit_extend_clause(solver, literals);
    engine_add_literal(solver, 0);
    literals->count = 0;
}

static StateSet new_cover(const BodyClauses *body, unsigned state) {
    StateSet cover = {.state = state};
    for (size_t i = 0; i < body->squares.count; i++) {
        array_push(&cover.members, engine_add_variable(body->solver));
        circuit_clause(body->solver, -array_last(&cover.members), body->squares.items[i].maximal);
    }
    SCRATCH IntList over = {0};
    for (size_t i = 0; i < block_count(body); i++) {
        Point block = block_at(body, i);
        list_squares_over(body, &cover, block, &over);
        list_links_over(body, state, block, &over);
        demand_one(body->solver, body_clauses_block(body, block), &over);
    }
    return cover;
}

/* If this square is valid, no two witnesses lie on opposite sides of it. Two that are closer share
 * a smaller valid square, which keeps them apart. */
static void separate_in_square(const BodyClauses *body, const StateSet *witnesses, Square square) {
    int valid = body->valid[square.side].at[square.y][square.x];
    if (valid == NEVER)
        return;
    SCRATCH IntList inside = {0};
    list_witnesses_in(body, witnesses, square_rect(square), &inside);
    Coord side = square.side;
    assert(inside.items && (Coord)inside.count == side * side);
    for (Coord i = 0; i < side * side; i++)
        for (Coord k = 0; k < i; k++)
            if (coord_max(coord_abs(i % side - k % side), i / side - k / side) == side - 1)
                circuit_clause(body->solver, -valid, -inside.items[i], -inside.items[k]);
}

/* A link that is on holds no witness, and one that is off at most one. */
static void keep_out_of_links(const BodyClauses *body, const StateSet *witnesses) {
    SCRATCH IntList inside = {0};
    for (size_t i = 0; i < body->ports.count; i++, inside.count = 0) {
        PortPlace place = body->ports.items[i];
        list_witnesses_in(body, witnesses, port_link(place.port), &inside);
        circuit_at_most_one(body->solver, place.chosen, &inside);
        for (size_t k = 0; witnesses->state >> place.number & 1 && k < inside.count; k++)
            circuit_clause(body->solver, -place.chosen, -inside.items[k]);
    }
}

static StateSet new_witnesses(const BodyClauses *body, unsigned state) {
    StateSet witnesses = {.state = state};
    array_reserve(&witnesses.members, block_count(body));
    for (size_t i = 0; i < block_count(body); i++) {
        array_push(&witnesses.members, engine_add_variable(body->solver));
        circuit_clause(body->solver, -array_last(&witnesses.members),
                       body_clauses_block(body, block_at(body, i)));
    }
    for (size_t i = 0; i < block_count(body) && !monitor_stopped(body->monitor); i++)
        for (int side = 2; side <= body->largest_side; side++)
            separate_in_square(body, &witnesses,
                               (Square){block_at(body, i).x, block_at(body, i).y, side});
    keep_out_of_links(body, &witnesses);
    return witnesses;
}

/* Makes the witnesses as many as the squares that cover them, without a counter: each square holds
 * a witness, and no witness is covered twice. The squares are those of the cover, and the links
 * that are on in its state but off in that of the witnesses. */
static void pair_off(const BodyClauses *body, const StateSet *cover, const StateSet *witnesses) {
    SatEngine *solver = body->solver;
    unsigned links = cover->state & ~witnesses->state;
    SCRATCH IntList literals = {0};
    for (size_t i = 0; i < body->squares.count; i++) {
        list_witnesses_in(body, witnesses, square_rect(body->squares.items[i].square), &literals);
        demand_one(solver, cover->members.items[i], &literals);
    }
    for (size_t i = 0; i < body->ports.count; i++) {
        PortPlace place = body->ports.items[i];
        if (!(links >> place.number & 1))
            continue;
        list_witnesses_in(body, witnesses, port_link(place.port), &literals);
        demand_one(solver, place.chosen, &literals);
    }
    for (size_t i = 0; i < block_count(body) && !monitor_stopped(body->monitor);
         i++, literals.count = 0) {
        list_squares_over(body, cover, block_at(body, i), &literals);
        list_links_over(body, links, block_at(body, i), &literals);
        circuit_at_most_one(solver, witnesses->members.items[i], &literals);
    }
}

/* Pairs off each cover with each set of witnesses that it must match in size, and merges their
 * groups. A group's number is the index of its first set. */
static void pair_off_equals(TableClauses *clauses) {
    const int *extra = clauses->body->request->extra;
    for (size_t c = 0; c < clauses->cover_count; c++)
        for (size_t w = clauses->cover_count; w < clauses->sets.count; w++) {
            const StateSet *cover = &clauses->sets.items[c], *witnesses = &clauses->sets.items[w];
            int links = __builtin_popcount(cover->state & ~witnesses->state);
            if (extra[cover->state] + links != extra[witnesses->state])
                continue;
            pair_off(clauses->body, cover, witnesses);
            size_t first = cover->group < witnesses->group ? cover->group : witnesses->group;
            size_t second = cover->group + witnesses->group - first;
            for (size_t i = 0; i < clauses->sets.count; i++)
                if (clauses->sets.items[i].group == second)
                    clauses->sets.items[i].group = first;
        }
}

/* Counts one set of each group against the cost with all ports on, which is kept in unary. */
static void relate_sizes(const TableClauses *clauses) {
    const SearchRequest *request = clauses->body->request;
    SatEngine *solver = clauses->body->solver;
    size_t groups = 0;
    for (size_t i = 0; i < clauses->sets.count; i++)
        groups += clauses->sets.items[i].group == i;
    if (groups == 1 && request->most_cost == SEARCH_ANY && request->least_cost == 0)
        return;
    int most = request->width * request->height;
    if (request->most_cost != SEARCH_ANY && request->most_cost < most)
        most = request->most_cost;
    assert(most >= 0);
    SCRATCH IntList cost = {0};
    for (int k = 0; k <= most; k++)
        array_push(&cost, k < request->least_cost ? ALWAYS : engine_add_variable(solver));
    circuit_clause(solver, -array_last(&cost));
    for (size_t i = 0; i < clauses->sets.count; i++) {
        const StateSet *set = &clauses->sets.items[i];
        if (set->group != i)
            continue;
        int extra = request->extra[set->state];
        SCRATCH IntList size =
            circuit_counter(solver, &set->members, most + extra, clauses->body->monitor);
        for (int k = -1; k <= most; k++) {
            circuit_clause(solver, -counter_exceeds(&cost, k), counter_exceeds(&size, k + extra));
            circuit_clause(solver, counter_exceeds(&cost, k), -counter_exceeds(&size, k + extra));
        }
    }
}

/* An upper bound follows from that of an equally dear state with fewer ports on, and a lower bound
 * from one with more. */
static bool needs_own_bound(const SearchRequest *request, unsigned state, bool is_upper) {
    for (unsigned other = 0; other <= table_all_on(request->port_count); other++)
        if (other != state && request->extra[other] == request->extra[state] &&
            (is_upper ? state_is_within(other, state) : state_is_within(state, other)))
            return false;
    return true;
}

TableClauses table_clauses_create(const BodyClauses *body, bool with_witnesses) {
    const SearchRequest *request = body->request;
    TableClauses clauses = {.body = body};
    SCRATCH ARRAY(StateSet) witnesses = {0};
    for (unsigned state = 0; state <= table_all_on(request->port_count); state++) {
        bool needs_lower = needs_own_bound(request, state, false);
        if (needs_own_bound(request, state, true) || (needs_lower && !with_witnesses))
            array_push(&clauses.sets, new_cover(body, state));
        if (needs_lower && with_witnesses)
            array_push(&witnesses, new_witnesses(body, state));
    }
    clauses.cover_count = clauses.sets.count;
    array_append(&clauses.sets, &witnesses);
    for (size_t i = 0; i < clauses.sets.count; i++)
        clauses.sets.items[i].group = i;
    pair_off_equals(&clauses);
    relate_sizes(&clauses);
    return clauses;
}

void table_clauses_free(TableClauses *clauses) {
    for (size_t i = 0; i < clauses->sets.count; i++)
        array_free(&clauses->sets.items[i].members);
    array_free(&clauses->sets);
}
