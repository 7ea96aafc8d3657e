/* The commands of cnf2poly, each in the file of its name. */
#ifndef CLI_CNF2POLY_COMMANDS_H
#define CLI_CNF2POLY_COMMANDS_H

#include "cli/command.h"
#include "gadgets/audit.h"

extern const Program cnf2poly_program;

extern const Command gadgets_command;
extern const Command search_command;
extern const Command generate_command;
extern const Command score_command;
extern const Command verify_command;
extern const Command encode_command;
extern const Command decode_command;

typedef struct {
    bool with_drawings;
    int first_colour; /* the name, 0 or 1, for the colour of the first port */
} AuditStyle;

/* What was computed of a gadget, for `gadgets` and `search`: a paragraph for people, or in JSON an
 * object under `key`, which is NULL within an array. */
void report_audit(Report *report, const char *key, const Audit *audit, AuditStyle style);

#endif
