#include "base/paths.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

char *paths_shipped(Arena *arena, const char *relative) {
    const char *chosen = getenv("FOOTHOLD_DATA");
    if (chosen && *chosen)
        return arena_format(arena, "%s/%s", chosen, relative);
    char folder[PATH_MAX] = "";
    if (readlink("/proc/self/exe", folder, sizeof folder - 1) < 0)
        return arena_string(arena, relative);
    for (char *slash; (slash = strrchr(folder, '/'));) {
        *slash = '\0';
        if (access(arena_format(arena, "%s/levels/pieces.txt", folder), F_OK) == 0)
            return arena_format(arena, "%s/%s", folder, relative);
    }
    return arena_string(arena, relative);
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

bool paths_same_file(const char *a, const char *b) {
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static bool write_file(const char *path, const void *bytes, size_t size, bool sync) {
    FILE *file = fopen(path, "wb");
    if (!file)
        return false;
    bool ok = fwrite(bytes, 1, size, file) == size && fflush(file) == 0 &&
              (!sync || fsync(fileno(file)) == 0);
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
    if (write_file(temporary, bytes, size, true) && rename(temporary, target) == 0)
        return true;
    int cause = errno;
    unlink(temporary);
    errno = cause;
    return false;
}

bool paths_write(const char *path, const void *bytes, size_t size, Error *error) {
    struct stat info;
    bool special =
        strncmp(path, "/dev/std", 8) == 0 || (stat(path, &info) == 0 && !S_ISREG(info.st_mode));
    if (special ? write_file(path, bytes, size, false) : replace_file(path, bytes, size))
        return true;
    return FAIL(error, path, 0, "cannot write: %s", strerror(errno));
}
