/* Reads a whole input into memory. This is the one place that knows compression and encodings. */
#ifndef BASE_INPUT_H
#define BASE_INPUT_H

#include "base/monitor.h"

/* Bytes from a pipe or after decompression, whose number shows only while they are read. */
#define INPUT_SIZE_LIMIT ((size_t)512 << 20)
/* Bytes of a file on disk. */
#define INPUT_FILE_LIMIT ((size_t)3 << 30)

/* Owns `bytes`, which has a NUL after its `size` bytes and may hold others. Borrows `name`. */
typedef struct {
    const char *name; /* for messages */
    char *bytes;
    size_t size;
} Input;

/* The file `name`, which is standard input for "-"; or, if `bytes` is set, those bytes under that
 * name. */
typedef struct {
    const char *name;
    const void *bytes;
    size_t size;
} Source;

/* Undoes gzip, bzip2 and xz. Fails with STATUS_LIMIT once the monitor stops, also while a pipe is
 * silent. On failure `input` is empty. */
bool source_read(Source source, const Monitor *monitor, Input *input, Error *error);

/* The same for a file, without a monitor. */
bool input_read(const char *path, Input *input, Error *error);

/* Replaces compressed bytes by the plain ones, and leaves any others alone. Streams may follow each
 * other, as `cat` joins them. Stops as soon as there are more than `limit` bytes. */
bool input_decompress(Input *input, size_t limit, const Monitor *monitor, Error *error);

/* What messages call the input at `path`. */
const char *input_name(const char *path);

/* An input that holds a copy of `bytes`. */
Input input_from_bytes(const char *name, const void *bytes, size_t size);
Input input_from_string(const char *name, const char *text);

/* Rewrites the bytes as plain text: UTF-16 and UTF-32 become UTF-8, byte-order marks and a final
 * Ctrl-Z go, no-break spaces become spaces, U+2212 becomes '-', and lines end in '\n' alone.
 * Every parser of text calls it first. */
void input_make_text(Input *input);

/* The same, but a CR without an LF stays, for a parser that can tell whether it ends a line. */
void input_make_text_keeping_cr(Input *input);

void input_free(Input *input);

#endif
