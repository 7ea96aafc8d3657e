/* Gadgets, kits and tables for tests. The caller frees each. */
#ifndef TESTS_SUPPORT_GADGETS_H
#define TESTS_SUPPORT_GADGETS_H

#include "gadgets/kit.h"
#include "gadgets/table.h"

/* These fail the test if the text, the kit or the shape is refused. */
Gadget gadget_of_text(const char *text);
Kit kit_named(const char *name);
Table table_of(const Gadget *gadget);

typedef struct {
    char text[80];
} CostsText;

/* As in "2 2 2 1", in the order in which tables are printed. */
CostsText costs_of(const Gadget *gadget);

#endif
