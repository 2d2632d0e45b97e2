// A scene that draws into memory through SDL's software renderer, for the scene's tests.
#pragma once

#include "game/scene/scene.h"
#include "support/check.h"

#include <string.h>

typedef struct {
    Fixture *t;
    SDL_Surface *surface;
    SDL_Renderer *renderer;
    Scene *scene;
    Level level;
    Sim sim;
} Easel;

static inline Easel easel_open(Fixture *t, int width, int height, SceneOptions options) {
    Easel easel = {
        .t = t,
        .surface = SDL_CreateRGBSurfaceWithFormat(0, width, height, 32, SDL_PIXELFORMAT_RGB888)};
    easel.renderer = SDL_CreateSoftwareRenderer(easel.surface);
    CHECK(easel.renderer, "%s", SDL_GetError());
    easel.scene = scene_open(easel.renderer, &t->error);
    CHECK_OK(easel.scene);
    scene_set_options(easel.scene, options);
    return easel;
}

static inline void easel_close(Easel *easel) {
    scene_close(easel->scene);
    SDL_DestroyRenderer(easel->renderer);
    SDL_FreeSurface(easel->surface);
}

// Puts the player at the level's start. The level of `room` is filled in.
static inline void easel_enter(Easel *easel, Level level, SceneRoom room) {
    easel->level = level;
    easel->sim = sim_begin(&easel->level, RULES_DEFAULT);
    room.level = &easel->level;
    scene_enter(easel->scene, &room, &easel->sim);
}

// Returns all the ticks' events.
static inline unsigned easel_play(Easel *easel, Keys keys, int ticks) {
    unsigned all = 0;
    for (int i = 0; i < ticks; i++) {
        unsigned events = sim_step(&easel->sim, &easel->level, keys);
        scene_tick(easel->scene, &easel->sim, events);
        all |= events;
    }
    return all;
}

// Draws, and returns the output's pixels, row after row, until the next call.
static inline const uint32_t *easel_draw(Easel *easel, float fraction) {
    scene_draw(easel->scene, fraction);
    SDL_RenderFlush(easel->renderer);
    return easel->surface->pixels;
}

static inline size_t easel_bytes(const Easel *easel) {
    return (size_t)easel->surface->pitch * (size_t)easel->surface->h;
}

// The same, as a copy that lasts for the test.
static inline const uint32_t *easel_keep(Easel *easel) {
    return memcpy(arena_alloc(&easel->t->arena, easel_bytes(easel), 1), easel_draw(easel, 1),
                  easel_bytes(easel));
}

static inline SDL_Point easel_feet(const Easel *easel) {
    return scene_to_screen(easel->scene, easel->sim.motion.player.x, easel->sim.motion.player.y);
}
