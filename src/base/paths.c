#include "base/paths.h"

#include "base/maths.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/stat.h>
#include <unistd.h>

char *paths_program(Arena *arena) {
    char path[PATH_MAX] = "";
    if (readlink("/proc/self/exe", path, sizeof path - 1) > 0)
        return arena_string(arena, path);
    // Where /proc is not mounted, as in a chroot.
    const char *started = (const char *)getauxval(AT_EXECFN); // NOLINT(performance-no-int-to-ptr)
    return arena_string(arena, started && realpath(started, path) ? path : "");
}

const char *paths_data(Arena *arena) {
    static const char *const places[] = {"", "/share/foothold"}; // a checkout; an installed copy
    const char *chosen = getenv("FOOTHOLD_DATA");
    if (chosen && *chosen)
        return chosen;
    char *folder = paths_program(arena);
    for (char *slash; (slash = strrchr(folder, '/'));) {
        *slash = '\0';
        for (int i = 0; i < COUNT_OF(places); i++)
            if (access(arena_format(arena, "%s%s/levels/pieces.txt", folder, places[i]), F_OK) == 0)
                return arena_format(arena, "%s%s", folder, places[i]);
    }
    return NULL;
}

char *paths_shipped(Arena *arena, const char *relative) {
    const char *data = paths_data(arena);
    return data ? arena_format(arena, "%s/%s", data, relative) : arena_string(arena, relative);
}

char *paths_sample(Arena *arena, const char *path) {
    static const char samples[] = "levels/studies/";
    if (strncmp(path, samples, strlen(samples)) == 0 && access(samples, F_OK) != 0) {
        char *shipped = paths_shipped(arena, path);
        if (access(shipped, F_OK) == 0)
            return shipped;
    }
    return arena_string(arena, path);
}

char *paths_user(Arena *arena, UserFolder folder, const char *relative) {
    bool config = folder == PATHS_CONFIG;
    const char *base = getenv(config ? "XDG_CONFIG_HOME" : "XDG_DATA_HOME");
    if (base && base[0] == '/')
        return arena_format(arena, "%s/foothold/%s", base, relative);
    const char *home = getenv("HOME");
    return arena_format(arena, "%s/%s/foothold/%s", home && *home ? home : ".",
                        config ? ".config" : ".local/share", relative);
}

const char *paths_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

char *paths_beside(Arena *arena, const char *file, const char *relative) {
    const char *slash = strrchr(file, '/');
    if (relative[0] == '/' || !slash)
        return arena_string(arena, relative);
    return arena_format(arena, "%.*s/%s", (int)(slash - file), file, relative);
}

bool paths_make_parents(const char *path, Error *error) {
    char folder[PATH_MAX];
    if (snprintf(folder, sizeof folder, "%s", path) >= (int)sizeof folder)
        return FAIL(error, path, 0, "the path is too long");
    for (char *slash = folder; *slash && (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        if (mkdir(folder, 0777) != 0 && errno != EEXIST)
            return FAIL(error, folder, 0, "cannot make the folder: %s", strerror(errno));
        *slash = '/';
    }
    return true;
}

static bool same_inode(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

bool paths_same_file(const char *a, const char *b) {
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           same_inode(&first, &second);
}

// `replaced` is the file whose place it will take, whether or not that exists; NULL for a device.
static bool write_file(const char *path, const void *bytes, size_t size, const char *replaced) {
    FILE *file = fopen(path, "wb");
    if (!file)
        return false;
    struct stat old;
    if (replaced && stat(replaced, &old) == 0)
        fchmod(fileno(file), old.st_mode & ACCESSPERMS); // some file systems have no modes
    bool ok = fwrite(bytes, 1, size, file) == size && fflush(file) == 0 &&
              (!replaced || fsync(fileno(file)) == 0);
    int cause = errno;
    if (fclose(file) != 0)
        return false;
    errno = cause;
    return ok;
}

static bool replace_file(const char *path, const void *bytes, size_t size) {
    char target[PATH_MAX], temporary[PATH_MAX + 32];
    if (!realpath(path, target)) // through a symbolic link, replace what it points to
        snprintf(target, sizeof target, "%s", path);
    snprintf(temporary, sizeof temporary, "%s.%ld.tmp", target, (long)getpid());
    if (write_file(temporary, bytes, size, target) && rename(temporary, target) == 0)
        return true;
    int cause = errno;
    unlink(temporary);
    errno = cause;
    return false;
}

// Opened anew, a file that the shell has redirected to would lose what it holds.
static FILE *standard_stream(const struct stat *file) {
    FILE *const streams[] = {stdout, stderr};
    struct stat info;
    for (int i = 0; i < COUNT_OF(streams); i++)
        if (fstat(fileno(streams[i]), &info) == 0 && same_inode(&info, file))
            return streams[i];
    return NULL;
}

bool paths_write(const char *path, const void *bytes, size_t size, Error *error) {
    struct stat info;
    bool exists = stat(path, &info) == 0, written;
    FILE *stream = exists ? standard_stream(&info) : NULL;
    if (stream)
        written = fwrite(bytes, 1, size, stream) == size && fflush(stream) == 0;
    else if (exists && !S_ISREG(info.st_mode))
        written = write_file(path, bytes, size, NULL);
    else
        written = replace_file(path, bytes, size);
    return written || FAIL(error, path, 0, "cannot write: %s", strerror(errno));
}
