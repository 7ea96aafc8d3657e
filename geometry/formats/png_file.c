#include "geometry/formats/png_file.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

enum { PIXEL_BYTES = 8, FULL = 65535 };
enum { LUMA_RED = 299, LUMA_GREEN = 587, LUMA_BLUE = 114, LUMA = 1000 };

typedef struct {
    const Input *input;
    size_t position;
    png_structp png;
    png_infop info;
    png_bytep row;
    bool lacked_memory;
    Error *error;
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
    error_write(decoder->error, STATUS_BAD_INPUT, decoder->input->name, 0,
                "the PNG picture is damaged: %s", cause);
    png_longjmp(png, 1);
}

static void ignore_warning(png_structp png, png_const_charp cause) {
    (void)png;
    (void)cause;
}

static void read_bytes(png_structp png, png_bytep bytes, size_t count) {
    Decoder *decoder = png_get_io_ptr(png);
    if (count > decoder->input->size - decoder->position)
        png_error(png, "the file is cut short");
    memcpy(bytes, decoder->input->bytes + decoder->position, count);
    decoder->position += count;
}

static int64_t channel(const png_byte *rgba, size_t index) {
    return rgba[2 * index] << 8 | rgba[2 * index + 1];
}

static bool is_dark(const png_byte *rgba) {
    int64_t white = (int64_t)LUMA * FULL;
    int64_t luma =
        LUMA_RED * channel(rgba, 0) + LUMA_GREEN * channel(rgba, 1) + LUMA_BLUE * channel(rgba, 2);
    return 2 * (white - luma) * channel(rgba, 3) > white * FULL;
}

static void read_pass(Decoder *decoder, Pass pass, Bitmap *bitmap) {
    if (pass.first_column >= bitmap->width)
        return;
    for (size_t row = pass.first_row; row < bitmap->height; row += pass.row_step) {
        png_read_row(decoder->png, decoder->row, NULL);
        const png_byte *pixel = decoder->row;
        for (size_t column = pass.first_column; column < bitmap->width;
             column += pass.column_step, pixel += PIXEL_BYTES)
            if (is_dark(pixel))
                bitmap_darken(bitmap, column, row);
    }
}

static void read_pixels(Decoder *decoder, Bitmap *bitmap) {
    png_set_expand_16(decoder->png);
    png_set_gray_to_rgb(decoder->png);
    png_set_add_alpha(decoder->png, FULL, PNG_FILLER_AFTER);
    png_read_update_info(decoder->png, decoder->info);
    decoder->row = memory_alloc(png_get_rowbytes(decoder->png, decoder->info), 1);
    if (png_get_interlace_type(decoder->png, decoder->info) == PNG_INTERLACE_NONE) {
        read_pass(decoder, (Pass){0, 0, 1, 1}, bitmap);
    } else {
        for (int i = 0; i < PNG_INTERLACE_ADAM7_PASSES; i++) {
            Pass pass = {(size_t)PNG_PASS_START_COL(i), (size_t)PNG_PASS_START_ROW(i),
                         (size_t)PNG_PASS_COL_OFFSET(i), (size_t)PNG_PASS_ROW_OFFSET(i)};
            read_pass(decoder, pass, bitmap);
        }
    }
    png_read_end(decoder->png, NULL);
}

static bool decode(Decoder *decoder, Bitmap *bitmap) {
    if (setjmp(png_jmpbuf(decoder->png)))
        return false;
    png_set_read_fn(decoder->png, decoder, read_bytes);
    png_set_user_limits(decoder->png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    /* Text and colour profiles are not needed, and can be compressed to any size. */
    png_set_keep_unknown_chunks(decoder->png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_read_info(decoder->png, decoder->info);
    png_uint_32 width = png_get_image_width(decoder->png, decoder->info);
    png_uint_32 height = png_get_image_height(decoder->png, decoder->info);
    if (!bitmap_check_size(decoder->input->name, width, height, decoder->error))
        return false;
    *bitmap = bitmap_new(width, height);
    read_pixels(decoder, bitmap);
    return true;
}

bool png_file_parse(const Input *input, Bitmap *bitmap, Error *error) {
    Decoder *decoder = memory_alloc_finalized(sizeof *decoder, decoder_close);
    decoder->input = input;
    decoder->error = error;
    decoder->png = png_create_read_struct_2(PNG_LIBPNG_VER_STRING, decoder, fail, ignore_warning,
                                            decoder, allocate, release);
    decoder->info = png_create_info_struct(decoder->png);
    bool ok = decoder->info && decode(decoder, bitmap);
    if (!decoder->info || decoder->lacked_memory)
        memory_exhausted();
    memory_free(decoder->row);
    memory_free(decoder);
    return ok;
}
