#include "generate/index.h"

#include <string.h>
#include <unistd.h>

#include "base/folder.h"
#include "base/json_scan.h"
#include "base/json_writer.h"
#include "base/output.h"
#include "base/text_buffer.h"
#include "generate/recipe.h"

/* An entry ends with the checksum of all its text before this. */
#define SEAL_KEY ",\"seal\":"
#define SEAL_FORMAT SEAL_KEY "\"%s\"}"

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

static bool write_file(const char *path, const char *text, Error *error) {
    Outputs outputs = {0};
    FILE *stream = output_open(&outputs, path, error);
    if (!stream)
        return false;
    fputs(text, stream);
    return output_commit(&outputs, error);
}

bool entry_write(const char *path, const char *members, Error *error) {
    SCRATCH char *entry =
        memory_format("%s" SEAL_FORMAT "\n", members, checksum_of_text(members).text);
    return write_file(path, entry, error);
}

bool entry_seal_is_intact(Span entry) {
    SCRATCH char *members = text_of(span_before(entry, SEAL_KEY));
    SCRATCH char *seal = memory_format(SEAL_FORMAT, checksum_of_text(members).text);
    return span_is((Span){entry.begin + strlen(members), entry.end}, seal);
}

bool entry_check_file(Span entry, const char *path, Error *error) {
    Span listed = json_member(json_member(entry, "sha256"), basename(path));
    Checksum sum;
    if (span_length(listed) == 0)
        return true;
    if (!checksum_of_file(path, &sum, error))
        return false;
    return json_is_string(listed, sum.text) ||
           error_at(error, path, 0, "changed since the index was written");
}

char *entry_read(const char *path, Error *error) {
    SCOPED(input_free) Input input = {0};
    if (!input_read(path, &input, error))
        return NULL;
    input_make_text(&input);
    Span rest = scan_lines(&input).rest, object;
    if (!json_scan_value(&input, &rest, &object, error))
        return NULL;
    if (entry_seal_is_intact(object))
        return text_of(object);
    bool has_seal = span_length(json_member(object, "seal"));
    error_write(error, STATUS_BAD_INPUT, path, 0, "%s",
                has_seal ? "changed since it was written" : "not an entry: it has no seal");
    return NULL;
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

/* The JSON text of a member that all entries agree in, or else "null". Commands may differ in the
 * instance's number. The last has the highest, so its command without the shard writes them all. */
static char *shared_member(const NameList *entries, const char *key) {
    Span value = span_of("null");
    for (size_t i = 0; i < entries->count; i++) {
        SCRATCH char *earlier = text_of(span_before(value, COMMAND_COUNT));
        value = json_member(span_of(entries->items[i]), key);
        SCRATCH char *current = text_of(span_before(value, COMMAND_COUNT));
        if (!*current || (i > 0 && strcmp(earlier, current) != 0))
            return text_of(span_of("null"));
    }
    Span kept = span_before(value, COMMAND_SHARD);
    return memory_format("%.*s%s", (int)span_length(kept), kept.begin,
                         kept.end < value.end ? "\"" : "");
}

static bool print_index(const char *folder, const Monitor *monitor, FILE *stream, size_t *listed,
                        Error *error) {
    static const char *const shared_keys[] = {"family", "size", "seed", "command"};
    SCOPED(names_free) NameList entries = {0};
    if (!read_entries(folder, monitor, &entries, error))
        return false;
    JsonWriter json = {.stream = stream, .broken_depth = 2};
    json_open(&json, NULL, '{');
    json_put_count(&json, "format", INDEX_FORMAT);
    json_put_text(&json, "version", CNF2POLY_VERSION);
    for (size_t i = 0; i < LENGTH_OF(shared_keys); i++) {
        SCRATCH char *value = shared_member(&entries, shared_keys[i]);
        json_put_raw(&json, shared_keys[i], value);
    }
    json_open(&json, "instances", '[');
    for (size_t i = 0; i < entries.count; i++)
        json_put_raw(&json, NULL, entries.items[i]);
    json_close(&json, ']');
    json_close(&json, '}');
    *listed = entries.count;
    return true;
}

/* Each writer looks again after it has published, and repeats if the entries have changed. So
 * whichever publishes last has seen them all. */
bool index_write(const char *folder, const Monitor *monitor, size_t *listed, Error *error) {
    SCRATCH char *path = memory_format("%s/" INDEX_NAME, folder);
    for (Checksum published = {""};; monitor = NULL) { /* only the first look gives warnings */
        SCRATCH TextBuffer *index = text_buffer_open();
        if (!print_index(folder, monitor, index->stream, listed, error))
            return false;
        const char *text = text_buffer_text(index, NULL).bytes;
        Checksum current = checksum_of_text(text);
        if (strcmp(current.text, published.text) == 0)
            return true;
        if (!write_file(path, text, error))
            return false;
        published = current;
    }
}
