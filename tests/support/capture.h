/* Turns what a writer prints into the input of a reader. */
#ifndef TESTS_SUPPORT_CAPTURE_H
#define TESTS_SUPPORT_CAPTURE_H

#include <stdio.h>

#include "base/input.h"

typedef struct {
    FILE *stream;
    char *bytes;
    size_t size;
} Capture;

/* `capture` must stay where it is until capture_close. */
FILE *capture_open(Capture *capture);

/* The caller frees the input, which is called "in". */
Input capture_close(Capture *capture);

#endif
