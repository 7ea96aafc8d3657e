#include "check/proof/model.h"

#include "geometry/decimal.h"

bool proof_model_read_blocks(ProofModel *model, const Polygon *polygon, AllowedSides sides,
                             ProofReader *reader) {
    if (!proof_goes_on(reader))
        return false;
    if (!lattice_of_polygon(polygon, &model->lattice, reader->error))
        return proof_adopt_error(reader);
    model->maximal = lattice_maximal_squares(&model->lattice, sides);
    uint32_t *before = memory_alloc(model->lattice.place_count, sizeof *before), last = 0;
    model->named_before = before;
    for (; proof_line_is(reader, 'b', 2) || proof_line_is(reader, 'i', 2); proof_advance(reader)) {
        Point block = {reader->numbers.items[0], reader->numbers.items[1]};
        uint32_t place = lattice_place(&model->lattice, block.x, block.y);
        if (place <= last)
            return proof_is_wrong(reader, place ? "the blocks are not in the order of y, then x"
                                                : "the block is outside the polygon");
        before[place + 1] = 1;
        last = place;
        array_push(&model->blocks, block);
        array_push(&model->sets.nodes[BLOCK], (SetNode){.is_witness = reader->kind == 'i'});
    }
    for (uint32_t place = 1; place < model->lattice.place_count; place++)
        before[place] += before[place - 1];
    return proof_goes_on(reader);
}

/* `square` is inside the polygon. */
static void add_square(ProofModel *model, Square square, ProofReader *reader) {
    uint32_t place = lattice_place(&model->lattice, square.x, square.y);
    array_push(&model->squares, square);
    array_push(&model->sets.nodes[SQUARE], (SetNode){0});
    for (Coord row = 0; row < square.side; row++, place = model->lattice.above[place]) {
        uint32_t first = model->named_before[place], end = model->named_before[place + square.side];
        if (first < end && !sets_have_room(&model->sets, end - first, reader))
            return;
        for (uint32_t block = first; block < end; block++)
            sets_join(&model->sets, block, (uint32_t)model->squares.count - 1);
    }
}

/* A square holds the named blocks of another if it holds their hull. */
static bool find_holder(ProofModel *model, Square square, uint32_t *holder) {
    uint32_t place = lattice_place(&model->lattice, square.x, square.y), some = NO_INDEX;
    Rect hull = {0};
    for (Coord row = 0; row < square.side; row++, place = model->lattice.above[place]) {
        uint32_t first = model->named_before[place], end = model->named_before[place + square.side];
        if (first == end)
            continue;
        Point left = model->blocks.items[first], right = model->blocks.items[end - 1];
        Rect ends = {left.x, left.y, right.x + 1, right.y + 1};
        hull = some == NO_INDEX ? ends : rect_hull(hull, ends);
        some = first;
    }
    *holder = NO_INDEX;
    if (some == NO_INDEX)
        return true;
    IndexList *over = &model->sets.scratch[0];
    sets_list(&model->sets, BLOCK, some, over);
    for (size_t i = 0; *holder == NO_INDEX && i < over->count; i++)
        if (rect_holds_rect(square_rect(model->squares.items[over->items[i]]), hull))
            *holder = over->items[i];
    return *holder != NO_INDEX;
}

bool proof_model_read_squares(ProofModel *model, int decimals, ProofReader *reader) {
    for (; proof_line_is(reader, 's', 3); proof_advance(reader)) {
        const Coord *numbers = reader->numbers.items;
        Square square = {numbers[0], numbers[1], numbers[2]};
        uint32_t place = lattice_place(&model->lattice, square.x, square.y);
        if (square.side < 1 || square.side > model->lattice.side[place])
            return proof_is_wrong(reader, "the square is not inside the polygon");
        add_square(model, square, reader);
    }
    for (size_t i = 0; i < model->maximal.count && proof_goes_on(reader); i++) {
        Square square = model->maximal.items[i];
        uint32_t holder;
        if (!find_holder(model, square, &holder)) {
            error_write(reader->error, STATUS_CHECK_FAILED, NULL, 0,
                        "the proof overlooks the square of side %s at %s",
                        coord_text(square.side, decimals).text,
                        point_text((Point){square.x, square.y}, decimals).text);
            error_add_place(reader->error, square.x, square.y, square.side);
            return proof_adopt_error(reader);
        }
        array_push(&model->holders, holder);
    }
    return proof_goes_on(reader);
}

bool proof_model_add_maximal(ProofModel *model, ProofReader *reader) {
    for (size_t i = 0; i < model->maximal.count && proof_goes_on(reader); i++)
        add_square(model, model->maximal.items[i], reader);
    return proof_goes_on(reader);
}

void proof_model_free(ProofModel *model) {
    lattice_free(&model->lattice);
    array_free(&model->blocks);
    array_free(&model->squares);
    array_free(&model->maximal);
    array_free(&model->holders);
    memory_free(model->named_before);
    sets_free(&model->sets);
}
