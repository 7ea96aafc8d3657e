#include "geometry/formats/squares_file.h"

#include <string.h>

#include "base/random.h"
#include "tests/support/capture.h"
#include "tests/support/test.h"

static Input written(const Cover *cover, Units units, SquaresFormat format) {
    Capture capture;
    Error error;
    CHECK_OK(squares_write(cover, units, format, capture_open(&capture), &error), error);
    return capture_close(&capture);
}

TEST(each_format_has_one_entry_for_each_square) {
    Cover cover = {0};
    array_push(&cover.packs, (RecPack){-5, 10, 25, 1, 2});
    static const char *const expected[] = {
        [SQUARES_COVER_FILE] = "p cover 1 2\nr -0.5 1 2.5 1 2\n",
        [SQUARES_GEOJSON] =
            "{\"x\":-0.5,\"y\":3.5,\"side\":2.5},\"geometry\":{\"type\":\"Polygon\","
            "\"coordinates\":[[[-0.5,3.5],[2,3.5],[2,6],[-0.5,6],[-0.5,3.5]]]}}\n]}",
        [SQUARES_WKT] = "POLYGON ((-0.5 1, 2 1, 2 3.5, -0.5 3.5, -0.5 1))\nPOLYGON ((-0.5 3.5, ",
        [SQUARES_CSV] = "x,y,side\n-0.5,1,2.5\n-0.5,3.5,2.5\n"};
    for (size_t format = 0; format < LENGTH_OF(expected); format++) {
        Input text = written(&cover, (Units){.decimals = 1}, (SquaresFormat)format);
        CHECK_CONTAINS(text.bytes, expected[format]);
        input_free(&text);
    }
    cover.packs.items[0] = (RecPack){1, 0, 2, 1, 2};
    Input text = written(&cover, (Units){.picture_height = 5}, SQUARES_PIXELS);
    CHECK_TEXT(text.bytes, "row,column,side\n3,1,2\n1,1,2\n");
    input_free(&text);
    cover_free(&cover);
}

static Cover random_cover(Random *random, Coord reach) {
    Cover cover = {0};
    for (size_t packs = random_below(random, 4); packs > 0; packs--) {
        Coord length = random_between(random, 1, 3);
        bool is_row = random_below(random, 2);
        array_push(&cover.packs, (RecPack){random_between(random, -reach, reach),
                                           random_between(random, -reach, reach),
                                           random_between(random, 1, reach), is_row ? length : 1,
                                           is_row ? 1 : length});
    }
    return cover;
}

TEST(what_is_written_is_read_back) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(600); round++) {
        SquaresFormat format = (SquaresFormat)random_below(&random, SQUARES_PIXELS + 1);
        Units units = {.picture_height = 9};
        if (format != SQUARES_PIXELS)
            units = (Units){.decimals = (int)random_below(&random, 19)};
        Cover cover = random_cover(&random, round % 2 ? 20 : COORD_LIMIT / 5), again;
        Input text = written(&cover, units, format);
        Error error;
        CHECK_OK(squares_parse(&text, units, NULL, &again, &error), error);
        Input before = written(&cover, units, SQUARES_CSV);
        Input after = written(&again, units, SQUARES_CSV);
        CHECK_TEXT(after.bytes, before.bytes);
        input_free(&text);
        input_free(&before);
        input_free(&after);
        cover_free(&cover);
        cover_free(&again);
    }
}

static bool parse_text(const char *text, Cover *cover, Error *error) {
    Input input = input_from_string("in", text);
    bool ok = squares_parse(&input, (Units){.decimals = 1}, NULL, cover, error);
    input_free(&input);
    return ok;
}

TEST(squares_are_read_as_people_and_programs_write_them) {
    static const char *const texts[] = {
        "1.5 -2 3",
        "c from my solver\n# x y side\n\n1.5\t-2\t3.0\r\n",
        "(1.5, -2, 3),\n",
        "[[1.5, -2, 3]]",
        "\xEF\xBB\xBFSquares of the room;;\n\"Side\";id;Y;X\n3;a;-2;1,5\n;;;\n",
        "# y x side\n-2.000000000000000000e+00 1.500000000000000000e+00 3\n",
        "id,x,y,size\n# 1,0,0,1\n#2,1.5,-2,3\n",
        "x,y,Width,Height\n1.5,-2,3,3.0\n",
        "# x y w h\n1.5 -2 3 3\n",
        ",x,y,side\n0,1.5,-2,3e0\n",
        "polygon((4.5 1,4.5 -2,3 -2,1.5 -2,1.5 1))",
        "WKT,side\n\"MULTIPOLYGON (((1.5 -2,4.5 -2,4.5 1,1.5 1,1.5 -2)))\",3\n",
        "{\"type\":\"Polygon\",\"coordinates\":[[[1.5,-2],[4.5,-2],[4.5,1],[1.5,1]]]}",
        "1.5000000000000002 -1.9999999999999998 3",
        "POLYGON ((1.5 -2, 4.500000000000001 -2, 4.5 1, 1.5 0.9999999999999999, 1.5 -2))",
    };
    for (size_t i = 0; i < LENGTH_OF(texts); i++) {
        Cover cover;
        Error error;
        CHECK_THAT(parse_text(texts[i], &cover, &error), "%s: %s", texts[i], error.message);
        CHECK_THAT(cover.packs.count == 1 &&
                       !memcmp(cover.packs.items, &(RecPack){15, -20, 30, 1, 1}, sizeof(RecPack)),
                   "%s", texts[i]);
        cover_free(&cover);
    }
}

TEST(what_is_no_square_is_refused_by_line) {
    static const char *const cases[][2] = {
        {"0 0 1\n0 0\n", "in:2: expected a square 'x y side'"},
        {"0 0 1 1\n", "or squares as 'x y side', GeoJSON or WKT, found '0 0 1 1'"},
        {"0 0 1\nTotal 1 1\n", "in:2: 'Total' is not a number"},
        {"x,y,width,height\n0,0,2,1\n", "in:2: the width and the height differ"},
        {"x,y,side\n0,0,0\n", "in:2: the side must be positive"},
        {"x,y,side\n0,0.25,1\n", "in:2: '0.25' is not a multiple of 0.1"},
        {"1e17 0 1\n", "in:1: this reaches past the largest coordinate"},
        {"x,y,side\n0,0\n", "in:2: expected the columns of the header"},
        {"x,y,side\n#REF!,0,1\n", "in:2: '#REF!' is not a number"},
        {"y,x,width\n0,0,1\n", "found 'y,x,width'"},
        {"row,column,side\n0,0,1\n", "in:2: only a picture has rows and columns"},
        {"POLYGON EMPTY\nPOLYGON ((0 0, 2 0, 2 1, 0 1))", "in:2: the ring at (0, 0) is no square"},
        {"POLYGON ((0 0, 3 0, 3 3, 0 3), (1 1, 2 1, 2 2, 1 2))",
         "in:1: the ring at (1, 1) is a hole"},
        {"POLYGON ((0 0, .25 0, .25 .25, 0 .25))", "in:1: '0.25' is not a multiple of 0.1"},
        {"hello\n", "in:1: expected the header 'p cover"},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        Cover cover;
        Error error;
        CHECK_THAT(!parse_text(cases[i][0], &cover, &error), "%s", cases[i][0]);
        CHECK_CONTAINS(error.message, cases[i][1]);
        CHECK_EQUAL(error.status, STATUS_BAD_INPUT);
    }
}
