/* cnf2poly gadgets: computes and checks the tables of a kit or of one file. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/folder.h"
#include "base/scan.h"
#include "cli/cnf2poly/commands.h"
#include "cli/pictures.h"
#include "gadgets/kit.h"
#include "picture/gadget_picture.h"

static const Option checked_kit_option = {"kit", 0, "KIT",
                                          "paper (the default), compact, 1988 or a folder"};
static const Option draw_option = {"draw", 0, NULL, "draw the cover of each state as text"};
static const Option states_option = {"states", 0, "LIST",
                                     "the states in the pictures, as in 000,100 (default all)"};
static const Option export_option = {"export", 0, "DIR",
                                     "write the gadgets into a folder, for editing and --kit"};

typedef struct {
    const char *source; /* the file, or the name of the kit */
    bool is_kit;
    GadgetList gadgets;
    ARRAY(Audit) audits;
    Kit kit;         /* empty unless the gadgets form one */
    Error kit_fault; /* why they do not */
} Inspection;

static void inspection_free(Inspection *inspection) {
    for (size_t i = 0; i < inspection->audits.count; i++)
        audit_free(&inspection->audits.items[i]);
    array_free(&inspection->audits);
    gadget_list_free(&inspection->gadgets);
    kit_free(&inspection->kit);
}

static bool has_role(const GadgetList *gadgets, Role role) {
    for (size_t i = 0; i < gadgets->count; i++)
        if (gadgets->items[i].role == role)
            return true;
    return false;
}

static bool read_kit(Inspection *inspection, Error *error) {
    if (!kit_files_read(inspection->source, &inspection->gadgets, error))
        return false;
    if (!kit_load(inspection->source, &inspection->kit, &inspection->kit_fault) &&
        inspection->kit_fault.status != STATUS_CHECK_FAILED) {
        *error = inspection->kit_fault;
        return false;
    }
    /* The cap of a negated kit is only the port's own two blocks, and so not a gadget. */
    Role last = inspection->kit.negated ? ROLE_TAP : ROLE_CAP;
    for (Role role = ROLE_WIRE; role <= last; role++)
        if (!has_role(&inspection->gadgets, role))
            array_push(&inspection->gadgets, gadget_built_in(role));
    if (!inspection->kit.negated && !has_role(&inspection->gadgets, ROLE_CROSSOVER))
        array_push(&inspection->gadgets, gadget_built_in(ROLE_CROSSOVER));
    return true;
}

static bool read_file(Inspection *inspection, const Monitor *monitor, Error *error) {
    if (kit_exists(inspection->source))
        return error_at(error, inspection->source, 0,
                        "this is no gadget file; to check a kit, write --kit %s",
                        inspection->source);
    Gadget gadget;
    if (!gadget_read(inspection->source, &gadget, error))
        return false;
    gadget_settle_role(&gadget);
    array_push(&inspection->gadgets, gadget);
    if (gadget.role == ROLE_NONE)
        monitor_note(monitor, NOTE_INFO,
                     "%s has no role, so only its shape is checked; declare one as in "
                     "'; role: junction'",
                     gadget.name);
    return true;
}

static bool audit_all(Inspection *inspection, const Monitor *monitor, Error *error) {
    for (size_t i = 0; i < inspection->gadgets.count; i++) {
        array_push(&inspection->audits, (Audit){0});
        if (!monitor_allows(monitor, error) ||
            !audit_gadget(&inspection->gadgets.items[i], &inspection->audits.items[i], error))
            return false;
    }
    return true;
}

/* Takes those states of `list` that have a digit for each port of the gadget. */
static bool parse_states(const char *list, GadgetPanels *panels, Error *error) {
    for (Span rest = span_of(list), item; scan_item(&rest, ',', &item);) {
        size_t digits = strspn(item.begin, "01");
        if (digits == 0 || digits < span_length(item) || panels->count == LENGTH_OF(panels->states))
            return error_set(error, STATUS_BAD_INPUT,
                             "--states needs up to %zu states such as 000,100, not '%s'",
                             LENGTH_OF(panels->states), list);
        unsigned row = (unsigned)strtoul(item.begin, NULL, 2);
        if (digits == panels->audit->gadget->port_count)
            panels->states[panels->count++] = state_in_row(row, digits);
    }
    return true;
}

typedef ARRAY(GadgetPanels) PanelList;

/* With --states, a gadget that has none of them is left out. */
static bool choose_panels(const Call *call, const Inspection *inspection, PanelList *list,
                          Error *error) {
    const char *states = arguments_text(&call->arguments, &states_option, NULL);
    for (size_t i = 0; i < inspection->audits.count; i++) {
        GadgetPanels panels = {.audit = &inspection->audits.items[i]};
        size_t port_count = panels.audit->gadget->port_count;
        if (states && !parse_states(states, &panels, error))
            return false;
        if (states && panels.count == 0)
            continue;
        for (unsigned row = 0; !states && row <= table_all_on(port_count); row++)
            panels.states[panels.count++] = state_in_row(row, port_count);
        if (!panels.audit->has_table)
            panels.count = 0;
        array_push(list, panels);
    }
    return list->count > 0 || error_set(error, STATUS_BAD_INPUT,
                                        "--states needs a digit for each port, not '%s'", states);
}

static bool check_picture_name(const Call *call, const Option *option, Error *error) {
    const char *path = arguments_text(&call->arguments, option, "");
    const char *extension = strrchr(path, '.');
    if (extension && strcmp(extension, ".gadget") == 0)
        return error_at(error, path, 0, "this name is a gadget's; choose another for the picture");
    return true;
}

static bool draw_pictures(Call *call, const Inspection *inspection, Outputs *outputs,
                          Error *error) {
    SCRATCH PanelList panels = {0};
    PictureFiles files;
    if (!check_picture_name(call, &svg_file_option, error) ||
        !check_picture_name(call, &tikz_file_option, error) ||
        !choose_panels(call, inspection, &panels, error) ||
        !call_open_pictures(call, inspection->source, outputs, &files, error))
        return false;
    for (size_t i = 0; i < files.count; i++)
        if (!gadget_picture_write(panels.items, panels.count, files.items[i].options,
                                  files.items[i].stream, error))
            return false;
    return true;
}

/* A file that is there may hold someone's edits, and so is never replaced. */
static bool export_gadget(const Gadget *gadget, const char *folder, Outputs *outputs,
                          Error *error) {
    SCRATCH char *path = memory_format("%s/%s.gadget", folder, gadget->name);
    if (access(path, F_OK) == 0)
        return error_at(error, path, 0, "the file exists; export into another folder");
    FILE *stream = output_open(outputs, path, error);
    if (!stream)
        return false;
    fputs("; # is a block, a dot is outside, and two equal capitals are a port.\n", stream);
    if (gadget->role == ROLE_PAPER_JUNCTION)
        fputs("; Change the role to junction if the paper's counts need not hold.\n", stream);
    if (role_is_corridor_part(gadget->role))
        fputs("; Every kit has this shape. Only junctions and the crossover may change.\n", stream);
    gadget_write(gadget, stream);
    return true;
}

static bool write_files(Call *call, const Inspection *inspection, Error *error) {
    const char *folder = arguments_text(&call->arguments, &export_option, NULL);
    SCOPED(output_discard) Outputs outputs = {.inputs = {inspection->source}};
    if ((folder && !folder_make(folder, error)) ||
        !draw_pictures(call, inspection, &outputs, error))
        return false;
    for (size_t i = 0; folder && i < inspection->gadgets.count; i++)
        if (!export_gadget(&inspection->gadgets.items[i], folder, &outputs, error))
            return false;
    if (!output_commit(&outputs, error))
        return false;
    if (folder)
        monitor_note(&call->monitor, NOTE_INFO, "wrote %s; use it with --kit", folder);
    return true;
}

static bool is_valid(const Inspection *inspection, Error *error) {
    for (size_t i = 0; i < inspection->audits.count; i++) {
        const Audit *audit = &inspection->audits.items[i];
        const Claim *claim = audit_first_fault(audit);
        if (!claim)
            continue;
        error_write(error, STATUS_CHECK_FAILED, inspection->is_kit ? audit->gadget->name : NULL, 0,
                    "expected %s: %s", claim->statement, claim->fault);
        return error_name_file(error, inspection->source);
    }
    *error = inspection->kit_fault;
    return error->status == STATUS_OK;
}

static void report_verdict(Report *report, const Inspection *inspection) {
    SCRATCH TextBuffer *verdict = text_buffer_open();
    for (size_t i = 0; i < inspection->audits.count; i++)
        if (role_is_junction(inspection->gadgets.items[i].role))
            audit_print_verdict(&inspection->audits.items[i], verdict->stream);
    if (strcmp(inspection->source, "paper") == 0)
        fputs("These shapes are reconstructed from the paper's text. They are not its drawings.\n",
              verdict->stream);
    const char *text = text_buffer_text(verdict, NULL).bytes;
    if (*text && report_json(report))
        report_text(report, "lemma_67", text);
    else if (*text)
        report_print(report, "\n%s", text);
}

static void report_inspection(Call *call, const Inspection *inspection, bool valid) {
    Report *report = &call->report;
    bool with_drawings = arguments_have(&call->arguments, &draw_option);
    if (with_drawings)
        report_print(report, "%s\n\n", gadget_picture_legend);
    JsonWriter *json = report_json(report);
    if (json)
        json_open(json, "gadgets", '[');
    for (size_t i = 0; i < inspection->audits.count; i++)
        report_audit(report, NULL, &inspection->audits.items[i],
                     (AuditStyle){.with_drawings = with_drawings});
    if (json)
        json_close(json, ']');
    else
        report_count(report, "gadgets", inspection->audits.count);
    if (inspection->is_kit)
        report_text(report, "kit", inspection->source);
    if (inspection->kit.junctions.count) {
        report_text(report, "gate", inspection->kit.negated ? "AND" : "OR");
        report_count(report, "junction_cost", inspection->kit.junction_cost);
    }
    report_bool(report, "valid", valid);
    report_verdict(report, inspection);
}

static bool run_gadgets(Call *call, Error *error) {
    const Arguments *arguments = &call->arguments;
    SCOPED(inspection_free) Inspection inspection = {.is_kit = arguments->operands.count == 0};
    if (!inspection.is_kit && arguments_have(arguments, &checked_kit_option))
        return error_set(error, STATUS_BAD_INPUT, "give either a gadget file or --kit, not both");
    inspection.source = inspection.is_kit ? arguments_text(arguments, &checked_kit_option, "paper")
                                          : arguments->operands.items[0];
    bool is_read = inspection.is_kit ? read_kit(&inspection, error)
                                     : read_file(&inspection, &call->monitor, error);
    if (!is_read || !audit_all(&inspection, &call->monitor, error) ||
        !write_files(call, &inspection, error))
        return false;
    bool valid = is_valid(&inspection, error);
    report_inspection(call, &inspection, valid);
    return valid;
}

const Command gadgets_command = {
    .name = "gadgets",
    .operands = "[FILE.gadget]",
    .operand_count = 1,
    .operand_is_optional = true,
    .summary = "Computes and checks the tables of a kit, or of one gadget.",
    .options = (const Option *const[]){&checked_kit_option, &draw_option, PICTURE_OPTIONS,
                                       &states_option, &export_option, NULL},
    .examples = "cnf2poly gadgets\n"
                "cnf2poly gadgets --kit compact --svg compact.svg\n"
                "cnf2poly gadgets --states 000,100 --tikz junctions.tikz\n"
                "cnf2poly gadgets --kit compact --export mine\n"
                "cnf2poly gadgets examples/small-or.gadget --draw\n",
    .run = run_gadgets,
};
