#include "tests/support/proofs.h"

#include <string.h>

#include "solver/solve.h"
#include "tests/support/capture.h"
#include "tests/support/polygons.h"
#include "tests/support/test.h"

Polygon sample_plate(Random *random, Coord size, size_t holes_percent) {
    return sample_bitmap(random, size, 100 - holes_percent);
}

Proved prove_polygon(Polygon polygon, const SolveOptions *options) {
    Proved proved = {.polygon = polygon, .max_side = options->max_side};
    Capture capture;
    Count shown;
    ProvedBound bound;
    Error error;
    CHECK_OK(solve_with_proof(&polygon, options, &proved.solution, capture_open(&capture), &shown,
                              &error),
             error);
    proved.proof = capture_close(&capture);
    AllowedSides sides = {options->sides, options->max_side};
    CHECK_OK(check_proof(&polygon, sides, &proved.proof, NULL, &bound, &error), error);
    CHECK_EQUAL(bound.squares, proved.solution.lower_bound);
    CHECK_EQUAL(shown, bound.squares);
    CHECK_EQUAL(bound.methods, proved.solution.methods);
    return proved;
}

Proved prove_small_gap(size_t index) {
    static const struct {
        Coord max_side;
        const char *picture;
    } plates[SMALL_GAP_COUNT] = {
        {3, "#####.###/#########/##.######/.########/######.##/.########/#########/#########/"
            ".#.######/"},
        {3, "#########/#########/####.####/#######.#/.########/#########/#########/#########/"
            ".######.#/"},
        {2, "###.####/########/########/#######./.###.###/########/######.#/#.######/"},
        {2, "###..###/########/########/########/.#####.#/##.#####/########/####.###/"},
        {0, "#########/#########/####.####/..######./#########/#########/######.##/#########/"
            ".####...#/"},
    };
    return prove_polygon(sample_picture(plates[index].picture),
                         &(SolveOptions){.max_side = plates[index].max_side});
}

static size_t count_witness_lines(const Input *proof) {
    size_t count = 0;
    for (const char *at = proof->bytes; (at = strstr(at, "\ni ")); at++)
        count++;
    return count;
}

Proved prove_plate_with_gap(Random *random, Coord size, size_t gap) {
    for (;;) {
        Coord max_side = random_between(random, 2, 3);
        Proved proved = prove_polygon(sample_plate(random, size, max_side == 2 ? 6 : 3),
                                      &(SolveOptions){.max_side = max_side});
        if (proved.solution.methods &&
            proved.solution.lower_bound >= count_witness_lines(&proved.proof) + gap)
            return proved;
        proved_free(&proved);
    }
}

void proved_free(Proved *proved) {
    polygon_free(&proved->polygon);
    cover_free(&proved->solution.cover);
    input_free(&proved->proof);
}
