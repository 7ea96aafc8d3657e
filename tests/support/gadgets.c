#include "tests/support/gadgets.h"

#include <stdio.h>

#include "tests/support/test.h"

Gadget gadget_of_text(const char *text) {
    Input input = input_from_string("test.gadget", text);
    Gadget gadget;
    Error error;
    CHECK_OK(gadget_parse(&input, &gadget, &error), error);
    input_free(&input);
    return gadget;
}

Kit kit_named(const char *name) {
    Kit kit;
    Error error;
    CHECK_OK(kit_load(name, &kit, &error), error);
    return kit;
}

Table table_of(const Gadget *gadget) {
    Table table;
    Error error;
    CHECK_OK(table_compute(gadget, &table, &error), error);
    return table;
}

CostsText costs_of(const Gadget *gadget) {
    CostsText costs = {{0}};
    Table table = table_of(gadget);
    char *next = costs.text;
    for (unsigned row = 0; row <= table_all_on(gadget->port_count); row++)
        next += snprintf(next, sizeof " 999", "%s%d", row ? " " : "",
                         table_cost(&table, state_in_row(row, gadget->port_count)));
    table_free(&table);
    return costs;
}
