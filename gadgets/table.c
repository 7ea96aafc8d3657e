#include "gadgets/table.h"

#include "gadgets/body.h"

uint32_t state_link_over(const Gadget *gadget, unsigned state, Point block) {
    for (uint32_t p = 0; p < gadget->port_count; p++)
        if (state >> p & 1 && rect_holds_block(port_link(gadget->ports[p]), block))
            return p;
    return NO_INDEX;
}

unsigned state_in_row(unsigned row, size_t port_count) {
    unsigned state = 0;
    for (size_t p = 0; p < port_count; p++, row >>= 1)
        state = state << 1 | (row & 1);
    return state;
}

StateText state_text(const Gadget *gadget, unsigned state) {
    StateText text = {"no ports"};
    char *next = text.text;
    for (size_t p = 0; p < gadget->port_count; p++)
        next += snprintf(next, sizeof " A=0", "%s%c=%c", p ? " " : "", gadget->ports[p].letter,
                         state >> p & 1 ? '1' : '0');
    return text;
}

static bool cover_state(const Gadget *gadget, const Polygon *body, Table *table, unsigned state,
                        Error *error) {
    Cover *cover = &table->covers[state];
    SCRATCH RectList covered = {0};
    for (size_t i = 0; i < table->forced.count; i++) {
        cover_add_square(cover, table->forced.items[i]);
        array_push(&covered, square_rect(table->forced.items[i]));
    }
    for (size_t p = 0; p < gadget->port_count; p++)
        if (state >> p & 1)
            array_push(&covered, port_link(gadget->ports[p]));
    Solution rest;
    if (!lattice_cover_rest(body, &covered, &rest, error))
        return false;
    assert(solution_is_optimal(&rest));
    array_free(&rest.cover.witnesses);
    cover_append(cover, &rest.cover);
    cover_free(&rest.cover);
    return true;
}

/* No state is cheaper than that with all ports on. If a state with only some of these ports on is
 * as cheap already, its cover serves here too. */
static const Cover *cheapest_cover_within(const Table *table, unsigned state, unsigned all_on) {
    for (unsigned part = 0; part < state; part++)
        if (state_is_within(part, state) && table_cost(table, part) == table_cost(table, all_on))
            return &table->covers[part];
    return NULL;
}

bool table_compute(const Gadget *gadget, Table *table, Error *error) {
    *table = (Table){0};
    if (!body_check_ports(gadget, error))
        return false;
    table->forced = body_forced_squares(gadget);
    SCOPED(polygon_free) Polygon body = body_polygon(gadget);
    unsigned all_on = table_all_on(gadget->port_count);
    if (!cover_state(gadget, &body, table, all_on, error))
        return false;
    for (unsigned state = 0; state < all_on; state++) {
        const Cover *known = cheapest_cover_within(table, state, all_on);
        if (known)
            cover_append(&table->covers[state], known);
        else if (!cover_state(gadget, &body, table, state, error))
            return false;
        assert(table_cost(table, state) >= table_cost(table, all_on));
    }
    return true;
}

int table_cost(const Table *table, unsigned state) {
    return (int)cover_square_count(&table->covers[state]);
}

void table_free(Table *table) {
    for (size_t state = 0; state < LENGTH_OF(table->covers); state++)
        cover_free(&table->covers[state]);
    array_free(&table->forced);
}

size_t table_fault_count(const Gadget *gadget, const Table *table, const StateCosts *wanted) {
    size_t count = 0;
    for (unsigned state = 0; state <= table_all_on(gadget->port_count); state++)
        count += table_cost(table, state) != wanted->of_state[state];
    return count;
}

bool table_check_costs(const Gadget *gadget, const Table *table, const StateCosts *wanted,
                       Error *error) {
    *error = (Error){.status = STATUS_CHECK_FAILED};
    for (unsigned row = 0; row <= table_all_on(gadget->port_count); row++) {
        unsigned state = state_in_row(row, gadget->port_count);
        if (table_cost(table, state) == wanted->of_state[state])
            continue;
        error_append(error, "%s%s costs %d, not %d", *error->message ? "; " : "",
                     state_text(gadget, state).text, table_cost(table, state),
                     wanted->of_state[state]);
    }
    return !*error->message;
}
