/* What an outside checker is asked. Its "unsatisfiable" is worth something only if the CNF is
 * satisfiable whenever there is a cover below the exported bound. */
#include "solver/proof/refutation.h"

#include "sat/dimacs.h"
#include "sat/model.h"
#include "tests/support/brute.h"
#include "tests/support/polygons.h"
#include "tests/support/proofs.h"
#include "tests/support/test.h"

/* Names some of the blocks, and some of those as witnesses, whether or not they are independent.
 * It has no refutation. */
static TextBuffer *random_proof(Random *random, const Polygon *polygon) {
    TextBuffer *text = text_buffer_open();
    Grid grid = grid_of_polygon(polygon);
    Cover cover = {0};
    uint64_t skipped = random_below(random, 3);
    fputs("p proof 1 0\n", text->stream);
    for (Coord y = grid.box.y0; y < grid.box.y1; y++)
        for (Coord x = grid.box.x0; x < grid.box.x1; x++) {
            if (!grid_has(&grid, x, y) || random_below(random, 8) < skipped)
                continue;
            cover_add_witness(&cover, (Point){x, y});
            bool is_witness =
                brute_witnesses_are_valid(polygon, &cover) || !random_below(random, 30);
            cover.witnesses.count -= !is_witness;
            fprintf(text->stream, "%c %d %d\n", is_witness ? 'i' : 'b', (int)x, (int)y);
        }
    cover_free(&cover);
    grid_free(&grid);
    return text;
}

static bool is_satisfiable(TextBuffer *cnf) {
    Input text = text_buffer_text(cnf, "cnf");
    SCOPED(formula_free) Formula formula = {0};
    Error error;
    CHECK_OK(dimacs_parse(&text, NULL, &formula, &error), error);
    return sat_solve(&formula, NULL, NULL, NULL) == SAT_SATISFIABLE;
}

static AllowedSides random_sides(Random *random, Coord only[2]) {
    only[0] = random_between(random, 1, 2);
    only[1] = random_between(random, 3, 4);
    return (AllowedSides){{only, random_below(random, 3) ? 0 : 2, 0}, random_between(random, 0, 3)};
}

TEST(whatever_a_proof_names_the_cnf_is_satisfiable_if_so_many_squares_suffice) {
    Random random = {1};
    size_t coverable = 0, refuted = 0, refused = 0, rounds = test_rounds(2000);
    for (size_t round = 0; round < rounds; round++) {
        SCOPED(polygon_free)
        Polygon polygon = round % 2 ? sample_any(&random, 6) : sample_plate(&random, 6, 10);
        Coord only[2];
        AllowedSides sides = random_sides(&random, only);
        SCRATCH TextBuffer *text = random_proof(&random, &polygon);
        SCRATCH TextBuffer *cnf = text_buffer_open();
        Input proof = text_buffer_text(text, "p");
        SCRATCH TightQuestion question = {0};
        Error error;
        if (!check_write_tight_cnf(&polygon, sides, &proof, cnf->stream, &question, &error)) {
            CHECK_CONTAINS(error.message, "a square holds two witnesses");
            refused++;
            continue;
        }
        int64_t minimum = brute_minimum_with_sides(&polygon, sides.only, sides.largest);
        bool has_cover = minimum != BRUTE_NO_COVER && minimum <= (int64_t)question.squares;
        bool has_model = is_satisfiable(cnf);
        CHECK_THAT(has_model || !has_cover, "round %zu", round);
        coverable += has_cover;
        refuted += !has_model;
    }
    CHECK_THAT(coverable > rounds / 10 && refuted > rounds / 20 && refused > rounds / 10,
               "%zu, %zu and %zu", coverable, refuted, refused);
}

/* Returns 0 if the export is refused. */
static Count exported_bound(const Polygon *polygon, AllowedSides sides, const Input *proof) {
    SCRATCH TextBuffer *cnf = text_buffer_open();
    SCRATCH TextBuffer *lemmas = text_buffer_open();
    RefutationFiles files = {true, cnf->stream, lemmas->stream};
    Count bound;
    Error error;
    if (!refutation_export(polygon, sides, proof, files, &bound, &error))
        return 0;
    CHECK(!is_satisfiable(cnf));
    return bound;
}

TEST(witnesses_alone_export_no_bound_above_that_of_brute_force) {
    Random random = {2};
    size_t exact = 0, rounds = test_rounds(300);
    for (size_t round = 0; round < rounds; round++) {
        SCOPED(polygon_free) Polygon polygon = sample_any(&random, 6);
        Coord only[2];
        AllowedSides sides = random_sides(&random, only);
        int64_t minimum = brute_minimum_with_sides(&polygon, sides.only, sides.largest);
        SCRATCH TextBuffer *text = random_proof(&random, &polygon);
        Input proof = text_buffer_text(text, "p");
        Count bound = exported_bound(&polygon, sides, &proof);
        CHECK_THAT(minimum == BRUTE_NO_COVER || bound <= minimum, "round %zu", round);
        exact += bound == minimum;
    }
    CHECK(exact > rounds / 10);
}

TEST(refutations_export_the_minimum_of_brute_force) {
    for (size_t i = 0; i < SMALL_GAP_COUNT; i++) {
        SCOPED(proved_free) Proved proved = prove_small_gap(i);
        AllowedSides sides = {.largest = proved.max_side};
        CHECK_EQUAL(exported_bound(&proved.polygon, sides, &proved.proof),
                    brute_minimum_with_sides(&proved.polygon, sides.only, sides.largest));
    }
}
