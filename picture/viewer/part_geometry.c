#include "picture/viewer/part_geometry.h"

#include <stddef.h>
#include <string.h>

#include "base/lists.h"
#include "base/sort.h"

typedef struct {
    int64_t owner; /* as by part_key */
    WitnessRun run;
} OwnedRun;

/* A shape is a series of lists of numbers, each led by its length: the rectangles, the witness
 * runs, those of a junction without a link, the forced rec-packs, and the chosen rec-packs of each
 * state. */
typedef struct {
    PartIndex *index;
    ARRAY(OwnedRun) runs; /* sorted by owner */
    size_t next_run;
    ARRAY(PointList) unlinked; /* for each kind of junction, its witnesses when no port is on */

    CoordList words; /* the shapes, one after another */
    SizeList starts; /* of each shape in `words`, and of the one being built */
    uint32_t *slots; /* a hash table of shape numbers */
    size_t slot_count;
    CoordList placements;
    Point origin; /* of the part whose shape is being built */
} ShapeTable;

static int64_t part_key(Part part) {
    return (int64_t)part.kind << 32 | part.index;
}

static void sort_witnesses_by_owner(ShapeTable *table) {
    WitnessList witnesses = {0};
    encode_witnesses(table->index->parts, &witnesses);
    for (size_t i = 0; i < witnesses.count; i++) {
        WitnessRun run = witnesses.items[i];
        PartPiece owner;
        if (part_index_find_owner(table->index, square_rect((Square){run.x, run.y, 1}), &owner))
            array_push(&table->runs, (OwnedRun){part_key(owner.part), run});
    }
    array_free(&witnesses);
    sort_by_key(table->runs.items, table->runs.count, sizeof(OwnedRun), offsetof(OwnedRun, owner));
}

/* The first two numbers are a place, which is kept relative to the origin. */
static void add_record(ShapeTable *table, const Coord *numbers, size_t count) {
    array_push(&table->words, numbers[0] - table->origin.x);
    array_push(&table->words, numbers[1] - table->origin.y);
    for (size_t i = 2; i < count; i++)
        array_push(&table->words, numbers[i]);
}

static void add_rects(ShapeTable *table, const RectList *rects) {
    array_push(&table->words, 4 * (Coord)rects->count);
    for (size_t i = 0; i < rects->count; i++) {
        Rect rect = rects->items[i];
        add_record(table, (Coord[]){rect.x0, rect.y0, rect.x1 - rect.x0, rect.y1 - rect.y0}, 4);
    }
}

static void add_witnesses(ShapeTable *table, Part part) {
    size_t end = table->next_run;
    while (end < table->runs.count && table->runs.items[end].owner == part_key(part))
        end++;
    array_push(&table->words, 5 * (Coord)(end - table->next_run));
    for (; table->next_run < end; table->next_run++) {
        WitnessRun run = table->runs.items[table->next_run].run;
        add_record(table, (Coord[]){run.x, run.y, run.step, run.across, run.up}, 5);
    }
}

static void add_unlinked_witnesses(ShapeTable *table, Part part) {
    if (part.kind != PART_JUNCTION) {
        array_push(&table->words, 0);
        return;
    }
    Placement junction = table->index->parts.layout->gates.items[part.index];
    const PointList *blocks = &table->unlinked.items[junction.kind];
    array_push(&table->words, 5 * (Coord)blocks->count);
    for (size_t i = 0; i < blocks->count; i++) {
        Square block = {blocks->items[i].x, blocks->items[i].y, 1};
        Rect posed = pose_rect(junction.pose, square_rect(block));
        add_record(table, (Coord[]){posed.x0, posed.y0, 1, 1, 1}, 5);
    }
}

static void add_packs(ShapeTable *table, const RecPackList *packs) {
    array_push(&table->words, 5 * (Coord)packs->count);
    for (size_t i = 0; i < packs->count; i++) {
        RecPack pack = packs->items[i];
        add_record(table, (Coord[]){pack.x, pack.y, pack.side, pack.across, pack.up}, 5);
    }
}

static void build_shape(ShapeTable *table, Part part) {
    unsigned state_count = part.kind == PART_BRIDGE ? 1 : 2;
    if (part.kind == PART_JUNCTION || part.kind == PART_RELAY)
        state_count =
            1U << parts_kind(table->index->parts, part_gate(table->index, part))->gadget.port_count;
    RectList *rects = &table->index->scratch;
    part_rects(table->index, part, rects);
    Rect hull = rects_hull(rects);
    table->origin = (Point){hull.x0, hull.y0};
    add_rects(table, rects);
    add_witnesses(table, part);
    add_unlinked_witnesses(table, part);
    SCRATCH RecPackList forced = {0};
    SCRATCH RecPackList chosen = {0};
    for (unsigned state = 0; state < state_count; state++) {
        forced.count = chosen.count = 0;
        part_squares(table->index, part, state, (PackLists){&forced, &chosen});
        if (state == 0)
            add_packs(table, &forced);
        add_packs(table, &chosen);
    }
}

/* The slot of the earlier shape that equals the one just built, or an empty slot for it. */
static uint32_t *find_slot(const ShapeTable *table) {
    const Coord *words = table->words.items;
    const size_t *starts = table->starts.items;
    size_t start = array_last(&table->starts), length = table->words.count - start;
    uint64_t hash = 0;
    for (size_t i = start; i < start + length; i++)
        hash = (hash + (uint64_t)words[i]) * UINT64_C(0x9E3779B97F4A7C15);
    for (size_t at = (size_t)(hash >> 32);; at++) {
        uint32_t *slot = &table->slots[at % table->slot_count];
        if (*slot == NO_INDEX ||
            (starts[*slot + 1] - starts[*slot] == length &&
             memcmp(words + starts[*slot], words + start, length * sizeof *words) == 0))
            return slot;
    }
}

static void place_part(ShapeTable *table, Part part) {
    build_shape(table, part);
    uint32_t *slot = find_slot(table);
    if (*slot == NO_INDEX) {
        *slot = (uint32_t)table->starts.count - 1;
        array_push(&table->starts, table->words.count);
    } else {
        table->words.count = array_last(&table->starts);
    }
    array_push(&table->placements, *slot);
    array_push(&table->placements, table->origin.x);
    array_push(&table->placements, table->origin.y);
}

void viewer_put_numbers(JsonWriter *json, const char *key, const Coord *numbers, size_t count) {
    json_open(json, key, '[');
    for (size_t i = 0; i < count; i++)
        json_put_count(json, NULL, numbers[i]);
    json_close(json, ']');
}

static void write_shapes(const ShapeTable *table, JsonWriter *json) {
    const Coord *words = table->words.items;
    const size_t *starts = table->starts.items;
    json_open(json, "shapes", '[');
    for (size_t shape = 0; shape + 1 < table->starts.count; shape++) {
        json_open(json, NULL, '[');
        for (size_t at = starts[shape]; at < starts[shape + 1]; at += 1 + (size_t)words[at])
            viewer_put_numbers(json, NULL, words + at + 1, (size_t)words[at]);
        json_close(json, ']');
    }
    json_close(json, ']');
    viewer_put_numbers(json, "placements", table->placements.items, table->placements.count);
}

static void shape_table_free(ShapeTable *table) {
    for (size_t i = 0; i < table->unlinked.count; i++)
        array_free(&table->unlinked.items[i]);
    array_free(&table->unlinked);
    array_free(&table->runs);
    array_free(&table->words);
    array_free(&table->starts);
    memory_free(table->slots);
    array_free(&table->placements);
}

bool part_geometry_write(PartIndex *index, JsonWriter *json, Error *error) {
    SCOPED(shape_table_free) ShapeTable table = {.index = index, .slot_count = 1};
    for (size_t i = 0; i < index->parts.kit->junctions.count; i++) {
        const JunctionKind *kind = &index->parts.kit->junctions.items[i];
        PointList witnesses;
        if (!table_find_witnesses(&kind->gadget, &kind->table, 0, &witnesses, error))
            return false;
        array_push(&table.unlinked, witnesses);
    }
    for (PartKind kind = 0; kind < PART_KINDS; kind++)
        table.slot_count += 2 * part_count(index, kind);
    table.slots = indices_unset(table.slot_count);
    array_push(&table.starts, 0);
    sort_witnesses_by_owner(&table);
    for (PartKind kind = 0; kind < PART_KINDS; kind++)
        for (Part part = {kind, 0}; part.index < part_count(index, kind); part.index++)
            place_part(&table, part);
    write_shapes(&table, json);
    return true;
}
