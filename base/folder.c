#include "base/folder.h"

#include <dirent.h>
#include <errno.h>

static void close_listing(void *block) {
    DIR *listing = *(DIR **)block;
    if (listing)
        closedir(listing);
}

int folder_list(const char *folder, bool (*is_wanted)(const char *name), const char *prefix,
                NameList *paths) {
    DIR **listing = memory_alloc_finalized(sizeof *listing, close_listing);
    *listing = opendir(folder);
    while (*listing) {
        errno = 0;
        const struct dirent *file = readdir(*listing);
        if (!file)
            break;
        if (is_wanted(file->d_name))
            array_push(paths, memory_format("%s%s", prefix, file->d_name));
    }
    int cause = errno;
    if (cause == ENOMEM)
        memory_exhausted();
    memory_free(listing);
    return cause;
}
