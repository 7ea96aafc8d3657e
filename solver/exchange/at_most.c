/* "At most K squares" as clauses that a SAT solver can refute.
 *
 * A counter over all the squares would leave the solver a pigeonhole problem. So the squares over
 * each of w independent blocks form a group, and only the excess is counted: each chosen square
 * that is in no group, or not the first of its group. The last clause says that some group is
 * empty or the excess is at most K - w. It follows from the bound alone, because the groups are
 * disjoint, and with the blocks' clauses it implies the bound. O(n log^2 (K - w)) clauses. */
#include "solver/exchange/export.h"

#include <assert.h>

/* Up to this many pairs of inputs, a merge without inner variables is about as small. */
enum { DIRECT_MERGE_PAIRS = 25 };

/* A number in unary: item i is a variable that is forced true once the number exceeds i. */
typedef SizeList Unary;

typedef struct {
    FILE *stream;
    ExportSize size;
} Encoder;

static size_t new_variable(Encoder *encoder) {
    return ++encoder->size.variables;
}

/* Adds "`first` and `second` imply `result`". A 0 stands for a premise that is true. */
static void add_implication(Encoder *encoder, size_t first, size_t second, size_t result) {
    encoder->size.constraints++;
    if (encoder->stream && first && second)
        fprintf(encoder->stream, "-%zu -%zu %zu 0\n", first, second, result);
    else if (encoder->stream)
        fprintf(encoder->stream, "-%zu %zu 0\n", first + second, result);
}

static void add_not_all(Encoder *encoder, const SizeList *variables) {
    encoder->size.constraints++;
    if (!encoder->stream)
        return;
    for (size_t i = 0; i < variables->count; i++)
        fprintf(encoder->stream, "-%zu ", variables->items[i]);
    fputs("0\n", encoder->stream);
}

/* Appends the sum of `a` and `b`, up to `cap`, to `digits`. */
static void merge_directly(Encoder *encoder, Unary a, Unary b, size_t cap, Unary *digits) {
    for (size_t sum = 1; sum <= cap && sum <= a.count + b.count; sum++) {
        size_t digit = new_variable(encoder);
        array_push(digits, digit);
        for (size_t in_a = sum > b.count ? sum - b.count : 0; in_a <= sum && in_a <= a.count;
             in_a++)
            add_implication(encoder, in_a ? a.items[in_a - 1] : 0,
                            in_a < sum ? b.items[sum - in_a - 1] : 0, digit);
    }
}

static Unary every_second(Unary number, size_t first) {
    Unary half = {0};
    for (size_t i = first; i < number.count; i += 2)
        array_push(&half, number.items[i]);
    return half;
}

static Unary digit_at(Unary number, size_t place) {
    return place < number.count ? (Unary){number.items + place, 1, 1} : (Unary){0};
}

/* The sum up to `cap`, by Batcher's odd-even merge. Frees both numbers, and halves them to
 * recurse. */
static Unary merge(Encoder *encoder, Unary a, Unary b, size_t cap) {
    Unary sum = {0};
    if (a.count * b.count <= DIRECT_MERGE_PAIRS) {
        merge_directly(encoder, a, b, cap, &sum);
    } else {
        SCRATCH Unary upper = merge(encoder, every_second(a, 0), every_second(b, 0), cap / 2 + 1);
        SCRATCH Unary lower = merge(encoder, every_second(a, 1), every_second(b, 1), cap / 2);
        assert(upper.items);
        array_push(&sum, upper.items[0]);
        for (size_t i = 0; i < lower.count || i + 1 < upper.count; i++)
            merge_directly(encoder, digit_at(lower, i), digit_at(upper, i + 1), cap - sum.count,
                           &sum);
    }
    array_free(&a);
    array_free(&b);
    return sum;
}

/* How many of one or more variables are true, up to `cap`. Halves them to recurse. */
static Unary count_true(Encoder *encoder, const size_t *variables, size_t count, size_t cap) {
    if (count == 1)
        return (Unary){memory_copy(variables, 1, sizeof *variables), 1, 1};
    Unary first = count_true(encoder, variables, count / 2, cap);
    Unary second = count_true(encoder, variables + count / 2, count - count / 2, cap);
    return merge(encoder, first, second, cap);
}

/* `excess` has, for each square, the variable that says it is in excess, or 0. It is the square's
 * own variable until the square joins a group. */
static bool is_in_no_group(IndexSpan squares, const size_t *excess) {
    for (size_t i = 0; i < squares.count; i++)
        if (excess[squares.items[i]] != squares.items[i] + 1)
            return false;
    return true;
}

/* Returns a variable that follows from any of the squares. */
static size_t add_group(Encoder *encoder, IndexSpan squares, size_t *excess) {
    size_t any_so_far = squares.items[0] + 1;
    excess[squares.items[0]] = 0;
    for (size_t i = 1; i < squares.count; i++) {
        size_t square = squares.items[i], chosen = square + 1, any_earlier = any_so_far;
        excess[square] = new_variable(encoder);
        any_so_far = new_variable(encoder);
        add_implication(encoder, any_earlier, chosen, excess[square]);
        add_implication(encoder, any_earlier, 0, any_so_far);
        add_implication(encoder, chosen, 0, any_so_far);
    }
    return any_so_far;
}

/* A variable that follows from more than `slack` squares in excess. There are that many. */
static size_t exceeds_slack(Encoder *encoder, size_t *excess, size_t square_count, size_t slack) {
    size_t count = 0;
    for (size_t square = 0; square < square_count; square++)
        if (excess[square])
            excess[count++] = excess[square];
    SCRATCH Unary total = count_true(encoder, excess, count, slack + 1);
    return total.items[slack];
}

ExportSize at_most_write(const SetSystem *system, const IndexList *witnesses, size_t most,
                         FILE *stream) {
    size_t square_count = system->square_count;
    Encoder encoder = {stream, {square_count, set_system_block_count(system)}};
    if (most >= square_count)
        return encoder.size;
    SCRATCH size_t *excess = memory_alloc(square_count, sizeof *excess);
    for (size_t square = 0; square < square_count; square++)
        excess[square] = square + 1;
    SCRATCH SizeList too_many = {0};
    for (size_t i = 0; i < witnesses->count && too_many.count <= most; i++) {
        IndexSpan squares = set_system_squares_over(system, witnesses->items[i]);
        if (is_in_no_group(squares, excess))
            array_push(&too_many, add_group(&encoder, squares, excess));
    }
    if (too_many.count <= most) {
        size_t slack = most - too_many.count;
        array_push(&too_many, exceeds_slack(&encoder, excess, square_count, slack));
    }
    add_not_all(&encoder, &too_many);
    return encoder.size;
}
