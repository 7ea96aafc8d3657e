#include "generate/index.h"

#include <string.h>
#include <unistd.h>

#include "base/checksum.h"
#include "base/folder.h"
#include "base/json_scan.h"
#include "base/json_writer.h"
#include "base/output.h"
#include "generate/recipe.h"

/* An entry ends with the checksum of all its text before this. */
#define SEAL_KEY ",\"seal\":"
#define SEAL_FORMAT SEAL_KEY "\"%s\"}"

/* The members that the index itself uses. */
static const char *const entry_keys[] = {"family", "size", "seed", "command", "cnf", "wkt"};

static char *text_of(Span span) {
    return memory_format("%.*s", (int)span_length(span), span.begin);
}

/* Up to the last `mark` in it, if it has one. */
static Span span_before(Span span, const char *mark) {
    for (size_t end = span_length(span); end >= strlen(mark); end--)
        if (memcmp(span.begin + end - strlen(mark), mark, strlen(mark)) == 0)
            return (Span){span.begin, span.begin + end - strlen(mark)};
    return span;
}

bool entry_write(const char *path, const char *members, Error *error) {
    Outputs outputs = {0};
    FILE *stream = output_open(&outputs, path, error);
    if (!stream)
        return false;
    fprintf(stream, "%s" SEAL_FORMAT "\n", members, checksum_of_text(members).text);
    return output_commit(&outputs, error);
}

bool entry_seal_is_intact(const char *entry) {
    SCRATCH char *members = text_of(span_before(span_of(entry), SEAL_KEY));
    SCRATCH char *seal = memory_format(SEAL_FORMAT, checksum_of_text(members).text);
    return strcmp(entry + strlen(members), seal) == 0;
}

static bool check_entry(const char *entry, const char *path, Error *error) {
    for (size_t i = 0; i < LENGTH_OF(entry_keys); i++)
        if (!json_find_member(span_of(entry), entry_keys[i], &(Span){0}))
            return error_at(error, path, 0, "not an entry: it has no \"%s\"", entry_keys[i]);
    return entry_seal_is_intact(entry) || error_at(error, path, 0, "changed since it was written");
}

char *entry_read(const char *path, Error *error) {
    SCOPED(input_free) Input input = {0};
    if (!input_read(path, &input, error))
        return NULL;
    input_make_text(&input);
    Span rest = scan_lines(&input).rest, object;
    if (!json_scan_value(&input, &rest, &object, error))
        return NULL;
    SCRATCH char *entry = text_of(object);
    return check_entry(entry, path, error) ? text_of(object) : NULL;
}

/* Numbers within the names compare by value. */
static int compare_names(const void *one, const void *other) {
    return strverscmp(*(char *const *)one, *(char *const *)other);
}

/* Hidden files are left out, since archivers add some with the names of the real ones. */
static bool is_entry_name(const char *name) {
    const char *suffix = strrchr(name, '.');
    return name[0] != '.' && suffix && strcmp(suffix, ENTRY_SUFFIX) == 0;
}

static bool names_a_file(const char *folder, const char *entry, const char *key, Error *error) {
    SCRATCH char *name = json_text(json_member(span_of(entry), key));
    SCRATCH char *path = memory_format("%s/%s", folder, name ? name : "");
    return (name && access(path, F_OK) == 0) || error_at(error, path, 0, "missing");
}

static bool read_entries(const char *folder, const Monitor *monitor, NameList *entries,
                         Error *error) {
    SCRATCH char *prefix = memory_format("%s/", folder);
    SCOPED(names_free) NameList paths = {0};
    int cause = folder_list(folder, is_entry_name, prefix, &paths);
    if (cause)
        return error_at(error, folder, 0, "cannot list: %s", strerror(cause));
    array_sort(&paths, compare_names);
    for (size_t i = 0; i < paths.count; i++) {
        Error fault;
        char *entry = entry_read(paths.items[i], &fault);
        if (entry && names_a_file(folder, entry, "cnf", &fault) &&
            names_a_file(folder, entry, "wkt", &fault)) {
            array_push(entries, entry);
        } else {
            monitor_note(monitor, NOTE_WARNING, "%s; the index leaves this instance out",
                         fault.message);
            memory_free(entry);
        }
    }
    return true;
}

static bool entries_equal(const NameList *one, const NameList *other) {
    for (size_t i = 0; i < one->count && i < other->count; i++)
        if (strcmp(one->items[i], other->items[i]) != 0)
            return false;
    return one->count == other->count;
}

/* The JSON text of a member, up to any `mark` in it. */
static char *member_before(const char *entry, const char *key, const char *mark) {
    return text_of(span_before(json_member(span_of(entry), key), mark));
}

/* Whether there are entries, and all have the same value for `key`. Commands may differ in the
 * instance's number. */
static bool entries_agree(const NameList *entries, const char *key) {
    for (size_t i = 1; i < entries->count; i++) {
        SCRATCH char *one = member_before(entries->items[i - 1], key, COMMAND_COUNT);
        SCRATCH char *other = member_before(entries->items[i], key, COMMAND_COUNT);
        if (strcmp(one, other) != 0)
            return false;
    }
    return entries->count > 0;
}

/* The last instance has the highest number, so its command without the shard writes them all. */
static void put_shared_member(JsonWriter *json, const NameList *entries, const char *key) {
    if (!entries_agree(entries, key)) {
        json_put_raw(json, key, "null");
        return;
    }
    SCRATCH char *value = member_before(array_last(entries), key, COMMAND_SHARD);
    SCRATCH char *closed = memory_format("%s%s", value, strcmp(key, "command") ? "" : "\"");
    json_put_raw(json, key, closed);
}

static bool publish(const char *path, const NameList *entries, Error *error) {
    Outputs outputs = {0};
    JsonWriter json = {.stream = output_open(&outputs, path, error), .broken_depth = 2};
    if (!json.stream)
        return false;
    json_open(&json, NULL, '{');
    json_put_count(&json, "format", INDEX_FORMAT);
    json_put_text(&json, "version", CNF2POLY_VERSION);
    put_shared_member(&json, entries, "family");
    put_shared_member(&json, entries, "size");
    put_shared_member(&json, entries, "seed");
    put_shared_member(&json, entries, "command");
    json_open(&json, "instances", '[');
    for (size_t i = 0; i < entries->count; i++)
        json_put_raw(&json, NULL, entries->items[i]);
    json_close(&json, ']');
    json_close(&json, '}');
    return output_commit(&outputs, error);
}

/* Each writer looks again after it has published, and repeats if the entries have changed. So
 * whichever publishes last has seen them all. */
bool index_write(const char *folder, const Monitor *monitor, size_t *listed, Error *error) {
    SCRATCH char *path = memory_format("%s/" INDEX_NAME, folder);
    SCOPED(names_free) NameList entries = {0};
    if (!read_entries(folder, monitor, &entries, error))
        return false;
    for (;;) {
        SCOPED(names_free) NameList published = entries;
        entries = (NameList){0};
        *listed = published.count;
        if (!publish(path, &published, error) || !read_entries(folder, NULL, &entries, error))
            return false;
        if (entries_equal(&published, &entries))
            return true;
    }
}
