/* Lowers the crossings of a drawing by annealing: parts near a crossing are removed and routed
 * again. The budget counts work, not time, and is a constant plus a multiple of the size. */
#ifndef REDUCE_PLANAR_IMPROVE_H
#define REDUCE_PLANAR_IMPROVE_H

#include "base/monitor.h"
#include "reduce/planar/edit.h"

/* Ends early, with a complete drawing, once `monitor` stops. */
void improve_drawing(Editor *editor, const Monitor *monitor);

#endif
