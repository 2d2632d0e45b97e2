#include "game/scene/decor.h"

#include "game/scene/light.h"

enum { BENDING_PLANTS = 4, SPOTS = 2, PURPOSE_PLANT = 10, PURPOSE_HANGING = 20, PURPOSE_MOTE = 30 };

// Pixels sideways for each pixel from the root: the wind, and the player brushing past.
static double lean(const Frame *frame, cpVect root, double height) {
    const double brush_reach = 14;
    double wind =
        0.07 * sin(frame->time * 0.035 + root.x * 0.045) + 0.04 * sin(frame->time * 0.083 + root.x);
    double away = (root.x - frame->hero.x) / brush_reach;
    bool brushed = fabs(away) < 1 && fabs(root.y + height - frame->hero.y) < 16;
    return wind + (brushed ? 0.5 * sin(away * M_PI) : 0);
}

static void draw_rooted(const Frame *frame, Image sprite, cpVect root, bool hangs, double bend,
                        bool flipped) {
    double across = flipped ? -1 : 1, shear = hangs ? bend : -bend,
           root_row = hangs ? 0 : sprite.place.h;
    image_warp(frame->canvas, sprite,
               cpTransformNew(across, 0, shear, 1,
                              root.x - across * sprite.place.w / 2 - shear * root_row,
                              root.y - root_row),
               (SpriteStyle){0});
}

static void draw_spot(const Frame *frame, Cell cell, int spot, bool hangs) {
    int theme = world_theme(frame->world, cell.x, cell.y);
    const Theme *look = &THEME_LOOKS[theme];
    uint32_t hash = world_hash(cell.x, cell.y, (hangs ? PURPOSE_HANGING : PURPOSE_PLANT) + spot);
    if ((int)(hash % 100) >= (hangs ? look->hanging_share : look->plant_share))
        return;
    int x = cell.x * SCENE_CELL + 9 + spot * 10 + (int)(hash >> 8 & 3U), kind = (int)(hash >> 12);
    cpVect root = cpv(x, (cell.y + !hangs) * SCENE_CELL);
    bool flipped = hash >> 10 & 1U;
    if (hangs) {
        kind = spot ? 1 + kind % (HANGINGS_PER_THEME - 1) : kind % 2 * 2;
        draw_rooted(frame,
                    atlas_frame(frame->atlas, SPRITE_HANGING, theme * HANGINGS_PER_THEME + kind),
                    root, true, lean(frame, root, SCENE_CELL) * 0.6, flipped);
        return;
    }
    // The first kinds are the tall ones: a cell's second spot gets a low one.
    kind = spot ? 1 + kind % (BENDING_PLANTS - 1) : kind % PLANTS_PER_THEME;
    if (theme == THEME_GROTTO && spot == 0)
        light_glow(frame, cpvadd(root, cpv(0, -8)), 22, "mQ"[kind % (PLANTS_PER_THEME - 1) > 0],
                   150);
    draw_rooted(frame, atlas_frame(frame->atlas, SPRITE_PLANT, theme * PLANTS_PER_THEME + kind),
                root, false, kind < BENDING_PLANTS ? lean(frame, root, 0) : 0, flipped);
}

// One mote in each square of a grid that drifts with the air.
static void draw_motes(const Frame *frame) {
    const Theme *look = &THEME_LOOKS[frame->world->theme];
    cpVect drift = cpv(look->drift_x * frame->time, look->drift_y * frame->time);
    int spacing = look->mote_spacing;
    int left = (int)floor((frame->view.x - drift.x) / spacing) - 1,
        top = (int)floor((frame->view.y - drift.y) / spacing) - 1;
    for (int row = top; row < top + frame->view.h / spacing + 3; row++) {
        for (int column = left; column < left + frame->view.w / spacing + 3; column++) {
            uint32_t hash = world_hash(column, row, PURPOSE_MOTE);
            double turn = frame->time * (0.012 + (hash >> 24) * 0.00006) + (hash >> 16 & 0xffU);
            cpVect at = cpvadd(
                drift, cpv((column + (hash & 0xffU) / 256.0) * spacing + 9 * sin(turn),
                           (row + (hash >> 8 & 0xffU) / 256.0) * spacing + 6 * cos(turn * 0.7)));
            if (world_solid(frame->world, world_cell(at.x), world_cell(at.y)))
                continue;
            int shine = (int)(120 + 100 * sin(turn * 1.9)), size = hash % 5 ? 1 : 2;
            if (look->drift_y < 0) // what rises, glows
                light_glow(frame, at, 7, look->mote, shine);
            image_fill(frame->canvas, (SDL_Rect){pixel_of(at.x), pixel_of(at.y), size, size},
                       frame_colour(frame, look->mote, shine));
        }
    }
}

void decor_draw(const Frame *frame) {
    Area cells = frame->cells;
    for (int y = cells.y; y < cells.y + cells.height; y++) {
        for (int x = cells.x - 1; x <= cells.x + cells.width; x++) {
            if (world_tile(frame->world, x, y))
                continue;
            for (int i = 0; i < 2 * SPOTS; i++)
                if (world_solid(frame->world, x, i % 2 ? y - 1 : y + 1))
                    draw_spot(frame, (Cell){x, y}, i / 2, i % 2);
        }
    }
    if (!frame->options.no_effects)
        draw_motes(frame);
}
