// Shows a Play, live or replayed: tells the scene and the sound of its rooms and ticks, and
// remembers which rooms of a maze were seen. The app has one scene, so one stage shows at a time.
#pragma once

#include "game/app.h"
#include "game/stepper.h"
#include "run/replay.h"

enum { STAGE_LINGER_TICKS = 36 }; // from a level's end to its summary

typedef struct Stage {
    const Play *play;
    bool silent; // but for the music
    Stepper stepper;
    int room_count; // of the room that the scene has
    Arena arena;    // lasts as long as that room
    bool *seen;     // by mark of the level: a room that the player has been in
    int rooms, rooms_seen;
} Stage;

// Opens a recording to show. Fails on one that ends or breaks before its first room.
Replay *stage_load(const char *path, Error *error);

void stage_open(Stage *stage, App *app, const Play *play, bool silent);
void stage_close(Stage *stage);

// After each tick of the Play.
void stage_tick(Stage *stage, App *app);

// After the Play may have changed rooms without a tick: a new level, or a reloaded file.
void stage_sync(Stage *stage, App *app);

// A tick for dust and rubble alone, while the Play stands still at the end of a level.
void stage_linger(const Stage *stage, App *app);

void stage_draw(const Stage *stage, App *app);

// Where the last stage_draw put a point of the room, from the simulation's units to the canvas's.
SDL_FPoint stage_point(const App *app, int x, int y);
SDL_FPoint stage_chest(const App *app, Player player); // the middle of the body
