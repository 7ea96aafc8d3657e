/* The public calls that draw. */
#include "picture/reduction/picture.h"

#include <pthread.h>

#include "api/call.h"
#include "picture/cover_picture.h"

/* The call has a polygon, and the reduction too if that is to be shown. */
static bool draw(ApiCall *call, Error *error) {
    const Polygon *polygon = call->cover ? api_reading_for(call->polygon, call->cover, error)
                                         : &call->polygon->problem.polygon;
    const Cover *cover = call->cover ? &call->cover->solution.cover : NULL;
    PictureOptions options = {.title = call->title ? call->title : "",
                              .hides_labels = !cover && !call->reduction};
    if (!polygon || (cover && !check_cover(polygon, cover, error)))
        return false;
    if (!call->reduction)
        return cover_picture_write(polygon, cover ? cover : &(Cover){0}, NULL, options,
                                   call->stream, error);
    const Reduction *reduction = &call->reduction->reduction;
    return call->is_page ? picture_write_html(reduction, cover, options, call->stream, error)
                         : picture_write(reduction, cover, options, call->stream, error);
}

/* A picture swaps libxml2's allocator, of which a process has one. */
static bool draw_in_turn(ApiCall call, const char *title, FILE *stream, cnf2poly_error *error) {
    static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
    call.title = title;
    call.stream = stream;
    pthread_mutex_lock(&turn);
    bool ok = api_call(draw, &call, error);
    pthread_mutex_unlock(&turn);
    return ok;
}

bool cnf2poly_reduction_draw(const cnf2poly_reduction *reduction, const cnf2poly_cover *cover,
                             const char *title, FILE *stream, cnf2poly_error *error) {
    ApiCall call = {.reduction = reduction, .polygon = &reduction->view, .cover = cover};
    return draw_in_turn(call, title, stream, error);
}

bool cnf2poly_reduction_draw_html(const cnf2poly_reduction *reduction, const cnf2poly_cover *cover,
                                  const char *title, FILE *stream, cnf2poly_error *error) {
    ApiCall call = {.reduction = reduction, .polygon = &reduction->view, .cover = cover};
    call.is_page = true;
    return draw_in_turn(call, title, stream, error);
}

bool cnf2poly_polygon_draw(const cnf2poly_polygon *polygon, const cnf2poly_cover *cover,
                           const char *title, FILE *stream, cnf2poly_error *error) {
    return draw_in_turn((ApiCall){.polygon = polygon, .cover = cover}, title, stream, error);
}
