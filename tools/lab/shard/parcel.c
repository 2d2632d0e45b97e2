#include "lab/shard/parcel.h"

#include "base/paths.h"
#include "lab/files.h"
#include "lab/shard/inventory.h"
#include "lab/shard/stamp.h"
#include "run/stored.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

static const char FORMAT[] = "foothold-shard";

char *parcel_path(Arena *arena, const Parcel *parcel, const char *name) {
    return arena_format(arena, "%s/%s", parcel->folder, name);
}

bool parcel_keep(const Parcel *parcel, const char *name, Error *error) {
    return inventory_add(parcel->files, parcel->folder, name, error);
}

bool parcel_is_at(Arena *arena, const char *folder) {
    return access(arena_format(arena, "%s/" PARCEL_LABEL, folder), F_OK) == 0;
}

static bool read_label(const char *path, Parcel *parcel, Error *error) {
    const json_t *label = parcel->label;
    Shard *shard = &parcel->shard;
    int version;
    if (strcmp(stored_read_text(label, "format"), FORMAT) != 0 ||
        !stored_read_int(label, "version", 1, STORED_MAX_COUNT, &version))
        return FAIL(error, path, 0, "this is no %s", FORMAT);
    if (version > PARCEL_VERSION)
        return error_newer(error, path, 0, FORMAT, version, PARCEL_VERSION);
    if (!stored_read_int(label, "shards", 1, SHARD_MAX_COUNT, &shard->count) ||
        !stored_read_int(label, "shard", 1, shard->count, &shard->number))
        return FAIL(error, path, 0, "\"shard\" must be a number from 1 to \"shards\"");
    parcel->command = stored_read_text(label, "command");
    parcel->plan = json_object_get(label, "plan");
    parcel->stamp = json_object_get(label, "stamp");
    parcel->files = json_object_get(label, "files");
    return (json_is_object(parcel->plan) && json_is_object(parcel->stamp) &&
            (!parcel->files || json_is_object(parcel->files))) ||
           FAIL(error, path, 0, "\"plan\", \"stamp\" and \"files\" must be objects");
}

bool parcel_load(Arena *arena, const char *folder, Parcel *parcel, Error *error) {
    *parcel = (Parcel){.folder = folder};
    const char *path = parcel_path(arena, parcel, PARCEL_LABEL);
    json_error_t cause;
    parcel->label = json_load_file(path, 0, &cause);
    if (parcel->label)
        return read_label(path, parcel, error);
    return FAIL(error, path, cause.line > 0 ? cause.line : 0,
                "the shard's label is cut off or unreadable: %s", cause.text);
}

void parcel_free(Parcel *parcel) {
    json_decref(parcel->label);
    *parcel = (Parcel){0};
}

static const char *key_not_in(json_t *object, const json_t *other) {
    const char *key;
    json_t *value;
    json_object_foreach(object, key, value) {
        if (!json_equal(value, json_object_get(other, key)))
            return key;
    }
    return NULL;
}

static const char *differing_key(json_t *a, json_t *b) {
    const char *key = key_not_in(a, b);
    return key ? key : key_not_in(b, a);
}

static const char *print_value(Arena *arena, const json_t *object, const char *key) {
    char *dump =
        json_dumps(json_object_get(object, key), JSON_ENCODE_ANY | JSON_REAL_PRECISION(15));
    const char *text = arena_string(arena, dump ? dump : "absent");
    free(dump);
    return text;
}

const char *parcel_difference(Arena *arena, const Parcel *parcel, const Parcel *other) {
    if (strcmp(parcel->command, other->command) != 0)
        return arena_format(arena, "it was made by %s, not %s", parcel->command, other->command);
    if (parcel->shard.count != other->shard.count)
        return arena_format(arena, "it is one of %d shards, not of %d", parcel->shard.count,
                            other->shard.count);
    const char *key = differing_key(parcel->plan, other->plan);
    if (key)
        return arena_format(arena, "it was made with %s %s, not %s", key,
                            print_value(arena, parcel->plan, key),
                            print_value(arena, other->plan, key));
    key = differing_key(parcel->stamp, other->stamp);
    return !key                          ? NULL
           : strcmp(key, "sources") == 0 ? "it was made by a build of other sources"
           : strcmp(key, "arithmetic") == 0
               ? "it was made by a build or a libm that rounds otherwise"
               : arena_format(arena, "it was made with other shipped data in %s", key);
}

bool parcel_is_intact(const Parcel *parcel, Error *error) {
    Error cause;
    return inventory_check(parcel->files, parcel->folder, &cause) ||
           FAIL(error, NULL, 0,
                "shard %d of %d is damaged: %s; copy it again, or delete %s and run it again",
                parcel->shard.number, parcel->shard.count, cause.text, parcel->folder);
}

static bool write_label(Arena *arena, const Parcel *parcel, Error *error) {
    return files_write_json(parcel_path(arena, parcel, PARCEL_LABEL), parcel->label, JSON_INDENT(1),
                            error);
}

// Whether it is new, empty or a parcel.
static bool is_usable(Arena *arena, const char *folder, Error *error) {
    if (!*folder)
        return FAIL(error, NULL, 0, "no folder is named for the results");
    DIR *listing = opendir(folder);
    if (!listing)
        return errno == ENOENT ||
               FAIL(error, folder, 0, "cannot use the folder: %s", strerror(errno));
    bool empty = true;
    for (const struct dirent *item; empty && (item = readdir(listing));)
        empty = item->d_name[0] == '.' ||
                strncmp(item->d_name, PARCEL_LABEL, strlen(PARCEL_LABEL)) == 0;
    closedir(listing);
    return empty || parcel_is_at(arena, folder) ||
           FAIL(error, folder, 0, "this folder holds other files; name a new or an empty one");
}

// Gives a descriptor, or -1. Where the file system has no locks, the work goes on without one.
static int lock_folder(Arena *arena, const Parcel *parcel, Error *error) {
    const char *path = parcel_path(arena, parcel, ".lock");
    if (!paths_make_parents(path, error))
        return -1;
    int lock = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (lock < 0) {
        error_set(error, parcel->folder, 0, "cannot write: %s", strerror(errno));
    } else if (flock(lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        error_set(error, parcel->folder, 0, "another process is working in this folder");
        close(lock);
        return -1;
    }
    return lock;
}

// Whether `parcel` can go on from what an earlier run left, and whether that is all of it.
static bool goes_on(Arena *arena, const Parcel *parcel, const Parcel *earlier, const char *may_grow,
                    bool *finished, Error *error) {
    json_t *wanted = json_object_get(parcel->plan, may_grow);
    bool grows =
        json_integer_value(wanted) > json_integer_value(json_object_get(earlier->plan, may_grow));
    if (grows)
        json_object_set(earlier->plan, may_grow, wanted);
    const char *difference = parcel_difference(arena, earlier, parcel);
    if (!difference && earlier->shard.number != parcel->shard.number)
        difference = arena_format(arena, "it is shard %d", earlier->shard.number);
    if (difference)
        return FAIL(error, parcel->folder, 0, "this folder holds other work: %s; name another",
                    difference);
    *finished = earlier->files && !grows;
    return !earlier->files || parcel_is_intact(earlier, error);
}

static bool fill(Arena *arena, Parcel *parcel, const Errand *errand, Error *error) {
    Parcel earlier = {0};
    bool finished = false;
    bool fits = !parcel_is_at(arena, parcel->folder) ||
                (parcel_load(arena, parcel->folder, &earlier, error) &&
                 goes_on(arena, parcel, &earlier, errand->may_grow, &finished, error));
    parcel_free(&earlier);
    if (!fits || finished)
        return fits;
    if (!write_label(arena, parcel, error))
        return false;
    parcel->files = json_object();
    json_object_set_new(parcel->label, "files", parcel->files);
    return errand->work(errand->context, parcel, error) && write_label(arena, parcel, error);
}

bool parcel_make(Arena *arena, const char *folder, const Errand *errand, Error *error) {
    Parcel parcel = {folder, errand->command, errand->shard, errand->plan,
                     .stamp = errand->stamp ? json_incref(errand->stamp) : stamp_take(error)};
    parcel.label = json_pack("{ss si ss si si so so*}", "format", FORMAT, "version", PARCEL_VERSION,
                             "command", parcel.command, "shard", parcel.shard.number, "shards",
                             parcel.shard.count, "plan", parcel.plan, "stamp", parcel.stamp);
    int lock =
        parcel.stamp && is_usable(arena, folder, error) ? lock_folder(arena, &parcel, error) : -1;
    bool made = lock >= 0 && fill(arena, &parcel, errand, error);
    if (lock >= 0)
        close(lock);
    parcel_free(&parcel);
    return made;
}
