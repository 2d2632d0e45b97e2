// The list of sounds, shared by the game and by tools/sounds, which writes one mono WAV file for
// each. The files carry the effects' loudness relative to each other.
#pragma once

enum { SOUND_RATE = 22050 }; // samples a second, of the files and of the mixer

// The gems rise in pitch, and the music follows MusicTheme: keep both in order.
#define SOUND_LIST(X)                                                                              \
    X(JUMP, "jump")                                                                                \
    X(LAND, "land")                                                                                \
    X(STEP_LEFT, "step-left")                                                                      \
    X(STEP_RIGHT, "step-right")                                                                    \
    X(GRAB, "grab")                                                                                \
    X(LET_GO, "let-go")                                                                            \
    X(BUMP, "bump")                                                                                \
    X(GEM_1, "gem-1")                                                                              \
    X(GEM_2, "gem-2")                                                                              \
    X(GEM_3, "gem-3")                                                                              \
    X(GEM_4, "gem-4")                                                                              \
    X(GEM_5, "gem-5")                                                                              \
    X(GEM_6, "gem-6")                                                                              \
    X(CHECKPOINT, "checkpoint")                                                                    \
    X(DEATH, "death")                                                                              \
    X(MINE_LIT, "mine-lit")                                                                        \
    X(MENU_MOVE, "menu-move")                                                                      \
    X(MENU_CONFIRM, "menu-confirm")                                                                \
    X(MENU_BACK, "menu-back")                                                                      \
    X(ROOM_CLEARED, "room-cleared")                                                                \
    X(GATE_SHUT, "gate-shut")                                                                      \
    X(RESPAWN, "respawn")                                                                          \
    X(LEVEL_WON, "level-won")                                                                      \
    X(LEVEL_LOST, "level-lost")                                                                    \
    X(MINE_TICK, "mine-tick")                                                                      \
    X(MINE_BLAST, "mine-blast")                                                                    \
    X(SAW_TURN_LEFT, "saw-turn-left")                                                              \
    X(SAW_TURN_RIGHT, "saw-turn-right")                                                            \
    X(SPIKES_WARN, "spikes-warn")                                                                  \
    X(SPIKES_THRUST, "spikes-thrust")                                                              \
    X(SPIKES_RETRACT, "spikes-retract")                                                            \
    X(SQUEEZE_WIND, "squeeze-wind")                                                                \
    X(SQUEEZE_SLAM, "squeeze-slam")                                                                \
    X(SQUEEZE_OPEN, "squeeze-open")                                                                \
    X(SAW_WHIRR, "saw-whirr")                                                                      \
    X(SQUEEZE_BUZZ, "squeeze-buzz")                                                                \
    X(MUSIC_CAVES, "music-caves")                                                                  \
    X(MUSIC_CRYSTAL, "music-crystal")                                                              \
    X(MUSIC_FORGE, "music-forge")

#define SOUND_CONSTANT(constant, name) SOUND_##constant,
#define SOUND_NAME(constant, name) name,

// Four runs: the player and the cues, the traps' single sounds, the traps' loops, the music.
typedef enum {
    SOUND_LIST(SOUND_CONSTANT) SOUNDS,
    SOUND_FIRST_TRAP = SOUND_MINE_TICK,
    SOUND_FIRST_LOOP = SOUND_SAW_WHIRR,
    SOUND_FIRST_MUSIC = SOUND_MUSIC_CAVES,
} Sound;

// The file is sounds/NAME.wav under assets.
static inline const char *sound_name(Sound sound) {
    static const char *const names[SOUNDS] = {SOUND_LIST(SOUND_NAME)};
    return names[sound];
}
