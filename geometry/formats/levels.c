#include "geometry/formats/levels.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

bool level_range_parse(const char *text, LevelRange *range) {
    Span low = span_of(text), high = low;
    const char *dash = *text ? strchr(text + 1, '-') : NULL;
    if (dash) {
        low.end = dash;
        high.begin = dash + 1;
    }
    return span_integer(span_trimmed(low), &range->low) == INTEGER_OK &&
           span_integer(span_trimmed(high), &range->high) == INTEGER_OK &&
           range->low <= range->high;
}

void levels_insert(Levels *levels, Level level) {
    levels->last = level.level;
    size_t place = 0;
    while (place < levels->count && levels->items[place].level < level.level)
        place++;
    if (place < levels->count && levels->items[place].level == level.level)
        return;
    for (size_t i = levels->count++; i > place; i--)
        levels->items[i] = levels->items[i - 1];
    levels->items[place] = level;
}

Levels levels_within(const Levels *levels, const Bitmap *pixels) {
    Levels within = {0};
    for (size_t i = 0; i < levels->count; i++)
        if (bitmap_is_dark(pixels, levels->items[i].column, levels->items[i].row))
            within.items[within.count++] = levels->items[i];
    return within;
}

LevelsText levels_text(const Levels *levels) {
    LevelsText result = {"none"};
    size_t used = 0;
    for (size_t i = 0; i < levels->count && i < FEW_LEVELS; i++) {
        const char *before = i == 0 ? "" : i + 1 == levels->count ? " and " : ", ";
        used += (size_t)snprintf(result.text + used, sizeof result.text - used, "%s%" PRId64,
                                 before, levels->items[i].level);
    }
    if (levels->count > FEW_LEVELS)
        snprintf(result.text + used, sizeof result.text - used, " and others");
    return result;
}
