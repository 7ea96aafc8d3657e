/* The gadgets that a kit is made from, compiled in or in a folder, and the role of each. */
#ifndef GADGETS_KIT_FILES_H
#define GADGETS_KIT_FILES_H

#include "gadgets/gadget.h"

/* Owns its gadgets. */
typedef ARRAY(Gadget) GadgetList;

/* Reads the gadgets of a built-in kit or a folder, in the order of their names, and settles their
 * roles. Checks nothing but their form. On failure `gadgets` is empty. */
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
