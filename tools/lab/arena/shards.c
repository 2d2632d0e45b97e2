#include "lab/arena/shards.h"

#include "lab/files.h"
#include "lab/shard/stamp.h"
#include "run/stored.h"

#include <string.h>

static const char BOUTS_FILE[] = "bouts.json";

typedef struct {
    Arena *arena;
    ArenaTerms terms;
    int threads;
} Heat;

static json_t *terms_json(const ArenaTerms *terms) {
    return json_pack("{so ss si si sf}", "seed", stored_seed(terms->seed), "population",
                     POPULATION_NAMES[terms->population], "seeds", terms->seeds, "rollouts",
                     terms->rollouts, "target", terms->target);
}

static bool read_terms(const json_t *json, ArenaTerms *terms) {
    int population = 0;
    bool read =
        stored_read_seed(json_object_get(json, "seed"), &terms->seed) &&
        stored_read_choice(json, "population", POPULATION_NAMES, POPULATIONS, &population) &&
        stored_read_int(json, "seeds", 1, ARENA_MAX_SEEDS, &terms->seeds) &&
        stored_read_int(json, "rollouts", 1, ARENA_MAX_ROLLOUTS, &terms->rollouts);
    terms->population = (PopulationKind)population;
    terms->target = json_real_value(json_object_get(json, "target"));
    return read && terms->target > 0 && terms->target <= 1;
}

static json_t *bout_json(const Bout *bout) {
    json_t *json = json_array();
    for (const Serving *one = bout->servings; one < bout->servings + bout->count; one++)
        json_array_append_new(json, json_pack("[ibf]", one->state, one->survived, one->chance));
    return json;
}

static bool read_bout(const json_t *json, int attempts, Bout *bout) {
    if (json_array_size(json) != (size_t)attempts)
        return false;
    for (bout->count = 0; bout->count < attempts; bout->count++) {
        Serving *serving = &bout->servings[bout->count];
        int survived;
        if (json_unpack(json_array_get(json, (size_t)bout->count), "[ibf!]", &serving->state,
                        &survived, &serving->chance) != 0)
            return false;
        serving->survived = survived;
    }
    return true;
}

static bool play_share(void *context, const Parcel *parcel, Error *error) {
    const Heat *heat = context;
    Tournament tournament = tournament_begin(heat->arena, heat->terms);
    Share share = shard_share(parcel->shard, tournament.rounds);
    if (share.first < share.end &&
        !tournament_play(heat->arena, &tournament, share.first, share.end, heat->threads, error))
        return false;
    json_t *bouts = json_array();
    for (int number = share.first * ENTRANT_COUNT; number < share.end * ENTRANT_COUNT; number++)
        json_array_append_new(bouts, bout_json(&tournament.bouts[number]));
    // Jansson writes 17 digits, so each double comes back.
    bool saved = files_write_json(parcel_path(heat->arena, parcel, BOUTS_FILE), bouts, JSON_COMPACT,
                                  error) &&
                 parcel_keep(parcel, BOUTS_FILE, error);
    json_decref(bouts);
    return saved;
}

bool shards_play(Arena *arena, ArenaTerms terms, Shard shard, const char *folder, int threads,
                 Error *error) {
    Errand errand = {"arena", shard, terms_json(&terms), play_share,
                     .context = &(Heat){arena, terms, threads}};
    return parcel_make(arena, folder, &errand, error);
}

static int attempts_of(const Tournament *tournament, int number) {
    int contestant = number / ENTRANT_COUNT / tournament->terms.seeds;
    return tournament_admits(tournament, number % ENTRANT_COUNT)
               ? contestant_attempts(&tournament->population.contestants[contestant])
               : 0;
}

static bool read_share(Arena *arena, const Parcel *parcel, Tournament *tournament, Error *error) {
    const char *path = parcel_path(arena, parcel, BOUTS_FILE);
    Share share = shard_share(parcel->shard, tournament->rounds);
    int first = share.first * ENTRANT_COUNT, end = share.end * ENTRANT_COUNT;
    json_t *bouts = json_load_file(path, 0, NULL);
    bool read = json_is_array(bouts) && json_array_size(bouts) == (size_t)(end - first);
    for (int number = first; read && number < end; number++)
        read = read_bout(json_array_get(bouts, (size_t)(number - first)),
                         attempts_of(tournament, number), &tournament->bouts[number]);
    json_decref(bouts);
    return read || FAIL(error, path, 0, "these are not the bouts of shard %d of %d",
                        parcel->shard.number, parcel->shard.count);
}

bool shards_join(Arena *arena, const Delivery *delivery, Tournament *tournament, Error *error) {
    const Parcel *first = delivery->parcels;
    ArenaTerms terms;
    if (strcmp(stored_read_text(first->stamp, "sources"), STAMP_SOURCES) != 0)
        return FAIL(error, first->folder, 0,
                    "the shards were made by a build of other sources; merge them with that one");
    if (!read_terms(first->plan, &terms))
        return FAIL(error, parcel_path(arena, first, PARCEL_LABEL), 0, "this is no arena's plan");
    *tournament = tournament_begin(arena, terms);
    for (int i = 0; i < delivery->count; i++)
        if (!read_share(arena, &delivery->parcels[i], tournament, error))
            return false;
    return true;
}
