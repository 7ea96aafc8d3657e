#include "gadgets/search/body_clauses.h"

#include "gadgets/body.h"

static void add_valid_squares(BodyClauses *body, int side) {
    LiteralGrid *grid = &body->valid[side];
    const LiteralGrid *smaller = &body->valid[side - 1];
    for (Coord y = 0; y <= body->box.y1; y++)
        for (Coord x = 0; x <= body->box.x1; x++)
            if (!rect_holds_block(body->box, (Point){x, y}))
                grid->at[y][x] = NEVER;
            else if (side == 1)
                grid->at[y][x] = engine_add_variable(body->solver);
            else
                grid->at[y][x] = circuit_and(body->solver, smaller->at[y][x], smaller->at[y][x + 1],
                                             smaller->at[y + 1][x], smaller->at[y + 1][x + 1]);
}

/* A square of an allowed side gets a literal for being maximal, and any other must not be. */
static void add_maximal_square(BodyClauses *body, Square square) {
    SatEngine *solver = body->solver;
    Coord x = square.x, y = square.y;
    int valid = body->valid[square.side].at[y][x];
    if (valid == NEVER)
        return;
    if (square.side > body->largest_side) {
        circuit_clause(solver, -valid);
        return;
    }
    const LiteralGrid *larger = &body->valid[square.side + 1];
    int cannot_grow = square.side == body->largest_side
                          ? ALWAYS
                          : circuit_and(solver, -larger->at[y][x], -larger->at[y][x - 1],
                                        -larger->at[y - 1][x], -larger->at[y - 1][x - 1]);
    if (!body->request->allows_side[square.side]) {
        circuit_clause(solver, -valid, -cannot_grow);
        return;
    }
    int maximal =
        cannot_grow == ALWAYS ? valid : circuit_and(solver, valid, cannot_grow, ALWAYS, ALWAYS);
    array_push(&body->squares, (SquarePlace){square, maximal});
}

static void add_squares(BodyClauses *body) {
    for (int side = 1; side <= body->largest_side + 1; side++)
        add_valid_squares(body, side);
    for (int side = 1; side <= body->largest_side + 1; side++)
        for (Coord y = body->box.y0; y < body->box.y1; y++)
            for (Coord x = body->box.x0; x < body->box.x1; x++)
                add_maximal_square(body, (Square){x, y, side});
}

static void forbid_corner_contacts(const BodyClauses *body) {
    const LiteralGrid *blocks = &body->valid[1];
    for (Coord y = body->box.y0; y + 1 < body->box.y1; y++)
        for (Coord x = body->box.x0; x + 1 < body->box.x1; x++)
            for (int sign = -1; sign <= 1; sign += 2)
                circuit_clause(body->solver, sign * blocks->at[y][x],
                               sign * blocks->at[y + 1][x + 1], -sign * blocks->at[y][x + 1],
                               -sign * blocks->at[y + 1][x]);
}

static void limit_blocks(const BodyClauses *body) {
    int most = body->request->most_blocks;
    if (most == SEARCH_ANY || most >= rect_area(body->box))
        return;
    SCRATCH IntList blocks = {0};
    for (Coord y = body->box.y0; y < body->box.y1; y++)
        for (Coord x = body->box.x0; x < body->box.x1; x++)
            array_push(&blocks, body_clauses_block(body, (Point){x, y}));
    SCRATCH IntList counter = circuit_counter(body->solver, &blocks, most, body->monitor);
    circuit_clause(body->solver, -counter_exceeds(&counter, most));
}

static Port port_on_edge(Rect box, size_t number, BoxEdge edge, Coord offset) {
    Point links[] = {[EDGE_LEFT] = {box.x0, box.y0 + offset + 1},
                     [EDGE_TOP] = {box.x0 + offset + 1, box.y1},
                     [EDGE_RIGHT] = {box.x1, box.y0 + offset + 1},
                     [EDGE_BOTTOM] = {box.x0 + offset + 1, box.y0}};
    static const Point steps[] = {
        [EDGE_LEFT] = {-1, 0}, [EDGE_TOP] = {0, 1}, [EDGE_RIGHT] = {1, 0}, [EDGE_BOTTOM] = {0, -1}};
    return (Port){(char)('A' + number), links[edge], steps[edge]};
}

static void add_port(BodyClauses *body, size_t number) {
    SatEngine *solver = body->solver;
    const SearchRequest *request = body->request;
    PortRequest wanted = request->ports[number];
    int length = search_edge_length(request, wanted.edge);
    SCRATCH IntList choices = {0};
    for (int offset = 0; offset + 2 <= length; offset++) {
        if (wanted.offset != SEARCH_ANY && wanted.offset != offset)
            continue;
        PortPlace place = {port_on_edge(body->box, number, wanted.edge, offset), number,
                           engine_add_variable(solver)};
        Rect mouth = port_corridor(place.port, -1);
        circuit_clause(solver, -place.chosen, body->valid[1].at[mouth.y0][mouth.x0]);
        circuit_clause(solver, -place.chosen, body->valid[1].at[mouth.y1 - 1][mouth.x1 - 1]);
        array_push(&body->ports, place);
        array_push(&choices, place.chosen);
    }
    circuit_extend_clause(solver, &choices);
    engine_add_literal(solver, 0);
}

static bool have_wanted_colours(const SearchRequest *request, PortPlace first, PortPlace second) {
    int wanted[] = {request->ports[first.number].colour, request->ports[second.number].colour};
    bool are_alike = port_colour(first.port) == port_colour(second.port);
    return wanted[0] == SEARCH_ANY || wanted[1] == SEARCH_ANY ||
           are_alike == (wanted[0] == wanted[1]);
}

static bool are_in_wanted_order(const SearchRequest *request, PortPlace earlier, PortPlace later) {
    PortRequest first = request->ports[earlier.number], second = request->ports[later.number];
    if (first.edge != second.edge || first.offset != SEARCH_ANY || second.offset != SEARCH_ANY)
        return true;
    return earlier.port.link.x < later.port.link.x || earlier.port.link.y > later.port.link.y;
}

static void forbid_clashing_ports(const BodyClauses *body) {
    for (size_t i = 0; i < body->ports.count; i++)
        for (size_t k = 0; k < i; k++) {
            PortPlace first = body->ports.items[k], second = body->ports.items[i];
            if (first.number == second.number || ports_corridors_touch(first.port, second.port) ||
                ports_crowd(first.port, second.port, body->request->port_spacing) ||
                !are_in_wanted_order(body->request, first, second) ||
                !have_wanted_colours(body->request, first, second))
                circuit_clause(body->solver, -first.chosen, -second.chosen);
        }
}

BodyClauses *body_clauses_create(const SearchRequest *request, SatEngine *solver,
                                 const Monitor *monitor) {
    BodyClauses *body = memory_alloc(1, sizeof *body);
    body->request = request;
    body->solver = solver;
    body->monitor = monitor;
    body->box = (Rect){1, 1, request->width + 1, request->height + 1};
    for (int side = 1; side <= SEARCH_SIDE_LIMIT; side++)
        if (request->allows_side[side])
            body->largest_side = side;
    add_squares(body);
    forbid_corner_contacts(body);
    limit_blocks(body);
    for (size_t number = 0; number < request->port_count; number++)
        add_port(body, number);
    forbid_clashing_ports(body);
    return body;
}

void body_clauses_free(BodyClauses *body) {
    array_free(&body->squares);
    array_free(&body->ports);
    memory_free(body);
}

static char found_mark(const BodyClauses *body, Point block) {
    if (rect_holds_block(body->box, block))
        return engine_is_true(body->solver, body_clauses_block(body, block)) ? '#' : '.';
    for (size_t i = 0; i < body->ports.count; i++) {
        PortPlace place = body->ports.items[i];
        if (rect_holds_block(port_link(place.port), block) &&
            engine_is_true(body->solver, place.chosen))
            return place.port.letter;
    }
    return '.';
}

char *body_clauses_picture(const BodyClauses *body) {
    CharList picture = {0};
    for (Coord y = body->box.y1; y >= 0; y--) {
        for (Coord x = 0; x <= body->box.x1; x++)
            array_push(&picture, found_mark(body, (Point){x, y}));
        array_push(&picture, '\n');
    }
    array_push(&picture, '\0');
    return picture.items;
}

void body_clauses_deny_ports(const BodyClauses *body, const Gadget *gadget, unsigned state) {
    for (size_t i = 0; i < body->ports.count; i++) {
        PortPlace place = body->ports.items[i];
        if (state >> place.number & 1 &&
            point_equals(place.port.link, gadget->ports[place.number].link))
            engine_add_literal(body->solver, -place.chosen);
    }
}

void body_clauses_exclude(const BodyClauses *body, const Gadget *gadget) {
    for (Coord y = body->box.y0; y < body->box.y1; y++)
        for (Coord x = body->box.x0; x < body->box.x1; x++) {
            int block = body_clauses_block(body, (Point){x, y});
            engine_add_literal(body->solver,
                               gadget_mark(gadget, (Point){x, y}) == '#' ? -block : block);
        }
    body_clauses_deny_ports(body, gadget, ~0U);
    engine_add_literal(body->solver, 0);
}

/* A connected piece of a proposed body, with the literals of the empty blocks beside it. */
typedef struct {
    PointList blocks;
    IntList border;
    bool holds[SEARCH_BOX_LIMIT + 2][SEARCH_BOX_LIMIT + 2];
} BodyComponent;

static void flood(const BodyClauses *body, const Gadget *gadget, Point start,
                  BodyComponent *piece) {
    static const Point steps[] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    array_push(&piece->blocks, start);
    piece->holds[start.y][start.x] = true;
    for (size_t i = 0; i < piece->blocks.count; i++)
        for (size_t s = 0; s < LENGTH_OF(steps); s++) {
            Point next = point_moved(piece->blocks.items[i], steps[s], 1);
            if (gadget_mark(gadget, next) != '#') {
                array_push(&piece->border, body_clauses_block(body, next));
            } else if (!piece->holds[next.y][next.x]) {
                piece->holds[next.y][next.x] = true;
                array_push(&piece->blocks, next);
            }
        }
}

/* A body that has a block of the piece must connect it to this port. So it has a block of the
 * border, or else the port lies against the piece. */
static void join_piece_to_port(const BodyClauses *body, const BodyComponent *piece, size_t number) {
    SatEngine *solver = body->solver;
    int is_joined = engine_add_variable(solver);
    for (size_t i = 0; i < piece->blocks.count; i++)
        circuit_clause(solver, -body_clauses_block(body, piece->blocks.items[i]), is_joined);
    engine_add_literal(solver, -is_joined);
    circuit_extend_clause(solver, &piece->border);
    for (size_t i = 0; i < body->ports.count; i++) {
        PortPlace place = body->ports.items[i];
        Rect mouth = port_corridor(place.port, -1);
        if (place.number == number && piece->holds[mouth.y0][mouth.x0])
            engine_add_literal(solver, place.chosen);
    }
    engine_add_literal(solver, 0);
}

bool body_clauses_split_off(const BodyClauses *body, const Gadget *gadget) {
    bool is_seen[SEARCH_BOX_LIMIT + 2][SEARCH_BOX_LIMIT + 2] = {{false}};
    bool is_split = false;
    for (size_t r = 0; r < gadget->body.count; r++) {
        Point start = {gadget->body.items[r].x0, gadget->body.items[r].y0};
        if (is_seen[start.y][start.x])
            continue;
        BodyComponent piece = {0};
        flood(body, gadget, start, &piece);
        for (size_t i = 0; i < piece.blocks.count; i++)
            is_seen[piece.blocks.items[i].y][piece.blocks.items[i].x] = true;
        is_split = (Coord)piece.blocks.count < gadget_block_count(gadget);
        for (size_t number = 0; is_split && number < gadget->port_count; number++)
            join_piece_to_port(body, &piece, number);
        array_free(&piece.blocks);
        array_free(&piece.border);
    }
    return is_split;
}
