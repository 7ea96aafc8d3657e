#include "solver/exchange/export.h"

#include <string.h>

#include "base/text_buffer.h"
#include "solver/hitting/hitting.h"

enum { LP_TERMS_PER_LINE = 16, BLOCKS_PER_POLL = 1024, CNF_VARIABLE_LIMIT = 100000000 };

/* How a format writes "one of these squares". */
typedef struct {
    const char *name;
    const char *comment;
    const char *row_start, *before_square, *between_squares, *row_end;
} Syntax;

static const Syntax syntaxes[] = {
    [MODEL_LP] = {"lp", "\\", " ", "x", " + ", " >= 1\n"},
    [MODEL_OPB] = {"opb", "*", "", "+1 x", " ", " >= 1 ;\n"},
    [MODEL_WCNF] = {"wcnf", "c", "h ", "", " ", " 0\n"},
    [MODEL_HGR] = {"hgr", "c", "", "", " ", "\n"},
    [MODEL_CNF] = {"cnf", "c", "", "", " ", " 0\n"},
    [MODEL_OPB_2024] = {"opb-2024", "*", "", "+1 x", " ", " >= 1 ;\n"},
    [MODEL_WCNF_OLD] = {"wcnf-old", "c", "", "", " ", " 0\n"},
};

typedef struct {
    const ExchangeModel *model;
    size_t blocks, squares;
    ModelFormat format;
    FILE *stream;
    ExportSize size;
    /* For a CNF: the squares that it allows, and independent blocks, which guide its counter. */
    size_t most;
    IndexList witnesses;
} Writer;

const char *model_format_name(ModelFormat format) {
    return syntaxes[format].name;
}

bool model_format_from_name(const char *name, ModelFormat *format) {
    for (*format = 0; *format < MODEL_FORMAT_COUNT; ++*format)
        if (strcmp(name, syntaxes[*format].name) == 0)
            return true;
    return false;
}

/* `place` counts the terms before this one in its sum. */
static void write_term(const Writer *writer, size_t place, size_t square) {
    const Syntax *syntax = &syntaxes[writer->format];
    bool wraps = place && writer->format == MODEL_LP && place % LP_TERMS_PER_LINE == 0;
    fprintf(writer->stream, "%s%s%s%zu", wraps ? "\n" : "", place ? syntax->between_squares : "",
            syntax->before_square, square + 1);
}

/* The bits of the largest sum of the numbers in one line: the objective, or a row with its 1. */
static int opb_integer_bits(const Writer *writer) {
    size_t largest = writer->squares;
    for (size_t block = 0; block < writer->blocks; block++)
        if (set_system_squares_over(&writer->model->system, block).count == writer->squares)
            largest = writer->squares + 1;
    int bits = 1;
    while (largest >> bits)
        bits++;
    return bits;
}

/* The first comment of an OPB file is its header. */
static void write_comments(const Writer *writer) {
    FILE *stream = writer->stream;
    const char *comment = syntaxes[writer->format].comment;
    if (writer->format == MODEL_OPB || writer->format == MODEL_OPB_2024) {
        fprintf(stream, "* #variable= %zu #constraint= %zu", writer->squares, writer->blocks);
        if (writer->format == MODEL_OPB_2024)
            fprintf(stream, " #equal= 0 intsize= %d", opb_integer_bits(writer));
        fputs("\n", stream);
    }
    fprintf(stream, "%s Cover %zu blocks with ", comment, writer->blocks);
    if (writer->format == MODEL_CNF)
        fprintf(stream, "at most %zu of the squares 1 to %zu\n", writer->most, writer->squares);
    else
        fprintf(stream, "the fewest of %zu squares\n", writer->squares);
    if (writer->model->scope == SCOPE_REDUCED)
        fprintf(stream, "%s Reduced, with offset %zu: the polygon needs that many more\n", comment,
                writer->model->offset);
}

/* More than all soft clauses weigh. */
static size_t top_weight(const Writer *writer) {
    return writer->squares + 1;
}

/* The objective, or the `p` line. */
static void write_before_rows(const Writer *writer) {
    FILE *stream = writer->stream;
    ModelFormat format = writer->format;
    if (format == MODEL_WCNF_OLD) {
        fprintf(stream, "p wcnf %zu %zu %zu\n", writer->squares, writer->blocks + writer->squares,
                top_weight(writer));
    } else if (format == MODEL_HGR || format == MODEL_CNF) {
        fprintf(stream, "p %s %zu %zu\n", format == MODEL_HGR ? "hs" : "cnf",
                writer->size.variables, writer->size.constraints);
    } else if (format != MODEL_WCNF) {
        fputs(format == MODEL_LP ? "Minimize\n squares: " : "min: ", stream);
        for (size_t square = 0; square < writer->squares; square++)
            write_term(writer, square, square);
        fputs(format == MODEL_LP ? "\nSubject To\n" : " ;\n", stream);
    }
}

static void write_row(const Writer *writer, IndexSpan squares) {
    if (writer->format == MODEL_WCNF_OLD)
        fprintf(writer->stream, "%zu ", top_weight(writer));
    fputs(syntaxes[writer->format].row_start, writer->stream);
    for (size_t i = 0; i < squares.count; i++)
        write_term(writer, i, squares.items[i]);
    fputs(syntaxes[writer->format].row_end, writer->stream);
}

/* The types of the variables, the soft clauses, or the counter. */
static void write_after_rows(const Writer *writer) {
    FILE *stream = writer->stream;
    if (writer->format == MODEL_LP) {
        fputs("Binary", stream);
        for (size_t square = 0; square < writer->squares; square++)
            fprintf(stream, "%s x%zu", square % LP_TERMS_PER_LINE ? "" : "\n", square + 1);
        fputs("\nEnd\n", stream);
    } else if (writer->format == MODEL_WCNF || writer->format == MODEL_WCNF_OLD) {
        for (size_t square = 0; square < writer->squares; square++)
            fprintf(stream, "1 -%zu 0\n", square + 1);
    } else if (writer->format == MODEL_CNF) {
        at_most_write(&writer->model->system, &writer->witnesses, writer->most, stream);
    }
}

bool export_model(const ExchangeModel *model, ExportRequest request, const Monitor *monitor,
                  FILE *stream, ExportSize *size, Error *error) {
    const SetSystem *system = &model->system;
    size_t blocks = set_system_block_count(system), squares = system->square_count;
    Writer writer = {model, blocks, squares, request.format, stream, .size = {squares, blocks}};
    SCOPED(hitting_set_free) HittingSet bound = {0};
    if (request.format == MODEL_CNF) {
        bound = hitting_solve(system,
                              &(SearchOptions){.monitor = monitor, .patience = &(Patience){0}}, 0);
        writer.witnesses = bound.witnesses;
        /* Below the offset it becomes 0. Both are too few, since a reduced model needs a square. */
        writer.most = (size_t)coord_max(0, request.at_most - (int64_t)model->offset);
        writer.size = at_most_write(system, &writer.witnesses, writer.most, NULL);
        if (writer.size.variables > CNF_VARIABLE_LIMIT)
            return error_set(error, STATUS_LIMIT,
                             "the CNF needs %zu variables, and its limit is %d",
                             writer.size.variables, CNF_VARIABLE_LIMIT);
    }
    write_comments(&writer);
    write_before_rows(&writer);
    for (size_t block = 0; block < blocks && !ferror(stream); block++) {
        if (block % BLOCKS_PER_POLL == 0 && !monitor_allows(monitor, error))
            return false;
        write_row(&writer, set_system_squares_over(system, block));
    }
    write_after_rows(&writer);
    if (size)
        *size = writer.size;
    return true;
}

bool export_checksum(const ExchangeModel *model, const Monitor *monitor, Checksum *sum,
                     Error *error) {
    SCRATCH TextBuffer *text = text_buffer_open();
    bool ok = export_model(model, (ExportRequest){.format = MODEL_HGR}, monitor, text->stream, NULL,
                           error);
    *sum = checksum_of_text(text_buffer_text(text, NULL).bytes);
    return ok;
}
