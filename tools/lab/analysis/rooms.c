#include "lab/analysis/rooms.h"

#include <errno.h>
#include <string.h>

typedef struct {
    int width, height, trap_count;
    Cell start, exit;
} Outline;

RoomStore rooms_open(void) {
    FILE *file = tmpfile();
    return (RoomStore){file, .failure = file ? 0 : errno};
}

static bool went_well(RoomStore *store, bool done) {
    if (!done && !store->failure)
        store->failure = errno ? errno : EIO;
    return done;
}

static bool put(RoomStore *store, const void *items, size_t size, int count) {
    store->size += (long)size * count;
    return !count || fwrite(items, size, (size_t)count, store->file) == (size_t)count;
}

static bool get(RoomStore *store, void *items, size_t size, int count) {
    return fread(items, size, (size_t)count, store->file) == (size_t)count;
}

long rooms_store(RoomStore *store, const Level *level) {
    long place = store->size;
    Outline outline = {level->width, level->height, level->trap_count, level->start, level->exit};
    went_well(store, !store->failure && fseek(store->file, place, SEEK_SET) == 0 &&
                         put(store, &outline, sizeof outline, 1) &&
                         put(store, level->tiles, 1, level_slot_count(level)) &&
                         put(store, level->traps, sizeof(Trap), level->trap_count));
    return place;
}

bool rooms_load(Arena *arena, RoomStore *store, long place, Level *level) {
    Outline outline;
    if (store->failure || !went_well(store, fseek(store->file, place, SEEK_SET) == 0 &&
                                                get(store, &outline, sizeof outline, 1)))
        return false;
    *level = level_create(arena, outline.width, outline.height);
    level->start = outline.start;
    level->exit = outline.exit;
    level->trap_count = outline.trap_count;
    level->traps = ARENA_NEW(arena, Trap, outline.trap_count);
    if (!went_well(store, get(store, level->tiles, 1, level_slot_count(level)) &&
                              get(store, level->traps, sizeof(Trap), level->trap_count)))
        return false;
    level_index(arena, level);
    return true;
}

bool rooms_check(const RoomStore *store, Error *error) {
    return !store->failure || FAIL(error, NULL, 0, "cannot keep the rooms in a temporary file: %s",
                                   strerror(store->failure));
}

void rooms_close(RoomStore *store) {
    if (store->file)
        fclose(store->file);
}
