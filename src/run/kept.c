#include "run/kept.h"

#include "director/director.h"
#include "run/stored.h"

#include <limits.h>
#include <stdlib.h>

static json_t *absolute(const char *path) {
    char whole[PATH_MAX];
    return stored_text(path && realpath(path, whole) ? whole : path);
}

json_t *kept_write(const Kept *kept) {
    const RunSettings *settings = &kept->settings;
    return json_pack(
        "{so so so so so so so so si so}", "seed", stored_seed(settings->seed), "settings",
        stored_settings(settings->play), "director", stored_text(settings->director), "reward",
        stored_text(settings->reward), "states", absolute(settings->states), "edges",
        absolute(settings->edges), "pieces", absolute(settings->pieces), "history",
        stored_history(&kept->history), "choices", kept->choices, "memory", kept->memory);
}

static const char *text_or_null(const json_t *json, const char *key) {
    return json_string_value(json_object_get(json, key));
}

bool kept_read(json_t *json, Kept *kept) {
    *kept = (Kept){.settings = {.director = text_or_null(json, "director"),
                                .reward = text_or_null(json, "reward"),
                                .states = text_or_null(json, "states"),
                                .edges = text_or_null(json, "edges"),
                                .pieces = text_or_null(json, "pieces")},
                   .memory = json_object_get(json, "memory")};
    return stored_read_seed(json_object_get(json, "seed"), &kept->settings.seed) &&
           stored_read_settings(json_object_get(json, "settings"), &kept->settings.play) &&
           kept->settings.play.mode == MODE_ADAPTIVE &&
           stored_read_history(json_object_get(json, "history"), &kept->history) &&
           stored_read_int(json, "choices", 0, STORED_MAX_COUNT, &kept->choices) &&
           director_save_is_sound(kept->memory);
}
