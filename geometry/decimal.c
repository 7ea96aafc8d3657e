#include "geometry/decimal.h"

#include <assert.h>
#include <string.h>

/* Beyond the length of any input, so no run of zeros can make up for it. */
#define HUGE_EXPONENT INT64_C(1000000000000)

static bool take_sign(Span *text) {
    bool has_sign = text->begin < text->end && (*text->begin == '-' || *text->begin == '+');
    return has_sign && *text->begin++ == '-';
}

static bool append_zeros(Coord *value, int64_t zeros) {
    for (; zeros > 0 && *value != 0; zeros--) {
        if (coord_abs(*value) > LENGTH_LIMIT / 10)
            return false;
        *value *= 10;
    }
    return true;
}

static bool scan_exponent(Span text, int64_t *exponent) {
    *exponent = 0;
    if (text.begin == text.end)
        return true;
    if (*text.begin != 'e' && *text.begin != 'E')
        return false;
    text.begin++;
    bool is_negative = take_sign(&text);
    const char *at = text.begin;
    for (; at < text.end && char_is_digit(*at); at++)
        *exponent = coord_min(*exponent * 10 + (*at - '0'), HUGE_EXPONENT);
    *exponent = is_negative ? -*exponent : *exponent;
    return at > text.begin && at == text.end;
}

DecimalScan decimal_scan(Span text, char mark, Decimal *value) {
    bool is_negative = take_sign(&text);
    const char *point = NULL;
    const char *at = text.begin;
    Coord digits = 0;
    int64_t zeros = 0; /* those after the last other digit, which may turn out not to count */
    bool fits = true;
    for (; at < text.end; at++) {
        if (*at == '0') {
            zeros++;
        } else if (char_is_digit(*at)) {
            fits = fits && append_zeros(&digits, zeros + 1);
            digits += *at - '0';
            zeros = 0;
        } else if (*at == mark && !point) {
            point = at;
        } else {
            break;
        }
    }
    int64_t exponent;
    if (at - text.begin == (point != NULL) || !scan_exponent((Span){at, text.end}, &exponent))
        return DECIMAL_MALFORMED;
    exponent = digits == 0 ? 0 : exponent + zeros - (point ? at - point - 1 : 0);
    if (!fits || digits > LENGTH_LIMIT || exponent < -DECIMALS_LIMIT ||
        !append_zeros(&digits, exponent))
        return DECIMAL_TOO_LONG;
    *value = (Decimal){is_negative ? -digits : digits, exponent < 0 ? (int)-exponent : 0};
    return DECIMAL_OK;
}

bool decimal_scan_rounded(Span text, char mark, Count *value) {
    const Count limit = (Count)COORD_LIMIT * COORD_LIMIT;
    bool is_negative = take_sign(&text);
    const char *point = text.begin;
    while (point < text.end && char_is_digit(*point))
        point++;
    const char *end = point;
    while (end < text.end && (char_is_digit(*end) || *end == mark))
        end++;
    int64_t exponent;
    scan_exponent((Span){end, text.end}, &exponent);
    int64_t digits_left = point - text.begin + exponent + DECIMALS_LIMIT;
    *value = 0;
    for (const char *at = text.begin; at < end && digits_left >= 0 && *value <= limit; at++) {
        if (at == point)
            continue;
        /* The first digit that is dropped rounds the others. */
        *value = digits_left > 0 ? *value * 10 + (*at - '0') : *value + (*at >= '5');
        digits_left--;
    }
    for (; digits_left > 0 && *value != 0 && *value <= limit; digits_left--)
        *value *= 10;
    bool fits = *value <= limit;
    *value = is_negative ? -*value : *value;
    return fits;
}

bool decimal_to_coord(Decimal value, int decimals, Coord *coord) {
    *coord = value.digits;
    return value.decimals <= decimals && append_zeros(coord, decimals - value.decimals);
}

char *coord_print(char *text, Coord value, int decimals) {
    assert(decimals >= 0 && decimals <= DECIMALS_LIMIT);
    uint64_t rest = value < 0 ? -(uint64_t)value : (uint64_t)value;
    for (; decimals > 0 && rest % 10 == 0; decimals--)
        rest /= 10;
    char backwards[COORD_TEXT_SIZE];
    size_t length = 0;
    for (int place = 0; place <= decimals || rest > 0; place++, rest /= 10) {
        if (place == decimals && decimals > 0)
            backwards[length++] = '.';
        backwards[length++] = (char)('0' + rest % 10);
    }
    if (value < 0)
        *text++ = '-';
    while (length > 0)
        *text++ = backwards[--length];
    return text;
}

CoordText coord_text(Coord value, int decimals) {
    CoordText result;
    *coord_print(result.text, value, decimals) = '\0';
    return result;
}

CoordText point_text(Point point, int decimals) {
    CoordText result = {"("};
    char *end = stpcpy(coord_print(result.text + 1, point.x, decimals), ", ");
    memcpy(coord_print(end, point.y, decimals), ")", sizeof ")");
    return result;
}
