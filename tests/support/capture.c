#include "tests/support/capture.h"

#include <stdlib.h>

#include "base/memory.h"

FILE *capture_open(Capture *capture) {
    capture->stream = open_memstream(&capture->bytes, &capture->size);
    if (!capture->stream)
        memory_exhausted();
    return capture->stream;
}

Input capture_close(Capture *capture) {
    fclose(capture->stream);
    Input input = input_from_bytes("in", capture->bytes, capture->size);
    free(capture->bytes);
    return input;
}
