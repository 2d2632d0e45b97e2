#include "game/scene/traps.h"

#include "base/maths.h"
#include "game/scene/light.h"

enum {
    RETREAT_TICKS = 4, // for spikes and jaws to draw back
    SLAM_TICKS = 5,    // the last of a warning, in which jaws close
    SPIKE_PEEK = 4,    // pixels that show at rest
    JAW_PEEK = 5,
};

// A trap as it is to be drawn.
typedef struct {
    const Frame *frame;
    const Trap *trap;
    TrapPose pose;
    SDL_Rect hazard;
    double through; // of the pose's stage, from 0 to 1
} Drawing;

static bool blinks_on(const Drawing *drawing, int ticks) {
    return drawing->frame->options.no_flash || drawing->pose.elapsed / ticks % 2 == 0;
}

static int rattle(const Drawing *drawing, int part) {
    return drawing->pose.stage == TRAP_WARNS ? (drawing->pose.elapsed / 2 + part) % 2 : 0;
}

// How far something that was `full` pixels out has come back towards `rest`.
static int retreat(const Drawing *drawing, int full, int rest) {
    int ticks = int_min(RETREAT_TICKS, drawing->pose.length / 2),
        left = ticks - drawing->pose.elapsed;
    return rest + (full - rest) * int_max(left, 0) / (ticks + 2);
}

// Marks where the trap is about to kill.
static void draw_warning(const Drawing *drawing) {
    const Frame *frame = drawing->frame;
    if (drawing->pose.stage != TRAP_WARNS)
        return;
    image_fill(frame->canvas, drawing->hazard,
               frame_colour(frame, 'r', 30 + (int)(70 * drawing->through)));
    image_frame(frame->canvas, drawing->hazard,
                frame_colour(frame, 'R', 110 + (int)(140 * drawing->through)));
}

static void draw_saw_track(const Frame *frame, SDL_Rect cells, int axle) {
    int floor = cells.y + cells.h;
    image_fill(frame->canvas, (SDL_Rect){cells.x + 2, axle - 2, cells.w - 4, 5},
               frame_colour(frame, 'k', FULL));
    image_fill(frame->canvas, (SDL_Rect){cells.x + 2, axle - 1, cells.w - 4, 1},
               frame_colour(frame, 'S', FULL));
    image_fill(frame->canvas, (SDL_Rect){cells.x + 2, axle + 1, cells.w - 4, 1},
               frame_colour(frame, 's', FULL));
    frame_stand(frame, SPRITE_SAW_POST, 0, cells.x + 3, floor + 1, (SpriteStyle){0});
    frame_stand(frame, SPRITE_SAW_POST, 0, cells.x + cells.w - 3, floor + 1,
                (SpriteStyle){.flip_x = true});
    image_fill(frame->canvas, (SDL_Rect){cells.x, floor, cells.w, 5},
               frame_colour(frame, 'k', FULL));
    for (int row = 1; row < 4; row++)
        for (int x = 4 - row; x + 4 < cells.w; x += 8)
            image_fill(frame->canvas, (SDL_Rect){cells.x + x, floor + row, 4, 1},
                       frame_colour(frame, "yyyo"[row], FULL));
}

static void draw_saw(const Drawing *drawing, const Chamber *room, int age) {
    const Frame *frame = drawing->frame;
    const Trap *trap = drawing->trap;
    Box now = trap_hazard(trap, age).box,
        before = trap_hazard(trap, int_wrap(age - 1, trap->period)).box;
    cpVect middle =
        chamber_point(room, (int)cpflerp(before.left, now.left, frame->fraction) + SAW_RADIUS,
                      now.top + SAW_RADIUS);
    SDL_Rect cells = chamber_rect(room, cell_box(trap->cell));
    cells.x -= SCENE_CELL;
    cells.w += 2 * SCENE_CELL;
    light_glow(frame, middle, 26, 'R', 130);
    draw_saw_track(frame, cells, pixel_of(middle.y) - 1);
    frame_stand(frame, SPRITE_SAW, (int)frame->time, pixel_of(middle.x), cells.y + cells.h,
                (SpriteStyle){0});
}

static void draw_spikes(const Drawing *drawing) {
    const Frame *frame = drawing->frame;
    SDL_Rect hazard = drawing->hazard;
    Image spike = atlas_frame(frame->atlas, SPRITE_SPIKE, 0);
    bool from_right = drawing->trap->wall == SIDE_RIGHT;
    int wall = from_right ? hazard.x + hazard.w : hazard.x,
        depth = SPRITE_SHAPES[SPRITE_SPIKE_CASE].width;
    int out = drawing->pose.stage == TRAP_STRIKES ? hazard.w
              : drawing->pose.stage == TRAP_WARNS ? SPIKE_PEEK + 2
                                                  : retreat(drawing, hazard.w, SPIKE_PEEK);
    SpriteStyle style = {.flip_x = from_right};
    draw_warning(drawing);
    frame_sprite(frame, SPRITE_SPIKE_CASE, 0, from_right ? wall : wall - depth,
                 hazard.y - SPIKE_INSET / PIXEL, style);
    int slot = depth - 4; // the part of the case in which the spikes show
    Image shown = image_clip(frame->canvas, (SDL_Rect){from_right ? hazard.x : wall - slot,
                                                       hazard.y, hazard.w + slot, hazard.h});
    for (int i = 0; i < hazard.h / spike.place.h; i++) {
        int tip = out + rattle(drawing, i);
        image_draw(shown, spike, from_right ? wall - tip : wall + tip - spike.place.w,
                   hazard.y + i * spike.place.h, style);
    }
}

static void draw_lightning(const Drawing *drawing) {
    enum { STRIDE = 5, ARCS = 2 };
    const Frame *frame = drawing->frame;
    SDL_Rect hazard = drawing->hazard;
    Image within = image_clip(frame->canvas, hazard);
    int beat = frame->options.no_flash ? 0 : drawing->pose.elapsed / 3;
    image_fill(within, hazard, frame_colour(frame, 'J', 40));
    for (int arc = 0; arc < ARCS; arc++) {
        cpVect from = cpvzero;
        for (int y = 0; y <= hazard.h; y += STRIDE) {
            int inset = 1 + (y / STRIDE + beat) % 2 * 3 + (int)(world_hash(y, beat, arc) % 3),
                x = arc ? hazard.w - inset : inset;
            cpVect to = cpv(hazard.x + x, hazard.y + y);
            if (y > 0) {
                image_line(within, from, to, 3, frame_colour(frame, 'c', 150));
                image_line(within, from, to, 1, frame_colour(frame, 'w', FULL));
            }
            from = to;
        }
    }
}

static int jaw_reach(const Drawing *drawing) {
    int shut = drawing->hazard.h / 2, left = drawing->pose.length - drawing->pose.elapsed;
    if (drawing->pose.stage != TRAP_WARNS)
        return drawing->pose.stage == TRAP_STRIKES ? shut : retreat(drawing, shut, JAW_PEEK);
    int slam = int_min(SLAM_TICKS, drawing->pose.length), closed = int_max(slam + 1 - left, 0);
    return JAW_PEEK + 1 + (shut - JAW_PEEK - 1) * closed * closed / (slam * slam);
}

static void draw_squeeze(const Drawing *drawing) {
    const Frame *frame = drawing->frame;
    SDL_Rect hazard = drawing->hazard;
    Image within = image_clip(frame->canvas, hazard);
    Image jaw = atlas_frame(frame->atlas, SPRITE_JAW, 0),
          shaft = atlas_frame(frame->atlas, SPRITE_JAW_SHAFT, 0);
    const SpriteShape *housing = &SPRITE_SHAPES[SPRITE_JAW_CASE];
    if (drawing->pose.stage == TRAP_RESTS) // dotted lines show the column that it sweeps
        for (int y = hazard.y + 1; y < hazard.y + hazard.h; y += 4)
            for (int far = 0; far < 2; far++)
                image_fill(within, (SDL_Rect){hazard.x + far * (hazard.w - 1), y, 1, 2},
                           frame_colour(frame, 'l', 160));
    draw_warning(drawing);
    for (int upper = 0; upper < 2; upper++) {
        SpriteStyle style = {.flip_y = upper};
        int reach = jaw_reach(drawing) + rattle(drawing, upper),
            base = upper ? hazard.y : hazard.y + hazard.h;
        for (Image part = jaw; reach > 0; reach -= part.place.h, part = shaft)
            image_draw(within, part, hazard.x, upper ? base + reach - part.place.h : base - reach,
                       style);
        frame_sprite(frame, SPRITE_JAW_CASE, 0, hazard.x + (hazard.w - housing->width) / 2,
                     upper ? base - housing->height : base, style);
        image_fill(frame->canvas,
                   (SDL_Rect){hazard.x + hazard.w / 2 - 2, upper ? base - 8 : base + 6, 4, 2},
                   frame_colour(frame, "xRC"[drawing->pose.stage], FULL));
    }
    if (drawing->pose.stage == TRAP_STRIKES)
        draw_lightning(drawing);
}

static void draw_mine(const Drawing *drawing, bool on_floor) {
    const Frame *frame = drawing->frame;
    SDL_Rect cell = drawing->hazard;
    if (drawing->pose.stage == TRAP_STRIKES) {
        int frames = SPRITE_SHAPES[SPRITE_BLAST].frames,
            first = frame->options.no_flash ? frames / 2 : 0;
        frame_sprite(frame, SPRITE_BLAST, first + (int)(drawing->through * (frames - first)),
                     cell.x, cell.y, (SpriteStyle){0});
        return;
    }
    bool lit =
        drawing->pose.stage == TRAP_WARNS && blinks_on(drawing, drawing->through < 0.5 ? 6 : 3);
    int x = cell.x + cell.w / 2 + rattle(drawing, 0),
        base = cell.y + (on_floor ? cell.h + 1 : cell.h / 2 + 3);
    light_glow(frame, cpv(x, base - 7), 18, 'R', 150 + (int)(70 * sin(frame->time * 0.08)));
    draw_warning(drawing);
    if (!on_floor) // a second dome below makes it a floating ball
        frame_stand(frame, SPRITE_MINE, lit, x, base + 10, (SpriteStyle){.flip_y = true});
    frame_stand(frame, SPRITE_MINE, lit, x, base, (SpriteStyle){0});
}

static void draw_glow(const Drawing *drawing) {
    static const char STRIKE_COLOURS[TRAP_KINDS] = {
        [TRAP_SPIKES] = 'R', [TRAP_SQUEEZE] = 'c', [TRAP_MINE] = 'o'};
    TrapKind kind = drawing->trap->kind;
    bool strikes = drawing->pose.stage == TRAP_STRIKES;
    if (drawing->pose.stage == TRAP_RESTS || kind == TRAP_SAW)
        return;
    bool flares = strikes && !drawing->frame->options.no_flash;
    int radius = drawing->hazard.h / 2 + (flares && kind == TRAP_MINE ? 56 : 20);
    light_glow(drawing->frame, rect_middle(drawing->hazard), radius,
               (char)(strikes ? STRIKE_COLOURS[kind] : 'R'),
               flares ? 250 - (int)(120 * drawing->through) : 130);
}

static void draw_trap(void *context, const Chamber *room, const Trap *trap, int age) {
    Drawing drawing = {context, trap, trap_pose(trap, age),
                       chamber_rect(room, trap_hazard(trap, age).box), 0};
    drawing.through = (double)drawing.pose.elapsed / drawing.pose.length;
    draw_glow(&drawing);
    if (trap->kind == TRAP_SAW)
        draw_saw(&drawing, room, age);
    else if (trap->kind == TRAP_SPIKES)
        draw_spikes(&drawing);
    else if (trap->kind == TRAP_SQUEEZE)
        draw_squeeze(&drawing);
    else
        draw_mine(&drawing, level_solid(&room->level, trap->cell.x, trap->cell.y + 1));
}

void traps_visit(const Chamber *room, Area cells, TrapVisitor *visit, void *context) {
    const Level *level = &room->level;
    for (int i = 0; i < cells.width * cells.height; i++) {
        Cell cell = {cells.x + i % cells.width, cells.y + i / cells.width};
        if (!level_holds(level, cell.x, cell.y))
            continue;
        for (int link = level->first_link[level_slot(level, cell.x, cell.y)]; link;
             link = level->links[link].next) {
            int number = level->links[link].trap;
            if (cell_same(level->traps[number].cell, cell))
                visit(context, room, &level->traps[number],
                      motion_trap_age(&room->sim.motion, level, number));
        }
    }
}

void traps_draw(const Frame *frame, const Chamber *room) {
    traps_visit(room, frame_cells_of(frame, room, SQUEEZE_MAX_HEIGHT), draw_trap, (void *)frame);
}
