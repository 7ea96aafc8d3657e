/* Prints millions of coordinates without the cost of a stdio call for each. Allocates nothing. */
#ifndef GEOMETRY_FORMATS_TEXT_WRITER_H
#define GEOMETRY_FORMATS_TEXT_WRITER_H

#include <stdio.h>

#include "geometry/decimal.h"

/* Start as `{.stream = stream}`, and end with text_flush. */
typedef struct {
    FILE *stream;
    size_t used;
    char bytes[1 << 15];
} TextWriter;

static inline void text_flush(TextWriter *writer) {
    fwrite(writer->bytes, 1, writer->used, writer->stream);
    writer->used = 0;
}

static inline void text_put(TextWriter *writer, const char *text) {
    for (; *text; text++) {
        if (writer->used == sizeof writer->bytes)
            text_flush(writer);
        writer->bytes[writer->used++] = *text;
    }
}

static inline void text_put_coord(TextWriter *writer, Coord value, int decimals) {
    if (writer->used + COORD_TEXT_SIZE > sizeof writer->bytes)
        text_flush(writer);
    char *end = coord_print(writer->bytes + writer->used, value, decimals);
    writer->used = (size_t)(end - writer->bytes);
}

#endif
