// All that the game sounds: the player, the traps near them, the menus and the music.
// It only reads the simulation. Opening never fails: with no audio device, or without the files of
// assets/sounds, every call below is still safe and the game is silent. Open one at a time.
#pragma once

#include "base/arena.h"
#include "sim/sim.h"

typedef struct Audio Audio;

// Sounds that no tick's events announce.
typedef enum {
    CUE_MENU_MOVE,
    CUE_MENU_CONFIRM,
    CUE_MENU_BACK,
    CUE_ROOM_CLEARED,
    CUE_RESPAWN,
    CUE_LEVEL_WON,
    CUE_LEVEL_LOST,
    CUES
} Cue;

// The pieces of music, each one loop.
typedef enum { MUSIC_CAVES, MUSIC_CRYSTAL, MUSIC_FORGE, MUSIC_THEMES } MusicTheme;

// Starts SDL's audio itself. The result is never NULL and lives in the arena; close it before the
// arena is freed and before SDL_Quit. Both volumes begin at 100, with no music playing.
Audio *audio_open(Arena *arena);
void audio_close(Audio *audio);

// Why there is no sound, or a part of it is missing, for the options screen; NULL when all is well.
const char *audio_trouble(const Audio *audio);

// Each in percent, 0 to 100.
void audio_set_volumes(Audio *audio, int music, int effects);

// Call after every tick that is to be heard, with the events that it returned. Keeps no pointer,
// so the level may differ from call to call. EVENT_FINISH makes no sound: give a cue for it.
// When the calls stop, as in a menu, the traps fall silent by themselves.
void audio_tick(Audio *audio, const Level *level, const Sim *sim, unsigned events);

void audio_cue(Audio *audio, Cue cue);

// Fades over to the theme's loop. Asking for the one that plays changes nothing, so this may be
// called every frame.
void audio_music(Audio *audio, MusicTheme theme);

// While paused the traps are silent and the music is softer; cues still sound.
void audio_pause(Audio *audio, bool paused);
