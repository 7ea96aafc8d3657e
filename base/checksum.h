/* SHA-256, by Nettle. Allocates nothing. */
#ifndef BASE_CHECKSUM_H
#define BASE_CHECKSUM_H

#include "base/error.h"

/* Lower-case hexadecimal, as sha256sum prints it. */
typedef struct {
    char text[65];
} Checksum;

Checksum checksum_of_text(const char *text);
bool checksum_of_file(const char *path, Checksum *checksum, Error *error);

#endif
