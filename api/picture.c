/* The public calls that draw. */
#include "picture/reduction/picture.h"

#include <pthread.h>

#include "api/call.h"
#include "check/check.h"
#include "picture/cover_picture.h"

typedef struct {
    const Reduction *reduction; /* NULL for the polygon alone */
    const cnf2poly_polygon *polygon;
    const cnf2poly_cover *cover;
    const char *title;
    FILE *stream;
    bool is_page;
} DrawCall;

static bool draw(void *context, Error *error) {
    const DrawCall *call = context;
    const Polygon *polygon = call->cover ? api_reading_for(call->polygon, call->cover, error)
                                         : &call->polygon->problem.polygon;
    const Cover *cover = call->cover ? &call->cover->solution.cover : NULL;
    PictureOptions options = {.title = call->title ? call->title : "",
                              .hides_labels = !cover && !call->reduction};
    if (!polygon || (cover && !check_cover(polygon, cover, error)))
        return false;
    bool ok;
    if (call->is_page)
        ok = picture_write_html(call->reduction, cover, options, call->stream, error);
    else if (call->reduction)
        ok = picture_write(call->reduction, cover, options, call->stream, error);
    else
        ok = cover_picture_write(polygon, cover ? cover : &(Cover){0}, NULL, options, call->stream,
                                 error);
    return ok && api_flush(call->stream, error);
}

/* A picture swaps libxml2's allocator, of which a process has one. */
static bool draw_in_turn(DrawCall call, cnf2poly_error *error) {
    static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
    pthread_mutex_lock(&turn);
    bool ok = api_call(draw, &call, error);
    pthread_mutex_unlock(&turn);
    return ok;
}

bool cnf2poly_reduction_draw(const cnf2poly_reduction *reduction, const cnf2poly_cover *cover,
                             const char *title, FILE *stream, cnf2poly_error *error) {
    return draw_in_turn(
        (DrawCall){&reduction->reduction, &reduction->view, cover, title, stream, false}, error);
}

bool cnf2poly_reduction_draw_html(const cnf2poly_reduction *reduction, const cnf2poly_cover *cover,
                                  const char *title, FILE *stream, cnf2poly_error *error) {
    return draw_in_turn(
        (DrawCall){&reduction->reduction, &reduction->view, cover, title, stream, true}, error);
}

bool cnf2poly_polygon_draw(const cnf2poly_polygon *polygon, const cnf2poly_cover *cover,
                           const char *title, FILE *stream, cnf2poly_error *error) {
    return draw_in_turn((DrawCall){NULL, polygon, cover, title, stream, false}, error);
}
