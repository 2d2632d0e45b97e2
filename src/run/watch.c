#include "run/watch.h"

#include "base/maths.h"
#include "sim/level_file.h"

#include <sys/stat.h>

static uint64_t stamp_of(const char *path) {
    struct stat info;
    if (stat(path, &info) != 0 || !S_ISREG(info.st_mode))
        return 0;
    uint64_t stamp = hash_add_int(hash_add(0, info.st_ino), info.st_size);
    return hash_add_int(hash_add_int(stamp, info.st_ctim.tv_sec), info.st_ctim.tv_nsec);
}

bool watch_open(Watch *watch, const char *path, Error *error) {
    *watch = (Watch){.path = path, .stamp = stamp_of(path)};
    return level_load(&watch->arena, path, &watch->level, error);
}

Reload watch_poll(Watch *watch, Error *error) {
    // Some editors remove the file for a moment as they save.
    uint64_t stamp = stamp_of(watch->path);
    if (stamp == 0 || stamp == watch->stamp)
        return RELOAD_UNCHANGED;
    Watch fresh;
    if (!watch_open(&fresh, watch->path, error)) {
        watch->stamp = fresh.stamp;
        watch_close(&fresh);
        return RELOAD_BROKEN;
    }
    watch_close(watch);
    *watch = fresh;
    return RELOAD_DONE;
}

void watch_close(Watch *watch) {
    arena_free(&watch->arena);
}
