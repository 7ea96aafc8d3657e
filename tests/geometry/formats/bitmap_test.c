/* PBM, PNG and text pictures. */
#include "geometry/formats/bitmap.h"

#include <png.h>
#include <string.h>

#include "base/random.h"
#include "geometry/formats/polygon_file.h"
#include "tests/support/capture.h"
#include "tests/support/grid.h"
#include "tests/support/reading.h"
#include "tests/support/test.h"

TEST(every_picture_of_an_l_gives_the_l) {
    static const char *const pictures[] = {
        "#..\n###",
        "\n; an L\r\n  #  \r\n\r\n  ###.\r\n\r\n",
        "....\n#...\n###.\n",
        "P1\n3 2\n1 0 0\n1 1 1\n",
        "\xEF\xBB\xBFP1 # size\r\n3#wide\r\n2\r\n1001 # more\r\n11",
        "P4\n# padded with ones\n3 2\n\x9F\xFF",
        "P4\r\n3 2\r\n\x80\xE0",
        "X\nXXX",
        "*--\n***",
        "█░░\n███\n",
        "# . .\n# # #\n",
        "100\n111\n",
        "255,0,0\n255,255,255\n",
        "[[255, 0, 0], [255, 255, 255]]",
        "1 0 0\n1 1 1\n",
        "# a mask\n1,0,0,\n\n\"1\",\"1\",\"1\",\n",
        "1\t0\t0\n1\t1\t1",
        "1.000000000000000000e+00;0.0;0.\n1;1;1\n",
        "sep=;\nMask of room 12\n\n1;0;0\n1;1;1\n",
        "a\nb\nc\nd\nsize 30 40\n1,0,0\n1,1,1\n",
        "[[1, 0, 0], [1, 1, 1]]",
        "[[1 0\n  0]\n [1 1\n  1]]\n",
        "mask = np.array([[ True, False, False],\n [ True,  True,  True]], dtype=bool)\n",
        "P2\n# a map\n3 2\n254\n126 127 254\n0 1 2\n",
        "P3 3 2 1  1 0 0  0 1 0  1 1 1  0 0 1  0 0 0  1 0 1",
        "P5\n# CREATOR: map_saver\n3 2\n255\n\x0A\xCD\xFE\x0D\x20\x7F",
        "P5 3 2 1000\n\1\xF3\1\xF4\3\1\1\1\1\1\1\1",
        "P6 3 2 255\n\xFF\1\1\1\xFF\1\xFF\xFF\xFF\1\1\xFF\1\1\1\2\2\2\n",
        "type octile\nheight 2\nwidth 4\nmap\n.@TO\nGS.W\n",
        "type octile\r\nwidth 3\r\nheight 2\r\nmap\r\n.@@\r\n...",
    };
    for (size_t i = 0; i < LENGTH_OF(pictures); i++)
        check_reads_as(pictures[i], "POLYGON ((0 0, 3 0, 3 1, 1 1, 1 2, 0 2, 0 0))");
    check_reads_as("P4 5 1\r\n", "POLYGON ((4 0, 5 0, 5 1, 4 1, 4 0))");
    check_reads_as("..\n..\n", "POLYGON EMPTY");
}

TEST(spaces_are_outside) {
    check_reads_as("   #\n  ###\n", "POLYGON ((0 0, 3 0, 3 1, 2 1, 2 2, 1 2, 1 1, 0 1, 0 0))");
    check_reads_as("X X\nXXX", "POLYGON ((0 0, 3 0, 3 2, 2 2, 2 1, 1 1, 1 2, 0 2, 0 0))");
    check_reads_as(" #\n\n#\n", "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 1, 0 0)), "
                                "((1 2, 2 2, 2 3, 1 3, 1 2)))");
}

TEST(vertices_of_the_unit_square_are_no_matrix) {
    const char *square = "POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))";
    check_reads_as("0 0\n1 0\n1 1\n0 1\n", square);
    check_reads_as("x,y,z\n0,0,1\n1,0,1\n1,1,1\n0,1,1\n", square);
    check_reads_as("0 0 #a\n1 0\n1 1\n0 1\n", square);
    check_reads_as("[[0, 0, 1], [1, 0, 1], [1, 1, 1], [0, 1, 1]]", square);
    check_reads_as("((0, 0, 1), (1, 0, 1), (1, 1, 1), (0, 1, 1))", square);
    check_reads_as("(0, 0), (1, 0), (1, 1), (0, 1)", square);
    check_reads_as("[[0, 0, 0], [255, 0, 0], [255, 255, 0], [0, 255, 0]]",
                   "POLYGON ((0 0, 255 0, 255 255, 0 255, 0 0))");
    check_noted("0 0 0\n1 0 0\n1 1 0\n0 1 0\n", "warning: read as a matrix");
}

TEST(a_matrix_may_name_its_rows_and_columns) {
    static const char *const tables[] = {
        "0,1,2\n1,0,0\n1,1,1\n",
        ",0,1,2\n0,1,0,0\n1,1,1,1\n",
        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1,0,0\n\"2\",1,1,1\n",
        "\ta\tb\tc\ntop row\t1\t0\t0\nlast\t1\t1\t1\n",
        ",total,2023,2024\n0,1,0,0\n1,1,1,1\n",
        ",a,b,c\n,1,0,0\n,1,1,1\n",
    };
    for (size_t i = 0; i < LENGTH_OF(tables); i++)
        check_reads_as(tables[i], "POLYGON ((0 0, 3 0, 3 1, 1 1, 1 2, 0 2, 0 0))");
}

TEST(damaged_pictures_are_refused) {
    static const char *const cases[][2] = {
        {"##\n#x\n", "in:2: column 2 has 'x'"},
        {"#.#\n# ##\n", "in:2: column 2 has ' '"},
        {"XX.\nXO.\n", "in:2: column 2 has 'O', but a picture has only one mark for inside"},
        {"1 1 1\n1 0\n", "in:2: this row has 2 cells, but the first has 3"},
        {"NaN,1,1\n1,1,1\n1,0,1\n", "in:1: column 1 has 'NaN', but a matrix has only integers"},
        {"[[[1 1 1]\n  [1 1 1]]\n\n [[0 0 0]\n  [1 1 1]]]", "in:4: a second matrix begins here"},
        {"0 255 255\n0 1 0\n", "in:1: this matrix has the values 0, 1 and 255, and nothing says"},
        {"1 2 3 4 5\n6 7 8 9 10\n", "the values 1, 2, 3, 4, 5, 6, 7, 8 and others,"},
        {"0 .5 .5\n0 .5 0\n", "a matrix may have only integers"},
        {"1,,1,1\n1,,1,1\n", "in:1: the matrix has an empty cell"},
        {",1,1,1\n1,1,1,\n", "in:2: the matrix has an empty cell"},
        {"##\n\t#\n", "in:2: this row is not indented like the first"},
        {"#.\n #\n", "in:2: this row is not indented like the first"},
        {"P1\n2 2\n1 1\n1\n", "in:4: the file ends after 3 of its 2 x 2 pixels"},
        {"P1\n2 1\n1 1\n1\n", "in:4: more than the 2 x 1 pixels"},
        {"P1\n2 1\n1 2\n", "in:3: expected a pixel, 0 or 1"},
        {"P1\n-2 1\n", "in:2: expected the width"},
        {"P4\n9 2\n\xFF\xFF\xFF", "9 x 2 pixels take 4 bytes, but there are 3"},
        {"P2 2 1 9\n1 10\n", "in:2: pixel 2 of row 1 is above 9"},
        {"P2 2 1 0\n0 0\n", "in:1: the value of white must be from 1 to 65535"},
        {"P6 2 1 255\nabcde", "2 x 1 pixels take 6 bytes, but there are 5"},
        {"type octile\nheight 2\nwidth 2\nmap\n..\n.\n", "in:6: this row has 1 cells"},
        {"type octile\nheight 2\nwidth 2\nmap\n..\n", "the map ends after 1 of its 2 rows"},
        {"type octile\nheight 1\nwidth 2\nmap\n..\n..\n", "in:6: more than the 1 rows"},
        {"type octile\nheight 1\nwidth 2\nmap\n.x\n", "in:5: column 2 has 'x'"},
        {"type octile\nheight 1\nmap\n.\n", "in:3: expected the height and the width"},
        {"\x89PNG\r\n\x1A\n", "the PNG picture is damaged: the file is cut short"},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++)
        check_refused(cases[i][0], STATUS_BAD_INPUT, cases[i][1]);
    check_refused("P4\n100000 100000\n", STATUS_LIMIT, "passes the limit of 268435456 pixels");
    check_refused("P1\n0 99999999999999999999\n", STATUS_LIMIT, "on a side");
}

static void check_range_gives_the_l(Input input, const char *range, const char *note) {
    Notes notes;
    Monitor monitor = notes_monitor(&notes);
    PolygonReadOptions options = {.monitor = &monitor};
    CHECK(inside_from_name(range, &options.inside, &options.range));
    SCOPED(polygon_free) Polygon polygon = {0};
    Error error;
    CHECK_OK(polygon_parse(&input, options, &polygon, &error), error);
    SCRATCH char *wkt = polygon_wkt(&polygon);
    CHECK_THAT(!strcmp(wkt, "POLYGON ((0 0, 3 0, 3 1, 1 1, 1 2, 0 2, 0 0))"), "%s: %s", range, wkt);
    check_notes(&notes, range, note);
    input_free(&input);
}

TEST(a_range_chooses_levels_on_the_scale_of_the_file) {
    static const char *const cases[][3] = {
        {"P2 3 2 255  254 205 0  250 255 254", "250-255"},
        {"P2 3 2 9  4 3 6  4 5 5", "4-5"},
        {"P2 3 2 65534  40001 40000 40002  40001 40001 40001", "40001"},
        {"P3 3 2 255  255 0 0  0 0 255  0 255 0  76 76 76  76 76 76  76 76 76", "76-76"},
        {"6,-1,-1,\n0,99,6\n", "0-99"},
        {"-5 0 1\n-1 -2.0 -3\n", "-5--1"},
        {"[[7, 2, 3], [7, 8, 9]]", "7 - 9"},
        {"0 1 1\n0 0 0\n", "0"},
        {",0,1,2\n0,5,1,1\n1,5,5,5\n", "5-5"},
        {"ncols 3\nnrows 2\nNODATA_value -9999\n12 -9999 -9999\n10 11 12\n", "0-9999"},
        {"2147483654,0,0\n1,2,3\n", "1-4294967295"},
        {"0,1,2\n0,0,0\n", "0-0", "remove it if it only numbers the columns"},
        {"2,0,0\n1,2,2\n", "nonzero", "the levels 1 and 2 all count as inside"},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++)
        check_range_gives_the_l(input_from_string("in", cases[i][0]), cases[i][1], cases[i][2]);
    static const char *const no_ranges[] = {"", "-", "5-", "9-1", "1-2-3", "0.5-1", "a-b"};
    for (size_t i = 0; i < LENGTH_OF(no_ranges); i++)
        CHECK(!inside_from_name(no_ranges[i], &(Inside){0}, &(LevelRange){0}));
}

typedef struct {
    int colour_type, depth;
    size_t pixel_bytes;
    png_byte dark[8], light[8];
} PngKind;

static Input png_of_grid(const Grid *grid, const PngKind *kind, bool is_interlaced) {
    size_t width = (size_t)grid->box.x1, height = (size_t)grid->box.y1;
    Capture capture;
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, capture_open(&capture));
    png_set_IHDR(png, info, (png_uint_32)width, (png_uint_32)height, kind->depth, kind->colour_type,
                 is_interlaced, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    if (kind->colour_type == PNG_COLOR_TYPE_PALETTE) {
        png_set_PLTE(png, info, (png_color[]){{0, 0, 0}, {0, 0, 200}}, 2);
        png_set_tRNS(png, info, (png_byte[]){0}, 1, NULL);
    }
    png_write_info(png, info);
    png_set_packing(png);
    png_bytep row = memory_alloc(width, kind->pixel_bytes);
    for (int passes = png_set_interlace_handling(png); passes > 0; passes--) {
        for (Coord y = grid->box.y1 - 1; y >= 0; y--) {
            for (size_t x = 0; x < width; x++)
                memcpy(row + x * kind->pixel_bytes,
                       grid_has(grid, (Coord)x, y) ? kind->dark : kind->light, kind->pixel_bytes);
            png_write_row(png, row);
        }
    }
    png_write_end(png, NULL);
    png_destroy_write_struct(&png, &info);
    memory_free(row);
    return capture_close(&capture);
}

TEST(a_range_chooses_grey_levels_or_the_indices_of_a_palette_of_colours) {
    static const struct {
        PngKind kind;
        const char *range;
    } cases[] = {
        {{PNG_COLOR_TYPE_GRAY, 1, 1, {1}, {0}}, "255"},
        {{PNG_COLOR_TYPE_GRAY, 8, 1, {254}, {205}}, "250-255"},
        {{PNG_COLOR_TYPE_GRAY, 16, 2, {1, 1}, {1, 0}}, "257"},
        {{PNG_COLOR_TYPE_GRAY_ALPHA, 8, 2, {7, 255}, {7, 0}}, "7"},
        {{PNG_COLOR_TYPE_RGB, 8, 3, {205, 205, 205}, {204, 204, 204}}, "205"},
        {{PNG_COLOR_TYPE_PALETTE, 2, 1, {1}, {0}}, "1"},
    };
    Grid l = grid_empty((Rect){0, 0, 3, 2});
    for (Coord block = 0; block < 4; block++)
        grid_set(&l, block % 3, block / 3, true);
    for (size_t i = 0; i < LENGTH_OF(cases); i++)
        check_range_gives_the_l(png_of_grid(&l, &cases[i].kind, i % 2), cases[i].range, NULL);
    grid_free(&l);
}

TEST(png_pictures_of_every_kind_give_their_dark_pixels) {
    static const PngKind kinds[] = {
        {PNG_COLOR_TYPE_GRAY, 1, 1, {0}, {1}},
        {PNG_COLOR_TYPE_GRAY, 8, 1, {127}, {128}},
        {PNG_COLOR_TYPE_GRAY, 16, 2, {127, 255}, {128, 0}},
        {PNG_COLOR_TYPE_GRAY_ALPHA, 8, 2, {0, 128}, {0, 127}},
        {PNG_COLOR_TYPE_PALETTE, 2, 1, {1}, {0}},
        {PNG_COLOR_TYPE_RGB, 8, 3, {255, 0, 0}, {0, 255, 0}},
        {PNG_COLOR_TYPE_RGB, 16, 6, {0}, {184, 153, 100, 230, 119, 38}},
        {PNG_COLOR_TYPE_RGB_ALPHA, 16, 8, {0, 0, 0, 0, 0, 0, 255, 255}, {0}},
    };
    static const Coord widths[] = {1, 2, 5, 63, 64, 65, 128, 131};
    Random random = {1};
    for (size_t round = 0; round < test_rounds(200); round++) {
        Coord width = widths[random_below(&random, LENGTH_OF(widths))];
        Rect box = {0, 0, width, random_between(&random, 1, 10)};
        Grid dark = grid_empty(box), inside = grid_empty(box);
        bool invert = random_below(&random, 2);
        SCRATCH Bitmap bitmap = bitmap_new((size_t)box.x1, (size_t)box.y1);
        for (Coord block = 0; block < box.x1 * box.y1; block++) {
            bool is_dark = random_below(&random, 3) > 0;
            grid_set(&dark, block % width, block / width, is_dark);
            grid_set(&inside, block % width, block / width, is_dark != invert);
            if (is_dark != invert)
                bitmap_darken(&bitmap, (size_t)(block % width), (size_t)(block / width));
        }
        Input input = png_of_grid(&dark, &kinds[round / 2 % LENGTH_OF(kinds)], round % 2);
        Polygon polygon, expected = grid_to_polygon(&inside);
        Error error;
        CHECK_OK(polygon_parse(&input, (PolygonReadOptions){.invert = invert}, &polygon, &error),
                 error);
        CHECK_THAT(polygons_are_equal(&polygon, &expected), "round %zu", round);
        CHECK_EQUAL(bitmap_vertex_count(&bitmap), polygon.points.count);
        polygon_free(&polygon);
        polygon_free(&expected);
        input_free(&input);
        grid_free(&dark);
        grid_free(&inside);
    }
}
