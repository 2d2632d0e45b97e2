#include "director/target.h"

#include "base/arena.h"
#include "base/number.h"

#include <string.h>

static const double LOWEST_RATE = 0.05;

static bool add_rate(Target *target, char *word, Error *error) {
    char *percent = strchr(word, '%');
    bool scaled = percent && !percent[1];
    if (scaled)
        *percent = '\0';
    double rate = 0;
    bool read = number_real(word, &rate);
    rate /= scaled ? 100 : 1;
    if (!read || rate < LOWEST_RATE || rate > 1)
        return FAIL(error, NULL, 0,
                    "a target survival rate must be from %.2f to 1, or %.0f%% to 100%%, not "
                    "'%.40s%s'",
                    LOWEST_RATE, 100 * LOWEST_RATE, word, scaled ? "%" : "");
    if (target->count == TARGET_MAX_RATES)
        return FAIL(error, NULL, 0, "a target curve may have at most %d rates", TARGET_MAX_RATES);
    target->rates[target->count++] = rate;
    return true;
}

bool target_parse(const char *text, Target *target, Error *error) {
    Arena arena = {0};
    char *copy = arena_string(&arena, text), *rest;
    // A comma between digits is a decimal one, unless the text has points.
    for (char *c = copy; (c = strchr(c, ',')); c++)
        if (c == copy || c[-1] < '0' || c[-1] > '9' || c[1] < '0' || c[1] > '9' ||
            strchr(text, '.'))
            *c = ' ';
    for (char *c = copy; (c = strstr(c, " %")); c++)
        c[0] = '%', c[1] = ' ';
    target->count = 0;
    bool sound = true;
    for (char *word = strtok_r(copy, " ;\t\n", &rest); word && sound;
         word = strtok_r(NULL, " ;\t\n", &rest))
        sound = add_rate(target, word, error);
    arena_free(&arena);
    return sound && (target->count > 0 || FAIL(error, NULL, 0, "the target is empty"));
}
