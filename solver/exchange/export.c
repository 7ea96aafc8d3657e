#include "solver/exchange/export.h"

#include <inttypes.h>
#include <string.h>

#include "solver/exchange/at_most.h"
#include "solver/hitting/hitting.h"

enum { LP_TERMS_PER_LINE = 16, BLOCKS_PER_POLL = 1024 };

/* How a format writes "one of these squares". */
typedef struct {
    const char *name;
    const char *comment;
    const char *row_start, *before_square, *between_squares, *row_end;
    bool wraps_rows;
} Syntax;

static const Syntax syntaxes[] = {
    [MODEL_LP] = {"lp", "\\", " ", "x", " + ", " >= 1\n", true},
    [MODEL_OPB] = {"opb", "*", "", "+1 x", " ", " >= 1 ;\n", false},
    [MODEL_WCNF] = {"wcnf", "c", "h ", "", " ", " 0\n", false},
    [MODEL_HGR] = {"hgr", "c", "", "", " ", "\n", false},
    [MODEL_CNF] = {"cnf", "c", "", "", " ", " 0\n", false},
    [MODEL_OPB_2024] = {"opb-2024", "*", "", "+1 x", " ", " >= 1 ;\n", false},
    [MODEL_WCNF_OLD] = {"wcnf-old", "c", "", "", " ", " 0\n", false},
};

typedef struct {
    const ExchangeModel *model;
    const SetSystem *system;
    size_t blocks, squares;
    Syntax syntax;
    const Monitor *monitor;
    FILE *stream;
    ExportSize size;
} Writer;

const char *model_format_name(ModelFormat format) {
    return syntaxes[format].name;
}

bool model_format_from_name(const char *name, ModelFormat *format) {
    for (size_t i = 0; i < LENGTH_OF(syntaxes); i++) {
        if (strcmp(name, syntaxes[i].name) == 0) {
            *format = (ModelFormat)i;
            return true;
        }
    }
    return false;
}

/* `place` counts the terms before this one in its sum. */
static void write_term(const Writer *writer, size_t place, size_t square) {
    const Syntax *syntax = &writer->syntax;
    bool wraps = place && syntax->wraps_rows && place % LP_TERMS_PER_LINE == 0;
    fprintf(writer->stream, "%s%s%s%zu", wraps ? "\n" : "", place ? syntax->between_squares : "",
            syntax->before_square, square + 1);
}

static void write_sum_of_all_squares(const Writer *writer) {
    for (size_t square = 0; square < writer->squares; square++)
        write_term(writer, square, square);
}

static bool write_rows(const Writer *writer, Error *error) {
    for (size_t block = 0; block < writer->blocks && !ferror(writer->stream); block++) {
        if (block % BLOCKS_PER_POLL == 0 && !monitor_allows(writer->monitor, error))
            return false;
        fputs(writer->syntax.row_start, writer->stream);
        for (size_t i = 0; i < set_system_squares_over(writer->system, block).count; i++)
            write_term(writer, i, set_system_squares_over(writer->system, block).items[i]);
        fputs(writer->syntax.row_end, writer->stream);
    }
    return true;
}

static void write_offset(const Writer *writer) {
    if (writer->model->scope == SCOPE_REDUCED)
        fprintf(writer->stream, "%s Reduced, with offset %zu: the polygon needs that many more\n",
                writer->syntax.comment, writer->model->offset);
}

static void write_title(const Writer *writer) {
    fprintf(writer->stream, "%s Cover %zu blocks with the fewest of %zu squares\n",
            writer->syntax.comment, writer->blocks, writer->squares);
    write_offset(writer);
}

static bool write_lp(const Writer *writer, Error *error) {
    write_title(writer);
    fputs("Minimize\n squares: ", writer->stream);
    write_sum_of_all_squares(writer);
    fputs("\nSubject To\n", writer->stream);
    if (!write_rows(writer, error))
        return false;
    fputs("Binary", writer->stream);
    for (size_t square = 0; square < writer->squares; square++)
        fprintf(writer->stream, "%s x%zu", square % LP_TERMS_PER_LINE ? "" : "\n", square + 1);
    fputs("\nEnd\n", writer->stream);
    return true;
}

/* The bits of the largest sum of the numbers in one line: the objective, or a row with its 1. */
static int opb_integer_bits(const Writer *writer) {
    size_t largest = writer->squares;
    for (size_t block = 0; block < writer->blocks; block++)
        if (set_system_squares_over(writer->system, block).count == writer->squares)
            largest = writer->squares + 1;
    int bits = 1;
    while (largest >> bits)
        bits++;
    return bits;
}

static bool write_opb(const Writer *writer, bool has_long_header, Error *error) {
    fprintf(writer->stream, "* #variable= %zu #constraint= %zu", writer->squares, writer->blocks);
    if (has_long_header)
        fprintf(writer->stream, " #equal= 0 intsize= %d", opb_integer_bits(writer));
    fputs("\n", writer->stream);
    write_title(writer);
    fputs("min: ", writer->stream);
    write_sum_of_all_squares(writer);
    fputs(" ;\n", writer->stream);
    return write_rows(writer, error);
}

/* The top weight is more than all soft clauses weigh. */
static bool write_wcnf(Writer writer, bool has_header, Error *error) {
    char top[sizeof(CountText)];
    write_title(&writer);
    if (has_header) {
        fprintf(writer.stream, "p wcnf %zu %zu %zu\n", writer.squares,
                writer.blocks + writer.squares, writer.squares + 1);
        snprintf(top, sizeof top, "%zu ", writer.squares + 1);
        writer.syntax.row_start = top;
    }
    if (!write_rows(&writer, error))
        return false;
    for (size_t square = 0; square < writer.squares; square++)
        fprintf(writer.stream, "1 -%zu 0\n", square + 1);
    return true;
}

static bool write_hgr(const Writer *writer, Error *error) {
    write_title(writer);
    fprintf(writer->stream, "p hs %zu %zu\n", writer->squares, writer->blocks);
    return write_rows(writer, error);
}

/* A bound below the offset becomes 0. Both are unsatisfiable, since a reduced model needs a square.
 */
static bool write_cnf(Writer *writer, int64_t in_polygon, Error *error) {
    int64_t at_most = coord_max(0, in_polygon - (int64_t)writer->model->offset);
    SearchOptions bound_only = {.monitor = writer->monitor, .patience = &(Patience){0}};
    SCOPED(hitting_set_free) HittingSet answer = hitting_solve(writer->system, &bound_only, 0);
    AtMost bound = {writer->system, &answer.witnesses, (size_t)at_most};
    AtMostSize size = at_most_write(bound, NULL);
    writer->size.variables = size.variables;
    writer->size.constraints += size.clauses;
    if (size.variables > AT_MOST_VARIABLE_LIMIT)
        return error_set(error, STATUS_LIMIT, "the CNF needs %zu variables, and its limit is %d",
                         size.variables, AT_MOST_VARIABLE_LIMIT);
    fprintf(writer->stream, "c Cover %zu blocks with at most %" PRId64 " of the squares 1 to %zu\n",
            writer->blocks, at_most, writer->squares);
    write_offset(writer);
    fprintf(writer->stream, "p cnf %zu %zu\n", writer->size.variables, writer->size.constraints);
    if (!write_rows(writer, error))
        return false;
    at_most_write(bound, writer->stream);
    return true;
}

static bool write_model(Writer *writer, ExportRequest request, Error *error) {
    switch (request.format) {
    case MODEL_LP:
        return write_lp(writer, error);
    case MODEL_OPB:
    case MODEL_OPB_2024:
        return write_opb(writer, request.format == MODEL_OPB_2024, error);
    case MODEL_WCNF:
    case MODEL_WCNF_OLD:
        return write_wcnf(*writer, request.format == MODEL_WCNF_OLD, error);
    case MODEL_HGR:
        return write_hgr(writer, error);
    default:
        return write_cnf(writer, request.at_most, error);
    }
}

bool export_model(const ExchangeModel *model, ExportRequest request, const Monitor *monitor,
                  FILE *stream, ExportSize *size, Error *error) {
    Writer writer = {.model = model,
                     .system = &model->system,
                     .blocks = set_system_block_count(&model->system),
                     .squares = model->system.square_count,
                     .syntax = syntaxes[request.format],
                     .monitor = monitor,
                     .stream = stream};
    writer.size = (ExportSize){writer.squares, writer.blocks};
    bool ok = write_model(&writer, request, error);
    if (size)
        *size = writer.size;
    return ok;
}
