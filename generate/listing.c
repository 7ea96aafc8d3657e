#include "generate/listing.h"

#include "base/json_scan.h"
#include "generate/index.h"

/* Leaves `count` alone if the member is absent or null, and fails if it is no count. */
static bool read_count(Span object, const char *key, int64_t *count) {
    Span value = json_member(object, key);
    if (span_length(value) == 0 || span_is(value, "null"))
        return true;
    return span_integer(value, count) == INTEGER_OK && *count >= 0 && *count < NO_UPPER_BOUND;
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

static bool read_instance(Listing *listing, Span object, Error *error) {
    Listed listed = {.name = json_text(json_member(object, "name")),
                     .wkt = json_text(json_member(object, "wkt")),
                     .kernel_checksum = json_member(object, "kernel_sha256"),
                     .is_reduced = span_is(json_member(object, "reduced"), "true")};
    if (!json_find_member(object, "sha256", &listed.checksums))
        listed.checksums = span_of("{}");
    bool has_bounds = read_bounds(object, &listed);
    array_push(&listing->instances, listed);
    if (!listed.name || !listed.wkt)
        return error_in_text(error, &listing->input, object.begin,
                             "an instance needs a \"name\" and a \"wkt\"");
    return has_bounds || error_in_text(error, &listing->input, object.begin,
                                       "the \"target\", \"satisfiable\", \"optimum\" or bounds of "
                                       "this instance are missing or make no sense");
}

static bool read_instances(Listing *listing, Error *error) {
    Input *input = &listing->input;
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
        if (!read_instance(listing, object, error))
            return false;
    return true;
}

bool listing_read(const char *folder, Listing *listing, Error *error) {
    *listing = (Listing){0};
    SCRATCH char *path = memory_format("%s/" INDEX_NAME, folder);
    bool ok = input_read(path, &listing->input, error) && read_instances(listing, error);
    listing->input.name = NULL; /* the listing outlives `path` */
    return ok;
}

void listing_free(Listing *listing) {
    for (size_t i = 0; i < listing->instances.count; i++) {
        memory_free(listing->instances.items[i].name);
        memory_free(listing->instances.items[i].wkt);
    }
    array_free(&listing->instances);
    input_free(&listing->input);
}
