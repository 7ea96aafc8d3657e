/* A kit: the junctions that a reduction uses, with their tables. All kits share the corridor of
 * width 2 with its bends and taps. */
#ifndef GADGETS_KIT_H
#define GADGETS_KIT_H

#include "gadgets/table.h"

enum { JUNCTION_PORTS = 3, CROSSOVER_PORTS = 4 };

/* Between ports that face the same way, so that one wire's bend has room beside the other wire. */
enum { JUNCTION_PORT_SPACING = 4 };

/* A junction, which has three ports on any sides, or else a crossover or a fork. A straight
 * corridor can leave each port without touching the body. */
typedef struct {
    Gadget gadget;
    Table table;
    PointList witnesses; /* those of the state with all ports on; may be empty */
} JunctionKind;

/* Owns everything in it. */
typedef struct {
    char *name;
    /* At least one whose ports have one colour, and one whose ports have both. */
    ARRAY(JunctionKind) junctions;
    /* The junctions are AND gates on the negated formula, as in the 1988 proof: a port is on when
     * its literal is false, and a cap is one block deep, so that its link is forced on. Otherwise
     * they are OR gates, and a cap is two blocks deep. */
    bool negated;
    int junction_cost; /* from the tables: the cost when the clause is true */
    /* For wires that cross and branch. Until kit_prepare_crossing has run, both are empty, but for
     * the gadget of a crossover that the kit brings itself. The fork is the tap, fed through C. */
    JunctionKind crossover, fork;
} Kit;

/* Loads "paper", "compact", "1988" or a folder of .gadget files, and checks it. A kit that
 * can be read but is unsound fails with STATUS_CHECK_FAILED. On failure `kit` is empty. */
bool kit_load(const char *name, Kit *kit, Error *error);

/* A checked kit from junction pictures alone, as a manifest stores them. A gadget with four ports
 * is its crossover. Takes over the gadgets, also on failure. */
bool kit_from_junctions(const char *name, Gadget *junctions, size_t count, Kit *kit, Error *error);

/* Whether a gadget has three ports far enough apart, and the table of an OR or an AND gate. Fails
 * with STATUS_CHECK_FAILED, without naming the gadget. */
bool junction_check_gate(const Gadget *gadget, const Table *table, Error *error);

/* Whether a gadget has three ports, and the table of an OR gate or, if `is_negated`, an AND gate.
 */
bool table_is_gate(const Gadget *gadget, const Table *table, bool is_negated);

/* Checks the kit's own crossover, or takes the built-in one, and computes the tables and witnesses
 * of the crossover and the fork. Call it once. Fails for a kit of AND gates. */
bool kit_prepare_crossing(Kit *kit, Error *error);

/* Whether two wires pass through a gadget, from A to C and from B to D: it costs n if each has a
 * link at one end at least, and else n + 1. Fails like junction_check_gate. */
bool crossover_check(const Gadget *gadget, const Table *table, Error *error);

void kit_free(Kit *kit);

/* The gadgets that a kit is made from, compiled in or in a folder, and the role of each. */

/* Owns its gadgets. */
typedef ARRAY(Gadget) GadgetList;

/* Reads the gadgets of a built-in kit or a folder, in the order of their names, and settles their
 * roles. Checks nothing but their form. The caller frees `gadgets`, on failure too. */
bool kit_files_read(const char *kit, GadgetList *gadgets, Error *error);

/* Whether `name` is that of a built-in kit or of a folder, and so not of a gadget file. */
bool kit_exists(const char *name);

void gadget_list_free(GadgetList *gadgets);

/* Gives a role to a gadget that declares none, if its name tells one. */
void gadget_settle_role(Gadget *gadget);

/* The built-in wire, bend, tap, cap or crossover. The caller frees it. */
Gadget gadget_built_in(Role role);

/* Whether a wire, bend, tap or cap is the built-in one, in any pose. Fails with
 * STATUS_CHECK_FAILED, without naming the gadget. */
bool corridor_part_check(const Gadget *gadget, Error *error);

#endif
