/* Text files of the source tree that are compiled in: gadget pictures and the viewer. */
#ifndef BASE_ASSET_H
#define BASE_ASSET_H

#include <string.h>

typedef struct {
    const char *path; /* from the root of the project, as in "gadgets/wire.gadget" */
    const char *text;
} Asset;

/* Sorted by path, and ended by a NULL path. The build generates it. */
extern const Asset assets[];

/* The text at `path`, or NULL. */
static inline const char *asset_find(const char *path) {
    for (const Asset *asset = assets; asset->path; asset++)
        if (strcmp(asset->path, path) == 0)
            return asset->text;
    return NULL;
}

#endif
