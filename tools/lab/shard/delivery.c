#include "lab/shard/delivery.h"

#include "base/buffer.h"
#include "lab/files.h"

#include <dirent.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_LIST_BYTES = 400 }; // two lists must fit an Error

static bool add(Arena *arena, const char *folder, Delivery *delivery, Error *error) {
    if (!parcel_is_at(arena, folder))
        return true;
    ARENA_PUSH(arena, delivery->parcels, delivery->count, (Parcel){0});
    return parcel_load(arena, folder, &delivery->parcels[delivery->count - 1], error);
}

static int is_named_as_shard(const struct dirent *item) {
    return fnmatch(SHARD_FOLDER_PATTERN, item->d_name, FNM_PERIOD) == 0;
}

static bool add_within(Arena *arena, const char *folder, Delivery *delivery, Error *error) {
    struct dirent **items = NULL;
    int count = scandir(folder, &items, is_named_as_shard, alphasort);
    bool sound = true;
    for (int i = 0; i < count; i++) {
        sound = sound &&
                add(arena, arena_format(arena, "%s/%s", folder, items[i]->d_name), delivery, error);
        free(items[i]);
    }
    free(items);
    return sound;
}

static int compare_numbers(const void *first, const void *second) {
    const Parcel *a = first, *b = second;
    return a->shard.number != b->shard.number ? a->shard.number - b->shard.number
                                              : strcmp(a->folder, b->folder);
}

// One of the majority, where there is one, so that the odd one out is blamed (Boyer and Moore).
static const Parcel *typical(Arena *arena, const Delivery *delivery) {
    const Parcel *leader = delivery->parcels;
    for (int i = 1, lead = 1; i < delivery->count; i++) {
        lead += parcel_difference(arena, &delivery->parcels[i], leader) ? -1 : 1;
        if (lead < 0)
            leader = &delivery->parcels[i], lead = 1;
    }
    return leader;
}

static bool belong_together(Arena *arena, const Delivery *delivery, Error *error) {
    const Parcel *model = typical(arena, delivery), *end = delivery->parcels + delivery->count;
    for (const Parcel *parcel = delivery->parcels; parcel < end; parcel++) {
        const char *difference = parcel_difference(arena, parcel, model);
        if (difference)
            return FAIL(error, parcel->folder, 0, "shard %d does not belong with %s: %s",
                        parcel->shard.number, model->folder, difference);
    }
    for (const Parcel *parcel = delivery->parcels + 1; parcel < end; parcel++)
        if (parcel->shard.number == parcel[-1].shard.number)
            return FAIL(error, parcel->folder, 0, "shard %d of %d is given twice, also as %s",
                        parcel->shard.number, parcel->shard.count, parcel[-1].folder);
    return true;
}

typedef enum { MISSING, UNFINISHED, FINISHED } Progress;

// Adds "shards 2,5-7 of 8 are missing": the numbers are as sbatch's --array takes them.
static void name_those(Buffer *out, const Progress *shards, int count, Progress progress,
                       const char *words) {
    Buffer list = {.arena = out->arena};
    int found = 0;
    for (int first = 0, end; first < count; first = end + 1) {
        for (end = first; end < count && shards[end] == progress;)
            end++;
        found += end - first;
        if (end > first && list.size < MAX_LIST_BYTES)
            buffer_format(&list, end > first + 1 ? ",%d-%d" : ",%d", first + 1, end);
        else if (end > first && list.bytes[list.size - 1] != '.')
            buffer_format(&list, ",...");
    }
    if (found > 0)
        buffer_format(out, "%sshard%s %s of %d %s %s", out->size ? "; " : "", found > 1 ? "s" : "",
                      list.bytes + 1, count, found > 1 ? "are" : "is", words);
}

static bool are_all_there(Arena *arena, const Delivery *delivery, Error *error) {
    int count = delivery->parcels[0].shard.count;
    Progress *shards = ARENA_NEW(arena, Progress, count);
    for (int i = 0; i < delivery->count; i++)
        shards[delivery->parcels[i].shard.number - 1] =
            delivery->parcels[i].files ? FINISHED : UNFINISHED;
    Buffer lacks = {.arena = arena};
    name_those(&lacks, shards, count, MISSING, "missing");
    name_those(&lacks, shards, count, UNFINISHED, "unfinished: cut off, or still running");
    return lacks.size == 0 || FAIL(error, NULL, 0, "%s", lacks.bytes);
}

bool delivery_open(Arena *arena, char *const *paths, int count, FILE *log, Delivery *delivery,
                   Error *error) {
    *delivery = (Delivery){0};
    for (int i = 0; i < count; i++) {
        int before = delivery->count;
        if (!add(arena, paths[i], delivery, error) ||
            (delivery->count == before && !add_within(arena, paths[i], delivery, error)))
            return false;
        if (delivery->count == before)
            fprintf(log, "%s: no shard is there\n", paths[i]);
    }
    if (delivery->count == 0)
        return FAIL(error, NULL, 0,
                    "all shards are missing; name the folder that --shard got as -o");
    qsort(delivery->parcels, (size_t)delivery->count, sizeof(Parcel), compare_numbers);
    bool whole = belong_together(arena, delivery, error) && are_all_there(arena, delivery, error);
    for (int i = 0; whole && i < delivery->count; i++)
        whole = parcel_is_intact(&delivery->parcels[i], error);
    return whole;
}

void delivery_close(Delivery *delivery) {
    for (int i = 0; i < delivery->count; i++)
        parcel_free(&delivery->parcels[i]);
}

bool delivery_spares(const Delivery *delivery, const char *output, Error *error) {
    for (int i = 0; output && i < delivery->count; i++)
        if (files_lies_in(output, delivery->parcels[i].folder))
            return FAIL(error, output, 0, "this lies in the folder of shard %d; name another place",
                        i + 1);
    return true;
}
