// The shipped sounds as SDL decodes them: level, offset, clean ends and seamless loops.
#include "game/audio/sounds.h"
#include "support/check.h"

#include <SDL.h>
#include <math.h>
#include <stdlib.h>
#include <sys/stat.h>

typedef struct {
    const char *path;
    int16_t *samples;
    int count, peak;
    double mean;
} Clip;

static Clip clip_of(Fixture *t, int sound) {
    Clip clip = {.path = arena_format(&t->arena, "assets/sounds/%s.wav", sound_name((Sound)sound))};
    SDL_AudioSpec spec;
    Uint8 *bytes;
    Uint32 size;
    CHECK(SDL_LoadWAV(clip.path, &spec, &bytes, &size), "%s", SDL_GetError());
    assert_true(spec.freq == SOUND_RATE && spec.channels == 1 && spec.format == AUDIO_S16SYS);
    clip.count = (int)(size / sizeof(int16_t));
    clip.samples = memcpy(ARENA_NEW(&t->arena, int16_t, clip.count), bytes, size);
    SDL_FreeWAV(bytes);
    for (int i = 0; i < clip.count; i++) {
        clip.peak = int_max(clip.peak, abs(clip.samples[i]));
        clip.mean += (double)clip.samples[i] / clip.count;
    }
    return clip;
}

// How sharply the wave bends at a sample, read as a loop: a click is a sudden bend.
static int bend(const Clip *clip, int at) {
    const int16_t *samples = clip->samples;
    int count = clip->count;
    return abs(samples[int_wrap(at - 1, count)] - 2 * samples[int_wrap(at, count)] +
               samples[int_wrap(at + 1, count)]);
}

TEST(every_file_is_audible_unclipped_centred_and_all_are_small) {
    long bytes = 0;
    for (int sound = 0; sound < SOUNDS; sound++) {
        Clip clip = clip_of(t, sound);
        CHECK(clip.peak > 0.05 * INT16_MAX && clip.peak < 0.8 * INT16_MAX, "%s peaks at %d",
              clip.path, clip.peak);
        CHECK(fabs(clip.mean) < 0.0005 * INT16_MAX, "%s is off centre by %f", clip.path, clip.mean);
        struct stat info;
        assert_int_equal(stat(clip.path, &info), 0);
        bytes += info.st_size;
    }
    assert_in_range(bytes, 1, 4000000);
}

TEST(effects_begin_and_end_in_silence) {
    for (int sound = 0; sound < SOUND_FIRST_LOOP; sound++) {
        Clip clip = clip_of(t, sound);
        for (int at = -2; at < 2; at++)
            CHECK(abs(clip.samples[int_wrap(at, clip.count)]) < clip.peak / 200, "%s clicks",
                  clip.path);
    }
}

TEST(loops_bend_no_more_at_the_seam_than_just_before_and_after) {
    enum { NEARBY = SOUND_RATE / 50 };
    for (int sound = SOUND_FIRST_LOOP; sound < SOUNDS; sound++) {
        Clip clip = clip_of(t, sound);
        int usual = 0, seam = int_max(bend(&clip, -1), bend(&clip, 0));
        for (int i = 1; i < NEARBY; i++)
            usual = int_max(usual, int_max(bend(&clip, i), bend(&clip, -1 - i)));
        CHECK(seam <= usual, "%s: %d at the seam, %d near it", clip.path, seam, usual);
        assert_true(sound < SOUND_FIRST_MUSIC || clip.count > 75 * SOUND_RATE);
    }
}

RUN_CASES(CASE(every_file_is_audible_unclipped_centred_and_all_are_small),
          CASE(effects_begin_and_end_in_silence),
          CASE(loops_bend_no_more_at_the_seam_than_just_before_and_after))
