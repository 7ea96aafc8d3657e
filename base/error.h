/* The one error type. A function that can fail returns false and fills an Error. */
#ifndef BASE_ERROR_H
#define BASE_ERROR_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

/* The values are the exit statuses of the programs. */
typedef enum {
    STATUS_OK = 0,
    STATUS_CHECK_FAILED = 1,
    STATUS_BAD_INPUT = 2, /* also bad usage, and a failed write */
    STATUS_LIMIT = 3      /* time, size or memory */
} Status;

/* A square that an error is about, in the polygon's coordinates. A block has side 1. */
typedef struct {
    int64_t x, y, side;
} ErrorPlace;

/* The message is for people. Whatever code needs to know of an error has a field of its own. */
typedef struct {
    Status status;
    char message[4096]; /* "file:line: cause" */
    size_t cause_start; /* where the cause begins in the message */
    char file[1024];    /* empty if no file is to blame */
    size_t line;        /* 0 if no line is */
    ErrorPlace places[3];
    size_t place_count;
    /* A static remedy that names command-line options. Only the programs show it. */
    const char *advice;
    /* If set, the message is about this option, and goes on from its name: "needs a number". A
     * program writes the name as --max-side, and the library as max_side. */
    const char *option;
} Error;

/* Formats the message. It starts with "file:line: ", with "file: " if `line` is 0, or with neither
 * if `file` is NULL. */
void error_write(Error *error, Status status, const char *file, size_t line, const char *format,
                 ...) PRINTF_LIKE(5);

/* These are false as expressions, so that `return error_set(...)` reports and fails at once. */
#define error_set(error, status, ...) (error_write(error, status, NULL, 0, __VA_ARGS__), false)
#define error_at(error, file, line, ...)                                                           \
    (error_write(error, STATUS_BAD_INPUT, file, line, __VA_ARGS__), false)
#define error_past_limit(error, file, line, ...)                                                   \
    (error_write(error, STATUS_LIMIT, file, line, __VA_ARGS__), false)

#define error_in_option(error, name, ...)                                                          \
    (error_write(error, STATUS_BAD_INPUT, NULL, 0, __VA_ARGS__), (error)->option = (name), false)

/* Adds to the end of the message. A message that outgrows its buffer ends in "...". */
void error_append(Error *error, const char *format, ...) PRINTF_LIKE(2);

/* Puts "file: " before a message that was written without knowing the file. Returns false. */
bool error_name_file(Error *error, const char *file);

/* These two add to an error that was just written. Both return false, as error_set does. */
bool error_add_place(Error *error, int64_t x, int64_t y, int64_t side);
bool error_advise(Error *error, const char *advice);

/* The message without its file and line. */
static inline const char *error_cause(const Error *error) {
    return error->message + error->cause_start;
}

#endif
