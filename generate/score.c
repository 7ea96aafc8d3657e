#include "generate/score.h"

#include <string.h>
#include <sys/stat.h>

#include "base/folder.h"
#include "base/json_scan.h"
#include "geometry/formats/polygon_file.h"
#include "solver/exchange/export.h"

static bool is_visible(const char *name) {
    return name[0] != '.';
}

static bool is_same_folder(const char *one, const char *other) {
    struct stat a, b;
    return stat(one, &a) == 0 && stat(other, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

static bool is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static bool is_of_suite(const Listed *listed, const char *name) {
    return span_length(json_member(json_member(listed->entry, "sha256"), name)) ||
           strcmp(name + strlen(listed->name), ENTRY_SUFFIX) == 0;
}

/* Of the ascending `names` in the folder. If that is the suite's own, its files are left out, since
 * the certificate would pass for an answer. */
static NameList answer_paths(const Listed *listed, const char *folder, const NameList *names,
                             bool is_in_suite) {
    NameList paths = {0};
    SCRATCH char *prefix = memory_format("%s.", listed->name);
    size_t i = 0;
    BISECT(i, names->count, strcmp(names->items[i], prefix) < 0);
    for (; i < names->count && !strncmp(names->items[i], prefix, strlen(prefix)); i++) {
        SCRATCH char *path = memory_format("%s/%s", folder, names->items[i]);
        if (!is_folder(path) && !(is_in_suite && is_of_suite(listed, names->items[i])))
            array_push(&paths, memory_format("%s", path));
    }
    return paths;
}

/* Another version's rules may leave another kernel, and then right answers would look invalid. */
static bool check_kernel(const Listed *listed, const Polygon *polygon, const Monitor *monitor,
                         Error *error) {
    Span expected = json_member(listed->entry, "kernel_sha256"); /* the first release had none */
    if (!span_is(json_member(listed->entry, "reduced"), "true") || !span_length(expected))
        return true;
    SCOPED(exchange_model_free) ExchangeModel model = {0};
    Checksum sum;
    if (!exchange_model_build(polygon, &(SolveOptions){.monitor = monitor}, SCOPE_REDUCED, &model,
                              error) ||
        !export_checksum(&model, monitor, &sum, error))
        return false;
    return json_is_string(expected, sum.text) ||
           error_at(error, listed->wkt_path, 0,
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

static bool judge_files(const Listed *listed, const NameList *paths, const Monitor *monitor,
                        Judgement *kept, Error *error) {
    monitor_note(monitor, NOTE_PROGRESS, "scoring %s", listed->name);
    SCOPED(polygon_free) Polygon polygon = {0};
    if (!entry_check_file(listed->entry, listed->wkt_path, error) ||
        !polygon_read((Source){.name = listed->wkt_path}, (PolygonReadOptions){.monitor = monitor},
                      &polygon, error) ||
        !check_kernel(listed, &polygon, monitor, error))
        return false;
    for (size_t i = 0; i < paths->count; i++) {
        SCOPED(judgement_free) Judgement other = {0};
        if (!verdict_on_file(listed, &polygon, paths->items[i], monitor, &other, error))
            return false;
        if (outranks(&other, kept)) {
            SWAP(other, *kept);
        }
        if (other.verdict == VERDICT_UNREADABLE)
            monitor_note(monitor, NOTE_WARNING, "%s: passed over: %s", other.file, other.reason);
    }
    if (kept->verdict == VERDICT_UNREADABLE)
        kept->verdict = VERDICT_INVALID;
    if (kept->verdict == VERDICT_NO_ANSWER)
        kept->verdict = VERDICT_MISSING;
    return true;
}

bool score_folder(const char *suite, const char *answers, bool is_reduced, const Monitor *monitor,
                  Score *score, Error *error) {
    *score = (Score){0};
    if (!listing_read(suite, monitor, &score->listing, error))
        return false;
    SCOPED(names_free) NameList names = {0};
    int cause = folder_list(answers, is_visible, "", &names);
    if (cause)
        return error_at(error, answers, 0, "cannot list: %s", strerror(cause));
    bool is_in_suite = is_same_folder(suite, answers);
    for (size_t i = 0; i < score->listing.instances.count; i++) {
        Listed listed = score->listing.instances.items[i];
        if (is_reduced && !listed.is_reduced) { /* the user's own exports may ask anything */
            listed.is_reduced = true;
            listed.asked = ASKED_NEITHER;
        }
        SCOPED(names_free) NameList paths = answer_paths(&listed, answers, &names, is_in_suite);
        array_push(&score->judgements,
                   (Judgement){VERDICT_MISSING, NOT_COUNTED, .above = NOT_COUNTED});
        if (paths.count &&
            !judge_files(&listed, &paths, monitor, &score->judgements.items[i], error))
            return false;
        if (!monitor_allows(monitor, error))
            return false;
    }
    return true;
}

void score_free(Score *score) {
    for (size_t i = 0; i < score->judgements.count; i++)
        judgement_free(&score->judgements.items[i]);
    array_free(&score->judgements);
    listing_free(&score->listing);
}
