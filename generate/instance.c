#include "generate/instance.h"

#include <unistd.h>

#include "base/json_scan.h"
#include "generate/index.h"
#include "generate/optimum.h"
#include "generate/reduction_files.h"
#include "reduce/answers.h"
#include "reduce/manifest.h"
#include "solver/hitting/tight_cnf.h"

enum { CNF_HEADING_LINES = 2 }; /* a comment and the header */

/* An instance, with what its files are written from. Borrows the first three. */
typedef struct {
    const Recipe *recipe;
    const char *folder;
    const Monitor *monitor;
    int64_t number;
    char *name, *command;
    Checksum fingerprint; /* of all that its bytes depend on */
    char *earlier;        /* the entry that the folder has under this name, or NULL */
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
    memory_free(instance->earlier);
    memory_free(instance->command);
    memory_free(instance->name);
}

static char *name_of(const Instance *instance, FileKind kind) {
    return memory_format("%s%s", instance->name, file_names[kind].suffix);
}

static char *path_of(const Instance *instance, const char *suffix) {
    return memory_format("%s/%s%s", instance->folder, instance->name, suffix);
}

static bool was_made_alike(const Instance *instance) {
    Span fingerprint = json_member(span_of(instance->earlier), "fingerprint");
    return json_is_string(fingerprint, instance->fingerprint.text);
}

static bool was_listed(const Instance *instance, FileKind kind) {
    return json_find_member(span_of(instance->earlier), file_names[kind].key, &(Span){0});
}

static bool file_is_intact(const Instance *instance, FileKind kind) {
    SCRATCH char *name = name_of(instance, kind);
    SCRATCH char *path = path_of(instance, file_names[kind].suffix);
    Span sums;
    Checksum sum;
    Error ignored;
    return json_find_member(span_of(instance->earlier), "sha256", &sums) &&
           checksum_of_file(path, &sum, &ignored) &&
           json_is_string(json_member(sums, name), sum.text);
}

static bool is_done(const Instance *instance) {
    if (!instance->earlier || !was_made_alike(instance))
        return false;
    for (FileKind kind = 0; kind < FILE_KIND_COUNT; kind++)
        if (was_listed(instance, kind) && !file_is_intact(instance, kind))
            return false;
    return true;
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

static void remove_file(const Instance *instance, const char *suffix) {
    SCRATCH char *path = path_of(instance, suffix);
    unlink(path);
}

/* An earlier instance of this name loses its entry, and the files that will not be replaced. */
static void remove_earlier(const Instance *instance) {
    monitor_note(instance->monitor, NOTE_WARNING, "replacing %s/%s, which %s", instance->folder,
                 instance->name,
                 was_made_alike(instance) ? "has a missing or damaged file"
                                          : "other options or another version made");
    remove_file(instance, ENTRY_SUFFIX);
    for (FileKind kind = 0; kind < FILE_KIND_COUNT; kind++)
        if (was_listed(instance, kind) && !is_wanted(instance, kind))
            remove_file(instance, file_names[kind].suffix);
}

static bool write_files(const Instance *instance, Error *error) {
    const Reduction *reduction = &instance->reduction;
    SCOPED(cover_free) Cover encoded = {0};
    if (is_wanted(instance, FILE_COVER) && instance->known.best)
        encoded = answers_encode(reduction, instance->known.best);
    SCRATCH char *prefix = path_of(instance, "");
    ReductionFiles files = {.reduction = reduction,
                            .cover = instance->known.best ? &encoded : &instance->optimum.cover,
                            .proof = instance->proof,
                            .model = &instance->model,
                            .prefix = prefix,
                            .title = instance->name,
                            .monitor = instance->monitor};
    SCOPED(output_discard) Outputs outputs = {0};
    for (FileKind kind = 0; kind < FILE_KIND_COUNT; kind++)
        if (is_wanted(instance, kind) && !reduction_files_write(&files, kind, &outputs, error))
            return false;
    return output_commit(&outputs, error);
}

static void put_facts(JsonWriter *json, const Instance *instance) {
    json_put_text(json, "name", instance->name);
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

static void put_origin(JsonWriter *json, const Instance *instance) {
    json_put_bool(json, "reduced", instance->recipe->scope == SCOPE_REDUCED);
    json_put_text(json, "kit", instance->reduction.kit.name);
    json_put_text(json, "version", CNF2POLY_VERSION);
    json_put_text(json, "command", instance->command);
    json_put_text(json, "fingerprint", instance->fingerprint.text);
}

static bool put_files(JsonWriter *json, const Instance *instance, Error *error) {
    for (FileKind kind = 0; kind < FILE_KIND_COUNT; kind++) {
        SCRATCH char *name = name_of(instance, kind);
        if (is_wanted(instance, kind))
            json_put_text(json, file_names[kind].key, name);
    }
    json_open(json, "sha256", '{');
    for (FileKind kind = 0; kind < FILE_KIND_COUNT; kind++) {
        if (!is_wanted(instance, kind))
            continue;
        SCRATCH char *path = path_of(instance, file_names[kind].suffix);
        Checksum sum;
        if (!checksum_of_file(path, &sum, error))
            return false;
        SCRATCH char *name = name_of(instance, kind);
        json_put_text(json, name, sum.text);
    }
    json_close(json, '}');
    return true;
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

static bool find_optimum(Instance *instance, Error *error) {
    const Monitor *monitor = instance->monitor;
    if (!optimum_find(&instance->known, &instance->reduction, OPTIMUM_WORK_LIMIT, monitor,
                      &instance->optimum, error))
        return false;
    if (!is_wanted(instance, FILE_PROOF))
        return true;
    instance->proof = text_buffer_open();
    return optimum_prove(&instance->known, &instance->reduction, &instance->optimum, monitor,
                         instance->proof->stream, error);
}

bool kernel_checksum(const ExchangeModel *model, const Monitor *monitor, Checksum *sum,
                     Error *error) {
    SCRATCH TextBuffer *text = text_buffer_open();
    ExportRequest request = {.format = MODEL_HGR};
    bool ok = export_model(model, request, monitor, text->stream, NULL, error);
    *sum = checksum_of_text(text_buffer_text(text, NULL).bytes);
    return ok;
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
    if (!monitor_allows(monitor, error) || !kernel_checksum(kernel, monitor, &sum, error))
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

static bool write_instance(Instance *instance, const char *entry_path, Error *error) {
    if (!recipe_formula(instance->recipe, instance->number, instance->monitor, &instance->known,
                        error) ||
        !reduce_known(instance, error) || !find_optimum(instance, error))
        return false;
    SCRATCH TextBuffer *members = text_buffer_open();
    JsonWriter entry = {.stream = members->stream};
    json_open(&entry, NULL, '{');
    put_facts(&entry, instance);
    if (!build_models(instance, &entry, error) || !write_files(instance, error))
        return false;
    if (instance->earlier)
        remove_earlier(instance);
    put_origin(&entry, instance);
    return put_files(&entry, instance, error) &&
           entry_write(entry_path, text_buffer_text(members, NULL).bytes, error);
}

bool instance_provide(InstanceRequest request, bool *was_kept, Error *error) {
    SCOPED(instance_free)
    Instance instance = {.recipe = request.recipe,
                         .folder = request.folder,
                         .monitor = request.monitor,
                         .number = request.number,
                         .name = recipe_name(request.recipe, request.number),
                         .command = recipe_command(request.recipe, request.number)};
    monitor_note(request.monitor, NOTE_PROGRESS, "making %s", instance.name);
    SCRATCH char *origin = memory_format("%s\n%s", request.kit_sum.text, instance.command);
    instance.fingerprint = checksum_of_text(origin);
    SCRATCH char *path = path_of(&instance, ENTRY_SUFFIX);
    Error ignored;
    instance.earlier = entry_read(path, &ignored);
    *was_kept = is_done(&instance);
    if (!*was_kept && !write_instance(&instance, path, error))
        return false;
    monitor_note(request.monitor, NOTE_DETAIL, "%s %s", *was_kept ? "kept" : "wrote",
                 instance.name);
    return true;
}
