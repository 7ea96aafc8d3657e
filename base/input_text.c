/* Encodings and line ends. */
#include "base/input.h"

#include <string.h>

#include "base/array.h"
#include "base/utf8.h"

enum { BYTE_ORDER_MARK = 0xFEFF, CTRL_Z = 0x1A, SAMPLE_UNITS = 256 };

typedef struct {
    size_t width;
    bool big_endian;
} Encoding;

static uint32_t unit_at(const Input *input, size_t index, Encoding encoding) {
    const unsigned char *bytes = (const unsigned char *)input->bytes + index * encoding.width;
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding.width; i++)
        unit = unit << 8 | bytes[encoding.big_endian ? i : encoding.width - 1 - i];
    return unit;
}

/* Without a mark, wide text shows in that it starts with ASCII and most units are ASCII. */
static bool has_encoding(const Input *input, Encoding encoding) {
    size_t units = input->size / encoding.width;
    if (units == 0)
        return false;
    uint32_t first = unit_at(input, 0, encoding);
    if (first == BYTE_ORDER_MARK)
        return true;
    size_t sampled = units < SAMPLE_UNITS ? units : SAMPLE_UNITS;
    size_t ascii = 0;
    for (size_t i = 0; i < sampled; i++) {
        uint32_t unit = unit_at(input, i, encoding);
        ascii += unit > 0 && unit < 0x80;
    }
    return first > 0 && first < 0x80 && ascii > sampled / 4;
}

/* iconv would stop at a bad unit, even in a comment, and allocates outside the memory guard. */
static void recode_as_utf8(Input *input, Encoding encoding) {
    size_t units = input->size / encoding.width;
    CharList text = {0};
    array_reserve(&text, units + 5);
    for (size_t i = 0; i < units; i++) {
        uint32_t character = unit_at(input, i, encoding);
        if (i + 1 < units && utf16_join(&character, unit_at(input, i + 1, encoding)))
            i++;
        array_reserve(&text, text.count + 5);
        text.count += utf8_encode(character, text.items + text.count);
    }
    memory_free(input->bytes);
    input->bytes = text.items;
    input->size = text.count;
    input->bytes[input->size] = '\0';
}

/* How many bytes at `text` are ASCII and no CR, in whole words. Most files have no others. */
static size_t plain_length(const char *text, size_t size) {
    const uint64_t ones = UINT64_MAX / UINT8_MAX;
    size_t length = 0;
    for (uint64_t word; length + sizeof word <= size; length += sizeof word) {
        memcpy(&word, text + length, sizeof word);
        /* A CR becomes 0, and subtracting 1 from that sets the high bit, which ASCII lacks. */
        uint64_t high_if_cr = (word ^ ones * '\r') - ones;
        if ((word | high_if_cr) & ones * 0x80)
            break;
    }
    return length;
}

/* Relies on the NUL after the text to end each comparison. */
static void simplify_characters(Input *input) {
    static const struct {
        const char *from, *to;
    } replacements[] = {
        {"\r\r\n", "\n"},  {"\r\n", "\n"},        {"\xEF\xBB\xBF", ""},
        {"\xC2\xA0", " "}, {"\xE2\x80\xAF", " "}, {"\xE2\x88\x92", "-"},
    };
    char *to = input->bytes + plain_length(input->bytes, input->size);
    for (const char *from = to, *end = input->bytes + input->size; from < end;) {
        size_t i = *from == '\r' || *from & 0x80 ? 0 : LENGTH_OF(replacements);
        while (i < LENGTH_OF(replacements) &&
               strncmp(from, replacements[i].from, strlen(replacements[i].from)) != 0)
            i++;
        if (i == LENGTH_OF(replacements)) {
            *to++ = *from++;
            continue;
        }
        from += strlen(replacements[i].from);
        if (*replacements[i].to)
            *to++ = *replacements[i].to;
    }
    while (to > input->bytes && to[-1] == CTRL_Z)
        to--;
    *to = '\0';
    input->size = (size_t)(to - input->bytes);
}

void input_make_text_keeping_cr(Input *input) {
    static const Encoding wide[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    for (size_t i = 0; i < LENGTH_OF(wide); i++) {
        if (has_encoding(input, wide[i])) {
            recode_as_utf8(input, wide[i]);
            break;
        }
    }
    simplify_characters(input);
}

void input_make_text(Input *input) {
    input_make_text_keeping_cr(input);
    const char *end = input->bytes + input->size;
    for (char *at = input->bytes; (at = memchr(at, '\r', (size_t)(end - at)));)
        *at = '\n';
}
