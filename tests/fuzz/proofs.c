/* The fuzz target for proofs. Whatever is accepted must be true, and so must what it exports. */
#include "solver/proof/refutation.h"
#include "tests/fuzz/targets.h"
#include "tests/support/capture.h"
#include "tests/support/polygons.h"

/* With sides up to 2 it needs one square more than it has witnesses. */
static const char PLATE[] =
    "###..###/########/########/########/.#####.#/##.#####/########/####.###/";
enum { PLATE_MAX_SIDE = 2, PLATE_MINIMUM = 20 };

bool fuzz_proof(Input *input, Error *error) {
    Polygon plate = sample_picture(PLATE);
    AllowedSides sides = {.largest = PLATE_MAX_SIDE};
    ProvedBound bound;
    input_make_text(input);
    bool is_accepted = check_proof(&plate, sides, input, NULL, &bound, error);
    if (is_accepted) {
        REQUIRE(bound.squares <= PLATE_MINIMUM);
        Capture capture;
        Error ignored;
        FILE *stream = capture_open(&capture);
        Count exported;
        if (refutation_export(&plate, sides, input, (RefutationFiles){true, stream, stream},
                              &exported, &ignored))
            REQUIRE(exported <= PLATE_MINIMUM);
        Input written = capture_close(&capture);
        input_free(&written);
    }
    polygon_free(&plate);
    return is_accepted;
}
