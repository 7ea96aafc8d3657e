#include "gadgets/kit.h"

#include "gadgets/body.h"

enum { ALL_OFF = 0, ONE_ON = 1, ALL_ON = 7 };

static const char *gate_name(bool is_negated) {
    return is_negated ? "AND" : "OR";
}

/* `cost` is that of a true clause. */
static StateCosts gate_costs(bool is_negated, int cost) {
    StateCosts costs = {{0}};
    for (unsigned state = ALL_OFF; state <= ALL_ON; state++)
        costs.of_state[state] = is_negated ? cost - (state == ALL_ON) : cost + (state == ALL_OFF);
    return costs;
}

bool table_is_gate(const Gadget *gadget, const Table *table, bool is_negated) {
    StateCosts gate = gate_costs(is_negated, table_cost(table, ONE_ON));
    return gadget->port_count == JUNCTION_PORTS && table_fault_count(gadget, table, &gate) == 0;
}

/* The gate from which the table differs in the fewest states; an OR gate if there is a tie. */
static StateCosts nearest_gate(const Gadget *gadget, const Table *table) {
    StateCosts nearest = gate_costs(false, table_cost(table, ALL_ON));
    for (int is_negated = 0; is_negated <= 1; is_negated++)
        for (int cost = table_cost(table, ALL_ON); cost <= table_cost(table, ALL_OFF); cost++) {
            StateCosts gate = gate_costs(is_negated, cost);
            if (table_fault_count(gadget, table, &gate) <
                table_fault_count(gadget, table, &nearest))
                nearest = gate;
        }
    return nearest;
}

bool junction_check_gate(const Gadget *gadget, const Table *table, Error *error) {
    if (gadget->port_count != JUNCTION_PORTS)
        return error_set(error, STATUS_CHECK_FAILED, "has %zu ports, and a junction has 3",
                         gadget->port_count);
    for (size_t p = 0; p < JUNCTION_PORTS; p++) {
        Port port = gadget->ports[p], next = gadget->ports[(p + 1) % JUNCTION_PORTS];
        if (ports_crowd(port, next, JUNCTION_PORT_SPACING))
            return error_set(error, STATUS_CHECK_FAILED,
                             "ports %c and %c face the same way, and must be %d apart to leave "
                             "room for a bend",
                             port.letter, next.letter, JUNCTION_PORT_SPACING);
    }
    StateCosts gate = nearest_gate(gadget, table);
    Error faults;
    if (table_check_costs(gadget, table, &gate, &faults))
        return true;
    error_write(error, STATUS_CHECK_FAILED, NULL, 0,
                "is neither an OR nor an AND gate; its costs are");
    for (unsigned row = ALL_OFF; row <= ALL_ON; row++)
        error_append(error, " %d", table_cost(table, state_in_row(row, JUNCTION_PORTS)));
    error_append(error, ". Nearest is an %s gate, but %s",
                 gate_name(gate.of_state[ONE_ON] == gate.of_state[ALL_OFF]), faults.message);
    return false;
}

bool crossover_check(const Gadget *gadget, const Table *table, Error *error) {
    enum { A_OR_C = 5, B_OR_D = 10 };
    const Port *ports = gadget->ports;
    if (gadget->port_count != CROSSOVER_PORTS)
        return error_set(error, STATUS_CHECK_FAILED, "has %zu ports, and a crossover has 4",
                         gadget->port_count);
    if ((ports[0].outward.x == 0) == (ports[1].outward.x == 0))
        return error_set(error, STATUS_CHECK_FAILED, "ports %c and %c must be at right angles",
                         ports[0].letter, ports[1].letter);
    for (size_t p = 0; p < 2; p++) {
        Port near = ports[p], far = ports[p + 2];
        if (!ports_are_opposite(near, far) || port_colour(near) == port_colour(far))
            return error_set(error, STATUS_CHECK_FAILED,
                             "ports %c and %c must face opposite ways, and differ in colour",
                             near.letter, far.letter);
    }
    StateCosts wanted;
    unsigned all_on = table_all_on(CROSSOVER_PORTS);
    for (unsigned state = 0; state <= all_on; state++)
        wanted.of_state[state] = table_cost(table, all_on) + !(state & A_OR_C && state & B_OR_D);
    return table_check_costs(gadget, table, &wanted, error);
}

/* The first junction sets the gate and the cost of the kit, and the others must agree. */
static bool prepare_junction(Kit *kit, JunctionKind *junction, Error *error) {
    const Gadget *gadget = &junction->gadget;
    Table *table = &junction->table;
    if (!body_check(gadget, error) || !table_compute(gadget, table, error) ||
        !junction_check_gate(gadget, table, error))
        return false;
    bool is_negated = table_is_gate(gadget, table, true);
    int cost = table_cost(table, ONE_ON); /* the clause is true, with either gate */
    if (junction == kit->junctions.items) {
        kit->negated = is_negated;
        kit->junction_cost = cost;
    }
    if (is_negated != kit->negated || cost != kit->junction_cost)
        return error_set(error, STATUS_CHECK_FAILED,
                         "is an %s gate of cost %d, but %s is an %s gate of cost %d",
                         gate_name(is_negated), cost, kit->junctions.items[0].gadget.name,
                         gate_name(kit->negated), kit->junction_cost);
    /* An AND gate can be covered with fewer squares than its cost, so it has too few witnesses. */
    return is_negated || table_find_witnesses(gadget, table, ALL_ON, &junction->witnesses, error);
}

static bool prepare_junctions(Kit *kit, Error *error) {
    bool has_pattern[2] = {false, false};
    for (size_t i = 0; i < kit->junctions.count; i++) {
        JunctionKind *junction = &kit->junctions.items[i];
        if (!prepare_junction(kit, junction, error))
            return error_name_file(error, junction->gadget.name);
        assert(!junction->witnesses.count || (int)junction->witnesses.count == kit->junction_cost);
        has_pattern[gadget_has_one_colour(&junction->gadget)] = true;
    }
    return (has_pattern[0] && has_pattern[1]) ||
           error_set(error, STATUS_CHECK_FAILED, "the kit has no junction whose ports have %s",
                     has_pattern[1] ? "both colours" : "one colour");
}

bool kit_from_junctions(const char *name, Gadget *junctions, size_t count, Kit *kit, Error *error) {
    *kit = (Kit){.name = memory_format("%s", name)};
    for (size_t i = 0; i < count; i++) {
        bool is_crossover =
            junctions[i].role == ROLE_CROSSOVER ||
            (junctions[i].role == ROLE_NONE && junctions[i].port_count == CROSSOVER_PORTS);
        if (is_crossover && !kit->crossover.gadget.picture)
            kit->crossover.gadget = junctions[i];
        else
            array_push(&kit->junctions, (JunctionKind){.gadget = junctions[i]});
        junctions[i] = (Gadget){0};
    }
    if (prepare_junctions(kit, error))
        return true;
    error_name_file(error, name);
    kit_free(kit);
    return false;
}

bool kit_load(const char *name, Kit *kit, Error *error) {
    *kit = (Kit){0};
    SCOPED(gadget_list_free) GadgetList gadgets = {0};
    SCOPED(gadget_list_free) GadgetList junctions = {0};
    if (!kit_files_read(name, &gadgets, error))
        return false;
    for (size_t i = 0, crossovers = 0; i < gadgets.count; i++) {
        Gadget *gadget = &gadgets.items[i];
        if (gadget->role == ROLE_CROSSOVER && crossovers++ > 0)
            return error_set(error, STATUS_CHECK_FAILED,
                             "%s: %s is a second crossover; a kit has one", name, gadget->name);
        if (role_is_junction(gadget->role) || gadget->role == ROLE_CROSSOVER) {
            array_push(&junctions, *gadget);
            *gadget = (Gadget){0};
        } else if (role_is_corridor_part(gadget->role) && !corridor_part_check(gadget, error)) {
            error_name_file(error, gadget->name);
            return error_name_file(error, name);
        }
    }
    return kit_from_junctions(name, junctions.items, junctions.count, kit, error);
}

static bool prepare_part(JunctionKind *part, Role role, Error *error) {
    Gadget *gadget = &part->gadget;
    if (!gadget->picture)
        *gadget = gadget_built_in(role);
    if (!body_check(gadget, error) || !table_compute(gadget, &part->table, error))
        return false;
    if (role == ROLE_CROSSOVER && !crossover_check(gadget, &part->table, error))
        return false;
    return table_find_witnesses(gadget, &part->table, table_all_on(gadget->port_count),
                                &part->witnesses, error);
}

bool kit_prepare_crossing(Kit *kit, Error *error) {
    if (kit->negated)
        return error_at(error, kit->name, 0,
                        "the crossover gadget needs a kit of OR gates, and this one has AND gates");
    if (prepare_part(&kit->crossover, ROLE_CROSSOVER, error))
        return prepare_part(&kit->fork, ROLE_TAP, error);
    error_name_file(error, kit->crossover.gadget.name);
    return error_name_file(error, kit->name);
}

static void junction_kind_free(JunctionKind *kind) {
    gadget_free(&kind->gadget);
    table_free(&kind->table);
    array_free(&kind->witnesses);
}

void kit_free(Kit *kit) {
    for (size_t i = 0; i < kit->junctions.count; i++)
        junction_kind_free(&kit->junctions.items[i]);
    junction_kind_free(&kit->crossover);
    junction_kind_free(&kit->fork);
    array_free(&kit->junctions);
    memory_free(kit->name);
    *kit = (Kit){0};
}
