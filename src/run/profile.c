#include "run/profile.h"

#include "base/buffer.h"
#include "base/paths.h"
#include "run/kept.h"
#include "run/stored.h"

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define PROFILE_FORMAT "foothold-profile"
enum { PROFILE_VERSION = 1 };

static char *folder_of(Arena *arena) {
    return paths_user(arena, PATHS_SAVES, "profiles");
}

// Every byte but an ASCII letter, digit, '-' or '_' is written %XX, so no two names share a file.
static char *file_of(Arena *arena, const char *name) {
    Buffer file = {.arena = arena};
    for (const unsigned char *c = (const unsigned char *)name; *c; c++)
        buffer_format(&file, isalnum(*c) || *c == '-' || *c == '_' ? "%c" : "%%%02X", *c);
    buffer_format(&file, ".json");
    return file.bytes;
}

// NULL for a file that file_of cannot have named.
static const char *name_of(Arena *arena, const char *file) {
    Buffer name = {.arena = arena};
    for (const char *c = file; *c && *c != '.'; c++) {
        char byte = *c;
        if (byte == '%' && c[1] && c[2]) {
            byte = (char)strtol((char[]){c[1], c[2], '\0'}, NULL, 16);
            c += 2;
        }
        buffer_add(&name, &byte, 1);
    }
    return name.bytes && strcmp(file_of(arena, name.bytes), file) == 0 ? name.bytes : NULL;
}

static bool take_save(Profile *profile, const json_t *save) {
    json_t *bests = json_object_get(save, "bests"), *run = json_object_get(save, "run");
    int version, tutorials, difficulty;
    if (strcmp(stored_read_text(save, "format"), PROFILE_FORMAT) != 0 ||
        !stored_read_int(save, "version", 1, PROFILE_VERSION, &version) ||
        !stored_read_int(save, "tutorials_done", 0, STORED_MAX_COUNT, &tutorials) ||
        !stored_read_int(save, "best_difficulty", 0, PLAY_DIFFICULTY, &difficulty) ||
        !json_is_object(bests) || (run && !kept_read(run, &(Kept){0})))
        return false;
    profile->tutorials_done = tutorials;
    profile->best_difficulty = difficulty;
    json_object_update(profile->bests, bests);
    profile->run = json_incref(run);
    return true;
}

static bool set_aside(Profile *profile, Error *error) {
    int copy = 1;
    do
        profile->set_aside = arena_format(&profile->arena, "%s.damaged-%d", profile->path, copy++);
    while (access(profile->set_aside, F_OK) == 0);
    return rename(profile->path, profile->set_aside) == 0 ||
           FAIL(error, profile->path, 0, "the save is damaged and cannot be set aside: %s",
                strerror(errno));
}

static bool load(Profile *profile, Error *error) {
    FILE *file = fopen(profile->path, "rb");
    if (!file)
        return errno == ENOENT || FAIL(error, profile->path, 0, "cannot read: %s", strerror(errno));
    json_t *save = json_loadf(file, 0, NULL);
    bool loaded;
    int version;
    if (ferror(file))
        loaded = FAIL(error, profile->path, 0, "cannot read: %s", strerror(errno));
    else if (stored_read_int(save, "version", PROFILE_VERSION + 1, STORED_MAX_COUNT, &version))
        loaded = error_newer(error, profile->path, 0, PROFILE_FORMAT, version, PROFILE_VERSION);
    else
        loaded = take_save(profile, save) || set_aside(profile, error);
    json_decref(save);
    fclose(file);
    return loaded;
}

bool profile_open(Profile *profile, const char *name, Error *error) {
    *profile = (Profile){0};
    if (!*name || strlen(name) > PROFILE_MAX_NAME)
        return FAIL(error, NULL, 0, "a profile's name must be 1 to %d bytes long",
                    PROFILE_MAX_NAME);
    Arena *arena = &profile->arena;
    profile->name = arena_string(arena, name);
    const char *folder = folder_of(arena);
    profile->path = arena_format(arena, "%s/%s", folder, file_of(arena, name));
    profile->bests = json_object();
    if (load(profile, error))
        return true;
    profile_close(profile);
    return false;
}

bool profile_save(const Profile *profile, Error *error) {
    if (!profile->path)
        return FAIL(error, NULL, 0, "no profile is open");
    json_t *save = json_pack("{ss si so si si sO sO*}", "format", PROFILE_FORMAT, "version",
                             PROFILE_VERSION, "name", stored_text(profile->name), "tutorials_done",
                             profile->tutorials_done, "best_difficulty", profile->best_difficulty,
                             "bests", profile->bests, "run", profile->run);
    char *text = json_dumps(save, JSON_INDENT(1));
    bool saved = text ? paths_make_parents(profile->path, error) &&
                            paths_write(profile->path, text, strlen(text), error)
                      : FAIL(error, profile->path, 0, "cannot write: out of memory");
    free(text);
    json_decref(save);
    return saved;
}

void profile_close(Profile *profile) {
    json_decref(profile->bests);
    json_decref(profile->run);
    arena_free(&profile->arena);
    *profile = (Profile){0};
}

static int by_name(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

const char **profile_list(Arena *arena, int *count) {
    const char **names = NULL;
    *count = 0;
    DIR *folder = opendir(folder_of(arena));
    if (!folder)
        return NULL;
    for (const struct dirent *entry; (entry = readdir(folder));) {
        const char *name = name_of(arena, entry->d_name);
        if (name)
            ARENA_PUSH(arena, names, *count, name);
    }
    closedir(folder);
    if (names)
        qsort(names, (size_t)*count, sizeof *names, by_name);
    return names;
}

int profile_level(const Profile *profile) {
    Kept kept;
    return kept_read(profile->run, &kept) ? kept.history.level : 0;
}

bool profile_best(const Profile *profile, const char *course, Score *best) {
    json_t *key = stored_text(course);
    bool found = stored_read_score(json_object_get(profile->bests, json_string_value(key)), best);
    json_decref(key);
    return found;
}

bool profile_offer_best(Profile *profile, const char *course, Score score) {
    Score best;
    if (profile_best(profile, course, &best) && best.ticks <= score.ticks)
        return false;
    json_t *key = stored_text(course);
    json_object_set_new(profile->bests, json_string_value(key), stored_score(score));
    json_decref(key);
    return true;
}
