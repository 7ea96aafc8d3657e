#include "picture/viewer/part_data.h"

#include <string.h>

static const Coord END_OF_LIST = INT64_MIN;

/* The lists of ShapeData in viewer/data.js from the second on, each followed by END_OF_LIST. */
typedef struct {
    CoordList words;
    Part part;    /* the first that has this shape */
    Point origin; /* of that part; places are relative to it */
} Shape;

typedef struct {
    ARRAY(Shape) shapes;
    uint32_t *slots; /* a hash table of their numbers */
    size_t slot_count;
} ShapeTable;

void put_number_list(JsonWriter *json, const char *key, const Coord *numbers, size_t count) {
    json_open(json, key, '[');
    for (size_t i = 0; i < count; i++)
        json_put_count(json, NULL, numbers[i]);
    json_close(json, ']');
}

static void append(CoordList *list, const Coord *numbers, size_t count) {
    for (size_t i = 0; i < count; i++)
        array_push(list, numbers[i]);
}

static void add_rects(Shape *shape, const Rect *rects, size_t count) {
    for (size_t i = 0; i < count; i++) {
        Rect rect = rect_shifted(rects[i], (Point){-shape->origin.x, -shape->origin.y});
        append(&shape->words, (Coord[]){rect.x0, rect.y0, rect.x1, rect.y1}, 4);
    }
    array_push(&shape->words, END_OF_LIST);
}

static void add_run(Shape *shape, Coord x, Coord y, Coord step, Coord across, Coord up) {
    append(&shape->words, (Coord[]){x - shape->origin.x, y - shape->origin.y, step, across, up}, 5);
}

static void add_packs(Shape *shape, const RecPackList *packs) {
    for (size_t i = 0; i < packs->count; i++) {
        RecPack pack = packs->items[i];
        add_run(shape, pack.x, pack.y, pack.side, pack.across, pack.up);
    }
    array_push(&shape->words, END_OF_LIST);
}

/* The signals of the two wires that end in a crossover gadget. Any other part has two empty lists.
 */
static void add_signals(Shape *shape, const PartIndex *index) {
    Parts parts = index->parts;
    size_t gate = part_gate(index, shape->part);
    bool is_crossover =
        shape->part.kind == PART_RELAY && parts.netlist->gates.items[gate].role == GATE_CROSSOVER;
    for (uint32_t input = 0; input < 2; input++) {
        SCRATCH RectList blocks = {0};
        if (is_crossover) {
            size_t wire = parts.netlist->gates.items[gate].first + input;
            blocks = crossover_signal_blocks(&parts.kit->crossover.gadget,
                                             parts.layout->wires.items[wire].port);
        }
        for (size_t i = 0; i < blocks.count; i++)
            blocks.items[i] = pose_rect(parts.layout->gates.items[gate].pose, blocks.items[i]);
        add_rects(shape, blocks.items, blocks.count);
    }
}

static unsigned state_count(const PartIndex *index, Part part) {
    if (part.kind == PART_JUNCTION || part.kind == PART_RELAY)
        return 1U << parts_kind(index->parts, part_gate(index, part))->gadget.port_count;
    return part.kind == PART_BRIDGE ? 1 : 2;
}

static Shape shape_of(PartIndex *index, Part part) {
    part_rects(index, part, &index->scratch);
    Rect hull = rects_hull(&index->scratch);
    Shape shape = {.part = part, .origin = {hull.x0, hull.y0}};
    add_rects(&shape, &hull, 1);
    add_rects(&shape, index->scratch.items, index->scratch.count);
    add_signals(&shape, index);
    SCRATCH WitnessList witnesses = {0};
    SCRATCH RecPackList forced = {0};
    SCRATCH RecPackList chosen = {0};
    part_squares(index, part, 0, (PackLists){&forced, &chosen, &witnesses});
    for (size_t i = 0; i < witnesses.count; i++) {
        WitnessRun run = witnesses.items[i];
        add_run(&shape, run.x, run.y, run.step, run.across, run.up);
    }
    array_push(&shape.words, END_OF_LIST);
    add_packs(&shape, &forced);
    for (unsigned state = 0; state < state_count(index, part); state++) {
        chosen.count = 0;
        part_squares(index, part, state, (PackLists){&forced, &chosen, NULL});
        add_packs(&shape, &chosen);
    }
    return shape;
}

/* Takes over the shape, and returns its number, or that of an earlier one that equals it. */
static uint32_t number_shape(ShapeTable *table, Shape shape) {
    uint64_t hash = 0;
    for (size_t i = 0; i < shape.words.count; i++)
        hash = (hash + (uint64_t)shape.words.items[i]) * UINT64_C(0x9E3779B97F4A7C15);
    for (size_t at = (size_t)(hash >> 32);; at++) {
        uint32_t *slot = &table->slots[at % table->slot_count];
        if (*slot >= table->shapes.count) {
            array_push(&table->shapes, shape);
            return *slot = (uint32_t)table->shapes.count - 1;
        }
        CoordList known = table->shapes.items[*slot].words;
        if (known.count == shape.words.count &&
            memcmp(known.items, shape.words.items, known.count * sizeof(Coord)) == 0) {
            array_free(&shape.words);
            return *slot;
        }
    }
}

/* The facts of a wire and of a junction are in the order in which viewer/parts.js names them. */
static void add_wire_facts(const Scene *scene, size_t wire, CoordList *record) {
    Parts parts = scene->index.parts;
    Signal signal = parts.netlist->wires.items[wire];
    GateRole role = parts.netlist->gates.items[signal.gate].role;
    int port = parts.layout->wires.items[wire].port;
    Point link = parts_port(parts, signal.gate, port).link;
    Coord feeder = wire_has_tap(parts.netlist, wire) ? -1 : (Coord)signal.feeder;
    Coord facts[] = {signal.literal, encode_wire_is_on(parts, wire, true),
                     signal.gate,    gate_outputs(role, port),
                     1U << port,     feeder,
                     link.x,         link.y};
    append(record, facts, LENGTH_OF(facts));
}

/* The caps of AND gates hold their ports on. */
static void add_junction_facts(const Scene *scene, size_t clause, CoordList *record) {
    Parts parts = scene->index.parts;
    array_push(record, (Coord)scene->reduction->planar.formula.clauses.items[clause].line);
    array_push(record, parts.kit->negated ? parts_capped_ports(parts, clause) : 0);
    array_push(record, scene_clause_tone(scene, clause));
}

static void write_part(Scene *scene, Part part, ShapeTable *table, JsonWriter *json) {
    Shape shape = shape_of(&scene->index, part);
    SCRATCH CoordList record = {0};
    append(&record, (Coord[]){number_shape(table, shape), shape.origin.x, shape.origin.y}, 3);
    if (part.kind == PART_WIRE)
        add_wire_facts(scene, part.index, &record);
    if (part.kind == PART_JUNCTION)
        add_junction_facts(scene, part.index, &record);
    put_number_list(json, NULL, record.items, record.count);
}

static void write_lists(const CoordList *words, JsonWriter *json) {
    for (size_t start = 0, end = 0; end < words->count; end++)
        if (words->items[end] == END_OF_LIST) {
            put_number_list(json, NULL, words->items + start, end - start);
            start = end + 1;
        }
}

/* The witnesses of a junction when no port is on take a SAT call, so only a new shape gets them. */
static bool write_shape(Parts parts, const Shape *shape, JsonWriter *json, Error *error) {
    SCRATCH PointList blocks = {0};
    if (shape->part.kind == PART_JUNCTION) {
        const JunctionKind *kind = parts_kind(parts, shape->part.index);
        if (!table_find_witnesses(&kind->gadget, &kind->table, 0, &blocks, error))
            return false;
    }
    SCRATCH Shape unlinked = {.origin = shape->origin};
    for (size_t i = 0; i < blocks.count; i++) {
        Rect block = square_rect((Square){blocks.items[i].x, blocks.items[i].y, 1});
        Rect posed = pose_rect(parts.layout->gates.items[shape->part.index].pose, block);
        add_run(&unlinked, posed.x0, posed.y0, 1, 1, 1);
    }
    json_open(json, NULL, '[');
    put_number_list(json, NULL, unlinked.words.items, unlinked.words.count);
    write_lists(&shape->words, json);
    json_close(json, ']');
    return true;
}

static void shape_table_free(ShapeTable *table) {
    for (size_t i = 0; i < table->shapes.count; i++)
        array_free(&table->shapes.items[i].words);
    array_free(&table->shapes);
    memory_free(table->slots);
}

bool part_data_write(Scene *scene, JsonWriter *json, Error *error) {
    size_t slot_count = 1 + 2 * part_number(&scene->index, (Part){PART_KINDS, 0});
    SCOPED(shape_table_free)
    ShapeTable table = {.slots = indices_unset(slot_count), .slot_count = slot_count};
    json_open(json, "parts", '[');
    for (PartKind kind = 0; kind < PART_KINDS; kind++) {
        json_open(json, NULL, '[');
        for (Part part = {kind, 0}; part.index < part_count(&scene->index, kind); part.index++)
            write_part(scene, part, &table, json);
        json_close(json, ']');
    }
    json_close(json, ']');
    json_open(json, "shapes", '[');
    for (size_t i = 0; i < table.shapes.count; i++)
        if (!write_shape(scene->index.parts, &table.shapes.items[i], json, error))
            return false;
    json_close(json, ']');
    return true;
}
