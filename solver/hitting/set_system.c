#include "solver/hitting/set_system.h"

void hitting_set_add_part(HittingSet *whole, const Subsystem *part, const HittingSet *answer) {
    for (size_t i = 0; i < answer->squares.count; i++)
        array_push(&whole->squares, part->squares.items[answer->squares.items[i]]);
    for (size_t i = 0; i < answer->witnesses.count; i++)
        array_push(&whole->witnesses, part->blocks.items[answer->witnesses.items[i]]);
    whole->lower_bound += answer->lower_bound;
    whole->methods |= answer->methods;
}

void hitting_set_free(HittingSet *answer) {
    array_free(&answer->squares);
    array_free(&answer->witnesses);
    answer->lower_bound = 0;
}

void subsystem_add_block(Subsystem *part, uint32_t block, IndexSpan squares, uint32_t *numbers) {
    for (uint32_t i = 0; i < squares.count; i++) {
        uint32_t square = squares.items[i];
        if (numbers[square] == NO_INDEX) {
            numbers[square] = part->system.square_count++;
            array_push(&part->squares, square);
        }
        array_push(&part->system.blocks.members, numbers[square]);
    }
    lists_close(&part->system.blocks);
    array_push(&part->blocks, block);
    stop_point_in_loop(part->blocks.count);
}

SubsystemList subsystem_components(const SetSystem *system, bool as_one) {
    SubsystemList parts = {0};
    SCOPED(lists_free) Lists contents = lists_transposed(&system->blocks, system->square_count);
    SCRATCH uint32_t *numbers = indices_unset(system->square_count);
    SCRATCH bool *is_placed = memory_alloc(set_system_block_count(system), sizeof *is_placed);
    for (uint32_t first = 0; first < set_system_block_count(system); first++) {
        if (is_placed[first])
            continue;
        if (!as_one || parts.count == 0)
            array_push(&parts, (Subsystem){0});
        Subsystem *part = &array_last(&parts);
        size_t next = part->squares.count;
        is_placed[first] = true;
        subsystem_add_block(part, first, set_system_squares_over(system, first), numbers);
        for (; next < part->squares.count; next++) {
            IndexSpan blocks = lists_at(&contents, part->squares.items[next]);
            for (uint32_t i = 0; i < blocks.count; i++) {
                uint32_t block = blocks.items[i];
                if (!is_placed[block])
                    subsystem_add_block(part, block, set_system_squares_over(system, block),
                                        numbers);
                is_placed[block] = true;
            }
        }
    }
    return parts;
}

void subsystem_free(Subsystem *part) {
    set_system_free(&part->system);
    array_free(&part->squares);
    array_free(&part->blocks);
}
