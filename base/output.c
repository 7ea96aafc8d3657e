#include "base/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/magic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

enum { NAME_ATTEMPTS = 1000, LINK_LIMIT = 40, BUFFER_SIZE = 1 << 16 };

struct OutputFile {
    FILE *stream;
    char name[PATH_MAX];          /* as the user gave it */
    char target[PATH_MAX];        /* with links followed; empty if the stream is written directly */
    char folder[PATH_MAX];        /* of the target, ending in '/' */
    char temporary[2 * PATH_MAX]; /* beside the target; empty while the data has no name */
    char buffer[BUFFER_SIZE];
};

static _Thread_local OutputWatcher watcher;

void output_watch(OutputWatcher new_watcher) {
    watcher = new_watcher;
}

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

static bool is_open_as(const struct stat *file, int descriptor) {
    struct stat opened;
    return fstat(descriptor, &opened) == 0 && is_same_file(&opened, file);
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

/* Gives the nameless file `descriptor` a temporary name or, if it is -1, creates a named one. */
static int take_temporary_name(OutputFile *file, int descriptor) {
    char source[64];
    snprintf(source, sizeof source, "/proc/self/fd/%d", descriptor);
    for (int attempt = 0; attempt < NAME_ATTEMPTS; attempt++) {
        snprintf(file->temporary, sizeof file->temporary, "%s.cnf2poly-%ld-%d.tmp", file->folder,
                 (long)getpid(), attempt);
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
    bool can_link = access("/proc/self/fd", X_OK) == 0;
    int descriptor = can_link ? open(file->folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666) : -1;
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

/* Neither target need exist yet, so their folders are compared. */
static bool is_already_open(const Outputs *outputs, const OutputFile *file) {
    for (size_t i = 0; i < outputs->files.count; i++) {
        const OutputFile *other = outputs->files.items[i];
        struct stat folder, other_folder;
        if (*other->target && strcmp(basename(file->target), basename(other->target)) == 0 &&
            stat(file->folder, &folder) == 0 && stat(other->folder, &other_folder) == 0 &&
            is_same_file(&folder, &other_folder))
            return true;
    }
    return false;
}

/* A link in /proc stands for an open file, whatever has become of the name that it shows. */
static bool is_in_proc(const OutputFile *file) {
    struct statfs system;
    return statfs(file->folder, &system) == 0 && system.f_type == PROC_SUPER_MAGIC;
}

/* Moves the target to where its links end, which need not exist, or to a descriptor's link. */
static bool follow_links(OutputFile *file) {
    for (int links = 0; links <= LINK_LIMIT; links++) {
        int folder_length = (int)(basename(file->target) - file->target);
        snprintf(file->folder, PATH_MAX, "%.*s", folder_length, file->target);
        if (folder_length == 0)
            snprintf(file->folder, PATH_MAX, "./");
        char next[PATH_MAX];
        ssize_t length = readlink(file->target, next, sizeof next);
        if (length < 0)
            return errno == EINVAL || errno == ENOENT;
        if (is_in_proc(file))
            return true;
        char *replaced = *next == '/' ? file->target : basename(file->target);
        if (length >= file->target + PATH_MAX - replaced) {
            errno = ENAMETOOLONG;
            return false;
        }
        memcpy(replaced, next, (size_t)length);
        replaced[length] = '\0';
    }
    errno = ELOOP;
    return false;
}

/* Our descriptor that `old`, the file at the target, stands for; or -1. */
static int descriptor_of(const OutputFile *file, const struct stat *old) {
    for (int standard = STDOUT_FILENO; standard <= STDERR_FILENO; standard++)
        if (is_open_as(old, standard))
            return standard;
    int number = is_in_proc(file) ? (int)strtol(basename(file->target), NULL, 10) : -1;
    return is_open_as(old, number) ? number : -1;
}

/* A copy of a descriptor shares its position, and appends if it does. */
static FILE *open_descriptor(int descriptor) {
    if (descriptor == STDOUT_FILENO)
        return stdout;
    if ((fcntl(descriptor, F_GETFL) & O_ACCMODE) == O_RDONLY) {
        errno = EBADF;
        return NULL;
    }
    int copy = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    FILE *stream = copy < 0 ? NULL : fdopen(copy, "w");
    if (copy >= 0 && !stream)
        close(copy);
    return stream;
}

/* Terminals and the null device keep nothing that two files could spoil. */
static bool check_unshared(const Outputs *outputs, const OutputFile *file, const struct stat *old,
                           Error *error) {
    for (size_t i = 0; i < outputs->files.count && !S_ISCHR(old->st_mode); i++)
        if (is_open_as(old, fileno(outputs->files.items[i]->stream)))
            return error_at(error, file->name, 0, "only one file can go to %s",
                            is_open_as(old, STDOUT_FILENO) ? "standard output" : "a stream");
    return true;
}

static void announce(int descriptor) {
    if (watcher.make_way)
        watcher.make_way(watcher.context, descriptor);
}

static bool open_standard_output(const Outputs *outputs, OutputFile *file, Error *error) {
    snprintf(file->name, PATH_MAX, "<stdout>");
    struct stat old;
    if (fstat(STDOUT_FILENO, &old) != 0)
        return report_failure(file, error);
    file->stream = stdout;
    announce(STDOUT_FILENO);
    return check_unshared(outputs, file, &old, error);
}

/* For what cannot be replaced: `descriptor` or, if that is -1, a pipe, a device or the open file of
 * another process. */
static bool open_in_place(const Outputs *outputs, OutputFile *file, const struct stat *old,
                          int descriptor, Error *error) {
    *file->target = '\0';
    if (!check_unshared(outputs, file, old, error))
        return false;
    file->stream = descriptor >= 0 ? open_descriptor(descriptor)
                                   : fopen(file->name, S_ISREG(old->st_mode) ? "ae" : "we");
    if (!file->stream)
        return report_failure(file, error);
    if (descriptor == STDOUT_FILENO)
        announce(STDOUT_FILENO);
    if (is_open_as(old, STDERR_FILENO) && !S_ISCHR(old->st_mode))
        announce(STDERR_FILENO);
    return true;
}

/* `old` is NULL for a new file. */
static bool open_replacement(const Outputs *outputs, OutputFile *file, const struct stat *old,
                             Error *error) {
    if (old && access(file->target, W_OK) != 0)
        return report_failure(file, error);
    if (is_already_open(outputs, file))
        return error_at(error, file->name, 0, "two outputs have this name");
    file->stream = open_beside_target(file, old);
    if (!file->stream)
        return report_failure(file, error);
    setvbuf(file->stream, file->buffer, _IOFBF, sizeof file->buffer);
    return true;
}

static bool open_file(const Outputs *outputs, OutputFile *file, const char *path, Error *error) {
    if (strcmp(path, "-") == 0)
        return open_standard_output(outputs, file, error);
    if (!*path)
        return error_set(error, STATUS_BAD_INPUT, "the name of an output file is empty");
    snprintf(file->name, PATH_MAX, "%s", path);
    snprintf(file->target, PATH_MAX, "%s", path);
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if ((!exists && errno != ENOENT) || !follow_links(file))
        return report_failure(file, error);
    if (!exists)
        return open_replacement(outputs, file, NULL, error);
    if (S_ISREG(old.st_mode) && is_an_input(outputs, &old))
        return error_at(error, path, 0, "this is an input; choose another name for the output");
    int descriptor = descriptor_of(file, &old);
    if (descriptor >= 0 || !S_ISREG(old.st_mode) || is_in_proc(file))
        return open_in_place(outputs, file, &old, descriptor, error);
    return open_replacement(outputs, file, &old, error);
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
