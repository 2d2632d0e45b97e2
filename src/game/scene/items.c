#include "game/scene/items.h"

#include "game/scene/light.h"

static void draw_gem(const Frame *frame, cpVect middle, int number) {
    enum { GLEAM_EVERY = 24, GLEAM_TICKS = 4 };
    int gleam = ((int)frame->time / GLEAM_TICKS + number * 7) % GLEAM_EVERY;
    middle.y += 2 * sin(frame->time * 0.06 + number);
    light_glow(frame, middle, 30, 'Q', 220);
    int x = pixel_of(middle.x), y = pixel_of(middle.y);
    frame_stand(frame, SPRITE_GEM, gleam < SPRITE_SHAPES[SPRITE_GEM].frames ? gleam : 0, x, y + 6,
                (SpriteStyle){0});
    int arm = 3 - abs(gleam - 5);
    if (arm > 0) {
        image_fill(frame->canvas, (SDL_Rect){x + 4 - arm, y - 5, 2 * arm + 1, 1},
                   frame_colour(frame, 'w', FULL));
        image_fill(frame->canvas, (SDL_Rect){x + 4, y - 5 - arm, 1, 2 * arm + 1},
                   frame_colour(frame, 'w', FULL));
    }
}

// The active one's pennant flies high and bright; the others' hang low and grey.
static void draw_checkpoint(const Frame *frame, int x, int floor, bool active) {
    enum { POLE = 27 };
    if (active)
        light_glow(frame, cpv(x + 4, floor - POLE + 6), 40, 'Q', 200);
    frame_sprite(frame, SPRITE_PENNANT, active ? (int)(frame->time / 6) : 0, x + 1,
                 floor - (active ? POLE : 17),
                 (SpriteStyle){.tint = frame_colour(frame, 'S', FULL), .tinted = active ? 0 : 205});
    image_fill(frame->canvas, (SDL_Rect){x - 1, floor - POLE, 3, POLE},
               frame_colour(frame, 'k', FULL));
    image_fill(frame->canvas, (SDL_Rect){x, floor - POLE, 1, POLE}, frame_colour(frame, 'T', FULL));
    image_disc(frame->canvas, cpv(x, floor - POLE), 1.5, frame_colour(frame, "Sw"[active], FULL));
    frame_stand(frame, SPRITE_PEBBLE, 0, x - 1, floor + 1, (SpriteStyle){0});
    frame_stand(frame, SPRITE_PEBBLE, 1, x + 3, floor + 1, (SpriteStyle){0});
}

void items_draw(const Frame *frame, const Chamber *room) {
    Area cells = frame_cells_of(frame, room, 1);
    for (int i = 0; i < cells.width * cells.height; i++) {
        Cell cell = {cells.x + i % cells.width, cells.y + i / cells.width};
        unsigned tile = level_tile(&room->level, cell.x, cell.y);
        if (!(tile & (TILE_SIGN | TILE_CHECKPOINT | TILE_GEM)))
            continue;
        SDL_Rect rect = chamber_rect(room, cell_box(cell));
        if (tile & TILE_SIGN)
            frame_stand(frame, SPRITE_SIGN, 0, rect.x + rect.w / 2, rect.y + rect.h + 1,
                        (SpriteStyle){0});
        if (tile & TILE_CHECKPOINT)
            draw_checkpoint(frame, rect.x + 7, rect.y + rect.h,
                            cell_same(cell, room->sim.checkpoint));
        int gem = tile & TILE_GEM ? level_gem_number(&room->level, cell) : -1;
        if (gem >= 0 && !sim_has_gem(&room->sim, gem))
            draw_gem(frame, rect_middle(rect), gem);
    }
}
