/* The families of known.h whose answer follows from their construction. Each formula is built
 * together with its best assignment. */
#include "generate/formulas/known.h"

enum { PARITY_CLAUSES = 12 }; /* for three literals */

/* Borrows `random`. builder_finish hands on the rest. */
typedef struct {
    Formula formula;
    ARRAY(bool) values; /* by variable */
    Random *random;
} Builder;

static Builder builder_create(Random *random) {
    Builder builder = {.random = random};
    array_push(&builder.values, false); /* there is no variable 0 */
    return builder;
}

/* A literal of a new variable, with `value` in the best assignment. Its sign is random. */
static int builder_add_literal(Builder *builder, bool value) {
    bool negated = random_below(builder->random, 2);
    array_push(&builder->values, value != negated);
    int variable = ++builder->formula.variable_count;
    return negated ? -variable : variable;
}

static bool builder_value(const Builder *builder, int literal) {
    return literal_is_true(literal, builder->values.items);
}

/* `third` may be 0. */
static void builder_add_clause(Builder *builder, int first, int second, int third) {
    formula_add_clause(&builder->formula, (int[]){first, second, third}, third ? 3 : 2, 0);
}

/* Demands that a + b + c is even. The usual four clauses would form a K3,3, which is not planar.
 * So three of the four values of (a, b) get a variable each, at most one of which is true. */
static void builder_add_even_parity(Builder *builder, int a, int b, int c) {
    bool has_a = builder_value(builder, a), has_b = builder_value(builder, b);
    int both = builder_add_literal(builder, has_a && has_b);
    int only_b = builder_add_literal(builder, !has_a && has_b);
    int neither = builder_add_literal(builder, !has_a && !has_b);
    /* Each row says that its first literal is the disjunction of the other two. */
    const int rows[3][3] = {{-a, neither, only_b}, {b, only_b, both}, {-c, both, neither}};
    for (size_t i = 0; i < 3; i++) {
        builder_add_clause(builder, -rows[i][0], rows[i][1], rows[i][2]);
        builder_add_clause(builder, rows[i][0], -rows[i][1], 0);
        builder_add_clause(builder, rows[i][0], -rows[i][2], 0);
        builder_add_clause(builder, -rows[i][1], -rows[i][2], 0);
    }
}

static KnownFormula builder_finish(Builder *builder, bool satisfiable) {
    return (KnownFormula){builder->formula, satisfiable, builder->values.items};
}

enum { TERMS = 3 }; /* of each equation; and each unknown is in as many equations */

/* Whether some equation has the same unknown at `place` as at an earlier place. */
static bool repeats_an_unknown(int *const terms[TERMS], size_t place, size_t count) {
    for (size_t earlier = 0; earlier < place; earlier++)
        for (size_t i = 0; i < count; i++)
            if (terms[earlier][i] == terms[place][i])
                return true;
    return false;
}

/* Random regular 3-XORSAT. The first, second and third terms of the equations are each a
 * permutation of the unknowns, shuffled until no equation repeats one: about e^place times. */
KnownFormula known_hidden(size_t size, Random *random) {
    size_t count = (size + PARITY_CLAUSES / 2) / PARITY_CLAUSES;
    count = count < TERMS ? TERMS : count;
    Builder builder = builder_create(random);
    int *terms[TERMS] = {memory_alloc(count, sizeof(int))};
    for (size_t i = 0; i < count; i++)
        terms[0][i] = builder_add_literal(&builder, random_below(random, 2));
    for (size_t place = 1; place < TERMS; place++) {
        terms[place] = memory_copy(terms[0], count, sizeof(int));
        while (repeats_an_unknown(terms, place, count))
            random_shuffle(random, terms[place], count, sizeof(int));
    }
    for (size_t i = 0; i < count; i++) {
        bool odd = false;
        for (size_t place = 0; place < TERMS; place++)
            odd ^= builder_value(&builder, terms[place][i]);
        builder_add_even_parity(&builder, odd ? -terms[0][i] : terms[0][i], terms[1][i],
                                terms[2][i]);
    }
    for (size_t place = 0; place < TERMS; place++)
        memory_free(terms[place]);
    return builder_finish(&builder, true);
}

enum { NORTH, EAST, SOUTH, WEST, SIDES };

enum {
    WIDER_BOARD_SIZE = 200,  /* from here on a narrow board has five rows, not three */
    MISSING_EDGE_RARITY = 4, /* a chessboard lacks one in this many of its optional edges */
};

typedef struct {
    size_t rows, columns;
} Board;

/* The Tseitin and chessboard families constrain the edges round each cell of a board. Its owner
 * frees `edges`. */
typedef struct {
    int (*edges)[SIDES]; /* by cell, row after row: a literal for each side, or 0 */
    Board board;
    Builder builder;
} Grid;

static Grid grid_create(Board board, Random *random) {
    size_t cells = board.rows * board.columns;
    return (Grid){memory_alloc(cells, sizeof(int[SIDES])), board, builder_create(random)};
}

/* `side` is EAST or SOUTH. */
static void add_edge(Grid *grid, size_t cell, int side, bool value) {
    size_t neighbour = cell + (side == EAST ? 1 : grid->board.columns);
    grid->edges[cell][side] = builder_add_literal(&grid->builder, value);
    grid->edges[neighbour][(side + 2) % SIDES] = grid->edges[cell][side];
}

/* In cyclic order, so that neighbours in the list can share a clause without a crossing. */
static size_t list_edges(const Grid *grid, size_t cell, int edges[SIDES]) {
    size_t count = 0;
    for (int side = 0; side < SIDES; side++)
        if (grid->edges[cell][side])
            edges[count++] = grid->edges[cell][side];
    return count;
}

/* Grows a board by `step` columns at a time, and by rows as well if it is to stay square, for as
 * long as that brings its clauses nearer to `size`. */
static Board nearest_board(Board board, size_t step, bool square, size_t size,
                           size_t (*count_clauses)(Board board)) {
    for (;;) {
        Board larger = board;
        if (square && board.rows < board.columns)
            larger.rows += step;
        else
            larger.columns += step;
        if (count_clauses(board) + count_clauses(larger) >= 2 * size)
            return board;
        board = larger;
    }
}

static size_t inner_cells(Board board) {
    return (board.rows - 2) * (board.columns - 2);
}

/* Without the corners. */
static size_t border_cells(Board board) {
    return 2 * (board.rows + board.columns - 4);
}

static size_t tseitin_clauses(Board board) {
    return 8 + PARITY_CLAUSES * (border_cells(board) + 2 * inner_cells(board));
}

/* Demands the parity that the best assignment has at the cell, or else the other one. */
static void add_parity(Grid *grid, size_t cell, bool holds) {
    Builder *builder = &grid->builder;
    int edges[SIDES] = {0};
    size_t count = list_edges(grid, cell, edges);
    bool odd = !holds;
    for (size_t i = 0; i < count; i++)
        odd ^= builder_value(builder, edges[i]);
    if (odd)
        edges[0] = -edges[0];
    if (count == 4) {
        int sum = builder_add_literal(builder, builder_value(builder, edges[2]) !=
                                                   builder_value(builder, edges[3]));
        builder_add_even_parity(builder, edges[2], edges[3], sum);
        edges[2] = sum;
    }
    if (count == 2) {
        builder_add_clause(builder, edges[0], -edges[1], 0);
        builder_add_clause(builder, -edges[0], edges[1], 0);
    } else {
        builder_add_even_parity(builder, edges[0], edges[1], edges[2]);
    }
}

KnownFormula known_tseitin(size_t size, bool satisfiable, Random *random) {
    Board board = nearest_board((Board){2, 2}, 1, true, size, tseitin_clauses);
    SCRATCH Grid grid = grid_create(board, random);
    size_t cells = board.rows * board.columns;
    for (size_t cell = 0; cell < cells; cell++) {
        if ((cell + 1) % board.columns)
            add_edge(&grid, cell, EAST, random_below(random, 2));
        if (cell + board.columns < cells)
            add_edge(&grid, cell, SOUTH, random_below(random, 2));
    }
    /* Cell 0 is a corner, where a wrong parity makes just one clause false. */
    for (size_t cell = 0; cell < cells; cell++)
        add_parity(&grid, cell, satisfiable || cell > 0);
    return builder_finish(&grid.builder, satisfiable);
}

/* On average, with the missing edges. */
static size_t chessboard_clauses(Board board) {
    return 4 + 2 * border_cells(board) + 13 * inner_cells(board) / 4;
}

/* A snake runs from cell 0 along each row in turn. The best assignment pairs each white cell with
 * the black one after it, which leaves out cell 0. Edges of the snake and the border always exist.
 */
static void add_chessboard_edges(Grid *grid, size_t row, size_t column) {
    Board board = grid->board;
    size_t cell = row * board.columns + column, last_column = board.columns - 1;
    bool eastwards = row % 2 == 0, white = (row + column) % 2;
    if (column < last_column)
        add_edge(grid, cell, EAST, white == eastwards);
    if (row + 1 == board.rows)
        return;
    bool on_snake = column == (eastwards ? last_column : 0);
    if (column == 0 || column == last_column ||
        random_below(grid->builder.random, MISSING_EDGE_RARITY))
        add_edge(grid, cell, SOUTH, on_snake && white);
}

/* A new literal, whose best value is that of a OR b. It gets no clauses here. */
static int add_either(Builder *builder, int a, int b) {
    return builder_add_literal(builder, builder_value(builder, a) || builder_value(builder, b));
}

static void add_at_least_one(Builder *builder, int edges[SIDES], size_t count) {
    if (count == 4) {
        int either = add_either(builder, edges[2], edges[3]);
        builder_add_clause(builder, -either, edges[2], edges[3]);
        edges[2] = either;
    }
    builder_add_clause(builder, edges[0], edges[1], edges[2]);
}

/* At least one of each pair is false. For four edges, all six pairs would need a crossing. */
static void add_at_most_one(Builder *builder, int edges[SIDES], size_t count) {
    if (count == 4) {
        int either = add_either(builder, edges[2], edges[3]);
        builder_add_clause(builder, -edges[2], -edges[3], 0);
        builder_add_clause(builder, -edges[2], either, 0);
        builder_add_clause(builder, -edges[3], either, 0);
        edges[2] = either;
        count = 3;
    }
    for (size_t i = 0; i < count; i++)
        for (size_t earlier = 0; earlier < i; earlier++)
            builder_add_clause(builder, -edges[earlier], -edges[i], 0);
}

KnownFormula known_chessboard(size_t size, BoardShape shape, Random *random) {
    Board smallest = {shape == BOARD_NARROW && size >= WIDER_BOARD_SIZE ? 5 : 3, 3};
    Board board = nearest_board(smallest, 2, shape == BOARD_SQUARE, size, chessboard_clauses);
    SCRATCH Grid grid = grid_create(board, random);
    for (size_t row = 0; row < board.rows; row++)
        for (size_t column = 0; column < board.columns; column++)
            add_chessboard_edges(&grid, row, column);
    /* The rows have an odd length, so the even cells are the black ones. */
    for (size_t cell = 0; cell < board.rows * board.columns; cell++) {
        int edges[SIDES] = {0};
        size_t count = list_edges(&grid, cell, edges);
        if (cell % 2)
            add_at_most_one(&grid.builder, edges, count);
        else
            add_at_least_one(&grid.builder, edges, count);
    }
    return builder_finish(&grid.builder, false);
}
