/* The public calls that make polygons, and give them back. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "api/call.h"
#include "geometry/formats/bitmap.h"
#include "geometry/formats/outline.h"
#include "geometry/formats/polygon_write.h"
#include "geometry/formats/wkt.h"

static cnf2poly_polygon *handle_of(Problem problem) {
    problem.name = NULL; /* which was the caller's */
    return memory_copy(&(cnf2poly_polygon){problem}, 1, sizeof(cnf2poly_polygon));
}

static void *read_polygon(const void *arguments, const Job *job, Error *error) {
    const cnf2poly_source *given = arguments;
    Problem problem;
    Source source = api_source(*given, "<polygon>");
    if (!job_read_problem(job, source, READ_FOR_CHECKING, &problem, error)) {
        problem_free(&problem);
        return NULL;
    }
    return handle_of(problem);
}

cnf2poly_polygon *cnf2poly_polygon_read(cnf2poly_source source, const cnf2poly_options *options,
                                        cnf2poly_error *error) {
    return api_make(read_polygon, &source, options, error);
}

cnf2poly_polygon *cnf2poly_polygon_parse(const void *bytes, size_t size, cnf2poly_error *error) {
    cnf2poly_options options = {.size = sizeof options, .no_snap = true};
    return cnf2poly_polygon_read((cnf2poly_source){NULL, bytes, size}, &options, error);
}

typedef struct {
    const uint8_t *mask;
    size_t rows, columns;
    cnf2poly_polygon *result;
} MaskCall;

static Coord clamped(size_t size) {
    return size < (size_t)COORD_LIMIT ? (Coord)size : COORD_LIMIT;
}

static bool trace_mask(void *context, Error *error) {
    MaskCall *call = context;
    if (!bitmap_check_size("<mask>", clamped(call->columns), clamped(call->rows), error))
        return false;
    SCOPED(bitmap_free) Bitmap bitmap = bitmap_new(call->columns, call->rows);
    for (size_t row = 0; row < call->rows; row++)
        for (size_t column = 0; column < call->columns; column++)
            if (call->mask[row * call->columns + column])
                bitmap_darken(&bitmap, column, row);
    if (bitmap_vertex_count(&bitmap) > VERTEX_LIMIT)
        return refuse_vertex_count("<mask>", 0, error);
    call->result =
        handle_of((Problem){.polygon = bitmap_to_polygon(&bitmap), .picture_height = call->rows});
    return true;
}

cnf2poly_polygon *cnf2poly_polygon_from_mask(const uint8_t *mask, size_t rows, size_t columns,
                                             cnf2poly_error *error) {
    MaskCall call = {mask, rows, columns, NULL};
    return api_call(trace_mask, &call, error) ? call.result : NULL;
}

typedef struct {
    const cnf2poly_ring *rings;
    size_t count;
    cnf2poly_polygon *result;
} RingsCall;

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

static bool join_rings(void *context, Error *error) {
    RingsCall *call = context;
    if (call->count > VERTEX_LIMIT)
        return refuse_vertex_count("<rings>", 0, error);
    /* An outline names its faults by line, so each ring gets an empty one. */
    SCOPED(input_free) Input lines = {"<rings>", memory_alloc(call->count + 1, 1), call->count};
    memset(lines.bytes, '\n', call->count);
    SCOPED(outline_free) Outline outline = {.input = &lines, .error = error};
    for (size_t i = 0; i < call->count; i++)
        if (!add_ring(&outline, call->rings[i], i))
            return false;
    Problem joined = {0};
    if (!outline_to_polygon(&outline, &joined.polygon))
        return false;
    call->result = handle_of(joined);
    return true;
}

cnf2poly_polygon *cnf2poly_polygon_from_rings(const cnf2poly_ring *rings, size_t count,
                                              cnf2poly_error *error) {
    RingsCall call = {rings, count, NULL};
    return api_call(join_rings, &call, error) ? call.result : NULL;
}

typedef struct {
    const Polygon *polygon;
    ARRAY(cnf2poly_ring) rings; /* without their points, which have no final place yet */
    ARRAY(cnf2poly_point) points;
    size_t count;
    cnf2poly_ring *result;
} ListCall;

static void list_ring(void *context, const Point *points, size_t count, bool is_hole) {
    ListCall *call = context;
    array_push(&call->rings, (cnf2poly_ring){NULL, count, is_hole});
    for (size_t i = 0; i < count; i++)
        array_push(&call->points, (cnf2poly_point){points[i].x, points[i].y});
}

static bool list_rings(void *context, Error *error) {
    (void)error;
    ListCall *call = context;
    polygon_visit_simple_rings(call->polygon, list_ring, call);
    call->count = call->rings.count;
    /* The spare ring keeps the size above 0, for which malloc may return NULL. */
    call->result = malloc((call->count + 1) * sizeof(cnf2poly_ring) +
                          call->points.count * sizeof(cnf2poly_point));
    if (!call->result)
        memory_exhausted();
    cnf2poly_point *points = (cnf2poly_point *)(call->result + call->count);
    for (size_t i = 0; i < call->points.count; i++)
        points[i] = call->points.items[i];
    for (size_t i = 0; i < call->count; i++) {
        call->result[i] = call->rings.items[i];
        call->result[i].points = points;
        points += call->result[i].count;
    }
    array_free(&call->rings);
    array_free(&call->points);
    return true;
}

cnf2poly_ring *cnf2poly_polygon_rings(const cnf2poly_polygon *polygon, size_t *count,
                                      cnf2poly_error *error) {
    ListCall call = {.polygon = &polygon->problem.polygon};
    bool ok = api_call(list_rings, &call, error);
    *count = ok ? call.count : 0;
    return call.result;
}

int cnf2poly_polygon_decimals(const cnf2poly_polygon *polygon) {
    return polygon->problem.polygon.decimals;
}

typedef struct {
    const Polygon *polygon;
    size_t picture_height; /* 0 for WKT */
    FILE *stream;
} WriteCall;

static bool write_polygon(void *context, Error *error) {
    const WriteCall *call = context;
    if (call->picture_height > 0)
        pbm_write_box(call->polygon,
                      (Rect){0, 0, polygon_bounds(call->polygon).x1, (Coord)call->picture_height},
                      call->stream);
    else
        wkt_write(call->polygon, call->stream);
    return api_flush(call->stream, error);
}

bool cnf2poly_polygon_write(const cnf2poly_polygon *polygon, FILE *stream, cnf2poly_error *error) {
    return api_call(write_polygon, &(WriteCall){&polygon->problem.polygon, 0, stream}, error);
}

bool cnf2poly_polygon_save(const cnf2poly_polygon *polygon, FILE *stream, cnf2poly_error *error) {
    const Problem *problem = &polygon->problem;
    return api_call(write_polygon, &(WriteCall){&problem->polygon, problem->picture_height, stream},
                    error);
}

void cnf2poly_polygon_free(cnf2poly_polygon *polygon) {
    if (polygon)
        problem_free(&polygon->problem);
    memory_free(polygon);
}
