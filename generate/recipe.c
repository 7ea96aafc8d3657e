#include "generate/recipe.h"

#include <inttypes.h>
#include <string.h>

#include "base/text_buffer.h"
#include "geometry/decimal.h"

const char *const family_names[FAMILY_COUNT] = {"planted", "unsat",      "random",
                                                "tseitin", "chessboard", "hidden"};
const char *const wanted_answer_names[WANTED_COUNT] = {"mixed", "sat", "unsat"};

/* Ordered by how many solvers finish them, and then by size. */
static const struct {
    RecipeFamily family;
    int64_t size;
} grades[GRADE_COUNT] = {
    {FAMILY_CHESSBOARD, 140},  {FAMILY_CHESSBOARD, 230},  {FAMILY_CHESSBOARD, 500},
    {FAMILY_CHESSBOARD, 1100}, {FAMILY_HIDDEN, 600},      {FAMILY_CHESSBOARD, 1400},
    {FAMILY_HIDDEN, 1900},     {FAMILY_CHESSBOARD, 1700}, {FAMILY_CHESSBOARD, 5000},
    {FAMILY_HIDDEN, 3600},
};

Recipe graded_recipe(Recipe options, size_t grade) {
    options.family = grades[grade - 1].family;
    options.size = grades[grade - 1].size;
    return options;
}

size_t grade_of(const Recipe *recipe) {
    for (size_t i = 0; i < LENGTH_OF(grades); i++)
        if (grades[i].family == recipe->family && grades[i].size == recipe->size &&
            recipe->crossover == CROSSOVER_CLAUSES)
            return i + 1;
    return 0;
}

int family_default_density(RecipeFamily family) {
    if (family == FAMILY_PLANTED)
        return 2 * DENSITY_UNIT;
    return family == FAMILY_RANDOM ? 5 * DENSITY_UNIT / 2 : 0;
}

static Random instance_random(const Recipe *recipe, int64_t number) {
    const int64_t parts[] = {recipe->family, recipe->size, recipe->seed, number};
    Random random = {0};
    for (size_t i = 0; i < LENGTH_OF(parts); i++)
        random = (Random){random_next(&random) ^ (uint64_t)parts[i]};
    return (Random){random_next(&random)};
}

static bool wants_satisfiable(const Recipe *recipe, int64_t number) {
    return recipe->answer == WANTED_MIXED ? (recipe->seed ^ number) & 1
                                          : recipe->answer == WANTED_SAT;
}

bool recipe_formula(const Recipe *recipe, int64_t number, const Monitor *monitor,
                    KnownFormula *known, Error *error) {
    Random random = instance_random(recipe, number);
    size_t size = (size_t)recipe->size;
    double density = (double)recipe->density / DENSITY_UNIT;
    if (recipe->family == FAMILY_RANDOM)
        return known_random(size, density, &random, monitor, known, error);
    if (recipe->family == FAMILY_PLANTED)
        *known = known_planted(size, density, &random);
    else if (recipe->family == FAMILY_HIDDEN)
        *known = known_hidden(size, &random);
    else if (recipe->family == FAMILY_TSEITIN)
        *known = known_tseitin(size, wants_satisfiable(recipe, number), &random);
    else
        *known = known_chessboard(
            size, recipe->family == FAMILY_UNSAT ? BOARD_NARROW : BOARD_SQUARE, &random);
    return true;
}

char *recipe_name(const Recipe *recipe, int64_t number) {
    return memory_format("%s-%" PRId64 "-s%" PRId64 "-%04" PRId64, family_names[recipe->family],
                         recipe->size, recipe->seed, number);
}

static void print_shell_word(const char *word, FILE *stream) {
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_./-";
    const char *quote = word[strspn(word, plain)] ? "'" : "";
    fputs(quote, stream);
    for (; *word; word++)
        fputs(*word == '\'' ? "'\\''" : (char[]){*word, '\0'}, stream);
    fputs(quote, stream);
}

static void print_file_options(const Recipe *recipe, FILE *stream) {
    const char *before = " --to ";
    for (ModelFormat format = 0; format < MODEL_FORMAT_COUNT; format++) {
        if (recipe->models >> format & 1) {
            fprintf(stream, "%s%s", before, model_format_name(format));
            before = ",";
        }
    }
    fputs(recipe->scope == SCOPE_REDUCED ? " --reduced" : "", stream);
    fputs(recipe->with_picture ? " --svg" : "", stream);
    fputs(recipe->with_certificate ? " --certificate" : "", stream);
    fputs(recipe->with_proof ? " --proof" : "", stream);
}

char *recipe_command(const Recipe *recipe, int64_t number) {
    SCRATCH TextBuffer *command = text_buffer_open();
    FILE *stream = command->stream;
    fprintf(stream, "cnf2poly generate %s --size %" PRId64 " --seed %" PRId64,
            family_names[recipe->family], recipe->size, recipe->seed);
    if (recipe->density)
        fprintf(stream, " --density %s", coord_text(recipe->density, DENSITY_DECIMALS).text);
    if (recipe->answer != WANTED_MIXED)
        fprintf(stream, " --answer %s", wanted_answer_names[recipe->answer]);
    if (strcmp(recipe->kit, "paper") != 0) {
        fputs(" --kit ", stream);
        print_shell_word(recipe->kit, stream);
    }
    fputs(recipe->crossover == CROSSOVER_GADGET ? " --crossover gadget" : "", stream);
    print_file_options(recipe, stream);
    return memory_format("%s" COMMAND_COUNT "%" PRId64 COMMAND_SHARD "%" PRId64 "/%" PRId64,
                         text_buffer_text(command, NULL).bytes, number, number, number);
}
