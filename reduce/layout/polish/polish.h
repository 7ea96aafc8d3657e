/* Local edits of a draft: those that compaction cannot make, since they change the order of the
 * bends and taps. Each keeps the first change that makes the draft cheaper. */
#ifndef REDUCE_LAYOUT_POLISH_POLISH_H
#define REDUCE_LAYOUT_POLISH_POLISH_H

#include "reduce/layout/polish/layout_editor.h"

/* One sweep of the edits below, and of wires laid again. With a `tolerance`, edits that lose less
 * than that are kept too. Linear time, as it passes over huge loops and very sparse drafts. */
void polish_draft(Draft *draft, Coord tolerance);

/* These two try a part at random places, as many as the effort has samples, along its wires, and
 * lay those again. The new loop is a rectangle, and a loop with many taps is left alone. The new
 * junction is of any kind that fits, in any pose. */
void relocate_loop(LayoutEditor *editor, size_t loop);
void relocate_junction(LayoutEditor *editor, uint32_t gate);

/* Shapes a loop to its taps. A stretch between two taps is laid again by a cheaper way. So is a
 * stretch with one tap in its middle, whose wire then finds a new tap: that draws in the fingers of
 * a loop, which cost twice as much as a wire. Time is quadratic in the loop's crossings. */
void reshape_loop(LayoutEditor *editor, size_t loop);

#endif
