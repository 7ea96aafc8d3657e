/* PNG pictures, through libpng, a row at a time. */
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "geometry/formats/readers.h"

enum { PIXEL_BYTES = 8, BYTE_TO_CHANNEL = CHANNEL_FULL / UINT8_MAX };

typedef struct {
    Raster *raster;
    size_t position;
    png_structp png;
    png_infop info;
    png_bytep row;
    bool has_palette, has_colours;
    Colour palette[PNG_MAX_PALETTE_LENGTH];
    bool lacked_memory;
} Decoder;

/* The pixels of one pass: all of them, unless the picture is interlaced. */
typedef struct {
    size_t first_column, first_row, column_step, row_step;
} Pass;

static void decoder_close(void *block) {
    Decoder *decoder = block;
    png_destroy_read_struct(&decoder->png, &decoder->info, NULL);
}

static png_voidp allocate(png_structp png, png_alloc_size_t size) {
    Decoder *decoder = png_get_mem_ptr(png);
    void *block = malloc(size);
    decoder->lacked_memory = decoder->lacked_memory || !block;
    return block;
}

static void release(png_structp png, png_voidp block) {
    (void)png;
    free(block);
}

static void fail(png_structp png, png_const_charp cause) {
    Decoder *decoder = png_get_error_ptr(png);
    error_write(decoder->raster->error, STATUS_BAD_INPUT, decoder->raster->input->name, 0,
                "the PNG picture is damaged: %s", cause);
    png_longjmp(png, 1);
}

static void ignore_warning(png_structp png, png_const_charp cause) {
    (void)png;
    (void)cause;
}

static void read_bytes(png_structp png, png_bytep bytes, size_t count) {
    Decoder *decoder = png_get_io_ptr(png);
    if (count > decoder->raster->input->size - decoder->position)
        png_error(png, "the file is cut short");
    memcpy(bytes, decoder->raster->input->bytes + decoder->position, count);
    decoder->position += count;
}

static uint16_t channel(const png_byte *rgba, size_t index) {
    return (uint16_t)(rgba[2 * index] << 8 | rgba[2 * index + 1]);
}

static void put_pixel(const Decoder *decoder, size_t place, size_t column, size_t row) {
    if (decoder->has_palette) {
        png_byte index = decoder->row[place];
        raster_put_indexed(decoder->raster, column, row, decoder->palette[index], index,
                           !decoder->has_colours);
    } else {
        const png_byte *rgba = decoder->row + place * PIXEL_BYTES;
        Colour colour = {channel(rgba, 0), channel(rgba, 1), channel(rgba, 2), channel(rgba, 3)};
        raster_put_colour(decoder->raster, column, row, colour);
    }
}

static void read_pass(Decoder *decoder, Pass pass) {
    const Bitmap *size = &decoder->raster->dark;
    if (pass.first_column >= size->width)
        return;
    for (size_t row = pass.first_row; row < size->height; row += pass.row_step) {
        stop_point();
        png_read_row(decoder->png, decoder->row, NULL);
        size_t place = 0;
        for (size_t column = pass.first_column; column < size->width; column += pass.column_step)
            put_pixel(decoder, place++, column, row);
    }
}

/* libpng would expand the indices, but they may be labels. One past the palette is black. */
static void read_palette(Decoder *decoder) {
    png_colorp colours = NULL;
    png_bytep alphas = NULL;
    int colour_count = 0, alpha_count = 0;
    png_get_PLTE(decoder->png, decoder->info, &colours, &colour_count);
    png_get_tRNS(decoder->png, decoder->info, &alphas, &alpha_count, NULL);
    for (int i = 0; i < PNG_MAX_PALETTE_LENGTH; i++) {
        png_color colour = i < colour_count ? colours[i] : (png_color){0};
        png_byte alpha = i < alpha_count ? alphas[i] : UINT8_MAX;
        decoder->has_colours |= colour.red != colour.green || colour.red != colour.blue;
        decoder->palette[i] = (Colour){
            (uint16_t)(colour.red * BYTE_TO_CHANNEL), (uint16_t)(colour.green * BYTE_TO_CHANNEL),
            (uint16_t)(colour.blue * BYTE_TO_CHANNEL), (uint16_t)(alpha * BYTE_TO_CHANNEL)};
    }
}

static void read_pixels(Decoder *decoder) {
    decoder->has_palette =
        png_get_color_type(decoder->png, decoder->info) == PNG_COLOR_TYPE_PALETTE;
    if (decoder->has_palette) {
        read_palette(decoder);
        png_set_packing(decoder->png);
    } else {
        png_set_expand_16(decoder->png);
        png_set_gray_to_rgb(decoder->png);
        png_set_add_alpha(decoder->png, CHANNEL_FULL, PNG_FILLER_AFTER);
    }
    png_read_update_info(decoder->png, decoder->info);
    decoder->row = memory_alloc(png_get_rowbytes(decoder->png, decoder->info), 1);
    if (png_get_interlace_type(decoder->png, decoder->info) == PNG_INTERLACE_NONE) {
        read_pass(decoder, (Pass){0, 0, 1, 1});
        return;
    }
    for (int i = 0; i < PNG_INTERLACE_ADAM7_PASSES; i++)
        read_pass(decoder, (Pass){(size_t)PNG_PASS_START_COL(i), (size_t)PNG_PASS_START_ROW(i),
                                  (size_t)PNG_PASS_COL_OFFSET(i), (size_t)PNG_PASS_ROW_OFFSET(i)});
}

static bool decode(Decoder *decoder) {
    if (setjmp(png_jmpbuf(decoder->png)))
        return false;
    png_set_read_fn(decoder->png, decoder, read_bytes);
    png_set_user_limits(decoder->png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    /* Text and colour profiles are not needed, and can be compressed to any size. */
    png_set_keep_unknown_chunks(decoder->png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_read_info(decoder->png, decoder->info);
    png_uint_32 width = png_get_image_width(decoder->png, decoder->info);
    png_uint_32 height = png_get_image_height(decoder->png, decoder->info);
    int white = png_get_bit_depth(decoder->png, decoder->info) > 8 ? UINT16_MAX : UINT8_MAX;
    if (!raster_start(decoder->raster, width, height, white))
        return false;
    read_pixels(decoder);
    png_read_end(decoder->png, NULL);
    return true;
}

bool png_file_begins(const Input *input) {
    return strncmp(input->bytes, "\x89PNG", strlen("\x89PNG")) == 0;
}

bool png_file_parse(Raster *raster) {
    SCRATCH Decoder *decoder = memory_alloc_finalized(sizeof *decoder, decoder_close);
    decoder->raster = raster;
    decoder->png = png_create_read_struct_2(PNG_LIBPNG_VER_STRING, decoder, fail, ignore_warning,
                                            decoder, allocate, release);
    decoder->info = png_create_info_struct(decoder->png);
    bool ok = decoder->info && decode(decoder);
    if (!decoder->info || decoder->lacked_memory)
        memory_exhausted();
    memory_free(decoder->row);
    return ok;
}
