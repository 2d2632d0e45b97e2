#include "lab/archive/islands.h"

#include "lab/archive/illuminate.h"
#include "lab/archive/options.h"
#include "run/stored.h"

static const char ARCHIVE_FILE[] = "archive.json";

typedef struct {
    Lab *lab;
    ArchivePlan plan;
    int threads;
} Island;

static bool evolve(void *context, const Parcel *parcel, Error *error) {
    const Island *island = context;
    Arena *arena = &island->lab->arena;
    const char *path = parcel_path(arena, parcel, ARCHIVE_FILE);
    Archive archive;
    return archive_options_open(island->lab, &island->plan, path, &archive) &&
           illuminate(arena, &archive, island->threads, path, error) &&
           parcel_keep(parcel, ARCHIVE_FILE, error);
}

static bool load(Lab *lab, const char *folder, Archive *archive) {
    return archive_load(&lab->arena, arena_format(&lab->arena, "%s/%s", folder, ARCHIVE_FILE),
                        archive, &lab->error);
}

bool islands_evolve(Lab *lab, ArchivePlan plan, Shard shard, const char *folder, int threads,
                    Archive *archive) {
    plan.island = shard.number;
    plan.islands = shard.count;
    json_t *json =
        json_pack("{so so sf si si si si}", "bot", stored_text(plan.bot), "seed",
                  stored_seed(plan.seed), "target", plan.target / 100.0, "rollouts", plan.rollouts,
                  "initial", plan.initial, "batch", plan.batch, "generations", plan.generations);
    Errand errand = {
        "archive", shard, json, evolve, &(Island){lab, plan, threads}, .may_grow = "generations"};
    return parcel_make(&lab->arena, folder, &errand, &lab->error) && load(lab, folder, archive);
}

static bool may_replace(Lab *lab, const char *path, const Archive *archive) {
    Archive earlier;
    if (archive_options_open(lab, &archive->plan, path, &earlier) &&
        earlier.plan.island == archive->plan.island)
        return true;
    return FAIL(&lab->error, path, 0,
                "this file is no earlier merge of these shards; name a new one");
}

bool islands_merge(Lab *lab, const Delivery *delivery, const char *path, Archive *archive) {
    if (!load(lab, delivery->parcels[0].folder, archive))
        return false;
    for (int i = 1; i < delivery->count; i++) {
        const char *folder = delivery->parcels[i].folder;
        Archive island;
        if (!load(lab, folder, &island) ||
            !archive_merge(&lab->arena, archive, &island, folder, &lab->error))
            return false;
    }
    return may_replace(lab, path, archive) && archive_save(archive, path, &lab->error);
}
