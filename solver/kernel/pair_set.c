#include "solver/kernel/pair_set.h"

#define VACANT INT64_MIN

static uint64_t mixed(uint64_t value) {
    value = (value ^ value >> 32) * UINT64_C(0x9e3779b97f4a7c15);
    return value ^ value >> 32;
}

static size_t first_slot(const PairSet *set, Point pair) {
    return mixed(mixed((uint64_t)pair.x) + (uint64_t)pair.y) & (set->capacity - 1);
}

static Point *slot_for(const PairSet *set, Point pair) {
    size_t slot = first_slot(set, pair);
    while (set->slots[slot].x != VACANT && !point_equals(set->slots[slot], pair))
        slot = (slot + 1) & (set->capacity - 1);
    return &set->slots[slot];
}

void pair_set_reserve(PairSet *set, size_t count) {
    if (2 * count < set->capacity)
        return;
    PairSet old = *set;
    for (set->capacity = 64; set->capacity <= 2 * count;)
        set->capacity *= 2;
    set->slots = memory_resize(NULL, set->capacity, sizeof *set->slots);
    for (size_t slot = 0; slot < set->capacity; slot++)
        set->slots[slot] = (Point){VACANT, 0};
    for (size_t slot = 0; slot < old.capacity; slot++)
        if (old.slots[slot].x != VACANT)
            *slot_for(set, old.slots[slot]) = old.slots[slot];
    memory_free(old.slots);
}

bool pair_set_add(PairSet *set, Point pair) {
    pair_set_reserve(set, set->count + 1);
    Point *slot = slot_for(set, pair);
    if (slot->x != VACANT)
        return false;
    *slot = pair;
    set->count++;
    return true;
}

bool pair_set_has(const PairSet *set, Point pair) {
    return set->count && slot_for(set, pair)->x != VACANT;
}

void pair_set_prefetch(const PairSet *set, Point pair) {
    if (set->count)
        __builtin_prefetch(&set->slots[first_slot(set, pair)]);
}
