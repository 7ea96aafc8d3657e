#include "cli/sqcover/check_files.h"

#include <string.h>

#include "base/input.h"
#include "cli/sqcover/check_proof.h"
#include "cli/sqcover/cover_output.h"
#include "picture/cover_picture.h"

bool check_write_files(Call *call, const Problem *problem, const Cover *cover, bool is_valid,
                       Error *error) {
    if (!is_valid && error->status != STATUS_CHECK_FAILED)
        return false;
    const char *const *paths = call->arguments.operands.items;
    const char *name = input_name(paths[1]);
    const Error *fault = is_valid ? NULL : error;
    Outputs outputs = {.inputs = {paths[0], paths[1],
                                  arguments_text(&call->arguments, &check_proof_option, NULL)}};
    CoverOutput output = {0};
    PictureFiles pictures;
    Error failure;
    bool ok = (!is_valid || cover_output_open(call, problem, &outputs, &output, &failure)) &&
              call_open_pictures(call, basename(name), &outputs, &pictures, &failure);
    for (size_t i = 0; ok && i < pictures.count; i++)
        ok = cover_picture_write(&problem->polygon, cover ? cover : &(Cover){0}, fault,
                                 pictures.items[i].options, pictures.items[i].stream, &failure);
    ok = ok && cover_output_write(output, problem, cover, &failure) &&
         output_commit(&outputs, &failure);
    output_discard(&outputs);
    if (!ok && is_valid)
        *error = failure;
    else if (!ok)
        error_append(error, "; no picture: %s", failure.message);
    return ok && is_valid;
}
