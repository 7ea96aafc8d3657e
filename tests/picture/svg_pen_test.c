#include "base/random.h"
#include "picture/pen.h"
#include "tests/support/test.h"
#include "tests/support/xml.h"

static void write_sample(const char *path, const char *text) {
    FILE *stream = fopen(path, "w");
    Pen *pen = svg_pen_begin(stream, (PageSize){10, 10, 1}, text);
    pen->style(pen, (PageStyle){.name = text, .fill = COLOUR_SKY});
    pen->box(pen, (PageBox){1, 2.5, 3, 4});
    pen->text(pen, (PagePoint){1, 1}, text, false);
    pen->end(pen);
    fclose(stream);
}

TEST(numbers_have_three_decimals_at_most) {
    CHECK_TEXT(page_number(0).text, "0");
    CHECK_TEXT(page_number(-0.0004).text, "0");
    CHECK_TEXT(page_number(100).text, "100");
    CHECK_TEXT(page_number(-0.05).text, "-0.05");
    CHECK_TEXT(page_number(12.3456).text, "12.346");
    CHECK_TEXT(page_number(1.9999).text, "2");
}

TEST(markup_stays_text) {
    const char *text = "</text><script a=\"'\">&amp;]]> é ¬ 𝑥";
    write_sample("a.svg", text);
    CHECK_TEXT(xml_query("a.svg", "//s:text").text, text);
    CHECK_TEXT(xml_query("a.svg", "//s:text/../@class").text, text);
    CHECK_TEXT(xml_query("a.svg", "//s:text/../s:path/@d").text, "M1 2.5h3v4h-3z");
}

TEST(what_xml_cannot_hold_is_replaced) {
    write_sample("a.svg", "a\x01 \xFF \xEF\xBF\xBF z");
    CHECK_TEXT(xml_query("a.svg", "//s:title").text, "a\uFFFD \uFFFD \uFFFD z");
}

TEST(any_bytes_give_well_formed_xml) {
    Random random = {1};
    for (size_t round = 0; round < test_rounds(50); round++) {
        char text[600] = {0};
        for (size_t i = random_below(&random, sizeof text); i-- > 0;)
            text[i] = (char)random_between(&random, 1, 255);
        write_sample("a.svg", text);
        CHECK_TEXT(xml_query("a.svg", "count(//s:text)").text, "1");
    }
}

TEST(a_long_path_is_split) {
    FILE *stream = fopen("a.svg", "w");
    Pen *pen = svg_pen_begin(stream, (PageSize){10, 10, 1}, "");
    pen->style(pen, (PageStyle){.name = "boxes"});
    for (int i = 0; i < 10000; i++)
        pen->box(pen, (PageBox){i, i, 1, 1});
    pen->end(pen);
    fclose(stream);
    CHECK_TEXT(xml_query("a.svg", "count(//s:g[@class='boxes']/s:path)").text, "3");
}
