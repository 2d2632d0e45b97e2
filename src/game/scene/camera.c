#include "game/scene/camera.h"

static const double STIFFNESS = 0.15; // radians a tick, of a spring that does not overshoot
static const double WALL_CROP = 22;   // pixels of a room's outer wall that may be out of view
static const double OVERSCAN = 24;    // pixels shown beyond a large room's edge
static const double LEAD = 40;        // pixels that the view runs ahead of the player
static const double SLACK_X = 20, SLACK_UP = 56, SLACK_DOWN = 8; // pixels of free movement

// Along one axis: the middle of a span of `size` that shows the focus and stays on the room.
static double aim(double focus, double low, double high, double size) {
    if (high - low - 2 * WALL_CROP <= size)
        return (low + high) / 2;
    return cpfclamp(focus, low - OVERSCAN + size / 2, high + OVERSCAN - size / 2);
}

static cpVect target(const Camera *camera, const Chamber *room) {
    cpBB bounds = chamber_bounds(room);
    int covered = SCENE_HUD_HEIGHT + camera->footer;
    return cpv(round(aim(camera->focus.x, bounds.l, bounds.r, camera->size.x)),
               round(aim(camera->focus.y, bounds.b, bounds.t, camera->size.y - covered) +
                     (camera->footer - SCENE_HUD_HEIGHT) / 2.0));
}

void camera_cut(Camera *camera, const Chamber *room, const Hero *hero) {
    camera->focus = hero_chest(hero->feet);
    camera->middle = camera->middle_before = target(camera, room);
    camera->velocity = cpvzero;
    camera->lit = chamber_bounds(room);
}

// Jumps do not move the focus; landing higher or falling does.
static void push_focus(Camera *camera, const Hero *hero) {
    cpVect chest = hero_chest(hero->feet), *focus = &camera->focus;
    double running = fabs(hero->feet.x - hero->feet_before.x),
           ahead = chest.x + LEAD * hero->player.facing;
    focus->x += cpfclamp(ahead - focus->x, -1.5 * running, 1.5 * running);
    focus->x = cpfclamp(focus->x, chest.x - LEAD - SLACK_X, chest.x + LEAD + SLACK_X);
    double falling = hero->player.stance == STANCE_AIR ? fmax(hero->velocity.y - 4, 0) * 22 : 0;
    focus->y = cpfclamp(focus->y, chest.y + falling - SLACK_DOWN, chest.y + falling + SLACK_UP);
    if (hero->player.stance != STANCE_AIR)
        focus->y = cpflerpconst(focus->y, chest.y, 2);
}

void camera_tick(Camera *camera, const Chamber *room, const Hero *hero) {
    push_focus(camera, hero);
    cpVect goal = target(camera, room), away = cpvsub(goal, camera->middle);
    camera->middle_before = camera->middle;
    if (fabs(away.x) > camera->size.x * 1.5 || fabs(away.y) > camera->size.y * 1.5) {
        camera_cut(camera, room, hero);
        return;
    }
    camera->velocity =
        cpvadd(cpvmult(camera->velocity, 1 - 2 * STIFFNESS), cpvmult(away, STIFFNESS * STIFFNESS));
    camera->middle =
        cpvnear(goal, camera->middle, 0.05) ? goal : cpvadd(camera->middle, camera->velocity);
    cpBB bounds = chamber_bounds(room), *lit = &camera->lit;
    const double ease = 0.16;
    *lit = cpBBNew(cpflerp(lit->l, bounds.l, ease), cpflerp(lit->b, bounds.b, ease),
                   cpflerp(lit->r, bounds.r, ease), cpflerp(lit->t, bounds.t, ease));
    camera->shake = camera->shake < 0.4 ? 0 : camera->shake * 0.84;
}

SDL_Rect camera_view(const Camera *camera, const Hero *hero, double fraction, int clock) {
    cpVect middle = cpvlerp(camera->middle_before, camera->middle, fraction);
    // Keeping pace with the player, round as the figure does, or it would tremble by a pixel.
    double pace = hero->feet.x - hero->feet_before.x, feet = hero->feet_before.x + pace * fraction;
    if (fabs(pace) > 1 && fabs(pace - camera->velocity.x) < 0.2)
        middle.x = pixel_of(feet) - pixel_of(feet - middle.x);
    middle = cpvadd(middle, cpvmult(cpv(sin(clock * 2.4), cos(clock * 1.9)), camera->shake));
    return (SDL_Rect){pixel_of(middle.x) - camera->size.x / 2,
                      pixel_of(middle.y) - camera->size.y / 2, camera->size.x, camera->size.y};
}
