/* The table of a bag gives, for each assignment of its variables, the fewest false clauses in the
 * bag and below it, less what has been taken off all entries alike. */
#include "solver/hitting/narrow/narrow.h"

typedef uint8_t Excess;

typedef struct {
    Excess *table;    /* from the time of its first child until its own */
    uint8_t *choices; /* a bit for each assignment of the others: the best value of its variable */
} BagState;

static size_t table_size(const Bag *bag) {
    return (size_t)1 << bag->variables.count;
}

static size_t choices_size(const Bag *bag) {
    return table_size(bag) / 16 + 1;
}

uint64_t tables_memory(const Decomposition *bags) {
    SCRATCH bool *has_table = memory_alloc(bags->count, sizeof *has_table);
    uint64_t bytes = 0, peak = 0;
    for (size_t i = 0; i < bags->count; i++) {
        const Bag *bag = &bags->items[i];
        bytes += choices_size(bag) + (has_table[i] ? 0 : table_size(bag));
        if (bag->parent != NO_INDEX && !has_table[bag->parent]) {
            has_table[bag->parent] = true;
            bytes += table_size(&bags->items[bag->parent]);
        }
        peak = bytes > peak ? bytes : peak;
        bytes -= table_size(bag);
    }
    return peak;
}

static Excess *table_of(const Bag *bag, BagState *state) {
    if (!state->table)
        state->table = memory_alloc(table_size(bag), sizeof(Excess));
    return state->table;
}

static Excess sum_of(Excess a, Excess b) {
    Excess room = (Excess)(UINT8_MAX - a);
    return (Excess)(a + (b < room ? b : room));
}

/* The next larger subset of the bits of `set`. The last one is followed by 0. */
static size_t next_subset(size_t subset, size_t set) {
    return (subset - set) & set;
}

static void add_clause(Excess *table, size_t size, BagClause clause) {
    size_t free = (size - 1) & ~(size_t)clause.mask, rest = 0;
    do
        table[rest | clause.values] = sum_of(table[rest | clause.values], 1);
    while ((rest = next_subset(rest, free)));
}

/* Adds a table of the `shared` variables. Its entries come in runs that lie side by side. */
static void add_child(Excess *restrict table, size_t size, const Excess *restrict child,
                      size_t shared) {
    size_t run = ~shared & (shared + 1), above_run = shared & ~(run - 1), rest = 0;
    do {
        const Excess *from = child;
        size_t start = 0;
        do {
            Excess *to = table + (rest | start);
            for (size_t i = 0; i < run; i++)
                to[i] = sum_of(to[i], from[i]);
            from += run;
        } while ((start = next_subset(start, above_run)));
    } while ((rest = next_subset(rest, (size - 1) & ~shared)));
}

/* Minimises over the bag's own variable, which leaves the table of the others in the first half.
 * Subtracts the least entry from all, and returns it. */
static Excess choose_first_variable(Excess *table, size_t half, uint8_t *choices) {
    Excess least = UINT8_MAX;
    for (size_t i = 0; i < half; i++) {
        Excess if_false = table[2 * i], if_true = table[2 * i + 1];
        choices[i / 8] |= (uint8_t)((if_true < if_false) << i % 8);
        table[i] = if_true < if_false ? if_true : if_false;
        least = table[i] < least ? table[i] : least;
    }
    for (size_t i = 0; least && i < half; i++)
        table[i] = (Excess)(table[i] - least);
    return least;
}

static void read_choices(const Decomposition *bags, const BagState *states, bool *values) {
    for (size_t i = bags->count; i-- > 0;) {
        const IndexList *variables = &bags->items[i].variables;
        size_t others = 0;
        for (size_t k = 1; k < variables->count; k++)
            others |= (size_t)values[variables->items[k]] << (k - 1);
        values[variables->items[0]] = states[i].choices[others / 8] >> others % 8 & 1;
    }
}

bool tables_minimise(const Decomposition *bags, const Monitor *monitor, bool *values,
                     size_t *false_count) {
    SCRATCH BagState *states = memory_alloc(bags->count, sizeof *states);
    size_t done = 0;
    for (*false_count = 0; done < bags->count && !monitor_stopped(monitor); done++) {
        const Bag *bag = &bags->items[done];
        BagState *state = &states[done];
        Excess *table = table_of(bag, state);
        for (size_t i = 0; i < bag->clauses.count; i++)
            add_clause(table, table_size(bag), bag->clauses.items[i]);
        state->choices = memory_alloc(choices_size(bag), 1);
        *false_count += choose_first_variable(table, table_size(bag) / 2, state->choices);
        if (bag->parent != NO_INDEX) {
            const Bag *parent = &bags->items[bag->parent];
            add_child(table_of(parent, &states[bag->parent]), table_size(parent), table,
                      bag->shared);
        }
        memory_free(table);
        state->table = NULL;
    }
    if (done == bags->count)
        read_choices(bags, states, values);
    for (size_t i = 0; i < bags->count; i++) {
        memory_free(states[i].table);
        memory_free(states[i].choices);
    }
    return done == bags->count;
}
