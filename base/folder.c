#include "base/folder.h"

#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

void names_free(NameList *names) {
    for (size_t i = 0; i < names->count; i++)
        memory_free(names->items[i]);
    array_free(names);
}

static int compare_names(const void *one, const void *other) {
    return strcmp(*(char *const *)one, *(char *const *)other);
}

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
    array_sort(paths, compare_names);
    return cause;
}

/* Only the last step has to succeed. */
bool folder_make(const char *folder, Error *error) {
    char *path = memory_format("%s", folder);
    for (char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, 0777);
        *slash = '/';
    }
    memory_free(path);
    if (mkdir(folder, 0777) == 0)
        return true;
    int cause = errno;
    struct stat status;
    return (stat(folder, &status) == 0 && S_ISDIR(status.st_mode)) ||
           error_at(error, folder, 0, "cannot create the folder: %s", strerror(cause));
}
