#include "game/audio/audio.h"

#include "base/maths.h"
#include "base/paths.h"
#include "game/audio/fader.h"
#include "game/hush.h"

#include <SDL.h>
#include <SDL_mixer.h>
#include <math.h>

enum {
    BUFFER_FRAMES = 256, // 12 ms
    FRAME_BYTES = 2 * sizeof(int16_t),
    DRONE_SWEEP_FRAMES = SOUND_RATE / 25,
    DRONE_HOLD_FRAMES = SOUND_RATE / 4,  // after the last tick
    MUSIC_SWEEP_FRAMES = 8 * SOUND_RATE, // so 1.4 s to MUSIC_GAIN
    FULL_VOLUME = 100,                   // percent
    FULL_PAN = 255,
};

// Each loop has a channel of its own. The traps share others, apart from the player's and the
// cues', so that they never crowd those out.
enum {
    LOOPS = SOUNDS - SOUND_FIRST_LOOP,
    PLAYER_CHANNELS = 16,
    TRAP_CHANNELS = 24,
    CHANNELS = LOOPS + PLAYER_CHANNELS + TRAP_CHANNELS,
};
enum { GROUP_PLAYER, GROUP_TRAPS };

static const double MUSIC_GAIN = 0.18; // the files are loud, for their compression's sake
static const double PAUSED_MUSIC_GAIN = 0.09;

_Static_assert(SOUNDS - SOUND_FIRST_MUSIC == MUSIC_THEMES, "one loop for each theme");

struct Audio {
    bool open, paused;
    const char *trouble;
    MusicTheme theme; // MUSIC_THEMES for none
    Mix_Chunk *chunks[SOUNDS];
    Fader faders[LOOPS]; // by channel
    Hearing hearing;
};

static int loop_channel(int sound) {
    return sound - SOUND_FIRST_LOOP;
}

static const char *open_device(Arena *arena) {
    bool started = SDL_InitSubSystem(SDL_INIT_AUDIO) == 0;
    if (started && Mix_OpenAudioDevice(SOUND_RATE, AUDIO_S16SYS, 2, BUFFER_FRAMES, NULL, 0) == 0)
        return NULL;
    const char *trouble = arena_format(arena, "no audio device: %s", SDL_GetError());
    if (started)
        SDL_QuitSubSystem(SDL_INIT_AUDIO);
    return trouble;
}

// SDL2_mixer 2.6 keeps the whole buffer that it converted the file in: twice what the sound needs.
static Mix_Chunk *load_trimmed(const char *path) {
    Mix_Chunk *chunk = Mix_LoadWAV(path);
    Uint8 *trimmed = chunk && chunk->alen ? SDL_realloc(chunk->abuf, chunk->alen) : NULL;
    if (trimmed)
        chunk->abuf = trimmed;
    return chunk;
}

static void load_sounds(Audio *audio, Arena *arena) {
    const char *folder = paths_shipped(arena, "assets/sounds");
    for (int sound = 0; sound < SOUNDS; sound++) {
        const char *path = arena_format(arena, "%s/%s.wav", folder, sound_name((Sound)sound));
        audio->chunks[sound] = load_trimmed(path);
        if (!audio->chunks[sound] && !audio->trouble)
            audio->trouble = arena_format(arena, "%s: cannot load: %s", path, Mix_GetError());
    }
}

static void apply_fader(int channel, void *stream, int bytes, void *fader) {
    (void)channel;
    fader_apply(fader, stream, bytes / FRAME_BYTES);
}

// A loop runs from its first use until the device closes; only its fader moves.
static void aim_loop(Audio *audio, int sound, Ears ears, int hold_frames) {
    int channel = loop_channel(sound);
    Fader *fader = &audio->faders[channel];
    fader_aim(fader, ears, hold_frames);
    if (ears_louder(ears) > 0 && audio->chunks[sound] && !fader->sweep_frames) {
        fader->sweep_frames = sound < SOUND_FIRST_MUSIC ? DRONE_SWEEP_FRAMES : MUSIC_SWEEP_FRAMES;
        if (Mix_RegisterEffect(channel, apply_fader, NULL, fader))
            Mix_PlayChannel(channel, audio->chunks[sound], -1);
    }
}

// With every channel busy the new sound is dropped: cutting an old one short would click.
static void start_sound(const Audio *audio, int sound, Ears ears) {
    if (!audio->chunks[sound] || ears_louder(ears) * FULL_PAN < 1)
        return;
    int channel = Mix_GroupAvailable(sound < SOUND_FIRST_TRAP ? GROUP_PLAYER : GROUP_TRAPS);
    if (channel < 0)
        return;
    Mix_SetPanning(channel, (Uint8)(ears.left * FULL_PAN), (Uint8)(ears.right * FULL_PAN));
    Mix_PlayChannel(channel, audio->chunks[sound], 0);
}

Audio *audio_open(Arena *arena) {
    Audio *audio = ARENA_NEW(arena, Audio, 1);
    audio->theme = MUSIC_THEMES;
    Hush hush = hush_begin(stderr); // where ALSA and its like print their failures
    audio->trouble = open_device(arena);
    hush_end(hush);
    audio->open = !audio->trouble;
    if (!audio->open)
        return audio;
    Mix_AllocateChannels(CHANNELS);
    for (int channel = LOOPS; channel < CHANNELS; channel++)
        Mix_GroupChannel(channel, channel < LOOPS + PLAYER_CHANNELS ? GROUP_PLAYER : GROUP_TRAPS);
    load_sounds(audio, arena);
    return audio;
}

void audio_close(Audio *audio) {
    if (!audio->open)
        return;
    Mix_HaltChannel(-1);
    for (int sound = 0; sound < SOUNDS; sound++)
        Mix_FreeChunk(audio->chunks[sound]);
    Mix_CloseAudio();
    Mix_Quit();
    SDL_QuitSubSystem(SDL_INIT_AUDIO);
    *audio = (Audio){0};
}

const char *audio_trouble(const Audio *audio) {
    return audio->trouble;
}

// Squared, so that equal steps of a slider sound about equal. Only 0 is silent.
static int mixer_volume(int percent) {
    double share = (double)int_clamp(percent, 0, FULL_VOLUME) / FULL_VOLUME;
    return (int)ceil(share * share * MIX_MAX_VOLUME);
}

void audio_set_volumes(Audio *audio, int music, int effects) {
    for (int channel = 0; audio->open && channel < CHANNELS; channel++) {
        bool is_music = channel >= loop_channel(SOUND_FIRST_MUSIC) && channel < LOOPS;
        Mix_Volume(channel, mixer_volume(is_music ? music : effects));
    }
}

void audio_tick(Audio *audio, const Level *level, const Sim *sim, unsigned events) {
    if (!audio->open || audio->paused)
        return;
    Heard heard = hearing_tick(&audio->hearing, level, sim, events);
    for (int sound = 0; sound < SOUND_FIRST_LOOP; sound++)
        start_sound(audio, sound, heard.sounds[sound]);
    for (int sound = SOUND_FIRST_LOOP; sound < SOUND_FIRST_MUSIC; sound++)
        aim_loop(audio, sound, heard.sounds[sound], DRONE_HOLD_FRAMES);
}

void audio_cue(Audio *audio, Cue cue) {
    static const int CUE_SOUNDS[CUES] = {
        [CUE_MENU_MOVE] = SOUND_MENU_MOVE,   [CUE_MENU_CONFIRM] = SOUND_MENU_CONFIRM,
        [CUE_MENU_BACK] = SOUND_MENU_BACK,   [CUE_ROOM_CLEARED] = SOUND_ROOM_CLEARED,
        [CUE_RESPAWN] = SOUND_RESPAWN,       [CUE_LEVEL_WON] = SOUND_LEVEL_WON,
        [CUE_LEVEL_LOST] = SOUND_LEVEL_LOST,
    };
    start_sound(audio, CUE_SOUNDS[cue], (Ears){1, 1});
}

void audio_music(Audio *audio, MusicTheme theme) {
    audio->theme = theme;
    for (int each = 0; each < MUSIC_THEMES; each++) {
        double gain = each != (int)theme ? 0 : audio->paused ? PAUSED_MUSIC_GAIN : MUSIC_GAIN;
        aim_loop(audio, SOUND_FIRST_MUSIC + each, (Ears){gain, gain}, FADER_FOREVER);
    }
}

void audio_pause(Audio *audio, bool paused) {
    audio->paused = paused;
    audio_music(audio, audio->theme);
    for (int sound = SOUND_FIRST_LOOP; paused && sound < SOUND_FIRST_MUSIC; sound++)
        aim_loop(audio, sound, (Ears){0, 0}, 0);
}
