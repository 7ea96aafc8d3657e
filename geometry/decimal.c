#include "geometry/decimal.h"

#include <assert.h>
#include <string.h>

char *coord_print(char *text, Coord value, int decimals) {
    assert(decimals >= 0 && decimals <= DECIMALS_LIMIT);
    uint64_t rest = value < 0 ? -(uint64_t)value : (uint64_t)value;
    for (; decimals > 0 && rest % 10 == 0; decimals--)
        rest /= 10;
    char backwards[COORD_TEXT_SIZE];
    size_t length = 0;
    if (decimals > 0) {
        for (; decimals > 0; decimals--, rest /= 10)
            backwards[length++] = (char)('0' + rest % 10);
        backwards[length++] = '.';
    }
    do {
        backwards[length++] = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest > 0);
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
