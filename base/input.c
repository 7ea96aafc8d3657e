#include "base/input.h"

#include <archive.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/array.h"

enum { CHUNK = 1 << 16 };

/* A file, and then the decompressor of its bytes. */
typedef struct {
    const char *name;
    int descriptor;
    struct archive *archive;
} Source;

static void source_close(void *block) {
    Source *source = block;
    if (source->descriptor > STDIN_FILENO)
        close(source->descriptor);
    if (source->archive)
        archive_read_free(source->archive);
}

static bool refuse_size(const Source *source, Error *error) {
    error_write(error, STATUS_LIMIT, source->name, 0, "larger than the limit of %zu MiB%s",
                INPUT_SIZE_LIMIT >> 20, source->archive ? " once decompressed" : "");
    return false;
}

static bool report_failure(const Source *source, Error *error) {
    if (!source->archive)
        return error_at(error, source->name, 0, "cannot read: %s", strerror(errno));
    if (archive_errno(source->archive) == ENOMEM)
        memory_exhausted();
    const char *cause = archive_error_string(source->archive);
    return error_at(error, source->name, 0, "the compressed data is damaged or cut short (%s)",
                    cause ? cause : "no detail");
}

static bool read_to_end(const Source *source, CharList *bytes, Error *error) {
    for (;;) {
        array_reserve(bytes, bytes->count + CHUNK + 1);
        char *end = bytes->items + bytes->count;
        ssize_t got = source->archive ? archive_read_data(source->archive, end, CHUNK)
                                      : read(source->descriptor, end, CHUNK);
        if (got == 0)
            return true;
        if (got < 0)
            return report_failure(source, error);
        bytes->count += (size_t)got;
        if (bytes->count > INPUT_SIZE_LIMIT)
            return refuse_size(source, error);
    }
}

static bool starts_with(const CharList *bytes, const char *magic) {
    return bytes->count >= strlen(magic) && memcmp(bytes->items, magic, strlen(magic)) == 0;
}

static bool decompress(Source *source, CharList *bytes, Error *error) {
    int (*support)(struct archive *) = NULL;
    if (starts_with(bytes, "\x1F\x8B"))
        support = archive_read_support_filter_gzip;
    else if (starts_with(bytes, "BZh"))
        support = archive_read_support_filter_bzip2;
    else if (starts_with(bytes, "\3757zXZ"))
        support = archive_read_support_filter_xz;
    else
        return true;
    source->archive = archive_read_new();
    if (!source->archive || support(source->archive) == ARCHIVE_FATAL ||
        archive_read_support_format_raw(source->archive) != ARCHIVE_OK ||
        archive_read_support_format_empty(source->archive) != ARCHIVE_OK)
        memory_exhausted();
    struct archive_entry *entry;
    if (archive_read_open_memory(source->archive, bytes->items, bytes->count) != ARCHIVE_OK)
        return report_failure(source, error);
    if (archive_filter_code(source->archive, 0) == ARCHIVE_FILTER_NONE)
        return error_at(error, source->name, 0, "the compressed data is damaged or cut short");
    int header = archive_read_next_header(source->archive, &entry);
    if (header != ARCHIVE_OK && header != ARCHIVE_EOF)
        return report_failure(source, error);
    CharList plain = {0};
    bool ok = header == ARCHIVE_EOF || read_to_end(source, &plain, error);
    array_free(bytes);
    *bytes = plain;
    return ok;
}

static bool read_file(Source *source, CharList *bytes, Error *error) {
    struct stat status;
    if (source->descriptor < 0 || fstat(source->descriptor, &status) != 0)
        return report_failure(source, error);
    if (S_ISREG(status.st_mode)) {
        if ((size_t)status.st_size > INPUT_SIZE_LIMIT)
            return refuse_size(source, error);
        array_reserve(bytes, (size_t)status.st_size + CHUNK + 1);
    }
    return read_to_end(source, bytes, error);
}

const char *input_name(const char *path) {
    return strcmp(path, "-") == 0 ? "<stdin>" : path;
}

bool input_read(const char *path, Input *input, Error *error) {
    bool is_stdin = strcmp(path, "-") == 0;
    Source *source = memory_alloc_finalized(sizeof *source, source_close);
    source->name = input_name(path);
    source->descriptor = is_stdin ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    *input = (Input){.name = source->name};
    CharList bytes = {0};
    bool ok = read_file(source, &bytes, error) && decompress(source, &bytes, error);
    memory_free(source);
    if (!ok) {
        array_free(&bytes);
        return false;
    }
    input->bytes = memory_resize(bytes.items, bytes.count + 1, 1);
    input->bytes[bytes.count] = '\0';
    input->size = bytes.count;
    return true;
}

Input input_from_bytes(const char *name, const void *bytes, size_t size) {
    Input input = {name, memory_alloc(size + 1, 1), size};
    if (size)
        memcpy(input.bytes, bytes, size);
    return input;
}

Input input_from_string(const char *name, const char *text) {
    return input_from_bytes(name, text, strlen(text));
}

void input_free(Input *input) {
    memory_free(input->bytes);
    input->bytes = NULL;
    input->size = 0;
}
