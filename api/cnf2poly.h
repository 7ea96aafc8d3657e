/* cnf2poly: CNF formulas as square covering problems, and an exact square coverer.
 *
 * Link with `pkg-config --cflags --libs cnf2poly`, or with the CMake target cnf2poly::cnf2poly.
 *
 * No function prints or exits. One that can fail returns NULL or false, releases what it took, and
 * fills `error` unless that is NULL; running out of memory is such a failure. Objects never change
 * once made, so threads may share them. Each has a free function, which accepts NULL.
 *
 * Coordinates are whole numbers of blocks, and y points up. A function that writes to a stream
 * flushes it. */
#ifndef CNF2POLY_H
#define CNF2POLY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

/* The exit statuses of the programs. */
enum { CNF2POLY_CHECK_FAILED = 1, CNF2POLY_BAD_INPUT = 2, CNF2POLY_LIMIT = 3 };

typedef struct {
    int status;
    char message[1024];
} cnf2poly_error;

typedef struct cnf2poly_reduction cnf2poly_reduction;
typedef struct cnf2poly_polygon cnf2poly_polygon;
typedef struct cnf2poly_cover cnf2poly_cover;

/* Input in any format that the programs read, which may be compressed. If `bytes` is NULL, it is
 * the file `name`. Otherwise it is those bytes, and `name` is only for messages and may be NULL. */
typedef struct {
    const char *name;
    const void *bytes;
    size_t size;
} cnf2poly_source;

enum { CNF2POLY_WARNING, CNF2POLY_INFO, CNF2POLY_PROGRESS };

/* Start as `{.size = sizeof(cnf2poly_options)}`: zero is the default of every other field, and
 * later releases add fields only at the end. A call takes the fields that concern it, and NULL for
 * all the defaults. */
typedef struct {
    size_t size;
    double seconds; /* the time limit */

    /* Called on the thread of the call. `kind` is one of the three above. Progress is told, and
     * `cancelled` asked, up to ten times a second. Cancelling has the effect of the time limit. */
    void (*notify)(void *context, int kind, const char *text);
    bool (*cancelled)(void *context);
    void *context;

    /* Solving and verifying write a proof of the lower bound here, and verifying also runs the
     * checker on both answers. If the proof shows less than the bound, solving warns. */
    FILE *proof;

    /* Each is as the programs' option of its name, so sides are in the input's units: "0.5,2". */
    bool strict, invert, no_snap;
    const char *kit, *engine, *inside, *sides, *max_side;
    const char *crossover;
} cnf2poly_options;

/* As in "0.3.0". */
const char *cnf2poly_version(void);

/* Reductions */

/* Reduces a formula in DIMACS. `kit` is as for --kit, or NULL for the paper's. */
cnf2poly_reduction *cnf2poly_reduce(const char *dimacs, size_t size, const char *kit,
                                    cnf2poly_error *error);

cnf2poly_reduction *cnf2poly_reduce_source(cnf2poly_source dimacs, const cnf2poly_options *options,
                                           cnf2poly_error *error);

/* Each clause ends in 0, as in DIMACS. The formula has `variables` variables, or as many as the
 * literals need. Messages give the number of a clause in the place of a line. */
cnf2poly_reduction *cnf2poly_reduce_literals(const int *literals, size_t count, int variables,
                                             const cnf2poly_options *options,
                                             cnf2poly_error *error);

/* The squares of the loops, the squares of the wires, and the number of junctions. */
typedef struct {
    int64_t V, W, j;
} cnf2poly_counts;

cnf2poly_counts cnf2poly_reduction_counts(const cnf2poly_reduction *reduction);

/* V + W + 28j, with the kit's junction cost in place of 28. */
int64_t cnf2poly_reduction_target(const cnf2poly_reduction *reduction);

/* The number of variables of the formula as given. */
int cnf2poly_reduction_variables(const cnf2poly_reduction *reduction);

/* Belongs to the reduction. */
const cnf2poly_polygon *cnf2poly_reduction_polygon(const cnf2poly_reduction *reduction);

/* Turns a valid cover of target size into a satisfying assignment: values[i] is variable i + 1.
 * `values` has room for cnf2poly_reduction_variables. Any other cover is CNF2POLY_CHECK_FAILED. */
bool cnf2poly_reduction_decode(const cnf2poly_reduction *reduction, const cnf2poly_cover *cover,
                               bool *values, cnf2poly_error *error);

/* Turns a SAT solver's model into a cover of the target plus one square for each false clause. A
 * variable that is left out is false, and one that is in no clause is ignored. */
cnf2poly_cover *cnf2poly_reduction_encode(const cnf2poly_reduction *reduction, const int *literals,
                                          size_t count, cnf2poly_error *error);

typedef struct {
    bool satisfiable, reaches_target, agrees;
} cnf2poly_verdict;

/* Solves the formula, covers the polygon alone, checks the cover and returns it. If the two
 * disagree, `verdict` says so and the call succeeds. Without a verdict in time it fails. */
cnf2poly_cover *cnf2poly_reduction_verify(const cnf2poly_reduction *reduction,
                                          const cnf2poly_options *options,
                                          cnf2poly_verdict *verdict, cnf2poly_error *error);

/* Writes SVG with the loops, wires and junctions. `cover` is NULL, or must be valid. */
bool cnf2poly_reduction_draw(const cnf2poly_reduction *reduction, const cnf2poly_cover *cover,
                             const char *title, FILE *stream, cnf2poly_error *error);

/* The same, as the interactive page of --html. */
bool cnf2poly_reduction_draw_html(const cnf2poly_reduction *reduction, const cnf2poly_cover *cover,
                                  const char *title, FILE *stream, cnf2poly_error *error);

/* Write and read a manifest, the PREFIX.json of the program. */
bool cnf2poly_reduction_save(const cnf2poly_reduction *reduction, FILE *stream,
                             cnf2poly_error *error);
cnf2poly_reduction *cnf2poly_reduction_load(cnf2poly_source manifest, cnf2poly_error *error);

void cnf2poly_reduction_free(cnf2poly_reduction *reduction);

/* Polygons */

/* Reads a polygon in any format that sqcover reads, as with --no-snap. */
cnf2poly_polygon *cnf2poly_polygon_parse(const void *bytes, size_t size, cnf2poly_error *error);

cnf2poly_polygon *cnf2poly_polygon_read(cnf2poly_source source, const cnf2poly_options *options,
                                        cnf2poly_error *error);

/* `mask` has `rows` rows of `columns` bytes, from the top. A pixel is inside if its byte is not 0,
 * and the lower left one is the block (0, 0). */
cnf2poly_polygon *cnf2poly_polygon_from_mask(const uint8_t *mask, size_t rows, size_t columns,
                                             cnf2poly_error *error);

typedef struct {
    int64_t x, y;
} cnf2poly_point;

/* A hole belongs to the last shell before it. */
typedef struct {
    const cnf2poly_point *points;
    size_t count;
    bool is_hole;
} cnf2poly_ring;

/* Rings may run either way round, and be open or closed. Messages give the number of a ring in the
 * place of a line. */
cnf2poly_polygon *cnf2poly_polygon_from_rings(const cnf2poly_ring *rings, size_t count,
                                              cnf2poly_error *error);

/* Open rings that are valid by the OGC rules, with shells anticlockwise and holes clockwise. One
 * call of free() releases them with their points. */
cnf2poly_ring *cnf2poly_polygon_rings(const cnf2poly_polygon *polygon, size_t *count,
                                      cnf2poly_error *error);

/* A block has the side 10^-decimals in the units of the input. It is 0 for rings and masks. */
int cnf2poly_polygon_decimals(const cnf2poly_polygon *polygon);

/* Writes SVG. `cover` must be valid, or NULL for the shape alone, without any text. */
bool cnf2poly_polygon_draw(const cnf2poly_polygon *polygon, const cnf2poly_cover *cover,
                           const char *title, FILE *stream, cnf2poly_error *error);

/* Writes WKT. */
bool cnf2poly_polygon_write(const cnf2poly_polygon *polygon, FILE *stream, cnf2poly_error *error);

/* Writes what cnf2poly_polygon_parse reads back: WKT, or PBM for a picture, to keep its rows. */
bool cnf2poly_polygon_save(const cnf2poly_polygon *polygon, FILE *stream, cnf2poly_error *error);

void cnf2poly_polygon_free(cnf2poly_polygon *polygon);

/* Covers */

/* A minimum cover. If `seconds` is positive and passes first, the best cover found by then. If the
 * search passes a limit on size or runs out of memory, a caller that has set a time limit or a
 * callback also gets the best cover, with a warning; any other gets CNF2POLY_LIMIT. */
cnf2poly_cover *cnf2poly_solve(const cnf2poly_polygon *polygon, double seconds,
                               cnf2poly_error *error);

cnf2poly_cover *cnf2poly_solve_with(const cnf2poly_polygon *polygon,
                                    const cnf2poly_options *options, cnf2poly_error *error);

/* Reads a cover file, a list of squares in the units of `polygon`, or a solver's answer to the
 * model that `sqcover export` writes. It proves nothing until it is checked. A cover file that was
 * made with no_snap keeps the finer blocks of that reading. */
cnf2poly_cover *cnf2poly_cover_parse(const cnf2poly_polygon *polygon, const char *text, size_t size,
                                     cnf2poly_error *error);

cnf2poly_cover *cnf2poly_cover_read(const cnf2poly_polygon *polygon, cnf2poly_source source,
                                    const cnf2poly_options *options, cnf2poly_error *error);

/* Writes a cover file. */
bool cnf2poly_cover_write(const cnf2poly_cover *cover, FILE *stream, cnf2poly_error *error);

/* `format` is as for --to: "cover", "geojson", "wkt", "csv" or "pixels". */
bool cnf2poly_cover_write_as(const cnf2poly_cover *cover, const char *format, FILE *stream,
                             cnf2poly_error *error);

/* `across` by `up` squares side by side, from the lower left corner (x, y). One count is 1. */
typedef struct {
    int64_t x, y, side, across, up;
} cnf2poly_rec_pack;

/* They belong to the cover. */
const cnf2poly_rec_pack *cnf2poly_cover_rec_packs(const cnf2poly_cover *cover, size_t *count);

/* The number of squares, or -1 if that does not fit; the cover file has it in full. */
int64_t cnf2poly_cover_squares(const cnf2poly_cover *cover);

/* No cover with the allowed sides has fewer squares. It stops at INT64_MAX, and is 0 for a cover
 * that was read. */
int64_t cnf2poly_cover_lower_bound(const cnf2poly_cover *cover);

/* Whether the call that made this cover proved it minimum. Never for a cover that was read. */
bool cnf2poly_cover_is_optimal(const cnf2poly_cover *cover);

/* Checks squares and witnesses without any solver. On success `*proved_minimum`, unless NULL, says
 * whether the witnesses are as many as the squares. */
bool cnf2poly_check(const cnf2poly_polygon *polygon, const cnf2poly_cover *cover,
                    bool *proved_minimum, cnf2poly_error *error);

typedef struct {
    int64_t lower_bound; /* what the check proved, up to INT64_MAX */
    bool is_optimal;
} cnf2poly_bound;

/* Also checks the sides, and the proof unless that is NULL. `bound` may be NULL. */
bool cnf2poly_check_with(const cnf2poly_polygon *polygon, const cnf2poly_cover *cover,
                         const cnf2poly_source *proof, const cnf2poly_options *options,
                         cnf2poly_bound *bound, cnf2poly_error *error);

void cnf2poly_cover_free(cnf2poly_cover *cover);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif

#endif
