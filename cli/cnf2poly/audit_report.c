/* Prints what was computed of a gadget. */
#include "cli/cnf2poly/commands.h"

#include "picture/gadget_picture.h"

/* A shift by one block swaps all colours, so only their pattern belongs to the gadget. */
static int colour_of_port(const Gadget *gadget, size_t port, int first_colour) {
    return port_colour(gadget->ports[port]) ^ port_colour(gadget->ports[0]) ^ first_colour;
}

static void print_facts(Report *report, const Audit *audit, int first_colour) {
    const Gadget *gadget = audit->gadget;
    report_print(report, "  %d blocks; maximal sides", (int)gadget_block_count(gadget));
    for (int side = 1; side <= GADGET_SIZE_LIMIT; side++)
        if (audit->has_side[side])
            report_print(report, " %d", side);
    report_print(report, "; %zu forced", audit->table.forced.count);
    for (int side = GADGET_SIZE_LIMIT; side > 0; side--)
        if (audit->forced_of_side[side])
            report_print(report, ", %d of side %d", audit->forced_of_side[side], side);
    for (size_t p = 0; p < gadget->port_count; p++)
        report_print(report, "%s%d", p ? "" : "; port colours ",
                     colour_of_port(gadget, p, first_colour));
    report_print(report, "\n");
}

static void print_table(Report *report, const Audit *audit, bool with_drawings) {
    size_t port_count = audit->gadget->port_count;
    for (unsigned row = 0; row <= table_all_on(port_count); row++) {
        unsigned state = state_in_row(row, port_count);
        report_print(report, "  %s -> %d\n", state_text(audit->gadget, state).text,
                     table_cost(&audit->table, state));
        if (!with_drawings)
            continue;
        SCRATCH char *drawing = gadget_picture_text(audit, state);
        report_print(report, "%s\n", drawing);
    }
}

static void print_audit(Report *report, const Audit *audit, AuditStyle style) {
    const Gadget *gadget = audit->gadget;
    report_print(report, "%s (role: %s)\n", gadget->name, role_name(gadget->role));
    if (audit->has_table) {
        print_facts(report, audit, style.first_colour);
        print_table(report, audit, style.with_drawings);
    }
    for (size_t i = 0; i < audit->claims.count; i++) {
        Claim claim = audit->claims.items[i];
        if (claim.fault)
            report_print(report, "  FAILED  %s: %s\n", claim.statement, claim.fault);
        else
            report_print(report, "  ok      %s\n", claim.statement);
    }
    report_print(report, "\n");
}

static void put_facts(JsonWriter *json, const Audit *audit) {
    json_open(json, "sides", '[');
    for (int side = 1; side <= GADGET_SIZE_LIMIT; side++)
        if (audit->has_side[side])
            json_put_count(json, NULL, side);
    json_close(json, ']');
    json_open(json, "forced", '{');
    for (int side = 1; side <= GADGET_SIZE_LIMIT; side++)
        if (audit->forced_of_side[side])
            json_put_count(json, count_text(side).text, audit->forced_of_side[side]);
    json_close(json, '}');
}

static void put_table(JsonWriter *json, const Audit *audit, bool with_drawings) {
    size_t port_count = audit->gadget->port_count;
    json_open(json, "table", '[');
    for (unsigned row = 0; row <= table_all_on(port_count); row++) {
        unsigned state = state_in_row(row, port_count);
        json_open(json, NULL, '{');
        json_put_text(json, "state", state_text(audit->gadget, state).text);
        json_put_count(json, "squares", table_cost(&audit->table, state));
        int independent = audit_free_witnesses(audit, state);
        json_put_count_or_null(json, "independent", independent != AUDIT_NO_WITNESSES, independent);
        if (with_drawings) {
            SCRATCH char *drawing = gadget_picture_text(audit, state);
            json_put_text(json, "drawing", drawing);
        }
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void put_ports(JsonWriter *json, const Gadget *gadget, int first_colour) {
    json_open(json, "ports", '[');
    for (size_t p = 0; p < gadget->port_count; p++) {
        json_open(json, NULL, '{');
        json_put_text(json, "letter", (char[]){gadget->ports[p].letter, '\0'});
        json_put_count(json, "colour", colour_of_port(gadget, p, first_colour));
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void put_claims(JsonWriter *json, const Audit *audit) {
    json_open(json, "claims", '[');
    for (size_t i = 0; i < audit->claims.count; i++) {
        Claim claim = audit->claims.items[i];
        json_open(json, NULL, '{');
        json_put_text(json, "claim", claim.statement);
        json_put_bool(json, "holds", !claim.fault);
        if (claim.fault)
            json_put_text(json, "fault", claim.fault);
        json_close(json, '}');
    }
    json_close(json, ']');
}

void report_audit(Report *report, const char *key, const Audit *audit, AuditStyle style) {
    JsonWriter *json = report_json(report);
    if (!json) {
        print_audit(report, audit, style);
        return;
    }
    const Gadget *gadget = audit->gadget;
    json_open(json, key, '{');
    json_put_text(json, "name", gadget->name);
    json_put_text(json, "role", role_name(gadget->role));
    json_put_bool(json, "valid", !audit_first_fault(audit));
    json_put_text(json, "picture", gadget->picture);
    json_put_count(json, "blocks", gadget_block_count(gadget));
    put_ports(json, gadget, style.first_colour);
    if (audit->has_table) {
        put_facts(json, audit);
        put_table(json, audit, style.with_drawings);
    }
    put_claims(json, audit);
    json_close(json, '}');
}
