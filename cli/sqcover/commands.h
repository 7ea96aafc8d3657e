/* The commands of sqcover, and what they share. */
#ifndef CLI_SQCOVER_COMMANDS_H
#define CLI_SQCOVER_COMMANDS_H

#include "cli/pictures.h"

extern const Program sqcover_program;

extern const Command check_command, export_command;

/* The files in which a command gives a cover: -o and --to, and the pictures. */

extern const Option cover_output_option, cover_format_option;

/* Start zeroed. The streams belong to an Outputs. */
typedef struct {
    FILE *stream; /* NULL if neither -o nor --to was given */
    SquaresFormat format;
    PictureFiles pictures;
} CoverOutput;

/* Opens the file that -o and --to ask for. call_open_pictures opens the others. */
bool cover_output_open(const Call *call, const Problem *problem, Outputs *outputs,
                       CoverOutput *output, Error *error);

/* `fault` is NULL for a valid cover, and otherwise what the pictures mark. */
bool cover_output_write(const CoverOutput *output, const Problem *problem, const Cover *cover,
                        const Error *fault, Error *error);

#endif
