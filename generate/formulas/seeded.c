/* The families of known.h that lie on a random triangulation. */
#include <assert.h>
#include <stdlib.h>

#include "generate/formulas/known.h"
#include "sat/model.h"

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
    bool *values = assignment_create(formula);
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

Formula seeded_random_planar(size_t clause_count, double density, Signs signs, Random *random) {
    assert(density > 0);
    double wanted_variables = (double)clause_count / density;
    Formula formula = {.variable_count = wanted_variables < 3 ? 3 : (int)wanted_variables};
    Triangulation mesh = triangulation_random(formula.variable_count, random);
    SCRATCH int *faces = memory_copy(mesh.corners.items, mesh.corners.count, sizeof *faces);
    size_t face_count = mesh.corners.count / 3;
    random_shuffle(random, faces, face_count, 3 * sizeof *faces);
    for (size_t face = 0; face < face_count && face < clause_count; face++)
        formula_add_clause(&formula, faces + 3 * face, 3, 0);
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

static Formula random_without_unused(size_t size, double density, Random *random) {
    Formula formula = seeded_random_planar(size, density, SIGNS_RANDOM, random);
    SCRATCH int *renamed = memory_alloc((size_t)formula.variable_count + 1, sizeof *renamed);
    formula.variable_count = 0;
    for (size_t i = 0; i < formula.literals.count; i++) {
        int *literal = &formula.literals.items[i], *name = &renamed[abs(*literal)];
        if (!*name)
            *name = ++formula.variable_count;
        *literal = *literal < 0 ? -*name : *name;
    }
    return formula;
}

KnownFormula known_planted(size_t size, double density, Random *random) {
    KnownFormula known = {random_without_unused(size, density, random), true, NULL};
    known.best = seeded_draw_signs(&known.formula, SIGNS_PLANTED, random);
    return known;
}

/* Satisfiable exactly when some assignment makes at most one clause false. Each clause gets a
 * variable that excuses it, and one that says that it or an earlier clause is excused. */
static Formula excuse_one_clause(const Formula *formula) {
    Formula relaxed = {.variable_count = formula->variable_count};
    for (size_t c = 0; c < formula->clauses.count; c++) {
        int earlier = relaxed.variable_count, excused = earlier + 1, so_far = earlier + 2;
        int literals[4] = {excused};
        size_t count = formula->clauses.items[c].count;
        for (size_t i = 0; i < count; i++)
            literals[1 + i] = formula_clause(formula, c)[i];
        formula_add_clause(&relaxed, literals, 1 + count, 0);
        formula_add_clause(&relaxed, (int[]){-excused, so_far}, 2, 0);
        if (c == 0)
            continue;
        formula_add_clause(&relaxed, (int[]){-earlier, so_far}, 2, 0);
        formula_add_clause(&relaxed, (int[]){-earlier, -excused}, 2, 0);
    }
    return relaxed;
}

/* Sets `*model` only if there is one. */
static SatAnswer find_model(const Formula *formula, const Monitor *monitor, bool **model) {
    size_t count = (size_t)formula->variable_count + 1;
    SCRATCH bool *values = memory_alloc(count, sizeof *values);
    SatAnswer answer = sat_solve(formula, monitor, values, NULL);
    if (answer == SAT_SATISFIABLE)
        *model = memory_copy(values, count, sizeof *values);
    return answer;
}

bool known_random(size_t size, double density, Random *random, const Monitor *monitor,
                  KnownFormula *known, Error *error) {
    *known = (KnownFormula){.formula = random_without_unused(size, density, random)};
    SatAnswer answer = find_model(&known->formula, monitor, &known->best);
    known->satisfiable = answer == SAT_SATISFIABLE;
    if (answer == SAT_UNSATISFIABLE) {
        SCOPED(formula_free) Formula relaxed = excuse_one_clause(&known->formula);
        answer = find_model(&relaxed, monitor, &known->best);
    }
    if (answer != SAT_UNKNOWN)
        return true;
    known_free(known);
    return monitor_allows(monitor, error) &&
           error_set(error, STATUS_LIMIT, "PicoSAT gave no answer");
}

void known_free(KnownFormula *known) {
    formula_free(&known->formula);
    memory_free(known->best);
    *known = (KnownFormula){0};
}
