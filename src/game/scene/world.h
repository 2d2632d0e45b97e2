// The rooms that the scene remembers, side by side in one grid of cells with rock all round.
// World pixels are SCENE_CELL to a cell.
#pragma once

#include "game/scene/scene.h"

#include <chipmunk/chipmunk.h>

enum {
    WORLD_ROOMS = 6,
    PIXEL = CELL / SCENE_CELL, // the simulation's units
    // The scene's own marks on its copies of the tiles.
    TILE_SIGN = 64,
    TILE_DOOR = 128, // start or exit
};

typedef struct {
    Arena arena;
    Level level;
    Cell origin;
    bool goal;
    int age; // ticks since it was entered
    Sim sim; // a room that was left keeps its gems, and its traps run on
} Chamber;

typedef struct {
    Chamber rooms[WORLD_ROOMS]; // the present one first
    int count;
    int theme, last_theme;
    int theme_age; // ticks: a new theme spreads from the door by which it came
    Cell theme_source;
    unsigned changes; // rooms ever entered
} World;

void world_enter(World *world, const SceneRoom *room, const Sim *sim);
void world_advance(World *world, const Sim *sim, int ticks); // `sim` is the present room's by then
void world_free(World *world);

unsigned world_tile(const World *world, int x, int y);
int world_theme(const World *world, int x, int y);

static inline bool world_solid(const World *world, int x, int y) {
    return world_tile(world, x, y) & TILE_SOLID;
}

// A number that is always the same for one cell and purpose: scenery needs no memory.
uint32_t world_hash(int x, int y, int purpose);

// The cell that holds a world pixel.
static inline int world_cell(double pixel) {
    return (int)floor(pixel / SCENE_CELL);
}

// From a room's own cells and units to the world's.
static inline Cell chamber_cell(const Chamber *room, Cell cell) {
    return (Cell){room->origin.x + cell.x, room->origin.y + cell.y};
}

cpVect chamber_point(const Chamber *room, int x, int y);
SDL_Rect chamber_rect(const Chamber *room, Box box);
cpBB chamber_bounds(const Chamber *room); // `b` is the top, since y grows downward

static inline cpVect rect_middle(SDL_Rect rect) {
    return cpv(rect.x + rect.w / 2.0, rect.y + rect.h / 2.0);
}
