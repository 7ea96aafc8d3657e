/* What all public calls share, and the version. */
#include "api/handles.h"

#include <errno.h>
#include <string.h>

const char *cnf2poly_version(void) {
    return CNF2POLY_VERSION;
}

bool api_call(bool (*body)(void *context, Error *error), void *context, cnf2poly_error *error) {
    Error inner;
    if (memory_guard(body, context, &inner))
        return true;
    if (error) {
        error->status = (int)inner.status;
        snprintf(error->message, sizeof error->message, "%.*s", (int)sizeof error->message - 1,
                 inner.message);
    }
    return false;
}

bool api_flush(FILE *stream, Error *error) {
    return (fflush(stream) == 0 && !ferror(stream)) ||
           error_set(error, STATUS_BAD_INPUT, "cannot write: %s", strerror(errno));
}
