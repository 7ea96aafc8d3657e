#include "base/count.h"

#include <inttypes.h>
#include <stdio.h>

CountText count_text(Count count) {
    const uint64_t nineteen_digits = UINT64_C(10000000000000000000);
    unsigned __int128 size = count < 0 ? -(unsigned __int128)count : (unsigned __int128)count;
    uint64_t high = (uint64_t)(size / nineteen_digits);
    uint64_t low = (uint64_t)(size % nineteen_digits);
    const char *sign = count < 0 ? "-" : "";
    CountText result;
    if (high)
        snprintf(result.text, sizeof result.text, "%s%" PRIu64 "%019" PRIu64, sign, high, low);
    else
        snprintf(result.text, sizeof result.text, "%s%" PRIu64, sign, low);
    return result;
}
