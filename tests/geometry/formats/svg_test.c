#include "geometry/formats/svg.h"

#include <libxml/globals.h>
#include <stdlib.h>
#include <string.h>

#include "base/random.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"
#include "tests/support/xml.h"

static void draw_sample(FILE *stream, const char *text) {
    Svg *svg = svg_begin(stream, 10, 10, 1, text);
    svg_group(svg, (SvgStyle){.name = text, .fill = COLOUR_SKY});
    svg_box(svg, (PageBox){1, 2.5, 3, 4});
    svg_text(svg, (PagePoint){1, 1}, text);
    svg_close(svg);
    svg_end(svg);
}

static void write_sample(const char *path, const char *text) {
    FILE *stream = fopen(path, "w");
    draw_sample(stream, text);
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
    Svg *svg = svg_begin(stream, 10, 10, 1, "");
    for (int i = 0; i < 10000; i++)
        svg_box(svg, (PageBox){i, i, 1, 1});
    svg_end(svg);
    fclose(stream);
    CHECK_TEXT(xml_query("a.svg", "count(/s:svg/s:path)").text, "3");
}

/* libxml2's allocator, with one request refused. What it leaves allocated is in `live`. */
static struct {
    size_t until_failure;
    ARRAY(void *) live;
} faults;

static void release(void *block) {
    for (size_t i = 0; i < faults.live.count; i++)
        if (faults.live.items[i] == block)
            faults.live.items[i] = array_pop(&faults.live);
    free(block);
}

static void *resize(void *block, size_t size) {
    if (faults.until_failure-- == 0)
        return NULL;
    size_t i = 0;
    while (i < faults.live.count && faults.live.items[i] != block)
        i++;
    faults.live.count += i == faults.live.count;
    return faults.live.items[i] = realloc(block, size);
}

static void *allocate(size_t size) {
    return resize(NULL, size);
}

static char *duplicate(const char *text) {
    char *copy = allocate(strlen(text) + 1);
    return copy ? memcpy(copy, text, strlen(text) + 1) : NULL;
}

static bool draw_guarded(void *stream, Error *error) {
    (void)error;
    draw_sample(stream, "é & a");
    return true;
}

TEST(each_allocation_of_libxml2_may_fail) {
    write_sample("whole.svg", "é & a");
    char *whole = file_text("whole.svg");
    xmlGenericErrorFunc handler = xmlGenericError;
    array_reserve(&faults.live, 1000);
    size_t failures = 0;
    for (bool fault_was_met = true; fault_was_met; failures++) {
        FILE *stream = fopen("a.svg", "w");
        Error error;
        faults.until_failure = failures;
        xmlMemSetup(release, allocate, resize, duplicate);
        bool ok = memory_guard(draw_guarded, stream, &error);
        xmlMemSetup(free, malloc, realloc, strdup);
        fclose(stream);
        fault_was_met = faults.until_failure > failures;
        char *written = file_text("a.svg");
        CHECK(ok ? strcmp(written, whole) == 0 : error.status == STATUS_LIMIT);
        memory_free(written);
        CHECK(xmlGenericError == handler);
        /* xmlTextWriterStartElement drops an entry and its name if it cannot link them. */
        CHECK(faults.live.count == 0 || (!ok && faults.live.count == 2));
        while (faults.live.count > 0)
            free(array_pop(&faults.live));
    }
    CHECK(failures > 20);
    array_free(&faults.live);
    memory_free(whole);
}
