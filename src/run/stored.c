#include "run/stored.h"

#include "base/number.h"

#include <inttypes.h>
#include <string.h>

enum { DOUBLE_BITS = 53 };

json_t *stored_text(const char *text) {
    json_t *json = text ? json_string(text) : json_null();
    if (json || !text)
        return json;
    Arena arena = {0};
    char *plain = arena_string(&arena, text);
    for (char *c = plain; *c; c++)
        if (*c & 0x80)
            *c = '?';
    json = json_string(plain);
    arena_free(&arena);
    return json;
}

const char *stored_read_text(const json_t *object, const char *key) {
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

bool stored_read_int(const json_t *object, const char *key, int low, int high, int *value) {
    const json_t *json = json_object_get(object, key);
    json_int_t number = json_integer_value(json);
    if (!json_is_integer(json) || number < low || number > high)
        return false;
    *value = (int)number;
    return true;
}

static bool read_count(const json_t *object, const char *key, int *value) {
    return stored_read_int(object, key, 0, STORED_MAX_COUNT, value);
}

bool stored_read_choice(const json_t *object, const char *key, const char *const *names, int count,
                        int *index) {
    const char *word = stored_read_text(object, key);
    for (*index = 0; *index < count; ++*index)
        if (strcmp(word, names[*index]) == 0)
            return true;
    return false;
}

json_t *stored_seed(uint64_t seed) {
    return seed >> DOUBLE_BITS ? json_sprintf("%" PRIu64, seed) : json_integer((json_int_t)seed);
}

bool stored_read_seed(const json_t *json, uint64_t *seed) {
    if (json_is_string(json))
        return number_seed(json_string_value(json), seed);
    *seed = (uint64_t)json_integer_value(json);
    return json_is_integer(json) && json_integer_value(json) >= 0;
}

json_t *stored_settings(PlaySettings settings) {
    return json_pack("{ss si si si si}", "mode", MODE_NAMES[settings.mode], "coyote_ticks",
                     settings.rules.coyote_ticks, "buffer_ticks", settings.rules.buffer_ticks,
                     "segments", settings.segments, "lives", settings.lives);
}

bool stored_read_settings(const json_t *json, PlaySettings *settings) {
    int mode;
    if (!stored_read_choice(json, "mode", MODE_NAMES, MODES, &mode))
        return false;
    settings->mode = (Mode)mode;
    Rules *rules = &settings->rules;
    return stored_read_int(json, "coyote_ticks", 0, MAX_GRACE_TICKS, &rules->coyote_ticks) &&
           stored_read_int(json, "buffer_ticks", 0, MAX_GRACE_TICKS, &rules->buffer_ticks) &&
           stored_read_int(json, "segments", 1, PLAY_MAX_SEGMENTS, &settings->segments) &&
           stored_read_int(json, "lives", 1, PLAY_MAX_LIVES, &settings->lives);
}

json_t *stored_history(const History *history) {
    json_t *list = json_array();
    for (int i = 0; i < history->served_count; i++) {
        const Served *served = &history->served[i];
        json_array_append_new(list, json_pack("{si si si sb}", "level", served->level, "difficulty",
                                              served->difficulty, "deaths", served->deaths,
                                              "cleared", served->cleared));
    }
    return json_pack("{si si so}", "level", history->level, "levels_won", history->levels_won,
                     "served", list);
}

bool stored_read_history(const json_t *json, History *history) {
    const json_t *list = json_object_get(json, "served");
    if (!json_is_array(list) || json_array_size(list) > PLAY_HISTORY)
        return false;
    *history = (History){.served_count = (int)json_array_size(list)};
    for (int i = 0; i < history->served_count; i++) {
        const json_t *entry = json_array_get(list, (size_t)i);
        Served *served = &history->served[i];
        served->cleared = json_is_true(json_object_get(entry, "cleared"));
        if (!read_count(entry, "level", &served->level) ||
            !read_count(entry, "deaths", &served->deaths) ||
            !stored_read_int(entry, "difficulty", 0, PLAY_DIFFICULTY, &served->difficulty))
            return false;
    }
    return stored_read_int(json, "level", 1, STORED_MAX_COUNT, &history->level) &&
           read_count(json, "levels_won", &history->levels_won);
}

json_t *stored_score(Score score) {
    return json_pack("{si si si si}", "ticks", score.ticks, "deaths", score.deaths, "gems",
                     score.gems, "gems_offered", score.gems_offered);
}

bool stored_read_score(const json_t *json, Score *score) {
    return read_count(json, "ticks", &score->ticks) && read_count(json, "deaths", &score->deaths) &&
           read_count(json, "gems", &score->gems) &&
           read_count(json, "gems_offered", &score->gems_offered);
}
