/* A polygon block by block, with the largest square at each block. Linear in the area, after a
 * sort of the boundary. That square is one larger than the least of those at the blocks to the
 * right, above, and both. */
#ifndef CHECK_PROOF_LATTICE_H
#define CHECK_PROOF_LATTICE_H

#include "check/check.h"
#include "geometry/polygon.h"

#define PROOF_BLOCK_LIMIT 50000000

/* The blocks from (x0, y) up to (x1, y), of which the first has the place `first`. */
typedef struct {
    Coord y, x0, x1;
    uint32_t first;
} BlockRow;

/* Blocks have places in the order of y, then x. Places 0 and 1, and the one after each row, are
 * outside: so the block right of place p is at p + 1. Its owner calls lattice_free. */
typedef struct {
    ARRAY(BlockRow) rows;
    uint32_t place_count;
    uint32_t *above; /* the place of the block above, or 0 */
    uint32_t *side;  /* of the largest square inside that has this block at its lower left */
} Lattice;

/* Fails with STATUS_LIMIT past PROOF_BLOCK_LIMIT. Free the lattice either way. */
bool lattice_of_polygon(const Polygon *polygon, Lattice *lattice, Error *error);

/* 0 if the block is outside. */
uint32_t lattice_place(const Lattice *lattice, Coord x, Coord y);

/* Squares of allowed sides such that every allowed square inside lies in one of them. */
SquareList lattice_maximal_squares(const Lattice *lattice, AllowedSides sides);

void lattice_free(Lattice *lattice);

#endif
