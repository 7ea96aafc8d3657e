#include "generate/formulas/seeded.h"

#include <assert.h>

/* Of the sphere. Face f has the corners 3f, 3f + 1 and 3f + 2, and side s leads from corner s to
 * the next corner. */
typedef struct {
    IntList corners; /* vertices, from 1 */
    SizeList twins;  /* for each side, the same edge in the face beyond it */
} Triangulation;

static size_t next_side(size_t side) {
    return side % 3 == 2 ? side - 2 : side + 1;
}

/* Splitting faces alone gives tree width 3 and a few huge degrees. Flips undo both. */
enum { FLIPS_PER_SIDE = 2 };

static size_t add_face(Triangulation *mesh, int a, int b, int c) {
    int corners[] = {a, b, c};
    for (size_t i = 0; i < 3; i++) {
        array_push(&mesh->corners, corners[i]);
        array_push(&mesh->twins, 0);
    }
    return mesh->corners.count - 3;
}

static void glue(Triangulation *mesh, size_t side, size_t other) {
    mesh->twins.items[side] = other;
    mesh->twins.items[other] = side;
}

static void split_face(Triangulation *mesh, size_t face, int centre) {
    size_t first = 3 * face;
    int a = mesh->corners.items[first], b = mesh->corners.items[first + 1];
    int c = mesh->corners.items[first + 2];
    size_t second = add_face(mesh, b, c, centre), third = add_face(mesh, c, a, centre);
    mesh->corners.items[first + 2] = centre;
    glue(mesh, second, mesh->twins.items[first + 1]);
    glue(mesh, third, mesh->twins.items[first + 2]);
    glue(mesh, first + 1, second + 2);
    glue(mesh, second + 1, third + 2);
    glue(mesh, third + 1, first + 2);
}

/* Whether the vertices at two corners are neighbours. Costs the smaller of their degrees. */
static bool corners_are_adjacent(const Triangulation *mesh, size_t one, size_t other) {
    const int *corners = mesh->corners.items;
    size_t from_one = one, from_other = other;
    do {
        from_one = mesh->twins.items[from_one];
        from_other = mesh->twins.items[from_other];
        if (corners[from_one] == corners[other] || corners[from_other] == corners[one])
            return true;
        from_one = next_side(from_one);
        from_other = next_side(from_other);
    } while (from_one != one && from_other != other);
    return false;
}

static void flip_unless_parallel(Triangulation *mesh, size_t side) {
    int *corners = mesh->corners.items;
    size_t twin = mesh->twins.items[side];
    size_t after_side = next_side(side), apex = next_side(after_side);
    size_t after_twin = next_side(twin), twin_apex = next_side(after_twin);
    if (corners[apex] == corners[twin_apex] || corners_are_adjacent(mesh, apex, twin_apex))
        return;
    corners[after_side] = corners[twin_apex];
    corners[after_twin] = corners[apex];
    glue(mesh, side, mesh->twins.items[after_twin]);
    glue(mesh, twin, mesh->twins.items[after_side]);
    glue(mesh, after_side, after_twin);
}

/* Has 2 * vertex_count - 4 faces, and neither loops nor parallel edges. */
static Triangulation triangulation_random(int vertex_count, Random *random) {
    assert(vertex_count >= 3);
    Triangulation mesh = {0};
    size_t front = add_face(&mesh, 1, 2, 3), back = add_face(&mesh, 3, 2, 1);
    glue(&mesh, front, back + 1);
    glue(&mesh, front + 1, back);
    glue(&mesh, front + 2, back + 2);
    for (int vertex = 4; vertex <= vertex_count; vertex++)
        split_face(&mesh, random_below(random, mesh.corners.count / 3), vertex);
    for (size_t flip = 0; flip < FLIPS_PER_SIDE * mesh.corners.count; flip++)
        flip_unless_parallel(&mesh, random_below(random, mesh.corners.count));
    return mesh;
}

bool *seeded_random_assignment(const Formula *formula, Random *random) {
    bool *values = memory_alloc((size_t)formula->variable_count + 1, sizeof *values);
    for (int variable = 1; variable <= formula->variable_count; variable++)
        values[variable] = random_below(random, 2);
    return values;
}

bool *seeded_draw_signs(Formula *formula, Signs signs, Random *random) {
    bool *hidden = seeded_random_assignment(formula, random);
    for (size_t c = 0; c < formula->clauses.count; c++) {
        Clause clause = formula->clauses.items[c];
        do {
            for (size_t i = clause.first; i < clause.first + clause.count; i++)
                formula->literals.items[i] *= random_below(random, 2) ? 1 : -1;
        } while (signs == SIGNS_PLANTED && !formula_clause_is_true(formula, c, hidden));
    }
    return hidden;
}

static void add_face_clauses(Formula *formula, const Triangulation *mesh, size_t clause_count,
                             Random *random) {
    SCRATCH int *faces = memory_copy(mesh->corners.items, mesh->corners.count, sizeof *faces);
    size_t face_count = mesh->corners.count / 3;
    random_shuffle(random, faces, face_count, 3 * sizeof *faces);
    for (size_t face = 0; face < face_count && face < clause_count; face++)
        formula_add_clause(formula, faces + 3 * face, 3, 0);
}

Formula seeded_random_planar(size_t clause_count, double density, Signs signs, Random *random) {
    assert(density > 0);
    double wanted_variables = (double)clause_count / density;
    Formula formula = {.variable_count = wanted_variables < 3 ? 3 : (int)wanted_variables};
    Triangulation mesh = triangulation_random(formula.variable_count, random);
    add_face_clauses(&formula, &mesh, clause_count, random);
    while (formula.clauses.count < clause_count) {
        size_t side = random_below(random, mesh.corners.count);
        int ends[] = {mesh.corners.items[side], mesh.corners.items[next_side(side)]};
        formula_add_clause(&formula, ends, 2, 0);
    }
    array_free(&mesh.corners);
    array_free(&mesh.twins);
    memory_free(seeded_draw_signs(&formula, signs, random));
    return formula;
}
