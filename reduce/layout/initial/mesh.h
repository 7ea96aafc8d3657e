/* Coordinates for a connected plane graph whose edges have compass directions.
 *
 * Rays from the reflex corners cut every face into rectangles. Each maximal straight line is then
 * a segment, as thick as its thickest vertex, and the rectangles keep the segments apart. A Mesh
 * owns its arrays, and a zeroed one is empty. Time is linear for each round of the spacing. */
#ifndef REDUCE_LAYOUT_INITIAL_MESH_H
#define REDUCE_LAYOUT_INITIAL_MESH_H

#include "geometry/primitives.h"

typedef struct {
    uint32_t neighbour[4]; /* by direction */
    int32_t radius[2];     /* the room that it needs on either side, in x and in y */
    int8_t lane[4];        /* by direction: how far off its centre that edge lies, in x or y */
} MeshVertex;

typedef struct {
    uint32_t from, to;
    int direction;
} MeshEdge;

typedef struct {
    ARRAY(MeshVertex) vertices;
    ARRAY(MeshEdge) edges;
} Mesh;

uint32_t mesh_add_vertex(Mesh *mesh, Coord x_radius, Coord y_radius);
void mesh_add_edge(Mesh *mesh, uint32_t from, uint32_t to, int direction);

/* A point for each vertex, with short edges; the caller frees them. Adds vertices to the mesh. */
Point *mesh_place(Mesh *mesh, int rounds);

void mesh_free(Mesh *mesh);

#endif
