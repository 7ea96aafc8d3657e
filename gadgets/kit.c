#include "gadgets/kit.h"

#include <assert.h>

#include "gadgets/body.h"
#include "gadgets/kit_files.h"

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
    if (table_fault_count(gadget, table, &gate) == 0)
        return true;
    error_write(error, STATUS_CHECK_FAILED, NULL, 0,
                "is neither an OR nor an AND gate; its costs are");
    for (unsigned row = ALL_OFF; row <= ALL_ON; row++)
        error_append(error, " %d", table_cost(table, state_in_row(row, JUNCTION_PORTS)));
    error_append(error, ". Nearest is an %s gate, but ",
                 gate_name(gate.of_state[ONE_ON] == gate.of_state[ALL_OFF]));
    table_append_faults(gadget, table, &gate, error);
    return false;
}

/* The first junction sets the gate and the cost of the kit, and the others must agree. */
static bool prepare_junction(Kit *kit, JunctionKind *junction, Error *error) {
    const Gadget *gadget = &junction->gadget;
    Table *table = &junction->table;
    if (!body_check(gadget, error) || !table_compute(gadget, table, error) ||
        !junction_check_gate(gadget, table, error))
        return false;
    bool is_negated = table_cost(table, ONE_ON) == table_cost(table, ALL_OFF);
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
        if (!prepare_junction(kit, junction, error)) {
            error_name_file(error, junction->gadget.name);
            return false;
        }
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
    for (size_t i = 0; i < gadgets.count; i++) {
        Gadget *gadget = &gadgets.items[i];
        if (role_is_junction(gadget->role)) {
            array_push(&junctions, *gadget);
            *gadget = (Gadget){0};
        } else if (role_is_corridor_part(gadget->role) && !corridor_part_check(gadget, error)) {
            error_name_file(error, gadget->name);
            error_name_file(error, name);
            return false;
        }
    }
    return kit_from_junctions(name, junctions.items, junctions.count, kit, error);
}

void kit_free(Kit *kit) {
    for (size_t i = 0; i < kit->junctions.count; i++) {
        JunctionKind *junction = &kit->junctions.items[i];
        gadget_free(&junction->gadget);
        table_free(&junction->table);
        array_free(&junction->witnesses);
    }
    array_free(&kit->junctions);
    memory_free(kit->name);
    *kit = (Kit){0};
}
