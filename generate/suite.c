/* The entry of an instance, which has the checksums of its files, is written last. So an instance
 * that has one was finished. */
#include "generate/suite.h"

#include <string.h>
#include <unistd.h>

#include "base/folder.h"
#include "base/json_scan.h"
#include "generate/index.h"
#include "generate/optimum.h"
#include "generate/reduction_files.h"
#include "reduce/answers.h"
#include "reduce/manifest.h"
#include "solver/hitting/tight_cnf.h"

enum { CNF_HEADING_LINES = 2 }; /* a comment and the header */

/* An instance, with what its files are written from. Borrows the first two. */
typedef struct {
    const Recipe *recipe;
    const Monitor *monitor;
    int64_t number;
    char *prefix;   /* of its paths: the folder and its name */
    NameList paths; /* by FileKind */
    KnownFormula known;
    Reduction reduction;
    Optimum optimum;
    TextBuffer *proof;   /* or NULL */
    ExchangeModel model; /* for other solvers; empty if the recipe wants none */
} Instance;

static void instance_free(Instance *instance) {
    exchange_model_free(&instance->model);
    memory_free(instance->proof);
    cover_free(&instance->optimum.cover);
    reduction_free(&instance->reduction);
    known_free(&instance->known);
    names_free(&instance->paths);
    memory_free(instance->prefix);
}

static bool is_wanted(const Instance *instance, FileKind kind) {
    const Recipe *recipe = instance->recipe;
    if (kind >= FILE_MODEL)
        return recipe->models >> (kind - FILE_MODEL) & 1;
    if (kind == FILE_COVER)
        return recipe->with_certificate && optimum_is_known(&instance->optimum);
    return kind == FILE_CNF || kind == FILE_WKT || kind == FILE_MANIFEST ||
           (kind == FILE_PROOF && recipe->with_proof) || (kind == FILE_SVG && recipe->with_picture);
}

/* The clauses get the line numbers that they will have in the .cnf file, so that the manifest is
 * the one that converting that file gives. */
static bool reduce_known(Instance *instance, Error *error) {
    Formula *formula = &instance->known.formula;
    for (size_t c = 0; c < formula->clauses.count; c++)
        formula->clauses.items[c].line = CNF_HEADING_LINES + 1 + c;
    bool is_planar = instance->recipe->family != FAMILY_HIDDEN;
    ReductionOptions options = {.kit = instance->recipe->kit,
                                .planar = {.strict = is_planar,
                                           .clause_limit = is_planar ? 0 : REDUCTION_CLAUSE_LIMIT,
                                           .monitor = instance->monitor,
                                           .crossover = instance->recipe->crossover}};
    return reduction_build(formula, options, &instance->reduction, error);
}

static bool instance_build(Instance *instance, Error *error) {
    const Monitor *monitor = instance->monitor;
    if (!recipe_formula(instance->recipe, instance->number, monitor, &instance->known, error) ||
        !reduce_known(instance, error) ||
        !optimum_find(&instance->known, &instance->reduction, OPTIMUM_WORK_LIMIT, monitor,
                      &instance->optimum, error))
        return false;
    if (!is_wanted(instance, FILE_PROOF))
        return true;
    instance->proof = text_buffer_open();
    return optimum_prove(&instance->known, &instance->reduction, &instance->optimum, monitor,
                         instance->proof->stream, error);
}

static void put_facts(JsonWriter *json, const Instance *instance) {
    json_put_text(json, "name", basename(instance->prefix));
    json_put_text(json, "family", family_names[instance->recipe->family]);
    json_put_count(json, "size", instance->recipe->size);
    json_put_count(json, "seed", instance->recipe->seed);
    json_put_count(json, "number", instance->number);
    size_t grade = grade_of(instance->recipe);
    json_put_count_or_null(json, "grade", grade > 0, grade);
    json_put_bool(json, "satisfiable", instance->known.satisfiable);
    const Optimum *optimum = &instance->optimum;
    json_put_count_or_null(json, "optimum", optimum_is_known(optimum), optimum->lower_bound);
    json_put_count(json, "lower_bound", optimum->lower_bound);
    json_put_count(json, "upper_bound", optimum->upper_bound);
    ManifestCounts figures = manifest_figures(&instance->reduction);
    for (size_t i = 0; i < LENGTH_OF(figures.items); i++)
        json_put_count(json, figures.items[i].key, figures.items[i].value);
}

/* The kernel is the reduced model of solver/exchange/model.h. If the polygon is too large to have
 * one, `kernel` is empty and its figures are null. */
static bool put_kernel(JsonWriter *json, const ExchangeModel *kernel, const Monitor *monitor,
                       Error *error) {
    bool is_known = kernel->scope == SCOPE_REDUCED;
    uint32_t width = is_known ? kernel_tree_width(&kernel->system, monitor) : NO_INDEX;
    json_put_count_or_null(json, "kernel_blocks", is_known,
                           set_system_block_count(&kernel->system));
    json_put_count_or_null(json, "kernel_squares", is_known, kernel->system.square_count);
    json_put_count_or_null(json, "tree_width", width != NO_INDEX, width);
    json_put_count_or_null(json, "offset", is_known, kernel->offset);
    if (!is_known) {
        json_put_raw(json, "kernel_sha256", "null");
        return true;
    }
    Checksum sum;
    if (!monitor_allows(monitor, error) || !export_checksum(kernel, monitor, &sum, error))
        return false;
    json_put_text(json, "kernel_sha256", sum.text);
    return true;
}

/* The kernel is built for the entry in any case, and kept if it is the model that is wanted. */
static bool build_models(Instance *instance, JsonWriter *entry, Error *error) {
    const Recipe *recipe = instance->recipe;
    const Polygon *polygon = &instance->reduction.polygon;
    SolveOptions options = {.monitor = instance->monitor};
    ExchangeModel *model = &instance->model;
    bool has_kernel = polygon_area(polygon) <= LATTICE_BLOCK_LIMIT;
    if (has_kernel && !exchange_model_build(polygon, &options, SCOPE_REDUCED, model, error))
        return false;
    if (!put_kernel(entry, model, options.monitor, error))
        return false;
    if (has_kernel && recipe->scope == SCOPE_REDUCED)
        return true;
    exchange_model_free(model);
    return !recipe->models || exchange_model_build(polygon, &options, recipe->scope, model, error);
}

static bool write_files(const Instance *instance, Error *error) {
    const Reduction *reduction = &instance->reduction;
    SCOPED(cover_free) Cover encoded = {0};
    if (is_wanted(instance, FILE_COVER) && instance->known.best)
        encoded = answers_encode(reduction, instance->known.best);
    ReductionFiles files = {.reduction = reduction,
                            .cover = instance->known.best ? &encoded : &instance->optimum.cover,
                            .proof = instance->proof,
                            .model = &instance->model,
                            .prefix = instance->prefix,
                            .title = basename(instance->prefix),
                            .monitor = instance->monitor};
    SCOPED(output_discard) Outputs outputs = {0};
    for (FileKind kind = 0; kind < FILE_KIND_COUNT; kind++)
        if (is_wanted(instance, kind) && !reduction_files_write(&files, kind, &outputs, error))
            return false;
    return output_commit(&outputs, error);
}

static bool put_files(JsonWriter *json, const Instance *instance, Error *error) {
    char *const *paths = instance->paths.items;
    for (FileKind kind = 0; kind < FILE_KIND_COUNT; kind++)
        if (is_wanted(instance, kind))
            json_put_text(json, file_names[kind].key, basename(paths[kind]));
    json_open(json, "sha256", '{');
    for (FileKind kind = 0; kind < FILE_KIND_COUNT; kind++) {
        if (!is_wanted(instance, kind))
            continue;
        Checksum sum;
        if (!checksum_of_file(paths[kind], &sum, error))
            return false;
        json_put_text(json, basename(paths[kind]), sum.text);
    }
    json_close(json, '}');
    return true;
}

static bool files_are_intact(const Instance *instance, Span entry) {
    Error ignored;
    for (FileKind kind = 0; kind < FILE_KIND_COUNT; kind++)
        if (!entry_check_file(entry, instance->paths.items[kind], &ignored))
            return false;
    return true;
}

/* An earlier instance of this name loses its entry, and the files that were not replaced. */
static void remove_earlier(const Instance *instance, Span entry, const char *entry_path) {
    unlink(entry_path);
    for (FileKind kind = 0; kind < FILE_KIND_COUNT; kind++)
        if (span_length(json_member(entry, file_names[kind].key)) && !is_wanted(instance, kind))
            unlink(instance->paths.items[kind]);
}

/* Keeps the instance if the folder has it with every file intact. Otherwise writes it, in place of
 * any other of the same name. The fingerprint is a checksum of all that its bytes depend on. */
static bool instance_provide(Instance *instance, Checksum kit_sum, bool *was_kept, Error *error) {
    SCRATCH char *command = recipe_command(instance->recipe, instance->number);
    SCRATCH char *origin = memory_format("%s\n%s", kit_sum.text, command);
    Checksum fingerprint = checksum_of_text(origin);
    SCRATCH char *entry_path = memory_format("%s" ENTRY_SUFFIX, instance->prefix);
    Error ignored;
    SCRATCH char *earlier_text = entry_read(entry_path, &ignored);
    Span earlier = span_of(earlier_text ? earlier_text : "{}");
    bool was_made_alike = json_is_string(json_member(earlier, "fingerprint"), fingerprint.text);
    *was_kept = was_made_alike && files_are_intact(instance, earlier);
    if (*was_kept)
        return true;

    if (!instance_build(instance, error))
        return false;
    SCRATCH TextBuffer *members = text_buffer_open();
    JsonWriter entry = {.stream = members->stream};
    json_open(&entry, NULL, '{');
    put_facts(&entry, instance);
    if (!build_models(instance, &entry, error) || !write_files(instance, error))
        return false;
    if (earlier_text) {
        monitor_note(instance->monitor, NOTE_WARNING, "replacing %s, which %s", instance->prefix,
                     was_made_alike ? "has a missing or damaged file"
                                    : "other options or another version made");
        remove_earlier(instance, earlier, entry_path);
    }
    json_put_bool(&entry, "reduced", instance->recipe->scope == SCOPE_REDUCED);
    json_put_text(&entry, "kit", instance->reduction.kit.name);
    json_put_text(&entry, "version", CNF2POLY_VERSION);
    json_put_text(&entry, "command", command);
    json_put_text(&entry, "fingerprint", fingerprint.text);
    return put_files(&entry, instance, error) &&
           entry_write(entry_path, text_buffer_text(members, NULL).bytes, error);
}

/* The pictures in a kit's folder can change while its name stays. */
static bool checksum_kit(const char *name, Checksum *sum, Error *error) {
    SCOPED(kit_free) Kit kit = {0};
    if (!kit_load(name, &kit, error))
        return false;
    *sum = checksum_of_text(CNF2POLY_VERSION);
    bool has_crossover = kit.crossover.gadget.picture != NULL;
    for (size_t i = 0; i < kit.junctions.count + has_crossover; i++) {
        const JunctionKind *kind =
            i < kit.junctions.count ? &kit.junctions.items[i] : &kit.crossover;
        const char *picture = kind->gadget.picture;
        SCRATCH char *text = memory_format("%s\n%s", sum->text, picture);
        *sum = checksum_of_text(text);
    }
    return !kit.negated ||
           error_set(error, STATUS_BAD_INPUT,
                     "kit %s has AND junctions, so the minimum does not follow from the formula; "
                     "use --kit paper or --kit compact",
                     name);
}

static bool write_share(const RecipeList *recipes, Share share, const char *folder,
                        Checksum kit_sum, const Monitor *monitor, SuiteTally *tally, Error *error) {
    size_t unlisted_clauses = 0;
    for (int64_t place = (share.shard ? share.shard : share.shard_count) - 1;
         place < (int64_t)recipes->count * share.count; place += share.shard_count) {
        const Recipe *recipe = &recipes->items[place / share.count];
        SCOPED(instance_free)
        Instance instance = {recipe, monitor, .number = place % share.count + 1};
        SCRATCH char *name = recipe_name(recipe, instance.number);
        instance.prefix = memory_format("%s/%s", folder, name);
        for (FileKind kind = 0; kind < FILE_KIND_COUNT; kind++)
            array_push(&instance.paths,
                       memory_format("%s%s", instance.prefix, file_names[kind].suffix));
        monitor_note(monitor, NOTE_PROGRESS, "making %s", name);
        bool was_kept;
        if (!monitor_allows(monitor, error) ||
            !instance_provide(&instance, kit_sum, &was_kept, error))
            return false;
        monitor_note(monitor, NOTE_DETAIL, "%s %s", was_kept ? "kept" : "wrote", name);
        tally->kept += was_kept;
        tally->written += !was_kept;
        unlisted_clauses += was_kept ? 0 : (size_t)recipe->size;
        /* Renewing the index reads every entry. Waiting for a new clause per entry keeps the total
         * time linear, and still lists each large instance at once. */
        if (share.is_indexed_singly && unlisted_clauses > tally->listed) {
            if (!index_write(folder, NULL, &tally->listed, error))
                return false;
            unlisted_clauses = 0;
        }
    }
    return true;
}

bool suite_write(const RecipeList *recipes, Share share, const char *folder, const Monitor *monitor,
                 SuiteTally *tally, Error *error) {
    *tally = (SuiteTally){0};
    Checksum kit_sum;
    if (!checksum_kit(recipes->items[0].kit, &kit_sum, error) || !folder_make(folder, error))
        return false;
    bool ok = write_share(recipes, share, folder, kit_sum, monitor, tally, error);
    Error later_error;
    return index_write(folder, monitor, &tally->listed, ok ? error : &later_error) && ok;
}
