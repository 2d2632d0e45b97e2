#include "lab/files.h"

#include "base/paths.h"

#include <errno.h>
#include <ftw.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { OPEN_FOLDERS = 8 }; // descriptors that a walk may hold

// The longest start of the path that exists. `rest` is what follows it, from a slash on.
static const char *existing_part(Arena *arena, const char *path, const char **rest) {
    const char *whole = arena_format(arena, "%s%s", *path == '/' ? "" : "./", path);
    char *head = arena_string(arena, whole);
    for (char *slash; access(head, F_OK) != 0 && (slash = strrchr(head, '/'));)
        *slash = '\0';
    *rest = whole + strlen(head);
    return *head ? head : "/";
}

// Ends with a slash.
static const char *resolve(Arena *arena, const char *path) {
    char real[PATH_MAX];
    const char *rest, *head = existing_part(arena, path, &rest);
    head = realpath(head, real) ? real : head;
    return arena_format(arena, "%s%s/", strcmp(head, "/") == 0 ? "" : head, rest);
}

bool files_lies_in(const char *path, const char *folder) {
    Arena arena = {0};
    const char *outer = resolve(&arena, folder);
    bool inside = strncmp(resolve(&arena, path), outer, strlen(outer)) == 0;
    arena_free(&arena);
    return inside;
}

bool files_same_place(const char *a, const char *b) {
    return files_lies_in(a, b) && files_lies_in(b, a);
}

// As an errno; 0 for none.
static int obstacle_to_writing(Arena *arena, const char *path, bool deep) {
    const char *rest, *head = existing_part(arena, path, &rest);
    struct stat info;
    if (stat(head, &info) != 0)
        return errno;
    if (*rest && !S_ISDIR(info.st_mode))
        return ENOTDIR;
    if (*rest && !deep && strchr(rest + 1, '/'))
        return ENOENT;
    if (!*rest && !deep && S_ISDIR(info.st_mode))
        return EISDIR;
    // A file is replaced by renaming, for which its folder decides.
    if (!*rest && S_ISREG(info.st_mode) && access(paths_beside(arena, head, "."), W_OK) == 0)
        return 0;
    return access(head, W_OK) == 0 ? 0 : errno;
}

bool files_can_write(const char *path, bool deep, Error *error) {
    Arena arena = {0};
    int obstacle = obstacle_to_writing(&arena, path, deep);
    arena_free(&arena);
    return !obstacle || FAIL(error, path, 0, "cannot write: %s", strerror(obstacle));
}

bool files_write_json(const char *path, const json_t *json, size_t flags, Error *error) {
    char *text = json_dumps(json, flags);
    bool written = text ? paths_write(path, text, strlen(text), error)
                        : FAIL(error, path, 0, "cannot write: the content is no JSON");
    free(text);
    return written;
}

char *files_temporary_folder(Arena *arena) {
    const char *parent = getenv("TMPDIR");
    return mkdtemp(arena_format(arena, "%s/foothold-XXXXXX", parent && *parent ? parent : "/tmp"));
}

static int remove_one(const char *path, const struct stat *info, int type, struct FTW *walk) {
    (void)info, (void)type, (void)walk;
    remove(path);
    return 0;
}

void files_remove_folder(const char *path) {
    nftw(path, remove_one, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}
