#include "gen/kinds.h"

#include "base/text.h"
#include "sim/trap.h"

#include <string.h>

bool kinds_parse(const char *text, unsigned *kinds, const char *file, int line, Error *error) {
    static const char GAPS[] = " \t\n,;+|";
    Arena arena = {0};
    unsigned named = 0;
    int kind = 0;
    for (char *rest, *word = strtok_r(arena_string(&arena, text), GAPS, &rest); word && kind >= 0;
         word = strtok_r(NULL, GAPS, &rest)) {
        // Mines come last of the names, and have a setting of their own.
        kind = text_choose(word, "trap", TRAP_NAMES, TRAP_MINE, file, line, error);
        named |= kind < 0 ? 0 : 1U << kind;
    }
    arena_free(&arena);
    *kinds = named ? named : *kinds;
    return kind >= 0;
}
