// The JSON forms that recordings and profiles share. Each reader takes any JSON at all, NULL too,
// and is false unless it finds a value within limits.
#pragma once

#include "run/play.h"

#include <jansson.h>

enum { STORED_MAX_COUNT = 1000000000 }; // of ticks, levels, deaths and the like

// A string, or null for NULL. Where the text is not UTF-8, its bytes beyond ASCII become '?'.
json_t *stored_text(const char *text);
const char *stored_read_text(const json_t *object, const char *key); // "" where absent

bool stored_read_int(const json_t *object, const char *key, int low, int high, int *value);
bool stored_read_choice(const json_t *object, const char *key, const char *const *names, int count,
                        int *index);

// A number, or a string of digits where it is too large for the doubles of many JSON readers.
json_t *stored_seed(uint64_t seed);
bool stored_read_seed(const json_t *json, uint64_t *seed);

json_t *stored_settings(PlaySettings settings);
bool stored_read_settings(const json_t *json, PlaySettings *settings);

json_t *stored_history(const History *history);
bool stored_read_history(const json_t *json, History *history);

json_t *stored_score(Score score);
bool stored_read_score(const json_t *json, Score *score);
