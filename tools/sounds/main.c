// make-sounds FOLDER: synthesises every sound of the game into FOLDER/sounds.
#include "base/args.h"
#include "base/paths.h"
#include "sounds/effects.h"
#include "sounds/music.h"
#include "sounds/wav.h"

#include <math.h>

static const Syntax SYNTAX = {
    .usage = "make-sounds FOLDER",
    .summary = "Synthesise the game's effects and music into FOLDER/sounds.",
    .example = "make-sounds assets",
    .min_operands = 1,
    .max_operands = 1,
    .options = (const Option[]){{0}},
};

static bool make_sound(Arena *arena, const char *folder, Sound sound, Error *error) {
    const char *path = arena_format(arena, "%s/sounds/%s.wav", folder, sound_name(sound));
    bool music = sound >= SOUND_FIRST_MUSIC;
    Wave wave = music ? music_render(arena, sound) : effects_render(arena, sound);
    for (int i = 0; i < wave.count; i++)
        if (!(fabs(wave.samples[i]) < 1))
            return FAIL(error, path, 0, "passes full scale at %.3f s", (double)i / SOUND_RATE);
    Buffer file = music ? wav_compressed(arena, &wave) : wav_plain(arena, &wave);
    return paths_make_parents(path, error) && paths_write(path, file.bytes, file.size, error);
}

int main(int argc, char **argv) {
    Args args;
    Error error;
    bool ok = args_parse(&SYNTAX, argc - 1, argv + 1, &args, &error);
    if (ok && args.help) {
        args_help(&SYNTAX, stdout);
        return EXIT_DONE;
    }
    if (ok && !*args.operands[0])
        ok = FAIL(&error, NULL, 0, "the folder's name is empty");
    for (int sound = 0; ok && sound < SOUNDS; sound++) {
        Arena arena = {0};
        ok = make_sound(&arena, args.operands[0], (Sound)sound, &error);
        arena_free(&arena);
    }
    if (!ok)
        fprintf(stderr, "make-sounds: %s\n", error.text);
    return ok ? EXIT_DONE : EXIT_BAD_INPUT;
}
