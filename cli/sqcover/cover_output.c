#include "cli/sqcover/commands.h"

#include <string.h>

#include "base/scan.h"
#include "picture/cover_picture.h"

const Option cover_output_option = {"output", 'o', "FILE", "write the cover and its witnesses"};
const Option cover_format_option = {
    "to", 0, SQUARES_FORMAT_NAMES,
    "write each square for other tools, in place of a cover file; pixels is CSV with the rows and "
    "columns of a picture"};

static void warn_of_misleading_name(const Call *call, const char *path) {
    static const struct {
        const char *extension, *format;
    } formats[] = {{".geojson", "geojson"}, {".json", "geojson"}, {".wkt", "wkt"}, {".csv", "csv"}};
    const char *extension = strrchr(path, '.');
    for (size_t i = 0; extension && i < LENGTH_OF(formats); i++)
        if (span_is(span_of(extension), formats[i].extension))
            monitor_note(&call->monitor, NOTE_WARNING,
                         "%s: warning: this will be a cover file, whatever its name; add --to %s "
                         "for that format",
                         path, formats[i].format);
}

bool cover_output_open(const Call *call, const Problem *problem, Outputs *outputs,
                       CoverOutput *output, Error *error) {
    const char *format = arguments_text(&call->arguments, &cover_format_option, NULL);
    const char *path = arguments_text(&call->arguments, &cover_output_option, format ? "-" : NULL);
    output->format = SQUARES_COVER_FILE;
    if (!path)
        return true;
    if (!format)
        warn_of_misleading_name(call, path);
    else if (!squares_format_named(format, problem_units(problem), &output->format, error))
        return error_name_file(error, "sqcover");
    output->stream = output_open(outputs, path, error);
    return output->stream != NULL;
}

bool cover_output_write(const CoverOutput *output, const Problem *problem, const Cover *cover,
                        const Error *fault, Error *error) {
    if (output->stream &&
        !squares_write(cover, problem_units(problem), output->format, output->stream, error))
        return error_name_file(error, problem->name);
    for (size_t i = 0; i < output->pictures.count; i++) {
        PictureFile file = output->pictures.items[i];
        if (!cover_picture_write(&problem->polygon, cover, fault, file.options, file.stream, error))
            return false;
    }
    return true;
}
