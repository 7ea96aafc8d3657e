/* What a set of benchmark instances is made from. An instance depends on its recipe and its number,
 * and on nothing else: not on how many there are, nor on which process writes it. */
#ifndef GENERATE_RECIPE_H
#define GENERATE_RECIPE_H

#include "generate/formulas/known.h"
#include "reduce/planar.h"
#include "solver/exchange/export.h"

/* The values seed the formulas, so a new family goes last. */
typedef enum {
    FAMILY_PLANTED,
    FAMILY_UNSAT,
    FAMILY_RANDOM,
    FAMILY_TSEITIN,
    FAMILY_CHESSBOARD,
    FAMILY_HIDDEN,
    FAMILY_COUNT
} RecipeFamily;

/* For the tseitin family. A mixed instance is satisfiable if seed + number is odd. */
typedef enum { WANTED_MIXED, WANTED_SAT, WANTED_UNSAT, WANTED_COUNT } WantedAnswer;

enum { DENSITY_DECIMALS = 3, DENSITY_UNIT = 1000 };

extern const char *const family_names[FAMILY_COUNT];
extern const char *const wanted_answer_names[WANTED_COUNT];

/* Borrows `kit`. */
typedef struct {
    RecipeFamily family;
    int64_t size, seed;
    int density; /* clauses per DENSITY_UNIT variables; 0 in a family without a density */
    WantedAnswer answer;
    const char *kit;
    CrossoverKind crossover;
    unsigned models;  /* a bit for each ModelFormat to write */
    ModelScope scope; /* of those */
    bool with_picture, with_certificate, with_proof;
} Recipe;

typedef ARRAY(Recipe) RecipeList;

/* The graded suite has recipes from easy to unsolved; docs/benchmarks.md has the measurements. */
#define GRADED_NAME "graded"
#define GRADED_KIT "compact"

enum { GRADE_COUNT = 10 };

/* `options` with the family and size of a grade, from 1. */
Recipe graded_recipe(Recipe options, size_t grade);

/* The grade, from 1, that has this family and size, and crossovers of clauses; or 0. */
size_t grade_of(const Recipe *recipe);

/* 0 if the family has no density. */
int family_default_density(RecipeFamily family);

/* Numbers count from 1. Fails, and leaves `known` empty, only if the monitor stops. */
bool recipe_formula(const Recipe *recipe, int64_t number, const Monitor *monitor,
                    KnownFormula *known, Error *error);

/* The stem of an instance's file names. The caller frees it. */
char *recipe_name(const Recipe *recipe, int64_t number);

/* The shell command that writes just this instance, but for its folder. The caller frees it. It
 * ends in " --count N --shard N/N", and without the shard it writes instances 1 to N. */
#define COMMAND_COUNT " --count "
#define COMMAND_SHARD " --shard "
char *recipe_command(const Recipe *recipe, int64_t number);

#endif
