/* The public calls that make polygons, and give them back. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "api/call.h"
#include "geometry/formats/bitmap.h"
#include "geometry/formats/polygon_write.h"
#include "geometry/formats/wkt.h"

/* Moves the problem into a new handle, and returns true. */
static bool make_polygon(ApiCall *call, Problem problem) {
    problem.name = NULL; /* which was the caller's */
    call->made = memory_copy(&(cnf2poly_polygon){problem}, 1, sizeof(cnf2poly_polygon));
    return true;
}

static bool read_polygon(ApiCall *call, Error *error) {
    Problem problem;
    Source source = api_source(call->source, "<polygon>");
    return job_read_problem(&call->job, source, READ_FOR_CHECKING, &problem, error) &&
           make_polygon(call, problem);
}

cnf2poly_polygon *cnf2poly_polygon_read(cnf2poly_source source, const cnf2poly_options *options,
                                        cnf2poly_error *error) {
    return api_make(read_polygon, &(ApiCall){options, .source = &source}, error);
}

cnf2poly_polygon *cnf2poly_polygon_parse(const void *bytes, size_t size, cnf2poly_error *error) {
    cnf2poly_options options = {.size = sizeof options, .no_snap = true};
    return cnf2poly_polygon_read((cnf2poly_source){NULL, bytes, size}, &options, error);
}

static Coord clamped(size_t size) {
    return size < (size_t)COORD_LIMIT ? (Coord)size : COORD_LIMIT;
}

static bool trace_mask(ApiCall *call, Error *error) {
    const uint8_t *pixel = call->items;
    if (!bitmap_check_size("<mask>", clamped(call->columns), clamped(call->count), error))
        return false;
    SCRATCH Bitmap bitmap = bitmap_new(call->columns, call->count);
    for (size_t row = 0; row < bitmap.height; row++)
        for (size_t column = 0; column < bitmap.width; column++)
            if (*pixel++)
                bitmap_darken(&bitmap, column, row);
    Problem traced = {.picture_height = bitmap.height};
    return bitmap_to_polygon(&bitmap, "<mask>", &traced.polygon, error) &&
           make_polygon(call, traced);
}

cnf2poly_polygon *cnf2poly_polygon_from_mask(const uint8_t *mask, size_t rows, size_t columns,
                                             cnf2poly_error *error) {
    return api_make(trace_mask, &(ApiCall){.items = mask, .count = rows, .columns = columns},
                    error);
}

static bool is_coordinate(int64_t value) {
    return -COORD_LIMIT <= value && value <= COORD_LIMIT;
}

static bool add_ring(Outline *outline, cnf2poly_ring ring, size_t index) {
    const char *at = outline->input->bytes + index;
    if (index == 0 && ring.is_hole)
        return parse_fail(outline, at, "a hole comes before any shell");
    for (size_t i = 0; i < ring.count; i++) {
        cnf2poly_point point = ring.points[i];
        if (!is_coordinate(point.x) || !is_coordinate(point.y))
            return parse_past_limit(outline, at,
                                    "(%" PRId64 ", %" PRId64
                                    ") passes the limit of 10^18 for a coordinate",
                                    point.x, point.y);
        if (!outline_add_vertex(outline, (Decimal){point.x, 0}, (Decimal){point.y, 0}, at))
            return false;
    }
    return outline_close_ring(outline, ring.is_hole, at);
}

static bool join_rings(ApiCall *call, Error *error) {
    const cnf2poly_ring *rings = call->items;
    if (call->count > VERTEX_LIMIT)
        return refuse_vertex_count("<rings>", 0, error);
    /* An outline names its faults by line, so each ring gets an empty one. */
    SCOPED(input_free) Input lines = {"<rings>", memory_alloc(call->count + 1, 1), call->count};
    memset(lines.bytes, '\n', call->count);
    SCOPED(outline_free) Outline outline = {.input = &lines, .error = error};
    for (size_t i = 0; i < call->count; i++)
        if (!add_ring(&outline, rings[i], i))
            return false;
    Problem joined = {0};
    return outline_to_polygon(&outline, &joined.polygon) && make_polygon(call, joined);
}

cnf2poly_polygon *cnf2poly_polygon_from_rings(const cnf2poly_ring *rings, size_t count,
                                              cnf2poly_error *error) {
    return api_make(join_rings, &(ApiCall){.items = rings, .count = count}, error);
}

static void append_ring(void *context, const Point *points, size_t count, bool is_hole) {
    Polygon *simple = context;
    array_push(&simple->rings, (Ring){simple->points.count, count, is_hole});
    for (size_t i = 0; i < count; i++)
        array_push(&simple->points, points[i]);
}

static bool list_rings(ApiCall *call, Error *error) {
    (void)error;
    SCOPED(polygon_free) Polygon simple = {0};
    polygon_visit_simple_rings(&call->polygon->problem.polygon, append_ring, &simple);
    /* The spare ring keeps the size above 0, for which malloc may return NULL. */
    cnf2poly_ring *rings = malloc((simple.rings.count + 1) * sizeof *rings +
                                  simple.points.count * sizeof(cnf2poly_point));
    if (!rings)
        memory_exhausted();
    cnf2poly_point *points = (cnf2poly_point *)(rings + simple.rings.count);
    for (size_t i = 0; i < simple.points.count; i++)
        points[i] = (cnf2poly_point){simple.points.items[i].x, simple.points.items[i].y};
    for (size_t i = 0; i < simple.rings.count; i++) {
        Ring ring = simple.rings.items[i];
        rings[i] = (cnf2poly_ring){points + ring.first, ring.count, ring.is_hole};
    }
    *(size_t *)call->answer = simple.rings.count;
    call->made = rings;
    return true;
}

cnf2poly_ring *cnf2poly_polygon_rings(const cnf2poly_polygon *polygon, size_t *count,
                                      cnf2poly_error *error) {
    *count = 0;
    return api_make(list_rings, &(ApiCall){.polygon = polygon, .answer = count}, error);
}

int cnf2poly_polygon_decimals(const cnf2poly_polygon *polygon) {
    return polygon->problem.polygon.decimals;
}

static bool write_wkt(ApiCall *call, Error *error) {
    (void)error;
    wkt_write(&call->polygon->problem.polygon, call->stream);
    return true;
}

bool cnf2poly_polygon_write(const cnf2poly_polygon *polygon, FILE *stream, cnf2poly_error *error) {
    return api_call(write_wkt, &(ApiCall){.polygon = polygon, .stream = stream}, error);
}

static bool write_picture(ApiCall *call, Error *error) {
    const Problem *problem = &call->polygon->problem;
    Rect box = {0, 0, polygon_bounds(&problem->polygon).x1, (Coord)problem->picture_height};
    return pbm_write_box(&problem->polygon, box, call->stream, error);
}

bool cnf2poly_polygon_save(const cnf2poly_polygon *polygon, FILE *stream, cnf2poly_error *error) {
    ApiWork *write = polygon->problem.picture_height > 0 ? write_picture : write_wkt;
    return api_call(write, &(ApiCall){.polygon = polygon, .stream = stream}, error);
}

void cnf2poly_polygon_free(cnf2poly_polygon *polygon) {
    if (polygon)
        problem_free(&polygon->problem);
    memory_free(polygon);
}
