/* gzip, bzip2 and xz. Their libraries are called directly: they then allocate under the memory
 * guard, and check their checksums. Linear time. */
#define ZLIB_CONST
#include <bzlib.h>
#include <lzma.h>
#include <string.h>
#include <zlib.h>

#include "base/array.h"
#include "base/input.h"

enum { CHUNK = 1 << 16, GZIP_ONLY = 16 };

typedef struct {
    char *next;
    size_t left;
    CharList plain;
    size_t limit;
    const Monitor *monitor;
} Transfer;

static bool is_past_limit(const Transfer *transfer) {
    return transfer->plain.count > transfer->limit;
}

static bool may_go_on(const Transfer *transfer) {
    return !is_past_limit(transfer) && !monitor_stopped(transfer->monitor);
}

/* The next CHUNK bytes of output, which count as written until the unused ones are given back. */
static char *take_room(Transfer *transfer) {
    array_reserve(&transfer->plain, transfer->plain.count + CHUNK);
    transfer->plain.count += CHUNK;
    return transfer->plain.items + transfer->plain.count - CHUNK;
}

static void leave_input(Transfer *transfer, size_t left) {
    transfer->next += transfer->left - left;
    transfer->left = left;
}

static void release(void *context, void *block) {
    (void)context;
    memory_free(block);
}

static void *allocate(void *context, size_t count, size_t size) {
    (void)context;
    return memory_resize(NULL, count, size);
}

static void *allocate_for_gzip(void *context, unsigned count, unsigned size) {
    return allocate(context, count, size);
}

static void *allocate_for_bzip2(void *context, int count, int size) {
    return allocate(context, (size_t)count, (size_t)size);
}

/* Each of the three reads one stream, and returns whether it reached a sound end. */

static bool read_gzip(Transfer *transfer) {
    z_stream stream = {.next_in = (const Bytef *)transfer->next,
                       .avail_in = (unsigned)transfer->left,
                       .zalloc = allocate_for_gzip,
                       .zfree = release};
    int status = inflateInit2(&stream, MAX_WBITS + GZIP_ONLY);
    while (status == Z_OK && may_go_on(transfer)) {
        stream.next_out = (Bytef *)take_room(transfer);
        stream.avail_out = CHUNK;
        status = inflate(&stream, Z_NO_FLUSH);
        transfer->plain.count -= stream.avail_out;
    }
    leave_input(transfer, stream.avail_in);
    inflateEnd(&stream);
    return status == Z_STREAM_END;
}

static bool read_bzip2(Transfer *transfer) {
    bz_stream stream = {.next_in = transfer->next,
                        .avail_in = (unsigned)transfer->left,
                        .bzalloc = allocate_for_bzip2,
                        .bzfree = release};
    int status = BZ2_bzDecompressInit(&stream, 0, 0);
    while (status == BZ_OK && stream.avail_out == 0 && may_go_on(transfer)) {
        stream.next_out = take_room(transfer);
        stream.avail_out = CHUNK;
        status = BZ2_bzDecompress(&stream);
        transfer->plain.count -= stream.avail_out;
    }
    leave_input(transfer, stream.avail_in);
    BZ2_bzDecompressEnd(&stream);
    return status == BZ_STREAM_END;
}

static bool read_xz(Transfer *transfer) {
    lzma_allocator allocator = {allocate, release, NULL};
    lzma_stream stream = {.next_in = (const uint8_t *)transfer->next,
                          .avail_in = transfer->left,
                          .allocator = &allocator};
    /* Any dictionary will do: no more of it is touched than there is output, which has a limit. */
    lzma_ret status = lzma_stream_decoder(&stream, UINT64_MAX, 0);
    while (status == LZMA_OK && may_go_on(transfer)) {
        stream.next_out = (uint8_t *)take_room(transfer);
        stream.avail_out = CHUNK;
        status = lzma_code(&stream, LZMA_FINISH);
        transfer->plain.count -= stream.avail_out;
    }
    leave_input(transfer, stream.avail_in);
    lzma_end(&stream);
    return status == LZMA_STREAM_END;
}

static const struct Format {
    const char *name, *magic;
    bool (*read_stream)(Transfer *transfer);
} formats[] = {
    {"gzip", "\x1F\x8B", read_gzip}, {"bzip2", "BZh", read_bzip2}, {"xz", "\3757zXZ", read_xz}};

bool input_decompress(Input *input, size_t limit, const Monitor *monitor, Error *error) {
    const char *name = input->name;
    const struct Format *format = formats;
    while (strncmp(input->bytes, format->magic, strlen(format->magic)) != 0)
        if (++format == formats + LENGTH_OF(formats))
            return true;
    Transfer transfer = {input->bytes, input->size, {0}, limit, monitor};
    bool is_sound = true;
    while (is_sound && transfer.left && may_go_on(&transfer)) {
        is_sound = format->read_stream(&transfer);
        /* Padding, or the line end that an editor or a download adds. */
        while (transfer.left && (!*transfer.next || strchr(" \r\n", *transfer.next)))
            leave_input(&transfer, transfer.left - 1);
    }
    input_free(input);
    input->size = transfer.plain.count;
    input->bytes = memory_resize(transfer.plain.items, input->size + 1, 1);
    input->bytes[input->size] = '\0';
    if (is_past_limit(&transfer))
        return error_past_limit(error, name, 0,
                                "larger than the limit of %zu MiB once decompressed", limit >> 20);
    if (!monitor_allows(monitor, error))
        return false;
    return is_sound ||
           error_at(error, name, 0, "the %s data is damaged or cut short", format->name);
}
