#include "gadgets/audit.h"

#include "gadgets/body.h"
#include "gadgets/kit.h"

/* The forced squares of each corridor part: one for each stub or cap. */
static const int forced_in_part[] = {
    [ROLE_WIRE] = 0, [ROLE_BEND] = 2, [ROLE_TAP] = 1, [ROLE_CAP] = 1};

static void claim(Audit *audit, const char *statement, bool holds, const Error *fault) {
    array_push(&audit->claims,
               (Claim){statement, holds ? NULL : memory_format("%s", fault->message)});
}

static void claim_count(Audit *audit, const char *statement, int found, int wanted) {
    Error fault;
    claim(audit, statement,
          found == wanted || error_set(&fault, STATUS_CHECK_FAILED, "found %d", found), &fault);
}

static void claim_costs(Audit *audit, const char *statement,
                        int (*cost_of)(const Gadget *gadget, unsigned state)) {
    const Gadget *gadget = audit->gadget;
    StateCosts wanted = {{0}};
    for (unsigned state = 0; state <= table_all_on(gadget->port_count); state++)
        wanted.of_state[state] = cost_of(gadget, state);
    Error fault;
    claim(audit, statement, table_check_costs(gadget, &audit->table, &wanted, &fault), &fault);
}

static void claim_sides(Audit *audit, const char *statement, bool with_four) {
    bool holds = true;
    Error fault = {.message = "found sides"};
    for (int side = 1; side <= GADGET_SIZE_LIMIT; side++) {
        holds &= audit->has_side[side] == (side == 2 || (side == 4 && with_four));
        if (audit->has_side[side])
            error_append(&fault, " %d", side);
    }
    claim(audit, statement, holds, &fault);
}

/* Where the centre lines of the ports cross, or the first link if they are parallel. */
static Point crossing_of_ports(const Gadget *gadget) {
    Port first = gadget->ports[0];
    for (size_t p = 1; p < gadget->port_count; p++) {
        Port port = gadget->ports[p];
        if ((port.outward.x == 0) != (first.outward.x == 0))
            return port.outward.x == 0 ? (Point){port.link.x, first.link.y}
                                       : (Point){first.link.x, port.link.y};
    }
    return first.link;
}

static int distance_between(Point a, Point b) {
    return (int)(coord_abs(a.x - b.x) + coord_abs(a.y - b.y));
}

/* A vertex cover of a path takes this many inner vertices, if it has `ends` of the two ends:
 * ceil((edges - ends) / 2). */
static int cost_of_path(int edges, unsigned ends) {
    return (edges - (int)ends + 1) / 2;
}

/* Whether `port` faces away from another, as the two ports of a tap's loop do. */
static bool has_opposite(const Gadget *gadget, Port port) {
    for (size_t p = 0; p < gadget->port_count; p++)
        if (ports_are_opposite(gadget->ports[p], port))
            return true;
    return false;
}

/* Three paths that meet in the root, which lies one step from the crossing along the wire. */
static int cost_of_tap_tree(const Gadget *gadget, unsigned state, unsigned root) {
    int cost = (int)root;
    for (size_t p = 0; p < gadget->port_count; p++) {
        Port port = gadget->ports[p];
        int edges = distance_between(port.link, crossing_of_ports(gadget));
        cost += cost_of_path(edges - !has_opposite(gadget, port), root + (state >> p & 1));
    }
    return cost;
}

/* What the proof takes a corridor part to cost: its forced squares, and a vertex cover of the tree
 * of its free squares. A bend has no free square at its crossing. */
static int cost_of_tree(const Gadget *gadget, unsigned state) {
    int forced = forced_in_part[gadget->role];
    if (gadget->role == ROLE_CAP)
        return forced;
    if (gadget->role == ROLE_TAP)
        return forced + (int)coord_min(cost_of_tap_tree(gadget, state, 0),
                                       cost_of_tap_tree(gadget, state, 1));
    int edges = distance_between(gadget->ports[0].link, gadget->ports[1].link);
    return forced + cost_of_path(edges - (gadget->role == ROLE_BEND), (state & 1) + (state >> 1));
}

static void make_corridor_claims(Audit *audit) {
    Error fault;
    bool has_shape = corridor_part_check(audit->gadget, &fault);
    claim(audit, "the shape that all kits share", has_shape, &fault);
    if (!has_shape)
        return;
    claim_sides(audit, "maximal squares of side 2 only", false);
    claim_count(audit, "no forced squares but those of stubs and caps",
                (int)audit->table.forced.count, forced_in_part[audit->gadget->role]);
    claim_costs(audit, "the costs of a tree of squares in which each edge needs one end",
                cost_of_tree);
}

static int cost_in_paper(const Gadget *gadget, unsigned state) {
    (void)gadget;
    return state ? 28 : 29;
}

static void claim_free_witnesses(Audit *audit, const char *statement, unsigned state, int wanted) {
    int found = audit_free_witnesses(audit, state);
    if (found == AUDIT_NO_WITNESSES)
        claim(audit, statement, false, &(Error){.message = "found too few to prove the cost"});
    else
        claim_count(audit, statement, found, wanted);
}

static void make_the_papers_claims(Audit *audit) {
    claim_costs(audit, "29 squares when no port is on, else 28", cost_in_paper);
    claim_count(audit, "nine forced 4x4 squares", audit->forced_of_side[4], 9);
    claim_count(audit, "eleven forced 2x2 squares", audit->forced_of_side[2], 11);
    claim_free_witnesses(audit, "8 independent blocks outside the forced squares and the links",
                         table_all_on(audit->gadget->port_count), 8);
    claim_free_witnesses(audit, "9 independent blocks outside the forced squares", 0, 9);
    claim_sides(audit, "maximal squares of sides 2 and 4 only", true);
}

static void make_claims_of_role(Audit *audit) {
    const Gadget *gadget = audit->gadget;
    Error fault;
    if (role_is_corridor_part(gadget->role))
        make_corridor_claims(audit);
    if (role_is_junction(gadget->role))
        claim(audit, "an OR or AND gate with three well-spaced ports",
              junction_check_gate(gadget, &audit->table, &fault), &fault);
    if (gadget->role == ROLE_CROSSOVER)
        claim(audit, "two wires that cross, and one square more unless each has a link",
              crossover_check(gadget, &audit->table, &fault), &fault);
    if (gadget->role == ROLE_PAPER_JUNCTION)
        make_the_papers_claims(audit);
}

static bool measure(Audit *audit, Error *error) {
    const Gadget *gadget = audit->gadget;
    SCOPED(lattice_model_free) LatticeModel model = {0};
    if (!table_compute(gadget, &audit->table, error) || !body_model(gadget, &model, error))
        return false;
    for (size_t i = 0; i < model.squares.count; i++)
        audit->has_side[model.squares.items[i].side] = true;
    for (size_t i = 0; i < audit->table.forced.count; i++)
        audit->forced_of_side[audit->table.forced.items[i].side]++;
    for (unsigned state = 0; state <= table_all_on(gadget->port_count); state++)
        if (!table_find_witnesses(gadget, &audit->table, state, &audit->witnesses[state], error))
            return false;
    return true;
}

bool audit_gadget(const Gadget *gadget, Audit *audit, Error *error) {
    *audit = (Audit){.gadget = gadget};
    Error fault;
    claim(audit, "one piece, no corner contacts, clear ports", body_check(gadget, &fault), &fault);
    audit->has_table = body_check_ports(gadget, &fault);
    if (!audit->has_table)
        return true;
    if (!measure(audit, error))
        return false;
    make_claims_of_role(audit);
    return true;
}

const Claim *audit_first_fault(const Audit *audit) {
    for (size_t i = 0; i < audit->claims.count; i++)
        if (audit->claims.items[i].fault)
            return &audit->claims.items[i];
    return NULL;
}

int audit_free_witnesses(const Audit *audit, unsigned state) {
    size_t count = audit->witnesses[state].count;
    if (count != audit->table.covers[state].packs.count)
        return AUDIT_NO_WITNESSES;
    return (int)(count - audit->table.forced.count);
}

void audit_print_verdict(const Audit *audit, FILE *stream) {
    const Gadget *gadget = audit->gadget;
    const char *obstacle = NULL;
    if (audit->claims.items[0].fault)
        obstacle = "its shape is not sound";
    else if (table_is_gate(gadget, &audit->table, true))
        obstacle = "it is an AND gate, as in the proof of 1988";
    else if (!table_is_gate(gadget, &audit->table, false))
        obstacle = "it is no OR gate";
    if (obstacle) {
        fprintf(stream, "Lemma 67 does not hold for %s: %s.\n", gadget->name, obstacle);
        return;
    }
    int cost = table_cost(&audit->table, 1);
    fprintf(stream, "Lemma 67 holds for %s%s: %d squares if some literal is true, and else %d.\n",
            gadget->name, cost == cost_in_paper(gadget, 1) ? "" : " with other numbers", cost,
            cost + 1);
    if (gadget->role == ROLE_PAPER_JUNCTION)
        fputs(audit_first_fault(audit)
                  ? "  But it lacks what the paper states in each claim that is marked FAILED.\n"
                  : "  So does its proof: 20 forced squares, the blocks p1 to p8, and q1 to q9.\n",
              stream);
}

void audit_free(Audit *audit) {
    table_free(&audit->table);
    for (size_t state = 0; state < LENGTH_OF(audit->witnesses); state++)
        array_free(&audit->witnesses[state]);
    for (size_t i = 0; i < audit->claims.count; i++)
        memory_free(audit->claims.items[i].fault);
    array_free(&audit->claims);
    *audit = (Audit){0};
}
