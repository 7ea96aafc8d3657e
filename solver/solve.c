#include "solver/solve.h"

#include <stdio.h>
#include <string.h>

#include "solver/holefree/chordal.h"
#include "solver/holefree/knobs.h"
#include "solver/holefree/peel.h"
#include "solver/holefree/recpack.h"
#include "solver/kernel/kernel.h"
#include "solver/lattice.h"

static const struct {
    const char *name;
    Coverer *cover;
    bool is_hole_free; /* it takes one component without holes, and squares of any side */
} algorithms[] = {
    [ALGORITHM_AUTO] = {"auto", NULL, false},
    [ALGORITHM_PEEL] = {"peel", peel_cover, true},
    [ALGORITHM_RECPACK] = {"recpack", recpack_cover, true},
    [ALGORITHM_KNOBS] = {"knobs", knobs_cover, true},
    [ALGORITHM_CHORDAL] = {"chordal", chordal_cover, true},
    [ALGORITHM_LATTICE] = {"lattice", lattice_cover, false},
    [ALGORITHM_KERNEL] = {"kernel", kernel_cover, false},
};

const char *algorithm_name(Algorithm algorithm) {
    return algorithms[algorithm].name;
}

bool algorithm_from_name(const char *name, Algorithm *algorithm) {
    for (size_t i = 0; i < LENGTH_OF(algorithms); i++) {
        if (strcmp(name, algorithms[i].name) == 0) {
            *algorithm = (Algorithm)i;
            return true;
        }
    }
    return false;
}

/* Moves `part` into `whole`. Blocks of different components are independent, so bounds add up. */
static void absorb(Solution *whole, Solution *part) {
    whole->lower_bound += part->lower_bound;
    whole->methods |= part->methods;
    whole->record = part->record; /* a run that keeps one has a single part */
    if (whole->cover.packs.count < part->cover.packs.count)
        SWAP(whole->cover, part->cover);
    cover_append(&whole->cover, &part->cover);
    cover_free(&part->cover);
}

/* The answer that takes least time: O(n) rec-packs, and one witness. */
static Solution cover_by_strips(const Polygon *polygon) {
    Solution solution = {.lower_bound = 1};
    SCRATCH RectList rects = polygon_to_rects(polygon);
    for (size_t i = 0; i < rects.count; i++)
        cover_fill_rect(&solution.cover, rects.items[i]);
    cover_add_witness(&solution.cover, (Point){rects.items[0].x0, rects.items[0].y0});
    return solution;
}

/* A part of the polygon that one coverer takes: a hole-free component, or all the others. */
typedef struct {
    const Polygon *polygon;
    const SolveOptions *options;
    Coverer *cover;
    bool is_of_huge_polygon;
    Solution solution; /* empty unless the coverer returns, since unwinding frees all it has made */
} Part;

static bool run_coverer(void *context, Error *error) {
    Part *part = context;
    Solution solution = {0};
    bool ok = part->cover(part->polygon, part->options, &solution, error);
    part->solution = solution;
    return ok;
}

/* Decides what a part gives if its coverer was stopped, passed a limit on size or ran out of
 * memory, as `error` says: the best cover that it left, or else a quick one. */
static bool settle_for_less(Part *part, Solution *whole, Error *error) {
    bool was_stopped = monitor_stopped(part->options->monitor);
    if (!was_stopped) {
        whole->met_limit = true;
        snprintf(whole->limit, sizeof whole->limit, "%.*s", (int)sizeof whole->limit - 1,
                 error->message);
    }
    if (part->solution.cover.packs.count > 0)
        return true;
    solution_free(&part->solution);
    if (!was_stopped || !part->is_of_huge_polygon)
        return kernel_cover_roughly(part->polygon, part->options, &part->solution, error);
    part->solution = cover_by_strips(part->polygon);
    return true;
}

/* The kernel has a guard round each of its models. The others get one here. */
static bool add_part(Part part, Solution *solution, Error *error) {
    bool ok = part.cover == kernel_cover
                  ? run_coverer(&part, error)
                  : memory_guard_until_stopped(part.options->monitor, run_coverer, &part, error);
    if (!ok && error->status == STATUS_LIMIT)
        ok = settle_for_less(&part, solution, error);
    absorb(solution, &part.solution);
    return ok;
}

static void append_ring(Polygon *to, const Polygon *from, Ring ring) {
    array_reserve(&to->points, from->points.count);
    array_reserve(&to->rings, from->rings.count);
    memcpy(to->points.items + to->points.count, from->points.items + ring.first,
           ring.count * sizeof(Point));
    array_push(&to->rings, (Ring){to->points.count, ring.count, ring.is_hole});
    to->points.count += ring.count;
}

/* Covers the hole-free components, and copies the others to `rest`. */
static bool add_hole_free_components(const Polygon *polygon, const SolveOptions *options,
                                     Solution *solution, Polygon *rest, Error *error) {
    const Ring *rings = polygon->rings.items;
    for (size_t ring = 0; ring < polygon->rings.count;) {
        if (rings[ring].is_hole || (ring + 1 < polygon->rings.count && rings[ring + 1].is_hole)) {
            append_ring(rest, polygon, rings[ring++]);
            continue;
        }
        Ring shell = {.count = rings[ring].count};
        Polygon component = {
            /* borrows its points and its ring */
            .points = {polygon->points.items + rings[ring++].first, shell.count, shell.count},
            .rings = {&shell, 1, 1},
            .decimals = polygon->decimals};
        Part part = {&component, options, algorithms[solution->algorithm].cover,
                     .is_of_huge_polygon = polygon->points.count > FALLBACK_VERTEX_LIMIT};
        if (!add_part(part, solution, error))
            return false;
    }
    return true;
}

static bool add_general(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                        Error *error) {
    bool by_blocks = options->algorithm == ALGORITHM_LATTICE;
    solution->algorithm = by_blocks ? ALGORITHM_LATTICE : ALGORITHM_KERNEL;
    /* The coverer reports the bound of its part, and the patience is for the whole polygon. */
    Count settled = solution->lower_bound;
    if (options->patience)
        options->patience->wanted_bound -= settled;
    Part part = {polygon, options, .cover = algorithms[solution->algorithm].cover};
    bool ok = add_part(part, solution, error);
    if (options->patience)
        options->patience->wanted_bound += settled;
    return ok;
}

static bool suits_hole_free(const Polygon *polygon, const SolveOptions *options, Error *error) {
    const char *name = algorithm_name(options->algorithm);
    size_t holes = polygon_hole_count(polygon);
    if (holes)
        return error_set(error, STATUS_BAD_INPUT,
                         "%s covers only polygons without holes, and this one has %zu; "
                         "use --algorithm auto",
                         name, holes);
    if (sides_are_restricted(options))
        return error_set(error, STATUS_BAD_INPUT,
                         "%s cannot restrict the sides of the squares; use --algorithm auto", name);
    return true;
}

static bool dispatch(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                     Error *error) {
    bool is_auto = options->algorithm == ALGORITHM_AUTO;
    solution->algorithm = is_auto ? ALGORITHM_PEEL : options->algorithm;
    bool is_one_with_holes =
        polygon->rings.count > 1 && polygon_hole_count(polygon) + 1 == polygon->rings.count;
    if (!algorithms[solution->algorithm].is_hole_free ||
        (is_auto && (is_one_with_holes || sides_are_restricted(options))))
        return add_general(polygon, options, solution, error);
    if (!is_auto && !suits_hole_free(polygon, options, error))
        return false;
    SCOPED(polygon_free) Polygon rest = {.decimals = polygon->decimals};
    return add_hole_free_components(polygon, options, solution, &rest, error) &&
           (!rest.rings.count || add_general(&rest, options, solution, error));
}

bool solve_polygon(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                   Error *error) {
    *solution = (Solution){0};
    if (!dispatch(polygon, options, solution, error)) {
        solution_free(solution);
        return false;
    }
    /* Past a limit the cover is the kernel's. But if a hole-free algorithm has proved more of the
     * bound than witnesses show, its name must stay. */
    bool rests_on_algorithm = algorithms[solution->algorithm].is_hole_free &&
                              solution->lower_bound > cover_witness_count(&solution->cover);
    if (solution->met_limit && !rests_on_algorithm)
        solution->algorithm = ALGORITHM_KERNEL;
    return true;
}
