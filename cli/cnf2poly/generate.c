/* cnf2poly generate FAMILY */
#include <stdlib.h>
#include <string.h>

#include "cli/cnf2poly/commands.h"
#include "cli/watchdog.h"
#include "generate/index.h"
#include "generate/suite.h"

#define FAMILY_CHOICE                                                                              \
    "planted, unsat, random, tseitin, chessboard or hidden; or graded, for the graded suite"

enum { COUNT_LIMIT = 1000000 };

/* From this size on, one step of making an instance may take too long to wait for. */
enum { WATCHED_SIZE = 3000 };

static const Option folder_option = {"output", 'o', "DIR", "the folder, made if it is missing"};
static const Option size_option = {
    "size", 0, "N,...", "roughly the number of clauses; a list gives a set of each size"};
static const Option grade_option = {"grade", 0, "G,...",
                                    "for graded: only these grades, from 1 to 10"};
static const Option seed_option = {"seed", 0, "S", "chooses the set (default 1)"};
static const Option count_option = {"count", 0, "K", "instances in the whole set (default 1)"};
static const Option shard_option = {
    "shard", 0, "I/N", "write only every Nth instance, from number I; 0/N is the same as N/N"};
static const Option density_option = {"density", 0, "D",
                                      "clauses per variable, for planted (default 2) and random "
                                      "(default 2.5)"};
static const Option answer_option = {"answer", 0, "sat|unsat|mixed",
                                     "for tseitin; mixed, the default, alternates"};
static const Option or_kit_option = {
    "kit", 0, "paper|compact|FOLDER",
    "the junctions to use (default paper, but compact for graded)"};
static const Option models_option = {"to", 0, MODEL_FORMAT_NAMES,
                                     "also write these solver formats, separated by commas"};
static const Option reduced_option = {"reduced", 0, NULL, "put only the kernel into those formats"};
static const Option picture_option = {"svg", 0, NULL, "also write a picture"};
static const Option proof_option = {
    "proof", 0, NULL,
    "also write a proof of the lower bound; this solves an unsatisfiable instance"};
static const Option certificate_option = {"certificate", 0, NULL,
                                          "also write a minimum cover, with witnesses"};

static bool is_graded(const Arguments *arguments) {
    return strcmp(arguments->operands.items[0], GRADED_NAME) == 0;
}

/* Gives `count` if the name is not among them. */
static size_t find_name(const char *const *names, size_t count, const char *name) {
    size_t place = 0;
    while (place < count && strcmp(names[place], name) != 0)
        place++;
    return place;
}

/* Also refuses the options that are for other families. The graded suite has FAMILY_COUNT. */
static bool read_family(const Arguments *arguments, Recipe *recipe, Error *error) {
    const char *name = arguments->operands.items[0];
    recipe->family = (RecipeFamily)find_name(family_names, FAMILY_COUNT, name);
    if (recipe->family == FAMILY_COUNT && !is_graded(arguments))
        return error_set(error, STATUS_BAD_INPUT, "unknown family '%s'; choose " FAMILY_CHOICE,
                         name);
    recipe->density = family_default_density(recipe->family);
    const struct {
        const Option *option;
        bool applies;
        const char *users;
    } rules[] = {
        {&size_option, !is_graded(arguments), "the six families"},
        {&grade_option, is_graded(arguments), "the graded suite"},
        {&density_option, recipe->density > 0, "the planted and random families"},
        {&answer_option, recipe->family == FAMILY_TSEITIN, "the tseitin family"},
    };
    for (size_t i = 0; i < LENGTH_OF(rules); i++)
        if (!rules[i].applies && arguments_have(arguments, rules[i].option))
            return error_set(error, STATUS_BAD_INPUT, "%s takes no --%s, which is only for %s",
                             name, rules[i].option->name, rules[i].users);
    const char *answer = arguments_text(arguments, &answer_option, "mixed");
    recipe->answer = (WantedAnswer)find_name(wanted_answer_names, WANTED_COUNT, answer);
    return recipe->answer < WANTED_COUNT ||
           error_set(error, STATUS_BAD_INPUT, "unknown answer '%s'; choose mixed, sat or unsat",
                     answer);
}

static bool read_density(const Arguments *arguments, Recipe *recipe, Error *error) {
    const char *text = arguments_text(arguments, &density_option, NULL);
    if (!text)
        return true;
    char *end;
    double density = strtod(text, &end);
    if (*end || !(density >= 0.1 && density <= 100))
        return error_set(error, STATUS_BAD_INPUT,
                         "--density needs a number from 0.1 to 100, not '%s'", text);
    recipe->density = (int)(density * DENSITY_UNIT + 0.5);
    return true;
}

static bool read_model_list(const char *list, Recipe *recipe, Error *error) {
    for (Span rest = span_of(list), item; scan_item(&rest, ',', &item);) {
        SCRATCH char *name = memory_format("%.*s", (int)span_length(item), item.begin);
        ModelFormat format;
        if (!model_format_from_name(name, &format))
            return error_set(error, STATUS_BAD_INPUT, "--to takes %s, not '%s'",
                             models_option.value, name);
        recipe->models |= 1U << format;
    }
    return true;
}

/* The options that apply to every family, and to the graded suite. */
static bool read_options(const Arguments *arguments, Recipe *recipe, Error *error) {
    *recipe =
        (Recipe){.seed = 1,
                 .kit = arguments_text(arguments, &or_kit_option,
                                       is_graded(arguments) ? GRADED_KIT : "paper"),
                 .scope = arguments_have(arguments, &reduced_option) ? SCOPE_REDUCED : SCOPE_WHOLE,
                 .with_picture = arguments_have(arguments, &picture_option),
                 .with_certificate = arguments_have(arguments, &certificate_option),
                 .with_proof = arguments_have(arguments, &proof_option)};
    for (size_t i = 0; i < arguments->given.count; i++)
        if (arguments->given.items[i].option == &models_option &&
            !read_model_list(arguments->given.items[i].value, recipe, error))
            return false;
    if (!crossover_from_name(arguments_text(arguments, &crossover_option, NULL), &recipe->crossover,
                             error))
        return false;
    if (recipe->crossover == CROSSOVER_GADGET && is_graded(arguments))
        return error_set(error, STATUS_BAD_INPUT,
                         "the graded suite is fixed, with crossovers of clauses; use --crossover "
                         "gadget with the family hidden");
    if (recipe->scope == SCOPE_REDUCED && !recipe->models)
        return error_set(error, STATUS_BAD_INPUT, "--reduced needs --to with a solver format");
    return arguments_integer(arguments, &seed_option, 0, INT64_MAX, &recipe->seed, error);
}

/* A size that is listed twice counts once. */
static bool read_sizes(const Arguments *arguments, Recipe recipe, RecipeList *recipes,
                       Error *error) {
    const char *list = arguments_text(arguments, &size_option, NULL);
    if (!list)
        return error_set(error, STATUS_BAD_INPUT, "say how many clauses with --size N");
    for (Span rest = span_of(list), item; scan_item(&rest, ',', &item);) {
        if (span_integer(item, &recipe.size) != INTEGER_OK || recipe.size < 1)
            return error_set(error, STATUS_BAD_INPUT,
                             "--size needs whole numbers from 1, separated by commas, not '%s'",
                             span_excerpt(item).text);
        if (recipe.size > REDUCTION_CLAUSE_LIMIT)
            return error_set(error, STATUS_LIMIT, "--size is over the limit of %d clauses",
                             REDUCTION_CLAUSE_LIMIT);
        bool is_new = true;
        for (size_t i = 0; i < recipes->count; i++)
            is_new &= recipes->items[i].size != recipe.size;
        if (is_new)
            array_push(recipes, recipe);
    }
    return true;
}

/* The grades come in rising order, however they are listed. */
static bool read_grades(const Arguments *arguments, Recipe recipe, RecipeList *recipes,
                        Error *error) {
    const char *list = arguments_text(arguments, &grade_option, NULL);
    bool is_listed[GRADE_COUNT + 1] = {0};
    for (Span rest = span_of(list ? list : ""), item; list && scan_item(&rest, ',', &item);) {
        int64_t grade;
        if (span_integer(item, &grade) != INTEGER_OK || grade < 1 || grade > GRADE_COUNT)
            return error_set(error, STATUS_BAD_INPUT,
                             "--grade needs numbers from 1 to %d, separated by commas, not '%s'",
                             GRADE_COUNT, span_excerpt(item).text);
        is_listed[grade] = true;
    }
    for (size_t grade = 1; grade <= GRADE_COUNT; grade++)
        if (!list || is_listed[grade])
            array_push(recipes, graded_recipe(recipe, grade));
    return true;
}

static bool read_recipes(const Arguments *arguments, RecipeList *recipes, Error *error) {
    Recipe recipe;
    if (!read_options(arguments, &recipe, error) || !read_family(arguments, &recipe, error) ||
        !read_density(arguments, &recipe, error))
        return false;
    return is_graded(arguments) ? read_grades(arguments, recipe, recipes, error)
                                : read_sizes(arguments, recipe, recipes, error);
}

static bool read_share(const Arguments *arguments, Share *share, Error *error) {
    *share = (Share){.count = 1};
    if (!arguments_integer(arguments, &count_option, 1, COUNT_LIMIT, &share->count, error))
        return false;
    const char *text = arguments_text(arguments, &shard_option, "1/1"), *slash = strchr(text, '/');
    if (slash && span_integer((Span){text, slash}, &share->shard) == INTEGER_OK &&
        span_integer((Span){slash + 1, text + strlen(text)}, &share->shard_count) == INTEGER_OK &&
        share->shard >= 0 && share->shard <= share->shard_count && share->shard_count >= 1 &&
        share->shard_count <= COUNT_LIMIT)
        return true;
    return error_set(error, STATUS_BAD_INPUT,
                     "--shard needs I/N, with N from 1 to %d and I from 0 to N, not '%s'",
                     COUNT_LIMIT, text);
}

/* Crossovers make an instance of the hidden family many times its size. */
static bool has_long_steps(const RecipeList *recipes) {
    for (size_t i = 0; i < recipes->count; i++)
        if (recipes->items[i].size >= WATCHED_SIZE || recipes->items[i].family == FAMILY_HIDDEN)
            return true;
    return false;
}

static bool run_generate(Call *call, Error *error) {
    SCRATCH RecipeList recipes = {0};
    Share share;
    if (!read_recipes(&call->arguments, &recipes, error) ||
        !read_share(&call->arguments, &share, error))
        return false;
    const char *folder = arguments_text(&call->arguments, &folder_option, "");
    if (!*folder || strcmp(folder, "-") == 0)
        return error_set(error, STATUS_BAD_INPUT, "name a folder for the instances with -o DIR");
    SuiteTally tally;
    share.is_indexed_singly = has_long_steps(&recipes);
    if (!share.is_indexed_singly)
        watchdog_dismiss(); /* the index is still to be written, and each step is short */
    if (!suite_write(&recipes, share, folder, &call->monitor, &tally, error)) {
        if (tally.written)
            error_append(error, "; the same command resumes after the %zu written", tally.written);
        return false;
    }
    SCRATCH char *index =
        memory_format("%s%s" INDEX_NAME, folder, folder[strlen(folder) - 1] == '/' ? "" : "/");
    report_count(&call->report, "written", tally.written);
    report_count(&call->report, "kept", tally.kept);
    report_count(&call->report, "instances", tally.listed);
    report_text(&call->report, "index", index);
    return true;
}

const Command generate_command = {
    .name = "generate",
    .operands = "FAMILY",
    .operand_count = 1,
    .summary =
        "Writes benchmark instances with known answers, and an index. FAMILY is " FAMILY_CHOICE
        ". Instances that are already in the folder are kept, so the same command resumes a run or "
        "merges shards.",
    .options =
        (const Option *const[]){&folder_option, &size_option, &grade_option, &seed_option,
                                &count_option, &shard_option, &density_option, &answer_option,
                                &or_kit_option, &crossover_option, &models_option, &reduced_option,
                                &picture_option, &certificate_option, &proof_option, NULL},
    .examples = "cnf2poly generate planted --size 100 --seed 1 --count 10 -o set\n"
                "cnf2poly generate tseitin --size 300 --answer unsat --to lp,hgr -o hard\n"
                "cnf2poly generate chessboard --size 70,140,230 --to opb --reduced -o cores\n"
                "cnf2poly generate graded --grade 1,2 --to cnf --reduced -o graded\n"
                "seq 4 | parallel cnf2poly generate random --size 50 --count 8 --shard {}/4 -o r\n",
    .survives_interrupt = true,
    .run = run_generate,
};
