#include "game/scene/doors.h"

#include "base/maths.h"
#include "game/scene/light.h"

// A door's own axes: `out` runs from the room's side of its cell, 0, to the outer face, SCENE_CELL.
typedef struct {
    const Frame *frame;
    SDL_Rect cell;
    Side side;
} Door;

static Door door_at(const Frame *frame, const Chamber *room, Cell cell) {
    return (Door){frame, chamber_rect(room, cell_box(cell)), level_door_side(&room->level, cell)};
}

static bool upright(const Door *door) {
    return door->side == SIDE_LEFT || door->side == SIDE_RIGHT;
}

static bool leads_back(const Door *door) {
    return door->side == SIDE_LEFT || door->side == SIDE_TOP;
}

static SDL_Rect door_rect(const Door *door, int out, int across, int length, int width) {
    int along = leads_back(door) ? SCENE_CELL - out - length : out;
    return upright(door) ? (SDL_Rect){door->cell.x + along, door->cell.y + across, length, width}
                         : (SDL_Rect){door->cell.x + across, door->cell.y + along, width, length};
}

// Draws a sprite as it would be in a door on the right, turned to suit this one.
static void door_sprite(const Door *door, Image canvas, Sprite sprite, int out, int across,
                        SpriteStyle style) {
    const SpriteShape *shape = &SPRITE_SHAPES[sprite];
    SDL_Rect rect = style.transposed ? door_rect(door, out, across, shape->height, shape->width)
                                     : door_rect(door, out, across, shape->width, shape->height);
    bool flip_out = style.flip_x != leads_back(door), flip_across = style.flip_y;
    style.transposed = style.transposed == upright(door);
    style.flip_x = upright(door) ? flip_out : flip_across;
    style.flip_y = upright(door) ? flip_across : flip_out;
    image_draw(canvas, atlas_frame(door->frame->atlas, sprite, 0), rect.x, rect.y, style);
}

static void draw_lintels(const Door *door, const Chamber *room, Cell cell) {
    for (int far = 0; far < 2; far++) {
        Cell beside = cell_towards(cell, (Side)((upright(door) ? SIDE_TOP : SIDE_LEFT) + far));
        if (level_solid(&room->level, beside.x, beside.y))
            door_sprite(door, door->frame->canvas, SPRITE_LINTEL, 0,
                        far ? SCENE_CELL : -SPRITE_SHAPES[SPRITE_LINTEL].height,
                        (SpriteStyle){.flip_y = !far});
    }
}

static void draw_gate(const Door *door, double age) {
    const int half = SCENE_CELL / 2;
    int open = pixel_of(half * (1 - cpfclamp01(age / GATE_TICKS)));
    Image gap =
        image_clip(door->frame->canvas, door_rect(door, SCENE_CELL, 0, SCENE_CELL, SCENE_CELL));
    door_sprite(door, gap, SPRITE_GATE, SCENE_CELL, -open, (SpriteStyle){.transposed = true});
    door_sprite(door, gap, SPRITE_GATE, SCENE_CELL, half + open,
                (SpriteStyle){.transposed = true, .flip_y = true});
}

// Daylight fills the doorway, and falls into the room in rays. `shine` is a share.
static void draw_daylight(const Door *door, int shine) {
    enum { SPILL = 30, BEYOND = 20 };
    const Frame *frame = door->frame;
    light_glow(frame, rect_middle(door_rect(door, SCENE_CELL / 2, 0, SCENE_CELL / 2, SCENE_CELL)),
               84, 'y', shine * 7 / 8);
    for (int across = 0; across < SCENE_CELL; across += 2) {
        double ray = 0.5 + 0.25 * sin(across * 0.5 + frame->time * 0.04) +
                     0.25 * sin(across * 0.23 - frame->time * 0.027);
        int reach = frame->options.high_contrast ? 0 : (int)(SPILL * ray);
        for (int out = -reach; out < SCENE_CELL; out++) {
            double near = (out + reach + 1.0) / (SCENE_CELL + reach);
            Colour light = colour_mix(frame_colour(frame, 'y', FULL),
                                      frame_colour(frame, 'Y', FULL), (int)(near * FULL));
            image_fill(frame->canvas, door_rect(door, out, across, 1, 2),
                       colour_fade(light, (int)(near * near * shine)));
        }
    }
    for (int out = 0; out < BEYOND; out++) {
        double near = 1 - (double)out / BEYOND;
        image_fill(frame->canvas, door_rect(door, SCENE_CELL + out, 0, 1, SCENE_CELL),
                   frame_colour(frame, 'Y', (int)(near * near * shine)));
    }
}

static void draw_arrows(const Door *door) {
    enum { SPACING = 13, ARROWS = 3 };
    double slide = fmod(door->frame->time * 0.3, SPACING);
    for (int i = 0; i < ARROWS; i++) {
        double out = i * SPACING + slide,
               shown = cpfclamp01(2 * sin(out / (ARROWS * SPACING) * M_PI));
        door_sprite(door, door->frame->canvas, SPRITE_ARROW, pixel_of(out) - 12, 9,
                    (SpriteStyle){.faded = (int)(FULL * (1 - shown))});
    }
}

static void draw_flag(const Frame *frame, int x, int floor, int height, bool flipped) {
    int width = SPRITE_SHAPES[SPRITE_FLAG].width, top = floor - height;
    frame_sprite(frame, SPRITE_FLAG, (int)(frame->time / 6), flipped ? x - width : x + 1, top + 1,
                 (SpriteStyle){.flip_x = flipped});
    image_fill(frame->canvas, (SDL_Rect){x - 1, top, 3, height}, frame_colour(frame, 'k', FULL));
    image_fill(frame->canvas, (SDL_Rect){x, top, 1, height}, frame_colour(frame, 'l', FULL));
    image_disc(frame->canvas, cpv(x, top), 2.5, frame_colour(frame, 'k', FULL));
    image_disc(frame->canvas, cpv(x, top), 1.5, frame_colour(frame, 'y', FULL));
}

// A chequered line across the doorway, and flags beside it.
static void draw_finish(const Door *door) {
    enum { SQUARE = 4, POLE = 24 };
    const Frame *frame = door->frame;
    for (int i = 0; i < 2 * SCENE_CELL / SQUARE; i++)
        image_fill(frame->canvas,
                   door_rect(door, SCENE_CELL + i % 2 * SQUARE, i / 2 * SQUARE, SQUARE, SQUARE),
                   frame_colour(frame, "wK"[(i + i / 2) % 2], FULL));
    SDL_Rect cell = door->cell;
    if (upright(door)) {
        draw_flag(frame, cell.x + (leads_back(door) ? cell.w - 4 : 3), cell.y + cell.h,
                  SCENE_CELL - 2, !leads_back(door));
        return;
    }
    for (int far = 0; far < 2; far++)
        draw_flag(frame, cell.x + (far ? cell.w + 3 : -4),
                  leads_back(door) ? cell.y + cell.h + POLE - 4 : cell.y, POLE, !far);
}

// A start or exit inside the map. Its doorway is dark, or full of daylight.
static void draw_arch(const Door *door, bool lit) {
    enum { RADIUS = 12, HEIGHT = 32 };
    const Frame *frame = door->frame;
    int x = door->cell.x + SCENE_CELL / 2, floor = door->cell.y + SCENE_CELL;
    if (lit)
        light_glow(frame, rect_middle(door->cell), 84, 'y', 220);
    for (int row = 0; row < HEIGHT; row++) {
        int above = int_max(RADIUS - row, 0), half = (int)sqrt(RADIUS * RADIUS - above * above);
        int shimmer = (int)(row * 5 + 45 + 40 * sin(row * 0.4 + frame->time * 0.08));
        Colour colour = lit ? colour_mix(frame_colour(frame, 'o', FULL),
                                         frame_colour(frame, 'Y', FULL), shimmer)
                            : frame_colour(frame, 'k', 150);
        image_fill(frame->canvas, (SDL_Rect){x - half, floor - HEIGHT + row, 2 * half, 1}, colour);
    }
    frame_stand(frame, SPRITE_ARCH, 0, x, floor,
                (SpriteStyle){.tint = frame_colour(frame, 'K', FULL), .tinted = lit ? 0 : 160});
}

static void draw_exit(const Frame *frame, const Chamber *room) {
    enum { FADE_TICKS = 20 };
    Door door = door_at(frame, room, room->level.exit);
    const Chamber *present = &frame->world->rooms[0];
    if (door.side == SIDE_NONE) {
        if (room->goal)
            draw_flag(frame, door.cell.x + SCENE_CELL / 2, door.cell.y - 6, 20, false);
        draw_arch(&door, true);
        return;
    }
    if (room == present + 1 && present->age < FADE_TICKS)
        draw_daylight(&door, FULL - FULL * present->age / FADE_TICKS);
    if (room != present)
        return;
    draw_daylight(&door, FULL);
    draw_lintels(&door, room, room->level.exit);
    draw_arrows(&door);
    if (room->goal)
        draw_finish(&door);
}

void doors_draw(const Frame *frame, const Chamber *room) {
    Door way_in = door_at(frame, room, room->level.start);
    if (way_in.side != SIDE_NONE) {
        draw_lintels(&way_in, room, room->level.start);
        draw_gate(&way_in, room->age + frame->fraction);
    } else if (!frame->options.high_contrast &&
               level_solid(&room->level, room->level.start.x, room->level.start.y + 1)) {
        draw_arch(&way_in, false);
    }
    draw_exit(frame, room);
}

void doors_draw_pointer(const Frame *frame, const Chamber *room) {
    enum { GLIDE_TICKS = 45, MARGIN = 14, LARGEST_ROOM = 26 * 16 }; // ticks, pixels, cells
    Door door = door_at(frame, room, room->level.exit);
    SDL_Rect view = frame->view;
    if (door.side == SIDE_NONE || room->age < GLIDE_TICKS ||
        room->level.width * room->level.height > LARGEST_ROOM ||
        SDL_HasIntersection(&view, &door.cell))
        return;
    cpVect exit = rect_middle(door.cell);
    cpVect at = cpBBClampVect(cpBBNew(view.x + MARGIN, view.y + MARGIN + SCENE_HUD_HEIGHT,
                                      view.x + view.w - MARGIN, view.y + view.h - MARGIN),
                              exit);
    double heading = round(cpvtoangle(cpvsub(exit, at)) / M_PI_4) * M_PI_4;
    Image arrow = atlas_frame(frame->atlas, SPRITE_ARROW, 0);
    cpVect nudge = cpv(2 * sin(frame->time * 0.12) - arrow.place.w / 2.0, -arrow.place.h / 2.0);
    light_glow(frame, at, 26, 'y', FULL);
    image_warp(frame->canvas, arrow,
               cpTransformMult(cpTransformRigid(at, heading), cpTransformTranslate(nudge)),
               (SpriteStyle){0});
}

cpVect doors_gate_middle(const Chamber *room) {
    Door door = door_at(NULL, room, room->level.start);
    return rect_middle(door.side == SIDE_NONE ? door.cell
                                              : door_rect(&door, SCENE_CELL - 2, 0, 2, SCENE_CELL));
}
