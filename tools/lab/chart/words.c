#include "lab/chart/words.h"

#include "lab/chart/tabular.h"

#include <math.h>
#include <string.h>

const char *words_number(Arena *arena, double value, int decimals) {
    if (!isfinite(value))
        return TABULAR_NONE;
    const char *text = arena_format(arena, "%.*f", decimals, value);
    return text + (text[0] == '-' && !strpbrk(text, "123456789"));
}

const char *words_p(Arena *arena, double p) {
    return p < WORDS_LEAST_P ? "p < 0.001"
                             : arena_format(arena, "p = %s", words_number(arena, p, 3));
}

const char *words_count(Arena *arena, long count, const char *noun) {
    return arena_format(arena, "%ld %s%s", count, noun, count == 1 ? "" : "s");
}
