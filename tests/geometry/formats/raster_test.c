#include "geometry/formats/raster.h"

#include <string.h>

#include "tests/support/reading.h"
#include "tests/support/test.h"

/* Clear, black, label 1, label 2 and white; and a and b, which are dark in a palette. */
static void put_letter(Raster *raster, size_t column, char letter) {
    uint16_t grey = letter == 'w' ? CHANNEL_FULL : letter == '1' ? 257 : letter == '2' ? 514 : 0;
    Colour colour = {grey, grey, grey, letter == '-' ? 0 : CHANNEL_FULL};
    if (letter == 'a' || letter == 'b')
        raster_put_indexed(raster, column, 0, colour, letter == 'b', true);
    else
        raster_put_colour(raster, column, 0, colour);
}

TEST(each_rule_takes_its_pixels_and_doubt_is_said) {
    static const struct {
        const char *pixels;
        Inside inside;
        bool invert;
        const char *expected, *note;
    } cases[] = {
        {"w0w", INSIDE_AUTO, false, ".#.", NULL},
        {"-0-", INSIDE_AUTO, true, "#.#", NULL},
        {"000", INSIDE_AUTO, false, "###", NULL},
        {"012", INSIDE_AUTO, false, ".##", "every pixel is dark, so the nonzero ones"},
        {"aba", INSIDE_AUTO, false, ".#.", "the nonzero ones"},
        {"-w-", INSIDE_AUTO, false, ".#.", "no pixel is dark, so the opaque ones"},
        {"-w-", INSIDE_AUTO, true, ".#.", "opaque ones are taken as inside, with or without --inv"},
        {"-w0", INSIDE_AUTO, false, "..#", "--inside opaque"},
        {"-0wwwwwwwww", INSIDE_AUTO, false, ".#.........", NULL},
        {"001w", INSIDE_AUTO, false, "###.", "--inside nonzero"},
        {"001wwwwwwww", INSIDE_AUTO, false, "###........",
         "the levels 0 and 1 all count as inside;"},
        {"121", INSIDE_AUTO, false, "###", "the polygon is the whole picture"},
        {"www", INSIDE_AUTO, false, "...", "no dark pixel"},
        {"-01w", INSIDE_DARK, false, ".##.", "the levels 0 and 1 all"},
        {"-01w", INSIDE_LIGHT, false, "...#", NULL},
        {"-01w", INSIDE_OPAQUE, false, ".###", NULL},
        {"-01w", INSIDE_NONZERO, false, "..##", "the levels 1 and 255 all"},
        {"-01w", INSIDE_NONZERO, true, "##..", NULL},
        {"-012w", INSIDE_RANGE, false, "..##.", NULL},
        {"-012w", INSIDE_RANGE, true, "##..#", NULL},
        {"-0w", INSIDE_RANGE, false, "...", "the levels are 0 and 255"},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        size_t width = strlen(cases[i].pixels);
        Raster raster = {
            .input = &(Input){.name = "in"}, .inside = cases[i].inside, .range = {1, 2}};
        CHECK(raster_start(&raster, (Coord)width, 1, UINT8_MAX));
        for (size_t column = 0; column < width; column++)
            put_letter(&raster, column, cases[i].pixels[column]);
        Notes notes;
        Monitor monitor = notes_monitor(&notes);
        raster.monitor = &monitor;
        const Bitmap *inside = raster_select(&raster, cases[i].invert);
        for (size_t column = 0; column < width; column++)
            CHECK_THAT(bitmap_is_dark(inside, column, 0) == (cases[i].expected[column] == '#'),
                       "case %zu, column %zu", i, column);
        check_notes(&notes, cases[i].pixels, cases[i].note);
        raster_free(&raster);
    }
}
