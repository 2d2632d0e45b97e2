#include "run/kept.h"

#include "director/director.h"
#include "run/stored.h"

#include <limits.h>
#include <stdlib.h>

static json_t *absolute(const char *path) {
    char whole[PATH_MAX];
    return stored_text(realpath(path, whole) ? whole : path);
}

json_t *kept_write(const Kept *kept) {
    const RunSettings *settings = &kept->settings;
    json_t *json =
        json_pack("{so so so si so}", "seed", stored_seed(settings->seed), "settings",
                  stored_settings(settings->play), "history", stored_history(&kept->history),
                  "choices", kept->choices, "memory", kept->memory);
    for (const RunText *text = RUN_TEXTS; text < RUN_TEXTS + RUN_TEXT_COUNT; text++) {
        const char *value = run_text(settings, text);
        if (value && text->offset != offsetof(RunSettings, bot))
            json_object_set_new(json, text->key, text->file ? absolute(value) : stored_text(value));
    }
    return json;
}

bool kept_read(json_t *json, Kept *kept) {
    *kept = (Kept){.memory = json_object_get(json, "memory")};
    for (const RunText *text = RUN_TEXTS; text < RUN_TEXTS + RUN_TEXT_COUNT; text++)
        run_text_set(&kept->settings, text, json_string_value(json_object_get(json, text->key)));
    return stored_read_seed(json_object_get(json, "seed"), &kept->settings.seed) &&
           stored_read_settings(json_object_get(json, "settings"), &kept->settings.play) &&
           kept->settings.play.mode == MODE_ADAPTIVE &&
           stored_read_history(json_object_get(json, "history"), &kept->history) &&
           stored_read_int(json, "choices", 0, STORED_MAX_COUNT, &kept->choices) &&
           director_save_is_sound(kept->memory);
}
