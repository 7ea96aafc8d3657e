#include "check/proof.h"

#include <stdlib.h>
#include <string.h>

#include "sat/dimacs.h"
#include "sat/model.h"
#include "tests/support/brute.h"
#include "tests/support/formulas.h"
#include "tests/support/polygons.h"
#include "tests/support/proofs.h"
#include "tests/support/test.h"

/* It has three maximal squares, and needs two. */
static const char STRIP[] = "####/####/";
#define STRIP_MODEL "i 0 0\nb 1 0\nb 2 0\ni 3 0\ns 0 0 2\ns 1 0 2\ns 2 0 2\n"

static bool check_text(const Polygon *polygon, Coord max_side, const char *text, ProvedBound *bound,
                       Error *error) {
    Input input = input_from_string("p", text);
    bool ok = check_proof(polygon, (AllowedSides){.largest = max_side}, &input, NULL, bound, error);
    input_free(&input);
    return ok;
}

TEST(each_kind_of_line_is_accepted_where_it_holds_and_refused_where_not) {
    const struct {
        const char *proof;
        Status status;
        const char *message;
    } cases[] = {
        {"c hello\np proof 1 2\nw 0 0 3 2 1\n", STATUS_OK, ""},
        {"p proof 1 2\n" STRIP_MODEL, STATUS_OK, ""},
        {"p proof 1 2\nb 0 0\nb 3 0\ns 0 0 2\ns 2 0 2\nk 1 2\ny 4 1 3 2 2\n", STATUS_OK, ""},
        {"p proof 1 2\nb 0 0\nb 3 0\ns 0 0 2\ns 2 0 2\nk 1 2\nu\na 1\na 2\n", STATUS_OK, ""},
        {"p proof 1 2\nb 0 0\nb 3 0\ns 0 0 2\ns 2 0 2\nk 1 2\n"
         "u\nl 1\nl 2\nn 1 2\no 3\no 3\na 3\na 4\n",
         STATUS_OK, ""},
        {"p proof 1 2\ni 0 0\nb 3 0\ns 0 0 2\ns 2 0 2\nk 1 2\nt\n0\n", STATUS_OK, ""},
        {"p proof 1 1\nb 1 0\nb 2 0\ns 0 0 2\ns 1 0 2\ns 2 0 2\nf 2 1\n", STATUS_OK, ""},
        {"p proof 2 2\n", STATUS_BAD_INPUT, "p:1: this version reads only proof format 1"},
        {"p cover 1 2\n", STATUS_BAD_INPUT, "p:1: expected the header"},
        {"p proof 1 0 w 0 0 1 1 1\n", STATUS_BAD_INPUT, "p:1: expected the end of the line"},
        {"p proof 1 2\n" STRIP_MODEL "k 1 2 3\nt 1\n", STATUS_BAD_INPUT, "p:10: the line has too"},
        {"p proof 1 1\nb 0 0\nb 3 0\ns 0 0 2\ns 2 0 2\nk 1\nk 2\ny 1 1 1\n", STATUS_CHECK_FAILED,
         "p:8: a weight is negative, or on no block of this part"},
        {"p proof 1 1\nb 0 0\nb 3 0\ns 0 0 2\ns 2 0 2\nk 1\ny 1 2 1\n", STATUS_CHECK_FAILED,
         "p:7: a weight is negative, or on no block of this part"},
        {"p proof 1 2\nw 0 0 x 2 1\n", STATUS_BAD_INPUT, "p:2: expected integers"},
        {"p proof 1 2\n" STRIP_MODEL "b 0 1\n", STATUS_BAD_INPUT, "p:9: this line is out of place"},
        {"p proof 1 3\n" STRIP_MODEL, STATUS_CHECK_FAILED, "claims 3 squares, but shows 2"},
        {"p proof 1 2\nw 0 0 1 2 1\n", STATUS_CHECK_FAILED, "not independent"},
        {"p proof 1 1\ni 4 0\n", STATUS_CHECK_FAILED, "p:2: the block is outside"},
        {"p proof 1 2\ni 0 0\ni 0 0\n", STATUS_CHECK_FAILED, "p:3: the blocks are not in"},
        {"p proof 1 1\ni 0 0\ns 0 0 3\n", STATUS_CHECK_FAILED, "p:3: the square is not inside"},
        {"p proof 1 2\ni 1 0\ni 2 0\ns 0 0 2\ns 2 0 2\n", STATUS_CHECK_FAILED,
         "overlooks the square of side 2 at (1, 0)"},
        {"p proof 1 2\ni 1 0\ni 2 0\ns 1 0 2\n", STATUS_CHECK_FAILED, "holds two witnesses"},
        {"p proof 1 2\n" STRIP_MODEL "e 2 1\n", STATUS_CHECK_FAILED, "p:9: the step does not"},
        {"p proof 1 2\n" STRIP_MODEL "e 2 2\n", STATUS_CHECK_FAILED, "p:9: the step does not"},
        {"p proof 1 2\n" STRIP_MODEL "f 1 1\n", STATUS_CHECK_FAILED, "p:9: the step does not"},
        {"p proof 1 2\n" STRIP_MODEL "k 1 2\n", STATUS_CHECK_FAILED, "not a part of their own"},
        {"p proof 1 2\n" STRIP_MODEL "k 1 2 3\nk 1 2 3\n", STATUS_CHECK_FAILED, "p:10: these"},
        {"p proof 1 3\n" STRIP_MODEL "k 1 2 3\nt\n", STATUS_CHECK_FAILED, "before a contradiction"},
        {"p proof 1 3\n" STRIP_MODEL "k 1 2 3\nt\n0\n", STATUS_CHECK_FAILED, "p:11: the lemma"},
        {"p proof 1 3\n" STRIP_MODEL "k 1 2 3\nu\na 2\n", STATUS_CHECK_FAILED, "does not follow"},
        {"p proof 1 3\n" STRIP_MODEL "k 1 2 3\nu\na 1\na 1\n", STATUS_CHECK_FAILED, "counted"},
        {"p proof 1 3\n" STRIP_MODEL "k 1 2 3\nu\nl 1\nn 1 1\n", STATUS_CHECK_FAILED, "counted"},
        {"p proof 1 3\n" STRIP_MODEL "k 1 2 3\nu\nl 1\nl 3\nn 1 2\na 1\n", STATUS_CHECK_FAILED,
         "counted"},
        {"p proof 1 3\n" STRIP_MODEL "k 1 2 3\nu\nl 1\nl 3\na 1\nn 1 2\n", STATUS_CHECK_FAILED,
         "counted"},
        {"p proof 1 3\n" STRIP_MODEL "k 1 2 3\ny 2 1 2 2 1 4 2\n", STATUS_CHECK_FAILED, "the unit"},
        {"p proof 1 3\n" STRIP_MODEL "k 1 2 3\ny 2 2 -1 1 3 4 2\n", STATUS_CHECK_FAILED,
         "negative"},
    };
    Polygon strip = sample_picture(STRIP);
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        ProvedBound bound;
        Error error = {0};
        bool ok = check_text(&strip, 0, cases[i].proof, &bound, &error);
        CHECK_THAT(ok == !cases[i].status && error.status == cases[i].status &&
                       strstr(error.message, cases[i].message),
                   "%s: %s", cases[i].proof, error.message);
    }
    polygon_free(&strip);
}

/* Checks what was written to `text`, and frees both that and the polygon. */
static void check_ends_at_a_limit(Polygon polygon, TextBuffer *text, const Monitor *monitor,
                                  const char *message) {
    Input proof = text_buffer_text(text, "p");
    ProvedBound bound;
    Error error = {0};
    CHECK(!check_proof(&polygon, (AllowedSides){0}, &proof, monitor, &bound, &error));
    CHECK_THAT(error.status == STATUS_LIMIT && strstr(error.message, message), "%s", error.message);
    CHECK_EQUAL(bound.squares, 0);
    memory_free(text);
    polygon_free(&polygon);
}

TEST(a_stop_is_seen_between_comments_and_among_the_maximal_squares) {
    const volatile sig_atomic_t interrupted = 1;
    Monitor stopped = {.interrupted = &interrupted};
    TextBuffer *text = text_buffer_open();
    fputs("p proof 1 1\n\ni 0 0\n\n", text->stream);
    for (int i = 0; i < 1000; i++)
        fputs("s 0 0 2\nc\n", text->stream);
    check_ends_at_a_limit(sample_picture(STRIP), text, &stopped, "not confirmed");
    text = text_buffer_open();
    fputs("p proof 1 1\ni 0 0\ns 0 0 2\n", text->stream);
    check_ends_at_a_limit(polygon_from_rects(&(Rect){0, 0, 1000, 2}, 1), text, &stopped,
                          "not confirmed");
}

TEST(a_fold_past_the_limit_on_pairs_is_a_limit_and_no_wrong_step) {
    enum { SIDE = 130, HEIRS = 15000 };
    TextBuffer *text = text_buffer_open();
    fprintf(text->stream, "p proof 1 1\nb %d 0\nb %d 0\n", SIDE - 1, SIDE);
    for (int y = 2; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++)
            fprintf(text->stream, "b %d %d\n", x, y);
    fprintf(text->stream, "s %d 0 2\ns 0 0 %d\n", SIDE - 1, SIDE);
    for (int i = 0; i < HEIRS; i++)
        fprintf(text->stream, "s %d 0 1\n", SIDE);
    fputs("f 1 1\n", text->stream);
    Rect room_and_niche[] = {{0, 0, SIDE, SIDE}, {SIDE, 0, SIDE + 2, 2}};
    check_ends_at_a_limit(polygon_from_rects(room_and_niche, 2), text, NULL, "a limit on its size");
}

TEST(a_model_of_a_polygon_past_the_limit_on_the_area_is_refused) {
    const Rect rects[] = {{0, 0, 2, 25000001},
                          {-COORD_LIMIT, -COORD_LIMIT, COORD_LIMIT, COORD_LIMIT}};
    for (size_t i = 0; i < LENGTH_OF(rects); i++) {
        TextBuffer *text = text_buffer_open();
        fputs("p proof 1 1\ni 0 0\n", text->stream);
        check_ends_at_a_limit(polygon_from_rects(&rects[i], 1), text, NULL, "50000000 blocks");
    }
}

static const char *random_line(const char *text, Random *random) {
    const char *at = text + random_below(random, strlen(text));
    while (at > text && at[-1] != '\n')
        at--;
    return at;
}

/* Drops a line, copies one from elsewhere, or changes a letter, a digit or a sign. */
static char *damaged(const char *text, Random *random) {
    const char *line = random_line(text, random), *end = strchr(line, '\n') + 1;
    const char *other = random_below(random, 2) ? line : random_line(text, random);
    const char *at = line + random_below(random, (size_t)(end - line - 1));
    int before = (int)(line - text), other_length = (int)strcspn(other, "\n") + 1;
    switch (random_below(random, 5)) {
    case 0:
        return memory_format("%.*s%s", before, text, end);
    case 1:
        return memory_format("%.*s%.*s%s", before, text, other_length, other, line);
    case 2:
        return memory_format("%.*s%c%s", before, text, "biefaldo"[random_below(random, 8)],
                             line + 1);
    case 3:
        return memory_format("%.*s%d%s", (int)(at - text), text, (int)random_below(random, 10),
                             at + 1);
    default:
        return memory_format("%.*s%s%s", (int)(at - text), text, *at == '-' ? "" : "-",
                             at + (*at == '-'));
    }
}

/* What the checker would accept under the right header, or -1. */
static int64_t bound_shown(const Polygon *polygon, Coord max_side, const char *body) {
    char *text = memory_format("p proof 1 x\n%s", body);
    ProvedBound bound;
    Error error;
    CHECK(!check_text(polygon, max_side, text, &bound, &error));
    memory_free(text);
    const char *shown = strstr(error.message, "but shows ");
    return shown ? strtoll(shown + strlen("but shows "), NULL, 10) : -1;
}

static int64_t true_minimum(const Polygon *polygon, Coord max_side) {
    return brute_minimum_with_sides(polygon, (CoordList){0}, max_side);
}

static void check_damage(const Proved *proved, int64_t minimum, size_t mutations, Random *random) {
    const char *body = strchr(proved->proof.bytes, '\n') + 1;
    size_t refused = 0;
    CHECK_EQUAL(bound_shown(&proved->polygon, proved->max_side, body), minimum);
    for (size_t mutation = 0; mutation < mutations; mutation++) {
        char *once = damaged(body, random), *twice = damaged(once, random);
        int64_t shown =
            bound_shown(&proved->polygon, proved->max_side, mutation % 4 ? once : twice);
        CHECK_THAT(shown <= minimum, "mutation %zu", mutation);
        refused += shown < 0;
        memory_free(once);
        memory_free(twice);
    }
    CHECK(mutations / 2 < refused && refused < mutations);
}

TEST(whatever_a_damaged_proof_shows_is_true_by_brute_force) {
    Random random = {1};
    for (size_t i = 0; i < SMALL_GAP_COUNT; i++) {
        Proved proved = prove_small_gap(i);
        check_damage(&proved, true_minimum(&proved.polygon, proved.max_side), test_rounds(1000),
                     &random);
        proved_free(&proved);
    }
}

TEST(a_damaged_proof_of_a_larger_gap_shows_no_more_than_a_valid_cover_has) {
    Random random = {1};
    Proved proved = prove_plate_with_gap(&random, 26, 2);
    CHECK(brute_squares_are_valid(&proved.polygon, &proved.solution.cover));
    check_damage(&proved, (int64_t)cover_square_count(&proved.solution.cover), test_rounds(500),
                 &random);
    proved_free(&proved);
}

TEST(a_proof_shows_nothing_false_of_another_polygon_or_of_other_sides) {
    Random random = {2};
    size_t refused = 0;
    for (size_t round = 0; round < test_rounds(SMALL_GAP_COUNT); round++) {
        Proved proved = prove_small_gap(round % SMALL_GAP_COUNT);
        const char *body = strchr(proved.proof.bytes, '\n') + 1;
        for (int mutation = 0; mutation < 20; mutation++) {
            Grid grid = grid_of_polygon(&proved.polygon);
            Coord x = random_between(&random, grid.box.x0, grid.box.x1 - 1);
            Coord y = random_between(&random, grid.box.y0, grid.box.y1 - 1);
            grid_set_rect(&grid, rect_intersection(grid.box, (Rect){x, y, x + 3, y + 3}), true);
            Polygon other = grid_to_polygon(&grid);
            Coord max_side = mutation % 4 ? proved.max_side : 0;
            int64_t shown = bound_shown(&other, max_side, body);
            CHECK(shown < 0 || shown <= true_minimum(&other, max_side));
            refused += shown < 0;
            polygon_free(&other);
            grid_free(&grid);
        }
        proved_free(&proved);
    }
    CHECK(refused > 0);
}

TEST(the_tight_cnf_is_satisfiable_just_if_the_witnesses_are_as_many_as_the_minimum) {
    Random random = {4};
    size_t answers[2] = {0};
    for (size_t round = 0; round < test_rounds(200); round++) {
        Polygon polygon = sample_any(&random, 6);
        Grid grid = grid_of_polygon(&polygon);
        Cover cover = {0};
        TextBuffer *text = text_buffer_open(), *cnf = text_buffer_open();
        fputs("p proof 1 0\n", text->stream);
        for (Coord y = grid.box.y0; y < grid.box.y1; y++)
            for (Coord x = grid.box.x0; x < grid.box.x1; x++) {
                if (!grid_has(&grid, x, y))
                    continue;
                cover_add_witness(&cover, (Point){x, y});
                bool is_witness =
                    random_below(&random, 8) && brute_witnesses_are_valid(&polygon, &cover);
                cover.witnesses.count -= !is_witness;
                fprintf(text->stream, "%c %d %d\n", is_witness ? 'i' : 'b', (int)x, (int)y);
            }
        Input proof = text_buffer_text(text, "p");
        Formula formula;
        Error error;
        SCRATCH TightQuestion question = {0};
        CHECK_OK(check_write_tight_cnf(&polygon, (AllowedSides){0}, &proof, cnf->stream, &question,
                                       &error),
                 error);
        Input written = text_buffer_text(cnf, "cnf");
        CHECK_OK(dimacs_parse(&written, NULL, &formula, &error), error);
        char *header = memory_format("\np cnf %d %zu\n", formula_declared_variables(&formula),
                                     formula.clauses.count);
        CHECK(strstr(written.bytes, header));
        bool is_tight = brute_minimum(&polygon) == (int64_t)cover.witnesses.count;
        CHECK_EQUAL(sat_solve(&formula, NULL, NULL, NULL) == SAT_SATISFIABLE, is_tight);
        answers[is_tight]++;
        memory_free(header);
        formula_free(&formula);
        memory_free(text);
        memory_free(cnf);
        cover_free(&cover);
        grid_free(&grid);
        polygon_free(&polygon);
    }
    CHECK(answers[false] > 20 && answers[true] > 20);
}

TEST(a_right_proof_that_gives_no_tight_cnf_is_not_called_wrong) {
    Polygon strip = sample_picture(STRIP);
    Input proof =
        input_from_string("p", "p proof 1 1\ni 1 0\ni 2 0\ns 0 0 2\ns 1 0 2\ns 2 0 2\nf 2 1\n");
    ProvedBound bound;
    Error error;
    CHECK_OK(check_proof(&strip, (AllowedSides){0}, &proof, NULL, &bound, &error), error);
    CHECK(!check_write_tight_cnf(&strip, (AllowedSides){0}, &proof, stdout, &(TightQuestion){0},
                                 &error));
    CHECK_EQUAL(error.status, STATUS_BAD_INPUT);
    input_free(&proof);
    polygon_free(&strip);
}

TEST(a_refutation_passes_for_its_formula_and_for_no_satisfiable_one) {
    Random random = {3};
    size_t refuted = 0, spared = 0;
    for (size_t round = 0; round < test_rounds(200); round++) {
        Formula formula = seeded_uniform(10, 55, round % 4 ? 3 : 2, 3, &random);
        TextBuffer *log = text_buffer_open();
        bool model[11];
        Error error;
        if (sat_solve(&formula, NULL, model, log) == SAT_SATISFIABLE) {
            CHECK_OK(check_model(&formula, model, &error), error);
            formula_add_clause(&formula, (int[]){model[1] ? -1 : 1}, 1, 0);
            CHECK(!check_model(&formula, model, &error));
        } else {
            Input refutation = text_buffer_text(log, "r");
            CHECK_OK(check_refutation(&formula, &refutation, NULL, &error), error);
            refuted++;
            while (sat_solve(&formula, NULL, NULL, NULL) == SAT_UNSATISFIABLE)
                formula.clauses.count--;
            CHECK(!check_refutation(&formula, &refutation, NULL, &error));
            spared += error.status == STATUS_CHECK_FAILED;
        }
        memory_free(log);
        formula_free(&formula);
    }
    CHECK(refuted > 20 && spared == refuted);
}

TEST(a_deleted_clause_no_longer_propagates) {
    Formula formula = {0};
    for (int signs = 0; signs < 4; signs++)
        formula_add_clause(&formula, (int[]){signs & 1 ? 1 : -1, signs & 2 ? 2 : -2}, 2, 0);
    Input kept = input_from_string("r", "1 0\n"),
          deleted = input_from_string("r", "d 2 1 2 0\n1 0\n");
    Error error;
    CHECK_OK(check_refutation(&formula, &kept, NULL, &error), error);
    CHECK(!check_refutation(&formula, &deleted, NULL, &error));
    CHECK_TEXT(error.message, "r:2: the lemma does not follow by unit propagation");
    Input trailed = input_from_string("r", "1 0\nk 1\n");
    CHECK(!check_refutation(&formula, &trailed, NULL, &error));
    CHECK_TEXT(error.message, "r:2: this line is out of place");
    input_free(&trailed);
    input_free(&kept);
    input_free(&deleted);
    formula_free(&formula);
}

/* The formula needs every link of its ring of implications, and has none of the deleted clauses.
 * They are so many that 32 bits cannot tell them all apart. */
TEST(a_deletion_takes_no_other_clause) {
    enum { RING = 1 << 17 };
    Formula formula = {0};
    TextBuffer *text = text_buffer_open();
    for (int i = 1; i <= RING; i++) {
        formula_add_clause(&formula, (int[]){-i, i % RING + 1}, 2, 0);
        fprintf(text->stream, "d %d %d 0\n", i, (i + 1) % RING + 1);
    }
    formula_add_clause(&formula, (int[]){1, RING / 2}, 2, 0);
    formula_add_clause(&formula, (int[]){-1, -RING / 2}, 2, 0);
    fputs("d -1 2 3 0\nd -1 0\nd 0\n1 0\n", text->stream);
    Input refutation = text_buffer_text(text, "r");
    Error error;
    CHECK_OK(check_refutation(&formula, &refutation, NULL, &error), error);
    memory_free(text);
    formula_free(&formula);
}
