/* The entries to the layout engine. docs/reduction.md has its stages and their cost. */
#ifndef REDUCE_LAYOUT_ARRANGE_H
#define REDUCE_LAYOUT_ARRANGE_H

#include "reduce/layout/draft.h"

/* Lays out a connected netlist, without bridges. That may be a lone loop or a lone junction. It is
 * a component of a netlist with `all_gates` gates, which limits the effort. */
bool layout_connected(const Netlist *netlist, size_t all_gates, KitShapes *shapes,
                      const Monitor *monitor, Layout *layout, Error *error);

/* Lays out any planar netlist in one piece: its components, joined by bridges. */
bool layout_netlist(const Netlist *netlist, const Kit *kit, const Monitor *monitor, Layout *layout,
                    Error *error);

#endif
