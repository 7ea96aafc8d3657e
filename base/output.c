#include "base/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { NAME_ATTEMPTS = 1000, BUFFER_SIZE = 1 << 16 };

struct OutputFile {
    FILE *stream;
    char name[PATH_MAX];      /* as the user gave it */
    char target[PATH_MAX];    /* with links followed; empty if the stream is written directly */
    char temporary[PATH_MAX]; /* beside the target; empty while the data has no name */
    char buffer[BUFFER_SIZE];
};

static void file_close(void *block) {
    OutputFile *file = block;
    if (file->stream && file->stream != stdout)
        fclose(file->stream);
    if (*file->temporary)
        unlink(file->temporary);
}

static bool report_failure(const OutputFile *file, Error *error) {
    if (errno == ENOMEM)
        memory_exhausted();
    return error_at(error, file->name, 0, "cannot write: %s", strerror(errno ? errno : EIO));
}

static bool is_same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool is_an_input(const Outputs *outputs, const struct stat *target) {
    for (size_t i = 0; i < LENGTH_OF(outputs->inputs); i++) {
        const char *path = outputs->inputs[i];
        struct stat input;
        if (path && (strcmp(path, "-") ? stat(path, &input) : fstat(STDIN_FILENO, &input)) == 0 &&
            is_same_file(&input, target))
            return true;
    }
    return false;
}

static void name_in_target_folder(const OutputFile *file, const char *name, char *path) {
    int folder_length = (int)(basename(file->target) - file->target);
    snprintf(path, PATH_MAX, "%.*s%s", folder_length, file->target, name);
}

/* Gives the nameless file `descriptor` a temporary name or, if it is -1, creates a named one. */
static int take_temporary_name(OutputFile *file, int descriptor) {
    char source[64];
    snprintf(source, sizeof source, "/proc/self/fd/%d", descriptor);
    for (int attempt = 0; attempt < NAME_ATTEMPTS; attempt++) {
        char name[64];
        snprintf(name, sizeof name, ".cnf2poly-%ld-%d.tmp", (long)getpid(), attempt);
        name_in_target_folder(file, name, file->temporary);
        int result = descriptor < 0
                         ? open(file->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666)
                         : linkat(AT_FDCWD, source, AT_FDCWD, file->temporary, AT_SYMLINK_FOLLOW);
        if (result >= 0)
            return result;
        if (errno != EEXIST)
            break;
    }
    *file->temporary = '\0';
    return -1;
}

static FILE *open_beside_target(OutputFile *file, const struct stat *replaced) {
    char folder[PATH_MAX];
    name_in_target_folder(file, ".", folder);
    bool can_link = access("/proc/self/fd", X_OK) == 0;
    int descriptor = can_link ? open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666) : -1;
    if (descriptor < 0) /* Some file systems have no nameless files. */
        descriptor = take_temporary_name(file, -1);
    if (descriptor < 0)
        return NULL;
    if (replaced)
        fchmod(descriptor, replaced->st_mode & 0777);
    FILE *stream = fdopen(descriptor, "w");
    if (!stream)
        close(descriptor);
    return stream;
}

static bool stat_target_folder(const OutputFile *file, struct stat *folder) {
    char path[PATH_MAX];
    name_in_target_folder(file, ".", path);
    return stat(path, folder) == 0;
}

/* Neither need exist yet, so their folders are compared. */
static bool have_same_target(const OutputFile *a, const OutputFile *b) {
    struct stat a_folder, b_folder;
    return strcmp(basename(a->target), basename(b->target)) == 0 &&
           stat_target_folder(a, &a_folder) && stat_target_folder(b, &b_folder) &&
           is_same_file(&a_folder, &b_folder);
}

static bool is_already_open(const Outputs *outputs, const OutputFile *file) {
    for (size_t i = 0; i < outputs->files.count; i++)
        if (*outputs->files.items[i]->target && have_same_target(outputs->files.items[i], file))
            return true;
    return false;
}

static bool open_file(const Outputs *outputs, OutputFile *file, const char *path, Error *error) {
    if (strcmp(path, "-") == 0) {
        snprintf(file->name, PATH_MAX, "<stdout>");
        file->stream = stdout;
        return true;
    }
    if (!*path)
        return error_set(error, STATUS_BAD_INPUT, "the name of an output file is empty");
    snprintf(file->name, PATH_MAX, "%s", path);
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if (!exists && errno != ENOENT)
        return report_failure(file, error);
    if (exists && !S_ISREG(old.st_mode)) {
        file->stream = fopen(path, "we");
        return file->stream || report_failure(file, error);
    }
    if (exists && is_an_input(outputs, &old))
        return error_at(error, path, 0, "this is an input; choose another name for the output");
    if (exists && access(path, W_OK) != 0)
        return report_failure(file, error);
    if (!exists || !realpath(path, file->target))
        snprintf(file->target, PATH_MAX, "%s", path);
    if (is_already_open(outputs, file))
        return error_at(error, path, 0, "two outputs have this name");
    file->stream = open_beside_target(file, exists ? &old : NULL);
    if (!file->stream)
        return report_failure(file, error);
    setvbuf(file->stream, file->buffer, _IOFBF, sizeof file->buffer);
    return true;
}

FILE *output_open(Outputs *outputs, const char *path, Error *error) {
    OutputFile *file = memory_alloc_finalized(sizeof *file, file_close);
    if (!open_file(outputs, file, path, error)) {
        memory_free(file);
        return NULL;
    }
    array_push(&outputs->files, file);
    return file->stream;
}

static bool finish_writing(OutputFile *file) {
    if (ferror(file->stream))
        fputc('\n', file->stream); /* fails again, to put the cause back in errno */
    if (fflush(file->stream) != 0 || ferror(file->stream))
        return false;
    return !*file->target || fsync(fileno(file->stream)) == 0 || errno == EINVAL;
}

static bool name_temporarily(OutputFile *file) {
    return !*file->target || *file->temporary ||
           take_temporary_name(file, fileno(file->stream)) >= 0;
}

static bool publish(OutputFile *file) {
    if (*file->target && rename(file->temporary, file->target) != 0)
        return false;
    *file->temporary = '\0';
    return true;
}

bool output_commit(Outputs *outputs, Error *error) {
    bool (*const steps[])(OutputFile *) = {finish_writing, name_temporarily, publish};
    bool ok = true;
    for (size_t step = 0; step < LENGTH_OF(steps); step++) {
        for (size_t i = 0; ok && i < outputs->files.count; i++) {
            OutputFile *file = outputs->files.items[i];
            errno = 0;
            ok = steps[step](file) || report_failure(file, error);
        }
    }
    output_discard(outputs);
    return ok;
}

void output_discard(Outputs *outputs) {
    for (size_t i = 0; i < outputs->files.count; i++)
        memory_free(outputs->files.items[i]);
    array_free(&outputs->files);
}
