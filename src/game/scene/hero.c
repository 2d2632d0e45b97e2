#include "game/scene/hero.h"

#include "base/maths.h"

enum {
    FIGURE_WIDTH = 24, // pixels, with room for the arms
    FIGURE_HEIGHT = 28,
    NECK = 12, // pixels above the feet
    LANDING_TICKS = 5,
    LINGER_TICKS = 8,   // before one who is dead or has finished fades away
    LONG_AGO = 1 << 20, // ticks
};
static const double STRIDE_RATE = 0.28; // frames a tick
static const double KNOT_SPACING = 2.1; // pixels

typedef struct {
    Sprite body;
    int frame;
    Head head;
    int head_x, head_y; // pixels forward and down from where it sits when standing
} Pose;

static cpVect neck_of(const Hero *hero) {
    return cpvadd(hero->feet, cpv(-3 * hero->player.facing, -NECK));
}

void hero_place(Hero *hero, const Player *player, cpVect feet) {
    *hero = (Hero){.player = *player, .feet = feet, .feet_before = feet, .since_landing = LONG_AGO};
    for (int i = 0; i < SCARF_KNOTS; i++)
        hero->scarf[i] = hero->scarf_before[i] = cpvadd(neck_of(hero), cpv(-i * player->facing, i));
}

static void trail_scarf(Hero *hero, int clock) {
    for (int i = 0; i < SCARF_KNOTS; i++) {
        cpVect was = hero->scarf[i];
        if (i == 0) {
            hero->scarf[i] = neck_of(hero);
        } else {
            double flutter = sin(clock * 0.42 - i * 0.9) * (0.05 + 0.6 * fabs(hero->velocity.x)) +
                             0.2 * sin(clock * 0.05 - i * 0.6);
            cpVect pulled = cpvadd(was, cpv(-0.3 * hero->player.facing, 0.42 + flutter));
            hero->scarf[i] = cpvadd(hero->scarf[i - 1],
                                    cpvclamp(cpvsub(pulled, hero->scarf[i - 1]), KNOT_SPACING));
        }
        hero->scarf_before[i] = was;
    }
}

static int older(int ticks) {
    return int_min(ticks + 1, LONG_AGO);
}

void hero_tick(Hero *hero, const Motion *motion, cpVect feet, unsigned events, int clock) {
    const Player *player = &motion->player;
    bool moves = !cpveql(feet, hero->feet);
    hero->stretch *= 0.8;
    if (events & EVENT_JUMP)
        hero->stretch = 0.18;
    else if (events & EVENT_LAND)
        hero->stretch = -fmin(0.04 + hero->velocity.y * 0.035, 0.3);
    else if (events & EVENT_BUMP)
        hero->stretch = -0.12;
    hero->since_landing = events & EVENT_LAND ? 0 : older(hero->since_landing);
    hero->since_placed = older(hero->since_placed);
    hero->since_end = motion->outcome == OUTCOME_RUNNING ? 0 : older(hero->since_end);
    hero->still = moves ? 0 : older(hero->still);
    hero->stride = moves && player->stance == STANCE_STAND ? hero->stride + STRIDE_RATE : 0;
    hero->velocity = cpv((double)player->vx / PIXEL, (double)player->vy / PIXEL);
    hero->player = *player;
    hero->feet_before = hero->feet;
    hero->feet = feet;
    trail_scarf(hero, clock);
}

bool hero_steps(const Hero *hero) {
    return hero->stride > 0 &&
           fmod(hero->stride, SPRITE_SHAPES[SPRITE_HERO_RUN].frames / 2.0) < STRIDE_RATE * 1.01;
}

// Left alone, it blinks, and now and then looks up and down.
static Head idle_head(int still) {
    int moment = still % 540;
    if (moment > 300 && moment < 370)
        return HEAD_UP;
    if (moment > 440 && moment < 490)
        return HEAD_DOWN;
    return moment % 135 > 127 ? HEAD_BLINKS : HEAD_AHEAD;
}

static Pose pose_of(const Hero *hero) {
    const Player *player = &hero->player;
    if (player->stance == STANCE_DEAD)
        return (Pose){SPRITE_HERO_FALL, 0, HEAD_OUT, 0, 0};
    if (player->stance == STANCE_HANG)
        return (Pose){SPRITE_HERO_HANG, hero->still / 28,
                      hero->still % 240 > 170 ? HEAD_DOWN : HEAD_UP, -2, 0};
    if (player->stance == STANCE_AIR && player->vy > JUMP_SPEED / 3)
        return (Pose){SPRITE_HERO_FALL, player->y / (12 * PIXEL), HEAD_DOWN, 0, 0};
    if (player->stance == STANCE_AIR) {
        bool rises = player->vy < -JUMP_SPEED / 3;
        return (Pose){SPRITE_HERO_JUMP, !rises, rises ? HEAD_UP : HEAD_AHEAD, 0, 0};
    }
    if (hero->stride > 0) {
        int frame = (int)hero->stride;
        return (Pose){SPRITE_HERO_RUN, frame, HEAD_AHEAD, 1, frame % 3 == 1};
    }
    if (hero->since_landing < LANDING_TICKS)
        return (Pose){SPRITE_HERO_LAND, 0, HEAD_BLINKS, 1, 3};
    int breath = hero->still / 36 % 2;
    return (Pose){SPRITE_HERO_IDLE, breath, idle_head(hero->still), 0, breath};
}

// The figure faces right, with its feet at 0, 0.
static void assemble(const Atlas *atlas, Pose pose, Image figure) {
    Image body = atlas_frame(atlas, pose.body, pose.frame),
          head = atlas_frame(atlas, SPRITE_HERO_HEAD, (int)pose.head);
    image_draw(figure, body, -body.place.w / 2, 1 - body.place.h, (SpriteStyle){0});
    Image above_scarf = image_clip(figure, (SDL_Rect){figure.place.x, figure.place.y, FIGURE_WIDTH,
                                                      -figure.place.y - NECK - 1 + pose.head_y});
    image_draw(above_scarf, head, pose.head_x - head.place.w / 2, pose.head_y - HERO_HEIGHT - 1,
               (SpriteStyle){0});
    if (pose.body == SPRITE_HERO_HANG)
        image_draw(figure, atlas_frame(atlas, SPRITE_HERO_REACH, 0), 0, -HERO_HEIGHT - 2,
                   (SpriteStyle){0});
}

static void draw_scarf(const Frame *frame, const Hero *hero) {
    for (int pass = 0; pass < 2; pass++) {
        for (int i = SCARF_KNOTS - 1; i > 0; i--) {
            cpVect from = cpvlerp(hero->scarf_before[i], hero->scarf[i], frame->fraction);
            cpVect to = cpvlerp(hero->scarf_before[i - 1], hero->scarf[i - 1], frame->fraction);
            image_line(frame->canvas, from, to, (pass ? 2 : 4) + (i > 2),
                       frame_colour(frame, (char)(pass ? "rrRRRRR"[i] : 'k'), FULL));
        }
    }
}

static Image figure_on(Colour *pixels) {
    return (Image){
        pixels, {-FIGURE_WIDTH / 2, 1 - FIGURE_HEIGHT, FIGURE_WIDTH, FIGURE_HEIGHT}, FIGURE_WIDTH};
}

void hero_draw_ghost(const Frame *frame, const Player *player, cpVect feet) {
    Hero ghost;
    hero_place(&ghost, player, feet);
    ghost.stride = player->vx ? fabs(feet.x) * STRIDE_RATE * PIXEL / abs(player->vx) : 0;
    Colour pixels[FIGURE_WIDTH * FIGURE_HEIGHT] = {0};
    Image figure = figure_on(pixels);
    assemble(frame->atlas, pose_of(&ghost), figure);
    image_draw(frame->canvas, figure, pixel_of(feet.x) + figure.place.x,
               pixel_of(feet.y) + figure.place.y,
               (SpriteStyle){.flip_x = player->facing < 0,
                             .tint = frame_colour(frame, 'Q', FULL),
                             .tinted = FULL / 2,
                             .faded = FULL / 5});
}

void hero_draw(const Frame *frame, const Hero *hero, bool has_ragdoll) {
    if ((hero->player.stance == STANCE_DEAD || hero->spent) && has_ragdoll)
        return;
    Colour pixels[FIGURE_WIDTH * FIGURE_HEIGHT] = {0};
    Image figure = figure_on(pixels);
    assemble(frame->atlas, pose_of(hero), figure);
    double stretch = fabs(hero->stretch) < 0.04 ? 0 : hero->stretch;
    double across = hero->player.facing * (1 - stretch), down = 1 + stretch;
    cpTransform transform =
        cpTransformNew(across, 0, 0, down, pixel_of(frame->hero.x) + across * figure.place.x,
                       pixel_of(frame->hero.y) + down * figure.place.y);
    SpriteStyle style = {
        .tint = frame_colour(frame, 'w', FULL),
        .faded = int_clamp((hero->since_end - LINGER_TICKS) * FULL / HERO_APPEAR_TICKS, 0, FULL)};
    if (frame->options.high_contrast) {
        for (Side side = 0; side < SIDE_NONE; side++) {
            Cell shift = cell_towards((Cell){0, 0}, side);
            image_warp(frame->canvas, figure,
                       cpTransformMult(cpTransformTranslate(cpv(shift.x, shift.y)), transform),
                       (SpriteStyle){.tint = style.tint, .tinted = FULL, .faded = style.faded});
        }
    } else if (!style.faded) {
        draw_scarf(frame, hero);
    }
    if (!frame->options.no_flash)
        style.tinted = int_max(FULL * (HERO_APPEAR_TICKS - hero->since_placed) / HERO_APPEAR_TICKS,
                               style.faded);
    image_warp(frame->canvas, figure, transform, style);
}
