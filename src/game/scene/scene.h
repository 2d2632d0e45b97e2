// How the world looks: rock, traps, the player, rigid bodies, light and the camera. The scene is
// told of each room and each tick, and draws between the last two ticks. It only reads the Sim,
// and has a random stream of its own. It paints a small picture in memory (32 pixels a cell, about
// 640x360) and enlarges it by a whole number to fill the output, so it keeps no render target.
//
//   scene_enter(scene, &(SceneRoom){.level = &level}, &sim);      for each room
//   scene_tick(scene, &sim, sim_step(&sim, &level, keys));        for each tick
//   scene_draw(scene, fraction);                                  for each frame
#pragma once

#include "base/error.h"
#include "sim/sim.h"

#include <SDL.h>

enum {
    SCENE_CELL = 32,       // picture pixels
    SCENE_HUD_HEIGHT = 24, // picture pixels at the top that the camera keeps the action out of
    SCENE_THEMES = 4,
    SCENE_MAX_GHOSTS = 48,
};

typedef struct Scene Scene;

// All false is the full look.
typedef struct {
    bool no_shake;
    bool no_flash;      // nothing blinks or lights up the screen
    bool high_contrast; // a plain dark background, outlined rock, no props
    bool no_effects;    // no rigid bodies, particles or shake
} SceneOptions;

typedef struct {
    const Level *level; // copied
    Cell origin;        // of its top left cell in the world
    bool joins;         // its start is the last room's exit; if not, a fresh world begins
    bool goal;          // its exit ends the level, and gets a flag
    int theme;          // from 0, such as the levels cleared; wraps round at SCENE_THEMES
} SceneRoom;

typedef enum { ICON_HEART, ICON_HEART_LOST, ICON_GEM, ICON_SKULL, ICON_CLOCK, ICON_LOGO } SceneIcon;

// Loads the atlas from the shipped assets. The renderer must outlive the scene.
Scene *scene_open(SDL_Renderer *renderer, Error *error);
void scene_close(Scene *scene); // NULL is allowed

void scene_set_options(Scene *scene, SceneOptions options);

// Call on SDL_RENDER_TARGETS_RESET and SDL_RENDER_DEVICE_RESET. A resize needs no call.
void scene_forget_textures(Scene *scene);

// `sim` is the room's own, before its first tick. This may stand in for the scene_tick of the tick
// that reached the door.
void scene_enter(Scene *scene, const SceneRoom *room, const Sim *sim);

// After every tick, also while the player lies dead or has finished. A respawn needs no call of
// its own: the scene sees it in the Sim. `events` may hold those of run/play.h.
void scene_tick(Scene *scene, const Sim *sim, unsigned events);

// For a seek: goes straight to a later state of the present room, with gates, traps and camera as
// they would be by then, and no effects. Scenery is animated as at tick `clock`.
void scene_skip(Scene *scene, const Sim *sim, int clock);

// Pale figures in the present room, until the next call. Copies at most SCENE_MAX_GHOSTS.
void scene_set_ghosts(Scene *scene, const Player *ghosts, int count);

// Keeps the action out of so many output pixels at the bottom.
void scene_set_footer(Scene *scene, int pixels);

// Covers the renderer's whole output. `fraction` runs from 0, the tick before the last, to 1, the
// last; hold it still while paused. Before any room it draws the background alone.
void scene_draw(Scene *scene, float fraction);

// Output pixels a picture pixel, at the output's present size.
int scene_scale(const Scene *scene);

// Where the last scene_draw put a point of the present room, given in the simulation's units.
SDL_Point scene_to_screen(const Scene *scene, int x, int y);

// An icon's size in picture pixels: 12x12, but for the logo, which is about 240x48.
SDL_Point scene_icon_size(const Scene *scene, SceneIcon icon);

// Draws an icon with its top left at an output pixel, enlarged `scale` times.
void scene_draw_icon(Scene *scene, SceneIcon icon, int x, int y, int scale);
