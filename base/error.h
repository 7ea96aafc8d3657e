/* The one error type. A function that can fail returns false and fills an Error. */
#ifndef BASE_ERROR_H
#define BASE_ERROR_H

#include <stdbool.h>
#include <stddef.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

/* The values are the exit statuses of the programs. */
typedef enum {
    STATUS_OK = 0,
    STATUS_CHECK_FAILED = 1,
    STATUS_BAD_INPUT = 2, /* also bad usage, and a failed write */
    STATUS_LIMIT = 3      /* time, size or memory */
} Status;

typedef struct {
    Status status;
    char message[4096];
} Error;

/* Formats the message. It starts with "file:line: ", with "file: " if `line` is 0, or with neither
 * if `file` is NULL. */
void error_write(Error *error, Status status, const char *file, size_t line, const char *format,
                 ...) PRINTF_LIKE(5);

/* These are false as expressions, so that `return error_set(...)` reports and fails at once. */
#define error_set(error, status, ...) (error_write(error, status, NULL, 0, __VA_ARGS__), false)
#define error_at(error, file, line, ...)                                                           \
    (error_write(error, STATUS_BAD_INPUT, file, line, __VA_ARGS__), false)

/* Adds to the end of the message. A message that outgrows its buffer ends in "...". */
void error_append(Error *error, const char *format, ...) PRINTF_LIKE(2);

/* Puts "file: " before a message that was written without knowing the file. */
void error_name_file(Error *error, const char *file);

#endif
