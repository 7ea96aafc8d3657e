#include "reduce/layout/compaction/skyline.h"

Skyline skyline_create(uint32_t rows, uint32_t value) {
    Skyline skyline = {memory_alloc(rows, sizeof *skyline.steps), rank_set_new(rows)};
    skyline.steps[0] = (SkylineStep){rows, value};
    rank_set_toggle(&skyline.starts, 0);
    return skyline;
}

void skyline_cover(Skyline *skyline, uint32_t first, uint32_t last, uint32_t value,
                   IndexList *hidden) {
    SkylineStep *steps = skyline->steps;
    uint32_t start = (uint32_t)rank_set_before(&skyline->starts, first + 1);
    SkylineStep step = steps[start];
    hidden->count = 0;
    array_push(hidden, step.value);
    while (step.next <= last) {
        rank_set_toggle(&skyline->starts, step.next);
        step = steps[step.next];
        array_push(hidden, step.value);
    }
    if (step.next > last + 1) {
        steps[last + 1] = step;
        rank_set_toggle(&skyline->starts, last + 1);
    }
    steps[start].next = first;
    steps[first] = (SkylineStep){last + 1, value};
    if (start < first)
        rank_set_toggle(&skyline->starts, first);
}

void skyline_free(Skyline *skyline) {
    memory_free(skyline->steps);
    rank_set_free(&skyline->starts);
}
