// What every part of the scene draws with.
#pragma once

#include "game/scene/atlas.h"
#include "game/scene/theme.h"
#include "game/scene/world.h"

typedef struct {
    Image canvas;  // covers `cells` exactly
    Area cells;    // of the world
    SDL_Rect view; // the part of the canvas that will be shown
    const Atlas *atlas;
    const World *world;
    SceneOptions options;
    double fraction; // from the tick before the last to the last
    double time;     // ticks, with the fraction
    cpVect hero;     // the player's feet
} Frame;

static inline Colour frame_colour(const Frame *frame, char letter, int share) {
    return colour_fade(atlas_colour(frame->atlas, letter), share);
}

static inline void frame_sprite(const Frame *frame, Sprite sprite, int number, int x, int y,
                                SpriteStyle style) {
    image_draw(frame->canvas, atlas_frame(frame->atlas, sprite, number), x, y, style);
}

// Draws a sprite with the middle of its lower edge at x, y.
static inline void frame_stand(const Frame *frame, Sprite sprite, int number, int x, int y,
                               SpriteStyle style) {
    const SpriteShape *shape = &SPRITE_SHAPES[sprite];
    frame_sprite(frame, sprite, number, x - shape->width / 2, y - shape->height, style);
}

// A room's own cells that are on the canvas, or within `margin` cells of it. It may be empty.
static inline Area frame_cells_of(const Frame *frame, const Chamber *room, int margin) {
    SDL_Rect near = {frame->cells.x - room->origin.x - margin,
                     frame->cells.y - room->origin.y - margin, frame->cells.width + 2 * margin,
                     frame->cells.height + 2 * margin};
    SDL_Rect all = {0, 0, room->level.width, room->level.height}, both;
    return SDL_IntersectRect(&near, &all, &both) ? (Area){both.x, both.y, both.w, both.h}
                                                 : (Area){0};
}
