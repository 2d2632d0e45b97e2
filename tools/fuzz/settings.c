// The one target that needs the game's headers, whose names clash with the agents'.
#include "game/settings.h"
#include "fuzz/targets.h"

#include <assert.h>

void fuzz_settings(Arena *arena, const char *file) {
    Error error;
    Settings settings = settings_load(arena, file, &(Problems){0});
    settings.music = (settings.music + 1) % 100;
    if (settings_save(&settings, file, &error))
        assert(settings_load(arena, file, &(Problems){0}).music == settings.music);
}
