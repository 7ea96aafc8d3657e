/* The public calls that read and write covers, and tell what is in them. */
#include <assert.h>

#include "api/call.h"

static_assert(sizeof(cnf2poly_rec_pack) == sizeof(RecPack) &&
                  offsetof(cnf2poly_rec_pack, side) == offsetof(RecPack, side) &&
                  offsetof(cnf2poly_rec_pack, across) == offsetof(RecPack, across),
              "rec-packs are handed out as they are stored");

static bool read_cover(ApiCall *call, Error *error) {
    const Problem *problem = &call->polygon->problem;
    GivenCover given;
    Source source = api_source(call->source, "<cover>");
    if (!job_read_cover(&call->job, problem, source, SCOPE_WHOLE, &given, error)) {
        given_cover_free(&given);
        return false;
    }
    cnf2poly_cover cover = {.solution.cover = given.cover, .units = problem_units(problem)};
    cover.units.decimals = given.polygon->decimals;
    call->made = memory_copy(&cover, 1, sizeof cover);
    return true;
}

cnf2poly_cover *cnf2poly_cover_read(const cnf2poly_polygon *polygon, cnf2poly_source source,
                                    const cnf2poly_options *options, cnf2poly_error *error) {
    return api_make(read_cover, &(ApiCall){options, .polygon = polygon, .source = &source}, error);
}

cnf2poly_cover *cnf2poly_cover_parse(const cnf2poly_polygon *polygon, const char *text, size_t size,
                                     cnf2poly_error *error) {
    return cnf2poly_cover_read(polygon, (cnf2poly_source){NULL, text, size}, NULL, error);
}

static bool write_cover(ApiCall *call, Error *error) {
    const cnf2poly_cover *cover = call->cover;
    SquaresFormat format;
    return squares_format_named(call->format, cover->units, &format, error) &&
           squares_write(&cover->solution.cover, cover->units, format, call->stream, error);
}

bool cnf2poly_cover_write_as(const cnf2poly_cover *cover, const char *format, FILE *stream,
                             cnf2poly_error *error) {
    return api_call(write_cover, &(ApiCall){.cover = cover, .format = format, .stream = stream},
                    error);
}

bool cnf2poly_cover_write(const cnf2poly_cover *cover, FILE *stream, cnf2poly_error *error) {
    return cnf2poly_cover_write_as(cover, "cover", stream, error);
}

const cnf2poly_rec_pack *cnf2poly_cover_rec_packs(const cnf2poly_cover *cover, size_t *count) {
    *count = cover->solution.cover.packs.count;
    return (const cnf2poly_rec_pack *)cover->solution.cover.packs.items;
}

int64_t cnf2poly_cover_squares(const cnf2poly_cover *cover) {
    Count squares = cover_square_count(&cover->solution.cover);
    return squares <= INT64_MAX ? (int64_t)squares : -1;
}

int64_t cnf2poly_cover_lower_bound(const cnf2poly_cover *cover) {
    return api_bound(cover->solution.lower_bound);
}

bool cnf2poly_cover_is_optimal(const cnf2poly_cover *cover) {
    return cover->is_optimal;
}

void cnf2poly_cover_free(cnf2poly_cover *cover) {
    if (cover)
        cover_free(&cover->solution.cover);
    memory_free(cover);
}
