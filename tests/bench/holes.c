/* Prints inputs for tests/bench/peers.py:
 *
 *     bench_holes bitmap SIZE PERCENT SEED   a PBM picture with that share of pixels knocked out
 *     bench_holes planted CLAUSES SEED       a dense planar formula that is satisfiable
 *     bench_holes random CLAUSES SEED        the same with random signs, seldom satisfiable */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sat/families.h"

static void print_bitmap(size_t size, size_t percent, Random *random) {
    printf("P1\n%zu %zu\n", size, size);
    for (size_t y = 0; y < size; y++) {
        for (size_t x = 0; x < size; x++)
            putchar(random_below(random, 100) < percent ? '0' : '1');
        putchar('\n');
    }
}

static void print_formula(Formula formula) {
    printf("p cnf %d %zu\n", formula.variable_count, formula.clauses.count);
    for (size_t clause = 0; clause < formula.clauses.count; clause++) {
        for (size_t i = 0; i < formula.clauses.items[clause].count; i++)
            printf("%d ", formula_clause(&formula, clause)[i]);
        puts("0");
    }
    formula_free(&formula);
}

int main(int count, char **words) {
    if (count < 4)
        return STATUS_BAD_INPUT;
    size_t size = strtoul(words[2], NULL, 10);
    Random random = {strtoul(words[count - 1], NULL, 10)};
    Signs signs = strcmp(words[1], "planted") == 0 ? SIGNS_PLANTED : SIGNS_RANDOM;
    if (strcmp(words[1], "bitmap") == 0)
        print_bitmap(size, strtoul(words[3], NULL, 10), &random);
    else
        print_formula(family_random_planar(size, 3.5, signs, &random));
    return fflush(stdout) ? STATUS_BAD_INPUT : STATUS_OK;
}
