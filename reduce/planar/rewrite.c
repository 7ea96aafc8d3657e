#include "reduce/planar/rewrite.h"

#include <assert.h>
#include <stdlib.h>

#include "reduce/planar/crossover.h"

/* Truth tables of a Definition's first two inputs. */
enum { FIRST_INPUT = 0xAA, SECOND_INPUT = 0xCC };

/* One end of a crossed strand. */
typedef struct {
    int variable;
    bool implies_opposite; /* whether the formula needs this end to imply the other */
} Terminal;

/* The occurrences in a piece of a variable, and in those below it. */
typedef struct {
    int copy;
    uint32_t positive, negative;
} Subtree;

/* A literal, and the dart by which it enters its piece; NO_INDEX if its variable was added there.
 */
typedef struct {
    int literal;
    uint32_t dart;
} Operand;

typedef struct {
    const Drawing *drawing;
    PlanarFormula planar;
    Terminal *terminals; /* by dart */
    Subtree *subtrees;   /* by ring */
    int *literals;       /* by dart of a clause: what the far side adds to it */
    IndexList pieces;
    ARRAY(Operand) operands;
    IndexList inlets; /* the dart of each literal in the clauses of the source */
} Rewriter;

static int add_variable(Rewriter *rewriter, int first, int second, unsigned table) {
    array_push(&rewriter->planar.definitions, (Definition){{first, second, 0}, (uint8_t)table});
    return ++rewriter->planar.formula.variable_count;
}

static int add_copy(Rewriter *rewriter, int variable) {
    return add_variable(rewriter, variable, 0, FIRST_INPUT);
}

static int add_disjunction(Rewriter *rewriter, int first, int second) {
    unsigned table = (first > 0 ? FIRST_INPUT : 0xFF ^ FIRST_INPUT) |
                     (second > 0 ? SECOND_INPUT : 0xFF ^ SECOND_INPUT);
    return add_variable(rewriter, abs(first), abs(second), table);
}

static Subtree *subtree_at(Rewriter *rewriter, uint32_t dart) {
    return &rewriter->subtrees[rewriter->drawing->darts.items[dart].on[RING_PIECE].ring];
}

static int contact_literal(const Drawing *drawing, uint32_t dart) {
    return drawing->nets->formula.literals.items[dart_occurrence(drawing, dart)];
}

/* Lists a variable's pieces from `root`, and counts the signs in each subtree. */
static void count_signs(Rewriter *rewriter, uint32_t root) {
    const Drawing *drawing = rewriter->drawing;
    drawing_list_pieces(drawing, root, &rewriter->pieces);
    for (size_t i = rewriter->pieces.count; i--;) {
        uint32_t entry = rewriter->pieces.items[i], dart = entry;
        Subtree sum = {0};
        do {
            if (dart_is_contact(drawing, dart)) {
                sum.positive += contact_literal(drawing, dart) > 0;
                sum.negative += contact_literal(drawing, dart) < 0;
            } else if (i == 0 || dart != entry) {
                sum.positive += subtree_at(rewriter, dart_opposite(dart))->positive;
                sum.negative += subtree_at(rewriter, dart_opposite(dart))->negative;
            }
            dart = dart_next(drawing, dart);
        } while (dart != entry);
        *subtree_at(rewriter, entry) = sum;
    }
}

/* Where the variable itself lies: at the lowest common ancestor of the negative occurrences, seen
 * from a positive one. From there a strand is two-way only if both of its sides have both signs. */
static uint32_t choose_root(Rewriter *rewriter, uint32_t net) {
    const Drawing *drawing = rewriter->drawing;
    uint32_t start = drawing_any_contact(drawing, net, 0);
    for (size_t i = 0; i < net_degree(drawing->nets, net); i++) {
        uint32_t contact = drawing->contacts[net_occurrences(drawing->nets, net)[i]];
        if (contact_literal(drawing, contact) > 0)
            start = contact;
    }
    count_signs(rewriter, start);
    size_t lowest = rewriter->pieces.count - 1;
    while (subtree_at(rewriter, rewriter->pieces.items[lowest])->negative <
           subtree_at(rewriter, start)->negative)
        lowest--;
    return rewriter->pieces.items[lowest];
}

/* A copy that serves positive occurrences may be true only if its parent is, and one that serves
 * negative occurrences may be false only if its parent is. */
static void link_copy(Rewriter *rewriter, uint32_t dart, Subtree subtree, int parent) {
    rewriter->terminals[dart] = (Terminal){subtree.copy, subtree.positive > 0};
    rewriter->terminals[dart_opposite(dart)] = (Terminal){parent, subtree.negative > 0};
}

/* The literal that arrives at `dart` when this one is sent along its strand. A crossover of clauses
 * passes it to a copy. */
static int pass_literal(Rewriter *rewriter, int literal, uint32_t dart) {
    if (rewriter->drawing->nets->is_signed || !dart_is_crossing(rewriter->drawing, dart))
        return literal;
    Subtree beyond = {add_copy(rewriter, abs(literal)), literal > 0, literal < 0};
    link_copy(rewriter, dart, beyond, abs(literal));
    return literal > 0 ? beyond.copy : -beyond.copy;
}

/* Hands the clause of a contact its literal, with `variable` in place of the source's. */
static void rewrite_contact(Rewriter *rewriter, uint32_t dart, int variable) {
    int literal = contact_literal(rewriter->drawing, dart) > 0 ? variable : -variable;
    rewriter->literals[dart_opposite(dart)] = pass_literal(rewriter, literal, dart_opposite(dart));
}

static void copy_variable(Rewriter *rewriter, uint32_t net) {
    count_signs(rewriter, choose_root(rewriter, net));
    int variable = (int)net + 1;
    subtree_at(rewriter, rewriter->pieces.items[0])->copy = variable;
    for (size_t i = 1; i < rewriter->pieces.count; i++) {
        uint32_t entry = rewriter->pieces.items[i];
        assert(dart_is_crossing(rewriter->drawing, entry));
        Subtree *subtree = subtree_at(rewriter, entry);
        subtree->copy = add_copy(rewriter, variable);
        link_copy(rewriter, entry, *subtree, subtree_at(rewriter, dart_opposite(entry))->copy);
    }
}

static void rewrite_variable(Rewriter *rewriter, uint32_t net) {
    const Nets *nets = rewriter->drawing->nets;
    if (!nets->is_signed && net_degree(nets, net) > 0)
        copy_variable(rewriter, net);
    for (size_t i = 0; i < net_degree(nets, net); i++) {
        uint32_t dart = rewriter->drawing->contacts[net_occurrences(nets, net)[i]];
        rewrite_contact(rewriter, dart,
                        nets->is_signed ? (int)net + 1 : subtree_at(rewriter, dart)->copy);
    }
}

static void add_clause(Rewriter *rewriter, const Operand *operands, size_t count, size_t line) {
    int literals[3];
    for (size_t i = 0; i < count; i++) {
        literals[i] = operands[i].literal;
        array_push(&rewriter->inlets, operands[i].dart);
    }
    formula_add_clause(&rewriter->planar.formula, literals, count, line);
}

/* Gathers the literals round a piece, from `first` up to `end`, and replaces neighbours by their
 * disjunction until at most `most` are left. Only neighbours can be joined without a crossing. */
static void gather_literals(Rewriter *rewriter, uint32_t first, uint32_t end, size_t most,
                            size_t line) {
    rewriter->operands.count = 0;
    uint32_t dart = first;
    do {
        array_push(&rewriter->operands, (Operand){rewriter->literals[dart], dart});
        dart = dart_next(rewriter->drawing, dart);
    } while (dart != end);
    while (rewriter->operands.count > most) {
        Operand one = array_pop(&rewriter->operands), other = array_pop(&rewriter->operands);
        int either = add_disjunction(rewriter, one.literal, other.literal);
        add_clause(rewriter, (Operand[]){{-either, NO_INDEX}, other, one}, 3, line);
        array_push(&rewriter->operands, (Operand){either, NO_INDEX});
    }
}

/* Each piece passes the disjunction of its subtree up to its parent. Under the definitions, only
 * the clause at the root can be false. */
static void rewrite_clause(Rewriter *rewriter, uint32_t net, Clause clause) {
    const Drawing *drawing = rewriter->drawing;
    if (!clause.count) {
        add_clause(rewriter, NULL, 0, clause.line);
        return;
    }
    uint32_t root = drawing_any_contact(drawing, net, 0);
    drawing_list_pieces(drawing, root, &rewriter->pieces);
    for (size_t i = rewriter->pieces.count - 1; i > 0; i--) {
        uint32_t entry = rewriter->pieces.items[i], parent = dart_opposite(entry);
        assert(dart_is_crossing(drawing, entry));
        gather_literals(rewriter, dart_next(drawing, entry), entry, 1, clause.line);
        rewriter->literals[parent] =
            pass_literal(rewriter, rewriter->operands.items[0].literal, parent);
    }
    gather_literals(rewriter, root, root, 3, clause.line);
    add_clause(rewriter, rewriter->operands.items, rewriter->operands.count, clause.line);
    rewriter->planar.split_clauses += clause.count > 3;
}

static bool is_two_way(const Terminal *terminals, uint32_t dart) {
    return terminals[dart].implies_opposite && terminals[dart_opposite(dart)].implies_opposite;
}

static void rewrite_crossing(Rewriter *rewriter, uint32_t link) {
    const Terminal *terminals = rewriter->terminals;
    uint32_t first_signal = is_two_way(terminals, link) ? link : dart_across(link);
    int variables[1 + CROSSOVER_TERMINALS + CROSSOVER_MOST_INNER];
    for (uint32_t signal = 0; signal < 2; signal++) {
        uint32_t start = signal ? dart_across(first_signal) : first_signal;
        if (!terminals[start].implies_opposite)
            start = dart_opposite(start);
        assert(terminals[start].implies_opposite);
        variables[1 + signal] = terminals[start].variable;
        variables[3 + signal] = terminals[dart_opposite(start)].variable;
    }
    const Crossover *crossover =
        &crossovers[is_two_way(terminals, link) + is_two_way(terminals, dart_across(link))];
    rewriter->planar.crossover_clauses += crossover->clause_count;
    for (size_t i = 0; i < crossover->inner_count; i++)
        variables[1 + CROSSOVER_TERMINALS + i] =
            add_variable(rewriter, variables[1], variables[2], crossover->tables[i]);
    for (size_t c = 0; c < crossover->clause_count; c++) {
        const int *pattern = crossover->clauses[c];
        int literals[3];
        size_t count = pattern[2] ? 3 : 2;
        for (size_t i = 0; i < count; i++)
            literals[i] = pattern[i] > 0 ? variables[pattern[i]] : -variables[-pattern[i]];
        formula_add_clause(&rewriter->planar.formula, literals, count, 0);
    }
}

PlanarFormula rewrite_drawing(const Drawing *drawing) {
    const Formula *source = &drawing->nets->formula;
    uint32_t variable_count = (uint32_t)source->variable_count;
    SCRATCH Terminal *terminals = memory_alloc(drawing->darts.count, sizeof *terminals);
    SCRATCH Subtree *subtrees = memory_alloc(drawing->ring_limit, sizeof *subtrees);
    SCRATCH int *literals = memory_alloc(drawing->darts.count, sizeof *literals);
    PlanarFormula empty = {.formula.variable_count = source->variable_count,
                           .source_variables = source->variable_count,
                           .crossovers = drawing->crossings};
    Rewriter rewriter = {drawing, empty, terminals, subtrees, .literals = literals};
    for (uint32_t net = 0; net < variable_count; net++)
        rewrite_variable(&rewriter, net);
    for (uint32_t c = 0; c < source->clauses.count; c++)
        rewrite_clause(&rewriter, variable_count + c, source->clauses.items[c]);
    for (uint32_t link = 0; link < drawing->darts.count; link += DARTS_PER_LINK)
        if (!drawing->nets->is_signed && dart_is_crossing(drawing, link))
            rewrite_crossing(&rewriter, link);
    rewriter.planar.netlist = netlist_of_formula(&rewriter.planar.formula);
    if (drawing->nets->is_signed)
        wire_drawing(drawing, &rewriter.inlets, &rewriter.planar.netlist);
    array_free(&rewriter.pieces);
    array_free(&rewriter.operands);
    array_free(&rewriter.inlets);
    return rewriter.planar;
}
