/* A polygon as a list of vertices, one to a line. The first ring is the shell, and any others are
 * its holes. */
#ifndef GEOMETRY_FORMATS_VERTEX_LIST_H
#define GEOMETRY_FORMATS_VERTEX_LIST_H

#include "geometry/formats/outline.h"

/* Reads the outline's input. */
bool vertex_list_parse(Outline *outline, Error *error);

#endif
