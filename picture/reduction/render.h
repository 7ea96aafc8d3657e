/* Draws the parts, squares and labels of a scene with any pen. */
#ifndef PICTURE_REDUCTION_RENDER_H
#define PICTURE_REDUCTION_RENDER_H

#include "picture/pen.h"
#include "picture/reduction/scene.h"

/* The frame has one page unit to the block. */
void render_scene(const Scene *scene, const Frame *frame, Pen *pen);

/* For the legend, where a block would be `scale` page units long. */
PageStyle render_square_style(double scale);
PageStyle render_link_style(double scale);
PageStyle render_crossover_style(double scale);
PageStyle render_negation_style(double scale);

#endif
