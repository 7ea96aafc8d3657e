#include <stdio.h>

#include "base/array.h"
#include "base/input.h"
#include "tests/support/shell.h"
#include "tests/support/test.h"

static const char *const compressors[] = {"gzip", "bzip2", "xz"};

static CharList raw_bytes(const char *path) {
    CharList bytes = {0};
    FILE *stream = fopen(path, "r");
    CHECK(stream);
    for (int c; (c = fgetc(stream)) != EOF;)
        array_push(&bytes, (char)c);
    fclose(stream);
    return bytes;
}

TEST(joined_long_and_empty_streams_are_read_whole) {
    shell_ok("seq 40000 > plain && cat plain plain > both");
    char *expected = file_text("both");
    for (size_t i = 0; i < LENGTH_OF(compressors); i++) {
        shell_ok("for part in plain /dev/null plain; do %s < $part; done > packed", compressors[i]);
        Input input;
        Error error;
        CHECK_OK(input_read("packed", &input, &error), error);
        CHECK_TEXT(input.bytes, expected);
        input_free(&input);
    }
    memory_free(expected);
}

TEST(large_dictionaries_and_final_line_ends_are_read) {
    /* "1\n", with a dictionary of 1 GiB, for which xz would take 10 GiB to pack it. */
    static const char *const commands[] = {
        "echo /Td6WFoAAAFpIt42AgAhASQAAABeH8f5AQABMQoAAABT/FFnAAEWAtBhENKQQpkNAQAAAAABWVo= | "
        "base64 -d",
        "echo 1 | bzip2; echo", "echo 1 | gzip; printf '\\r\\n'", "echo 1 | xz -0; echo"};
    for (size_t i = 0; i < LENGTH_OF(commands); i++) {
        shell_ok("(%s) > packed", commands[i]);
        Input input;
        Error error;
        CHECK_OK(input_read("packed", &input, &error), error);
        CHECK_TEXT(input.bytes, "1\n");
        input_free(&input);
    }
}

TEST(a_cut_or_a_wrong_checksum_is_refused) {
    for (size_t i = 0; i < 2 * LENGTH_OF(compressors); i++) {
        shell_ok("seq 100 | %s > packed", compressors[i / 2]);
        CharList bytes = raw_bytes("packed");
        if (i % 2)
            bytes.count -= 3;
        else
            bytes.items[bytes.count - 5] ^= 1;
        Error error;
        SCOPED(input_free) Input input = input_from_bytes("packed", bytes.items, bytes.count);
        CHECK(!input_decompress(&input, INPUT_SIZE_LIMIT, NULL, &error));
        CHECK_CONTAINS(error.message, "data is damaged or cut short");
        array_free(&bytes);
    }
}

TEST(decompression_stops_at_its_limit) {
    for (size_t i = 0; i < LENGTH_OF(compressors); i++) {
        shell_ok("head -c 5M /dev/zero | %s -1 > packed", compressors[i]);
        CharList bytes = raw_bytes("packed");
        Error error;
        SCOPED(input_free) Input input = input_from_bytes("packed", bytes.items, bytes.count);
        CHECK(!input_decompress(&input, 1 << 20, NULL, &error));
        CHECK_EQUAL(error.status, STATUS_LIMIT);
        CHECK(input.size < 2 << 20);
        array_free(&bytes);
    }
    Run run = shell_run("truncate -s 4G large.cnf && cnf2poly large.cnf");
    CHECK_EQUAL(run.status, 3);
    CHECK_CONTAINS(run.err, "large.cnf: larger than the limit of 3072 MiB");
}
