#include "base/input.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/array.h"

enum { CHUNK = 1 << 16, WAIT_MILLISECONDS = 100 };

static void close_descriptor(void *block) {
    int descriptor = *(int *)block;
    if (descriptor > STDIN_FILENO)
        close(descriptor);
}

static bool report_failure(const char *name, Error *error) {
    return error_at(error, name, 0, "cannot read: %s", strerror(errno));
}

/* A failure of poll is left for read to report. */
static bool wait_for_bytes(int descriptor, const Monitor *monitor, Error *error) {
    struct pollfd source = {.fd = descriptor, .events = POLLIN};
    while (monitor_allows(monitor, error)) {
        int ready = poll(&source, 1, WAIT_MILLISECONDS);
        if (ready > 0 || (ready < 0 && errno != EINTR))
            return true;
    }
    return false;
}

static bool read_to_end(int descriptor, const char *name, const Monitor *monitor, CharList *bytes,
                        Error *error) {
    struct stat status;
    if (descriptor < 0 || fstat(descriptor, &status) != 0)
        return report_failure(name, error);
    size_t expected = S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
    size_t limit = S_ISREG(status.st_mode) ? INPUT_FILE_LIMIT : INPUT_SIZE_LIMIT;
    while (expected <= limit) {
        if (!wait_for_bytes(descriptor, monitor, error))
            return false;
        array_reserve(bytes, expected + CHUNK);
        ssize_t got = read(descriptor, bytes->items + bytes->count, CHUNK);
        if (got <= 0)
            return got == 0 || report_failure(name, error);
        bytes->count += (size_t)got;
        expected = bytes->count > expected ? bytes->count : expected;
    }
    return error_past_limit(error, name, 0, "larger than the limit of %zu MiB", limit >> 20);
}

const char *input_name(const char *path) {
    return strcmp(path, "-") == 0 ? "<stdin>" : path;
}

static bool read_file(const char *path, const Monitor *monitor, Input *input, Error *error) {
    const char *name = input_name(path);
    SCRATCH int *descriptor = memory_alloc_finalized(sizeof *descriptor, close_descriptor);
    *descriptor = strcmp(path, "-") == 0 ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    CharList bytes = {0};
    bool is_read = read_to_end(*descriptor, name, monitor, &bytes, error);
    *input = (Input){name, memory_resize(bytes.items, bytes.count + 1, 1), bytes.count};
    input->bytes[input->size] = '\0';
    return is_read;
}

bool source_read(Source source, const Monitor *monitor, Input *input, Error *error) {
    if (source.bytes)
        *input = input_from_bytes(source.name, source.bytes, source.size);
    if ((source.bytes || read_file(source.name, monitor, input, error)) &&
        input_decompress(input, INPUT_SIZE_LIMIT, monitor, error))
        return true;
    input_free(input);
    return false;
}

bool input_read(const char *path, Input *input, Error *error) {
    return source_read((Source){.name = path}, NULL, input, error);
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
