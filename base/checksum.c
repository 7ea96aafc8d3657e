#include "base/checksum.h"

#include <errno.h>
#include <fcntl.h>
#include <nettle/base16.h>
#include <nettle/sha2.h>
#include <string.h>
#include <unistd.h>

static Checksum finish(struct sha256_ctx *hash) {
    uint8_t digest[SHA256_DIGEST_SIZE];
    sha256_digest(hash, sizeof digest, digest);
    Checksum checksum = {{0}};
    base16_encode_update(checksum.text, sizeof digest, digest);
    return checksum;
}

Checksum checksum_of_text(const char *text) {
    struct sha256_ctx hash;
    sha256_init(&hash);
    sha256_update(&hash, strlen(text), (const uint8_t *)text);
    return finish(&hash);
}

bool checksum_of_file(const char *path, Checksum *checksum, Error *error) {
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return error_at(error, path, 0, "cannot read: %s", strerror(errno));
    struct sha256_ctx hash;
    sha256_init(&hash);
    uint8_t buffer[1 << 16];
    ssize_t size;
    while ((size = read(descriptor, buffer, sizeof buffer)) > 0 || (size < 0 && errno == EINTR))
        if (size > 0)
            sha256_update(&hash, (size_t)size, buffer);
    bool ok = size == 0 || error_at(error, path, 0, "cannot read: %s", strerror(errno));
    close(descriptor);
    *checksum = finish(&hash);
    return ok;
}
