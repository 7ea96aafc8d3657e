#include "geometry/decimal.h"

#include <string.h>

#include "base/random.h"
#include "tests/support/test.h"

static DecimalScan scan(const char *text, Decimal *value) {
    return decimal_scan(span_of(text), '.', value);
}

TEST(numbers_are_read_exactly) {
    static const struct {
        const char *text;
        Decimal value;
    } cases[] = {
        {"-0.0", {0, 0}},
        {"+007", {7, 0}},
        {"1200", {1200, 0}},
        {".5", {5, 1}},
        {"5.", {5, 0}},
        {"-1.250", {-125, 2}},
        {"1.25E+3", {1250, 0}},
        {"1500e-3", {15, 1}},
        {"1e18", {COORD_LIMIT, 0}},
        {"1e-18", {1, 18}},
        {"0e99999999999999999999", {0, 0}},
        {"9007199254740993", {9007199254740993, 0}},
        {"3.000000000000000000000000e+00", {3, 0}},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        Decimal value;
        CHECK_THAT(scan(cases[i].text, &value) == DECIMAL_OK, "%s", cases[i].text);
        CHECK_EQUAL(value.digits, cases[i].value.digits);
        CHECK_EQUAL(value.decimals, cases[i].value.decimals);
    }
}

TEST(other_words_are_refused) {
    static const char *const malformed[] = {"",    "-",   ".",    "1e",  "1e+",   "e5",
                                            "1..", "--1", "0x10", "NaN", "1.2.3", "1,5"};
    static const char *const too_long[] = {"1e19", "1e-19", "2000000000000000001",
                                           "1e99999999999999999999", "0.12345678901234567891"};
    for (size_t i = 0; i < LENGTH_OF(malformed); i++)
        CHECK_THAT(scan(malformed[i], &(Decimal){0}) == DECIMAL_MALFORMED, "%s", malformed[i]);
    for (size_t i = 0; i < LENGTH_OF(too_long); i++)
        CHECK_THAT(scan(too_long[i], &(Decimal){0}) == DECIMAL_TOO_LONG, "%s", too_long[i]);
}

TEST(printed_coordinates_read_back) {
    CHECK_TEXT(point_text((Point){-5, 1200}, 3).text, "(-0.005, 1.2)");
    Random random = {1};
    for (size_t round = 0; round < test_rounds(2000); round++) {
        Coord coord =
            random_between(&random, -COORD_LIMIT, COORD_LIMIT) >> random_below(&random, 63);
        int decimals = (int)random_between(&random, 0, DECIMALS_LIMIT);
        Decimal value;
        Coord again;
        CHECK_EQUAL(scan(coord_text(coord, decimals).text, &value), DECIMAL_OK);
        CHECK(decimal_to_coord(value, decimals, &again));
        CHECK_EQUAL(again, coord);
    }
}
