/* Text files of the source tree that are compiled in: gadget pictures and the viewer. */
#ifndef BASE_ASSET_H
#define BASE_ASSET_H

typedef struct {
    const char *path; /* from the root of the project, as in "gadgets/wire.gadget" */
    const char *text;
} Asset;

/* Sorted by path, and ended by a NULL path. The build generates it. */
extern const Asset assets[];

/* The text at `path`, or NULL. */
const char *asset_find(const char *path);

#endif
