#include "geometry/cover.h"

static bool is_within_limit(Coord start, Count length) {
    return start >= -COORD_LIMIT && start + length <= COORD_LIMIT;
}

bool recpack_is_well_formed(RecPack pack) {
    return pack.side >= 1 && coord_min(pack.across, pack.up) == 1 &&
           is_within_limit(pack.x, (Count)pack.side * pack.across) &&
           is_within_limit(pack.y, (Count)pack.side * pack.up);
}

bool witness_run_is_well_formed(WitnessRun run) {
    return run.step >= 1 && coord_min(run.across, run.up) == 1 &&
           is_within_limit(run.x, (Count)run.step * (run.across - 1) + 1) &&
           is_within_limit(run.y, (Count)run.step * (run.up - 1) + 1);
}

RecPack recpack_filling(Rect rect) {
    Coord width = rect.x1 - rect.x0;
    Coord height = rect.y1 - rect.y0;
    Coord side = coord_min(width, height);
    return (RecPack){rect.x0, rect.y0, side, width / side, height / side};
}

bool recpack_join(RecPack *pack, RecPack other) {
    Rect a = recpack_rect(*pack), b = recpack_rect(other), hull = rect_hull(a, b);
    bool is_in_line = coord_min(hull.x1 - hull.x0, hull.y1 - hull.y0) == pack->side;
    bool abuts = a.x1 == b.x0 || b.x1 == a.x0 || a.y1 == b.y0 || b.y1 == a.y0;
    if (pack->side != other.side || !is_in_line || !abuts)
        return false;
    *pack = recpack_filling(hull);
    return true;
}

void recpacks_add(RecPackList *packs, RecPack pack) {
    if (!packs->count || !recpack_join(&array_last(packs), pack))
        array_push(packs, pack);
}

void cover_fill_rect(Cover *cover, Rect rect) {
    RecPack pack = recpack_filling(rect);
    array_push(&cover->packs, pack);
    if (!rect_holds_rect(recpack_rect(pack), rect))
        cover_add_square(cover, (Square){rect.x1 - pack.side, rect.y1 - pack.side, pack.side});
}

void cover_add_square(Cover *cover, Square square) {
    array_push(&cover->packs, (RecPack){square.x, square.y, square.side, 1, 1});
}

void cover_add_witness(Cover *cover, Point block) {
    array_push(&cover->witnesses, (WitnessRun){block.x, block.y, 1, 1, 1});
}

void cover_append(Cover *cover, const Cover *other) {
    array_append(&cover->packs, &other->packs);
    array_append(&cover->witnesses, &other->witnesses);
}

Count cover_square_count(const Cover *cover) {
    Count count = 0;
    for (size_t i = 0; i < cover->packs.count; i++)
        count += (Count)cover->packs.items[i].across * cover->packs.items[i].up;
    return count;
}

Count cover_witness_count(const Cover *cover) {
    Count count = 0;
    for (size_t i = 0; i < cover->witnesses.count; i++)
        count += (Count)cover->witnesses.items[i].across * cover->witnesses.items[i].up;
    return count;
}

void cover_free(Cover *cover) {
    array_free(&cover->packs);
    array_free(&cover->witnesses);
}
