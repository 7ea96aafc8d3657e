/* Reads from an index what scoring needs. */
#include "base/json_scan.h"
#include "base/json_writer.h"
#include "generate/index.h"
#include "generate/reduction_files.h"

/* Leaves `count` alone if the member is absent or null, and fails if it is no count. */
static bool read_count(Span object, const char *key, int64_t *count) {
    Span value = json_member(object, key);
    if (span_length(value) == 0 || span_is(value, "null"))
        return true;
    return json_integer(value, count) && *count >= 0 && *count < NO_UPPER_BOUND;
}

/* An index of the first release has no bounds, and may have no optimum. */
static bool read_bounds(Span object, Listed *listed) {
    Span satisfiable = json_member(object, "satisfiable");
    bool is_satisfiable = span_is(satisfiable, "true");
    listed->target = -1;
    if (!read_count(object, "target", &listed->target) || listed->target < 0 ||
        !(is_satisfiable || span_is(satisfiable, "false")))
        return false;
    listed->lower_bound = listed->target + !is_satisfiable;
    listed->upper_bound = is_satisfiable ? listed->target : NO_UPPER_BOUND;
    return read_count(object, "lower_bound", &listed->lower_bound) &&
           read_count(object, "upper_bound", &listed->upper_bound) &&
           read_count(object, "optimum", &listed->lower_bound) &&
           read_count(object, "optimum", &listed->upper_bound) &&
           listed->lower_bound <= listed->upper_bound;
}

/* Prints a value as an entry has it, whatever blanks, escapes and ".0" another tool gave it. */
static void put_as_written(JsonWriter *json, const char *key, Span value) {
    SCRATCH char *text = json_text(value);
    int64_t count;
    if (*value.begin == '{') {
        json_open(json, key, '{');
        for (Span name, member; json_next_item(&value, &name) && json_next_item(&value, &member);) {
            SCRATCH char *member_key = json_text(name);
            put_as_written(json, member_key, member);
        }
        json_close(json, '}');
    } else if (text) {
        json_put_text(json, key, text);
    } else if (json_integer(value, &count)) {
        json_put_count(json, key, count);
    } else {
        text = memory_format("%.*s", (int)span_length(value), value.begin);
        json_put_raw(json, key, text);
    }
}

/* The seal is the last member, unless someone has removed it or sorted the keys. */
static bool check_seal(const Input *input, Span object, const char *name, const Monitor *monitor,
                       Error *error) {
    Span seal = json_member(object, "seal");
    if (!span_length(seal) || !span_is(span_trimmed((Span){seal.end, object.end}), "}")) {
        monitor_note(monitor, NOTE_WARNING,
                     "%s: warning: %s does not end in its seal, so its bounds are taken on trust",
                     input->name, name);
        return true;
    }
    SCRATCH TextBuffer *entry = text_buffer_open();
    put_as_written(&(JsonWriter){.stream = entry->stream}, NULL, object);
    Input text = text_buffer_text(entry, NULL);
    return entry_seal_is_intact(span_trimmed(scan_lines(&text).rest)) ||
           error_in_text(error, input, object.begin,
                         "the seal of %s is broken, so it was changed; run generate again", name);
}

static bool read_instance(Listing *listing, const char *folder, Span object, const Monitor *monitor,
                          Error *error) {
    SCRATCH char *name = json_text(json_member(object, "name"));
    SCRATCH char *wkt = json_text(json_member(object, "wkt"));
    if (!name || !wkt)
        return error_in_text(error, &listing->input, object.begin,
                             "an instance needs a \"name\" and a \"wkt\"");
    Listed listed = {.entry = object,
                     .is_reduced = span_is(json_member(object, "reduced"), "true")};
    json_integer(json_member(object, "variables"), &listed.variables);
    json_integer(json_member(object, "clauses"), &listed.clauses);
    for (ModelFormat format = 0; format < MODEL_FORMAT_COUNT; format++)
        if (span_length(json_member(object, file_names[FILE_MODEL + format].key)))
            listed.asked |= format == MODEL_CNF ? ASKED_TARGET : ASKED_MINIMUM;
    if (!read_bounds(object, &listed))
        return error_in_text(error, &listing->input, object.begin,
                             "the \"target\", \"satisfiable\", \"optimum\" or bounds of "
                             "this instance are missing or make no sense");
    listed.name = memory_format("%s", name);
    listed.wkt_path = memory_format("%s/%s", folder, wkt);
    listed.cnf_path = memory_format("%s/%s.cnf", folder, name);
    array_push(&listing->instances, listed);
    return check_seal(&listing->input, object, name, monitor, error);
}

bool listing_read(const char *folder, const Monitor *monitor, Listing *listing, Error *error) {
    *listing = (Listing){.path = memory_format("%s/" INDEX_NAME, folder)};
    Input *input = &listing->input;
    if (!input_read(listing->path, input, error))
        return false;
    input_make_text(input);
    Span rest = scan_lines(input).rest, index;
    int64_t format = -1;
    if (!json_scan_value(input, &rest, &index, error))
        return false;
    Span instances = json_member(index, "instances");
    if (!read_count(index, "format", &format) || format < 0 || !span_length(instances) ||
        *instances.begin != '[')
        return error_at(error, input->name, 0, "not the index of a suite");
    if (format != INDEX_FORMAT)
        return error_at(error, input->name, 0,
                        "index format %lld is unknown; this version reads format %d",
                        (long long)format, INDEX_FORMAT);
    for (Span object; json_next_item(&instances, &object);)
        if (!read_instance(listing, folder, object, monitor, error))
            return false;
    return true;
}

void listing_free(Listing *listing) {
    for (size_t i = 0; i < listing->instances.count; i++) {
        memory_free(listing->instances.items[i].name);
        memory_free(listing->instances.items[i].wkt_path);
        memory_free(listing->instances.items[i].cnf_path);
    }
    array_free(&listing->instances);
    input_free(&listing->input);
    memory_free(listing->path);
}
