// The rooms of one adaptive level, each built onto the door by which the last is left. They go in
// all four directions, share only walls, and never overlap: a room's exit is put only where a whole
// quarter of the plane lies free beyond it, so there is always a place for the next.
// `Trail trail = {0};` is a fresh world.
#pragma once

#include "gen/room.h"

enum {
    TRAIL_MAX_ROOMS = 128, // after which a fresh world begins
    TRAIL_MAX_LINKS = 4,
};

typedef struct {
    Area rooms[TRAIL_MAX_ROOMS]; // in world cells, walls included
    int count;
    Door exit; // of the last room, in world cells
} Trail;

typedef struct {
    Level level;
    Cell origin; // of the level's cell (0, 0) in the world
    bool joined; // its start is the last room's exit; otherwise it begins a fresh world
} TrailRoom;

// Builds and proves the next room from a recipe.
TrailRoom trail_next(Trail *trail, Generator *generator, Arena *arena, const Recipe *recipe,
                     Rng *rng);

// Adds a fixed room, which the caller has proven, after the trap-free link rooms that lead to it.
// Returns how many rooms it wrote; the fixed one is the last. A start or exit that stands against
// a side wall is moved into it as a door. A room that has no door there, or that no few links
// reach, begins a fresh world.
int trail_join(Trail *trail, Generator *generator, Arena *arena, const Level *fixed, Rng *rng,
               TrailRoom rooms[TRAIL_MAX_LINKS + 1]);
