/* Fuzz targets for cover files and for other solvers' output. What they accept goes on to the
 * checks, which must bear any cover. */
#include <string.h>

#include "check/check.h"
#include "geometry/formats/cover_file.h"
#include "geometry/formats/squares_file.h"
#include "solver/exchange/import.h"
#include "tests/fuzz/targets.h"
#include "tests/support/capture.h"
#include "tests/support/polygons.h"

/* Its minimum cover has six squares. */
static const char FRAME[] = "#####/##.##/#####/#####/";
enum { FRAME_MINIMUM = 6 };

static void require_sound_checks(const Polygon *frame, const Cover *cover) {
    Error error;
    REQUIRE(!check_squares(frame, cover, &error) || cover_square_count(cover) >= FRAME_MINIMUM);
    REQUIRE(!check_witnesses(frame, cover, &error) || cover_witness_count(cover) <= FRAME_MINIMUM);
}

static void require_round_trip(const Cover *cover, int decimals) {
    Capture capture;
    cover_write(cover, decimals, capture_open(&capture));
    Input written = capture_close(&capture);
    Cover again;
    Error error;
    REQUIRE(cover_parse(&written, decimals, &again, &error));
    REQUIRE(again.packs.count == cover->packs.count);
    REQUIRE(cover_witness_count(&again) == cover_witness_count(cover));
    for (size_t i = 0; i < again.packs.count; i++)
        REQUIRE(memcmp(&again.packs.items[i], &cover->packs.items[i], sizeof(RecPack)) == 0);
    cover_free(&again);
    input_free(&written);
}

bool fuzz_cover(Input *input, Error *error) {
    int decimals = memchr(input->bytes, '.', input->size) ? 1 : 0;
    Cover cover;
    if (!cover_parse(input, decimals, &cover, error))
        return false;
    Polygon frame = sample_picture(FRAME);
    frame.decimals = decimals;
    require_round_trip(&cover, decimals);
    require_sound_checks(&frame, &cover);
    polygon_free(&frame);
    cover_free(&cover);
    return true;
}

bool fuzz_squares(Input *input, Error *error) {
    Polygon frame = sample_picture(FRAME);
    Units units = {.picture_height = (size_t)polygon_bounds(&frame).y1};
    Cover cover;
    bool is_accepted = squares_parse(input, units, NULL, &cover, error);
    if (is_accepted) {
        require_round_trip(&cover, 0);
        require_sound_checks(&frame, &cover);
    }
    cover_free(&cover);
    polygon_free(&frame);
    return is_accepted;
}

bool fuzz_solver_output(Input *input, Error *error) {
    Polygon frame = sample_picture(FRAME);
    Cover cover;
    AnswerClaim claim;
    bool is_accepted = import_parse_with_claim(input, &frame, &(SolveOptions){0}, SCOPE_WHOLE,
                                               &cover, &claim, error) &&
                       answer_expect_solution(&claim, input->name, "cover", error);
    if (is_accepted)
        require_sound_checks(&frame, &cover);
    cover_free(&cover);
    polygon_free(&frame);
    return is_accepted;
}
