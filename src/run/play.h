// The state of a playthrough: the simulation of the current room, plus lives, levels and scores.
// It is all that the game reads to draw, and it follows from the settings, the rooms entered and
// one key set a tick. A live run (run.h) and a replay (replay.h) differ only in where those come
// from. A Play is a plain value: a copy is a snapshot, good for as long as its rooms are kept.
#pragma once

#include "base/error.h"
#include "sim/sim.h"

enum {
    PLAY_RESPAWN_TICKS = 27, // from a death to the next life
    PLAY_MAX_SEGMENTS = 100,
    PLAY_MAX_LIVES = 99,
    PLAY_HISTORY = 64,      // segments remembered
    PLAY_DIFFICULTY = 1000, // that of the hardest segment
};

// A key beside those of sim/keys.h. A press costs a life and respawns at once.
enum { KEY_GIVE_UP = 16 };

// Events beside those of sim/player.h.
enum {
    EVENT_RESPAWN = 1 << 16,
    EVENT_GIVE_UP = 1 << 17,    // counts as a death, but comes without EVENT_DEATH
    EVENT_LEVEL_WON = 1 << 18,  // comes with the last room's EVENT_FINISH
    EVENT_LEVEL_LOST = 1 << 19, // comes in place of EVENT_RESPAWN after the last life

    EVENTS_LIFE_LOST = EVENT_DEATH | EVENT_GIVE_UP,
    EVENTS_ATTEMPT_OVER = EVENTS_LIFE_LOST | EVENT_FINISH,
};

typedef enum { MODE_ADAPTIVE, MODE_MAZE, MODE_LEVEL, MODES } Mode;
extern const char *const MODE_NAMES[MODES];

typedef struct {
    Mode mode;
    Rules rules;
    int segments, lives; // of an adaptive level; the other modes have one room and endless lives
} PlaySettings;

#define PLAY_DEFAULT ((PlaySettings){.rules = RULES_DEFAULT, .segments = 5, .lives = 3})

// What is played at one time: a room of an adaptive level, a whole maze or a level file.
typedef struct {
    Level level;
    bool joined;       // its S is the E of the room before it; otherwise it starts a fresh world
    bool link;         // only joins two segments, and does not count as one
    const char *state; // its id in the segment graph, or ""
    int difficulty;    // 0 to PLAY_DIFFICULTY
} Room;

typedef struct {
    int ticks, deaths;
    int gems, gems_offered;
} Score;

typedef struct {
    int level, difficulty, deaths;
    bool cleared;
} Served;

// How far a run has come. It outlasts the playthrough, so that a run can be continued.
typedef struct {
    int level; // the one being played, or just ended; from 1
    int levels_won;
    Served served[PLAY_HISTORY]; // the latest segments, oldest first
    int served_count;
} History;

typedef enum {
    PLAY_RUNNING,    // alive, or dead and about to respawn
    PLAY_AT_DOOR,    // waits for the level's next room; run.h and replay.h pass this within a tick
    PLAY_LEVEL_WON,  // waits for the next level; `score` and `history` are the summary
    PLAY_LEVEL_LOST, // likewise
    PLAY_UNBEGUN,    // waits for the first room
} PlayPhase;

typedef struct {
    PlaySettings settings;
    PlayPhase phase;
    int tick;        // ticks run in the whole playthrough
    Keys keys;       // of the last tick
    unsigned events; // of the last tick

    const Room *room;
    Sim sim;        // in the room's own coordinates; its clock starts on entering
    Cell origin;    // the world cell of the room's top left; a fresh world starts at 0, 0
    int room_count; // rooms entered so far: it changes whenever `room` does, on a reload too

    const Room *previous; // the room that this one joins, or NULL; its E is this room's S
    Cell previous_origin;

    int segment;       // of this level, from 1; a link room has the number of the segment before it
    int lives;         // left, the current one included; 0 throughout where they are endless
    int respawn_ticks; // left until a dead player respawns
    Score score;       // of this level
    Score total;       // of the playthrough
    History history;
    uint64_t input_hash; // of the settings, every room and every key change
} Play;

// `history->level` is the number that the first level gets; NULL starts at level 1.
Play play_begin(PlaySettings settings, const History *history);

// At a door, carries the player into a joined room, or puts them at the start of another. Between
// levels, starts the next with it. While running, swaps the room for it and leaves the player in
// place if there is space.
void play_enter(Play *play, const Room *room);

// One tick. Does nothing unless the phase is PLAY_RUNNING.
void play_step(Play *play, Keys keys);

uint64_t play_hash(const Play *play);

static inline bool play_level_over(const Play *play) {
    return play->phase == PLAY_LEVEL_WON || play->phase == PLAY_LEVEL_LOST;
}
