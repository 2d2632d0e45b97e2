#include "lab/shard/inventory.h"

#include "base/buffer.h"
#include "base/maths.h"
#include "base/paths.h"

#include <endian.h>
#include <errno.h>
#include <fnmatch.h>
#include <fts.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

enum { BLOCK_WORDS = 4096 };

// Gives the file's entry, or NULL. Unless `copy` is NULL, the file's bytes are added to it.
static json_t *read_file(const char *path, Buffer *copy, Error *error) {
    struct stat info;
    errno = EINVAL;
    FILE *file = stat(path, &info) == 0 && S_ISREG(info.st_mode) ? fopen(path, "rb") : NULL;
    uint64_t block[BLOCK_WORDS + 1], hash = 0;
    size_t bytes = 0;
    for (size_t size; file && (size = fread(block, 1, BLOCK_WORDS * sizeof *block, file));) {
        memset((char *)block + size, 0, sizeof *block);
        for (size_t i = 0; i * sizeof *block < size; i++)
            hash = hash_add(hash, le64toh(block[i]));
        if (copy)
            buffer_add(copy, block, size);
        bytes += size;
    }
    bool read = (file && !ferror(file)) || FAIL(error, path, 0, "cannot read: %s", strerror(errno));
    if (file)
        fclose(file);
    return read ? json_pack("{sI so}", "bytes", (json_int_t)bytes, "hash",
                            json_sprintf("%016" PRIx64, hash))
                : NULL;
}

static int compare_names(const FTSENT **a, const FTSENT **b) {
    return strcmp((*a)->fts_name, (*b)->fts_name);
}

static bool is_passed_over(const char *name) {
    return name[0] == '.' || fnmatch("*~", name, 0) == 0 || fnmatch("*.tmp", name, 0) == 0;
}

bool inventory_add(json_t *inventory, const char *folder, const char *name, Error *error) {
    Arena arena = {0};
    char *roots[] = {arena_format(&arena, "%s/%s", folder, name), NULL};
    FTS *walk = fts_open(roots, FTS_LOGICAL | FTS_NOCHDIR, compare_names);
    bool sound = walk || FAIL(error, roots[0], 0, "cannot read: %s", strerror(errno));
    for (FTSENT *item; sound && (item = fts_read(walk));) {
        if (is_passed_over(item->fts_name)) {
            fts_set(walk, item, FTS_SKIP);
        } else if (item->fts_info != FTS_D && item->fts_info != FTS_DP) {
            json_t *entry = read_file(item->fts_path, NULL, error);
            sound = entry != NULL;
            json_object_set_new_nocheck(inventory, item->fts_path + strlen(folder) + 1, entry);
        }
    }
    if (walk)
        fts_close(walk);
    arena_free(&arena);
    return sound;
}

static bool read_listed(const char *path, const json_t *listed, Buffer *copy, Error *error) {
    json_t *found = read_file(path, copy, error);
    if (!found)
        return false;
    json_int_t bytes = json_integer_value(json_object_get(found, "bytes"));
    json_int_t whole = json_integer_value(json_object_get(listed, "bytes"));
    bool same = json_equal(found, listed);
    json_decref(found);
    if (bytes < whole)
        return FAIL(error, path, 0, "cut off at byte %lld of %lld", bytes, whole);
    return same || FAIL(error, path, 0, "changed since it was written");
}

bool inventory_check(json_t *inventory, const char *folder, Error *error) {
    Arena arena = {0};
    bool sound = true;
    const char *name;
    json_t *listed;
    json_object_foreach(inventory, name, listed) {
        if (name[0] == '.' || strstr(name, "/."))
            sound = FAIL(error, folder, 0, "'%s' is listed, but is no file of this folder", name);
        sound =
            sound && read_listed(arena_format(&arena, "%s/%s", folder, name), listed, NULL, error);
    }
    arena_free(&arena);
    return sound;
}

bool inventory_copy(json_t *inventory, const char *from, const char *to, Error *error) {
    bool sound = true;
    const char *name;
    json_t *listed;
    json_object_foreach(inventory, name, listed) {
        Arena arena = {0};
        Buffer copy = {.arena = &arena};
        const char *path = arena_format(&arena, "%s/%s", to, name);
        sound = sound &&
                read_listed(arena_format(&arena, "%s/%s", from, name), listed, &copy, error) &&
                paths_make_parents(path, error) &&
                paths_write(path, copy.size ? copy.bytes : "", copy.size, error);
        arena_free(&arena);
    }
    return sound;
}
