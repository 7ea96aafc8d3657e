/* Climbs towards the hole-free polygon with the most rec-packs per vertex in peel's cover:
 *
 *     bench_peel_ratio CELLS STEPS SEED
 *
 * A candidate is a picture of CELLS x CELLS cells, with a length for each row and column. Prints
 * the best one's rec-packs and vertices, and then its WKT. */
#include <stdlib.h>

#include "base/random.h"
#include "geometry/formats/wkt.h"
#include "solver/holefree/peel.h"

enum { MOST_CELLS = 16, LONGEST = 400 };

typedef struct {
    size_t cells;
    bool inside[MOST_CELLS][MOST_CELLS];
    Coord lengths[2][MOST_CELLS];
    size_t packs, vertices;
} Candidate;

static Polygon polygon_of(const Candidate *candidate) {
    RectList rects = {0};
    Rect cell = {0};
    for (size_t row = 0; row < candidate->cells; row++) {
        cell = (Rect){0, cell.y1, 0, cell.y1 + candidate->lengths[1][row]};
        for (size_t column = 0; column < candidate->cells; column++) {
            cell.x0 = cell.x1;
            cell.x1 += candidate->lengths[0][column];
            if (candidate->inside[row][column])
                array_push(&rects, cell);
        }
    }
    Polygon polygon = polygon_from_disjoint_rects(rects.items, rects.count);
    array_free(&rects);
    return polygon;
}

/* False unless the candidate is one component without holes. */
static bool measure(Candidate *candidate) {
    Polygon polygon = polygon_of(candidate);
    Solution solution = {0};
    Error error;
    bool is_valid =
        polygon.rings.count == 1 && peel_cover(&polygon, &(SolveOptions){0}, &solution, &error);
    candidate->packs = solution.cover.packs.count;
    candidate->vertices = polygon.points.count;
    cover_free(&solution.cover);
    polygon_free(&polygon);
    return is_valid;
}

static double ratio_of(const Candidate *candidate) {
    return (double)candidate->packs / (double)candidate->vertices;
}

static void mutate(Candidate *candidate, Random *random) {
    size_t row = random_below(random, candidate->cells);
    if (random_below(random, 2)) {
        candidate->inside[row][random_below(random, candidate->cells)] ^= true;
        return;
    }
    Coord *length = &candidate->lengths[random_below(random, 2)][row];
    *length = random_between(random, 1, coord_min(2 * *length + 2, LONGEST));
}

/* Accepts a small loss now and then, and ever more seldom, to get off plateaus. */
static Candidate climb(Candidate current, size_t steps, Random *random) {
    measure(&current);
    Candidate best = current;
    for (size_t step = 0; step < steps; step++) {
        Candidate next = current;
        mutate(&next, random);
        double slack =
            0.06 * (double)(steps - step) / (double)steps / (double)(1 + random_below(random, 100));
        if (measure(&next) && ratio_of(&next) >= ratio_of(&current) - slack)
            current = next;
        if (ratio_of(&current) > ratio_of(&best))
            best = current;
    }
    return best;
}

int main(int count, char **words) {
    if (count != 4)
        return STATUS_BAD_INPUT;
    Candidate start = {.cells = strtoul(words[1], NULL, 10)};
    if (start.cells < 1 || start.cells > MOST_CELLS)
        return STATUS_BAD_INPUT;
    Random random = {strtoul(words[3], NULL, 10)};
    for (size_t i = 0; i < start.cells; i++) {
        start.inside[i][i] = start.inside[i][i ? i - 1 : 0] = true;
        start.lengths[0][i] = random_between(&random, 1, 40);
        start.lengths[1][i] = random_between(&random, 1, 40);
    }
    Candidate best = climb(start, strtoul(words[2], NULL, 10), &random);
    Polygon polygon = polygon_of(&best);
    printf("%zu %zu\n", best.packs, best.vertices);
    wkt_write(&polygon, stdout);
    polygon_free(&polygon);
    return fflush(stdout) ? STATUS_BAD_INPUT : STATUS_OK;
}
