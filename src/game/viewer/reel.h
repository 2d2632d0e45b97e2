// Footage on a stage: keeps the scene in step with it through ticks and seeks, and draws it with
// the layers that are switched on. The viewer has one, and an export has another.
#pragma once

#include "game/views/overlay.h"
#include "run/footage.h"

// The first tick at which the player was in a room of a maze.
typedef struct {
    int tick, room_count, mark;
} Sighting;

typedef struct {
    Footage *footage;
    const Timeline *timeline;
    const Play *play;
    Stage stage;
    bool trail, ghosts;
    Overlay overlay;
    Arena arena;
    Sighting *sightings;
    int sighting_count;
} Reel;

// Borrows the footage, and starts at `tick`. The reel must stay at its address.
void reel_open(Reel *reel, App *app, Footage *footage, int tick);
void reel_close(Reel *reel, App *app);

bool reel_step(Reel *reel, App *app);           // false at the last tick
void reel_seek(Reel *reel, App *app, int tick); // to the nearest that there is; makes no sound

// The world, the layers and the HUD. `fraction` is as in scene_draw.
void reel_draw(Reel *reel, App *app, float fraction);
