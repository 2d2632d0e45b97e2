// The real mixer, writing to a file through SDL's disk driver, and with no device at all.
// Time is counted in frames written, so a busy machine changes no result.
#include "base/paths.h"
#include "game/audio/audio.h"
#include "game/audio/fader.h"
#include "support/check.h"

#include <SDL.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#define ROOM "###########\n#.........#\n#....S...E#\n###########\n[traps]\n"
static const char SAW_ON_THE_LEFT[] = ROOM "saw x=2 y=2 period=60 phase=20\n";

enum { FRAME_BYTES = 2 * sizeof(int16_t), SECOND = SOUND_RATE };

typedef struct {
    Audio *audio;
    const char *path;
    Level level;
    Sim sim;
} Deck;

static Deck deck_with(Fixture *t, const char *driver, const char *map) {
    Deck deck = {.path = scratch_path(t, "mixed.raw"), .level = level_of(t, map)};
    setenv("SDL_AUDIODRIVER", driver, 1);
    setenv("SDL_DISKAUDIOFILE", deck.path, 1);
    setenv("SDL_DISKAUDIODELAY", "1", 1);
    deck.sim = sim_begin(&deck.level, RULES_DEFAULT);
    deck.audio = audio_open(&t->arena);
    return deck;
}

static long size_of(const char *path) {
    struct stat info;
    assert_int_equal(stat(path, &info), 0);
    return info.st_size;
}

static long now(const Deck *deck) {
    return size_of(deck->path) / FRAME_BYTES;
}

static void tick(Deck *deck, Keys keys) {
    unsigned events = sim_step(&deck->sim, &deck->level, keys);
    audio_tick(deck->audio, &deck->level, &deck->sim, events);
}

// Lets frames pass, with or without ticks, and returns each ear's peak from frame `from` on.
static Ears peaks_from(Deck *deck, long from, int frames, bool ticking) {
    enum { PATIENCE_MS = 60000 };
    long end = (from > now(deck) ? from : now(deck)) + frames;
    for (int waited = 0; now(deck) < end; waited++) {
        CHECK(waited < PATIENCE_MS, "the mixer has stopped");
        if (ticking)
            tick(deck, 0);
        SDL_Delay(1);
    }
    FILE *file = fopen(deck->path, "rb");
    CHECK(file && fseek(file, from * FRAME_BYTES, SEEK_SET) == 0, "cannot read the mix");
    int left = 0, right = 0;
    for (int16_t frame[2]; from < end && fread(frame, sizeof frame, 1, file) == 1; from++) {
        left = int_max(left, abs(frame[0]));
        right = int_max(right, abs(frame[1]));
    }
    fclose(file);
    return (Ears){(double)left / INT16_MAX, (double)right / INT16_MAX};
}

static double peak_after(Deck *deck, int frames, bool ticking) {
    return ears_louder(peaks_from(deck, now(deck) + frames, SECOND / 2, ticking));
}

static double peak_of_cue(Deck *deck, Cue cue) {
    long from = now(deck);
    audio_cue(deck->audio, cue);
    return ears_louder(peaks_from(deck, from, 2 * SECOND, false));
}

static void use_everything(Deck *deck) {
    audio_set_volumes(deck->audio, -5, 500);
    audio_music(deck->audio, MUSIC_FORGE);
    for (int cue = 0; cue < CUES; cue++)
        audio_cue(deck->audio, (Cue)cue);
    for (int i = 0; i < 600; i++) // far faster than the channels empty
        tick(deck, i % 20 < 10 ? KEY_JUMP : 0);
    audio_pause(deck->audio, true);
    audio_close(deck->audio);
    audio_cue(deck->audio, CUE_MENU_BACK);
    audio_close(deck->audio);
    assert_false(SDL_WasInit(SDL_INIT_AUDIO));
}

TEST(with_no_device_it_runs_silent_and_prints_nothing) {
    setenv("ALSA_CONFIG_PATH", scratch_text(t, "no-cards.conf", "\n"), 1);
    static const char *const DRIVERS[] = {"alsa", "no-such-driver"};
    for (int i = 0; i < COUNT_OF(DRIVERS); i++) {
        const char *log = scratch_text(t, "stderr", "");
        int saved = dup(STDERR_FILENO), file = open(log, O_WRONLY);
        dup2(file, STDERR_FILENO);
        Deck deck = deck_with(t, DRIVERS[i], SAW_ON_THE_LEFT);
        fputs("still ours", stderr);
        dup2(saved, STDERR_FILENO);
        close(saved);
        close(file);
        assert_string_equal(read_whole(t, log), "still ours");
        CHECK_HAS(audio_trouble(deck.audio), "no audio device");
        use_everything(&deck);
    }
}

TEST(a_damaged_or_missing_file_is_named) {
    CHECK_OK(paths_make_parents(scratch_path(t, "assets/sounds/"), &t->error));
    scratch_text(t, "assets/sounds/jump.wav", "RIFF....WAVE, and no more");
    setenv("FOOTHOLD_DATA", t->folder, 1);
    Deck deck = deck_with(t, "dummy", SAW_ON_THE_LEFT);
    unsetenv("FOOTHOLD_DATA");
    CHECK_HAS(audio_trouble(deck.audio), "assets/sounds/jump.wav: cannot load");
    use_everything(&deck);
}

TEST(a_flood_of_sounds_is_survived) {
    Deck deck = deck_with(t, "dummy", ROOM "saw x=2 y=2 period=0.1 phase=0\n");
    assert_null(audio_trouble(deck.audio));
    use_everything(&deck);
}

TEST(cues_follow_the_effects_volume_alone) {
    Deck deck = deck_with(t, "disk", ROOM);
    audio_set_volumes(deck.audio, 0, 100);
    audio_music(deck.audio, MUSIC_CAVES);
    assert_true(peak_after(&deck, 0, false) == 0);
    for (int cue = 0; cue < CUES; cue++)
        assert_true(peak_of_cue(&deck, (Cue)cue) > 0.05);
    double full = peak_of_cue(&deck, CUE_MENU_CONFIRM);
    audio_set_volumes(deck.audio, 0, 50);
    audio_pause(deck.audio, true);
    assert_float_equal(peak_of_cue(&deck, CUE_MENU_CONFIRM), full / 4, 0.001);
    audio_set_volumes(deck.audio, 0, 0);
    assert_true(peak_of_cue(&deck, CUE_MENU_CONFIRM) == 0);
    audio_close(deck.audio);
}

TEST(each_theme_plays_quietly_at_the_music_volume_alone) {
    Deck deck = deck_with(t, "disk", ROOM);
    audio_set_volumes(deck.audio, 100, 0);
    for (int theme = 0; theme < MUSIC_THEMES; theme++) {
        audio_music(deck.audio, (MusicTheme)theme);
        double peak = peak_after(&deck, 2 * SECOND, false);
        CHECK(peak > 0.005 && peak < 0.15, "theme %d peaks at %f", theme, peak);
    }
    audio_set_volumes(deck.audio, 0, 100);
    assert_true(peak_after(&deck, SECOND / 2, false) == 0);
    audio_close(deck.audio);
}

TEST(a_saw_is_on_its_side_and_stops_with_the_ticks_or_a_pause) {
    Deck deck = deck_with(t, "disk", SAW_ON_THE_LEFT);
    tick(&deck, 0);
    Ears saw = peaks_from(&deck, 0, SECOND, true);
    assert_true(saw.right > 0.005 && saw.left > 1.3 * saw.right);
    assert_true(peak_after(&deck, SECOND, false) == 0);
    tick(&deck, 0);
    audio_pause(deck.audio, true);
    assert_true(peak_after(&deck, SECOND / 2, true) == 0);
    audio_pause(deck.audio, false);
    long from = now(&deck);
    tick(&deck, 0);
    assert_true(peaks_from(&deck, from, SECOND / 2, true).left > 0.01);
    audio_close(deck.audio);
}

TEST(the_loudest_moment_does_not_clip) {
    Deck deck = deck_with(t, "disk", ROOM "mine x=5 y=2 period=0.25 phase=0\n");
    audio_music(deck.audio, MUSIC_FORGE);
    peak_after(&deck, 2 * SECOND, false);
    while (deck.sim.motion.outcome == OUTCOME_RUNNING)
        tick(&deck, 0);
    double peak = ears_louder(peaks_from(&deck, 0, SECOND, false));
    CHECK(peak > 0.3 && peak < 0.99, "a death by a mine peaks at %f", peak);
    audio_close(deck.audio);
}

TEST(a_fader_glides_holds_and_lets_go) {
    enum { FRAMES = 100, LEVEL = 10000, BLOCKS = 4 };
    Fader fader = {.sweep_frames = FRAMES};
    int16_t frames[BLOCKS * FRAMES][2];
    for (int i = 0; i < COUNT_OF(frames); i++)
        frames[i][0] = frames[i][1] = LEVEL;
    fader_aim(&fader, (Ears){1, 0.5}, 2 * FRAMES);
    for (int block = 0; block < BLOCKS; block++)
        fader_apply(&fader, frames[block * FRAMES], FRAMES);
    for (int i = 0; i < COUNT_OF(frames); i++)
        assert_in_range(abs(frames[i][0] - (i ? frames[i - 1][0] : 0)), 0, LEVEL / FRAMES + 1);
    assert_int_equal(frames[2 * FRAMES - 1][0], LEVEL);
    assert_int_equal(frames[2 * FRAMES - 1][1], LEVEL / 2);
    assert_int_equal(frames[3 * FRAMES][0], 0);
}

RUN_CASES(CASE(with_no_device_it_runs_silent_and_prints_nothing),
          CASE(a_damaged_or_missing_file_is_named), CASE(a_flood_of_sounds_is_survived),
          CASE(cues_follow_the_effects_volume_alone),
          CASE(each_theme_plays_quietly_at_the_music_volume_alone),
          CASE(a_saw_is_on_its_side_and_stops_with_the_ticks_or_a_pause),
          CASE(the_loudest_moment_does_not_clip), CASE(a_fader_glides_holds_and_lets_go))
