#include "geometry/ranks.h"

#include "base/bits.h"

typedef struct {
    Coord value;
    size_t place;
} PlacedCoord;

static CoordList ranks_by_sorting(Coord *coords, size_t count) {
    SCRATCH PlacedCoord *sorted = memory_resize(NULL, count, sizeof *sorted);
    for (size_t i = 0; i < count; i++)
        sorted[i] = (PlacedCoord){coords[i], i};
    sort_by_key(sorted, count, sizeof *sorted, offsetof(PlacedCoord, value));
    CoordList distinct = {0};
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || sorted[i].value != sorted[i - 1].value)
            array_push(&distinct, sorted[i].value);
        coords[sorted[i].place] = (Coord)distinct.count - 1;
    }
    return distinct;
}

static CoordList ranks_by_table(Coord *coords, size_t count, Coord least, size_t span) {
    SCRATCH uint32_t *table = memory_alloc(span, sizeof *table);
    for (size_t i = 0; i < count; i++)
        table[coords[i] - least] = 1;
    CoordList distinct = {0};
    array_reserve(&distinct, span < count ? span : count);
    for (size_t offset = 0; offset < span; offset++) {
        if (table[offset]) {
            table[offset] = (uint32_t)distinct.count;
            array_push(&distinct, least + (Coord)offset);
        }
    }
    for (size_t i = 0; i < count; i++)
        coords[i] = table[coords[i] - least];
    return distinct;
}

CoordList coords_to_ranks(Coord *coords, size_t count) {
    if (count == 0)
        return (CoordList){0};
    Coord least = coords[0];
    Coord most = coords[0];
    for (size_t i = 1; i < count; i++) {
        least = coord_min(least, coords[i]);
        most = coord_max(most, coords[i]);
    }
    size_t span = (size_t)(most - least) + 1;
    bool is_dense = span <= 4 * count && span <= UINT32_MAX;
    return is_dense ? ranks_by_table(coords, count, least, span) : ranks_by_sorting(coords, count);
}

RankSet rank_set_new(size_t bound) {
    RankSet set = {0};
    size_t last = bound;
    do {
        last /= 64;
        set.level_start[set.levels + 1] = set.level_start[set.levels] + last + 1;
        set.levels++;
    } while (last > 0);
    set.words = memory_alloc(set.level_start[set.levels], sizeof *set.words);
    return set;
}

void rank_set_free(RankSet *set) {
    memory_free(set->words);
    *set = (RankSet){0};
}

void rank_set_toggle(RankSet *set, size_t rank) {
    for (int level = 0; level < set->levels; level++, rank /= 64) {
        uint64_t *word = &set->words[set->level_start[level] + rank / 64];
        uint64_t bit = UINT64_C(1) << rank % 64;
        *word ^= bit;
        if (*word & ~bit)
            return;
    }
}

size_t rank_set_before(const RankSet *set, size_t rank) {
    for (int level = 0; level < set->levels; level++, rank /= 64) {
        uint64_t below = (UINT64_C(1) << rank % 64) - 1;
        uint64_t word = set->words[set->level_start[level] + rank / 64] & below;
        if (word) {
            rank = rank / 64 * 64 + bits_highest(word);
            while (level-- > 0)
                rank = rank * 64 + bits_highest(set->words[set->level_start[level] + rank]);
            return rank;
        }
    }
    return NO_RANK;
}

size_t rank_set_after(const RankSet *set, size_t rank) {
    for (int level = 0; level < set->levels; level++, rank /= 64) {
        uint64_t above = ~UINT64_C(1) << rank % 64;
        uint64_t word = set->words[set->level_start[level] + rank / 64] & above;
        if (word) {
            rank = rank / 64 * 64 + bits_lowest(word);
            while (level-- > 0)
                rank = rank * 64 + bits_lowest(set->words[set->level_start[level] + rank]);
            return rank;
        }
    }
    return NO_RANK;
}
