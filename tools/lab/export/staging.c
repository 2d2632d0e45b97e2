#include "lab/export/staging.h"

#include "base/paths.h"
#include "lab/files.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

static bool cannot_write(const char *path, Error *error) {
    return FAIL(error, path, 0, "cannot write: %s", strerror(errno));
}

static bool claim(const Staging *staging, Error *error) {
    // A file system without locks gives another error, and is used all the same.
    if (flock(staging->lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        return FAIL(error, staging->folder, 0, "another export is writing to this folder");
    files_remove_folder(staging->path);
    return mkdir(staging->path, 0777) == 0 || cannot_write(staging->folder, error);
}

bool staging_open(Arena *arena, const char *folder, Staging *staging, Error *error) {
    *staging = (Staging){folder, arena_format(arena, "%s/.export-in-progress", folder), -1};
    if (!paths_make_parents(staging->path, error))
        return false;
    staging->lock = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (staging->lock < 0)
        return cannot_write(folder, error);
    if (claim(staging, error))
        return true;
    close(staging->lock);
    return false;
}

static const char **list_files(Arena *arena, DIR *folder, int *count) {
    const char **names = NULL;
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (entry->d_name[0] != '.')
            ARENA_PUSH(arena, names, *count, arena_string(arena, entry->d_name));
    closedir(folder);
    return names;
}

bool staging_publish(Arena *arena, const Staging *staging, Error *error) {
    DIR *folder = opendir(staging->path);
    if (!folder)
        return cannot_write(staging->path, error);
    int count = 0;
    const char **names = list_files(arena, folder, &count);
    for (int i = 0; i < count; i++) {
        struct stat info;
        if (fstatat(staging->lock, names[i], &info, AT_SYMLINK_NOFOLLOW) == 0 &&
            S_ISDIR(info.st_mode))
            return FAIL(error, staging->folder, 0, "cannot write %s: it is a folder", names[i]);
    }
    for (int i = 0; i < count; i++) {
        const char *target = arena_format(arena, "%s/%s", staging->folder, names[i]);
        if (rename(arena_format(arena, "%s/%s", staging->path, names[i]), target) != 0)
            return cannot_write(target, error);
    }
    return true;
}

void staging_close(const Staging *staging) {
    files_remove_folder(staging->path);
    close(staging->lock);
}
