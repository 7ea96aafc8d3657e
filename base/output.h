/* Files that appear whole or not at all. Writers print to a FILE without checking each call;
 * output_commit finds any failure. Until then the data has no name, so a kill leaves nothing. */
#ifndef BASE_OUTPUT_H
#define BASE_OUTPUT_H

#include <stdio.h>

#include "base/array.h"

typedef struct OutputFile OutputFile;

/* Files that are published together. Start zeroed; end with output_commit or output_discard. */
typedef struct {
    ARRAY(OutputFile *) files;
    const char *inputs[3]; /* paths that output_open refuses to overwrite; NULL where unused */
} Outputs;

/* A stream for `path`, or NULL. "-", a pipe or a device is written directly. */
FILE *output_open(Outputs *outputs, const char *path, Error *error);

/* Names the files, but none unless all were written in full. Empties `outputs` either way. */
bool output_commit(Outputs *outputs, Error *error);

/* Drops the files that are not committed. Harmless after output_commit. */
void output_discard(Outputs *outputs);

#endif
