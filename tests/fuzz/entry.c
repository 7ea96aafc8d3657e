/* What libFuzzer calls. The variable CNF2POLY_FUZZ_TARGET names the target. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "tests/fuzz/targets.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    const char *name = getenv("CNF2POLY_FUZZ_TARGET");
    const FuzzTarget *target = fuzz_targets;
    while (name && target->name && strcmp(target->name, name) != 0)
        target++;
    REQUIRE(name && target->name);
    Error error;
    fuzz_run(target, bytes, size, &error);
    return 0;
}
