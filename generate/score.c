#include "generate/score.h"

#include <string.h>
#include <sys/stat.h>

#include "base/bisect.h"
#include "base/folder.h"
#include "base/json_scan.h"
#include "generate/index.h"
#include "generate/instance.h"
#include "geometry/formats/polygon_file.h"

typedef struct {
    const char *suite, *answers;
    NameList names; /* in the folder of answers, ascending */
    bool is_one_folder, is_reduced;
    const Monitor *monitor;
} Scorer;

static bool is_visible(const char *name) {
    return name[0] != '.';
}

static bool is_same_folder(const char *one, const char *other) {
    struct stat a, b;
    return stat(one, &a) == 0 && stat(other, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

/* Answers may lie among the suite's own files, of which the certificate would pass for one. */
static bool is_of_suite(const Scorer *scorer, const Listed *listed, const char *name) {
    Span checksum;
    return scorer->is_one_folder && (json_find_member(listed->checksums, name, &checksum) ||
                                     strcmp(name + strlen(listed->name), ENTRY_SUFFIX) == 0);
}

static NameList answer_paths(const Scorer *scorer, const Listed *listed) {
    NameList paths = {0};
    SCRATCH char *prefix = memory_format("%s.", listed->name);
    size_t i = 0;
    BISECT(i, scorer->names.count, strcmp(scorer->names.items[i], prefix) < 0);
    for (; i < scorer->names.count && !strncmp(scorer->names.items[i], prefix, strlen(prefix)); i++)
        if (!is_of_suite(scorer, listed, scorer->names.items[i]))
            array_push(&paths, memory_format("%s/%s", scorer->answers, scorer->names.items[i]));
    return paths;
}

static bool is_unchanged(const Listed *listed, const char *path, Error *error) {
    Span expected;
    Checksum sum;
    if (!json_find_member(listed->checksums, listed->wkt, &expected))
        return true;
    if (!checksum_of_file(path, &sum, error))
        return false;
    return json_is_string(expected, sum.text) ||
           error_at(error, path, 0, "changed since the index was written");
}

/* Another version's rules may leave another kernel, and then right answers would look invalid. */
static bool has_listed_kernel(Posed posed, const char *path, Error *error) {
    if (!posed.listed->is_reduced || !span_length(posed.listed->kernel_checksum))
        return true;
    SCOPED(exchange_model_free) ExchangeModel model = {0};
    Checksum sum;
    if (!exchange_model_build(posed.polygon, &(SolveOptions){.monitor = posed.monitor},
                              SCOPE_REDUCED, &model, error) ||
        !kernel_checksum(&model, posed.monitor, &sum, error))
        return false;
    return json_is_string(posed.listed->kernel_checksum, sum.text) ||
           error_at(error, path, 0,
                    "this version reduces it to another model than the suite has; score with "
                    "the version that the index names");
}

/* Among equal verdicts, a cover counts before none, a smaller one before a larger, and otherwise
 * the first file. */
static bool outranks(const Judgement *one, const Judgement *other) {
    if (!other->file)
        return true;
    if (one->verdict != other->verdict)
        return one->verdict > other->verdict;
    return one->squares != NOT_COUNTED &&
           (other->squares == NOT_COUNTED || one->squares < other->squares);
}

static bool judge_files(Posed posed, const NameList *paths, Judgement *kept, Error *error) {
    bool ok = true;
    for (size_t i = 0; ok && i < paths->count; i++) {
        Judgement judgement, dropped;
        ok = verdict_on_file(posed, paths->items[i], &judgement, error);
        dropped = judgement;
        if (outranks(&judgement, kept)) {
            dropped = *kept;
            *kept = judgement;
        }
        if (dropped.verdict == VERDICT_UNREADABLE)
            monitor_note(posed.monitor, NOTE_WARNING, "%s: passed over: %s", dropped.file,
                         dropped.reason);
        judgement_free(&dropped);
    }
    if (kept->verdict == VERDICT_UNREADABLE)
        kept->verdict = VERDICT_INVALID;
    if (kept->verdict == VERDICT_NO_ANSWER)
        kept->verdict = VERDICT_MISSING;
    return ok;
}

static bool judge_instance(const Scorer *scorer, const Listed *listed, Judgement *judgement,
                           Error *error) {
    *judgement =
        (Judgement){.verdict = VERDICT_MISSING, .squares = NOT_COUNTED, .above = NOT_COUNTED};
    SCOPED(names_free) NameList paths = answer_paths(scorer, listed);
    if (!paths.count)
        return true;
    monitor_note(scorer->monitor, NOTE_PROGRESS, "scoring %s", listed->name);
    SCRATCH char *path = memory_format("%s/%s", scorer->suite, listed->wkt);
    SCOPED(polygon_free) Polygon polygon = {0};
    SCRATCH char *formula = memory_format("%s/%s.cnf", scorer->suite, listed->name);
    bool is_own_export = scorer->is_reduced && !listed->is_reduced;
    Posed posed = {.listed = listed,
                   .polygon = &polygon,
                   .formula_path = formula,
                   .scope = scorer->is_reduced || listed->is_reduced ? SCOPE_REDUCED : SCOPE_WHOLE,
                   .asked = is_own_export ? ASKED_NEITHER : listed->asked,
                   .monitor = scorer->monitor};
    return is_unchanged(listed, path, error) &&
           polygon_read((Source){.name = path}, (PolygonReadOptions){.monitor = scorer->monitor},
                        &polygon, error) &&
           has_listed_kernel(posed, path, error) && judge_files(posed, &paths, judgement, error);
}

bool score_folder(const char *suite, const char *answers, bool is_reduced, const Monitor *monitor,
                  Score *score, Error *error) {
    *score = (Score){0};
    if (!listing_read(suite, monitor, &score->listing, error))
        return false;
    Scorer scorer = {suite, answers, {0}, is_same_folder(suite, answers), is_reduced, monitor};
    int cause = folder_list(answers, is_visible, "", &scorer.names);
    bool ok = !cause || error_at(error, answers, 0, "cannot list: %s", strerror(cause));
    for (size_t i = 0; ok && i < score->listing.instances.count; i++) {
        Judgement judgement;
        ok = judge_instance(&scorer, &score->listing.instances.items[i], &judgement, error) &&
             monitor_allows(monitor, error);
        array_push(&score->judgements, judgement);
    }
    names_free(&scorer.names);
    return ok;
}

void score_free(Score *score) {
    for (size_t i = 0; i < score->judgements.count; i++)
        judgement_free(&score->judgements.items[i]);
    array_free(&score->judgements);
    listing_free(&score->listing);
}
