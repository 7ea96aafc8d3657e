/* What CaDiCaL gets in place of `new`, `delete` and `getenv`. The linker sends its calls here
 * (cmake/cadical.cmake), so other code in the process is not affected. */
#include <string.h>

#include "base/memory.h"

#define WRAPS(mangled) __asm__("__wrap_" #mangled)
#define SAME_AS(mangled) __attribute__((alias("__wrap_" #mangled)))

/* CaDiCaL leaks when std::bad_alloc passes through it, so it must never see one. When memory runs
 * out, the guard frees all its blocks, as it does PicoSAT's. */
void *cadical_new(size_t size) WRAPS(_Znwm);
void cadical_delete(void *block) WRAPS(_ZdlPv);

void *cadical_new(size_t size) {
    return memory_resize(NULL, size, 1);
}

void cadical_delete(void *block) {
    memory_free(block);
}

/* The second argument of the nothrow and sized forms is of no use here. */
void *cadical_new_array(size_t size) WRAPS(_Znam) SAME_AS(_Znwm);
void *cadical_new_nothrow(size_t size) WRAPS(_ZnwmRKSt9nothrow_t) SAME_AS(_Znwm);
void cadical_delete_array(void *block) WRAPS(_ZdaPv) SAME_AS(_ZdlPv);
void cadical_delete_sized(void *block) WRAPS(_ZdlPvm) SAME_AS(_ZdlPv);
void cadical_delete_sized_array(void *block) WRAPS(_ZdaPvm) SAME_AS(_ZdlPv);

char *real_getenv(const char *name) __asm__("__real_getenv");
char *cadical_getenv(const char *name) WRAPS(getenv);

/* Variables that start with CADICAL would set any of its options, or make it trace its calls. */
char *cadical_getenv(const char *name) {
    return strncmp(name, "CADICAL", strlen("CADICAL")) == 0 ? NULL : real_getenv(name);
}
