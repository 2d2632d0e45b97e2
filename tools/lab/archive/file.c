// archive_save and archive_load of archive.h: an archive as JSON.
#include "lab/archive/archive.h"

#include "base/maths.h"
#include "base/paths.h"
#include "lab/archive/variation.h"
#include "lab/files.h"
#include "run/stored.h"
#include "run/untrusted.h"
#include "sim/level_file.h"

#include <string.h>

static const char FORMAT[] = "foothold-archive";

static json_t *elite_json(Arena *arena, const Elite *elite) {
    json_t *json = json_object();
    for (Behaviour i = 0; i < BEHAVIOURS; i++)
        json_object_set_new(json, BEHAVIOUR_NAMES[i], json_integer(elite->behaviour[i]));
    json_object_set_new(json, "wins", json_integer(elite->wins));
    json_object_set_new(json, "room", json_string(level_print(arena, &elite->room)));
    return json;
}

bool archive_save(const Archive *archive, const char *path, Error *error) {
    Arena arena = {0};
    const ArchivePlan *plan = &archive->plan;
    json_t *elites = json_array();
    for (int i = 0; i < archive->count; i++)
        json_array_append_new(elites, elite_json(&arena, &archive->elites[i]));
    json_t *json =
        json_pack("{ss si si so so si si si si si si si si so}", "format", FORMAT, "version",
                  ARCHIVE_FORMAT_VERSION, "rules", RULES_VERSION, "bot", stored_text(plan->bot),
                  "seed", stored_seed(plan->seed), "target", plan->target, "rollouts",
                  plan->rollouts, "initial", plan->initial, "batch", plan->batch, "generations",
                  plan->generations, "island", plan->island, "islands", plan->islands,
                  "next_generation", archive->next_generation, "elites", elites);
    bool saved =
        paths_make_parents(path, error) && files_write_json(path, json, JSON_INDENT(1), error);
    json_decref(json);
    arena_free(&arena);
    return saved;
}

static bool read_plan(Arena *arena, const json_t *json, const char *path, Archive *archive,
                      Error *error) {
    ArchivePlan *plan = &archive->plan;
    const struct {
        const char *key;
        int *value, low, high;
    } numbers[] = {
        {"target", &plan->target, 1, 100},
        {"rollouts", &plan->rollouts, 1, ARCHIVE_MAX_COUNT},
        {"initial", &plan->initial, 1, ARCHIVE_MAX_COUNT},
        {"batch", &plan->batch, 1, ARCHIVE_MAX_COUNT},
        {"generations", &plan->generations, 0, ARCHIVE_MAX_COUNT},
        {"island", &plan->island, 0, ARCHIVE_MAX_COUNT},
        {"islands", &plan->islands, 1, ARCHIVE_MAX_COUNT},
        {"next_generation", &archive->next_generation, 0, ARCHIVE_MAX_COUNT + 1},
    };
    for (int i = 0; i < COUNT_OF(numbers); i++)
        if (!stored_read_int(json, numbers[i].key, numbers[i].low, numbers[i].high,
                             numbers[i].value))
            return FAIL(error, path, 0, "\"%s\" must be a whole number from %d to %d",
                        numbers[i].key, numbers[i].low, numbers[i].high);
    plan->bot = arena_string(arena, stored_read_text(json, "bot"));
    return stored_read_seed(json_object_get(json, "seed"), &plan->seed) ||
           FAIL(error, path, 0, "\"seed\" is missing or no seed");
}

static bool read_elite(Arena *arena, const json_t *json, const char *name, Archive *archive,
                       Error *error) {
    static const int MOST[BEHAVIOURS] = {100, DRAFT_MAX_TRAPS, 60 * TICKS_PER_SECOND};
    Elite elite;
    for (Behaviour i = 0; i < BEHAVIOURS; i++)
        if (!stored_read_int(json, BEHAVIOUR_NAMES[i], 0, MOST[i], &elite.behaviour[i]))
            return FAIL(error, name, 0, "\"%s\" is missing or out of range", BEHAVIOUR_NAMES[i]);
    if (!stored_read_int(json, "wins", 0, archive->plan.rollouts, &elite.wins))
        return FAIL(error, name, 0, "\"wins\" must be from 0 to the number of rollouts");
    if (!level_from_string(arena, name, stored_read_text(json, "room"), &elite.room, error))
        return false;
    if (!variation_accepts(&elite.room))
        return FAIL(error, name, 0, "this is no room of a legal size with doors in its walls");
    archive_offer(arena, archive, &elite);
    return true;
}

static bool read_archive(Arena *arena, const json_t *json, const char *path, Archive *archive,
                         Error *error) {
    int version, rules;
    if (strcmp(stored_read_text(json, "format"), FORMAT) != 0 ||
        !stored_read_int(json, "version", 1, STORED_MAX_COUNT, &version) ||
        !stored_read_int(json, "rules", 1, STORED_MAX_COUNT, &rules))
        return FAIL(error, path, 0, "this is no %s", FORMAT);
    if (version > ARCHIVE_FORMAT_VERSION)
        return error_newer(error, path, 0, FORMAT, version, ARCHIVE_FORMAT_VERSION);
    if (rules > RULES_VERSION)
        return error_newer(error, path, 0, "rules", rules, RULES_VERSION);
    if (!read_plan(arena, json, path, archive, error))
        return false;
    const json_t *elites = json_object_get(json, "elites");
    for (size_t i = 0; i < json_array_size(elites); i++)
        if (!read_elite(arena, json_array_get(elites, i),
                        arena_format(arena, "%s, elite %zu", path, i + 1), archive, error))
            return false;
    return archive->count > 0 || FAIL(error, path, 0, "the archive has no elites");
}

bool archive_load(Arena *arena, const char *path, Archive *archive, Error *error) {
    *archive = (Archive){0};
    Text text;
    if (!text_load(arena, path, &text, error))
        return false;
    json_error_t cause;
    json_t *json = untrusted_parse(text.rest, strlen(text.rest), &cause);
    bool read = json ? read_archive(arena, json, path, archive, error)
                     : FAIL(error, path, cause.line, "this is no %s: %s", FORMAT, cause.text);
    json_decref(json);
    return read;
}
